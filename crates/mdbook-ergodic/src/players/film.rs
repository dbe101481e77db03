//! An interactive figure is a film: every frame is drawn here, and a script only shows them.

use std::collections::HashMap;

use serde_json::json;

use super::plot::{Mark, Plot};
use crate::exhibits::Shown;
use crate::html::escape;

/// What is shown at one moment.
pub(super) struct Frame {
    /// The value beside the time slider.
    pub(super) time: String,
    /// A sentence or two of HTML, which say what the marks show.
    pub(super) readout: String,
    /// From back to front.
    pub(super) marks: Vec<Mark>,
}

/// The frames for one setting of the reader's choice. All takes are equally long.
pub(super) struct Take {
    pub(super) name: String,
    pub(super) frames: Vec<Frame>,
}

/// How the reader picks a take, and the control's label.
pub(super) enum Choice {
    Slider(&'static str),
    Buttons(&'static str),
}

pub(super) struct Film {
    pub(super) caption: &'static str,
    /// For a reader who cannot see the plots.
    pub(super) alt: &'static str,
    /// The plots of the left column and of the right.
    pub(super) columns: [Vec<Plot>; 2],
    /// The style of a mark, and what it stands for.
    pub(super) legend: &'static [(&'static str, &'static str)],
    pub(super) choice: Choice,
    pub(super) takes: Vec<Take>,
    /// The label of the time slider.
    pub(super) time: &'static str,
    /// Milliseconds from frame to frame.
    pub(super) pace: u32,
    /// The take and frame that the reader starts from.
    pub(super) opening: (usize, usize),
    /// The frame of that take for print, and for readers without scripts.
    pub(super) still: usize,
}

impl Film {
    /// The controls, the still figure and the frames, as one line of HTML.
    pub(super) fn shown(&self) -> Shown {
        let (controls, still, frames) = (self.controls(), self.still(), self.frames());
        let html = format!(
            r#"<div class="player">{controls}{still}<script type="application/json">{frames}</script></div>"#
        );
        Shown {
            html,
            caption: self.caption.into(),
        }
    }

    fn controls(&self) -> String {
        let (take, frame) = self.opening;
        let slider = |label: &str, name: &str, count: usize, value: usize| {
            let input = format!(
                r#"<input type="range" name="{name}" aria-label="{label}" max="{}" value="{value}">"#,
                count - 1
            );
            format!(
                r#"<div class="control"><span>{label}</span>{input}<span class="value"></span></div>"#
            )
        };
        let choice = match self.choice {
            Choice::Slider(label) => slider(label, "take", self.takes.len(), take),
            Choice::Buttons(label) => {
                let button = |(index, option): (usize, &Take)| {
                    let checked = if index == take { " checked" } else { "" };
                    format!(
                        r#"<label><input type="radio" name="take" value="{index}"{checked}>{}</label>"#,
                        escape(&option.name)
                    )
                };
                let buttons: String = self.takes.iter().enumerate().map(button).collect();
                format!(
                    r#"<div class="control" role="radiogroup" aria-label="{label}"><span>{label}</span><span class="options">{buttons}</span></div>"#
                )
            }
        };
        let time = slider(self.time, "time", self.takes[take].frames.len(), frame);
        let button = |label: &str| {
            format!(
                r#"<button type="button" name="{}">{label}</button>"#,
                label.to_lowercase()
            )
        };
        let buttons = ["Play", "Back", "Next"].map(button).concat();
        format!(
            r#"<form autocomplete="off">{choice}{time}<div class="transport">{buttons}</div></form>"#
        )
    }

    fn still(&self) -> String {
        let frame = &self.takes[self.opening.0].frames[self.still];
        let svg = |plot: &Plot| plot.svg(frame.marks.iter().filter(|mark| mark.plot == plot.index));
        let [left, right] = self
            .columns
            .each_ref()
            .map(|column| column.iter().map(svg).collect::<String>());
        let entry = |&(style, meaning): &(&str, &str)| {
            let d = match style.split(' ').next() {
                Some("dot" | "dart" | "speck") => "M10 6h0",
                Some("bars" | "area") => "M2 1h16v10H2z",
                _ => "M1 6h18",
            };
            format!(
                r#"<span><svg viewBox="0 0 20 12"><path class="{style}" d="{d}"/></svg>{}</span>"#,
                escape(meaning)
            )
        };
        let legend: String = self.legend.iter().map(entry).collect();
        let plots = format!(
            r#"<div class="plots" role="img" aria-label="{}"><div>{left}</div><div>{right}</div></div>"#,
            escape(self.alt)
        );
        format!(
            r#"<div class="still">{plots}<div class="legend" aria-hidden="true">{legend}</div><div class="readout">{}</div></div>"#,
            frame.readout
        )
    }

    /// The frames as JSON. Most marks are in many frames, so each is written once.
    fn frames(&self) -> String {
        let (mut marks, mut indices) = (Vec::new(), HashMap::new());
        let mut takes = Vec::new();
        for take in &self.takes {
            let mut frames = Vec::new();
            for frame in &take.frames {
                let index = |mark| {
                    *indices.entry(mark).or_insert_with(|| {
                        marks.push(mark);
                        marks.len() - 1
                    })
                };
                let shown: Vec<usize> = frame.marks.iter().map(index).collect();
                frames
                    .push(json!({ "time": frame.time, "readout": frame.readout, "marks": shown }));
            }
            takes.push(json!({ "name": take.name, "frames": frames }));
        }
        json!({ "marks": marks, "takes": takes, "pace": self.pace }).to_string()
    }
}
