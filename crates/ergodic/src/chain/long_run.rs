//! In words: where the chain settles, whether it is reversible, and how fast it mixes.

use chain_theory::finite::{Balance, Error, Mixing};
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Table};

use super::analysis::Analysis;
use super::numbers::{ROWS, THE_REST, fractions, heaviest, number, steps, uncertain};
use crate::error::Result;
use crate::output::Output;

pub(super) fn explain(chain: &Analysis, out: &mut Output) -> Result<()> {
    out.blank()?;
    stationary(chain, out)?;
    if let Some(balance) = &chain.balance {
        out.blank()?;
        reversibility(chain, balance, out)?;
    }
    out.blank()?;
    mixing(chain, out)
}

fn stationary(chain: &Analysis, out: &mut Output) -> Result<()> {
    let several = chain.pi().is_none();
    if several {
        out.heading(format!(
            "{} stationary laws",
            count(chain.stationary.len() as u64)
        ))?;
        out.paragraph(
            "Each recurrent class has its own solution of πP = π, which is 0 outside that class. \
             Every mixture of them is stationary too.",
        )?;
    } else {
        out.heading("Stationary law")?;
        out.paragraph(
            "One law solves πP = π. It gives the share of its time that the chain spends in each \
             state in the long run, wherever it starts.",
        )?;
    }
    out.blank()?;
    out.table(&stationary_table(chain, several))
}

fn stationary_table(chain: &Analysis, several: bool) -> Table {
    let (class_of, pi): (Vec<usize>, Vec<f64>) = chain.by_state().into_iter().unzip();
    let class = |state: usize| &chain.classes[class_of[state]];
    let mut shown = heaviest(&pi, ROWS);
    let mut table = Table::new("");
    if several {
        shown.retain(|&state| class(state).recurrent);
        shown.sort_by_key(|&state| class_of[state]);
        table = table.column("class", Align::Left);
    }
    table = table
        .column("state", Align::Left)
        .column("π", Align::Decimal);
    let fractions = fractions(shown.iter().map(|&state| pi[state]));
    if fractions.is_some() {
        table = table.column("as a fraction", Align::Right);
    }
    for (k, &state) in shown.iter().enumerate() {
        let class = class(state);
        let is_first = k == 0 || class_of[shown[k - 1]] != class_of[state];
        let label = if is_first {
            chain.states.set(&class.states)
        } else {
            String::new()
        };
        let share = if class.recurrent && class.states.len() > 1 {
            uncertain
        } else {
            number
        };
        let cells = several
            .then_some(label)
            .into_iter()
            .chain([chain.states.name(state), share(pi[state])]);
        table = table.row(cells.chain(fractions.as_ref().map(|all| all[k].clone())));
    }
    if shown.len() == ROWS && pi.len() > ROWS {
        table = table.caption(format!("These are the {ROWS} likeliest states; {THE_REST}"));
    }
    table
}

fn reversibility(chain: &Analysis, balance: &Balance, out: &mut Output) -> Result<()> {
    if balance.holds() {
        out.heading("Reversible")?;
        return out.paragraph(
            "Detailed balance holds: π(i) P(i, j) = π(j) P(j, i) for every pair of states. A film \
             of the stationary chain would look the same run backwards.",
        );
    }
    let (from, to) = (balance.from, balance.to);
    out.heading("Not reversible")?;
    out.paragraph(format!(
        "Detailed balance needs the flow each way between two states to be equal. It fails \
         most between states {}:",
        chain.states.list(&[from, to], "and")
    ))?;
    out.blank()?;
    // As many digits as it takes to tell the two flows apart.
    let digits = if balance.imbalance < 1e-5 * chain.flow(from, to) {
        11
    } else {
        6
    };
    for (i, j) in [(from, to), (to, from)] {
        let (a, b) = (chain.states.name(i), chain.states.name(j));
        let [pi, p, flow] = [chain.stationary[0][i], chain.p[(i, j)], chain.flow(i, j)]
            .map(|x| significant(x, digits));
        out.item("  ", format!("π({a}) P({a}, {b}) = {pi} × {p} = {flow}"))?;
    }
    out.blank()?;
    out.paragraph("The surplus comes back by way of other states, so π is stationary all the same.")
}

fn mixing(chain: &Analysis, out: &mut Output) -> Result<()> {
    let never = "Its absolute spectral gap is 0, and it has no mixing time.";
    match &chain.mixing {
        Err(Error::Periodic { period }) => {
            out.heading("It never mixes")?;
            out.paragraph(format!("{} {never}", periodic(chain, *period)))?;
            out.blank()?;
            out.paragraph(
                "Averages along a path still converge. The lazy chain (I + P)/2, which stays put \
                 half the time, has the same π and does mix.",
            )
        }
        Err(Error::SeveralRecurrentClasses { .. }) => {
            let mut classes = chain
                .recurrent()
                .map(|class| chain.states.set(&class.states));
            let (one, other) = (
                classes.next().unwrap_or_default(),
                classes.next().unwrap_or_default(),
            );
            out.heading("It never mixes")?;
            out.paragraph(format!(
                "Once in {one} it stays there for ever, and the same is true of {other}. It never \
                 forgets its start, so π(t) has no single limit. {never}"
            ))
        }
        mixing => {
            out.heading("Mixing")?;
            out.paragraph("π(t), the law after t steps, tends to π from every start.")?;
            out.item("- ", gap(chain))?;
            match mixing {
                Ok(mixing) => out.item("- ", mixing_time(chain, mixing)),
                Err(why) => out.item("- ", format!("There is a mixing time, but {why}.")),
            }
        }
    }
}

fn periodic(chain: &Analysis, period: usize) -> String {
    let state = chain.recurrent().next().map_or(0, |class| class.states[0]);
    format!(
        "Started at state {}, it can be there only at times 0, {period}, {}, …, because it is \
         periodic. So π(t) goes round in a cycle, and never settles on π.",
        chain.states.name(state),
        2 * period
    )
}

fn gap(chain: &Analysis) -> String {
    let gap = match &chain.gap {
        Ok(gap) => *gap,
        Err(why) => return format!("The absolute spectral gap is positive, but {why}."),
    };
    let meaning = if gap > 1.0 - 1e-12 {
        "Every eigenvalue but one is 0, so π(t) reaches π after finitely many steps.".to_owned()
    } else if gap < 0.01 {
        let halving = significant(-std::f64::consts::LN_2 / (-gap).ln_1p(), 3);
        format!("In the long run the distance to π halves every {halving} steps or so.")
    } else {
        let factor = number(1.0 - gap);
        format!("In the long run each step multiplies the distance to π by about {factor}.")
    };
    format!(
        "The absolute spectral gap is {}: that is 1 − |λ|, for the eigenvalue λ of second largest \
         modulus. {meaning}",
        number(gap)
    )
}

fn mixing_time(chain: &Analysis, mixing: &Mixing) -> String {
    let time = match mixing.uncertainty {
        0 => steps(mixing.time),
        doubt => format!(
            "{}, give or take {} for rounding",
            steps(mixing.time),
            count(doubt)
        ),
    };
    let slowest = match mixing.time {
        0 => String::new(),
        _ => format!(
            " It takes that long from state {}.",
            chain.states.name(mixing.slowest_start)
        ),
    };
    format!(
        "The mixing time is {time}: from then on π(t) is within ε = {} of π in total variation, \
         whatever the start.{slowest}",
        number(chain.question.epsilon)
    )
}
