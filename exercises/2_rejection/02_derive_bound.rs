// The lowest box
//
// The Beta(a, b) density is
//
//     f(x) = c · x^(a − 1) · (1 − x)^(b − 1),   0 < x < 1,
//
// where c makes it integrate to 1. A box of height m takes m darts for each draw
// on average, so the best box is the lowest one that holds all of f.
//
// Find that m on paper, for a > 1 and b > 1. Enter it as a formula of a, b and c,
// which are all given. It must be exact: a search on a grid falls short.
//
// In Rust, x to the power y is `x.powf(y)`. Write 1.0, not 1, beside an f64.
//
// Read:  book/src/2_rejection/01_boxes.md
// Check: cargo run -p exercises --bin derive_bound

pub fn derive_bound(a: f64, b: f64, c: f64) -> f64 {
    // ---- your code starts here ----
    todo!("return the largest value of f")
    // ---- your code ends here ----
}

course::check!(derive_bound);
