// The acceptance probability
//
// A chain is at x, and y has been proposed. The target is proportional to f,
// and q(x, y) is the probability, or the density, of proposing y from x.
//
// Return the Metropolis–Hastings probability α of accepting y. It is the
// largest probability that keeps detailed balance:
//
//     f(x) q(x, y) α(x, y) = f(y) q(y, x) α(y, x).
//
// `q_forward` is q(x, y) and `q_back` is q(y, x). `f_x` and `q_forward` are
// positive, but the other two may be 0. None of them is a logarithm.
//
// `a.min(b)` is the smaller of a and b.
//
// Read:  book/src/4_mh/01_acceptance_rule.md
// Check: cargo run -p exercises --bin acceptance_probability

pub fn acceptance_probability(f_x: f64, f_y: f64, q_forward: f64, q_back: f64) -> f64 {
    // ---- your code starts here ----
    todo!("return the probability of accepting y")
    // ---- your code ends here ----
}

course::check!(acceptance_probability);
