//! The introduction.

use mc_basics::{Error, Generator, probability};

#[test]
fn darts_find_the_area_of_a_quarter_circle() -> Result<(), Error> {
    let mut rng = Generator::new(1);
    let darts = (0..100_000).map(|_| {
        let (x, y) = (rng.uniform(), rng.uniform());
        x * x + y * y < 1.0
    });
    let area = probability(darts)?;
    assert!(area.against(std::f64::consts::PI / 4.0).agrees());
    Ok(())
}
