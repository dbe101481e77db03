//! Reads `solutions/`: each solution, and the answers kept beside it. The build script uses it too.

use std::fs;
use std::path::{Path, PathBuf};

const OPENS: &str = "// ---- your code starts here ----\n";
const CLOSES: &str = "// ---- your code ends here ----\n";

/// The root of the checkout.
pub fn root() -> PathBuf {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    package
        .ancestors()
        .nth(2)
        .expect("the package is in tests/answers")
        .to_owned()
}

/// Why an answer is kept.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The commented solution.
    Solution,
    /// The starting file.
    Start,
    /// Another right answer.
    Right,
    /// A wrong answer.
    Wrong,
}

/// One whole exercise file, and the verdict that it must get.
#[derive(Debug)]
pub struct Answer {
    /// Why it is kept.
    pub role: Role,
    /// The diagnosis that it must get, or `None` if it must pass.
    pub diagnosis: Option<String>,
    /// The solution, with this answer in its edited region.
    pub source: String,
}

/// A file in `solutions/`.
#[derive(Debug)]
pub struct Solution {
    /// Such as `4_mh`.
    pub part: String,
    /// Such as `05_hastings_ratio`.
    pub stem: String,
}

/// Every solution in order, or none where a teacher has withheld them.
pub fn solutions() -> Vec<Solution> {
    let entries = |folder: PathBuf| fs::read_dir(folder).into_iter().flatten().flatten();
    let mut solutions = Vec::new();
    for part in entries(root().join("solutions")) {
        for file in entries(part.path()) {
            let name = file.file_name().to_string_lossy().into_owned();
            if let Some(stem) = name.strip_suffix(".rs")
                && stem.starts_with(char::is_numeric)
            {
                let part = part.file_name().to_string_lossy().into_owned();
                solutions.push(Solution {
                    part,
                    stem: stem.to_owned(),
                });
            }
        }
    }
    solutions.sort_by_key(|solution| (solution.part.clone(), solution.stem.clone()));
    solutions
}

impl Solution {
    /// The exercise's name.
    pub fn name(&self) -> &str {
        self.stem
            .split_once('_')
            .map_or(&self.stem, |(_, name)| name)
    }

    /// The solution, and then each answer of its `.answers` file.
    pub fn answers(&self) -> Result<Vec<Answer>, String> {
        let place = format!("solutions/{}/{}", self.part, self.stem);
        let read = |extension: &str| {
            let text = fs::read_to_string(root().join(format!("{place}.{extension}")));
            let text = text.map_err(|error| format!("{place}.{extension}: {error}"))?;
            Ok::<_, String>(text.replace("\r\n", "\n"))
        };
        let solution = read("rs")?;
        let [before, region, after] =
            split(&solution).ok_or(format!("{place}.rs needs one pair of \"your code\" lines"))?;

        let mut answers = vec![Answer {
            role: Role::Solution,
            diagnosis: None,
            source: solution.clone(),
        }];
        for block in format!("\n{}", read("answers")?).split("\n=== ").skip(1) {
            let (heading, body) = block.split_once('\n').unwrap_or((block, ""));
            let fault = |cause: &str| format!("{place}.answers, at \"=== {heading}\": {cause}");
            let words: Vec<_> = heading
                .split(':')
                .next()
                .unwrap_or("")
                .split_whitespace()
                .collect();
            let (role, diagnosis) = match words[..] {
                ["right"] => (Role::Right, None),
                ["start", id] => (Role::Start, Some(id.to_owned())),
                ["wrong", id] => (Role::Wrong, Some(id.to_owned())),
                _ => return Err(fault("expected `start ID`, `right: …` or `wrong ID: …`")),
            };
            let region = edited(region, body).map_err(|cause| fault(&cause))?;
            answers.push(Answer {
                role,
                diagnosis,
                source: format!("{before}{region}{after}"),
            });
        }
        Ok(answers)
    }
}

/// What comes before the edited region, the region, and what comes after it.
fn split(source: &str) -> Option<[&str; 3]> {
    if source.matches(OPENS).count() != 1 || source.matches(CLOSES).count() != 1 {
        return None;
    }
    let start = source.find(OPENS)? + OPENS.len();
    let end = source[..source.find(CLOSES)?].rfind('\n')? + 1;
    Some([&source[..start], source.get(start..end)?, &source[end..]])
}

/// An answer's region: its body, or the solution's code after its `replace:` and `with:` lines.
fn edited(solved: &str, body: &str) -> Result<String, String> {
    if !body.starts_with("replace:") {
        return Ok(format!("{}\n", body.trim_end()));
    }
    let code = solved
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let mut region: String = code.flat_map(|line| [line, "\n"]).collect();
    let mut lines = body.trim_end().lines();
    while let Some(line) = lines.next() {
        let new = lines.next().and_then(|line| line.strip_prefix("with:"));
        let Some((old, new)) = line.strip_prefix("replace:").zip(new) else {
            return Err("each `replace:` line needs a `with:` line after it".to_owned());
        };
        let (old, count) = (old.trim(), region.matches(old.trim()).count());
        if count != 1 {
            return Err(format!(
                "`{old}` occurs {count} times in the solution's code, not once"
            ));
        }
        region = region.replace(old, new.trim());
    }
    Ok(region)
}
