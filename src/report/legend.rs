//! What the lines, shades and colours of some charts mean.

use indexmap::IndexMap;

use super::drawing::{Anchor, Drawing, Inscription, Pen, Rectangle, Rgb};
use super::{Chart, Colour, Plot, Stroke, plot};
use crate::base::{Catalogue, ToText};

pub const KEY_WIDTH: f64 = 26.0;
const SWATCH: Rectangle = Rectangle {
    x: 2.0,
    y: 1.0,
    width: 22.0,
    height: 10.0,
};

fn key(draw: impl FnOnce(&mut Drawing)) -> Drawing {
    let mut drawing = Drawing::new(KEY_WIDTH, 12.0);
    draw(&mut drawing);
    drawing
}

fn swatch(colour: Rgb) -> Drawing {
    key(|key| key.fill(SWATCH, colour))
}

fn dot(colour: Colour) -> Drawing {
    let pen = Pen {
        is_round: true,
        ..Pen::plain(colour.rgb(), 8.0)
    };
    key(|key| key.lines(pen, vec![vec![(KEY_WIDTH / 2.0, 6.0)]]))
}

fn of_plot(plot: &Plot, keys: &mut IndexMap<String, Drawing>, words: &Catalogue) {
    let drawn = plot.lines.len()
        + plot.right.len()
        + plot.stacks.len()
        + plot.bands.len()
        + plot.shading.1.len();
    for (line, pen) in plot
        .lines
        .iter()
        .chain(&plot.right)
        .zip(plot.pens())
        .filter(|_| drawn > 1)
    {
        let sample = match line.stroke {
            Stroke::Dots => dot(line.colour),
            Stroke::Solid | Stroke::Dashed => {
                key(|key| key.line(pen, (1.0, 6.0), (KEY_WIDTH - 1.0, 6.0)))
            }
        };
        keys.insert(line.name.clone().into(), sample);
    }
    for stack in plot.stacks.iter().filter(|_| drawn > 1) {
        keys.insert(stack.name.clone().into(), swatch(stack.colour.rgb()));
    }
    for (position, band) in plot.bands.iter().enumerate() {
        keys.insert(band.name.clone().into(), swatch(plot.band_colour(position)));
    }
    if !plot.shading.1.is_empty() {
        keys.insert(plot.shading.0.clone().into(), swatch(Rgb::SHADE));
    }
    for (number, _) in plot::events_shown(plot) {
        let (period, name) = &plot.events[number];
        let sample = key(|key| {
            key.line(Pen::EVENT, (5.0, 0.0), (5.0, 12.0));
            key.write(Inscription::label(
                (8.0, 10.0),
                Anchor::Start,
                (number + 1).to_string(),
            ));
        });
        keys.insert(
            format!("{name} ({})", period.text().in_words(words)),
            sample,
        );
    }
}

/// Each name once, with its sample.
pub fn keys(charts: &[Chart], words: &Catalogue) -> IndexMap<String, Drawing> {
    let mut keys = IndexMap::new();
    for chart in charts {
        match chart {
            Chart::Plot(plot) => of_plot(plot, &mut keys, words),
            Chart::Bars(bars) | Chart::Waterfall(bars) => keys.extend(
                bars.legend
                    .iter()
                    .map(|(name, colour)| (name.to_string(), swatch(colour.rgb()))),
            ),
            Chart::Flow(flow) => keys.extend(
                flow.groups
                    .iter()
                    .map(|(name, colour)| (name.to_string(), dot(*colour))),
            ),
            Chart::Web(web) => keys.extend(
                web.legend
                    .iter()
                    .map(|(name, colour)| (name.to_string(), dot(*colour))),
            ),
            Chart::Heatmap(map) => {
                keys.extend(
                    map.scale
                        .legend()
                        .into_iter()
                        .map(|(colour, name)| (name.in_words(words), swatch(colour))),
                );
                if !map.marks.1.is_empty() {
                    keys.insert(
                        map.marks.0.clone().into(),
                        key(|key| key.outline(SWATCH, Pen::OUTLINE)),
                    );
                }
            }
        }
    }
    keys.shift_remove("");
    keys
}
