//! `reproduce --out`: the figures as SVG, and the draws as CSV.

use std::io::{self, Write};

use ergodic_gallery::{Details, Draws, Report};

use crate::error::Result;
use crate::out_dir::OutDir;

/// Writes one example's files, and says how many. `watcher` is told what share is done.
pub(super) fn write(
    report: &Report,
    details: &Details,
    folder: &OutDir,
    watcher: &dyn Fn(f64),
) -> Result<usize> {
    let summary = report.summary();
    let (example, mut files) = (summary.example.name, 0);
    for (name, figure) in details.figures() {
        folder.write(&format!("{example}-{name}.svg"), &figure.to_svg())?;
        files += 1;
    }
    if let Some((draws, count)) = report.draws().zip(summary.draws) {
        let rows_done = |rows: usize| watcher(rows as f64 / count as f64);
        folder.write_with(&format!("{example}.csv"), |file| {
            csv(&draws, file, rows_done)
        })?;
        files += 1;
    }
    watcher(1.0);
    Ok(files)
}

/// One chain, laid out as R's posterior expects. Each number reads back as the same `f64`.
fn csv(draws: &Draws, file: &mut impl Write, rows_done: impl Fn(usize)) -> io::Result<()> {
    // The names are the gallery's own, and need no quoting.
    writeln!(
        file,
        ".chain,.iteration,.draw,{}",
        draws.variables().join(",")
    )?;
    for (i, row) in (1_usize..).zip(draws.rows()) {
        write!(file, "1,{i},{i}")?;
        for value in row {
            write!(file, ",{value}")?;
        }
        writeln!(file)?;
        if i % 4096 == 0 {
            rows_done(i);
        }
    }
    Ok(())
}
