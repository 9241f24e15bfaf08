//! Drawing a heatmap.

use std::ops::Range;

use super::drawing::{Anchor, Drawing, Inscription, Lettering, Mark, Pen, Rectangle, Rgb, Slope};
use super::text::{label_width, on_two_lines, plain, shortened};
use super::{Heatmap, Scale};
use crate::base::{Catalogue, Text, say};

/// Green, yellow, orange and red, each darker than the last so that they differ without hue too.
const ALERTS: [[f64; 3]; 4] = [
    [205.0, 232.0, 213.0],
    [246.0, 213.0, 92.0],
    [233.0, 131.0, 44.0],
    [165.0, 15.0, 21.0],
];

/// From white to dark blue; and from blue through white to red.
const RISING: [[f64; 3]; 3] = [
    [243.0, 247.0, 251.0],
    [107.0, 174.0, 214.0],
    [8.0, 48.0, 107.0],
];
const SIGNED: [[f64; 3]; 3] = [
    [33.0, 102.0, 172.0],
    [247.0, 247.0, 247.0],
    [178.0, 24.0, 43.0],
];

/// From pale yellow through orange to dark red, darker all the way.
const HEAT: [[f64; 3]; 4] = [
    [255.0, 251.0, 230.0],
    [254.0, 224.0, 144.0],
    [241.0, 128.0, 52.0],
    [140.0, 10.0, 20.0],
];

/// The colour at `share` of the way through the stops.
fn blended(stops: &[[f64; 3]], share: f64) -> Rgb {
    let position = share.clamp(0.0, 1.0) * (stops.len() - 1) as f64;
    let below = (position as usize).min(stops.len() - 2);
    let channel = |c: usize| {
        (stops[below][c] + (position - below as f64) * (stops[below + 1][c] - stops[below][c]))
            .round() as u32
    };
    Rgb(channel(0) << 16 | channel(1) << 8 | channel(2))
}

impl Scale {
    fn colour(&self, value: f64) -> Rgb {
        match self {
            Self::Between(low, high, _) => blended(&HEAT, (value - low) / (high - low)),
            Self::Alerts(names) => blended(&ALERTS, value / (names.len().max(2) - 1) as f64),
            Self::Steps(thresholds, _) => thresholds.colour(value),
            Self::Rising(most, _) => blended(&RISING, value / most),
            Self::Signed(most, _) => blended(&SIGNED, 0.5 + 0.5 * value / most),
        }
    }

    pub(super) fn describe(&self, value: f64) -> Text {
        match self {
            Self::Alerts(names) => names.get(value as usize).cloned().unwrap_or_default(),
            Self::Rising(_, format)
            | Self::Signed(_, format)
            | Self::Between(.., format)
            | Self::Steps(_, format) => format.of(value),
        }
    }

    /// Whether text on this value's colour must be light.
    fn is_dark(&self, value: f64) -> bool {
        match self {
            Self::Alerts(_) | Self::Steps(..) => false,
            Self::Rising(most, _) | Self::Signed(most, _) => value.abs() > 0.68 * most,
            Self::Between(low, high, _) => value - low > 0.78 * (high - low),
        }
    }

    /// Colours with their meanings.
    pub(super) fn legend(&self) -> Vec<(Rgb, Text)> {
        let values: Vec<f64> = match self {
            Self::Steps(thresholds, format) => {
                return thresholds
                    .legend(*format)
                    .into_iter()
                    .map(|(colour, _, values)| (colour, values))
                    .collect();
            }
            Self::Between(low, high, _) => [0.0, 0.25, 0.5, 0.75, 1.0]
                .map(|share| low + share * (high - low))
                .into(),
            Self::Alerts(names) => (0..names.len()).map(|level| level as f64).collect(),
            Self::Rising(most, _) => [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| share * most).into(),
            Self::Signed(most, _) => [-1.0, -0.5, 0.0, 0.5, 1.0].map(|share| share * most).into(),
        };
        values
            .into_iter()
            .map(|value| (self.colour(value), self.describe(value)))
            .collect()
    }
}

/// The rows of each part of a map. A part fits on a page, and repeats the headings.
pub fn parts(map: &Heatmap) -> impl Iterator<Item = Range<usize>> {
    const MOST_ROWS: usize = 30;
    let height = map.rows.len();
    let size = height.div_ceil(height.div_ceil(MOST_ROWS).max(1)).max(1);
    (0..height)
        .step_by(size)
        .map(move |first| first..height.min(first + size))
}

/// Where the cells of some rows lie.
struct Grid {
    left: f64,
    top: f64,
    cell_width: f64,
    row_height: f64,
    first_row: usize,
}

impl Grid {
    fn cells(&self, row: usize, columns: Range<usize>) -> Rectangle {
        let x = self.left + self.cell_width * columns.start as f64;
        let y = self.top + self.row_height * (row - self.first_row) as f64;
        Rectangle::new(
            x,
            y,
            self.cell_width * columns.len() as f64,
            self.row_height - 2.0,
        )
    }

    fn centre(&self, column: usize) -> f64 {
        self.left + self.cell_width * (column as f64 + 0.5)
    }
}

/// Neighbours of one value are one tile.
fn draw_row(map: &Heatmap, row: usize, grid: &Grid, drawing: &mut Drawing, words: &Catalogue) {
    let values = &map.values[row];
    let has_room = grid.cell_width > 44.0 && !matches!(map.scale, Scale::Alerts(_));
    let columns: Vec<usize> = (0..values.len()).collect();
    for run in columns
        .chunk_by(|a, b| values[*a] == values[*b])
        .filter(|run| !values[run[0]].is_nan())
    {
        let first = run[0];
        let value = values[first];
        let place = grid.cells(row, first..first + run.len());
        let until = if run.len() > 1 {
            say!(
                "report-to-columns",
                columns = map.columns[first + run.len() - 1]
            )
        } else {
            Text::new()
        };
        let described = map.scale.describe(value).in_words(words);
        let tip = format!(
            "{}, {}{}: {described}",
            map.rows[row],
            map.columns[first],
            until.in_words(words)
        );
        // Each tile reaches under the next, or a renderer that smooths edges would leave a seam.
        let is_followed = values
            .get(first + run.len())
            .is_some_and(|next| !next.is_nan());
        let width = place.width
            + if is_followed {
                grid.cell_width.min(1.0)
            } else {
                0.0
            };
        drawing.marks.push(Mark::Tile(
            Rectangle { width, ..place },
            map.scale.colour(value),
            plain(&tip),
        ));
        if has_room {
            let colour = if map.scale.is_dark(value) {
                Rgb::WHITE
            } else {
                Rgb::INK
            };
            let label = Inscription::label(
                (
                    place.x + place.width / 2.0,
                    place.y + place.height / 2.0 + 4.0,
                ),
                Anchor::Middle,
                described,
            );
            drawing.write(Inscription {
                lettering: Lettering {
                    colour,
                    ..Lettering::LABEL
                },
                ..label
            });
        }
    }
}

pub fn draw(
    map: &Heatmap,
    rows: Range<usize>,
    width: f64,
    stretch: f64,
    words: &Catalogue,
) -> Drawing {
    let widest = |labels: &[String]| {
        labels
            .iter()
            .map(|label| label_width(label))
            .fold(0.0, f64::max)
    };
    let is_dense = map.rows.len() > 30;
    let label = |row: &Text| {
        if is_dense {
            vec![shortened(row, 0.4 * width)]
        } else {
            on_two_lines(row, 0.4 * width)
        }
    };
    let labels: Vec<Vec<String>> = map.rows.iter().map(label).collect();
    let least_height = if labels.iter().any(|lines| lines.len() > 1) {
        27.0
    } else {
        15.0
    };
    let headings: Vec<String> = map
        .columns
        .iter()
        .filter(|_| map.ticks.is_empty())
        .map(|name| shortened(name, 0.25 * width))
        .collect();
    // Headings are turned by 45 degrees, so they rise by a little over 0.7 of their width.
    let slant = (0.72 * widest(&headings)).ceil();
    let left = 14.0 + widest(&labels.concat());
    let grid = Grid {
        left,
        top: 20.0 + slant,
        cell_width: ((width - left - 24.0 - slant) / map.columns.len().max(1) as f64).min(90.0),
        row_height: if is_dense {
            least_height
        } else {
            (22.0 * stretch).max(least_height)
        },
        first_row: rows.start,
    };
    let mut drawing = Drawing::new(width, grid.cells(rows.end, 0..0).y + 2.0);
    let mut taken_up_to = 0.0;
    for (column, label) in &map.ticks {
        let x = grid.centre(*column);
        drawing.line(Pen::AXIS, (x, grid.top), (x, grid.top - 4.0));
        if x - label_width(label) / 2.0 < taken_up_to {
            continue;
        }
        taken_up_to = x + label_width(label) / 2.0 + 4.0;
        drawing.write(Inscription::label(
            (x, grid.top - 8.0),
            Anchor::Middle,
            label.as_str(),
        ));
    }
    for (column, name) in headings
        .into_iter()
        .enumerate()
        .step_by((13.0 / grid.cell_width).ceil() as usize)
    {
        drawing.write(Inscription {
            slope: Slope::Slanted,
            ..Inscription::label((grid.centre(column), grid.top - 6.0), Anchor::Start, name)
        });
    }
    for row in rows.clone() {
        let middle = grid.cells(row, 0..0).y + grid.row_height / 2.0 - 1.0;
        let lettering = Lettering {
            colour: Rgb::INK,
            ..Lettering::LABEL
        };
        drawing.write_lines(
            Inscription {
                lettering,
                ..Inscription::label((left - 6.0, middle), Anchor::End, "")
            },
            labels[row].clone(),
        );
        draw_row(map, row, &grid, &mut drawing, words);
    }
    for run in map
        .marks
        .1
        .chunk_by(|a, b| (a.0, a.1 + 1) == *b)
        .filter(|run| rows.contains(&run[0].0))
    {
        let (row, first) = run[0];
        drawing.outline(grid.cells(row, first..first + run.len()), Pen::OUTLINE);
    }
    drawing
}
