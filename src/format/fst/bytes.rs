//! Little-endian fields from a stream. Memory grows only with the bytes that have arrived.

use std::io::{ErrorKind, Read};

use crate::error::{Error, Result};

const BUFFER_BYTES: usize = 1 << 17;

pub(super) struct Bytes<'a> {
    input: &'a mut dyn Read,
    buffer: Box<[u8]>,
    /// The bytes that are not yet taken are `buffer[start..end]`.
    start: usize,
    end: usize,
    /// How many bytes the input has given.
    arrived: u64,
    /// What is being read, for saying where a cut file ends.
    pub part: &'static str,
}

impl<'a> Bytes<'a> {
    pub(super) fn new(input: &'a mut dyn Read) -> Self {
        let buffer = vec![0; BUFFER_BYTES].into();
        Self { input, buffer, start: 0, end: 0, arrived: 0, part: "its header" }
    }

    /// How many bytes have been taken.
    pub(super) fn position(&self) -> u64 {
        self.arrived - (self.end - self.start) as u64
    }

    /// Says whether `count` bytes are there to take.
    #[cold]
    fn fill(&mut self, count: usize) -> Result<bool> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        while self.end < count {
            match self.input.read(&mut self.buffer[self.end..]) {
                Ok(0) => return Ok(false),
                Ok(length) => {
                    self.end += length;
                    self.arrived += length as u64;
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
        Ok(true)
    }

    #[cold]
    fn cut(&self) -> Error {
        damaged(format!("it ends after {} bytes, in the middle of {}", self.arrived, self.part))
    }

    #[inline]
    pub(super) fn is_at_end(&mut self) -> Result<bool> {
        Ok(self.start == self.end && !self.fill(1)?)
    }

    #[inline]
    pub(super) fn array<const LENGTH: usize>(&mut self) -> Result<[u8; LENGTH]> {
        if self.end - self.start < LENGTH && !self.fill(LENGTH)? {
            return Err(self.cut());
        }
        let bytes = self.buffer[self.start..].first_chunk().expect("the buffer was filled");
        self.start += LENGTH;
        Ok(*bytes)
    }

    #[inline]
    pub(super) fn i32(&mut self) -> Result<i32> {
        self.array().map(i32::from_le_bytes)
    }

    #[inline]
    pub(super) fn i64(&mut self) -> Result<i64> {
        self.array().map(i64::from_le_bytes)
    }

    #[inline]
    pub(super) fn f32(&mut self) -> Result<f32> {
        self.array().map(f32::from_le_bytes)
    }

    /// A length, and then that many bytes.
    pub(super) fn string(&mut self) -> Result<Vec<u8>> {
        let length = self.i32()?;
        let length = usize::try_from(length)
            .map_err(|_| damaged(format!("a name in {} has the length {length}", self.part)))?;
        let mut string = Vec::new();
        while string.len() < length {
            if self.is_at_end()? {
                return Err(self.cut());
            }
            let end = self.end.min(self.start + length - string.len());
            string.extend_from_slice(&self.buffer[self.start..end]);
            self.start = end;
        }
        Ok(string)
    }

    /// Passes the padding before the next multiple of `alignment`.
    pub(super) fn align(&mut self, alignment: u64) -> Result<()> {
        while !self.position().is_multiple_of(alignment) {
            self.array::<1>()?;
        }
        Ok(())
    }
}

/// The counterpart of [`Bytes::string`].
pub(super) fn push_string(bytes: &mut Vec<u8>, string: &[u8]) {
    bytes.extend((string.len() as i32).to_le_bytes());
    bytes.extend(string);
}

#[cold]
pub(super) fn damaged(fault: String) -> Error {
    Error::input(
        format!("this OpenFst file is damaged: {fault}"),
        "copy it again, in binary mode, or make it anew with fstcompile",
    )
}
