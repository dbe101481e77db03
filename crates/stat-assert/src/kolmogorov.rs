use crate::{FalseAlarm, Verdict};

impl FalseAlarm {
    /// The Kolmogorov distance ε = √(ln(2/α) / 2n) that n right draws exceed with probability
    /// at most α, by the Dvoretzky–Kiefer–Wolfowitz inequality with Massart's constant.
    ///
    /// ```
    /// let epsilon = stat_assert::FalseAlarm::ONE_IN_A_BILLION.cdf_tolerance(200_000);
    /// assert!((epsilon - 0.0073).abs() < 1e-4);
    /// ```
    pub fn cdf_tolerance(self, n: usize) -> f64 {
        ((2.0 / self.rate()).ln() / (2.0 * n as f64)).sqrt()
    }

    /// Do independent `draws` follow the distribution function F(x) = P(X ≤ x)?
    ///
    /// Compares sup |Fₙ(x) − F(x)| with [`cdf_tolerance`](Self::cdf_tolerance). The law may have
    /// atoms. A NaN among the draws is a rejection.
    pub fn cdf(self, draws: &[f64], cdf: impl Fn(f64) -> f64) -> Verdict {
        if draws.is_empty() {
            return Verdict::unusable("there are no draws");
        }
        if let Some(i) = draws.iter().position(|x| x.is_nan()) {
            return Verdict::new(false, format!("the draw at index {i} is NaN"));
        }
        let mut sorted = draws.to_vec();
        sorted.sort_unstable_by(f64::total_cmp);

        let n = sorted.len();
        let (mut distance, mut place, mut seen) = (0.0, sorted[0], 0);
        for ties in sorted.chunk_by(|a, b| a == b) {
            let x = ties[0];
            // Fₙ jumps at x, so the largest gap is just before the jump or at it.
            for (point, count) in [(x.next_down(), seen), (x, seen + ties.len())] {
                let gap = (count as f64 / n as f64 - cdf(point)).abs();
                if gap.is_nan() {
                    return Verdict::unusable(format!("the distribution function is NaN at {x}"));
                }
                if gap > distance {
                    (distance, place) = (gap, x);
                }
            }
            seen += ties.len();
        }
        let tolerance = self.cdf_tolerance(n);
        let evidence = format!(
            "the Kolmogorov distance of {n} draws is {distance:.5}, at {place}; \
             chance allows {tolerance:.5}"
        );
        Verdict::new(distance <= tolerance, evidence)
    }
}
