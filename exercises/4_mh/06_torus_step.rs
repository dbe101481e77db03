// One step on the torus
//
// The states are the points [x, y] of an n × n grid, with x and y from 1 to n,
// and n ≥ 2. The edges wrap round: after n comes 1, and before 1 comes n. The
// target is proportional to f(x, y) = (x + y)².
//
// Make one Metropolis step, and return the next point. Propose one of four
// moves, each with probability ¼: x up by one, x down by one, y up by one, or y
// down by one. Accept it with probability min(1, f(proposed)/f(current)), and
// otherwise stay.
//
// `let [x, y] = point;` takes a point apart, and `[x, y]` makes one. Between
// whole numbers 3 / 4 is 0, so convert with `as f64` before you divide.
//
// Read:  book/src/4_mh/05_torus_and_graphs.md
// Check: cargo run -p exercises --bin torus_step

use course::Generator;

pub fn torus_step(point: [usize; 2], n: usize, rng: &mut Generator) -> [usize; 2] {
    // ---- your code starts here ----
    todo!("propose a neighbour, and accept or reject it")
    // ---- your code ends here ----
}

course::check!(torus_step);
