// Rejection from a box
//
// The density f is 0 outside [a, b], and never higher than m. Return one draw
// from it.
//
// Throw a dart at the box [a, b] × [0, m]: a place X that is uniform on (a, b),
// and an independent height Y that is uniform on (0, m). If the dart lands under
// the curve, Y < f(X), return X. If not, throw a new dart.
//
// `f` is a function, and `f(x)` calls it. `loop { … }` repeats until a `return`.
//
// Read:  book/src/2_rejection/01_boxes.md
// Check: cargo run -p exercises --bin box_sampler

use course::Generator;

pub fn box_sampler(f: fn(f64) -> f64, a: f64, b: f64, m: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    loop {
        // Both coordinates are drawn afresh, each from a uniform of its own.
        let x = a + (b - a) * rng.uniform();
        let y = m * rng.uniform();
        // The darts that are kept are uniform on the area under f. The strip above x holds a
        // share of that area in proportion to f(x), so their places have density f.
        if y < f(x) {
            return x;
        }
    }
    // ---- your code ends here ----
}

course::check!(box_sampler);
