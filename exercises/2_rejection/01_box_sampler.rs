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
    todo!("throw darts until one lands under f")
    // ---- your code ends here ----
}

course::check!(box_sampler);
