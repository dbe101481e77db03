use chain_theory::{Cycle, Mixture};

use crate::Error;

/// The systematic scan: one step is a sweep through all the updates, P = P₁P₂⋯P_d.
///
/// It keeps π, because each update does, but as a rule it is not reversible. Where the updates'
/// types differ, join them with [`then`](crate::Kernel::then), or make each
/// [`boxed`](crate::Kernel::boxed).
///
/// ```
/// use gibbs::{Conditional, systematic_scan};
/// use mc_basics::Normal;
///
/// // Ten beads on a ring, each pulled towards its two neighbours and towards 0.
/// let bead = |i: usize| {
///     Conditional::new(i, move |x: &[f64; 10]| Normal::with_variance(0.4 * (x[(i + 9) % 10] + x[(i + 1) % 10]), 1.0))
/// };
/// let sweep = systematic_scan((0..10).map(bead))?;
/// # Ok::<(), gibbs::Error>(())
/// ```
pub fn systematic_scan<K>(updates: impl IntoIterator<Item = K>) -> Result<Cycle<K>, Error> {
    Ok(Cycle::new(updates)?)
}

/// The random scan: one step is a single update, number i with a probability cᵢ in proportion to
/// `weights[i]`. So P = Σ cᵢPᵢ, which is reversible.
///
/// More weight on a coordinate that mixes slowly can help. With weight 0 it never moves at all.
///
/// ```
/// use gibbs::{FiniteJoint, random_scan};
///
/// let joint = FiniteJoint::new(&[2, 2], &[0.4, 0.1, 0.2, 0.3])?;
/// let scan = random_scan([joint.update(&[0])?, joint.update(&[1])?], &[3.0, 1.0])?;
/// # Ok::<(), gibbs::Error>(())
/// ```
pub fn random_scan<K>(
    updates: impl IntoIterator<Item = K>,
    weights: &[f64],
) -> Result<Mixture<K>, Error> {
    Ok(Mixture::new(updates, weights)?)
}
