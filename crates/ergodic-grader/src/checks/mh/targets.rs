//! Targets on the line that can be drawn from exactly.

use crate::Generator;
use crate::toolkit::Law;

pub(super) struct Target {
    /// Stands for `log_f` where a verdict writes out a call.
    pub name: &'static str,
    pub log_f: fn(f64) -> f64,
    pub draw: fn(&mut Generator) -> f64,
    pub law: fn() -> Law,
}

pub(super) const NORMAL: Target = Target {
    name: "‹ln f of N(0, 1)›",
    log_f: |x| -x * x / 2.0,
    draw: Generator::standard_normal,
    law: || Law::normal_with_variance(0.0, 1.0),
};

pub(super) const GAMMA: Target = Target {
    name: "‹ln f of Gamma(3, 1)›",
    log_f: |x| {
        if x > 0.0 {
            2.0 * x.ln() - x
        } else {
            f64::NEG_INFINITY
        }
    },
    draw: |rng| rng.gamma_with_rate(3.0, 1.0),
    law: || Law::gamma_with_rate(3.0, 1.0),
};
