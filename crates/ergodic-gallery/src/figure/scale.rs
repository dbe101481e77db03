//! Scales: from a panel's data to the unit square, with round numbers for ticks.

use super::mark::Kind;
use super::panel::Spacing;
use super::{Axis, Panel, Point};
use crate::{format, text};

/// A tick's place along the axis, from 0 to 1, and its label.
pub(super) type Tick = (f64, String);

#[derive(Debug, Clone)]
pub(super) struct Scale {
    /// The ends; on a logarithmic axis, their logarithms.
    low: f64,
    high: f64,
    spacing: Spacing,
}

/// The scales of a panel's two axes.
#[derive(Debug, Clone)]
pub(super) struct Scales {
    pub(super) x: Scale,
    pub(super) y: Scale,
}

impl Scales {
    pub(super) fn of(panel: &Panel) -> Self {
        let (xs, ys): (Vec<_>, Vec<_>) = panel.marks.iter().map(|mark| mark.extent()).unzip();
        let has = |test: fn(&Kind) -> bool| panel.marks.iter().any(|mark| test(&mark.kind));
        let (x_margin, y_margin) = if has(|kind| matches!(kind, Kind::HeatMap(_))) {
            (0.0, 0.0)
        } else if has(|kind| matches!(kind, Kind::Points(_) | Kind::Intervals(_))) {
            (0.03, 0.05)
        } else {
            (0.0, 0.05)
        };
        let mut y = Scale::new(&panel.y, &ys.concat(), y_margin);
        // Bars and densities stand on the axis.
        let is_upright = ys.iter().flatten().all(|&y| y >= 0.0 || y.is_nan());
        let floats = has(|kind| matches!(kind, Kind::Trace(_)));
        if is_upright && !floats && panel.y.range.is_none() && y.spacing != Spacing::Log {
            y.low = y.low.max(0.0);
        }
        let x = Scale::new(&panel.x, &xs.concat(), x_margin);
        Self { x, y }
    }

    pub(super) fn unit(&self, (x, y): Point) -> Point {
        (self.x.unit(x), self.y.unit(y))
    }

    pub(super) fn units(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.unit(point)).collect()
    }

    /// The nearest point in the unit square, if the point is defined.
    pub(super) fn clamped(&self, point: Point) -> Option<Point> {
        let (x, y) = self.unit(point);
        (!x.is_nan() && !y.is_nan()).then(|| (x.clamp(0.0, 1.0), y.clamp(0.0, 1.0)))
    }
}

impl Scale {
    fn new(axis: &Axis, values: &[f64], margin: f64) -> Self {
        let transform = |value: f64| match axis.spacing {
            Spacing::Log => value.log10(),
            _ => value,
        };
        let fixed = match (&axis.spacing, axis.range) {
            (_, Some((low, high))) => Some((transform(low), transform(high))),
            (Spacing::Categories(names), None) => Some((-0.5, names.len() as f64 - 0.5)),
            _ => None,
        };
        let fixed = fixed.filter(|(low, high)| low < high && (high - low).is_finite());
        let (low, high) =
            fixed.unwrap_or_else(|| fit(values.iter().map(|&v| transform(v)), margin));
        Self {
            low,
            high,
            spacing: axis.spacing.clone(),
        }
    }

    /// Where a value lies: 0 at the low end and 1 at the high end.
    pub(super) fn unit(&self, value: f64) -> f64 {
        self.place(match self.spacing {
            Spacing::Log => value.log10(),
            _ => value,
        })
    }

    fn place(&self, transformed: f64) -> f64 {
        (transformed - self.low) / (self.high - self.low)
    }

    /// At most about `most` ticks.
    pub(super) fn ticks(&self, most: usize) -> Vec<Tick> {
        let most = most.max(2);
        let ticks = match &self.spacing {
            Spacing::Linear => self.linear_ticks(most, 0.0),
            Spacing::Whole => self.linear_ticks(most, 1.0),
            Spacing::Log => self.log_ticks(most),
            Spacing::Categories(names) => {
                let named = names.iter().enumerate();
                let shown = named.step_by(names.len().div_ceil(most).max(1));
                let tick = |(i, name): (usize, &String)| (i as f64, text::shorten(name, 14));
                shown.map(tick).collect()
            }
        };
        let placed = ticks.into_iter().map(|(at, label)| (self.place(at), label));
        let inside = placed.filter(|(unit, _)| (-1e-9..=1.0 + 1e-9).contains(unit));
        inside
            .map(|(u, label)| (u.clamp(0.0, 1.0), label))
            .collect()
    }

    /// As many ticks as fit side by side along `length`, given the room that a label needs.
    pub(super) fn ticks_across(&self, length: f64, room: impl Fn(&str) -> f64) -> Vec<Tick> {
        let fit = |ticks: &Vec<Tick>| {
            let apart =
                |a: &Tick, b: &Tick| (b.0 - a.0) * length >= (room(&a.1) + room(&b.1)) / 2.0;
            ticks.windows(2).all(|pair| apart(&pair[0], &pair[1]))
        };
        let most = match &self.spacing {
            Spacing::Categories(_) => 30,
            _ => 10,
        };
        let mut candidates = (2..=most).rev().map(|most| self.ticks(most));
        candidates.find(fit).unwrap_or_else(|| self.ticks(2))
    }

    fn linear_ticks(&self, most: usize, least_step: f64) -> Vec<(f64, String)> {
        let step = round_step((self.high - self.low) / most as f64).max(least_step);
        let largest = self.low.abs().max(self.high.abs());
        let decimals = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
        let label = |value: f64| {
            let sign = if value < 0.0 { "-" } else { "" };
            if value == 0.0 {
                "0".to_owned()
            } else if !(1e-4..1e7).contains(&largest) {
                let digits = (largest.log10().floor() - step.log10().floor()) as usize + 1;
                let short = format!("{value:.*e}", digits.min(16));
                format!("{:e}", short.parse().unwrap_or(value))
            } else if decimals == 0 {
                format!("{sign}{}", format::count(value.abs().round() as u64))
            } else {
                format!("{value:.decimals$}")
            }
        };
        let values = multiples(step, self.low, most);
        values.map(|value| (value, label(value))).collect()
    }

    fn log_ticks(&self, most: usize) -> Vec<(f64, String)> {
        let decades = self.high - self.low;
        let is_plain = self.low > -3.5 && self.high < 4.5;
        let label = |value: f64| match value {
            _ if is_plain && value >= 1000.0 => format::count(value.round() as u64),
            _ => format::significant(value, 6),
        };
        if decades < 0.7 {
            let (low, high) = (10_f64.powf(self.low), 10_f64.powf(self.high));
            let values = multiples(round_step((high - low) / most as f64), low, most);
            values.map(|value| (value.log10(), label(value))).collect()
        } else if decades < 2.0 || (is_plain && decades * 3.0 <= most as f64) {
            let factors: &[f64] = match decades * 3.0 <= most as f64 {
                true => &[1.0, 2.0, 5.0],
                false => &[1.0, 3.0],
            };
            let powers = (0..6).map(|i| 10_f64.powf(self.low.floor() + f64::from(i)));
            let values = powers.flat_map(|power| factors.iter().map(move |factor| factor * power));
            values.map(|value| (value.log10(), label(value))).collect()
        } else {
            let step = round_step(decades / most as f64).max(1.0);
            let tick = |exponent: f64| match is_plain {
                true => (exponent, label(10_f64.powf(exponent))),
                false => (exponent, format::power_of_ten(exponent as i32)),
            };
            multiples(step, self.low, most).map(tick).collect()
        }
    }
}

/// Ends that take in the finite values with a margin, and that floating point can tell apart.
fn fit(values: impl Iterator<Item = f64>, margin: f64) -> (f64, f64) {
    const HUGE: f64 = f64::MAX / 4.0;
    let finite = values.filter(|value| value.is_finite());
    let ends = finite.map(|value| (value.clamp(-HUGE, HUGE), value.clamp(-HUGE, HUGE)));
    let Some((low, high)) = ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) else {
        return (0.0, 1.0);
    };
    let size = low.abs().max(high.abs());
    let room = match high - low {
        _ if size < 1e-290 => 1.0,
        span if span <= size * 1e-14 => size / 10.0,
        span => span * margin,
    };
    (low - room, high + room)
}

/// The least of 1, 2 or 5 times a power of ten that is not below `rough`.
fn round_step(rough: f64) -> f64 {
    let power = 10_f64.powf(rough.log10().floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power);
    let step = steps.find(|&step| step >= rough * (1.0 - 1e-9));
    step.unwrap_or(10.0 * power)
}

/// The first `most + 1` multiples of `step` from `low` on.
fn multiples(step: f64, low: f64, most: usize) -> impl Iterator<Item = f64> {
    let first = (low / step - 1e-9).ceil();
    (0..=most).map(move |i| (first + i as f64) * step)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis, low: f64, high: f64) -> Vec<String> {
        let ticks = Scale::new(&axis, &[low, high], 0.0).ticks(5);
        ticks.into_iter().map(|(_, label)| label).collect()
    }

    #[test]
    fn ticks_are_round_numbers() {
        let x = || Axis::new("x");
        assert_eq!(
            labels(x(), -0.25, 0.21),
            ["-0.2", "-0.1", "0", "0.1", "0.2"]
        );
        assert_eq!(labels(x(), 1.0, 12_000.0), ["5,000", "10,000"]);
        assert_eq!(labels(x().whole(), 0.0, 1.0), ["0", "1"]);
        assert_eq!(labels(x().log(), 0.1, 100.0), ["0.1", "1", "10", "100"]);
        assert_eq!(labels(x().log(), 1e-12, 1.0), ["10⁻¹⁰", "10⁻⁵", "10⁰"]);
        assert_eq!(labels(x(), 0.0, 2.6e-9), ["0", "1e-9", "2e-9"]);
    }

    #[test]
    fn ticks_stay_distinct_far_from_zero() {
        let labels = labels(Axis::new("x"), 1e9 - 0.1, 1e9 + 2.6);
        assert_eq!(labels, ["1e9", "1.000000001e9", "1.000000002e9"]);
    }
}
