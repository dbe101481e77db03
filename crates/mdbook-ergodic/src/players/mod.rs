//! The five figures that a reader can play with. The library crates make every run here, while
//! the book is built, and `book/theme/player.js` only shows the frames.

mod convergence;
mod darts;
mod film;
mod metropolis_step;
mod metropolis_vs_gibbs;
mod plot;
mod proposal_variance;

use anyhow::Result;

use self::film::Film;
use crate::exhibits::Shown;

type Player = (&'static str, fn() -> Result<Film>);

const PLAYERS: [Player; 5] = [
    ("darts", darts::film),
    ("convergence", convergence::film),
    ("metropolis-step", metropolis_step::film),
    ("proposal-variance", proposal_variance::film),
    ("metropolis-vs-gibbs", metropolis_vs_gibbs::film),
];

pub(crate) fn names() -> [&'static str; 5] {
    PLAYERS.map(|player| player.0)
}

/// The interactive figure called `name`, if there is one.
pub(crate) fn shown(name: &str) -> Option<Result<Shown>> {
    let (_, film) = PLAYERS.iter().find(|player| player.0 == name)?;
    Some(film().map(|film| film.shown()))
}
