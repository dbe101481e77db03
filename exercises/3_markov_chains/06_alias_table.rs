// The alias table
//
// An alias table draws one of k outcomes without a search. It has k columns of
// height 1. Column i holds outcome i up to the height `keep[i]`, and the outcome
// `alias[i]` above that. Write two functions.
//
// `alias_draw` picks a column i uniformly. It returns i with probability
// `keep[i]`, and otherwise `alias[i]`.
//
// `alias_table` returns a pair `(keep, alias)` whose draws have the given
// probabilities, which sum to 1 and may be 0. Any such table passes. To build one:
//
//  1. Give column i the height k · probabilities[i]. Call it short if that is
//     below 1, and tall if not.
//  2. Take a short column. Its height is its `keep`. Fill the rest of it from a
//     tall one, which becomes its alias. The tall one loses what it gave, and is
//     then either still tall, or short itself.
//  3. Repeat while there is one of each kind. Those left over have height 1, up
//     to rounding.
//
// On a vector, `.push(i)` adds an entry, `.is_empty()` tests for none, and
// `.pop().unwrap()` removes the last and returns it.
//
// Read:  book/src/3_markov_chains/02_simulating.md
// Check: cargo run -p exercises --bin alias_table

use course::Generator;

// ---- your code starts here ----
pub fn alias_draw(keep: &[f64], alias: &[usize], rng: &mut Generator) -> usize {
    todo!("pick a column, and then one of its two outcomes")
}

pub fn alias_table(probabilities: &[f64]) -> (Vec<f64>, Vec<usize>) {
    todo!("return (keep, alias)")
}
// ---- your code ends here ----

course::check!(alias_table: alias_draw, alias_table);
