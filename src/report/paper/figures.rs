//! A figure with its title, legend and note.

use std::sync::Arc;

use super::strips::{Strip, joined};
use super::{CAPTION, NOTE, Press, WIDTH};
use crate::base::{Text, say};
use crate::report::drawing::{Drawing, Lettering, Rgb};
use crate::report::legend::{self, KEY_WIDTH};
use crate::report::text::Face;
use crate::report::{
    Chart, Figure, Listing, MOST_CHARTS, Plot, Reword, Step, bars, heatmap, plot, web,
};

const GAP: f64 = 14.0;
const KEY: Lettering = Lettering::new(11.5, Rgb::INK, Face::Regular);

impl Figure {
    fn shown(&self) -> &[Chart] {
        &self.charts[..self.charts.len().min(MOST_CHARTS)]
    }
}

impl Press<'_> {
    pub fn legend(self, figure: &Figure, width: f64) -> Drawing {
        let mut legend = Drawing::new(width, 0.0);
        let mut x = 0.0;
        let mut y = 3.0;
        for (name, key) in legend::keys(figure.shown(), &self.look.words) {
            let indent = KEY_WIDTH + 4.0;
            let (natural, _) = self.widths(&name.replace('`', ""), KEY);
            let own = (indent + natural).min(width);
            if x + own > width {
                x = 0.0;
                y = legend.height;
            }
            legend.place(key, (x, y + 2.0));
            legend.place(self.plain(&name, KEY, width - indent), (x + indent, y));
            x += own + GAP + 0.04 * natural;
        }
        legend
    }

    /// Rows of as many as fit side by side.
    fn plots(self, all: &[&Plot], width: f64) -> Vec<Drawing> {
        let is_square = all.iter().any(|plot| plot.square);
        let abreast = match (all.len(), is_square) {
            (1, false) => 1,
            (2 | 4, _) | (_, true) => ((width / 330.0) as usize).min(all.len().max(2)),
            _ => ((width / 230.0) as usize).min(all.len()),
        };
        let abreast = abreast.max(1);
        let each = (width - GAP * (abreast - 1) as f64) / abreast as f64;
        let height = if is_square {
            (0.85 * each).min(300.0) * self.stretch.min(1.1)
        } else {
            ((0.62 * each).min(230.0) * self.stretch).min(1.1 * each)
        };
        let row = |plots: &[&Plot]| {
            let mut row = Drawing::new(width, 0.0);
            for (position, plot) in plots.iter().enumerate() {
                let title = self.plain(
                    &plot.title,
                    Lettering {
                        face: Face::Bold,
                        ..KEY
                    },
                    each,
                );
                let titled = Drawing::column(
                    each,
                    [
                        title,
                        plot::draw(plot, each, height.max(110.0), &self.look.words),
                    ],
                );
                row.place(titled, (position as f64 * (each + GAP), 4.0));
            }
            row
        };
        all.chunks(abreast).map(row).collect()
    }

    /// On paper a flow is a table, in which each step names its inputs.
    pub fn as_table(self, figure: &Figure) -> Option<Listing> {
        let [Chart::Flow(flow)] = &figure.charts[..] else {
            return None;
        };
        let inputs = |step: &&Step| {
            Text::joined(
                step.inputs
                    .iter()
                    .map(|input| format!("`{}`", flow.steps[*input].name)),
                ", ",
            )
        };
        let mut listing = Listing::of(&figure.title, &flow.steps)
            .words(say!("entry"), |step| format!("`{}`", step.name))
            .words(say!("is"), |step| step.detail.replace('`', ""))
            .words(say!("uses"), inputs)
            .words(say!("timing"), |step| step.tag.clone())
            .listing()
            .note(&figure.note);
        listing.reword(&|text| *text = text.in_words(&self.look.words).into());
        Some(listing)
    }

    /// The charts, in parts between which a page may end.
    pub fn parts(self, figure: &Figure, width: f64) -> Vec<Drawing> {
        let words = &self.look.words;
        let mut drawn = Vec::new();
        let mut plotted = Vec::new();
        for chart in figure.shown() {
            match chart {
                Chart::Plot(plot) => plotted.push(plot),
                Chart::Bars(_) | Chart::Waterfall(_) => {
                    drawn.extend(
                        bars::draw(chart, width, self.stretch, words)
                            .chunks(20)
                            .map(|part| Drawing::column(width, part.to_vec())),
                    );
                }
                Chart::Heatmap(map) => drawn.extend(
                    heatmap::parts(map)
                        .map(|rows| heatmap::draw(map, rows, width, self.stretch, words)),
                ),
                Chart::Web(chart) => drawn.push(web::draw(chart, width, self.stretch)),
                Chart::Flow(_) => {}
            }
        }
        drawn.extend(self.plots(&plotted, width));
        if drawn.is_empty() {
            drawn.push(self.plain(&self.look.say(say!("report-no-values-draw")), NOTE, width));
        }
        drawn
    }

    /// The charts in one drawing, as tall as fits.
    pub fn fitted(self, figure: &Figure, width: f64, height: f64) -> Drawing {
        let drawn =
            |stretch: f64| Drawing::column(width, Self { stretch, ..self }.parts(figure, width));
        let (mut low, mut high) = Self::STRETCH;
        for _ in 0..8 {
            let middle = low.midpoint(high);
            *(if drawn(middle).height <= height {
                &mut low
            } else {
                &mut high
            }) = middle;
        }
        drawn(low)
    }

    fn head(self, figure: &Figure, width: f64) -> Drawing {
        let caption = self.plain(
            &figure.caption(&self.look.words),
            Lettering {
                colour: self.look.accent(),
                ..CAPTION
            },
            width,
        );
        Drawing::column(
            width,
            [
                caption,
                self.plain(&figure.unit, NOTE, width),
                self.legend(figure, width),
            ],
        )
    }

    /// For a row, in which their charts start and end at one height.
    pub(super) fn level(self, figures: &[&Figure], width: f64) -> Vec<Drawing> {
        let heads: Vec<Drawing> = figures
            .iter()
            .map(|figure| self.head(figure, width))
            .collect();
        let top = 2.0 + heads.iter().map(|head| head.height).fold(0.0, f64::max);
        let height = figures
            .iter()
            .map(|figure| Drawing::column(width, self.parts(figure, width)).height)
            .fold(0.0, f64::max);
        let column = |(figure, mut drawing): (&&Figure, Drawing)| {
            drawing.place(self.fitted(figure, width, height + 1.0), (0.0, top));
            let note_top = drawing.height.max(top + height) + 3.0;
            drawing.place(
                self.plain(&figure.full_note(&self.look.words), NOTE, width),
                (0.0, note_top),
            );
            drawing
        };
        figures.iter().zip(heads).map(column).collect()
    }

    pub(super) fn figure(self, figure: &Figure, width: f64) -> Vec<Strip> {
        if let Some(listing) = self.as_table(figure) {
            return self.table(&listing, width);
        }
        let head = self.head(figure, width);
        let reminder = Arc::new(head.clone());
        let drawn = self.parts(figure, width);
        let last = drawn.len() - 1;
        let mut strips = vec![Strip::leading(head, self.gap())];
        for (position, drawing) in drawn.into_iter().enumerate() {
            strips.push(Strip {
                drawing,
                space_before: if position == 0 { 2.0 } else { 0.0 },
                keeps_with_next: position == last,
                reminder: (position > 0).then(|| reminder.clone()),
            });
        }
        strips.push(self.note(&figure.full_note(&self.look.words), width));
        strips
    }

    /// With its title, legend and note.
    pub fn whole_figure(self, figure: &Figure) -> Drawing {
        joined(self.figure(figure, WIDTH), WIDTH)
    }
}
