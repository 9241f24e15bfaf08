//! A report laid out on pages, without a browser. Lengths are in units of which 720 span the text.

mod blocks;
mod book;
mod figures;
mod lines;
mod pdf;
mod strips;
mod tables;

use super::Look;
use super::drawing::{Lettering, Rgb};
use super::text::Face;

pub use self::tables::Grid;

pub const WIDTH: f64 = 720.0;
pub const BODY: Lettering = Lettering::new(13.5, Rgb::INK, Face::Regular);
pub const CAPTION: Lettering = Lettering::new(13.0, Rgb::INK, Face::Bold);
pub const NOTE: Lettering = Lettering::new(10.5, Rgb::SOFT, Face::Regular);

/// Sets text, tables and charts in one look.
#[derive(Clone, Copy)]
pub struct Press<'a> {
    pub look: &'a Look,
    /// How many times their usual height the charts are, so that they fill their page.
    pub stretch: f64,
}

impl<'a> Press<'a> {
    /// The least and the most that a chart is stretched to fit a given height.
    pub const STRETCH: (f64, f64) = (0.7, 2.4);

    pub fn new(look: &'a Look) -> Self {
        Self { look, stretch: 1.0 }
    }

    /// For a title of any rank.
    fn accented(self, size: f64) -> Lettering {
        Lettering::new(size, self.look.accent(), Face::Bold)
    }
}
