// A first draw
//
// `rng.uniform()` gives a random number U that is uniform between 0 and 1.
// Turn it into a draw that is uniform between a and b, where a < b.
//
// Put your code in place of the `todo!(…)`. The last expression of a function,
// written without a semicolon, is the value that it returns. To see a value
// while you work, add a line such as `println!("a is {a}");` above it.
//
// Read:  book/src/0_start/01_rust.md
// Check: cargo run -p exercises --bin first_draw

use course::Generator;

pub fn first_draw(a: f64, b: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    todo!("return a draw between a and b")
    // ---- your code ends here ----
}

course::check!(first_draw);
