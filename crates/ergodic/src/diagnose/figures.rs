//! Four figures for each variable: trace, running mean, autocorrelation and ranks.

use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel, Shape};
use mcmc_diagnostics::{autocorrelation, rank_histograms};

use super::files::Draws;
use super::finding::Finding;
use crate::error::Result;
use crate::names::{FileNames, plain};
use crate::out_dir::OutDir;
use crate::output;

const MOST_VARIABLES: usize = 100;
/// There are six colours that every reader can tell apart.
const MOST_CHAINS: usize = 6;
const RANK_BINS: usize = 20;

/// Writes the figures, and returns how many there are.
pub(super) fn write(folder: &OutDir, draws: &Draws, findings: &[Finding]) -> Result<usize> {
    let mut chosen: Vec<&Finding> = findings.iter().collect();
    if chosen.len() > MOST_VARIABLES {
        chosen.sort_by_key(|finding| &finding.state);
        chosen.truncate(MOST_VARIABLES);
        output::warn(format_args!(
            "only the {MOST_VARIABLES} variables with the worst verdicts are drawn; choose others with --variable"
        ));
    }
    if draws.labels.len() > MOST_CHAINS {
        output::warn(format_args!(
            "the figures show only the first {MOST_CHAINS} chains"
        ));
    }
    let (mut file_names, mut count) = (FileNames::default(), 0);
    for finding in chosen {
        let stem = file_names.stem(&finding.variable.name);
        let plots = Plots {
            name: plain(&finding.variable.name),
            chains: finding.variable.chains(draws.burn_in),
            draws,
            finding,
        };
        for (kind, figure) in [
            ("trace", Some(plots.trace())),
            ("running-mean", plots.running_mean()),
            ("autocorrelation", plots.autocorrelation()),
            ("ranks", plots.ranks()),
        ] {
            if let Some(figure) = figure {
                folder.write(&format!("{stem}-{kind}.svg"), &figure.to_svg())?;
                count += 1;
            }
        }
    }
    Ok(count)
}

struct Plots<'a> {
    name: String,
    chains: Vec<&'a [f64]>,
    draws: &'a Draws,
    finding: &'a Finding<'a>,
}

impl Plots<'_> {
    fn label(&self, chain: usize) -> String {
        format!("chain {}", plain(&self.draws.labels[chain]))
    }

    /// A mark for each chain that has one, in that chain's colour.
    fn each_chain(&self, mark: impl Fn(&[f64]) -> Option<Mark>) -> Vec<Mark> {
        let chains = self.chains.iter().enumerate().take(MOST_CHAINS);
        let marks = chains.filter_map(|(c, chain)| {
            Some(mark(chain)?.colour(Colour::nth(c)).label(self.label(c)))
        });
        marks.collect()
    }

    fn trace(&self) -> Figure {
        let marks = self.each_chain(|chain| Some(Mark::trace(self.draws.burn_in + 1, chain)));
        Figure::new(format!("Trace of {}", self.name))
            .caption("Chains that mix well overlap in one level band, with no drift and no long flat stretches.")
            .alt(format!("Each chain's draws of {} in the order they were made.", self.name))
            .panel(Panel::new(Axis::new("draw").whole(), self.name.as_str()).marks(marks))
    }

    fn running_mean(&self) -> Option<Figure> {
        let overall = self.finding.summary.as_ref()?.mean;
        let marks = self.each_chain(|chain| {
            let (stride, mut mean) = (chain.len().div_ceil(1000), 0.0);
            let points = (1..).zip(chain).filter_map(|(n, x): (usize, _)| {
                mean += (x - mean) / n as f64;
                (n % stride == 0).then_some(((self.draws.burn_in + n) as f64, mean))
            });
            Some(Mark::line(points))
        });
        let panel = Panel::new(Axis::new("draw").whole(), "mean so far")
            .marks(marks)
            .mark(Mark::horizontal(overall).label("all draws"));
        let figure = Figure::new(format!("Running mean of {}", self.name))
            .caption(
                "By the ergodic theorem, every chain's average should settle on the same value.",
            )
            .alt(format!(
                "Each chain's average of {} as the draws accumulate.",
                self.name
            ));
        Some(figure.panel(panel))
    }

    fn autocorrelation(&self) -> Option<Figure> {
        // Far enough to see the correlation die away: three autocorrelation times.
        let length = self.chains[0].len();
        let size = self.finding.summary.as_ref()?.ess_mean.as_ref().ok()?.value;
        let tau = (self.chains.len() * length) as f64 / size;
        let max_lag = ((3.0 * tau) as usize).max(30).min(length / 2);
        let marks = self.each_chain(|chain| {
            let rho = autocorrelation(chain, max_lag).ok()?;
            let points = rho.into_iter().enumerate().step_by(max_lag.div_ceil(1000));
            Some(Mark::line(points.map(|(lag, rho)| (lag as f64, rho))))
        });
        let panel =
            Panel::new(Axis::new("lag").whole(), "autocorrelation").mark(Mark::horizontal(0.0));
        let figure = Figure::new(format!("Autocorrelation of {}", self.name))
            .caption("The sooner it falls to 0, the sooner a chain forgets where it was.")
            .alt(format!(
                "The correlation between draws of {}, against how far apart they are.",
                self.name
            ));
        Some(figure.panel(panel.marks(marks)))
    }

    /// A single chain's ranks are flat whatever it does, so its two halves are compared instead.
    fn ranks(&self) -> Option<Figure> {
        let (parts, titles): (Vec<&[f64]>, Vec<String>) = match self.chains[..] {
            [only] => {
                let half = only.len() / 2;
                let halves = vec![&only[..half], &only[only.len() - half..]];
                (halves, vec!["first half".into(), "second half".into()])
            }
            _ => (
                self.chains.clone(),
                (0..self.chains.len()).map(|c| self.label(c)).collect(),
            ),
        };
        self.finding.summary.as_ref()?.rhat.as_ref().ok()?;
        let mut histograms = rank_histograms(&parts, RANK_BINS).ok()?;
        histograms.truncate(MOST_CHAINS);
        let tallest = histograms.iter().flatten().copied().fold(0.0, f64::max);
        let width = 100.0 / RANK_BINS as f64;
        let panel = |(c, (counts, title)): (usize, (Vec<f64>, String))| {
            let bars = (0..)
                .zip(counts)
                .map(|(bin, count)| ((f64::from(bin) + 0.5) * width, count));
            Panel::new(
                "rank among all the draws (%)",
                Axis::new("draws").range(0.0, 1.05 * tallest),
            )
            .title(title)
            .shape(Shape::Strip)
            .mark(Mark::bars(bars, width).colour(Colour::nth(c)))
            .mark(Mark::horizontal(parts[0].len() as f64 / RANK_BINS as f64))
        };
        let figure = Figure::new(format!("Ranks of {}", self.name))
            .caption("Where all sample the same law, each histogram is flat. A slope shows a different centre, and a bowl or a hump a different spread.")
            .alt(format!("Histograms of where each chain's draws of {} rank among all the draws.", self.name));
        Some(figure.panels(histograms.into_iter().zip(titles).enumerate().map(panel)))
    }
}
