//! Checks a Markov kernel one step at a time, from fixed starts and from the target.
//!
//! Both are needed. From the target alone, a chain that never moves would pass.

use std::rc::Rc;

use super::random::Random;
use super::{Check, Law, Outcome, Value, show};
use crate::Generator;

/// A fixed start, or `None` for a fresh draw from the target at each call.
type Start<S> = Option<S>;
type Draw<'a, S> = Rc<dyn Fn(&mut Generator) -> S + 'a>;

/// One step. Messages show only where it led, which is what the student's function returned.
struct Step<S> {
    from: S,
    to: S,
}

impl<S: Value> std::fmt::Debug for Step<S> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.to.fmt(f)
    }
}

impl<S: Value> Value for Step<S> {
    fn agrees(&self, other: &Self, tolerance: f64) -> bool {
        self.to.agrees(&other.to, tolerance)
    }

    fn has_nan(&self) -> bool {
        self.to.has_nan()
    }
}

/// Made by [`Check::kernel`].
#[must_use = "nothing is checked until `run` is called"]
pub(crate) struct Kernel<'a, S> {
    random: Random<'a, Start<S>, Step<S>>,
    target: Draw<'a, S>,
}

impl Check {
    /// Compares one step of `answer` with one step of `right`, from each of the `starts` and then
    /// from draws of the `target`. `call` writes out the call, given the state as text.
    ///
    /// How often the chain stays put is always compared, and `never_moves` always diagnosed.
    pub(crate) fn kernel<'a, S: Value + Clone + 'a>(
        &'a mut self,
        starts: impl IntoIterator<Item = S>,
        target: impl Fn(&mut Generator) -> S + 'a,
        call: impl Fn(&str) -> String + 'a,
        answer: impl Fn(&S, &mut Generator) -> S + 'a,
        right: impl Fn(&S, &mut Generator) -> S + 'a,
    ) -> Kernel<'a, S> {
        let cases: Vec<_> = starts.into_iter().map(Some).chain([None]).collect();
        assert!(cases.len() > 1, "a kernel check needs a fixed start");
        let call = move |start: &Start<S>| match start {
            Some(state) => call(&show(state)),
            None => call("‹a draw from the target›"),
        };
        let target: Draw<S> = Rc::new(target);
        let stays = |_: &Start<S>, step: &Step<S>| f64::from(step.to.agrees(&step.from, 1e-12));
        let random = self
            .random(cases, call, stepper(&target, answer))
            .right(stepper(&target, right))
            .view("the chain stays put", true, stays, |_| None);
        Kernel { random, target }
    }
}

impl<'a, S: Value + Clone + 'a> Kernel<'a, S> {
    /// A number computed from the next state, and its exact law under the target.
    ///
    /// From a fixed start it must have the law that it has under the right kernel.
    pub(crate) fn law(
        self,
        name: &'a str,
        statistic: impl Fn(&S) -> f64 + 'a,
        under_target: Law,
    ) -> Self {
        let law = move |start: &Start<S>| start.is_none().then(|| under_target.clone());
        let random = self
            .random
            .view(name, false, move |_, step| statistic(&step.to), law);
        Self { random, ..self }
    }

    /// As [`Self::law`], where the law after a step from a fixed start is known too. On a finite
    /// space this finds much smaller errors.
    pub(crate) fn transition_law(
        self,
        name: &'a str,
        statistic: impl Fn(&S) -> f64 + 'a,
        from_start: impl Fn(&S) -> Law + 'a,
        under_target: Law,
    ) -> Self {
        let law = move |start: &Start<S>| {
            start
                .as_ref()
                .map_or_else(|| under_target.clone(), &from_start)
        };
        Self {
            random: self
                .random
                .law(name, move |_, step| statistic(&step.to), law),
            ..self
        }
    }

    /// A number computed from the state before the step and the state after it. It must have the
    /// law that it has under the right kernel.
    pub(crate) fn compare(self, name: &'a str, statistic: impl Fn(&S, &S) -> f64 + 'a) -> Self {
        Self {
            random: self
                .random
                .compare(name, move |_, step| statistic(&step.from, &step.to)),
            ..self
        }
    }

    /// What must hold for every next state. See [`Random::always`].
    pub(crate) fn always(self, demand: &'a str, holds: impl Fn(&S) -> bool + 'a) -> Self {
        Self {
            random: self.random.always(demand, move |_, step| holds(&step.to)),
            ..self
        }
    }

    /// A known wrong kernel. See [`Random::mistake`].
    pub(crate) fn mistake(
        self,
        id: &'a str,
        explanation: &'a str,
        wrong: impl Fn(&S, &mut Generator) -> S + 'a,
    ) -> Self {
        Self {
            random: self
                .random
                .mistake(id, explanation, stepper(&self.target, wrong)),
            ..self
        }
    }

    /// A table of known mistakes: each row's variant of `wrong`, its id and its explanation.
    pub(crate) fn mistakes<V: Copy + 'a>(
        self,
        table: &[(V, &'a str, &'a str)],
        wrong: impl Fn(V, &S, &mut Generator) -> S + Copy + 'a,
    ) -> Self {
        table
            .iter()
            .fold(self, |kernel, &(variant, id, explanation)| {
                kernel.mistake(id, explanation, move |state, rng| {
                    wrong(variant, state, rng)
                })
            })
    }

    /// See [`Random::replicates`].
    pub(crate) fn replicates(self, replicates: usize) -> Self {
        Self {
            random: self.random.replicates(replicates),
            ..self
        }
    }

    pub(crate) fn run(self) -> Outcome {
        assert!(
            self.random.views.len() > 1,
            "a kernel check needs a view of the next state"
        );
        // It goes last, so that a check can give a more telling cause for the same law.
        let explanation = "Your chain never moves: every step returns the state it was given. \
                           That keeps the target, but never explores it.";
        let kernel = self.mistake("never_moves", explanation, |state, _| state.clone());
        kernel.random.run()
    }
}

fn stepper<'a, S: Clone + 'a, K: Fn(&S, &mut Generator) -> S + 'a>(
    target: &Draw<'a, S>,
    kernel: K,
) -> impl Fn(&Start<S>, &mut Generator) -> Step<S> + use<'a, S, K> {
    let target = Rc::clone(target);
    move |start, rng| {
        let from = start.clone().unwrap_or_else(|| target(rng));
        Step {
            to: kernel(&from, rng),
            from,
        }
    }
}
