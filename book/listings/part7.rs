//! Part 7, the capstones.

use mh::{Error, Exchange, Generator, Kernel, LogWalk};

#[test]
fn the_exchange_algorithm_needs_no_normaliser() -> Result<(), Error> {
    let exchange = Exchange::new(
        |x: &f64| -x,  // the log prior
        |x, y| -x * y, // ln h(x, y)
        |x, rng| mc_basics::Exponential::with_rate(*x).map(|law| rng.draw(&law)),
        3.0, // the observed y
        LogWalk::with_std_dev(1.0)?,
    );
    let draws = exchange.chain(1.0, &mut Generator::new(1))?.draws(20_000)?;
    assert!(mcmc_diagnostics::mean(&draws)?.against(0.5).agrees());
    Ok(())
}
