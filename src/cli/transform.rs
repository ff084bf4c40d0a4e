//! What the commands share that read one automaton and write another.

use std::path::Path;

use anyhow::{Context, Result};

use super::Answer;
use super::console::Console;
use super::destination::{Contents, Destination, write_all};
use super::diagnostic::Refusal;
use super::flags::WriteFlags;
use super::input::Input;
use super::load::{InputArgs, Machines};
use crate::{Automaton, Error, Format, Kind, Naming, WriteOptions};

#[derive(clap::Args)]
pub(super) struct TransformArgs {
    #[command(flatten)]
    pub write: WriteFlags,
    #[command(flatten)]
    pub input: InputArgs,
}

impl TransformArgs {
    /// Checks where the result is to go, and loads the machines of the input.
    pub(super) fn open(
        &self,
        machines: Machines,
        console: &Console,
    ) -> Result<(Vec<Input>, Output)> {
        self.input.check_order(self.write.output.as_deref())?;
        self.write.open(console, || self.input.load(machines, console))
    }
}

impl WriteFlags {
    /// Checks where the result is to go before `load` runs. Unless the flags say otherwise, it is
    /// written like the first input that is no pattern.
    pub(super) fn open(
        &self,
        console: &Console,
        load: impl FnOnce() -> Result<Vec<Input>>,
    ) -> Result<(Vec<Input>, Output)> {
        let name = self.output.as_deref();
        let chosen = self.to.map_or_else(|| format_by_extension(name), |to| Ok(Some(to)))?;
        let destination = Destination::new(name)?;
        let symbols = self.write_symbols.as_deref().map(|path| Destination::new(Some(path)));
        let symbols = symbols.transpose()?;

        let inputs = load()?;
        let destination =
            destination.minding(inputs.iter().filter_map(|input| input.source.read_path()));
        let file = inputs.iter().find(|input| !input.source.is_pattern());
        let input = file.unwrap_or(&inputs[0]);
        let own = if input.format.is_writable() { input.format } else { Format::Json };
        let format = chosen.unwrap_or(own);
        let (extension, gzip) = name.map(extension_of).unwrap_or_default();
        if self.to.is_none() && extension.is_some() {
            note_surprise(&destination, chosen, own, console);
        }
        if format != Format::Att && (self.att_style.is_some() || symbols.is_some()) {
            let problem = format!("--att-style and --write-symbols do not apply to {format}");
            return Err(Refusal::new(problem, "add --to att, or leave them out").into());
        }
        if (gzip || format == Format::Fst) && destination.is_terminal() {
            let fix = "give -o FILE, or choose a text format such as --to att";
            return Err(Refusal::new("binary output would go to the terminal", fix).into());
        }
        let mut options = input.write_options.clone();
        options.att_style = self.att_style.or(options.att_style);
        options.gzip = gzip;
        options.tabs = extension.map_or(options.tabs, |extension| extension == "tsv");
        // A pattern's states mean nothing to the user, and OpenFst's formats drop the costly set names.
        let wants_numbers = file.is_none()
            || (matches!(format, Format::Att | Format::Fst) && input.automaton.kind() == Kind::Nfa);
        let default_naming = if wants_numbers { Naming::Numbers } else { Naming::Original };
        let output = Output { destination, format, options, symbols, default_naming };
        if let Some(symbols) = &output.symbols {
            for input in &inputs {
                check_apart("--write-symbols", symbols, input, [&output.destination])?;
            }
        }
        Ok((inputs, output))
    }
}

/// The extension in lower case, and whether a `.gz` follows it.
fn extension_of(name: &Path) -> (Option<String>, bool) {
    let name = name.to_string_lossy().to_ascii_lowercase();
    let unpacked = name.strip_suffix(".gz");
    let extension = Path::new(unpacked.unwrap_or(&name)).extension();
    (extension.map(|extension| extension.to_string_lossy().into_owned()), unpacked.is_some())
}

/// Fails for an extension that promises what dfamin cannot write.
fn format_by_extension(name: Option<&Path>) -> Result<Option<Format>> {
    let Some((name, extension)) = name.zip(name.and_then(|name| extension_of(name).0)) else {
        return Ok(None);
    };
    let fix = match (Format::from_path(name), extension.as_str()) {
        (Some(format), _) if !format.is_writable() => "choose another extension, such as .json",
        (None, "png" | "pdf" | "jpg" | "jpeg" | "gif" | "eps" | "ps") => {
            "write .svg, or write .dot and draw that with Graphviz"
        }
        (None, "xls" | "xlsx" | "ods") => "write .csv, which spreadsheets open",
        (None, "html" | "htm") => "write .svg, or make a page with `dfamin trace --format html`",
        (None, "hfst" | "foma") => "write .att and compile that",
        (None, "xz" | "zst" | "bz2" | "zip") => "leave out -o and pipe the result on",
        (None, "toml" | "xml") => "write .json, or .jff for JFLAP",
        (format, _) => return Ok(format),
    };
    let problem = format!("dfamin does not write .{extension} files");
    Err(Refusal::new(problem, format!("{fix}; --to FORMAT overrides the extension")))
        .with_context(|| name.display().to_string())
}

fn note_surprise(to: &Destination, chosen: Option<Format>, own: Format, console: &Console) {
    match chosen {
        None => console.note(format_args!(
            "{to}: the extension names no format; writing {own} (override with --to FORMAT)"
        )),
        // OpenFst's users call their files .txt too.
        Some(Format::Text) if own == Format::Att => console.note(format_args!(
            "{to}: .txt stands for a transition table; for AT&T text, add --to att"
        )),
        Some(_) => {}
    }
}

/// Fails if `flag` sends a further result onto the input or onto one of the `others`.
fn check_apart<'a>(
    flag: &str,
    further: &Destination,
    input: &Input,
    others: impl IntoIterator<Item = &'a Destination>,
) -> Result<()> {
    let problem = if others.into_iter().any(|other| other.collides_with(further)) {
        format!("{flag} and another result both go to {further}")
    } else if input.source.path().is_some_and(|path| further.replaces(path)) {
        format!("{flag} would overwrite the input, {further}")
    } else {
        return Ok(());
    };
    Err(Refusal::new(problem, "give each a file of its own").into())
}

/// Where and how the resulting automaton is written.
pub(super) struct Output {
    pub destination: Destination,
    pub format: Format,
    options: WriteOptions,
    symbols: Option<Destination>,
    /// What the result's states are called unless the user says.
    pub default_naming: Naming,
}

impl Output {
    pub(super) fn check_apart(
        &self,
        flag: &str,
        further: &Destination,
        input: &Input,
    ) -> Result<()> {
        check_apart(flag, further, input, self.symbols.iter().chain([&self.destination]))
    }

    pub(super) fn emit(&self, automaton: &Automaton, console: &Console) -> Result<Answer> {
        self.emit_all(std::slice::from_ref(automaton), None, console)
    }

    /// Writes what `change` makes of each machine.
    pub(super) fn emit_each(
        &self,
        inputs: &[Input],
        console: &Console,
        change: impl Fn(&Input) -> Result<Automaton, Error>,
    ) -> Result<Answer> {
        let results = inputs.iter().map(|input| input.blame(change(input)));
        self.emit_all(&results.collect::<Result<Vec<_>>>()?, None, console)
    }

    /// Writes the machines and a further result, both or neither.
    pub(super) fn emit_all(
        &self,
        machines: &[Automaton],
        further: Option<(&Destination, Contents<'_>)>,
        console: &Console,
    ) -> Result<Answer> {
        let mut notes = Vec::new();
        let main: Contents<'_> = Box::new(|out| {
            notes = crate::write_all(machines, self.format, &self.options, out)?;
            Ok(())
        });
        let mut results = vec![(&self.destination, main)];
        if let Some(symbols) = &self.symbols {
            let [automaton] = machines else {
                let problem = "--write-symbols writes the table of one machine";
                return Err(Refusal::new(problem, "take one with --machine N").into());
            };
            let table: Contents<'_> =
                Box::new(|out| Ok(crate::write_symbol_table(automaton, &self.options, out)?));
            results.push((symbols, table));
        }
        if let Some((destination, contents)) = further {
            results.push((destination, Box::new(contents)));
        }
        write_all(results, console)?;
        notes.iter().for_each(|note| console.note(note));
        Ok(Answer::Yes)
    }
}
