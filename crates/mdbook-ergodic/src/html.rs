//! Puts arbitrary text safely into Markdown and HTML.

/// `text` as it must be written to show literally, in HTML, in an attribute or in Markdown.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' | '<' | '>' | '"' | '*' | '_' | '[' | ']' | '`' | '\\' | '|' | '~' | '\n' => {
                escaped += &format!("&#{};", u32::from(c));
            }
            _ => escaped.push(c),
        }
    }
    escaped
}

/// A fenced piece of code under a line that says where it comes from.
pub(crate) fn listing(origin: &str, language: &str, code: &str) -> String {
    // The fence must be longer than any run of backticks inside it.
    let longest = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!(
        "\n<div class=\"listing\"><div class=\"origin\">{}</div>\n\n{fence}{language}\n{}\n{fence}\n\n</div>\n\n",
        escape(origin),
        code.trim_end()
    )
}
