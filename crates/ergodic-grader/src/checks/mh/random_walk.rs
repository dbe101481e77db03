use super::step::{CALLS, RATIO_OF_LOGS, Rule, WRONG_RULES, walk};
use super::targets::{GAMMA, NORMAL};
use crate::Generator;
use crate::toolkit::{Check, Outcome};

type Answer = fn(f64, fn(f64) -> f64, f64, &mut Generator) -> f64;

pub fn random_walk(check: &mut Check, answer: Answer) -> Outcome {
    for (target, variance, starts) in [(NORMAL, 10.0_f64, &[0.5, -2.0][..]), (GAMMA, 0.5, &[0.5])] {
        let (log_f, sd) = (target.log_f, variance.sqrt());
        check
            .kernel(
                starts.iter().copied(),
                target.draw,
                |x| format!("random_walk({x}, {}, {variance:?}, rng)", target.name),
                |&x, rng| answer(x, log_f, variance, rng),
                |&x, rng| walk(x, log_f, sd, Rule::Right, rng),
            )
            .law("the next state", |&x| x, (target.law)())
            .mistakes(&WRONG_RULES, |rule, &x, rng| walk(x, log_f, sd, rule, rng))
            .mistake("variance_for_sd", "Your proposal's standard deviation is the number that is given as its variance. The chain keeps its target, but its steps have the wrong size.", |&x, rng| walk(x, log_f, variance, Rule::Right, rng))
            .mistake("ratio_of_logs", RATIO_OF_LOGS, |&x, rng| {
                let y = x + sd * rng.standard_normal();
                if rng.uniform() < log_f(y) / log_f(x) { y } else { x }
            })
            .mistake("not_centred", "Your proposals are centred on 0, wherever the chain is. A random walk proposes around x.", |&x, rng| {
                Rule::Right.step(x, rng, |rng| {
                    let y = sd * rng.standard_normal();
                    Some((y, log_f(y) - log_f(x)))
                })
            })
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}
