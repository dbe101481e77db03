//! The verdicts of a run, counted and put in words.

use ergodic_gallery::{Summary, Verdict};
use mc_basics::Estimate;

use crate::error::Status;
use crate::output::{BAD, CAUTION, GOOD, paint};

#[derive(Debug, Default)]
pub(super) struct Tally {
    agree: usize,
    /// Of those that agree, how many have a low effective size.
    flagged: usize,
    too_short: usize,
    /// Each as `example/quantity`.
    differ: Vec<String>,
}

impl Tally {
    pub(super) fn of(summaries: &[&Summary]) -> Self {
        let mut tally = Self::default();
        for summary in summaries {
            for quantity in &summary.quantities {
                match quantity.verdict() {
                    None => {}
                    Some(Verdict::Agrees) => {
                        tally.agree += 1;
                        tally.flagged += usize::from(quantity.has_low_effective_size());
                    }
                    Some(Verdict::TooShort) => tally.too_short += 1,
                    Some(_) => tally
                        .differ
                        .push(format!("{}/{}", summary.example.name, quantity.name)),
                }
            }
        }
        tally
    }

    pub(super) fn status(&self) -> Status {
        Status::passed_if(self.differ.is_empty())
    }

    /// The outcome in one sentence.
    pub(super) fn headline(&self) -> String {
        let (agree, short) = (self.agree, self.too_short);
        let all = agree + short + self.differ.len();
        if !self.differ.is_empty() {
            let names = self.differ.join(", ");
            paint(
                BAD,
                format_args!("Further from the exact value than chance explains: {names}."),
            )
        } else if short > 0 {
            let rest = format!("For the other {short} the run is too short to judge.");
            let agreed = format!("Estimates that agree with their exact values: {agree} of {all}.");
            format!("{agreed} {}", paint(CAUTION, rest))
        } else {
            paint(
                GOOD,
                format_args!("All {all} estimates agree with their exact values."),
            )
        }
    }

    /// What the marks that appear in the verdict column mean.
    pub(super) fn footnotes(&self) -> Vec<(String, String)> {
        let mut notes = Vec::new();
        if self.flagged > 0 {
            let text = format!(
                "low effective size: the run is worth fewer than {} independent draws, so its \
                 error is only a rough guide. Try --draws 200000.",
                Estimate::LOW_EFFECTIVE_SIZE
            );
            notes.push((paint(CAUTION, "agrees*   "), text));
        }
        if self.too_short > 0 {
            let text = "low effective size: the run knows too little about its own error to show \
                        agreement or a fault. Try more --draws.";
            notes.push((paint(CAUTION, "too short "), text.to_owned()));
        }
        if !self.differ.is_empty() {
            let text = "a right sampler misses by this much very seldom, unless the run is very \
                        short. If another --seed and more --draws do the same, the code is at fault.";
            notes.push((paint(BAD, "DIFFERS   "), text.to_owned()));
        }
        notes
    }
}

#[cfg(test)]
mod tests {
    use ergodic_gallery::{Example, Settings};

    use super::*;

    #[test]
    fn an_estimate_far_from_its_exact_value_is_named_and_fails_the_command() {
        let example = Example::named("conditional").unwrap();
        let mut summary = example.run(Settings::default()).unwrap().summary().clone();
        assert_eq!(Tally::of(&[&summary]).status(), Status::Success);

        // The mean of X without the condition.
        summary.quantities[0].exact = Some(5.0);
        let tally = Tally::of(&[&summary]);
        assert_eq!(tally.status(), Status::CheckFailed);
        assert!(tally.headline().contains("conditional/mean_given_y0"));
        let json = super::super::json::results(1, &[&summary]);
        let json = serde_json::to_value(json).unwrap();
        assert_eq!(json["examples"][0]["quantities"][0]["agrees"], false);
        assert_eq!(json["examples"][0]["quantities"][0]["verdict"], "differs");
    }
}
