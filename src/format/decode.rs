//! From bytes to text: byte-order marks, UTF-16 and legacy code pages, in the one place that reads.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Format, ReadOptions};
use crate::error::{Error, Place, Result};
use crate::note::{Note, NoteKind};
use crate::parallel;

/// How much of the input detection sees.
const HEAD_BYTES: usize = 1 << 16;

const LEGACY_NOTE: &str =
    "the input is not UTF-8; reading it as Windows-1252 (override with `encoding = NAME`)";

/// An input whose start has been read. What it yields is UTF-8 or an unmarked legacy code page.
pub(super) struct Source<'a> {
    head: Vec<u8>,
    /// `None` once `head` is all there is.
    rest: Option<&'a mut (dyn Read + Send)>,
    byte_count: usize,
}

impl<'a> Source<'a> {
    pub(super) fn open(input: &'a mut (dyn Read + Send), options: &ReadOptions) -> Result<Self> {
        let mut head = Vec::with_capacity(HEAD_BYTES);
        input.take(HEAD_BYTES as u64).read_to_end(&mut head)?;
        refuse_binary(&head)?;
        let mut rest = (head.len() == HEAD_BYTES).then_some(input);
        let (marked, mark_length) = Encoding::for_bom(&head).unzip();
        head.drain(..mark_length.unwrap_or(0));
        let encoding = marked
            .or(options.named_encoding()?)
            .or_else(|| unmarked_utf16(&head))
            .or_else(|| declared_in_xml(&head));
        if let Some(encoding) =
            encoding.filter(|&encoding| encoding != UTF_8 || options.encoding.is_some())
        {
            if let Some(input) = rest.take() {
                input.read_to_end(&mut head)?;
            }
            head = decode(&head, encoding)?.into_bytes();
        }
        // Old Macintosh programs end lines with a carriage return alone.
        if !head.contains(&b'\n') && head.contains(&b'\r') {
            if let Some(input) = rest.take() {
                input.read_to_end(&mut head)?;
            }
            if !head.contains(&b'\n') {
                head.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
            }
        }
        Ok(Self { head, rest, byte_count: options.byte_count })
    }

    /// The format, if the input is a binary file that can be read.
    pub(super) fn binary_format(&self) -> Option<Format> {
        None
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
        let rest: Box<dyn Read + Send> = match self.rest {
            Some(rest) => Box::new(rest),
            None => Box::new(io::empty()),
        };
        Cursor::new(self.head).chain(rest)
    }

    /// The whole text, and a note if its encoding was guessed.
    pub(super) fn into_text(mut self) -> Result<(String, Option<Note>)> {
        if let Some(rest) = self.rest {
            self.head.try_reserve_exact(self.byte_count).map_err(io::Error::from)?;
            // The first write to each page is slow, so all cores share those.
            const PAGE: usize = 4096;
            let spare = self.head.spare_capacity_mut();
            parallel::update(spare, spare.len() / 64, |_, bytes| {
                bytes.iter_mut().step_by(PAGE).for_each(|byte| _ = byte.write(0));
            });
            rest.read_to_end(&mut self.head)?;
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

fn decode(bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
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
fn refuse_binary(head: &[u8]) -> Result<()> {
    const KNOWN: [(&[u8], &str, &str); 9] = [
        (
            b"\xD6\xFD\xB2\x7E",
            "a binary OpenFst file",
            "print it as text first: fstprint FILE | dfamin ...",
        ),
        (b"HFST\0", "a binary HFST file", "print it as text first: hfst-fst2txt FILE | dfamin ..."),
        (
            b"\x1F\x8B",
            "compressed with gzip",
            "unpack it first: zcat FILE | dfamin ...; from foma, save with `write att`",
        ),
        (b"PK\x03\x04", "a zip archive or a workbook", "unpack it, or save the sheet as CSV"),
        (b"\xD0\xCF\x11\xE0", "an Office document", "save the sheet as CSV"),
        (b"\x89PNG", "a PNG image", "give the file that the picture was made from"),
        (b"%PDF-", "a PDF document", "give the file that the picture was made from"),
        (b"\xFF\xFE\0\0", "UTF-32 text", "save it as UTF-8"),
        (b"\0\0\xFE\xFF", "UTF-32 text", "save it as UTF-8"),
    ];
    match KNOWN.iter().find(|(magic, ..)| head.starts_with(magic)) {
        Some((_, what, fix)) => Err(Error::input(format!("this is {what}"), *fix)),
        None => Ok(()),
    }
}
