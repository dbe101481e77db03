use super::chains::law;
use crate::Generator;
use crate::toolkit::{Check, Failure, Law, Outcome, Value, number, show};

type Table = (Vec<f64>, Vec<usize>);
type Draw = fn(&[f64], &[usize], &mut Generator) -> usize;

/// How far rounding may carry a height.
const SLACK: f64 = 1e-9;

pub fn alias_table(check: &mut Check, draw: Draw, build: fn(&[f64]) -> Table) -> Outcome {
    check_draw(check, draw)?;
    let mut inputs = vec![vec![0.25, 0.75], vec![0.125, 0.375, 0.5], vec![1.0]];
    inputs.extend(check.inputs(95, |size, rng| law(2 + size / 8, rng)));
    // Rounding makes every column of the last one short.
    inputs.extend([vec![0.1; 10], vec![1.0 / 49.0; 49]]);
    for p in &inputs {
        let call = format!("alias_table(&{})", show(p));
        let table = check.call(&call, |_| build(p))?;
        if let Some((id, finding)) = fault(p, &table) {
            let (keep, alias) = (show(&table.0), show(&table.1));
            return Err(Failure::new(
                id,
                format!("{finding}\n\n  {call}\n  keep   {keep}\n  alias  {alias}"),
            ));
        }
    }
    check.note(format!(
        "All {} of your tables give the right probabilities.",
        inputs.len()
    ));
    Ok(())
}

/// Many tables are right, so a table is judged by the law that it gives.
fn fault(p: &[f64], table @ (keep, alias): &Table) -> Option<(&'static str, String)> {
    let k = p.len();
    if keep.len() != k || alias.len() != k {
        return Some((
            "malformed_table",
            format!("`keep` and `alias` must have {k} entries each."),
        ));
    }
    if keep.has_nan() {
        return Some((
            "nan",
            "A height in `keep` is NaN, which means \"not a number\".".to_owned(),
        ));
    }
    if let Some(i) = (0..k).find(|&i| alias[i] >= k && keep[i] < 1.0 - SLACK) {
        return Some((
            "malformed_table",
            format!("Column {i} is not full, and its alias is not an outcome."),
        ));
    }
    let given = law_of(table);
    let j = (0..k).find(|&j| (given[j] - p[j]).abs() > SLACK)?;
    let finding = format!(
        "Your table gives outcome {j} the probability {}, where it should have {}.",
        number(given[j]),
        number(p[j])
    );
    let filled_by =
        |donor: usize| (0..k).filter(move |&i| i != donor && alias[i] == donor && keep[i] < 1.0);
    let gave = |donor: usize| -> f64 { filled_by(donor).map(|i| 1.0 - keep[i]).sum() };
    let height = |i: usize| k as f64 * p[i];
    let overdrawn =
        |i: usize| height(i) >= 1.0 && height(i) - gave(i) < 1.0 - SLACK && given[i] > p[i] + SLACK;
    let lost =
        |i: usize, amount: f64| gave(i) > SLACK && keep[i].agrees(&(height(i) - amount), SLACK);
    let lost_their_heights = |i: usize| {
        !lost(i, gave(i)) && !lost(i, 0.0) && lost(i, filled_by(i).map(|j| keep[j]).sum())
    };
    let (id, cause) = if keep.agrees(&p.to_vec(), SLACK) {
        ("heights_not_scaled", "Your heights are the probabilities themselves. Multiply them by k, so that they average 1.".to_owned())
    } else if keep.agrees(&vec![1.0; k], SLACK) {
        ("keep_filled", "Every `keep` is 1, so no alias is ever drawn. A short column's `keep` stays at its own height, and its alias fills the rest.".to_owned())
    } else if let Some(i) = (0..k).find(|&i| lost_their_heights(i)) {
        (
            "wrong_amount_given",
            format!(
                "Column {i} loses the height of the column that it fills. It should lose what that column lacks, which is 1 minus its height."
            ),
        )
    } else if let Some(i) = (0..k).find(|&i| overdrawn(i) && keep[i].agrees(&height(i), SLACK)) {
        (
            "donor_not_lowered",
            format!(
                "Column {i} fills others, but keeps its first height. A donor loses what it gives."
            ),
        )
    } else if let Some(i) = (0..k).find(|&i| overdrawn(i) && (alias[i] == i || keep[i] >= 1.0)) {
        (
            "donor_not_refilled",
            format!(
                "Column {i} gave away enough to fall below 1, but no other column fills it. A donor that falls below 1 becomes short itself."
            ),
        )
    } else if let Some(i) = (0..k).find(|&i| keep[i] > 1.0 + SLACK && lost(i, gave(i))) {
        (
            "donor_dropped",
            format!(
                "Column {i} is left above 1, with height still to give. A donor that stays tall must be used again."
            ),
        )
    } else {
        return Some(("unexplained", finding));
    };
    Some((id, format!("{cause}\n\n{finding}")))
}

fn law_of((keep, alias): &Table) -> Vec<f64> {
    let k = keep.len();
    let mut law = vec![0.0; k];
    for i in 0..k {
        let kept = keep[i].clamp(0.0, 1.0);
        law[i] += kept / k as f64;
        // A full column's alias is never read, and may be anything.
        if let Some(mass) = law.get_mut(alias[i]) {
            *mass += (1.0 - kept) / k as f64;
        }
    }
    law
}

fn check_draw(check: &mut Check, draw: Draw) -> Outcome {
    let tables: [Table; 2] = [
        (vec![1.0, 0.3, 0.6], vec![0, 2, 0]),
        (vec![0.5, 0.0, 1.0, 0.75, 0.2], vec![2, 3, 2, 2, 0]),
    ];
    let pick = |alias: &[usize], i: usize, kept: bool| if kept { i } else { alias[i] };
    check
        .random(
            tables,
            |(keep, alias)| format!("alias_draw(&{keep:?}, &{alias:?}, rng)"),
            |(keep, alias), rng| draw(keep, alias, rng),
        )
        .law("the outcome", |_, &i| i as f64, |table| Law::masses("the table's law", &law_of(table)))
        .mistake("test_reversed", "You return the alias with probability keep[i]. That is the probability of i itself.", |(keep, alias), rng| {
            let i = rng.below(keep.len());
            pick(alias, i, rng.uniform() > keep[i])
        })
        .mistake(
            "uniform_reused",
            "Your outcomes have the law that comes of one uniform choosing both the column and the height in it. The two must be independent.",
            |(keep, alias), rng| {
                let u = rng.uniform();
                let i = (u * keep.len() as f64) as usize;
                pick(alias, i, u < keep[i])
            },
        )
        .mistake("alias_ignored", "Your outcomes are uniform: you return the column, and never its alias.", |(keep, _), rng| rng.below(keep.len()))
        .run()
}
