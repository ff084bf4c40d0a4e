//! What stands before the symbol tables: the type, the semiring, flags, properties and counts.

use super::bytes::{Bytes, damaged, push_string};
use super::properties::ERROR;
use crate::error::{Error, ErrorKind, Result};
use crate::text::quoted;

pub(in crate::format) const MAGIC: [u8; 4] = 2_125_659_606_i32.to_le_bytes();

/// The flags that say that an input and an output symbol table follow.
const HAS_TABLE: [i32; 2] = [1, 2];
const IS_ALIGNED: i32 = 4;
const VERSION: i32 = 2;
/// A const file of this version is aligned, whatever its flags say.
const ALIGNED_VERSION: i32 = 1;
/// In place of the start state, or of a count that the writer did not know.
const NONE: i64 = -1;

/// How the states and arcs are laid out.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    /// Each state is followed by its arcs.
    Vector,
    /// All states, and then all arcs.
    Const { is_aligned: bool, arc_count: u64 },
}

/// Its counts are only claims, to be checked against what follows.
pub(super) struct Header {
    pub layout: Layout,
    pub has_table: [bool; 2],
    pub start: Option<u64>,
    /// `None` if the states go on to the end of the file.
    pub state_count: Option<u64>,
}

impl Header {
    pub(super) fn read(bytes: &mut Bytes<'_>, language_only: bool) -> Result<Self> {
        if bytes.array()? != MAGIC {
            let fix = "leave out `format`; the text that fstprint writes is `format = att`";
            return Err(Error::input("this is not a binary OpenFst file", fix)
                .of_kind(ErrorKind::UnknownFormat));
        }
        let kind = String::from_utf8_lossy(&bytes.string()?).into_owned();
        let arc_type = String::from_utf8_lossy(&bytes.string()?).into_owned();
        check_semiring(&arc_type, language_only)?;
        let (version, flags) = (bytes.i32()?, bytes.i32()?);
        let properties = bytes.i64()? as u64;
        let (start, state_count, arc_count) = (bytes.i64()?, bytes.i64()?, bytes.i64()?);
        let number = |value: i64, what: &str| {
            u64::try_from(value).map_err(|_| damaged(format!("its header gives {value} as {what}")))
        };
        let layout = match (kind.as_str(), version) {
            ("vector", VERSION) => Layout::Vector,
            ("const", VERSION | ALIGNED_VERSION) => Layout::Const {
                is_aligned: version == ALIGNED_VERSION || flags & IS_ALIGNED != 0,
                arc_count: number(arc_count, "the number of arcs")?,
            },
            ("vector" | "const", _) => {
                return Err(Error::unsupported(
                    format!(
                        "this is version {version} of OpenFst's {kind} format, which dfamin does not know"
                    ),
                    "print it as text first: fstprint FILE | dfamin ...",
                ));
            }
            _ => {
                return Err(Error::unsupported(
                    format!(
                        "this OpenFst file has the type {}; dfamin reads vector and const",
                        quoted(&kind)
                    ),
                    "convert it first: fstconvert --fst_type=vector FILE | dfamin ...",
                ));
            }
        };
        if properties & ERROR != 0 {
            return Err(Error::input(
                "OpenFst marked this file as the result of an error",
                "look at the messages of the command that wrote it",
            ));
        }
        let is_counted = state_count != NONE || !matches!(layout, Layout::Vector);
        Ok(Self {
            layout,
            has_table: HAS_TABLE.map(|flag| flags & flag != 0),
            start: (start != NONE).then(|| number(start, "the start state")).transpose()?,
            state_count: is_counted
                .then(|| number(state_count, "the number of states"))
                .transpose()?,
        })
    }
}

fn check_semiring(arc_type: &str, language_only: bool) -> Result<()> {
    let fix = match arc_type {
        "standard" => return Ok(()),
        // Its arcs are laid out like standard ones.
        "log" if language_only => return Ok(()),
        "log" => {
            "take its weights as tropical costs with fstmap --map_type=to_std FILE | dfamin ..., or discard them with `language_only`"
        }
        "log64" => {
            "take its weights as tropical costs with fstmap --map_type=to_std FILE | dfamin ..."
        }
        _ => "convert it to standard arcs with the program that wrote it",
    };
    Err(Error::unsupported(
        format!(
            "the weights are in the {} semiring; dfamin knows only the tropical one, OpenFst's standard arcs",
            quoted(arc_type)
        ),
        fix,
    ))
}

/// The header of a vector file with standard arcs.
pub(super) fn write(
    has_table: [bool; 2],
    properties: u64,
    start: Option<usize>,
    state_count: usize,
) -> Vec<u8> {
    let mut bytes = MAGIC.to_vec();
    push_string(&mut bytes, b"vector");
    push_string(&mut bytes, b"standard");
    let flags = HAS_TABLE.iter().zip(has_table).filter(|(_, is_set)| *is_set).map(|(flag, _)| flag);
    bytes.extend([VERSION, flags.sum()].into_iter().flat_map(i32::to_le_bytes));
    let start = start.map_or(NONE, |start| start as i64);
    // OpenFst leaves the number of arcs at zero in this layout.
    let fields = [properties as i64, start, state_count as i64, 0];
    bytes.extend(fields.into_iter().flat_map(i64::to_le_bytes));
    bytes
}
