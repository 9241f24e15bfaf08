//! A report for Word and for PowerPoint, in the bank's own template or in ours.
//!
//! maud escapes every string. The XML is written here, since no crate builds on a given file and repeats its bytes.

mod deck;
mod package;
mod pieces;
mod slide_layout;
mod slides;
mod stationery;
mod word;

pub use self::deck::Deck;
pub use self::stationery::Stationery;

use super::Rgb;

/// The English metric units in which Office measures.
const EMU_A_POINT: f64 = 12_700.0;

mod namespace {
    pub const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    pub const SLIDES: &str = "http://schemas.openxmlformats.org/presentationml/2006/main";
    pub const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006/main";
    pub const LINKS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
}

fn hex(colour: Rgb) -> String {
    format!("{:06X}", colour.0)
}

fn whole(length: f64) -> i64 {
    length.round() as i64
}
