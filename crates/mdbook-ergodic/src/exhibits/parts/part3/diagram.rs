//! The state diagram of a matrix.

use chain_theory::finite::TransitionMatrix;
use ergodic_gallery::StateDiagram;
use ergodic_gallery::format::significant;

/// An arrow for each possible step, labelled with its probability.
pub(super) fn of(p: &TransitionMatrix) -> StateDiagram {
    let n = p.states();
    let mut diagram = StateDiagram::new((0..n).map(|i| i.to_string()));
    for i in 0..n {
        for j in (0..n).filter(|&j| p[(i, j)] > 0.0) {
            diagram = diagram.arrow(i, j, significant(p[(i, j)], 2));
        }
    }
    diagram
}
