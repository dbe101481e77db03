//! Tables and figures stay small, legible and inert, whatever is put in them.

use ergodic_gallery::{Align, Axis, Figure, Grid, Mark, Panel, StateDiagram, Table, Terminal};

fn widest(text: &str) -> usize {
    text.lines().map(|l| l.chars().count()).max().unwrap_or(0)
}

fn every_mark(values: &[f64]) -> Vec<Mark> {
    let points = || values.iter().copied().zip(values.iter().copied());
    let spans = || points().map(|(x, y)| (x, -y, y));
    let first = values.first().copied().unwrap_or(f64::NAN);
    let grid = Grid::new((0.0, first, 3), (0.0, 1.0, values.len()), |x, y| x + y);
    vec![
        Mark::trace(1, values),
        Mark::line(points()).dashed().label("line"),
        Mark::steps(points()).label("steps"),
        Mark::points(points()),
        Mark::bars(points(), 1.0),
        Mark::histogram(values, 0.0, first, values.len()),
        Mark::band(spans()),
        Mark::intervals(spans()),
        Mark::horizontal(first),
        Mark::vertical(first),
        Mark::contours(&grid, values),
        Mark::heat_map(grid).label("heat"),
    ]
}

#[test]
fn awkward_numbers_are_drawn_or_left_out_within_the_width() {
    let cases: [&[f64]; 9] = [
        &[],
        &[0.0],
        &[3.0, 3.0, 3.0],
        &[f64::NAN, f64::NAN],
        &[1.0, f64::INFINITY, 2.0, f64::NAN, f64::NEG_INFINITY],
        &[1.5e-322, 0.0, 3e-322],
        &[f64::MAX, f64::MIN],
        &[1e9, 1e9 + 1e-6],
        &[-1e9, -1e9 + 1e-3, -1e9 - 1e-3],
    ];
    for values in cases {
        for axis in [Axis::new("x"), Axis::new("x").log(), Axis::new("x").whole()] {
            for mark in every_mark(values) {
                let figure =
                    Figure::new("").panel(Panel::new(axis.clone(), axis.clone()).mark(mark));
                let (svg, text) = (
                    figure.to_inline_svg(340),
                    figure.to_terminal(Terminal::new(40)),
                );
                assert!(!svg.contains("NaN") && svg.len() < 20_000, "{figure:?}");
                assert!(widest(&text) <= 40, "{text}");
            }
        }
    }
}

#[test]
fn a_million_draws_make_a_small_file() {
    let mut rng = mc_basics::Generator::new(1);
    let draws: Vec<f64> = (0..1_000_000).map(|_| rng.standard_normal()).collect();
    let size = |mark| {
        Figure::new("")
            .panel(Panel::new("", "").mark(mark))
            .to_svg()
            .len()
    };
    assert!(size(Mark::trace(1, &draws)) < 15_000);
    assert!(size(Mark::points(draws.chunks(2).map(|p| (p[0], p[1])))) < 50_000);
}

#[test]
fn a_name_stays_text_wherever_it_is_put() {
    let name = "\"><i>&\u{1b}[2J\n";
    let axis = Axis::new(name).categories([name]);
    let mark = Mark::bars([(0.0, 1.0)], 1.0).label(name);
    let figure = Figure::new(name)
        .caption(name)
        .alt(name)
        .panel(Panel::new(axis, name).title(name).mark(mark))
        .diagram(StateDiagram::new([name]).arrow(0, 0, name));
    for svg in [figure.to_svg(), figure.to_inline_svg(480)] {
        assert!(svg.contains("&quot;&gt;&lt;i&gt;&amp;"));
        assert!(!svg.contains("<i>") && !svg.trim_end().contains(char::is_control));
    }
    let table = Table::new(name).column(name, Align::Left).row([name]);
    let terminal = Terminal::new(80);
    assert!(!(figure.to_terminal(terminal) + &table.to_terminal(terminal)).contains('\u{1b}'));
}

#[test]
fn an_inlined_figure_takes_its_colours_from_the_page() {
    let figure = Figure::new("").panel(Panel::new("x", "y").mark(Mark::curve(0.0, 1.0, f64::exp)));
    let svg = figure.to_inline_svg(480);
    assert!(svg.contains("currentColor") && svg.contains("var(--figure-blue,#"));
    assert!(!svg.contains(" color=") && !svg.contains("<rect"));
}

#[test]
fn numbers_line_up_on_their_decimal_points() {
    let table = Table::new("").column("x", Align::Decimal);
    let table = table.rows([["109.03"], ["-0.5 ± 0.1"], ["7"]]);
    let text = table.to_terminal(Terminal::new(80));
    let rows: Vec<&str> = text.lines().skip(2).collect();
    assert_eq!(rows, ["109.03", " -0.5 ± 0.1", "  7"]);
}

#[test]
fn a_wide_table_is_printed_in_parts_and_loses_no_cell() {
    let numbers: Vec<String> = (100..130).map(|j| format!("0.{j}000")).collect();
    let named = Table::new("Wide").column("state", Align::Left);
    let table = (0..30).fold(named, |table, j| {
        table.column(format!("c{j}"), Align::Decimal)
    });
    let table = table.row(["first".to_owned()].into_iter().chain(numbers.clone()));
    let text = table.to_terminal(Terminal::new(80));
    assert!(widest(&text) <= 80);
    assert!(numbers.iter().all(|number| text.contains(number)));
    assert_eq!(text.matches("first").count(), 5);
}
