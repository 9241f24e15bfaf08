//! The files that a run computes, written to wherever they are wanted and hashed on the way.

use std::io::{self, Write};

use rayon::prelude::*;
use sha2::{Digest, Sha256};

use super::csv_text::CsvText;
use crate::base::inputs::{Input, hex};
use crate::panel::Table;

pub const REPORT: &str = "report.html";
pub const ANNEX: &str = "annex.html";

/// The content of one file of a run folder.
#[derive(Clone, Copy)]
pub enum Artifact<'a> {
    Table(&'a Table),
    Bytes(&'a [u8]),
    Copy(&'a Input),
}

impl Artifact<'_> {
    /// Returns the SHA-256 of what it wrote.
    pub fn write(self, out: &mut (dyn Write + Send)) -> io::Result<String> {
        const PIECES_AT_ONCE: usize = 16;
        let mut hash = Sha256::new();
        let mut put = |bytes: &[u8]| {
            hash.update(bytes);
            out.write_all(bytes)
        };
        match self {
            Self::Copy(input) => return out.write_all(&input.bytes).map(|()| input.sha256.clone()),
            Self::Bytes(bytes) => put(bytes)?,
            Self::Table(table) => {
                let text = CsvText::new(table);
                let mut ready = Vec::<String>::new();
                // Each turn writes the pieces that the last one made.
                for first in (0..text.pieces() + PIECES_AT_ONCE).step_by(PIECES_AT_ONCE) {
                    let numbers =
                        (first..text.pieces().min(first + PIECES_AT_ONCE)).into_par_iter();
                    let (written, next) = rayon::join(
                        || ready.iter().try_for_each(|piece| put(piece.as_bytes())),
                        || numbers.map(|number| text.piece(number)).collect(),
                    );
                    written?;
                    ready = next;
                }
            }
        }
        Ok(hex(&hash.finalize()))
    }

    pub fn sha256(self) -> String {
        self.write(&mut io::sink())
            .expect("a sink takes everything")
    }

    pub fn bytes(self) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.write(&mut bytes).expect("a vector takes everything");
        bytes
    }
}
