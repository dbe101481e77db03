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
/// The matrix of an update of x: it moves within a column of the table.
fn update_x(pi: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let (r, c) = (pi.len(), pi[0].len());
    let mut p = vec![vec![0.0; r * c]; r * c];
    for i in 0..r * c {
        let y = i % c;
        let column_sum: f64 = pi.iter().map(|row| row[y]).sum();
        for new_x in 0..r {
            p[i][new_x * c + y] = pi[new_x][y] / column_sum;
        }
    }
    p
}

/// The matrix of an update of y: it moves within a row of the table.
fn update_y(pi: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let (r, c) = (pi.len(), pi[0].len());
    let mut p = vec![vec![0.0; r * c]; r * c];
    for i in 0..r * c {
        let x = i / c;
        let row_sum: f64 = pi[x].iter().sum();
        for new_y in 0..c {
            p[i][x * c + new_y] = pi[x][new_y] / row_sum;
        }
    }
    p
}

pub fn random_scan_matrix(pi: &[Vec<f64>]) -> Vec<Vec<f64>> {
    // One update or the other is an average. Both are reversible, and so is their average.
    let (a, b) = (update_x(pi), update_y(pi));
    let n = a.len();
    let mut p = vec![vec![0.0; n]; n];
    for i in 0..n {
        for j in 0..n {
            p[i][j] = 0.5 * (a[i][j] + b[i][j]);
        }
    }
    p
}

pub fn systematic_scan_matrix(pi: &[Vec<f64>]) -> Vec<Vec<f64>> {
    // One update and then the other is a product, with the first on the left.
    // It keeps π, as each factor does, but need not be reversible.
    let (first, second) = (update_x(pi), update_y(pi));
    let n = first.len();
    let mut p = vec![vec![0.0; n]; n];
    for i in 0..n {
        for j in 0..n {
            p[i][j] = (0..n).map(|k| first[i][k] * second[k][j]).sum();
        }
    }
    p
}
// ---- your code ends here ----

course::check!(scan_matrices: random_scan_matrix, systematic_scan_matrix);
