// A random scan with weights
//
// One step of a random scan updates just one coordinate of the state x. It
// chooses coordinate i with probability proportional to `weights[i]`, and
// replaces it with a draw from its full conditional. The others stay as they
// are.
//
// Make one such step, and return the new state. There is a weight for each
// coordinate. They need not sum to 1, and some, but not all, may be 0.
//
// The conditionals come as a function: `draw_conditional(i, x, rng)` returns a
// draw of coordinate i, given the other coordinates of x. `x.to_vec()` makes a
// copy of x that you can change.
//
// Read:  book/src/5_gibbs/02_scans.md
// Check: cargo run -p exercises --bin random_scan

use course::Generator;

pub fn random_scan(
    x: &[f64],
    weights: &[f64],
    draw_conditional: fn(usize, &[f64], &mut Generator) -> f64,
    rng: &mut Generator,
) -> Vec<f64> {
    // ---- your code starts here ----
    todo!("choose one coordinate, and update it")
    // ---- your code ends here ----
}

course::check!(random_scan);
