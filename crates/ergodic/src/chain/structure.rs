//! In words: which states lead to which.

use chain_theory::finite::Class;
use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Table};

use super::analysis::Analysis;
use super::numbers::{ROWS, THE_REST};
use crate::error::Result;
use crate::output::Output;

pub(super) fn explain(chain: &Analysis, out: &mut Output) -> Result<()> {
    let n = chain.p.states();
    let plural = if n == 1 { "" } else { "s" };
    out.heading(format!("A chain with {} state{plural}", count(n as u64)))?;
    match &chain.classes[..] {
        [class] => out.paragraph(format!(
            "It is irreducible: every state can reach every other. {}",
            period(chain, class)
        )),
        classes => {
            out.paragraph(format!(
                "It is not irreducible: {}. A class is a set of states that can all reach one \
                 another, and there are {}.",
                unreachable(chain),
                count(classes.len() as u64)
            ))?;
            out.blank()?;
            out.table(&table(chain))
        }
    }
}

fn period(chain: &Analysis, class: &Class) -> String {
    let stays = class.states.iter().find(|&&i| chain.p[(i, i)] > 0.0);
    match (class.period, stays) {
        (Some(period @ 2..), _) => format!(
            "It has period {period}: it can return to a state only after a multiple of {period} steps."
        ),
        (_, Some(&state)) => format!(
            "It is aperiodic (period 1), since it can stay at state {} for a step.",
            chain.states.name(state)
        ),
        (_, None) => {
            "It is aperiodic (period 1): it never stays put, but the lengths of its round \
                      trips have no common factor."
                .to_owned()
        }
    }
}

/// A pair that shows the chain to be reducible: nothing leads out of a recurrent class.
fn unreachable(chain: &Analysis) -> String {
    let closed = chain
        .classes
        .iter()
        .position(|class| class.recurrent)
        .unwrap_or(0);
    let name = |class: usize| chain.states.name(chain.classes[class].states[0]);
    format!(
        "state {} never leads to state {}",
        name(closed),
        name(usize::from(closed == 0))
    )
}

fn table(chain: &Analysis) -> Table {
    let row = |class: &Class| {
        let kind = match (class.recurrent, class.states.len()) {
            (true, 1) => "recurrent (absorbing)",
            (true, _) => "recurrent",
            (false, _) => "transient",
        };
        let period = class
            .period
            .map_or("no return".to_owned(), |d| d.to_string());
        [chain.states.set(&class.states), kind.to_owned(), period]
    };
    let mut caption = "The chain never leaves a recurrent class.".to_owned();
    if chain.stationary.len() < chain.classes.len() {
        caption += " Sooner or later it leaves a transient class, and never comes back.";
    }
    caption += " It can return to a state only after a multiple of the period.";
    if chain.classes.len() > ROWS {
        caption += &format!(" These are the first {ROWS} classes; {THE_REST}");
    }
    Table::new("")
        .column("class", Align::Left)
        .column("kind", Align::Left)
        .column("period", Align::Right)
        .rows(chain.classes.iter().take(ROWS).map(row))
        .caption(caption)
}
