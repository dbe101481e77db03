// Repair the wind estimate
//
// The power in the wind grows as the cube of its speed V. The posterior of V is
// Student's t with 6 degrees of freedom, centre 4.68 and squared scale 0.31.
//
// The function below should return one draw of V³, for any centre and squared
// scale. It runs, and its draws look plausible. But with the figures above they
// average 104.5, while E(V³) is 109.03. Find the mistake, and repair it.
//
// Read:  book/src/1_monte_carlo/05_wind.md
// Check: cargo run -p exercises --bin repair_wind

use course::Generator;

/// A draw from the t law with 6 degrees of freedom, centre 0 and scale 1. This part is right.
fn standard_t(rng: &mut Generator) -> f64 {
    rng.standard_normal() / rng.gamma_with_rate(3.0, 3.0).sqrt()
}

pub fn repair_wind(centre: f64, squared_scale: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    // A draw is stretched by the scale, not by its square. With 0.31 in place of √0.31, V had
    // too little spread. That moved the mean too, since E(V³) = centre³ + 3 · centre · Var(V).
    let v = centre + squared_scale.sqrt() * standard_t(rng);
    v.powi(3)
    // ---- your code ends here ----
}

course::check!(repair_wind);
