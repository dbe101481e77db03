// Many draws
//
// Return a vector of n independent draws from the normal law N(μ, σ²), given
// its mean μ and its variance σ².
//
// `rng.standard_normal()` gives one draw Z from N(0, 1), and then μ + σZ is a
// draw from N(μ, σ²). The square root of x is `x.sqrt()`.
//
// `for _ in 0..3 { … }` does something three times, and `draws.push(x);` adds
// x to the end of the vector.
//
// Read:  book/src/0_start/02_random_code.md
// Check: cargo run -p exercises --bin many_draws

use course::Generator;

pub fn many_draws(n: usize, mean: f64, variance: f64, rng: &mut Generator) -> Vec<f64> {
    let mut draws = Vec::new();
    // ---- your code starts here ----
    // Multiplying by c multiplies a variance by c², so Z is scaled by the standard deviation.
    let std_dev = variance.sqrt();
    // `0..n` is 0, 1, …, n − 1. Each turn asks for a new Z, which keeps the draws independent.
    for _ in 0..n {
        draws.push(mean + std_dev * rng.standard_normal());
    }
    // ---- your code ends here ----
    draws
}

course::check!(many_draws);
