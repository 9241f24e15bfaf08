//! The colours of charts: ours, those of the house in their place, and those of thresholds.

use super::{Chart, Format, Rgb};
use crate::base::{Text, say};

/// Okabe and Ito's palette, which colour-blind readers can tell apart, with darker and lighter shades for bars.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Colour {
    Blue,
    Red,
    Green,
    Orange,
    Purple,
    Sky,
    Black,
    Grey,
    Navy,
    Yellow,
    Pine,
    Sand,
    /// The author's.
    Own(Rgb),
}

impl Colour {
    pub const CYCLE: [Self; 7] = [
        Self::Blue,
        Self::Red,
        Self::Green,
        Self::Orange,
        Self::Purple,
        Self::Sky,
        Self::Black,
    ];

    pub fn nth(position: usize) -> Self {
        Self::CYCLE[position % Self::CYCLE.len()]
    }

    /// For the bar at this position in a stack. Neighbours differ in lightness, so they can be told apart in grey.
    pub fn of_bars(position: usize) -> Self {
        const FILLS: [Colour; 8] = [
            Colour::Navy,
            Colour::Sky,
            Colour::Red,
            Colour::Yellow,
            Colour::Pine,
            Colour::Sand,
            Colour::Purple,
            Colour::Black,
        ];
        FILLS[position % FILLS.len()]
    }

    pub(super) fn rgb(self) -> Rgb {
        Rgb(match self {
            Self::Blue => 0x0072b2,
            Self::Red => 0xd55e00,
            Self::Green => 0x009e73,
            Self::Orange => 0xe69f00,
            Self::Purple => 0xcc79a7,
            Self::Sky => 0x56b4e9,
            Self::Black => 0x222222,
            Self::Grey => 0x9aa3ab,
            Self::Navy => 0x1b4a78,
            Self::Yellow => 0xf0e442,
            Self::Pine => 0x007a58,
            Self::Sand => 0xf3c178,
            Self::Own(own) => own.0,
        })
    }
}

/// Past the last colour come paler shades of each.
fn nth(colours: &[Rgb], position: usize) -> Option<Colour> {
    let pale = || {
        Some(
            colours
                .get(position - colours.len())?
                .towards(Rgb::WHITE, 0.55),
        )
    };
    colours
        .get(position)
        .copied()
        .or_else(pale)
        .map(Colour::Own)
}

impl Chart {
    /// A colour that has been chosen already stays, and so do a heatmap's, which have a meaning.
    pub fn recolour(&mut self, colours: &[Rgb]) {
        let Some(first) = colours.first() else { return };
        let by_meaning = |colour: &mut Colour| {
            *colour = match *colour {
                Colour::Blue | Colour::Navy => Colour::Own(*first),
                Colour::Sky => Colour::Own(first.towards(Rgb::WHITE, 0.55)),
                Colour::Red => colours.get(1).copied().map_or(Colour::Red, Colour::Own),
                other => other,
            }
        };
        match self {
            Self::Plot(plot) if plot.tint.is_none() => {
                plot.tint = Some(*first);
                for (position, stack) in plot.stacks.iter_mut().enumerate() {
                    stack.colour = nth(colours, position).unwrap_or(stack.colour);
                }
                for line in plot
                    .lines
                    .iter_mut()
                    .chain(&mut plot.right)
                    .filter(|line| line.colour != Colour::Black)
                {
                    let position = Colour::CYCLE.iter().position(|own| *own == line.colour);
                    line.colour = position
                        .and_then(|position| nth(colours, position))
                        .unwrap_or(line.colour);
                }
            }
            Self::Bars(bars) | Self::Waterfall(bars) => {
                let legend = bars.legend.iter_mut().map(|(_, colour)| colour);
                bars.bars
                    .iter_mut()
                    .map(|bar| &mut bar.colour)
                    .chain(legend)
                    .for_each(by_meaning);
            }
            Self::Web(web) => {
                let legend = web.legend.iter_mut().map(|(_, colour)| colour);
                web.nodes
                    .iter_mut()
                    .map(|node| &mut node.colour)
                    .chain(legend)
                    .for_each(by_meaning);
            }
            Self::Plot(_) | Self::Heatmap(_) | Self::Flow(_) => {}
        }
    }
}

/// From one to three levels, each more alarming than the last. They fall where less is worse.
#[derive(Clone, Debug)]
pub struct Thresholds {
    levels: Vec<f64>,
    is_falling: bool,
}

impl Thresholds {
    pub const MOST: usize = 3;

    /// `None` unless they all rise or all fall. One alone is reached from below, unless it is written twice.
    pub fn new(mut levels: Vec<f64>) -> Option<Self> {
        let is_twice = matches!(levels[..], [one, other] if one == other);
        levels.truncate(if is_twice { 1 } else { levels.len() });
        let rises = levels.is_sorted_by(|a, b| a < b) && !is_twice;
        (rises || levels.is_sorted_by(|a, b| a > b)).then_some(Self {
            levels,
            is_falling: !rises,
        })
    }

    /// Green, then yellow, orange and red, as far as there are levels. Each is darker than the last, and black can be
    /// read on all.
    fn shades(&self) -> Vec<(Rgb, Text)> {
        let [green, yellow, orange, red] = [
            (Rgb(0xd5ecd9), say!("green")),
            (Rgb(0xfbe08a), say!("yellow")),
            (Rgb(0xf6b26b), say!("orange")),
            (Rgb(0xe8837a), say!("red")),
        ];
        match self.levels.len() {
            1 => vec![green, red],
            2 => vec![green, yellow, red],
            _ => vec![green, yellow, orange, red],
        }
    }

    /// How many levels a value has reached.
    pub(super) fn reached(&self, value: f64) -> usize {
        self.levels
            .iter()
            .filter(|level| {
                if self.is_falling {
                    value <= **level
                } else {
                    value >= **level
                }
            })
            .count()
    }

    pub fn colour(&self, value: f64) -> Rgb {
        self.shades()[self.reached(value)].0
    }

    /// Each colour, with its name and the values that have it.
    pub fn legend(&self, format: Format) -> Vec<(Rgb, Text, Text)> {
        let meaning = |reached: usize| {
            let level = format.of(self.levels[reached.saturating_sub(1)]);
            match (reached, self.is_falling) {
                (0, false) => say!("pack-below", level),
                (0, true) => say!("pack-above", level),
                (_, false) => say!("pack-or-more", level),
                (_, true) => say!("pack-or-less", level),
            }
        };
        self.shades()
            .into_iter()
            .enumerate()
            .map(|(reached, (colour, name))| (colour, name, meaning(reached)))
            .collect()
    }
}
