//! Marks on a plane, from which both SVG and PDF are written. The y axis points down.

use std::f64::consts::FRAC_1_SQRT_2;
use std::fmt;
use std::sync::Arc;

use super::text::Face;

pub type Point = (f64, f64);

/// As `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rgb(pub u32);

impl Rgb {
    pub const INK: Self = Self(0x1c2530);
    pub const SOFT: Self = Self(0x55616e);
    pub const NAVY: Self = Self(0x12355b);
    pub const RULE: Self = Self(0xd5dbe1);
    pub const SHADE: Self = Self(0xd9dde2);
    pub const WHITE: Self = Self(0xffffff);
    pub const ALERT: Self = Self(0xd55e00);

    /// Of `#003366` or `#036`.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text
            .strip_prefix('#')
            .filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
        let digits: String = match digits.len() {
            3 => digits.chars().flat_map(|digit| [digit; 2]).collect(),
            6 => digits.to_owned(),
            _ => return None,
        };
        u32::from_str_radix(&digits, 16).ok().map(Self)
    }

    pub fn of([red, green, blue]: [u8; 3]) -> Self {
        Self(u32::from_be_bytes([0, red, green, blue]))
    }

    pub fn channels(self) -> [u8; 3] {
        let [_, channels @ ..] = self.0.to_be_bytes();
        channels
    }

    /// Mixed with that `share` of another.
    #[must_use]
    pub fn towards(self, other: Self, share: f64) -> Self {
        let mixed = |at: usize| {
            (1.0 - share) * f64::from(self.channels()[at]) + share * f64::from(other.channels()[at])
        };
        Self::of([0, 1, 2].map(|at| mixed(at).round() as u8))
    }

    /// From 0 to 1, by the weights of Rec. 601.
    pub fn lightness(self) -> f64 {
        let [red, green, blue] = self.channels().map(f64::from);
        (0.299 * red + 0.587 * green + 0.114 * blue) / 255.0
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Rgb,
    pub width: f64,
    /// Lengths drawn and skipped, in turn.
    pub dashes: &'static [f64],
    /// Whether ends and corners are round, so that a line of one point is a dot.
    pub is_round: bool,
}

impl Pen {
    pub const GRID: Self = Self::plain(Rgb(0xe4e8ec), 1.0);
    pub const AXIS: Self = Self::plain(Rgb(0x8793a0), 1.0);
    pub const OUTLINE: Self = Self::plain(Rgb(0x111111), 1.5);
    pub const EVENT: Self = Self {
        dashes: &[1.5, 2.5],
        ..Self::plain(Rgb::SOFT, 1.0)
    };

    pub const fn plain(colour: Rgb, width: f64) -> Self {
        Self {
            colour,
            width,
            dashes: &[],
            is_round: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lettering {
    pub size: f64,
    pub colour: Rgb,
    pub face: Face,
}

impl Lettering {
    /// Of the labels in a chart.
    pub const LABEL: Self = Self::new(11.5, Rgb::SOFT, Face::Regular);

    pub const fn new(size: f64, colour: Rgb, face: Face) -> Self {
        Self { size, colour, face }
    }
}

/// Which part of a text lies at its point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slope {
    Level,
    /// Rising at 45 degrees.
    Slanted,
    Upright,
}

#[derive(Clone, Debug)]
pub struct Inscription {
    /// On its baseline.
    pub at: Point,
    pub anchor: Anchor,
    pub slope: Slope,
    pub lettering: Lettering,
    pub text: String,
}

impl Inscription {
    /// The affine map from the plane of its letters, whose y axis points up, given their `width`.
    pub fn matrix(&self, width: f64) -> [f64; 6] {
        let back = match self.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => width / 2.0,
            Anchor::End => width,
        };
        let (cosine, sine) = match self.slope {
            Slope::Level => (1.0, 0.0),
            Slope::Slanted => (FRAC_1_SQRT_2, FRAC_1_SQRT_2),
            Slope::Upright => (0.0, 1.0),
        };
        [
            cosine,
            0.0 - sine,
            0.0 - sine,
            0.0 - cosine,
            self.at.0 - back * cosine,
            self.at.1 + back * sine,
        ]
    }

    pub fn label(at: Point, anchor: Anchor, text: impl Into<String>) -> Self {
        Self {
            at,
            anchor,
            slope: Slope::Level,
            lettering: Lettering::LABEL,
            text: text.into(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Debug)]
pub struct Bitmap {
    pub width: u32,
    pub height: u32,
    /// Row by row.
    pub rgba: Vec<u8>,
}

impl Rectangle {
    pub fn corners(self) -> Vec<Point> {
        let Self {
            x,
            y,
            width,
            height,
        } = self;
        vec![
            (x, y),
            (x + width, y),
            (x + width, y + height),
            (x, y + height),
        ]
    }

    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Mark {
    Lines(Pen, Vec<Vec<Point>>),
    /// The inside of each outline.
    Areas(Rgb, Vec<Vec<Point>>),
    /// Likewise, where an outline within another is a hole.
    Holed(Rgb, Vec<Vec<Point>>),
    Image(Rectangle, Arc<Bitmap>),
    /// With what a browser says under the pointer.
    Tile(Rectangle, Rgb, String),
    Text(Inscription),
    /// Marks that are moved by this much.
    Group(Point, Vec<Mark>),
    Scaled(f64, Vec<Mark>),
}

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    pub marks: Vec<Mark>,
}

impl Drawing {
    pub fn new(width: f64, height: f64) -> Self {
        Self {
            width,
            height,
            marks: Vec::new(),
        }
    }

    pub fn line(&mut self, pen: Pen, from: Point, to: Point) {
        self.lines(pen, vec![vec![from, to]]);
    }

    pub fn lines(&mut self, pen: Pen, lines: Vec<Vec<Point>>) {
        if !lines.is_empty() {
            self.marks.push(Mark::Lines(pen, lines));
        }
    }

    pub fn fill(&mut self, place: Rectangle, colour: Rgb) {
        self.marks.push(Mark::Tile(place, colour, String::new()));
    }

    pub fn outline(&mut self, place: Rectangle, pen: Pen) {
        let mut corners = place.corners();
        corners.push((place.x, place.y - pen.width / 2.0));
        self.lines(pen, vec![corners]);
    }

    pub fn write(&mut self, text: Inscription) {
        self.marks.push(Mark::Text(text));
    }

    /// The lines of a label, as `like` says. Its point is level with their middle.
    pub fn write_lines(&mut self, like: Inscription, lines: Vec<String>) {
        let top = like.at.1 + 4.0 - 6.0 * (lines.len() as f64 - 1.0);
        for (position, text) in lines.into_iter().enumerate() {
            self.write(Inscription {
                at: (like.at.0, top + 12.0 * position as f64),
                text,
                ..like
            });
        }
    }

    /// Puts another drawing with its corner at a point, and grows to hold it.
    pub fn place(&mut self, other: Self, at: Point) {
        self.height = self.height.max(at.1 + other.height);
        self.marks.push(Mark::Group(at, other.marks));
    }

    /// One under another.
    pub fn column(width: f64, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Self::new(width, 0.0);
        for part in parts {
            all.place(part, (0.0, all.height));
        }
        all
    }
}
