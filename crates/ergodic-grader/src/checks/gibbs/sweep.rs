//! A sweep of two coordinates with normal conditionals, and the ways to get it wrong.

use crate::Generator;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sweep {
    Right,
    Stale,
    NoRoot,
    YFirst,
    OneAtRandom,
    OnlyX,
    GivenItself,
    XGivenItself,
    OneNormal { stale: bool },
}

pub(super) const WRONG_SWEEPS: [(Sweep, &str, &str); 9] = [
    (
        Sweep::Stale,
        "stale_value",
        "You draw y given the old x, which the first update has already replaced. Under the target, each coordinate alone still has the right law, but the pair does not.",
    ),
    (
        Sweep::NoRoot,
        "variance_for_sd",
        "You multiply the standard normal by the conditional variance. Multiply by its square root.",
    ),
    (
        Sweep::YFirst,
        "wrong_order",
        "You update y first, and then x. That keeps the target, but the task asks for x first.",
    ),
    (
        Sweep::OneAtRandom,
        "wrong_scan",
        "You update one coordinate, chosen at random. That is a step of the random scan. A sweep updates both, in turn.",
    ),
    (
        Sweep::OnlyX,
        "missing_update",
        "Your x is right, but y never changes. A sweep updates both.",
    ),
    (
        Sweep::GivenItself,
        "wrong_conditional",
        "You draw each coordinate given its own old value. Its conditional depends on the other coordinate.",
    ),
    (
        Sweep::XGivenItself,
        "wrong_conditional",
        "Your y sees the new x, as it should. But you draw x given its own old value, where its conditional depends on y.",
    ),
    (
        Sweep::OneNormal { stale: false },
        "normal_reused",
        "You use one normal draw for both updates. Each needs a fresh one.",
    ),
    (
        Sweep::OneNormal { stale: true },
        "normal_reused",
        "You use one normal draw for both updates, and you draw y given the old x. Each update needs a fresh draw, and the latest value of the other coordinate.",
    ),
];

impl Sweep {
    /// `conditional` gives the mean and variance of either coordinate, given the other.
    pub(super) fn run(
        self,
        [x, y]: [f64; 2],
        conditional: impl Fn(f64) -> (f64, f64),
        rng: &mut Generator,
    ) -> [f64; 2] {
        let draw = |other: f64, z: f64| {
            let (mean, variance) = conditional(other);
            mean + z * if self == Self::NoRoot {
                variance
            } else {
                variance.sqrt()
            }
        };
        let (z1, z2) = (rng.standard_normal(), rng.standard_normal());
        let new_x = draw(y, z1);
        match self {
            Self::Right | Self::NoRoot => [new_x, draw(new_x, z2)],
            Self::Stale => [new_x, draw(x, z2)],
            Self::YFirst => [draw(draw(x, z2), z1), draw(x, z2)],
            Self::OneAtRandom if rng.below(2) == 0 => [x, draw(x, z2)],
            Self::OneAtRandom | Self::OnlyX => [new_x, y],
            Self::GivenItself => [draw(x, z1), draw(y, z2)],
            Self::XGivenItself => [draw(x, z1), draw(draw(x, z1), z2)],
            Self::OneNormal { stale } => [new_x, draw(if stale { x } else { new_x }, z1)],
        }
    }
}
