use crate::checks::mh::matrix::{Matrix, shares};
use crate::toolkit::{Check, Outcome, show};

type Table = Vec<Vec<f64>>;
type Answer = fn(&[Vec<f64>]) -> Table;

pub fn scan_matrices(check: &mut Check, random: Answer, systematic: Answer) -> Outcome {
    let tables = check.inputs(60, |size, rng| {
        let (r, c) = (2 + size % 3, 2 + size / 3 % 3);
        match size {
            0 => vec![vec![0.4, 0.1], vec![0.2, 0.3]],
            _ => shares(r * c, 100, 1, rng)
                .chunks(c)
                .map(<[f64]>::to_vec)
                .collect(),
        }
    });
    let average = entries(|pi, from, to| (of_x(pi, from, to) + of_y(pi, from, to)) / 2.0);
    let product = entries(|pi, [x, y], to| of_x(pi, [x, y], [to[0], y]) * of_y(pi, [to[0], y], to));
    let transposed =
        "Your matrix is the transpose of the right one. Row i holds the moves from state i.";
    check
        .exact(&tables, |pi| format!("random_scan_matrix(&{})", show(pi)), |pi| Matrix(random(pi)), &average)
        .mistake("wrong_scan", "Your random scan updates x and then y, which is the systematic scan. It should make one update or the other.", &product)
        .mistake("not_averaged", "You add the two updates, so your rows sum to 2. Each is chosen with probability ½.", entries(|pi, from, to| of_x(pi, from, to) + of_y(pi, from, to)))
        .mistake("stay_counted_once", "Your diagonal has only one update's chance of staying. Either update can draw the value that it had, so add both.", entries(|pi, from, to| if from[1] == to[1] { of_x(pi, from, to) / 2.0 } else { of_y(pi, from, to) / 2.0 }))
        .mistake("stay_counted_once", "Your diagonal has only one update's chance of staying. Either update can draw the value that it had, so add both.", entries(|pi, from, to| if from[0] == to[0] { of_y(pi, from, to) / 2.0 } else { of_x(pi, from, to) / 2.0 }))
        .mistake("wrong_conditional", "You use the joint probabilities for the conditional ones. Divide by the sum of the row or column in which the update moves.", entries(|pi, from, to| pi[to[0]][to[1]] * (f64::from(from[0] == to[0]) + f64::from(from[1] == to[1])) / 2.0))
        .mistake("transposed", transposed, |pi| average(pi).transposed())
        .run()?;
    check
        .exact(&tables, |pi| format!("systematic_scan_matrix(&{})", show(pi)), |pi| Matrix(systematic(pi)), &product)
        .mistake("wrong_scan", "Your systematic scan makes one update or the other, which is the random scan. One after the other is a product of matrices.", &average)
        .mistake("wrong_order", "Your sweep updates y first, and then x. With moves by rows, the update that comes first stands on the left of the product.", entries(|pi, [x, y], to| of_y(pi, [x, y], [x, to[1]]) * of_x(pi, [x, to[1]], to)))
        .mistake("stale_value", "Your sweep draws y given the old x. It must use the new one.", entries(|pi, [x, y], to| of_x(pi, [x, y], [to[0], y]) * of_y(pi, [x, y], [x, to[1]])))
        .mistake("entrywise_product", "You multiply the two matrices entry by entry. The matrix product sums over the state between the updates: Σₖ Aᵢₖ Bₖⱼ.", entries(|pi, from, to| of_x(pi, from, to) * of_y(pi, from, to)))
        .mistake("transposed", transposed, |pi| product(pi).transposed())
        .run()
}

/// The matrix with this probability of going from one cell of the table to another.
fn entries(entry: fn(&Table, [usize; 2], [usize; 2]) -> f64) -> impl Fn(&Table) -> Matrix {
    move |pi| {
        let c = pi[0].len();
        Matrix::from_fn(pi.len() * c, |i, j| {
            entry(pi, [i / c, i % c], [j / c, j % c])
        })
    }
}

/// The probability of this move, for an update of x.
fn of_x(pi: &Table, from: [usize; 2], [x, y]: [usize; 2]) -> f64 {
    f64::from(from[1] == y) * pi[x][y] / pi.iter().map(|row| row[y]).sum::<f64>()
}

/// The probability of this move, for an update of y.
fn of_y(pi: &Table, from: [usize; 2], [x, y]: [usize; 2]) -> f64 {
    f64::from(from[0] == x) * pi[x][y] / pi[x].iter().sum::<f64>()
}
