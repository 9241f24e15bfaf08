//! A heatmap as inline SVG.

use std::ops::Range;

use maud::{Markup, html};

use super::axis::Px;
use super::{Heatmap, Scale};

const WIDTH: f64 = 900.0;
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

/// The colour at `share` of the way through the stops.
fn blended(stops: &[[f64; 3]], share: f64) -> String {
    let position = share.clamp(0.0, 1.0) * (stops.len() - 1) as f64;
    let below = (position as usize).min(stops.len() - 2);
    let channel = |c: usize| {
        (stops[below][c] + (position - below as f64) * (stops[below + 1][c] - stops[below][c]))
            .round() as u8
    };
    format!("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2))
}

impl Scale {
    fn colour(&self, value: f64) -> String {
        match self {
            Self::Alerts(names) => blended(&ALERTS, value / (names.len().max(2) - 1) as f64),
            Self::Rising(most, _) => blended(&RISING, value / most),
            Self::Signed(most, _) => blended(&SIGNED, 0.5 + 0.5 * value / most),
        }
    }

    fn describe(&self, value: f64) -> String {
        match self {
            Self::Alerts(names) => names.get(value as usize).cloned().unwrap_or_default(),
            Self::Rising(_, format) | Self::Signed(_, format) => format.of(value),
        }
    }

    /// Whether text on this value's colour must be light.
    fn is_dark(&self, value: f64) -> bool {
        matches!(self, Self::Rising(most, _) | Self::Signed(most, _) if value.abs() > 0.68 * most)
    }

    /// Colours with their meanings.
    pub(super) fn legend(&self) -> Vec<(String, String)> {
        let values: Vec<f64> = match self {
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

fn shortened(label: &str) -> String {
    const LONGEST: usize = 30;
    if label.chars().count() <= LONGEST {
        label.to_owned()
    } else {
        label.chars().take(LONGEST - 1).chain(['…']).collect()
    }
}

/// At least the width of a label, in any usual font.
fn width(label: &str) -> f64 {
    let of = |c: char| match c {
        'W' | 'M' | 'm' | 'w' | '@' | '%' => 11.5,
        _ if c.is_uppercase() => 9.0,
        // East Asian scripts, whose letters are about twice as wide, start at U+1100.
        _ if c < '\u{1100}' => 6.8,
        _ => 12.0,
    };
    label.chars().map(of).sum()
}

/// The rows of each part of a map. A part fits on a page, and repeats the headings.
pub fn parts(map: &Heatmap) -> impl Iterator<Item = Range<usize>> {
    const MOST_ROWS: usize = 50;
    let height = map.rows.len();
    let size = height.div_ceil(height.div_ceil(MOST_ROWS).max(1)).max(1);
    (0..height)
        .step_by(size)
        .map(move |first| first..height.min(first + size))
}

pub fn svg(map: &Heatmap, rows: Range<usize>, description: &str) -> Markup {
    let labels: Vec<String> = map.rows.iter().map(|row| shortened(row)).collect();
    let left = 14.0 + labels.iter().map(|label| width(label)).fold(0.0, f64::max);
    let headings: Vec<String> = map
        .columns
        .iter()
        .filter(|_| map.ticks.is_empty())
        .map(|name| shortened(name))
        .collect();
    // Headings are turned by 45 degrees, so they rise by a little over 0.7 of their width.
    let slant = (0.72 * headings.iter().map(|name| width(name)).fold(0.0, f64::max)).ceil();
    let row_height = if map.rows.len() > 30 { 15.0 } else { 22.0 };
    let top = 20.0 + slant;
    let cell_width = ((WIDTH - left - 24.0 - slant) / map.columns.len().max(1) as f64).min(90.0);
    let has_room = cell_width > 44.0 && !matches!(map.scale, Scale::Alerts(_));
    let x = |column: usize| left + cell_width * column as f64;
    let y = |row: usize| top + row_height * (row - rows.start) as f64;
    html! {
        svg.heatmap viewBox={ "0 0 " (WIDTH) " " (y(rows.end) + 2.0) } role="img" aria-label=(description) {
            @for (column, label) in &map.ticks {
                text.middle x=(Px(x(*column) + cell_width / 2.0)) y=(top - 8.0) { (label) }
                path.zero d={ "M" (Px(x(*column) + cell_width / 2.0)) " " (top) "v-4" } {}
            }
            @for (column, name) in headings.iter().enumerate().step_by((13.0 / cell_width).ceil() as usize) {
                text transform={ "translate(" (Px(x(column) + cell_width / 2.0)) " " (top - 6.0) ") rotate(-45)" } { (name) }
            }
            @for (row, values) in map.values.iter().enumerate().take(rows.end).skip(rows.start) {
                text.end x=(Px(left - 6.0)) y=(y(row) + row_height / 2.0 + 3.0) { (labels[row]) }
                @let columns: Vec<usize> = (0..values.len()).collect();
                @for run in columns.chunk_by(|a, b| values[*a] == values[*b]).filter(|run| !values[run[0]].is_nan()) {
                    @let first = run[0];
                    @let last = run[run.len() - 1];
                    rect x=(Px(x(first))) y=(y(row)) width=(Px(x(last + 1) - x(first))) height=(row_height - 2.0) fill=(map.scale.colour(values[first])) {
                        title {
                            (map.rows[row]) ", " (map.columns[first])
                            @if last > first { " to " (map.columns[last]) }
                            ": " (map.scale.describe(values[first]))
                        }
                    }
                    @if has_room {
                        text.middle.value.light[map.scale.is_dark(values[first])] x=(Px(x(first).midpoint(x(last + 1)))) y=(y(row) + row_height / 2.0 + 3.0) { (map.scale.describe(values[first])) }
                    }
                }
            }
            @for run in map.marks.1.chunk_by(|a, b| (a.0, a.1 + 1) == *b).filter(|run| rows.contains(&run[0].0)) {
                @let (row, first) = run[0];
                rect.mark x=(Px(x(first))) y=(y(row) + 0.5) width=(Px(cell_width * run.len() as f64)) height=(row_height - 3.0) {}
            }
        }
    }
}
