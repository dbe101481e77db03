//! A histogram of the student's draws against the law, in text.

use super::law::{Law, Shape, quantile, share_up_to};
use super::number;

const WIDTH: usize = 60;
const HEIGHT: usize = 8;
const EIGHTHS: [char; 9] = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/// The plot, or nothing where the draws have no finite range.
pub(super) fn histogram(subject: &str, sorted: &[f64], law: &Law) -> String {
    let finite = |x: f64, fallback: f64| if x.is_finite() { x } else { fallback };
    let (least, most) = (law.quantile(0.004), law.quantile(0.996));
    let low = finite(quantile(sorted, 0.004), least).min(least);
    let high = finite(quantile(sorted, 0.996), most).max(most);
    if !(high - low).is_finite() {
        return String::new();
    }

    // Whole numbers get whole bins, or the bars would alternate with how many each bin holds.
    let is_whole = |draws: &[f64]| draws.iter().step_by(97).all(|x| x.fract() == 0.0);
    let whole = match &law.shape {
        Shape::Continuous(_) => false,
        Shape::Masses(_) => true,
        Shape::Simulated(draws) => is_whole(draws),
    };
    let (start, step, bins) = if whole || high == low {
        let step = ((high - low + 1.0) / WIDTH as f64).ceil();
        (
            low - 0.5,
            step,
            (((high - low + 1.0) / step).ceil() as usize).clamp(1, WIDTH),
        )
    } else {
        (low.next_down(), (high - low) / WIDTH as f64, WIDTH)
    };
    let shares = |cdf: &dyn Fn(f64) -> f64| -> Vec<f64> {
        let edge = |bin: usize| cdf(start + step * bin as f64);
        (0..bins).map(|bin| edge(bin + 1) - edge(bin)).collect()
    };
    let (yours, expected) = (shares(&|x| share_up_to(sorted, x)), shares(&|x| law.cdf(x)));
    let mut tops: Vec<_> = yours
        .iter()
        .zip(&expected)
        .map(|(a, b)| a.max(*b))
        .collect();
    tops.sort_by(|a, b| b.total_cmp(a));
    // A Metropolis step has an atom at its start, which would flatten the rest of the plot.
    let cut = !whole && bins > 2 && tops[2] > 0.0 && tops[0] > 4.0 * tops[2];
    let tallest = if cut {
        1.3 * tops[2]
    } else {
        tops[0].max(f64::MIN_POSITIVE)
    };
    // A little headroom keeps the tallest mark from lying on the edge of two rows.
    let height = |share: f64| (share / tallest).min(1.0) * (HEIGHT as f64 - 0.4);

    let columns = (WIDTH / bins).min(8);
    let filled = if columns > 2 { columns - 1 } else { columns };
    let remark = if cut { " (spike cut short)" } else { "" };
    let mut text = format!("  {subject}: █ yours, • expected{remark}\n");
    for row in (0..HEIGHT).rev() {
        let mut line = String::from("  ");
        for (&yours, &expected) in yours.iter().zip(&expected) {
            let bar =
                EIGHTHS[((height(yours) - row as f64) * 8.0).round().clamp(0.0, 8.0) as usize];
            let marked = expected > 1e-4 * tallest && height(expected) as usize == row;
            line.extend((0..columns).map(|column| match column {
                _ if marked && column == filled / 2 => '•',
                _ if column < filled => bar,
                _ => ' ',
            }));
        }
        text += line.trim_end();
        text.push('\n');
    }

    let width = bins * columns;
    let labels = if whole && step == 1.0 && columns > 3 {
        (0..bins)
            .map(|bin| format!("{:^filled$} ", number(low + bin as f64)))
            .collect()
    } else {
        let (left, right) = (number(low), number(high));
        format!("{left}{right:>0$}", width.saturating_sub(left.len()))
    };
    text + &format!("  {}\n  {}\n", "─".repeat(width), labels.trim_end())
}
