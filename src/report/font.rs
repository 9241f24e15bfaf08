//! Typefaces: the house's own, and behind it DejaVu Sans Condensed, which has the Latin, Greek and Cyrillic alphabets
//! and the signs of mathematics. Its licence allows embedding.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::{LazyLock, PoisonError, RwLock};

use subsetter::GlyphRemapper;
use ttf_parser::{GlyphId, Permissions, name_id};

use super::text::Face;
use crate::base::{Code, Problem};

pub struct Font {
    pub family: String,
    pub file: Cow<'static, [u8]>,
    /// Those that have been looked up.
    glyphs: RwLock<BTreeMap<char, Option<Glyph>>>,
}

#[derive(Clone, Copy)]
pub struct Glyph {
    pub id: u16,
    /// As a share of the size.
    pub advance: f64,
}

/// Hebrew, Arabic and their like would come out backwards and unjoined, and the scripts of South Asia with their vowels
/// in the wrong place. That is worse than a box.
fn needs_shaping(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{DFF}' | '\u{F00}'..='\u{109F}' | '\u{1780}'..='\u{18AF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
}

impl Font {
    fn new(family: &str, file: impl Into<Cow<'static, [u8]>>) -> Self {
        Self {
            family: family.to_owned(),
            file: file.into(),
            glyphs: RwLock::default(),
        }
    }

    /// Of a TrueType or OpenType file.
    pub fn read(file: &[u8]) -> Result<Self, Problem> {
        let damaged = |fault: String| {
            Problem::new(
                Code::DamagedFile,
                format!("it is no font that can be embedded: {fault}"),
            )
            .help("name a whole `.ttf` or `.otf` file of one weight")
        };
        let tables =
            ttf_parser::Face::parse(file, 0).map_err(|error| damaged(error.to_string()))?;
        if tables.permissions() == Some(Permissions::Restricted) {
            return Err(Problem::new(
                Code::UnsupportedFormat,
                "the font's licence forbids embedding it",
            )
            .help("ask its maker for one that allows it"));
        }
        if tables.tables().cmap.is_none() || tables.tables().hmtx.is_none() {
            return Err(damaged(
                "it lacks its characters or their widths".to_owned(),
            ));
        }
        let all: Vec<u16> = (0..tables.number_of_glyphs()).collect();
        subsetter::subset(file, 0, &GlyphRemapper::new_from_glyphs(&all))
            .map_err(|error| damaged(error.to_string()))?;
        let names = tables
            .names()
            .into_iter()
            .filter(|name| name.name_id == name_id::FAMILY);
        let mut family = names
            .filter_map(|name| name.to_string())
            .next()
            .unwrap_or_else(|| "House".to_owned());
        // The name goes into style sheets.
        family.retain(|c| c.is_alphanumeric() || " -_.".contains(c));
        Ok(Self::new(&family, file.to_vec()))
    }

    fn built_in(face: Face) -> &'static Self {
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

    pub fn tables(&self) -> ttf_parser::Face<'_> {
        ttf_parser::Face::parse(&self.file, 0).expect("a font is parsed when it is read")
    }

    /// `None` for a character that the font lacks. A control character is a space.
    fn glyph(&self, c: char) -> Option<Glyph> {
        if let Some(known) = self
            .glyphs
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(&c)
        {
            return *known;
        }
        let tables = self.tables();
        let id = tables
            .glyph_index(if c.is_control() { ' ' } else { c })
            .filter(|id| !needs_shaping(c) && (1..tables.number_of_glyphs()).contains(&id.0));
        let glyph = id.map(|id| Glyph {
            id: id.0,
            advance: advance(&tables, id.0),
        });
        self.glyphs
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(c, glyph);
        glyph
    }
}

/// As a share of the size.
pub fn advance(tables: &ttf_parser::Face, glyph: u16) -> f64 {
    f64::from(tables.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0))
        / f64::from(tables.units_per_em())
}

/// The house's own.
#[derive(Default)]
pub struct Fonts {
    pub regular: Option<Font>,
    pub bold: Option<Font>,
    pub italic: Option<Font>,
}

/// One character as it is set.
#[derive(Clone, Copy)]
pub struct Letter<'a> {
    pub character: char,
    pub font: &'a Font,
    /// Tells the font from all others.
    pub slot: usize,
    /// The face that must be imitated with the regular font.
    pub imitates: Option<Face>,
    /// That of a box, if no font has the character.
    pub glyph: Glyph,
}

impl Fonts {
    pub fn letter(&self, character: char, face: Face) -> Letter<'_> {
        let own = match (face, &self.bold, &self.italic) {
            (Face::Code, ..) => None,
            (Face::Bold, Some(font), _) => Some((font, 5, None)),
            (Face::Italic, _, Some(font)) => Some((font, 6, None)),
            _ => self
                .regular
                .as_ref()
                .map(|font| (font, 4, Some(face).filter(|face| *face != Face::Regular))),
        };
        let of_house = own.and_then(|(font, slot, imitates)| {
            Some(Letter {
                character,
                font,
                slot,
                imitates,
                glyph: font.glyph(character)?,
            })
        });
        of_house.unwrap_or_else(|| {
            let font = Font::built_in(face);
            let glyph = font.glyph(character).unwrap_or(Glyph {
                id: 0,
                advance: 0.6,
            });
            Letter {
                character,
                font,
                slot: face as usize,
                imitates: None,
                glyph,
            }
        })
    }

    pub fn width(&self, text: &str, face: Face, size: f64) -> f64 {
        size * text
            .chars()
            .map(|c| self.letter(c, face).glyph.advance)
            .sum::<f64>()
    }

    /// For a document that names its font, and holds none.
    pub fn family(&self) -> &str {
        self.regular.as_ref().map_or("Arial", |font| &font.family)
    }
}
