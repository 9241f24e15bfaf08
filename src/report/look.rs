//! A report's language and house style.

use std::sync::Arc;

use super::office::{Deck, Stationery};
use super::{Fonts, Logo, Rgb};
use crate::base::{Catalogue, ENGLISH, Text, choices};

choices! {
    pub enum Paper {
        A4 = "a4",
        Letter = "letter",
    }
}

impl Paper {
    /// In points.
    pub(super) fn size(self) -> (f64, f64) {
        match self {
            Self::A4 => (595.28, 841.89),
            Self::Letter => (612.0, 792.0),
        }
    }
}

pub struct Look {
    pub words: Arc<Catalogue>,
    /// Of the series in a chart, in turn. The first is that of headings too.
    pub colours: Vec<Rgb>,
    pub fonts: Fonts,
    pub paper: Paper,
    pub logo: Option<Logo>,
    /// At the foot of every page.
    pub footer: String,
    pub stationery: Option<Stationery>,
    pub deck: Option<Deck>,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            words: ENGLISH.clone(),
            colours: Vec::new(),
            fonts: Fonts::default(),
            paper: Paper::A4,
            logo: None,
            footer: String::new(),
            stationery: None,
            deck: None,
        }
    }
}

impl Look {
    pub fn say(&self, text: Text) -> String {
        text.in_words(&self.words)
    }

    /// Of headings and rules: the first colour, made dark enough to be read on white.
    pub(super) fn accent(&self) -> Rgb {
        let mut accent = self.colours.first().copied().unwrap_or(Rgb::NAVY);
        while accent.lightness() > 0.45 {
            accent = accent.towards(Rgb(0), 0.1);
        }
        accent
    }

    /// Behind a finding, and the headings of a table.
    pub(super) fn wash(&self) -> Rgb {
        self.accent().towards(Rgb::WHITE, 0.93)
    }
}
