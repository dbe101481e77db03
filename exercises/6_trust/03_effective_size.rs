// Effective size
//
// n correlated draws estimate a mean as well as n/τ independent ones would, where
// τ = 1 + 2(ρ₁ + ρ₂ + …). Estimates of ρₖ at far lags are mostly noise, so the sum
// must stop somewhere. Geyer's initial positive sequence takes the lags in pairs,
//
//     Γ₀ = ρ₀ + ρ₁,   Γ₁ = ρ₂ + ρ₃,   Γ₂ = ρ₄ + ρ₅,   …
//
// and stops just before the first pair with Γ ≤ 0, or when the pairs run out. Then
//
//     τ = −1 + 2 × (the sum of the pairs before the stop).
//
// `rho[k]` is ρₖ, so `rho[0]` is 1, and there is an even number of them. Return the
// effective size n/τ. It may be more than n. `break;` leaves a loop early.
//
// Read:  book/src/6_trust/02_effective_size.md
// Check: cargo run -p exercises --bin effective_size

pub fn effective_size(rho: &[f64], n: usize) -> f64 {
    // ---- your code starts here ----
    todo!("return n divided by the autocorrelation time")
    // ---- your code ends here ----
}

course::check!(effective_size);
