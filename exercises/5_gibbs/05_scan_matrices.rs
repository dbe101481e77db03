// The matrices of both scans
//
// The target is a table with r rows and c columns: `pi[x][y]` is π(x, y). Its
// entries are positive and sum to 1. Number the states row by row, from 0, so
// that (x, y) is state xc + y, and state i is (`i / c`, `i % c`).
//
// An update of x keeps y, and draws x′ with probability π(x′, y)/Σₖ π(k, y). An
// update of y does the same the other way round.
//
// Return the rc × rc transition matrix of each scan, with the moves from state
// i in row i. The random scan makes one update, of x or of y with probability ½
// each. The systematic scan updates x, and then y.
//
// You may add functions of your own.
//
// Read:  book/src/5_gibbs/02_scans.md
// Check: cargo run -p exercises --bin scan_matrices

// ---- your code starts here ----
pub fn random_scan_matrix(pi: &[Vec<f64>]) -> Vec<Vec<f64>> {
    todo!("one update, of x or of y")
}

pub fn systematic_scan_matrix(pi: &[Vec<f64>]) -> Vec<Vec<f64>> {
    todo!("an update of x, and then one of y")
}
// ---- your code ends here ----

course::check!(scan_matrices: random_scan_matrix, systematic_scan_matrix);
