//! Level bars from zero: as HTML that wraps on a narrow screen, and as a drawing.

use maud::{Markup, html};

use super::drawing::{Anchor, Drawing, Inscription, Lettering, Rectangle, Rgb};
use super::page::prose;
use super::text::{label_width, shortened};
use super::{Bar, Bars, MOST_ROWS};

impl Bars {
    /// Where each bar starts and how long it is, as shares of the room for all.
    fn placed(&self) -> impl Iterator<Item = (&Bar, f64, f64)> {
        let values = || {
            self.bars
                .iter()
                .map(|bar| bar.value)
                .filter(|value| value.is_finite())
        };
        let low = values().fold(0.0, f64::min);
        let high = values().fold(0.0, f64::max);
        let share = move |length: f64| {
            if high > low && length.is_finite() {
                length / (high - low)
            } else {
                0.0
            }
        };
        self.bars
            .iter()
            .take(MOST_ROWS)
            .map(move |bar| (bar, share(bar.value.min(0.0) - low), share(bar.value.abs())))
    }
}

pub fn html(chart: &Bars, description: &str) -> Markup {
    let percent = |share: f64| format!("{:.1}%", 100.0 * share);
    html! {
        div.bars role="group" aria-label=(description) {
            @for (bar, start, length) in chart.placed() {
                span { (prose(&bar.label)) }
                span { i style={ "margin-left:" (percent(start)) ";width:" (percent(length)) ";background:" (bar.colour.rgb()) } {} }
                span.n { (chart.format.of(bar.value)) }
            }
        }
    }
}

/// A drawing for each bar.
pub fn draw(chart: &Bars, width: f64) -> Vec<Drawing> {
    let label = |bar: &Bar| shortened(&bar.label, 0.5 * width);
    let widest = |text: &dyn Fn(&Bar) -> String| {
        chart
            .bars
            .iter()
            .map(|bar| label_width(&text(bar)))
            .fold(0.0, f64::max)
    };
    let left = widest(&label) + 8.0;
    let room = width - left - widest(&|bar| chart.format.of(bar.value).into()) - 10.0;
    let lettering = Lettering {
        colour: Rgb::INK,
        ..Lettering::LABEL
    };
    let row = |(bar, start, length): (&Bar, f64, f64)| {
        let mut drawing = Drawing::new(width, 17.0);
        drawing.write(Inscription {
            lettering,
            ..Inscription::label((0.0, 12.5), Anchor::Start, label(bar))
        });
        drawing.fill(
            Rectangle::new(left + start * room, 2.5, length * room, 12.0),
            bar.colour.rgb(),
        );
        drawing.write(Inscription {
            lettering,
            ..Inscription::label((width, 12.5), Anchor::End, chart.format.of(bar.value))
        });
        drawing
    };
    chart.placed().map(row).collect()
}
