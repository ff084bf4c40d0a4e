//! Whether a text looks like AT&T text.

use super::weight;

pub(in crate::format) fn is_likely(head: &str) -> bool {
    let is_number = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
    let is_plausible = |line: &str| {
        let fields: Vec<&str> = line.split_ascii_whitespace().collect();
        match fields[..] {
            ["--"] => true,
            [state] => is_number(state),
            [state, weight] => is_number(state) && weight::parse(weight).is_some(),
            [source, target, ..] => is_number(source) && is_number(target),
            [] => false,
        }
    };
    let lines =
        head.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let verdicts: Vec<bool> = lines.take(1000).map(is_plausible).collect();
    // A few bad lines are slips, which the reader points at. A table's rows carry marks.
    let has_marks = || {
        head.lines().any(|line| {
            line.trim_start().starts_with(['*', '>', '→']) || line.trim_start().starts_with("->")
        })
    };
    let plausible = verdicts.iter().filter(|&&is_plausible| is_plausible).count();
    verdicts.first() == Some(&true)
        && (plausible == verdicts.len() || (plausible * 2 >= verdicts.len() && !has_marks()))
}
