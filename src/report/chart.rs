//! Charts as data.

use super::axis::extent;
use super::drawing::{Pen, Rgb};
use super::text::plain;
use super::{Colour, Format, Thresholds};
use crate::base::words::some_of;
use crate::base::{Catalogue, Text, ToText, say, text};
use crate::panel::{Frequency, Period, Track};

#[derive(Clone)]
#[expect(
    clippy::large_enum_variant,
    reason = "a report has dozens of charts, and most are plots"
)]
pub enum Chart {
    Plot(Plot),
    Bars(Bars),
    /// A start, the steps from there, and where they end.
    Waterfall(Bars),
    Heatmap(Heatmap),
    Flow(Flow),
    Web(super::Web),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stroke {
    Solid,
    Dashed,
    /// Points alone.
    Dots,
}

#[derive(Clone)]
pub struct Line {
    /// For the legend. A line without a name is left out of it.
    pub name: Text,
    pub colour: Colour,
    pub stroke: Stroke,
    /// A y that is not finite breaks the line.
    pub points: Vec<(f64, f64)>,
}

impl Line {
    pub fn new(
        name: impl Into<Text>,
        colour: Colour,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        Self {
            name: name.into(),
            colour,
            stroke: Stroke::Solid,
            points: points.into_iter().collect(),
        }
    }

    /// A line for [`Plot::over_time`], broken at holes.
    pub fn of_track(
        name: impl Into<Text>,
        colour: Colour,
        track: &Track,
        frequency: Frequency,
    ) -> Self {
        // Daily data skip weekends and holidays, which are no holes.
        let longest_step = if frequency.is_regular() { 1 } else { 45 };
        let mut points = Vec::with_capacity(track.len());
        for (position, (period, value)) in track.cells().enumerate() {
            if position > 0 && period - track.periods()[position - 1] > longest_step {
                points.push((f64::from(period - 1), f64::NAN));
            }
            points.push((f64::from(period), value));
        }
        Self::new(name, colour, points)
    }

    #[must_use]
    pub fn stroke(self, stroke: Stroke) -> Self {
        Self { stroke, ..self }
    }
}

/// A shaded range.
#[derive(Clone)]
pub struct Band {
    pub name: Text,
    /// Each x with the lower and the upper end.
    pub points: Vec<(f64, f64, f64)>,
}

/// One part of bars that are stacked up from zero where they are positive, and down where negative.
#[derive(Clone)]
pub struct Stack {
    pub name: Text,
    pub colour: Colour,
    /// At each x of the plot's first stack.
    pub values: Vec<(f64, f64)>,
}

/// How much of a period its bars cover.
pub(super) const BAR_SHARE: f64 = 0.8;

/// Lines against two axes.
#[derive(Clone, Default)]
pub struct Plot {
    pub title: Text,
    /// When set, x is the index of a period.
    pub time: Option<Frequency>,
    pub x_label: Text,
    pub y_label: Text,
    pub x_format: Format,
    pub y_format: Format,
    /// Values that each axis must reach, besides the data.
    pub x_covers: Vec<f64>,
    pub y_covers: Vec<f64>,
    pub lines: Vec<Line>,
    pub bands: Vec<Band>,
    pub stacks: Vec<Stack>,
    /// Whether the bars of one period stand beside one another.
    pub side_by_side: bool,
    /// Lines against a second axis, on the right.
    pub right: Vec<Line>,
    pub right_format: Format,
    /// Names that are written beside points.
    pub names: Vec<((f64, f64), Text)>,
    /// The name of the shaded periods, and each stretch of them.
    pub shading: (Text, Vec<(i32, i32)>),
    pub events: Vec<(Period, Text)>,
    /// Drawn about as tall as it is wide.
    pub square: bool,
    /// The ends of the left axis, where the author has fixed them.
    pub y_limits: Option<(f64, f64)>,
    /// The first of the author's colours, once it has taken them.
    pub tint: Option<Rgb>,
}

impl Plot {
    pub fn over_time(
        title: impl Into<Text>,
        frequency: Frequency,
        y_format: Format,
        lines: Vec<Line>,
    ) -> Self {
        Self {
            title: title.into(),
            time: Some(frequency),
            y_format,
            lines,
            ..Self::default()
        }
    }

    #[must_use]
    pub fn including_zero(mut self) -> Self {
        self.y_covers.push(0.0);
        self
    }

    /// Shades the periods in which `marks` is 1.
    #[must_use]
    pub fn shaded(self, name: impl Into<Text>, marks: &Track) -> Self {
        let marked: Vec<i32> = marks
            .cells()
            .filter(|cell| cell.1 == 1.0)
            .map(|cell| cell.0)
            .collect();
        let stretches = marked
            .chunk_by(|a, b| a + 1 == *b)
            .map(|run| (run[0], run[run.len() - 1]));
        Self {
            shading: (name.into(), stretches.collect()),
            ..self
        }
    }

    /// Of the band at this position, whose first is its widest.
    pub(super) fn band_colour(&self, position: usize) -> Rgb {
        self.tint
            .unwrap_or(Colour::Blue.rgb())
            .towards(Rgb::WHITE, [0.86, 0.72, 0.56, 0.4][position.min(3)])
    }

    /// For each stack, each of its bars: the x, and the y at its foot and at its end.
    pub(super) fn bars(&self) -> Vec<Vec<(f64, f64, f64)>> {
        // How far the bars reach below zero and above it, at each x.
        let mut reach = vec![[0.0; 2]; self.stacks.first().map_or(0, |stack| stack.values.len())];
        let places = self.stacks.len() as f64;
        let bars = |(position, stack): (usize, &Stack)| {
            let bar = |((x, value), reach): (&(f64, f64), &mut [f64; 2])| {
                if self.side_by_side {
                    return (
                        x + BAR_SHARE * ((position as f64 + 0.5) / places - 0.5),
                        0.0,
                        *value,
                    );
                }
                let end = &mut reach[usize::from(*value > 0.0)];
                *end += value;
                (*x, *end - value, *end)
            };
            stack.values.iter().zip(&mut reach).map(bar).collect()
        };
        self.stacks.iter().enumerate().map(bars).collect()
    }

    /// Those on the left and then those on the right. Each solid line after the first gets dashes of its own,
    /// so that they can be told apart in grey.
    pub(super) fn pens(&self) -> Vec<Pen> {
        const DASHES: [&[f64]; 6] = [
            &[],
            &[7.0, 3.5],
            &[0.5, 3.5],
            &[9.0, 3.5, 0.5, 3.5],
            &[3.0, 4.0],
            &[13.0, 4.0],
        ];
        let mut solid = 0;
        let pen = |line: &Line| {
            let (width, dashes) = match line.stroke {
                Stroke::Solid => (1.8, DASHES[solid % DASHES.len()]),
                Stroke::Dashed => (1.2, &[4.0, 4.0][..]),
                Stroke::Dots => (7.0, &[][..]),
            };
            solid += usize::from(line.stroke == Stroke::Solid && !line.name.is_empty());
            Pen {
                colour: line.colour.rgb(),
                width,
                dashes,
                is_round: true,
            }
        };
        self.lines.iter().chain(&self.right).map(pen).collect()
    }

    /// The x of everything that is drawn.
    pub fn x_extent(&self) -> Option<(f64, f64)> {
        let right = self.right.iter().flat_map(|line| &line.points).copied();
        extent(
            self.points()
                .chain(right)
                .map(|point| point.0)
                .chain(self.x_covers.iter().copied()),
        )
    }

    pub fn points(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        let ends = self
            .bands
            .iter()
            .flat_map(|band| &band.points)
            .flat_map(|(x, low, high)| [(*x, *low), (*x, *high)]);
        self.lines
            .iter()
            .flat_map(|line| &line.points)
            .copied()
            .chain(ends)
            .chain(
                self.bars()
                    .into_iter()
                    .flatten()
                    .flat_map(|(x, foot, end)| [(x.round(), foot), (x.round(), end)]),
            )
            .filter(|point| point.1.is_finite())
    }

    /// Gives the plots one x axis and, if `same_y`, one y axis.
    pub fn align(plots: &mut [Self], same_y: bool) {
        let xs = extent(plots.iter().flat_map(Self::points).map(|point| point.0));
        let ys = same_y
            .then(|| extent(plots.iter().flat_map(Self::points).map(|point| point.1)))
            .flatten();
        for plot in plots {
            plot.x_covers
                .extend(xs.into_iter().flat_map(<[f64; 2]>::from));
            plot.y_covers
                .extend(ys.into_iter().flat_map(<[f64; 2]>::from));
        }
    }
}

#[derive(Clone)]
pub struct Bar {
    pub label: Text,
    pub value: f64,
    pub colour: Colour,
}

/// Horizontal bars from zero.
#[derive(Clone)]
pub struct Bars {
    pub bars: Vec<Bar>,
    pub format: Format,
    pub legend: Vec<(Text, Colour)>,
}

/// How a heatmap colours its values.
#[derive(Clone)]
pub enum Scale {
    /// Values are positions in this list of names, from calm to alarming.
    Alerts(Vec<Text>),
    /// From zero up to this value.
    Rising(f64, Format),
    /// From minus this value to plus it.
    Signed(f64, Format),
    /// From a calm value up to an alarming one.
    Between(f64, f64, Format),
    Steps(Thresholds, Format),
}

#[derive(Clone)]
pub struct Heatmap {
    pub rows: Vec<Text>,
    pub columns: Vec<Text>,
    /// The columns to label, with their labels. Without any, each is headed by its name.
    pub ticks: Vec<(usize, Text)>,
    /// By row, then by column. NaN is left blank.
    pub values: Vec<Vec<f64>>,
    pub scale: Scale,
    /// The name of the marked cells, and the row and column of each.
    pub marks: (Text, Vec<(usize, usize)>),
}

impl Heatmap {
    /// With the same names along both sides.
    pub fn square(names: Vec<Text>, values: Vec<Vec<f64>>, scale: Scale) -> Self {
        Self {
            rows: names.clone(),
            columns: names,
            ticks: Vec::new(),
            values,
            scale,
            marks: Default::default(),
        }
    }

    /// A row for each track, over the latest periods that any has.
    pub fn over_time<'a>(
        frequency: Frequency,
        tracks: impl IntoIterator<Item = (Text, &'a Track, &'a Track)>,
        scale: Scale,
        mark: impl Into<Text>,
    ) -> Self {
        const MOST_COLUMNS: i32 = 480;
        let tracks: Vec<_> = tracks.into_iter().collect();
        let periods = || {
            tracks
                .iter()
                .flat_map(|(_, values, _)| values.periods())
                .copied()
        };
        let last = periods().max().unwrap_or(0);
        let first = periods().min().unwrap_or(1).max(last - MOST_COLUMNS + 1);
        let ticks = super::axis::time_ticks(frequency, f64::from(first), f64::from(last), 10);
        let marked = |(row, (_, _, marks)): (usize, &(Text, &Track, &'a Track))| {
            let cells = marks
                .cells()
                .filter(move |cell| cell.1 == 1.0 && (first..=last).contains(&cell.0));
            cells.map(move |cell| (row, (cell.0 - first) as usize))
        };
        Self {
            columns: (first..=last)
                .map(|index| frequency.period(index).text())
                .collect(),
            ticks: ticks
                .into_iter()
                .map(|(index, label)| ((index as i32 - first) as usize, label))
                .collect(),
            values: tracks
                .iter()
                .map(|(_, values, _)| (first..=last).map(|period| values.at(period)).collect())
                .collect(),
            marks: (
                mark.into(),
                tracks.iter().enumerate().flat_map(marked).collect(),
            ),
            rows: tracks.into_iter().map(|(name, ..)| name).collect(),
            scale,
        }
    }
}

impl Chart {
    /// What it shows, in words, for a reader who cannot see it.
    pub(super) fn description(&self, title: &str, words: &Catalogue) -> String {
        let (own, shown) = match self {
            Self::Plot(plot) => (&*plot.title, plot.description()),
            Self::Bars(bars) | Self::Waterfall(bars) => {
                let bar = |bar: &Bar| text![bar.label, " ", bars.format.of(bar.value)];
                (
                    "",
                    say!(
                        "report-bars-bars",
                        bars = some_of(bars.bars.iter().map(bar))
                    ),
                )
            }
            Self::Heatmap(map) => {
                let last = map.columns.last().map_or("", Text::as_str);
                let row = |(name, values): (&Text, &Vec<f64>)| {
                    let last = values.last().filter(|value| !value.is_nan())?;
                    Some(text![name, " ", map.scale.describe(*last)])
                };
                (
                    "",
                    say!(
                        "report-heatmap-last-column",
                        last,
                        rows = some_of(map.rows.iter().zip(&map.values).filter_map(row))
                    ),
                )
            }
            Self::Flow(_) => ("", Text::new()),
            Self::Web(web) => (
                "",
                say!(
                    "report-web",
                    names = some_of(web.nodes.iter().map(|node| &node.name))
                ),
            ),
        };
        plain(&format!(
            "{}. {}",
            format!("{title} {own}").trim(),
            shown.in_words(words)
        ))
    }
}

impl Plot {
    fn description(&self) -> Text {
        let at = |x: f64| {
            self.time.map_or(self.x_format.of(x), |frequency| {
                frequency.period(x as i32).text()
            })
        };
        let words = |name: Text, points: &[(f64, f64)], format: Format| {
            let finite = || points.iter().filter(|point| point.1.is_finite());
            let (low, high) = extent(finite().map(|point| point.1))?;
            let (x, y) = finite().next_back()?;
            Some(say!(
                "report-ranges-ends",
                name,
                low = format.of(low),
                high = format.of(high),
                value = format.of(*y),
                period = at(*x)
            ))
        };
        let of_line = |line: &Line, format: Format| {
            words(
                if line.name.is_empty() {
                    say!("it")
                } else {
                    line.name.clone()
                },
                &line.points,
                format,
            )
        };
        let left = self
            .lines
            .iter()
            .filter_map(|line| of_line(line, self.y_format));
        let right = self
            .right
            .iter()
            .filter_map(|line| of_line(line, self.right_format));
        let bars = self
            .stacks
            .iter()
            .filter_map(|stack| words(stack.name.clone(), &stack.values, self.y_format));
        Text::joined(left.chain(right).chain(bars).take(4), " ")
    }
}

impl From<Plot> for Chart {
    fn from(plot: Plot) -> Self {
        Self::Plot(plot)
    }
}

impl From<Bars> for Chart {
    fn from(bars: Bars) -> Self {
        Self::Bars(bars)
    }
}

impl From<Heatmap> for Chart {
    fn from(heatmap: Heatmap) -> Self {
        Self::Heatmap(heatmap)
    }
}

/// Steps that feed later ones.
#[derive(Clone)]
pub struct Flow {
    pub steps: Vec<Step>,
    pub groups: Vec<(Text, Colour)>,
}

#[derive(Clone)]
pub struct Step {
    pub name: Text,
    pub detail: Text,
    pub tag: Text,
    /// A position in the groups, and positions of earlier steps.
    pub group: usize,
    pub inputs: Vec<usize>,
}
