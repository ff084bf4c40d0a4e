//! A symbol table in its binary form: a name, the next free number, and symbols with their numbers.

use super::bytes::{Bytes, damaged, push_string};
use crate::error::Result;

const MAGIC: i32 = 2_125_658_996;

pub(super) struct Table {
    name: Vec<u8>,
    next_number: i64,
    /// In the order of the file, on which OpenFst's checksum depends.
    pub entries: Vec<(Vec<u8>, i64)>,
}

impl Table {
    pub(super) fn new(entries: Vec<(Vec<u8>, i64)>) -> Self {
        let next_number = entries.iter().map(|entry| entry.1 + 1).max().unwrap_or(0);
        Self { name: b"symbols".into(), next_number, entries }
    }

    pub(super) fn read(bytes: &mut Bytes<'_>) -> Result<Self> {
        bytes.part = "a symbol table";
        if bytes.i32()? != MAGIC {
            return Err(damaged("its header announces a symbol table that is not there".into()));
        }
        let (name, next_number, count) = (bytes.string()?, bytes.i64()?, bytes.i64()?);
        if count < 0 {
            return Err(damaged(format!("a symbol table has {count} symbols")));
        }
        let mut entries = Vec::new();
        for _ in 0..count {
            entries.push((bytes.string()?, bytes.i64()?));
        }
        Ok(Self { name, next_number, entries })
    }

    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = MAGIC.to_le_bytes().to_vec();
        push_string(&mut bytes, &self.name);
        bytes.extend(self.next_number.to_le_bytes());
        bytes.extend((self.entries.len() as i64).to_le_bytes());
        for (symbol, number) in &self.entries {
            push_string(&mut bytes, symbol);
            bytes.extend(number.to_le_bytes());
        }
        bytes
    }
}
