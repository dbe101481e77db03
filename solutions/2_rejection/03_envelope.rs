// Rejection under an envelope
//
// You want a draw from the density f. You can draw from the density g, and you
// know that f(x) ≤ m g(x) for every x. One trial draws X from g, and accepts it
// with probability
//
//     f(X) / (m g(X)).
//
// Repeat until a trial is accepted. Return the pair `(x, trials)`: the accepted
// X, and the number of trials, counting the accepted one. Use the m that is
// given, so that the trials average m.
//
// `draw_g(rng)` is a draw from g, and `g(x)` is its density at x.
//
// Read:  book/src/2_rejection/02_envelopes.md
// Check: cargo run -p exercises --bin envelope

use course::Generator;

pub fn envelope(
    f: fn(f64) -> f64,
    g: fn(f64) -> f64,
    draw_g: fn(&mut Generator) -> f64,
    m: f64,
    rng: &mut Generator,
) -> (f64, usize) {
    // ---- your code starts here ----
    let mut trials = 0;
    loop {
        trials += 1;
        let x = draw_g(rng);
        // x is proposed with density g and kept with probability f/(m g), and the product is f/m.
        // So a kept x has density f, and a trial succeeds with probability 1/m.
        if rng.uniform() < f(x) / (m * g(x)) {
            return (x, trials);
        }
    }
    // ---- your code ends here ----
}

course::check!(envelope);
