// Two normals by Box–Muller
//
// The normal distribution function has no inverse in closed form. But two
// independent N(0, 1) draws, seen as a point (X, Y), have a simple polar form:
//
//     the squared distance R² = X² + Y² is exponential with mean 2,
//     the angle Θ is uniform on (0, 2π), and independent of R.
//
// Draw R and Θ, and return the pair (R cos Θ, R sin Θ). Use only
// `rng.uniform()` for randomness. You have `PI`, `x.cos()` and `x.sin()`.
//
// Read:  book/src/1_monte_carlo/03_inversion.md
// Check: cargo run -p exercises --bin box_muller

use std::f64::consts::PI;

use course::Generator;

pub fn box_muller(rng: &mut Generator) -> (f64, f64) {
    // ---- your code starts here ----
    // By inversion, −2 ln U is exponential with mean 2. That is R², so take its root.
    let radius = (-2.0 * rng.uniform().ln()).sqrt();
    // A second uniform makes the angle independent. With the first again, all points would lie
    // on one spiral.
    let angle = 2.0 * PI * rng.uniform();
    (radius * angle.cos(), radius * angle.sin())
    // ---- your code ends here ----
}

course::check!(box_muller);
