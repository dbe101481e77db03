//! Each worked example's entry, and how its outcome is shown.
//!
//! Blue is for what is simulated, and orange for what is exact. A caption must be true for any
//! seed and run length, so it speaks of exact values and of what to look for.

mod ar1;
mod beta;
mod bimodal;
mod bimodal_gibbs;
mod conditional;
mod connected_graphs;
mod gibbs_scans;
mod graph_walk;
mod intractable;
mod normal;
mod normal_tuning;
mod plots;
mod poisson;
mod poisson_tuning;
mod pumps;
mod torus;
mod two_state;
mod wind;

use crate::{Example, Source};

pub(crate) static ALL: [Example; 18] = [
    wind::EXAMPLE,
    conditional::EXAMPLE,
    beta::EXAMPLE,
    connected_graphs::EXAMPLE,
    two_state::EXAMPLE,
    ar1::EXAMPLE,
    poisson::LAMBDA_5,
    poisson::LAMBDA_50,
    normal::SMALL_STEPS,
    normal::MEDIUM_STEPS,
    normal::LARGE_STEPS,
    bimodal::EXAMPLE,
    torus::EXAMPLE,
    graph_walk::EXAMPLE,
    intractable::EXAMPLE,
    bimodal_gibbs::EXAMPLE,
    gibbs_scans::EXAMPLE,
    pumps::EXAMPLE,
];

const EHLERS: Source = Source {
    name: "Ehlers",
    credit: "Ricardo Ehlers, Simulação Estocástica via Cadeias de Markov I, Universidade de São Paulo",
};
const KTH: Source = Source {
    name: "KTH",
    credit: "Statistisk inlärning och dataanalys, lecture 12, KTH",
};
const OSORIO: Source = Source {
    name: "Osorio",
    credit: "Felipe Osorio, MAT-468, Sesión 12: Métodos MCMC, UTFSM",
};
const AULA_15: Source = Source {
    name: "Aula 15",
    credit: "Aula 15, unsigned slides on sample paths, the ergodic theorem and MCMC",
};
const WARSAW: Source = Source {
    name: "Warsaw",
    credit: "Symulacje stochastyczne, chapter 11, University of Warsaw",
};

/// What the quantities that several examples share mean.
mod meaning {
    pub(super) const ACCEPTANCE: &str = "the share of proposals accepted";
    pub(super) const LAG1: &str = "the autocorrelation at lag 1";
    pub(super) const GAP: &str = "1 − the second largest eigenvalue";
    pub(super) const TIME: &str = "the steps worth one independent draw";
}
