use crate::Generator;
use crate::checks::mh::step::CALLS;
use crate::toolkit::{Check, Law, Outcome};

type Point = [f64; 3];

#[derive(Clone, Copy, PartialEq)]
enum Slip {
    None,
    OneAtATime,
    Independent,
    Uncentred,
    ShrunkToZero,
    Stale,
    NoRoot { pair: bool, z: bool },
    ZFirst,
    ZKept,
}

const SLIPS: [(Slip, &str, &str); 10] = [
    (
        Slip::OneAtATime,
        "one_at_a_time",
        "You draw x given the old y. That keeps the target, but it is the slow sweep, one coordinate at a time. In a block, x is drawn given z alone.",
    ),
    (
        Slip::Independent,
        "independent_pair",
        "Your x and y each have the right law given z, but they are independent. They must have the correlation ρ.",
    ),
    (
        Slip::Uncentred,
        "wrong_conditional",
        "Your y has the mean z + ρx. The correlation acts on the distance from the mean, x − z.",
    ),
    (
        Slip::ShrunkToZero,
        "wrong_conditional",
        "Your y has the mean ρx, as if the pair were centred on 0. It is centred on z.",
    ),
    (
        Slip::Stale,
        "stale_value",
        "You draw z given the old x and y. It must see the new ones.",
    ),
    (
        Slip::NoRoot {
            pair: true,
            z: false,
        },
        "variance_for_sd",
        "Given x, your y has the standard deviation 1 − ρ². That is its variance.",
    ),
    (
        Slip::NoRoot {
            pair: false,
            z: true,
        },
        "variance_for_sd",
        "Your z has the standard deviation (1 + ρ)/(3 + ρ). That is its variance.",
    ),
    (
        Slip::NoRoot {
            pair: true,
            z: true,
        },
        "variance_for_sd",
        "For y and for z, you multiply a standard normal by the variance. Multiply by its square root.",
    ),
    (
        Slip::ZFirst,
        "wrong_order",
        "You update z first. That keeps the target, but the task asks for the pair first.",
    ),
    (
        Slip::ZKept,
        "missing_update",
        "Your pair is right, but z never changes. A sweep updates both blocks.",
    ),
];

/// The pair may be drawn in either order. These are the slips of those who draw y first.
const MIRRORED: [(Slip, &str, &str); 2] = [
    (
        Slip::Uncentred,
        "wrong_conditional",
        "Your x has the mean z + ρy. The correlation acts on the distance from the mean, y − z.",
    ),
    (
        Slip::ShrunkToZero,
        "wrong_conditional",
        "Your x has the mean ρy, as if the pair were centred on 0. It is centred on z.",
    ),
];

pub fn block_update(check: &mut Check, answer: fn(Point, f64, &mut Generator) -> Point) -> Outcome {
    for (rho, start) in [(0.9, [-1.0, -0.5, 2.0]), (-0.4, [2.0, 1.0, -1.0])] {
        let normal = Law::normal_with_variance;
        let (slope, variance) = (1.0 / (3.0 + rho), (1.0 + rho) / (3.0 + rho));
        let target =
            |rng: &mut Generator| sweep([0.0, 0.0, rng.standard_normal()], rho, Slip::ZKept, rng);
        let (gap, residual) = (normal(0.0, 2.0 - 2.0 * rho), normal(0.0, variance));
        let new_z = |&[.., z]: &Point| {
            normal(
                2.0 * slope * z,
                variance + slope * slope * (2.0 + 2.0 * rho),
            )
        };
        check
            .kernel(
                [start],
                target,
                |point| format!("block_update({point}, {rho:?}, rng)"),
                |&point, rng| answer(point, rho, rng),
                |&point, rng| sweep(point, rho, Slip::None, rng),
            )
            .transition_law(
                "the new x",
                |&[x, ..]| x,
                |&[.., z]| normal(z, 1.0),
                normal(0.0, 2.0),
            )
            .transition_law(
                "the difference x − y",
                |&[x, y, _]| x - y,
                |_| gap.clone(),
                gap.clone(),
            )
            .transition_law("the new z", |&[.., z]| z, new_z, normal(0.0, 1.0))
            .transition_law(
                "the residual z − (x + y)/(3 + ρ)",
                |&[x, y, z]| z - slope * (x + y),
                |_| residual.clone(),
                residual.clone(),
            )
            .mistakes(&SLIPS, |slip, &point, rng| sweep(point, rho, slip, rng))
            .mistakes(&MIRRORED, |slip, &[x, y, z], rng| {
                let [y, x, z] = sweep([y, x, z], rho, slip, rng);
                [x, y, z]
            })
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}

fn sweep([old_x, old_y, old_z]: Point, rho: f64, slip: Slip, rng: &mut Generator) -> Point {
    let (pair_variance, z_variance) = (1.0 - rho * rho, (1.0 + rho) / (3.0 + rho));
    let scale = |variance: f64, no_root| if no_root { variance } else { variance.sqrt() };
    let pair_sd = scale(
        pair_variance,
        matches!(slip, Slip::NoRoot { pair: true, .. }),
    );
    let z_sd = scale(z_variance, matches!(slip, Slip::NoRoot { z: true, .. }));
    let [a, b, c] = [(); 3].map(|()| rng.standard_normal());
    let z_given = |sum: f64| sum / (3.0 + rho) + z_sd * c;

    let z = if slip == Slip::ZFirst {
        z_given(old_x + old_y)
    } else {
        old_z
    };
    let x = match slip {
        Slip::OneAtATime => z + rho * (old_y - z) + pair_sd * a,
        _ => z + a,
    };
    let y = match slip {
        Slip::Independent => z + b,
        Slip::Uncentred => z + rho * x + pair_sd * b,
        Slip::ShrunkToZero => rho * x + pair_sd * b,
        _ => z + rho * (x - z) + pair_sd * b,
    };
    match slip {
        Slip::ZFirst | Slip::ZKept => [x, y, z],
        Slip::Stale => [x, y, z_given(old_x + old_y)],
        _ => [x, y, z_given(x + y)],
    }
}
