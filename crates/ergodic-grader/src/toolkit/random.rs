//! Checks a sampler by the law of what it returns, and fits known mistakes to a wrong one.

use stat_assert::FalseAlarm;

use super::compare::{distance_between, misfit, quantile_table, two_sample_tolerance};
use super::exact::NAN_CAUSES;
use super::guard::guarded;
use super::plot::histogram;
use super::sample::{Breach, Rule, Sample, Sampler, View};
use super::text::{sentence, thousands};
use super::{Check, Failure, Law, Outcome, Value};
use crate::Generator;

/// Made by [`Check::random`]. Each view costs one share of the budget in each case.
#[must_use = "nothing is checked until `run` is called"]
pub(crate) struct Random<'a, I, T> {
    check: &'a mut Check,
    cases: Vec<I>,
    call: Box<dyn Fn(&I) -> String + 'a>,
    answer: Sampler<'a, I, T>,
    right: Option<Sampler<'a, I, T>>,
    pub(super) views: Vec<View<'a, I, T>>,
    rules: Vec<Rule<'a, I, T>>,
    mistakes: Vec<(&'a str, &'a str, Sampler<'a, I, T>)>,
    replicates: usize,
    uniforms_only: bool,
}

/// The test that an answer failed.
enum Failed {
    Breach,
    View {
        index: usize,
        law: Law,
        alarm: FalseAlarm,
    },
}

impl Check {
    /// Calls `answer` 200,000 times in each case. `call` writes out the call for a case.
    ///
    /// After a pass, the first view of the last case is plotted.
    pub(crate) fn random<'a, I, T: Value>(
        &'a mut self,
        cases: impl IntoIterator<Item = I>,
        call: impl Fn(&I) -> String + 'a,
        answer: impl Fn(&I, &mut Generator) -> T + 'a,
    ) -> Random<'a, I, T> {
        Random {
            check: self,
            cases: cases.into_iter().collect(),
            call: Box::new(call),
            answer: Box::new(answer),
            right: None,
            views: Vec::new(),
            rules: Vec::new(),
            mistakes: Vec::new(),
            replicates: 200_000,
            uniforms_only: false,
        }
    }
}

impl<'a, I, T: Value> Random<'a, I, T> {
    /// A number computed from the result, and its exact law. `name` is a noun: "the draw".
    pub(crate) fn law(
        self,
        name: &'a str,
        statistic: impl Fn(&I, &T) -> f64 + 'a,
        law: impl Fn(&I) -> Law + 'a,
    ) -> Self {
        self.view(name, false, statistic, move |case| Some(law(case)))
    }

    /// An event and its exact probability. `clause` states it: "the graph is a tree".
    pub(crate) fn probability(
        self,
        clause: &'a str,
        happens: impl Fn(&I, &T) -> bool + 'a,
        p: impl Fn(&I) -> f64 + 'a,
    ) -> Self {
        let law = move |case: &I| Some(Law::masses("", &[1.0 - p(case), p(case)]));
        self.view(
            clause,
            true,
            move |case, result| f64::from(happens(case, result)),
            law,
        )
    }

    /// A number whose law has no formula. It must have the law that it has under [`Self::right`].
    pub(crate) fn compare(self, name: &'a str, statistic: impl Fn(&I, &T) -> f64 + 'a) -> Self {
        self.view(name, false, statistic, |_| None)
    }

    /// A right sampler, for [`Self::compare`].
    pub(crate) fn right(self, right: impl Fn(&I, &mut Generator) -> T + 'a) -> Self {
        Self {
            right: Some(Box::new(right)),
            ..self
        }
    }

    /// What must hold for every result. It costs no budget, so a right answer must never break
    /// it, not even by rounding. `demand` completes "The result must …".
    pub(crate) fn always(mut self, demand: &'a str, holds: impl Fn(&I, &T) -> bool + 'a) -> Self {
        self.rules.push(Rule {
            demand,
            holds: Box::new(holds),
        });
        self
    }

    /// A known mistake. It is named only if `wrong` fails the test that the student failed, and
    /// has the student's law in every view of every case. The first that fits is named.
    pub(crate) fn mistake(
        mut self,
        id: &'a str,
        explanation: &'a str,
        wrong: impl Fn(&I, &mut Generator) -> T + 'a,
    ) -> Self {
        self.mistakes.push((id, explanation, Box::new(wrong)));
        self
    }

    /// The number of calls in each case, for a slow sampler. Fewer let larger errors through.
    pub(crate) fn replicates(self, replicates: usize) -> Self {
        Self { replicates, ..self }
    }

    /// Fails an answer that takes a ready-made normal or gamma draw from the generator.
    pub(crate) fn uniforms_only(self) -> Self {
        Self {
            uniforms_only: true,
            ..self
        }
    }

    pub(super) fn view(
        mut self,
        name: &'a str,
        is_event: bool,
        statistic: impl Fn(&I, &T) -> f64 + 'a,
        law: impl Fn(&I) -> Option<Law> + 'a,
    ) -> Self {
        self.views.push(View {
            name,
            is_event,
            statistic: Box::new(statistic),
            law: Box::new(law),
        });
        self
    }

    pub(crate) fn run(mut self) -> Outcome {
        assert!(
            !self.cases.is_empty() && !self.views.is_empty(),
            "a check needs cases and views"
        );
        let mut samples = Vec::new();
        for case in 0..self.cases.len() {
            samples.push(self.student_sample(case)?);
            if let Some(failed) = self.test(case, &samples[case]) {
                return Err(self.diagnose(samples, &failed));
            }
        }
        let calls = thousands(self.replicates);
        self.check.note(format!(
            "Your results follow the right law in every case tried, over {calls} calls each."
        ));
        Ok(())
    }

    fn student_sample(&mut self, case: usize) -> Outcome<Sample> {
        let mut rng = self.check.rng();
        let sample = guarded(|| self.sample(&self.answer, case, &mut rng));
        let sample = sample.map_err(|fault| fault.in_call(&(self.call)(&self.cases[case])))?;
        if let Some(method) = rng.ready_made().filter(|_| self.uniforms_only) {
            let message = format!(
                "Your code calls rng.{method}, which does the work for you. In this exercise, \
                 build the draw from rng.uniform() alone."
            );
            return Err(Failure::new("ready_made", message));
        }
        Ok(sample)
    }

    fn sample(&self, sampler: &Sampler<I, T>, case: usize, rng: &mut Generator) -> Sample {
        Sample::draw(
            sampler,
            &self.cases[case],
            &self.views,
            &self.rules,
            self.replicates,
            rng,
        )
    }

    fn test(&mut self, case: usize, sample: &Sample) -> Option<Failed> {
        if sample.breach.is_some() {
            return Some(Failed::Breach);
        }
        let mut reference = None;
        let plotted = self.views.iter().position(|view| !view.is_event);
        for (index, view) in self.views.iter().enumerate() {
            let mut rng = self.check.rng();
            let law = (view.law)(&self.cases[case]).unwrap_or_else(|| {
                let right = self.right.as_ref().expect("`compare` needs `right`");
                let reference = reference.get_or_insert_with(|| self.sample(right, case, &mut rng));
                Law::simulated(reference.columns[index].clone())
            });
            let alarm = self.check.share();
            if misfit(&sample.columns[index], &law, alarm).is_some() {
                return Some(Failed::View { index, law, alarm });
            }
            if Some(index) == plotted && case + 1 == self.cases.len() {
                let plot = histogram(view.name, &sample.columns[index], &law);
                self.check.plot = format!("  {}\n{plot}", (self.call)(&self.cases[case]));
            }
        }
        None
    }

    /// Explains a failure in the last of the `samples`.
    fn diagnose(mut self, mut samples: Vec<Sample>, failed: &Failed) -> Failure {
        let case = samples.len() - 1;
        let (plain_id, finding, plot) = self.describe(case, &samples[case], failed);
        for (id, explanation, wrong) in std::mem::take(&mut self.mistakes) {
            if let Some(distance) = self.fit(&wrong, &mut samples, case, failed) {
                let fit = format!(
                    "Your results have the law of that mistake in every case tried: the two \
                     distribution functions are never more than {distance:.4} apart."
                );
                return Failure::new(id, format!("{explanation}\n\n{finding}\n\n{fit}"))
                    .with_plot(plot);
            }
        }
        Failure::new(plain_id, finding).with_plot(plot)
    }

    /// The largest distance between the student's law and the mistake's, if it is within chance.
    fn fit(
        &mut self,
        wrong: &Sampler<I, T>,
        samples: &mut Vec<Sample>,
        failed_case: usize,
        failed: &Failed,
    ) -> Option<f64> {
        let allowed = two_sample_tolerance(self.replicates, FalseAlarm::ONE_IN_A_BILLION);
        let mut largest: f64 = 0.0;
        // Most mistakes are ruled out by the case that failed, so it goes first.
        let others = (0..self.cases.len()).filter(|&case| case != failed_case);
        for case in std::iter::once(failed_case).chain(others) {
            if case == samples.len() {
                samples.push(self.student_sample(case).ok()?);
            }
            let mut rng = self.check.rng();
            let (yours, theirs) = (
                &samples[case],
                guarded(|| self.sample(wrong, case, &mut rng)).ok()?,
            );
            let rule = |sample: &Sample| sample.breach.as_ref().map(|breach| breach.rule);
            let fails_alike = || match failed {
                Failed::Breach => rule(yours) == rule(&theirs),
                Failed::View { index, law, alarm } => {
                    misfit(&theirs.columns[*index], law, *alarm).is_some()
                }
            };
            for (a, b) in yours.columns.iter().zip(&theirs.columns) {
                largest = largest.max(distance_between(a, b).0);
            }
            if largest > allowed || (case == failed_case && !fails_alike()) {
                return None;
            }
        }
        Some(largest)
    }

    /// Observed against expected: the diagnosis if no mistake fits, the words, and a plot.
    fn describe(
        &self,
        case: usize,
        sample: &Sample,
        failed: &Failed,
    ) -> (&'static str, String, String) {
        let call = (self.call)(&self.cases[case]);
        let called = format!(
            "The grader called {call} {} times.",
            thousands(self.replicates)
        );
        let Failed::View { index, law, alarm } = failed else {
            let Breach {
                rule,
                count,
                example,
            } = sample.breach.as_ref().expect("a breach");
            let count = thousands(*count);
            return match rule {
                None => (
                    "nan",
                    format!("{called} The result held NaN in {count} of them. {NAN_CAUSES}"),
                    String::new(),
                ),
                Some(rule) => {
                    let demand = self.rules[*rule].demand;
                    let finding = format!(
                        "The result must {demand}, but {count} of them broke that rule. One was {example}."
                    );
                    ("unexplained", format!("{called} {finding}"), String::new())
                }
            };
        };
        let (view, column) = (&self.views[*index], &sample.columns[*index]);
        let mut misfit = misfit(column, law, *alarm).expect("a misfit");
        let name = sentence(view.name);
        if view.is_event {
            misfit.observed = column.iter().sum::<f64>() / column.len() as f64;
            misfit.expected = (1.0 - law.cdf(0.0)).max(0.0);
            return (
                "unexplained",
                format!("{called} {name} {}", misfit.shares()),
                String::new(),
            );
        }
        let table = quantile_table(column, law);
        let finding = format!(
            "{called} {name} does not follow {}. It {} {}\n\n{table}",
            law.name,
            misfit.event,
            misfit.shares()
        );
        ("unexplained", finding, histogram(view.name, column, law))
    }
}
