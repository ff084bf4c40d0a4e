//! Turns the options that the library names in its messages into flags.
//!
//! The library writes `` `language_only` `` or `` `starts = STATE` ``, and the user of the command
//! line reads `--language-only` or `--start STATE`.

/// Settings that have a flag of their own.
const SETTINGS: &[(&str, &str)] = &[
    ("epsilon = []", "--no-epsilon"),
    ("sink = complete", "--complete"),
    ("sink = partial", "--partial"),
];

const OPTIONS: &[(&str, &str)] = &[
    ("accepting", "--accept"),
    ("algorithm", "--algorithm"),
    ("alphabet", "--alphabet"),
    ("att_style", "--att-style"),
    ("delta", "--delta"),
    ("dialect", "--dialect"),
    ("encoding", "--encoding"),
    ("epsilon", "--epsilon"),
    ("format", "--from"),
    ("language_only", "--language-only"),
    ("limits.depth", "--max-depth"),
    ("limits.memory", "--max-memory"),
    ("limits.pattern_length", "--max-pattern-length"),
    ("limits.picture_states", "--max-picture-states"),
    ("limits.states", "--max-states"),
    ("limits.table_states", "--max-table-states"),
    ("limits.trace_cells", "--max-trace-cells"),
    ("limits.transitions", "--max-transitions"),
    ("machine", "--machine"),
    ("naming", "--names"),
    ("output format", "--to"),
    ("priority", "--priority"),
    ("starts", "--start"),
    ("strict", "--strict"),
    ("symbol_table", "--symbols"),
    ("timeout", "--timeout"),
    ("write_symbol_table", "--write-symbols FILE"),
    ("zero", "--zero"),
];

/// The message with flags in place of options. Users' text, which stands in quotes, stays as it is.
pub(super) fn with_flags(message: &str) -> String {
    let (mut shown, mut rest) = (String::new(), message);
    while let Some(at) = rest.find(['`', '"']) {
        shown += &rest[..at];
        rest = &rest[at..];
        let (replacement, length) = match rest.strip_prefix('`') {
            Some(inside) => inside
                .split_once('`')
                .and_then(|(setting, _)| Some((Some(flag_of(setting)?), setting.len() + 2)))
                .unwrap_or((None, 1)),
            None => (None, quoted_length(rest).unwrap_or(1)),
        };
        shown += replacement.as_deref().unwrap_or(&rest[..length]);
        rest = &rest[length..];
    }
    shown + rest
}

fn flag_of(setting: &str) -> Option<String> {
    let find = |table: &[(&str, &'static str)], wanted: &str| {
        table.iter().find(|(name, _)| *name == wanted).map(|&(_, flag)| flag)
    };
    match (find(SETTINGS, setting), setting.split_once(" = ")) {
        (Some(flag), _) => Some(flag.to_owned()),
        (None, Some((name, value))) => {
            Some(format!("{} {}", find(OPTIONS, name)?, for_shell(value)))
        }
        (None, None) => find(OPTIONS, setting).map(String::from),
    }
}

/// A value that can be pasted into a shell, where `#`, `&` and `$` mean something else.
fn for_shell(value: &str) -> String {
    let is_special = |character| "#&$*?;|<>()[]{}!~\\".contains(character);
    if value.contains(is_special) && !value.contains(['"', '\'']) {
        format!("'{value}'")
    } else {
        value.to_owned()
    }
}

/// The length of the quoted text at the start, with both its quotes.
fn quoted_length(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    let end = text[1..].bytes().position(|byte| {
        let is_end = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        is_end || byte == b'\n'
    })?;
    Some(end + 2)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn options_become_flags_and_users_text_stays() {
        assert_eq!(
            with_flags(r#"state "`strict`" is `odd`; give `starts = STATE` or `epsilon = #`"#),
            r#"state "`strict`" is `odd`; give --start STATE or --epsilon '#'"#
        );
        assert_eq!(
            with_flags("a stray \" or ` and `sink = complete`"),
            "a stray \" or ` and --complete"
        );
    }

    #[test]
    fn every_flag_that_is_named_exists() {
        let cli = crate::cli::Cli::command();
        let arguments = cli.get_subcommands().flat_map(|command| command.get_arguments());
        let flags: Vec<_> = arguments.filter_map(|argument| argument.get_long()).collect();
        for (_, flag) in OPTIONS.iter().chain(SETTINGS) {
            let name = flag[2..].split(' ').next().unwrap();
            assert!(flags.contains(&name), "{flag}");
        }
    }
}
