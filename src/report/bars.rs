//! Level bars, from zero or in a waterfall: as HTML that wraps on a narrow screen, and as a drawing.

use maud::{Markup, html};

use super::axis::extent;
use super::drawing::{Anchor, Drawing, Inscription, Lettering, Pen, Rectangle, Rgb};
use super::page::prose;
use super::text::{label_width, on_two_lines};
use super::{Bar, Bars, Chart, MOST_ROWS};
use crate::base::Catalogue;

/// A bar with its value in words. Its ends are shares of the room for all.
struct Placed<'a> {
    bar: &'a Bar,
    value: String,
    from: f64,
    to: f64,
}

/// In a waterfall, each bar between the first and the last starts where the one before ends.
fn placed<'a>(chart: &'a Chart, words: &Catalogue) -> Vec<Placed<'a>> {
    let (Chart::Bars(Bars { bars, format, .. }) | Chart::Waterfall(Bars { bars, format, .. })) =
        chart
    else {
        return Vec::new();
    };
    let mut all: Vec<Placed> = Vec::new();
    for (position, bar) in bars.iter().enumerate() {
        let is_step = matches!(chart, Chart::Waterfall(_)) && position + 1 < bars.len();
        let from = all.last().filter(|_| is_step).map(|before| before.to);
        let value = if from.is_some() {
            format.signed(bar.value)
        } else {
            format.of(bar.value)
        };
        let from = from.unwrap_or(0.0);
        all.push(Placed {
            bar,
            value: value.in_words(words),
            from,
            to: from
                + if bar.value.is_finite() {
                    bar.value
                } else {
                    0.0
                },
        });
    }
    let (low, high) = extent(all.iter().map(|placed| placed.to).chain([0.0])).unwrap_or_default();
    let share = |value: f64| {
        if high > low {
            (value - low) / (high - low)
        } else {
            0.0
        }
    };
    all.truncate(MOST_ROWS);
    all.into_iter()
        .map(|placed| Placed {
            from: share(placed.from),
            to: share(placed.to),
            ..placed
        })
        .collect()
}

pub fn html(chart: &Chart, description: &str, words: &Catalogue) -> Markup {
    let percent = |share: f64| format!("{:.1}%", 100.0 * share);
    html! {
        div.bars role="group" aria-label=(description) {
            @for Placed { bar, value, from, to } in placed(chart, words) {
                span { (prose(&bar.label)) }
                span { i style={ "margin-left:" (percent(from.min(to))) ";width:" (percent((to - from).abs())) ";background:" (bar.colour.rgb()) } {} }
                span.n { (value) }
            }
        }
    }
}

/// A drawing for each bar. A few bars get more room each, and `stretch` times that.
pub fn draw(chart: &Chart, width: f64, stretch: f64, words: &Catalogue) -> Vec<Drawing> {
    let all = placed(chart, words);
    let label = |placed: &Placed| on_two_lines(&placed.bar.label, 0.5 * width);
    let left = 8.0
        + all
            .iter()
            .flat_map(label)
            .map(|line| label_width(&line))
            .fold(0.0, f64::max);
    let room = width
        - left
        - 10.0
        - all
            .iter()
            .map(|placed| label_width(&placed.value))
            .fold(0.0, f64::max);
    let pitch = (stretch * (200.0 / all.len() as f64).clamp(17.0, 34.0)).max(17.0);
    let lettering = Lettering {
        colour: Rgb::INK,
        ..Lettering::LABEL
    };

    let row = |(position, placed): (usize, &Placed)| {
        let lines = label(placed);
        let height = pitch.max(13.0 * lines.len() as f64 + 4.0);
        let thickness = (0.68 * pitch).min(26.0);
        let mut drawing = Drawing::new(width, height);
        drawing.write_lines(
            Inscription {
                lettering,
                ..Inscription::label((0.0, height / 2.0), Anchor::Start, "")
            },
            lines,
        );
        let [from, to] = [placed.from, placed.to].map(|share| left + share * room);
        let is_last = position + 1 == all.len();
        if matches!(chart, Chart::Waterfall(_)) {
            let top = if is_last { to } else { from };
            drawing.lines(
                Pen::AXIS,
                (position > 0)
                    .then(|| vec![(top, 0.0), (top, height / 2.0)])
                    .into_iter()
                    .collect(),
            );
            drawing.lines(
                Pen::AXIS,
                (!is_last)
                    .then(|| vec![(to, height / 2.0), (to, height)])
                    .into_iter()
                    .collect(),
            );
        } else {
            drawing.line(Pen::AXIS, (from, 0.0), (from, height));
        }
        drawing.fill(
            Rectangle::new(
                from.min(to),
                (height - thickness) / 2.0,
                (to - from).abs(),
                thickness,
            ),
            placed.bar.colour.rgb(),
        );
        drawing.write(Inscription {
            lettering,
            ..Inscription::label((width, height / 2.0 + 4.0), Anchor::End, &placed.value)
        });
        drawing
    };
    all.iter().enumerate().map(row).collect()
}
