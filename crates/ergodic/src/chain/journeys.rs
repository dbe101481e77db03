//! In words: where the chain is after `--steps`, and when it reaches `--hit`.

use chain_theory::finite::{Hitting, total_variation};
use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Table};

use super::analysis::Analysis;
use super::numbers::{ROWS, THE_REST, fractions, heaviest, number, steps, uncertain};
use crate::error::{Error, Result};
use crate::output::Output;

pub(super) fn explain(chain: &Analysis, out: &mut Output) -> Result<()> {
    if let (Some(start), Some(law)) = (chain.question.start, &chain.law) {
        out.blank()?;
        after_steps(chain, start, law, out)?;
    }
    if let Some(hitting) = &chain.hitting {
        out.blank()?;
        reaching(chain, hitting, out)?;
    }
    Ok(())
}

fn after_steps(chain: &Analysis, start: usize, law: &[f64], out: &mut Output) -> Result<()> {
    let (t, name) = (chain.question.steps, chain.states.name(start));
    out.heading(format!("After {} from state {name}", steps(t)))?;
    let mut text = format!("π(t) = π(0) Pᵗ, which from this start is row {name} of Pᵗ.");
    let mut table = Table::new("")
        .column("state", Align::Left)
        .column(format!("π({})", count(t)), Align::Decimal);
    if let Some(pi) = chain.pi() {
        let distance = total_variation(law, pi).map_err(Error::input)?;
        let distance = if distance < 1e-12 {
            "below 1e-12".to_owned()
        } else {
            ergodic_gallery::format::significant(distance, 3)
        };
        text += &format!(" Its total variation distance from π is {distance}.");
        table = table.column("π", Align::Decimal);
    }
    for state in heaviest(law, ROWS) {
        let cells = [chain.states.name(state), number(law[state])];
        table = table.row(
            cells
                .into_iter()
                .chain(chain.pi().map(|pi| number(pi[state]))),
        );
    }
    if law.len() > ROWS {
        table = table.caption(format!("These are the {ROWS} likeliest states; {THE_REST}"));
    }
    out.paragraph(text)?;
    out.blank()?;
    out.table(&table)
}

fn reaching(chain: &Analysis, hitting: &Hitting, out: &mut Output) -> Result<()> {
    let (n, target) = (chain.p.states(), &chain.question.target);
    out.heading(format!(
        "Reaching state {}",
        chain.states.list(target, "or")
    ))?;
    let doubtful: Vec<usize> = (0..n).filter(|&i| hitting.mean_time[i].is_none()).collect();
    if doubtful.is_empty() {
        out.paragraph("The chain is certain to get there, from every state.")?;
    } else {
        out.paragraph(format!(
            "From state {} the chain may never get there, so the mean time is infinite.",
            chain.states.list(&doubtful, "or")
        ))?;
    }

    let shown = 0..n.min(ROWS);
    let times = || hitting.mean_time[shown.clone()].iter();
    let exact_chances = fractions(hitting.probability[shown.clone()].iter().copied());
    let exact_times = fractions(times().map(|time| time.unwrap_or(0.0)));
    let beside = |text: String, exact: &Option<Vec<String>>, state: usize| match exact {
        Some(all) if all[state].contains('/') => format!("{text} ({})", all[state]),
        _ => text,
    };
    let rows = times().enumerate().map(|(state, time)| {
        let chance = hitting.probability[state];
        let (chance, time) = match time {
            Some(time) if time.is_infinite() => (number(chance), "> 1e308".to_owned()),
            Some(time) => (number(chance), beside(number(*time), &exact_times, state)),
            None if chance == 0.0 => (number(chance), "∞".to_owned()),
            None => (
                beside(uncertain(chance), &exact_chances, state),
                "∞".to_owned(),
            ),
        };
        [chain.states.name(state), chance, time]
    });
    let mut table = Table::new("")
        .column("from", Align::Left)
        .column("probability", Align::Decimal)
        .column("mean steps", Align::Decimal)
        .rows(rows);
    if n > ROWS {
        table = table.caption(format!("These are the first {ROWS} states; {THE_REST}"));
    }
    out.blank()?;
    out.table(&table)
}
