use statrs::function::factorial::ln_binomial;

use crate::{FalseAlarm, Verdict};

impl FalseAlarm {
    /// Could `hits` in independent `trials` come from the probability `p`?
    ///
    /// Rejects where the exact binomial tail on the observed side is below α/2. So one hit is
    /// enough to reject p = 0.
    pub fn proportion(self, hits: u64, trials: u64, p: f64) -> Verdict {
        if trials == 0 || hits > trials {
            return Verdict::unusable(format!("{hits} hits in {trials} trials"));
        }
        if !(0.0..=1.0).contains(&p) {
            return Verdict::unusable(format!("{p} is not a probability"));
        }
        let tail = if hits as f64 >= trials as f64 * p {
            upper_tail(hits, trials, p)
        } else {
            upper_tail(trials - hits, trials, 1.0 - p)
        };
        let (share, least) = (hits as f64 / trials as f64, self.rate() / 2.0);
        let evidence = format!(
            "{hits} of {trials} is {share:.5}, against {p:.5}; \
             the tail probability is {tail:.1e}, and chance allows {least:.1e}"
        );
        Verdict::new(tail >= least, evidence)
    }

    /// Could the `counts` of k outcomes, in independent trials, come from these `probabilities`?
    ///
    /// Each count is binomial, and is checked as a [`proportion`](Self::proportion) at α/k.
    pub fn frequencies(self, counts: &[u64], probabilities: &[f64]) -> Verdict {
        let k = counts.len();
        if k != probabilities.len() {
            return Verdict::unusable(format!(
                "{k} counts for {} probabilities",
                probabilities.len()
            ));
        }
        let total: f64 = probabilities.iter().sum();
        if (total - 1.0).abs() > 1e-9 {
            return Verdict::unusable(format!("the probabilities sum to {total}"));
        }
        let trials = counts.iter().sum();
        for (i, (&hits, &p)) in counts.iter().zip(probabilities).enumerate() {
            // Dividing by the total keeps a probability of 1 + rounding from being refused.
            let verdict = self.split(k).proportion(hits, trials, p / total);
            if !verdict.passed() {
                return verdict.about(format!("outcome {i}"));
            }
        }
        Verdict::new(true, format!("all {k} frequencies fit, in {trials} trials"))
    }
}

/// P(X ≥ k) for X ~ Binomial(n, p), where k ≥ np.
///
/// Summed term by term, since statrs's incomplete beta function is wrong for n from about 10⁶.
fn upper_tail(k: u64, n: u64, p: f64) -> f64 {
    if k == 0 || p == 1.0 {
        return 1.0;
    }
    let mut term = (ln_binomial(n, k) + k as f64 * p.ln() + (n - k) as f64 * (-p).ln_1p()).exp();
    let mut sum = term;
    for j in k..n {
        term *= (n - j) as f64 / (j + 1) as f64 * p / (1.0 - p);
        if term <= sum * f64::EPSILON {
            break;
        }
        sum += term;
    }
    sum
}
