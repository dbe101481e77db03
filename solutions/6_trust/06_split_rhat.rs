// Split R-hat
//
// Chains that have settled agree with each other, and each with itself. Cut every
// chain into its first and its second half. That gives m halves, of n draws each.
//
//     W = the mean of the m halves' variances, each with the divisor n − 1
//     B = n × the variance of the m halves' means, with the divisor m − 1
//
// Return the split R-hat, which is near 1 if the halves agree:
//
//     R̂ = √( ((n − 1) W + B) / (n W) ).
//
// Use the draws as they are, without ranks. `chains[c]` is one chain. There is at
// least one, they all have the same even length of at least 4, and W > 0.
// `&chain[..n]` and `&chain[n..]` are the slices before index n, and from it on.
//
// Read:  book/src/6_trust/03_several_chains.md
// Check: cargo run -p exercises --bin split_rhat

fn mean(x: &[f64]) -> f64 {
    x.iter().sum::<f64>() / x.len() as f64
}

/// The sample variance, whose divisor is one less than the number of values.
fn variance(x: &[f64]) -> f64 {
    let centre = mean(x);
    x.iter().map(|x| (x - centre).powi(2)).sum::<f64>() / (x.len() - 1) as f64
}

pub fn split_rhat(chains: &[Vec<f64>]) -> f64 {
    // ---- your code starts here ----
    let half = chains[0].len() / 2;
    let (mut means, mut variances) = (Vec::new(), Vec::new());
    for chain in chains {
        // Chains that all drift the same way agree with each other. Their halves do not.
        for piece in [&chain[..half], &chain[half..]] {
            means.push(mean(piece));
            variances.push(variance(piece));
        }
    }
    let n = half as f64;
    let within = mean(&variances);
    let between = n * variance(&means);
    // This compares the variance of all the draws with that seen inside one half. A half that
    // has not been everywhere sees too little, and the ratio rises above 1.
    (((n - 1.0) * within + between) / (n * within)).sqrt()
    // ---- your code ends here ----
}

course::check!(split_rhat);
