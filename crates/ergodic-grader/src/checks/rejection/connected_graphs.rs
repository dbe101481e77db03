use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Graph = Vec<Vec<bool>>;

pub fn connected_graphs(check: &mut Check, answer: fn(usize, &mut Generator) -> Graph) -> Outcome {
    check
        .random([3, 4, 5], |n| format!("connected_graphs({n}, rng)"), |&n, rng| answer(n, rng))
        .replicates(40_000)
        .always("have n rows of n entries", |&n, g| g.len() == n && g.iter().all(|row| row.len() == n))
        .always("join no vertex to itself", |&n, g| (0..n).all(|i| !g[i][i]))
        .always("have edge[i][j] equal to edge[j][i]", |&n, g| pairs(n).all(|(i, j)| g[i][j] == g[j][i]))
        .always("be connected", |_, g| is_connected(g))
        .law("the number of edges", |_, g| edges(g) as f64, |&n| uniform_law(n, edges))
        .law(
            "the graph's code (the sum of 1, 2, 4, … for its edges among 1–0, 2–0, 2–1, 3–0, …)",
            |_, g| code(g) as f64,
            |&n| uniform_law(n, code),
        )
        .mistake(
            "always_accepts",
            "You return every graph equally often, connected or not. Draw again until it is connected.",
            |&n, rng| add_edges(empty(n), 0.5, rng),
        )
        .mistake(
            "pair_tossed_twice",
            "Your proposals have each edge with probability ¾. That is what two coins for each pair give, one as (i, j) and one as (j, i).",
            |&n, rng| until_connected(|| add_edges(empty(n), 0.75, rng)),
        )
        .mistake(
            "edges_kept",
            "Your graphs have too many edges, as when a rejected graph keeps its edges and gains more. Start each trial from an empty graph.",
            |&n, rng| {
                let mut g = empty(n);
                while !is_connected(&g) {
                    g = add_edges(g, 0.5, rng);
                }
                g
            },
        )
        .mistake("self_loops", "You join vertices to themselves. Toss coins only for pairs with j ≠ i.", |&n, rng| {
            let mut g = until_connected(|| add_edges(empty(n), 0.5, rng));
            (0..n).for_each(|i| g[i][i] = rng.below(2) == 0);
            g
        })
        .mistake(
            "one_way_edges",
            "Your edge[i][j] and edge[j][i] come from separate coins. One coin must set both.",
            |&n, rng| until_connected(|| (0..n).map(|i| (0..n).map(|j| i != j && rng.below(2) == 0).collect()).collect()),
        )
        .run()
}

fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(|i| (0..i).map(move |j| (i, j)))
}

fn code(g: &Graph) -> usize {
    pairs(g.len())
        .enumerate()
        .map(|(bit, (i, j))| usize::from(g[i][j]) << bit)
        .sum()
}

fn edges(g: &Graph) -> usize {
    code(g).count_ones() as usize
}

/// The law of a statistic of a uniform connected graph, from a list of all graphs.
fn uniform_law(n: usize, statistic: fn(&Graph) -> usize) -> Law {
    let decode = |code: usize| {
        let mut g = empty(n);
        for (bit, (i, j)) in pairs(n).enumerate() {
            g[i][j] = (code >> bit) & 1 == 1;
            g[j][i] = g[i][j];
        }
        g
    };
    let graphs = (0..1 << pairs(n).count()).map(decode).filter(is_connected);
    let values: Vec<usize> = graphs.map(|g| statistic(&g)).collect();
    let mut masses = vec![0.0; values.iter().max().map_or(0, |largest| largest + 1)];
    for &value in &values {
        masses[value] += 1.0 / values.len() as f64;
    }
    Law::masses("its law for a uniform connected graph", &masses)
}

fn is_connected(g: &Graph) -> bool {
    // Bit i says that vertex i has been reached from vertex 0.
    let (mut reached, mut before) = (1_usize, 0);
    while reached != before {
        before = reached;
        for (i, row) in g.iter().enumerate() {
            for (j, &joined) in row.iter().enumerate() {
                reached |= ((reached >> i) & usize::from(joined)) << j;
            }
        }
    }
    reached.count_ones() as usize == g.len()
}

fn empty(n: usize) -> Graph {
    vec![vec![false; n]; n]
}

fn add_edges(mut g: Graph, p: f64, rng: &mut Generator) -> Graph {
    for (i, j) in pairs(g.len()).filter(|_| rng.uniform() < p) {
        (g[i][j], g[j][i]) = (true, true);
    }
    g
}

fn until_connected(mut propose: impl FnMut() -> Graph) -> Graph {
    loop {
        let g = propose();
        if is_connected(&g) {
            return g;
        }
    }
}
