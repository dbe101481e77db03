// A block update
//
// Z is standard normal. Given Z = z, the pair (X, Y) is jointly normal: each
// has mean z and variance 1, and their correlation is ρ, where −1 < ρ < 1. When
// ρ is near 1, updating x and y one at a time barely moves them.
//
// Make one sweep from the point [x, y, z] in two blocks, and return the new
// point. First draw x and y together, from their joint law given z. Then draw z
// given the new x and y. That conditional is normal, with
//
//     mean (x + y)/(3 + ρ)  and  variance (1 + ρ)/(3 + ρ).
//
// To draw a pair together, draw one from its own law, and then the other given
// the first. If U and V are standard normal with correlation ρ, then V given
// U = u is normal with mean ρu and variance 1 − ρ².
//
// Read:  book/src/5_gibbs/03_blocks.md
// Check: cargo run -p exercises --bin block_update

use course::Generator;

pub fn block_update(point: [f64; 3], rho: f64, rng: &mut Generator) -> [f64; 3] {
    // ---- your code starts here ----
    todo!("draw x and y together, and then z")
    // ---- your code ends here ----
}

course::check!(block_update);
