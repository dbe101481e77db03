//! Checks a deterministic function on many inputs.

use super::guard::guarded;
use super::{Check, Failure, Outcome, Value, show};

type Function<'a, I, T> = Box<dyn Fn(&I) -> T + 'a>;

/// What every NaN verdict ends with.
pub(super) const NAN_CAUSES: &str = "NaN means \"not a number\". It comes from 0/0, ∞ − ∞, or the \
                                     square root or logarithm of a negative number.";

/// Made by [`Check::exact`].
#[must_use = "nothing is checked until `run` is called"]
pub(crate) struct Exact<'a, I, T> {
    check: &'a mut Check,
    inputs: &'a [I],
    call: Function<'a, I, String>,
    answer: Function<'a, I, T>,
    right: Function<'a, I, T>,
    mistakes: Vec<(&'a str, &'a str, Function<'a, I, T>)>,
    tolerance: f64,
}

impl Check {
    /// Compares `answer` with `right` on each input. `call` writes out the call for an input.
    pub(crate) fn exact<'a, I, T: Value>(
        &'a mut self,
        inputs: &'a [I],
        call: impl Fn(&I) -> String + 'a,
        answer: impl Fn(&I) -> T + 'a,
        right: impl Fn(&I) -> T + 'a,
    ) -> Exact<'a, I, T> {
        let (call, answer, right) = (Box::new(call), Box::new(answer), Box::new(right));
        Exact {
            check: self,
            inputs,
            call,
            answer,
            right,
            mistakes: Vec::new(),
            tolerance: 1e-9,
        }
    }
}

impl<'a, I, T: Value> Exact<'a, I, T> {
    /// The relative tolerance, in place of 10⁻⁹. It must cover the rounding of any right method.
    pub(crate) fn tolerance(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    /// A known mistake, which is named only if it gives the student's result on every input.
    pub(crate) fn mistake(
        mut self,
        id: &'a str,
        explanation: &'a str,
        wrong: impl Fn(&I) -> T + 'a,
    ) -> Self {
        self.mistakes.push((id, explanation, Box::new(wrong)));
        self
    }

    pub(crate) fn run(self) -> Outcome {
        assert!(!self.inputs.is_empty(), "an exact check needs inputs");
        for input in self.inputs {
            let result = guarded(|| (self.answer)(input));
            let result = result.map_err(|fault| fault.in_call(&(self.call)(input)))?;
            let expected = (self.right)(input);
            assert!(
                !expected.has_nan(),
                "the right answer to {} is NaN",
                (self.call)(input)
            );
            if !result.agrees(&expected, self.tolerance) {
                return Err(self.diagnose(input, &result, &expected));
            }
        }
        let (count, first) = (self.inputs.len(), &self.inputs[0]);
        let (call, result) = ((self.call)(first), show(&(self.right)(first)));
        self.check.note(format!(
            "Right on all {count} inputs. For instance, {call} is {result}."
        ));
        Ok(())
    }

    fn diagnose(&self, input: &I, result: &T, expected: &T) -> Failure {
        let call = (self.call)(input);
        let evidence = format!(
            "  {call}\n  returned  {}\n  expected  {}",
            show(result),
            show(expected)
        );
        let results: Vec<_> = self
            .inputs
            .iter()
            .map(|i| guarded(|| (self.answer)(i)).ok())
            .collect();
        for (id, explanation, wrong) in &self.mistakes {
            let fits = |(input, result): (&I, &Option<T>)| match (result, guarded(|| wrong(input)))
            {
                (Some(result), Ok(wrong)) => result.agrees(&wrong, self.tolerance),
                (result, wrong) => result.is_none() && wrong.is_err(),
            };
            if self.inputs.iter().zip(&results).all(fits) {
                let fit = format!(
                    "That mistake gives your result on all {} inputs.",
                    results.len()
                );
                return Failure::new(id, format!("{explanation}\n\n{evidence}\n\n{fit}"));
            }
        }
        if result.has_nan() {
            return Failure::new(
                "nan",
                format!("Your result holds NaN.\n\n{evidence}\n\n{NAN_CAUSES}"),
            );
        }
        let is_wrong = |(input, result): &(&I, &Option<T>)| {
            !result
                .as_ref()
                .is_some_and(|result| result.agrees(&(self.right)(input), self.tolerance))
        };
        let wrong = self.inputs.iter().zip(&results).filter(is_wrong).count();
        let finding = format!(
            "Your result is wrong on {wrong} of {} inputs. The first is:",
            results.len()
        );
        Failure::new("unexplained", format!("{finding}\n\n{evidence}"))
    }
}
