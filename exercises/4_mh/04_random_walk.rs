// Random-walk Metropolis
//
// Make one Metropolis step from x, for any target on the line, and return the
// next state. Propose y from the normal law with mean x and the given
// *variance*. Accept it with probability min(1, f(y)/f(x)), and otherwise
// return x.
//
// The target comes as a function: `log_f(x)` is ln f(x), up to an added
// constant. It is finite at x. Where the target is 0 it is −∞, which needs no
// special care: `exp` takes it to 0, and it is below every other number.
//
// Read:  book/src/4_mh/03_random_walk.md
// Check: cargo run -p exercises --bin random_walk

use course::Generator;

pub fn random_walk(x: f64, log_f: fn(f64) -> f64, variance: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    todo!("propose y, and accept or reject it")
    // ---- your code ends here ----
}

course::check!(random_walk);
