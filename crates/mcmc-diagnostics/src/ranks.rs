//! Draws in order: quantiles, ranks and normal scores, all from a single sort.

use std::f64::consts::SQRT_2;

use statrs::function::erf::erfc_inv;

use crate::draws::Draws;
use crate::{Error, Result};

/// A draw, and its position when the chains are laid end to end.
type Entry = (f64, usize);

/// The draws of all the chains together, in increasing order.
pub(crate) struct Sorted {
    entries: Vec<Entry>,
    /// The length of each chain.
    length: usize,
}

impl Sorted {
    pub(crate) fn new(draws: &Draws) -> Self {
        let mut entries = Vec::with_capacity(draws.chains.len() * draws.length());
        for chain in &draws.chains {
            entries.extend(chain.iter().copied().zip(entries.len()..));
        }
        sort(&mut entries, rayon::current_num_threads());
        Self {
            entries,
            length: draws.length(),
        }
    }

    /// The quantile at probability p, interpolating between neighbours as R does by default.
    pub(crate) fn quantile(&self, p: f64) -> f64 {
        let rank = 1.0 + (self.entries.len() - 1) as f64 * p;
        let below = self.entries[rank.floor() as usize - 1].0;
        let above = self.entries[rank.ceil() as usize - 1].0;
        if below == above {
            return below;
        }
        (1.0 - rank.fract()) * below + rank.fract() * above
    }

    /// Treats each half of a chain as a chain, as [`Draws::halves`] does.
    pub(crate) fn into_halves(mut self) -> Self {
        let (length, half) = (self.length, self.length / 2);
        if length % 2 == 1 {
            self.entries.retain_mut(|(_, position)| {
                let (chain, t) = (*position / length, *position % length);
                *position -= chain + usize::from(t > half);
                t != half
            });
        }
        self.length = half;
        self
    }

    /// Replaces each draw by its distance from the median.
    pub(crate) fn fold(mut self, median: f64) -> Self {
        let below = self.entries.partition_point(|&(x, _)| x < median);
        self.entries[..below].reverse();
        for (x, _) in &mut self.entries {
            *x = (*x - median).abs();
        }
        // There are now two increasing runs, which the stable sort merges in one pass.
        self.entries
            .sort_by_key(|&(distance, _)| distance.to_bits());
        self
    }

    /// Replaces the draw of rank r out of N by Φ⁻¹((r − 3/8) / (N + 1/4)), about where the r-th
    /// of N normal draws would fall. Tied draws share their average rank.
    pub(crate) fn normal_scores(&self) -> Scores {
        let count = self.entries.len() as f64;
        let mut scores = vec![0.0; self.entries.len()];
        for (before, tied) in self.ties() {
            let rank = before as f64 + (tied.len() as f64 + 1.0) / 2.0;
            let score = -SQRT_2 * erfc_inv(2.0 * (rank - 0.375) / (count + 0.25));
            for &(_, position) in tied {
                scores[position] = score;
            }
        }
        Scores {
            scores,
            length: self.length,
        }
    }

    /// Each group of equal draws, with the number of draws below it.
    fn ties(&self) -> impl Iterator<Item = (usize, &[Entry])> {
        let groups = self.entries.chunk_by(|a, b| a.0 == b.0);
        groups.scan(0, |seen, tied| {
            *seen += tied.len();
            Some((*seen - tied.len(), tied))
        })
    }
}

/// Normal scores, in the order in which the draws were made.
pub(crate) struct Scores {
    scores: Vec<f64>,
    length: usize,
}

impl Scores {
    pub(crate) fn halves(&self) -> Vec<&[f64]> {
        self.scores.chunks(self.length).collect()
    }
}

/// Sorts by value, parting a long list at its median to give each thread a share.
fn sort(entries: &mut [Entry], threads: usize) {
    let by_value = |a: &Entry, b: &Entry| a.0.total_cmp(&b.0);
    if threads < 2 || entries.len() < 50_000 {
        entries.sort_unstable_by(by_value);
    } else {
        let (lower, _, upper) = entries.select_nth_unstable_by(entries.len() / 2, by_value);
        rayon::join(|| sort(lower, threads / 2), || sort(upper, threads / 2));
    }
}

/// For each chain, how many of its draws fall in each of `bins` equal ranges of the pooled ranks.
///
/// Chains that sample the same law all have flat histograms. Tied draws are spread evenly over
/// the ranks that they share, so that this holds for whole numbers too.
///
/// ```
/// let counts = mcmc_diagnostics::rank_histograms(&[[1.0, 2.0], [8.0, 9.0]], 2)?;
/// assert_eq!(counts, [[2.0, 0.0], [0.0, 2.0]]);
/// # Ok::<(), mcmc_diagnostics::Error>(())
/// ```
///
/// # Errors
/// The chains must be finite, equally long and not empty, and `bins` at least 1.
pub fn rank_histograms(chains: &[impl AsRef<[f64]>], bins: usize) -> Result<Vec<Vec<f64>>> {
    if bins == 0 {
        return Err(Error::NoBins);
    }
    let sorted = Sorted::new(&Draws::new(chains, 1)?);
    let in_bins = |rank: usize| rank as f64 * bins as f64 / sorted.entries.len() as f64;
    let mut counts = vec![vec![0.0; bins]; chains.len()];
    for (before, tied) in sorted.ties() {
        let (from, to) = (in_bins(before), in_bins(before + tied.len()));
        let covered = from as usize..bins.min(to.ceil() as usize);
        for bin in covered {
            let share = (to.min(bin as f64 + 1.0) - from.max(bin as f64)) / (to - from);
            for &(_, position) in tied {
                counts[position / sorted.length][bin] += share;
            }
        }
    }
    Ok(counts)
}
