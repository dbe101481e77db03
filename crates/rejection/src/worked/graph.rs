use std::fmt;

use mc_basics::{Generator, require};
use rand::RngExt;

use crate::Error;

/// A simple graph on the labelled vertices 0, 1, …, n − 1, where 2 ≤ n ≤ 64.
///
/// ```
/// let path = rejection::worked::Graph::path(4)?;
/// assert!(path.is_connected());
/// assert_eq!(path.edges().collect::<Vec<_>>(), [(0, 1), (1, 2), (2, 3)]);
/// # Ok::<(), rejection::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Graph {
    /// Bit j of entry i is set where i and j are joined.
    neighbours: Vec<u64>,
}

impl Graph {
    /// The path 0 – 1 – ⋯ – (n − 1).
    pub fn path(n: usize) -> Result<Self, Error> {
        require::that(
            (2..=64).contains(&n),
            "the number of vertices",
            "from 2 to 64",
            n as f64,
        )?;
        let mut graph = Self {
            neighbours: vec![0; n],
        };
        for i in 1..n {
            graph.toggle(i - 1, i);
        }
        Ok(graph)
    }

    /// A draw from G(n, ½), the uniform law on all graphs with these vertices: toggling each
    /// pair on a fair coin leaves no trace of this graph.
    pub fn scrambled(&self, rng: &mut Generator) -> Self {
        let mut graph = self.clone();
        for (i, j) in self.pairs() {
            if rng.random() {
                graph.toggle(i, j);
            }
        }
        graph
    }

    /// This graph with one pair of vertices, picked uniformly, joined or parted.
    pub fn with_one_toggle(&self, rng: &mut Generator) -> Self {
        let n = self.vertices();
        let i = rng.below(n);
        let j = (i + 1 + rng.below(n - 1)) % n;
        let mut graph = self.clone();
        graph.toggle(i, j);
        graph
    }

    /// The number of vertices.
    pub fn vertices(&self) -> usize {
        self.neighbours.len()
    }

    /// The edges (i, j), with i < j.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        self.pairs()
            .filter(|&(i, j)| (self.neighbours[i] >> j) & 1 == 1)
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.neighbours
            .iter()
            .map(|row| row.count_ones() as usize)
            .sum::<usize>()
            / 2
    }

    /// Whether every vertex can be reached from vertex 0.
    pub fn is_connected(&self) -> bool {
        let (mut reached, mut explored) = (1_u64, 0);
        while reached != explored {
            let i = (reached & !explored).trailing_zeros();
            explored |= 1 << i;
            reached |= self.neighbours[i as usize];
        }
        reached.count_ones() as usize == self.vertices()
    }

    /// Whether it is connected with no edge to spare.
    pub fn is_tree(&self) -> bool {
        self.edge_count() + 1 == self.vertices() && self.is_connected()
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let n = self.vertices();
        (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
    }

    fn toggle(&mut self, i: usize, j: usize) {
        self.neighbours[i] ^= 1 << j;
        self.neighbours[j] ^= 1 << i;
    }
}

impl fmt::Debug for Graph {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_set().entries(self.edges()).finish()
    }
}
