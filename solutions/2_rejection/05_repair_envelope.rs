// Repair the envelope
//
// A pupil of ability x solves a problem of difficulty d with probability
// 1/(1 + exp(d − x)). With a Cauchy prior for x, the posterior after one success
// is proportional to `target(x, d)` below.
//
// The function should return one draw from that posterior, for any d from −2 to
// 2. Its author plotted the target under a normal envelope from x = −4 to 4, and
// it fitted. But for d = 0, 6% of the posterior lies above 10, and the draws
// almost never go there. Repair the sampler, so that it is right for every x.
//
// You may want this: tan(π(U − ½)) is a Cauchy draw, with a density proportional
// to 1/(1 + x²). In Rust, π is `std::f64::consts::PI` and tan x is `x.tan()`.
//
// Read:  book/src/2_rejection/03_posteriors.md
// Check: cargo run -p exercises --bin repair_envelope

use course::Generator;

/// The posterior density, up to a constant. This part is right.
fn target(x: f64, d: f64) -> f64 {
    1.0 / (1.0 + x * x) / (1.0 + (d - x).exp())
}

pub fn repair_envelope(d: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    loop {
        // The target falls like 1/x², and a normal density like exp(−x²). Their ratio has no
        // bound, so no m and no variance can help: the envelope's tails must be as heavy.
        let x = (std::f64::consts::PI * (rng.uniform() - 0.5)).tan();
        // The prior will do, since the likelihood is at most 1. The test must use the same curve.
        let envelope = 1.0 / (1.0 + x * x);
        if rng.uniform() * envelope < target(x, d) {
            return x;
        }
    }
    // ---- your code ends here ----
}

course::check!(repair_envelope);
