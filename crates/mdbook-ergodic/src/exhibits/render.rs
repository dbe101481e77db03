//! The gallery's figures and tables as HTML, each on one line.

use ergodic_gallery::{Align, Cell, Figure, Table};

use super::Shown;
use crate::html::escape;

/// A figure laid out for a desktop and for a phone. The style sheet shows the one that fits.
pub(super) fn figure(figure: &Figure) -> Shown {
    let (wide, narrow) = (figure.to_inline_svg(660), figure.to_inline_svg(340));
    let html = format!(r#"<div class="wide">{wide}</div><div class="narrow">{narrow}</div>"#);
    Shown {
        html,
        caption: caption(&figure.title, &figure.caption),
    }
}

pub(super) fn table(table: &Table) -> Shown {
    let side = |align| if align == Align::Left { "" } else { "right" };
    let mut html = String::from(r#"<div class="table-wrapper"><table><thead><tr>"#);
    for column in &table.columns {
        html += &format!(
            r#"<th scope="col" class="{}">{}</th>"#,
            side(column.align),
            escape(&column.heading)
        );
    }
    html += "</tr></thead><tbody>";
    for row in &table.rows {
        html += "<tr>";
        for (j, (cell, column)) in row.iter().zip(&table.columns).enumerate() {
            let tone = format!("{:?}", cell.tone).to_lowercase();
            let text = match column.align {
                Align::Left => escape(&cell.text),
                Align::Decimal => {
                    with_minus(&cell.text)
                        + &padding(cell, table.rows.iter().filter_map(|row| row.get(j)))
                }
                _ => with_minus(&cell.text),
            };
            html += &format!(r#"<td class="{} {tone}">{text}</td>"#, side(column.align));
        }
        html += "</tr>";
    }
    html += "</tbody></table></div>";
    Shown {
        html,
        caption: caption(&table.title, &table.caption),
    }
}

/// Unseen text that makes a cell's decimals as long as the longest in its column, which puts the
/// decimal points in line.
fn padding<'a>(cell: &Cell, column: impl Iterator<Item = &'a Cell>) -> String {
    fn decimals(cell: &Cell) -> &str {
        cell.text
            .trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, ',' | '-' | '−' | '+'))
    }
    let numbers = column.filter(|cell| decimals(cell) != cell.text);
    let longest = numbers
        .map(decimals)
        .max_by_key(|text| text.chars().count())
        .unwrap_or("");
    let blank: String = longest
        .chars()
        .skip(decimals(cell).chars().count())
        .collect();
    if blank.is_empty() {
        return blank;
    }
    format!(r#"<span class="blank">{}</span>"#, escape(&blank))
}

fn with_minus(text: &str) -> String {
    let words =
        text.split(' ').map(
            |word| match word.trim_matches(['[', ']', ',']).parse::<f64>() {
                Ok(_) => word.replace('-', "−"),
                Err(_) => word.to_string(),
            },
        );
    escape(&words.collect::<Vec<_>>().join(" "))
}

fn caption(title: &str, caption: &str) -> String {
    let stop = if title.is_empty() || title.ends_with(['.', '?']) {
        ""
    } else {
        "."
    };
    format!("{title}{stop} {caption}").trim().replace(" %", "%")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_lines_up_its_decimal_points_and_keeps_text_as_text() {
        let shown = table(
            &Table::new("Means")
                .column("<b>", Align::Decimal)
                .rows([["-1.5"], ["10.125"]]),
        );
        assert!(
            shown.html.contains(r#"−1.5<span class="blank">25</span>"#),
            "{}",
            shown.html
        );
        assert!(shown.html.contains(">10.125</td>") && !shown.html.contains("<b>"));
        assert_eq!(shown.caption, "Means.");
    }
}
