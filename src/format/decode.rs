//! From bytes to text: gzip, byte-order marks, UTF-16 and legacy code pages, in the one place that
//! reads. Binary files are told apart here too.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::gzip::{self, Unpacked};
use super::{Format, ReadOptions, fst};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::note::{Note, NoteKind};
use crate::parallel;

/// How much of the input detection sees.
const HEAD_BYTES: usize = 1 << 16;

const LEGACY_NOTE: &str =
    "the input is not UTF-8; reading it as Windows-1252 (override with `encoding = NAME`)";

type Stream<'a> = Box<dyn Read + Send + 'a>;

/// An input whose start has been read. It yields UTF-8, an unmarked legacy code page, or the bytes of
/// a binary format.
pub(super) struct Source<'a> {
    head: Vec<u8>,
    /// `None` once `head` is all there is.
    rest: Option<Stream<'a>>,
    /// How long the input is, or zero if that is not known.
    byte_count: usize,
}

impl<'a> Source<'a> {
    pub(super) fn open(input: &'a mut (dyn Read + Send), options: &ReadOptions) -> Result<Self> {
        let mut source = Self::begin(Box::new(input), options.byte_count)?;
        if source.head.starts_with(gzip::MAGIC) {
            let unpacked = Unpacked::new(source.into_stream(), options.limits);
            source = Self::begin(Box::new(unpacked), 0)?;
        }
        if source.binary_format().is_none() {
            refuse_known_binary(&source.head)?;
            source.normalize_text(options)?;
        } else if let Some(format) = options.format.filter(|&format| format != Format::Fst) {
            let problem = format!("this is a binary OpenFst file, not {format}");
            return Err(Error::input(problem, "leave out `format`"));
        }
        Ok(source)
    }

    fn begin(mut input: Stream<'a>, byte_count: usize) -> Result<Self> {
        let mut head = Vec::with_capacity(HEAD_BYTES);
        input.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut head)?;
        Ok(Self { rest: (head.len() == HEAD_BYTES).then_some(input), head, byte_count })
    }

    fn read_rest(&mut self) -> Result<()> {
        if let Some(mut rest) = self.rest.take() {
            rest.read_to_end(&mut self.head)?;
        }
        Ok(())
    }

    /// Undoes a marked or named encoding, and line ends that the readers do not know.
    fn normalize_text(&mut self, options: &ReadOptions) -> Result<()> {
        let (marked, mark_length) = Encoding::for_bom(&self.head).unzip();
        self.head.drain(..mark_length.unwrap_or(0));
        let encoding = marked
            .or(options.named_encoding()?)
            .or_else(|| unmarked_utf16(&self.head))
            .or_else(|| declared_in_xml(&self.head));
        match encoding {
            None if options.format.is_none() => refuse_other_binary(&self.head)?,
            Some(encoding) if encoding != UTF_8 || options.encoding.is_some() => {
                self.read_rest()?;
                self.head = decode(&self.head, encoding)?.into_bytes();
            }
            _ => {}
        }
        // Old Macintosh programs end lines with a carriage return alone.
        if !self.head.contains(&b'\n') && self.head.contains(&b'\r') {
            self.read_rest()?;
            if !self.head.contains(&b'\n') {
                self.head.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
            }
        }
        Ok(())
    }

    /// The format, if the input is a binary file that can be read.
    pub(super) fn binary_format(&self) -> Option<Format> {
        self.head.starts_with(&fst::MAGIC).then_some(Format::Fst)
    }

    /// The start of the text, in whole lines if it has any.
    pub(super) fn head(&self) -> Cow<'_, str> {
        let mut head = &self.head[..self.head.len().min(HEAD_BYTES)];
        if self.rest.is_some() || head.len() < self.head.len() {
            head = &head[..memchr::memrchr(b'\n', head)
                .filter(|&end| end > HEAD_BYTES / 2)
                .unwrap_or(head.len())];
        }
        std::str::from_utf8(head).map_or_else(|_| String::from_utf8_lossy(head), Cow::Borrowed)
    }

    pub(super) fn into_stream(self) -> impl Read + Send + 'a {
        Cursor::new(self.head).chain(self.rest.unwrap_or_else(|| Box::new(io::empty())))
    }

    /// The whole text, and a note if its encoding was guessed.
    pub(super) fn into_text(mut self) -> Result<(String, Option<Note>)> {
        if self.rest.is_some() {
            self.head.try_reserve_exact(self.byte_count).map_err(io::Error::from)?;
            // The first write to each page is slow, so all cores share those.
            const PAGE: usize = 4096;
            let spare = self.head.spare_capacity_mut();
            parallel::update(spare, spare.len() / 64, |_, bytes| {
                bytes.iter_mut().step_by(PAGE).for_each(|byte| _ = byte.write(0));
            });
            self.read_rest()?;
        }
        to_text(self.head)
    }
}

/// Bytes as UTF-8, or else as Windows-1252 with a note.
pub(super) fn to_text(bytes: Vec<u8>) -> Result<(String, Option<Note>)> {
    let error = match String::from_utf8(bytes) {
        Ok(text) => return Ok((text, None)),
        Err(error) => error,
    };
    let bytes = error.as_bytes();
    // Legacy text is rarely valid UTF-8 by chance, so mostly valid text is UTF-8 with damage.
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    if valid >= invalid {
        return Err(undecodable(Place::of(bytes, error.utf8_error().valid_up_to()), UTF_8));
    }
    Ok((decode(bytes, WINDOWS_1252)?, Some(Note::new(NoteKind::GuessedEncoding, LEGACY_NOTE))))
}

pub(super) fn decode(bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
    let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    if is_malformed {
        return Err(undecodable(Place::of(&*text, text.find('\u{FFFD}').unwrap_or(0)), encoding));
    }
    Ok(text.into_owned())
}

fn undecodable(place: Place, encoding: &'static Encoding) -> Error {
    let problem = format!("these bytes are not {}", encoding.name());
    Error::at(place, problem, "save the file as UTF-8, or name its encoding with `encoding = NAME`")
}

/// Every format starts with ASCII, which UTF-16 pads with zero bytes on one side.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let units = &head.as_chunks::<2>().0[..(head.len() / 2).min(64)];
    let is_padded = |side: usize| {
        units.iter().filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count() * 2 > units.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| is_padded(side))
        .map(|(_, encoding)| encoding)
}

/// The code page that an XML declaration names. Editors convert a file to UTF-8 and leave its
/// declaration alone, so it counts only for what is not UTF-8.
fn declared_in_xml(head: &[u8]) -> Option<&'static Encoding> {
    std::str::from_utf8(head).err()?.error_len()?;
    let declaration = head.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let value = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let name = value.split(|byte| matches!(byte, b'"' | b'\'')).nth(1)?;
    Encoding::for_label(name).filter(|encoding| encoding.is_ascii_compatible())
}

/// Names the binary files that people are likely to try.
fn refuse_known_binary(head: &[u8]) -> Result<()> {
    const PICTURE: &str = "give the file that the picture was made from";
    const ARCHIVE: (&str, &str) = ("an OpenFst archive", "unpack it first: farextract FILE");
    const UTF_32: (&str, &str) = ("UTF-32 text", "save it as UTF-8");
    const KNOWN: [(&[u8], (&str, &str)); 15] = [
        (
            b"HFST\0",
            ("a binary HFST file", "print it as text first: hfst-fst2txt FILE | dfamin ..."),
        ),
        (
            b"LTTB\0",
            ("a binary lttoolbox file", "print it as text first: lt-print FILE | dfamin ..."),
        ),
        (
            b"##foma-net",
            (
                "a binary foma file",
                "print it as text first: foma -q -e 'load stack FILE' -e 'write att' -s | dfamin ...",
            ),
        ),
        (b"\x5C\xF3\xB2\x7E", ARCHIVE),
        (b"\x5C\x51\x56\0", ARCHIVE),
        (gzip::MAGIC, ("compressed with gzip twice", "unpack it first: zcat FILE | dfamin ...")),
        (b"\xFD7zXZ\0", ("compressed with xz", "unpack it first: xzcat FILE | dfamin ...")),
        (
            b"\x28\xB5\x2F\xFD",
            ("compressed with zstd", "unpack it first: zstdcat FILE | dfamin ..."),
        ),
        (b"BZh91AY&SY", ("compressed with bzip2", "unpack it first: bzcat FILE | dfamin ...")),
        (b"PK\x03\x04", ("a zip archive or a workbook", "unpack it, or save the sheet as CSV")),
        (b"\xD0\xCF\x11\xE0", ("an Office document", "save the sheet as CSV")),
        (b"\x89PNG", ("a PNG image", PICTURE)),
        (b"%PDF-", ("a PDF document", PICTURE)),
        (b"\xFF\xFE\0\0", UTF_32),
        (b"\0\0\xFE\xFF", UTF_32),
    ];
    let refuse = |what: &str, fix: &str| {
        Err(Error::input(format!("this is {what}"), fix).of_kind(ErrorKind::UnknownFormat))
    };
    if let Some((_, (what, fix))) = KNOWN.iter().find(|(magic, _)| head.starts_with(magic)) {
        return refuse(what, fix);
    }
    // A tar file starts with the name of its first member, and has its mark further on.
    if head.get(257..).is_some_and(|rest| rest.starts_with(b"ustar")) && head[99] == 0 {
        return refuse("a tar archive", "unpack it first: tar xf FILE");
    }
    Ok(())
}

/// A file with zero bytes and many control characters, which is not UTF-8 either, is no text.
fn refuse_other_binary(head: &[u8]) -> Result<()> {
    let is_control = |byte: &&u8| **byte < b' ' && !byte.is_ascii_whitespace();
    let is_binary = head.contains(&0)
        && std::str::from_utf8(head).is_err_and(|error| error.error_len().is_some())
        && head.iter().filter(is_control).count() > head.len() / 32;
    if !is_binary {
        return Ok(());
    }
    Err(Error::input(
        "this is a binary file of a kind that dfamin does not know",
        "have the program that made it write text; for an older lttoolbox file, that is lt-print FILE | dfamin ...",
    )
    .of_kind(ErrorKind::UnknownFormat))
}
