//! Drawing a plot.

use std::fmt::Write;

use serde_json::json;

use super::axis::{Axis, extent};
use super::chart::BAR_SHARE;
use super::drawing::{Anchor, Drawing, Inscription, Mark, Pen, Point, Rectangle, Rgb, Slope};
use super::text::{label_width, plain, shortened};
use super::{Format, Line, Plot, Stroke};
use crate::base::{Catalogue, ToText};

/// The axes, and the box they span.
struct Canvas {
    x: Axis,
    y: Axis,
    second: Option<Axis>,
    width: f64,
    height: f64,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

impl Canvas {
    fn new(plot: &Plot, width: f64, height: f64, words: &Catalogue) -> Self {
        let xs = plot.x_extent().unwrap_or((0.0, 1.0));
        let ys = extent(
            plot.points()
                .map(|point| point.1)
                .chain(plot.y_covers.iter().copied()),
        )
        .unwrap_or((0.0, 1.0));
        let x_ticks = ((width / 64.0) as usize).clamp(3, 10);
        let x = plot.time.map_or_else(
            || Axis::of_numbers(xs, plot.x_format, x_ticks, words),
            |frequency| Axis::of_time(xs, frequency, x_ticks + 1, words),
        );
        let y_ticks = if height > 200.0 { 6 } else { 5 };
        let y = match plot.y_limits {
            Some(limits) => Axis::of_numbers(limits, plot.y_format, y_ticks, words).limited(limits),
            None => Axis::of_numbers(ys, plot.y_format, y_ticks, words),
        };
        let on_the_right = plot
            .right
            .iter()
            .flat_map(|line| &line.points)
            .map(|point| point.1);
        let second = extent(on_the_right.filter(|y| y.is_finite()))
            .map(|ys| Axis::of_numbers(ys, plot.right_format, y_ticks, words));
        let margin = |axis: &Axis| {
            10.0 + axis
                .ticks
                .iter()
                .map(|tick| label_width(&tick.1))
                .fold(21.0, f64::max)
        };
        let label_height = |label: &str| if label.is_empty() { 0.0 } else { 18.0 };
        Self {
            left: margin(&y) + label_height(&plot.y_label),
            right: width - second.as_ref().map_or(20.0, margin),
            top: 10.0,
            bottom: height - 22.0 - label_height(&plot.x_label),
            x,
            y,
            second,
            width,
            height,
        }
    }

    fn x(&self, value: f64) -> f64 {
        self.left + self.x.share(value) * (self.right - self.left)
    }

    fn y(&self, value: f64) -> f64 {
        self.up(&self.y, value)
    }

    fn up(&self, axis: &Axis, value: f64) -> f64 {
        self.bottom - axis.share(value) * (self.bottom - self.top)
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

    /// Each bar is an upright stroke. Those too short to be seen are left out.
    fn bars(&self, bars: &[(f64, f64, f64)]) -> Vec<Vec<Point>> {
        let stroke = |(x, foot, end): &(f64, f64, f64)| {
            vec![(self.x(*x), self.y(*foot)), (self.x(*x), self.y(*end))]
        };
        bars.iter()
            .map(stroke)
            .filter(|ends| (ends[0].1 - ends[1].1).abs() >= 0.2)
            .collect()
    }

    /// The stretches between holes, against one of the upright axes.
    fn stretches(&self, points: &[Point], stroke: Stroke, axis: &Axis) -> Vec<Vec<Point>> {
        let joined =
            |a: &Point, b: &Point| stroke != Stroke::Dots && a.1.is_finite() && b.1.is_finite();
        let placed = |stretch: &[Point]| {
            stretch
                .iter()
                .map(|(x, y)| (self.x(*x), self.up(axis, *y)))
                .collect()
        };
        points
            .chunk_by(joined)
            .filter(|stretch| stretch[0].1.is_finite())
            .map(placed)
            .collect()
    }
}

/// What the page's script shows under the pointer: the lines' names, then a row for each x.
pub fn readings(plot: &Plot, width: f64, height: f64, words: &Catalogue) -> String {
    let canvas = Canvas::new(plot, width, height, words);
    let left = plot.lines.iter().map(|line| (line, plot.y_format));
    let right = plot.right.iter().map(|line| (line, plot.right_format));
    let named: Vec<(&Line, Format)> = left
        .chain(right)
        .filter(|(line, _)| !line.name.is_empty())
        .collect();
    // The first point that falls on a horizontal unit decides which x it shows.
    let mut shown: Vec<Option<f64>> = vec![None; canvas.width as usize + 1];
    let mut values = vec![f64::NAN; shown.len() * named.len()];
    for (position, (line, _)) in named.iter().enumerate() {
        for (x, y) in canvas
            .thinned(line)
            .iter()
            .filter(|point| point.1.is_finite())
        {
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
        let place = plot.time.map_or_else(
            || plot.x_format.of(x),
            |frequency| frequency.period(x as i32).text(),
        );
        let _ = write!(rows, ";{at}|{}", place.in_words(words));
        for (value, (_, format)) in values[at * named.len()..].iter().zip(&named) {
            rows.push('|');
            if !value.is_nan() {
                let mut digits = String::new();
                format.push(*value, &mut digits);
                rows += &words.digits(digits);
            }
        }
    }
    json!([
        named
            .iter()
            .map(|(line, _)| plain(&line.name))
            .collect::<Vec<_>>(),
        rows.trim_start_matches(';')
    ])
    .to_string()
}

fn axes(plot: &Plot, canvas: &Canvas, drawing: &mut Drawing) {
    let Canvas {
        left,
        right,
        top,
        bottom,
        ..
    } = *canvas;
    let mut rules = Vec::new();
    for (value, label) in &canvas.y.ticks {
        let y = canvas.y(*value);
        if *value == 0.0 {
            rules.push(vec![(left, y), (right, y)]);
        }
        drawing.write(Inscription::label(
            (left - 6.0, y + 4.0),
            Anchor::End,
            label,
        ));
    }
    if let Some(axis) = &canvas.second {
        for (value, label) in &axis.ticks {
            let y = canvas.up(axis, *value);
            rules.push(vec![(right, y), (right + 4.0, y)]);
            drawing.write(Inscription::label(
                (right + 7.0, y + 4.0),
                Anchor::Start,
                label,
            ));
        }
    }
    for (value, label) in &canvas.x.ticks {
        let x = canvas.x(*value);
        rules.push(vec![(x, bottom), (x, bottom + 4.0)]);
        let half = label_width(label) / 2.0;
        drawing.write(Inscription::label(
            (x.min(canvas.width - half).max(half), bottom + 17.0),
            Anchor::Middle,
            label,
        ));
    }
    drawing.lines(Pen::AXIS, rules);
    if !plot.x_label.is_empty() {
        drawing.write(Inscription::label(
            (left.midpoint(right), canvas.height - 4.0),
            Anchor::Middle,
            shortened(&plot.x_label, right - left + 30.0),
        ));
    }
    if !plot.y_label.is_empty() {
        let label = Inscription::label(
            (12.0, top.midpoint(bottom)),
            Anchor::Middle,
            shortened(&plot.y_label, bottom - top + 20.0),
        );
        drawing.write(Inscription {
            slope: Slope::Upright,
            ..label
        });
    }
}

/// The events within the plot's time, each with its number among all events and its x.
pub fn events_shown(plot: &Plot) -> Vec<(usize, f64)> {
    if plot.events.is_empty() {
        return Vec::new();
    }
    let Some((frequency, (first, last))) = plot.time.zip(plot.x_extent()) else {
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

/// What lies behind the axes and the lines: shades, bands, the grid and bars.
fn background(plot: &Plot, canvas: &Canvas, drawing: &mut Drawing) {
    for (first, last) in &plot.shading.1 {
        let from = canvas.x(f64::from(*first) - 0.5);
        let to = canvas.x(f64::from(*last) + 0.5);
        drawing.fill(
            Rectangle::new(from, canvas.top, to - from, canvas.bottom - canvas.top),
            Rgb::SHADE,
        );
    }
    let level = |(value, _): &(f64, String)| {
        vec![
            (canvas.left, canvas.y(*value)),
            (canvas.right, canvas.y(*value)),
        ]
    };
    drawing.lines(Pen::GRID, canvas.y.ticks.iter().map(level).collect());
    for (position, band) in plot.bands.iter().enumerate() {
        let lower = band.points.iter().map(|point| (point.0, point.1));
        let upper = band.points.iter().rev().map(|point| (point.0, point.2));
        let outline: Vec<Point> = lower.chain(upper).collect();
        drawing.marks.push(Mark::Areas(
            plot.band_colour(position),
            canvas.stretches(&outline, Stroke::Solid, &canvas.y),
        ));
    }
    let period = (canvas.right - canvas.left) / (canvas.x.high - canvas.x.low);
    let abreast = if plot.side_by_side {
        plot.stacks.len()
    } else {
        1
    };
    let width = (BAR_SHARE * period / abreast as f64).clamp(0.5, 40.0);
    for (stack, bars) in plot.stacks.iter().zip(plot.bars()) {
        drawing.lines(Pen::plain(stack.colour.rgb(), width), canvas.bars(&bars));
    }
}

/// A name that would cover an earlier one is left out.
fn names(plot: &Plot, canvas: &Canvas, drawing: &mut Drawing) {
    let mut taken: Vec<Rectangle> = Vec::new();
    for ((x, y), name) in &plot.names {
        let name = shortened(name, 130.0);
        let width = label_width(&name);
        let x = canvas.x(*x);
        let left = if x + 6.0 + width > canvas.width {
            x - 6.0 - width
        } else {
            x + 6.0
        };
        let own = Rectangle::new(left, canvas.y(*y), width, 11.0);
        let meets = |other: &Rectangle| {
            own.x < other.x + other.width
                && other.x < own.x + own.width
                && (own.y - other.y).abs() < own.height
        };
        if !taken.iter().any(meets) {
            let (x, anchor) = if left > x {
                (left, Anchor::Start)
            } else {
                (left + width, Anchor::End)
            };
            drawing.write(Inscription::label((x, own.y + 4.0), anchor, name));
            taken.push(own);
        }
    }
}

pub fn draw(plot: &Plot, width: f64, height: f64, words: &Catalogue) -> Drawing {
    let canvas = Canvas::new(plot, width, height, words);
    let mut drawing = Drawing::new(width, height);
    background(plot, &canvas, &mut drawing);
    axes(plot, &canvas, &mut drawing);
    for (order, (number, x)) in events_shown(plot).into_iter().enumerate() {
        let x = canvas.x(x);
        drawing.line(Pen::EVENT, (x, canvas.top), (x, canvas.bottom));
        let y = canvas.top + 10.0 + 11.0 * (order % 3) as f64;
        drawing.write(Inscription::label(
            (x + 2.0, y),
            Anchor::Start,
            (number + 1).to_string(),
        ));
    }
    let left = plot.lines.iter().map(|line| (line, &canvas.y));
    let right = plot
        .right
        .iter()
        .map(|line| (line, canvas.second.as_ref().unwrap_or(&canvas.y)));
    for ((line, axis), pen) in left.chain(right).zip(plot.pens()) {
        drawing.lines(
            pen,
            canvas.stretches(&canvas.thinned(line), line.stroke, axis),
        );
    }
    names(plot, &canvas, &mut drawing);
    drawing
}
