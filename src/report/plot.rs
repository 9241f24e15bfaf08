//! A plot as inline SVG.

use std::fmt::Write;

use maud::{Markup, PreEscaped, html};
use serde_json::json;

use super::axis::{Axis, Px, extent};
use super::{Band, Line, Plot, Stroke};

/// About the width of a digit in a label, in units of the drawing.
const DIGIT_WIDTH: f64 = 6.8;

/// The axes, and the box they span.
struct Canvas {
    x: Axis,
    y: Axis,
    width: f64,
    height: f64,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

impl Canvas {
    fn new(plot: &Plot, small: bool) -> Self {
        let (width, height) = match (plot.square, small) {
            (true, _) => (380.0, 350.0),
            (false, true) => (330.0, 190.0),
            (false, false) => (900.0, 290.0),
        };
        let xs = extent(
            plot.points()
                .map(|point| point.0)
                .chain(plot.x_covers.iter().copied()),
        )
        .unwrap_or((0.0, 1.0));
        let ys = extent(
            plot.points()
                .map(|point| point.1)
                .chain(plot.y_covers.iter().copied()),
        )
        .unwrap_or((0.0, 1.0));
        let x_ticks = if width > 400.0 { 10 } else { 5 };
        let x = plot.time.map_or_else(
            || Axis::of_numbers(xs, plot.x_format, x_ticks),
            |frequency| Axis::of_time(xs, frequency, x_ticks + 1),
        );
        let y = Axis::of_numbers(ys, plot.y_format, if height > 200.0 { 6 } else { 5 });
        let widest = y
            .ticks
            .iter()
            .map(|tick| tick.1.chars().count())
            .max()
            .unwrap_or(1)
            .max(3);
        let label_height = |label: &str| if label.is_empty() { 0.0 } else { 18.0 };
        let left = 12.0 + DIGIT_WIDTH * widest as f64 + label_height(&plot.y_label);
        Self {
            x,
            y,
            width,
            height,
            left,
            right: width - 20.0,
            top: 10.0,
            bottom: height - 22.0 - label_height(&plot.x_label),
        }
    }

    fn x(&self, value: f64) -> f64 {
        self.left + self.x.share(value) * (self.right - self.left)
    }

    fn y(&self, value: f64) -> f64 {
        self.bottom - self.y.share(value) * (self.bottom - self.top)
    }

    /// The line's points, with only the extremes of those that share a horizontal unit.
    fn thinned(&self, line: &Line) -> Vec<(f64, f64)> {
        let together = |a: &(f64, f64), b: &(f64, f64)| {
            self.x(a.0) as i32 == self.x(b.0) as i32 && a.1.is_finite() == b.1.is_finite()
        };
        if line.points.len() < 2 * self.width as usize || line.stroke == Stroke::Dots {
            return line.points.clone();
        }
        let extremes = line.points.chunk_by(together).flat_map(|points| {
            let by_value = |a: &usize, b: &usize| points[*a].1.total_cmp(&points[*b].1);
            let lowest = (0..points.len()).min_by(by_value);
            let highest = (0..points.len()).max_by(by_value);
            [
                lowest.min(highest),
                lowest.max(highest).filter(|_| lowest != highest),
            ]
            .into_iter()
            .flatten()
            .map(|at| points[at])
        });
        extremes.collect()
    }

    fn bar_width(&self) -> f64 {
        (0.8 * (self.x(1.0) - self.x(0.0))).clamp(0.5, 40.0)
    }

    /// Each bar is an upright stroke. Those too short to be seen are left out.
    fn bars(&self, bars: &[(f64, f64, f64)]) -> Markup {
        let mut path = String::new();
        for (x, foot, end) in bars
            .iter()
            .filter(|(_, foot, end)| (self.y(*foot) - self.y(*end)).abs() >= 0.2)
        {
            let _ = write!(
                path,
                "M{} {}V{}",
                Px(self.x(*x)),
                Px(self.y(*foot)),
                Px(self.y(*end))
            );
        }
        PreEscaped(path)
    }

    fn path(&self, points: &[(f64, f64)], stroke: Stroke) -> Markup {
        let mut path = String::new();
        let joined = |a: &(f64, f64), b: &(f64, f64)| {
            stroke != Stroke::Dots && a.1.is_finite() && b.1.is_finite()
        };
        for stretch in points
            .chunk_by(joined)
            .filter(|stretch| stretch[0].1.is_finite())
        {
            for (position, (x, y)) in stretch.iter().enumerate() {
                path.push(if position == 0 { 'M' } else { ' ' });
                Px(self.x(*x)).push_to(&mut path);
                path.push(' ');
                Px(self.y(*y)).push_to(&mut path);
            }
            // A point alone shows as the round cap of a line without length.
            path += if stretch.len() == 1 { "h0" } else { "" };
        }
        PreEscaped(path)
    }
}

/// What the page's script shows under the pointer: the lines' names, then a row for each x.
fn readings(plot: &Plot, canvas: &Canvas, drawn: &[Vec<(f64, f64)>]) -> String {
    let named: Vec<(&Line, &Vec<(f64, f64)>)> = plot
        .lines
        .iter()
        .zip(drawn)
        .filter(|(line, _)| !line.name.is_empty())
        .collect();
    // The first point that falls on a horizontal unit decides which x it shows.
    let mut shown: Vec<Option<f64>> = vec![None; canvas.width as usize + 1];
    let mut values = vec![f64::NAN; shown.len() * named.len()];
    for (position, (_, points)) in named.iter().enumerate() {
        for (x, y) in points.iter().filter(|point| point.1.is_finite()) {
            let at = (canvas.x(*x).round() as usize).min(shown.len() - 1);
            if *shown[at].get_or_insert(*x) == *x {
                values[at * named.len() + position] = *y;
            }
        }
    }
    let mut rows = String::new();
    for (at, x) in shown
        .into_iter()
        .enumerate()
        .filter_map(|(at, x)| Some((at, x?)))
    {
        let _ = match plot.time {
            Some(frequency) => write!(rows, ";{at}|{}", frequency.period(x as i32)),
            None => write!(rows, ";{at}|{}", plot.x_format.of(x)),
        };
        for value in &values[at * named.len()..][..named.len()] {
            rows.push('|');
            rows.extend((!value.is_nan()).then(|| plot.y_format.of(*value)));
        }
    }
    json!([
        named.iter().map(|(line, _)| &line.name).collect::<Vec<_>>(),
        rows.trim_start_matches(';')
    ])
    .to_string()
}

fn axes(plot: &Plot, canvas: &Canvas) -> Markup {
    let Canvas {
        left,
        right,
        top,
        bottom,
        ..
    } = *canvas;
    html! {
        @for (value, label) in &canvas.y.ticks {
            @let y = Px(canvas.y(*value));
            path class=(if *value == 0.0 { "zero" } else { "grid" }) d={ "M" (Px(left)) " " (y) "H" (Px(right)) } {}
            text.end x=(Px(left - 6.0)) y=(Px(y.0 + 4.0)) { (label) }
        }
        @for (value, label) in &canvas.x.ticks {
            @let x = Px(canvas.x(*value));
            path.zero d={ "M" (x) " " (Px(bottom)) "v4" } {}
            text.middle x=(Px(x.0.min(canvas.width - DIGIT_WIDTH / 2.0 * label.len() as f64))) y=(Px(bottom + 17.0)) { (label) }
        }
        @if !plot.x_label.is_empty() {
            text.middle x=(Px(left.midpoint(right))) y=(Px(canvas.height - 4.0)) { (plot.x_label) }
        }
        @if !plot.y_label.is_empty() {
            text.middle transform={ "translate(12 " (Px(top.midpoint(bottom))) ") rotate(-90)" } { (plot.y_label) }
        }
    }
}

/// The events within the plot's time, each with its number among all events and its x.
pub fn events_shown(plot: &Plot) -> Vec<(usize, f64)> {
    if plot.events.is_empty() {
        return Vec::new();
    }
    let span = extent(
        plot.points()
            .map(|point| point.0)
            .chain(plot.x_covers.iter().copied()),
    );
    let Some((frequency, (first, last))) = plot.time.zip(span) else {
        return Vec::new();
    };
    let placed = plot
        .events
        .iter()
        .map(|(period, _)| f64::from(frequency.containing(period.first_day()).index));
    placed
        .enumerate()
        .filter(|(_, x)| (first..=last).contains(x))
        .collect()
}

pub fn svg(plot: &Plot, small: bool, description: &str) -> Markup {
    let canvas = Canvas::new(plot, small);
    let Canvas {
        width,
        height,
        top,
        bottom,
        ..
    } = canvas;
    let drawn: Vec<_> = plot.lines.iter().map(|line| canvas.thinned(line)).collect();
    html! {
        svg viewBox={ "0 0 " (width) " " (height) } role="img" aria-label=(description) data-readings=(readings(plot, &canvas, &drawn)) {
            @for (first, last) in &plot.shading.1 {
                @let from = canvas.x(f64::from(*first) - 0.5);
                @let to = canvas.x(f64::from(*last) + 0.5);
                rect.shade x=(Px(from)) y=(top) width=(Px(to - from)) height=(Px(bottom - top)) {}
            }
            @for (position, band) in plot.bands.iter().enumerate() {
                @let outline: Vec<(f64, f64)> = band.points.iter().map(|point| (point.0, point.1)).chain(band.points.iter().rev().map(|point| (point.0, point.2))).collect();
                path fill=(Band::colour(position)) d=(canvas.path(&outline, Stroke::Solid)) {}
            }
            @for (stack, bars) in plot.stacks.iter().zip(plot.bars()) {
                path stroke=(stack.colour.hex()) stroke-width=(Px(canvas.bar_width())) d=(canvas.bars(&bars)) {}
            }
            (axes(plot, &canvas))
            @for (order, (number, x)) in events_shown(plot).into_iter().enumerate() {
                @let x = Px(canvas.x(x));
                path.event d={ "M" (x) " " (top) "V" (Px(bottom)) } {}
                text x=(Px(x.0 + 2.0)) y=(Px(top + 10.0 + 11.0 * (order % 3) as f64)) { (number + 1) }
            }
            @for (line, points) in plot.lines.iter().zip(&drawn) {
                path class=(stroke_class(line.stroke)) stroke=(line.colour.hex()) d=(canvas.path(points, line.stroke)) {}
            }
        }
    }
}

pub fn stroke_class(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Solid => "line",
        Stroke::Dashed => "line dashed",
        Stroke::Dots => "line dots",
    }
}
