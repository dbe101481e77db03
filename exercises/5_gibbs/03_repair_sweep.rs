// Repair a sweep that loses the correlation
//
// X and Y are standard normal, and jointly normal with correlation ρ, where
// −1 < ρ < 1. Given that one is c, the other is normal, with mean ρc and
// variance 1 − ρ².
//
// This function should make one Gibbs sweep from the point [x, y], updating x
// first and then y, and return the new point.
//
// In a long run, the histograms of x and of y are both perfect. But the
// correlation between them is 0, whatever ρ is. Find the mistake, and repair
// it.
//
// Read:  book/src/5_gibbs/01_full_conditionals.md
// Check: cargo run -p exercises --bin repair_sweep

use course::Generator;

pub fn repair_sweep(point: [f64; 2], rho: f64, rng: &mut Generator) -> [f64; 2] {
    // ---- your code starts here ----
    let [x, y] = point;
    let std_dev = (1.0 - rho * rho).sqrt();
    let new_x = rho * y + std_dev * rng.standard_normal();
    let new_y = rho * x + std_dev * rng.standard_normal();
    [new_x, new_y]
    // ---- your code ends here ----
}

course::check!(repair_sweep);
