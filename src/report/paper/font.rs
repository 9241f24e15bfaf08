//! The typeface of a PDF: DejaVu Sans Condensed, which has the Latin, Greek and Cyrillic alphabets and the
//! signs of mathematics. Its licence allows embedding.

use std::sync::LazyLock;

use ttf_parser::GlyphId;

use crate::report::text::Face;

pub struct Font {
    pub name: &'static str,
    pub file: &'static [u8],
    pub tables: ttf_parser::Face<'static>,
}

impl Font {
    fn new(name: &'static str, file: &'static [u8]) -> Self {
        let tables =
            ttf_parser::Face::parse(file, 0).expect("the fonts that are built in are sound");
        Self { name, file, tables }
    }

    pub fn of(face: Face) -> &'static Self {
        static FONTS: LazyLock<[Font; 4]> = LazyLock::new(|| {
            [
                Font::new("DejaVuSansCondensed", dejavu::sans_condensed::regular()),
                Font::new("DejaVuSansCondensed-Bold", dejavu::sans_condensed::bold()),
                Font::new(
                    "DejaVuSansCondensed-Oblique",
                    dejavu::sans_condensed::oblique(),
                ),
                Font::new("DejaVuSansMono", dejavu::sans_mono::regular()),
            ]
        });
        &FONTS[face as usize]
    }

    /// `None` for a character that the font lacks. A control character is a space.
    pub fn glyph(&self, c: char) -> Option<u16> {
        Some(
            self.tables
                .glyph_index(if c.is_control() { ' ' } else { c })?
                .0,
        )
    }

    /// As a share of the size.
    pub fn share(&self, units: impl Into<f64>) -> f64 {
        units.into() / f64::from(self.tables.units_per_em())
    }

    pub fn advance(&self, glyph: u16) -> f64 {
        self.share(self.tables.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0))
    }

    pub fn width(&self, text: &str, size: f64) -> f64 {
        size * text
            .chars()
            .map(|c| self.advance(self.glyph(c).unwrap_or(0)))
            .sum::<f64>()
    }
}
