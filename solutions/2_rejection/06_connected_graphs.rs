// A uniform connected graph
//
// Return a graph on the vertices 0, …, n − 1, where n ≥ 2, chosen so that every
// connected graph on them is equally likely.
//
// Tossing a fair coin for each pair of vertices makes all graphs equally likely.
// Reject those that are not connected.
//
// A graph is an n × n table: `edge[i][j]` and `edge[j][i]` are both true if i and
// j are joined, and both false if not. No vertex is joined to itself.
// `let mut edge = vec![vec![false; n]; n];` makes a graph without edges, and
// `is_connected(&edge)` tests one.
//
// Read:  book/src/2_rejection/04_cost.md
// Check: cargo run -p exercises --bin connected_graphs

use course::Generator;

/// Whether a path leads from vertex 0 to every other. This part is done for you.
fn is_connected(edge: &[Vec<bool>]) -> bool {
    let mut reached = vec![false; edge.len()];
    reached[0] = true;
    let mut to_visit = vec![0];
    while let Some(i) = to_visit.pop() {
        for j in 0..edge.len() {
            if edge[i][j] && !reached[j] {
                reached[j] = true;
                to_visit.push(j);
            }
        }
    }
    !reached.contains(&false)
}

pub fn connected_graphs(n: usize, rng: &mut Generator) -> Vec<Vec<bool>> {
    // ---- your code starts here ----
    loop {
        // Each trial starts from nothing. Patching a rejected graph would favour some results.
        let mut edge = vec![vec![false; n]; n];
        for i in 0..n {
            // Taking j < i meets each pair once.
            for j in 0..i {
                if rng.uniform() < 0.5 {
                    edge[i][j] = true;
                    edge[j][i] = true;
                }
            }
        }
        // All graphs are proposed equally often, so those that are kept are equally likely too.
        if is_connected(&edge) {
            return edge;
        }
    }
    // ---- your code ends here ----
}

course::check!(connected_graphs);
