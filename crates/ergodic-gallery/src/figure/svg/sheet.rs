//! A plotters backend that writes small SVG whose colours follow the page's theme.
//!
//! The backend that comes with plotters writes fixed colours, and an element for every dot and
//! dash. This one names a CSS variable for each colour, and joins shapes of one style in one path.

use std::convert::Infallible;

use plotters::style::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontStyle, FontTransform,
};

use crate::figure::Colour;

pub(super) const INK: RGBColor = RGBColor(0x22, 0x26, 0x2b);
pub(super) const PAPER: RGBColor = RGBColor(0xff, 0xff, 0xff);

/// Each colour has a contrast of at least 2.7 to 1 with white, and with a near-black page.
const PALETTE: [(Colour, &str, RGBColor); 7] = [
    (Colour::Blue, "blue", RGBColor(0x2b, 0x83, 0xc9)),
    (Colour::Orange, "orange", RGBColor(0xe0, 0x66, 0x0a)),
    (Colour::Green, "green", RGBColor(0x00, 0x9e, 0x73)),
    (Colour::Purple, "purple", RGBColor(0xc9, 0x6f, 0xa8)),
    (Colour::Gold, "gold", RGBColor(0xc2, 0x94, 0x00)),
    (Colour::Sky, "sky", RGBColor(0x3f, 0xa6, 0xd0)),
    (Colour::Grey, "grey", RGBColor(0x85, 0x8a, 0x91)),
];

pub(super) fn rgb(colour: Colour) -> RGBColor {
    let entry = PALETTE.iter().find(|entry| entry.0 == colour);
    entry.map_or(INK, |entry| entry.2)
}

/// The attributes that paint `property`, which is `fill` or `stroke`.
fn paint(property: &str, colour: BackendColor) -> String {
    let (r, g, b) = colour.rgb;
    let hex = format!("#{r:02x}{g:02x}{b:02x}");
    // The attribute is for viewers that do not know CSS variables.
    let themed = |css: String| format!(r#"{property}="{hex}" style="{property}:{css}""#);
    let mut attributes = match PALETTE.iter().find(|entry| entry.2 == RGBColor(r, g, b)) {
        Some((_, name, _)) => themed(format!("var(--figure-{name},{hex})")),
        None if RGBColor(r, g, b) == PAPER => {
            themed(format!("var(--figure-paper,var(--bg,{hex}))"))
        }
        None => format!(r#"{property}="currentColor""#),
    };
    if colour.alpha < 1.0 {
        attributes += &format!(r#" {property}-opacity="{:.2}""#, colour.alpha);
    }
    attributes
}

pub(super) fn escape(text: &str) -> String {
    crate::text::clean(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Appends elements to a string. The last path is closed when the sheet is dropped.
pub(super) struct Sheet<'a> {
    svg: &'a mut String,
    size: (u32, u32),
    /// The attributes of the path being written, and how many shapes it holds.
    open: Option<(String, usize)>,
}

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

impl<'a> Sheet<'a> {
    /// Translucent dots darken each other only across paths, so a cloud needs several.
    const DOTS_IN_A_PATH: usize = 100;

    pub(super) fn new(svg: &'a mut String, size: (u32, u32)) -> Self {
        let open = None;
        Self { svg, size, open }
    }

    fn close(&mut self) {
        if self.open.take().is_some() {
            self.svg.push_str(r#""/>"#);
        }
    }

    /// Adds a run of straight lines to the open path, or to a new one if its style differs.
    fn lines(&mut self, attributes: String, points: impl IntoIterator<Item = BackendCoord>) {
        let mut points = points.into_iter();
        let Some(mut at) = points.next() else { return };
        match &mut self.open {
            Some((open, shapes)) if *open == attributes => *shapes += 1,
            _ => {
                self.close();
                *self.svg += &format!(r#"<path {attributes} d=""#);
                self.open = Some((attributes, 1));
            }
        }
        *self.svg += &format!("M{} {}", at.0, at.1);
        let mut moves = String::new();
        for to in points {
            if to != at {
                moves += &format!(" {} {}", to.0 - at.0, to.1 - at.1);
            }
            at = to;
        }
        // A line of no length still gets its round ends, which is how a dot is drawn.
        match moves.strip_prefix(' ') {
            Some(moves) => *self.svg += &format!("l{}", moves.replace(" -", "-")),
            None => *self.svg += "h0",
        }
    }
}

impl Drop for Sheet<'_> {
    fn drop(&mut self) {
        self.close();
    }
}

fn stroke(colour: BackendColor, width: u32) -> String {
    format!(r#"{} stroke-width="{width}""#, paint("stroke", colour))
}

impl DrawingBackend for Sheet<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_path([at], &colour)
    }

    fn draw_line<S: BackendStyle>(&mut self, a: BackendCoord, b: BackendCoord, style: &S) -> Drawn {
        self.draw_path([a, b], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        if style.color().alpha > 0.0 {
            self.lines(stroke(style.color(), style.stroke_width()), path);
        }
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.lines(paint("fill", style.color()), corners);
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        if !fill || matches!(self.open, Some((_, Self::DOTS_IN_A_PATH..))) {
            self.close();
        }
        if fill {
            self.lines(stroke(style.color(), 2 * radius), [centre]);
        } else {
            let ((x, y), stroke) = (centre, stroke(style.color(), style.stroke_width()));
            *self.svg += &format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {stroke}/>"#);
        }
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        self.close();
        let (size, (x, y)) = (style.size(), at);
        // Viewers disagree about `dominant-baseline`, so the baseline is placed by hand.
        let drop = match style.anchor().v_pos {
            VPos::Top => 0.8,
            VPos::Center => 0.35,
            VPos::Bottom => -0.25,
        };
        let drop = (drop * size).round() as i32;
        let mut attributes = match style.transform() {
            FontTransform::Rotate270 => {
                format!(r#"transform="translate({} {y})rotate(-90)""#, x + drop)
            }
            _ => format!(r#"x="{x}" y="{}""#, y + drop),
        };
        attributes += match style.anchor().h_pos {
            HPos::Left => "",
            HPos::Center => r#" text-anchor="middle""#,
            HPos::Right => r#" text-anchor="end""#,
        };
        if matches!(style.style(), FontStyle::Bold) {
            attributes += r#" font-weight="600""#;
        }
        let (fill, text) = (paint("fill", style.color()), escape(text));
        *self.svg += &format!(r#"<text {attributes} font-size="{size}" {fill}>{text}</text>"#);
        Ok(())
    }
}
