//! Text, findings and rows as strips.

use rayon::prelude::*;

use super::strips::{Strip, joined, run_of};
use super::{BODY, NOTE, Press};
use crate::base::say;
use crate::report::drawing::{Anchor, Drawing, Inscription, Lettering, Rectangle, Rgb};
use crate::report::text::{Face, Run};
use crate::report::{Block, Finding, Prose};

const SUBHEADING: f64 = 15.5;
/// Within a box.
pub const INSET: f64 = 14.0;
/// A taller row might not fit on a page.
const TALLEST_ROW: f64 = 860.0;

/// Moves strips to the right, over what `decorate` draws for each, given its position and the space before it.
fn indented(
    strips: Vec<Strip>,
    indent: f64,
    decorate: impl Fn(usize, &mut Drawing, f64),
) -> Vec<Strip> {
    let moved = |(position, strip): (usize, Strip)| {
        let mut drawing = Drawing::new(strip.drawing.width + indent, strip.drawing.height);
        decorate(
            position,
            &mut drawing,
            if position > 0 {
                strip.space_before
            } else {
                0.0
            },
        );
        drawing.place(strip.drawing, (indent, 0.0));
        Strip {
            drawing,
            reminder: None,
            ..strip
        }
    };
    strips.into_iter().enumerate().map(moved).collect()
}

fn item(marker: &str, body: impl Fn(f64) -> Vec<Strip>, width: f64) -> Vec<Strip> {
    const INDENT: f64 = 22.0;
    let mut strips = indented(body(width - INDENT), INDENT, |position, drawing, _| {
        if position == 0 {
            drawing.write(Inscription {
                lettering: BODY,
                ..Inscription::label((INDENT - 6.0, 1.05 * BODY.size), Anchor::End, marker)
            });
        }
    });
    strips
        .iter_mut()
        .for_each(|strip| strip.space_before = strip.space_before.min(5.0));
    strips
}

/// On a pale ground, with a bar along their side. They are narrower than the box by an [`INSET`] on each side.
pub fn boxed(mut strips: Vec<Strip>, colour: Rgb, width: f64) -> Vec<Strip> {
    if let Some(first) = strips.first_mut() {
        first.space_before = 0.0;
    }
    if let Some(last) = strips.last_mut() {
        last.keeps_with_next = true;
    }
    let padding = || Drawing::new(width, 8.0);
    let padded = [
        vec![Strip::leading(padding(), 12.0)],
        strips,
        vec![padding().into()],
    ]
    .concat();
    indented(padded, INSET, |_, drawing, space| {
        // Each reaches over the last, or a renderer that smooths edges would leave a seam.
        for (width, colour) in [(width, colour.towards(Rgb::WHITE, 0.93)), (3.5, colour)] {
            drawing.fill(
                Rectangle::new(0.0, -space - 0.6, width, drawing.height + space + 0.6),
                colour,
            );
        }
    })
}

impl Press<'_> {
    /// What stands under a chart or a table.
    pub(super) fn note(self, text: &str, width: f64) -> Strip {
        Strip {
            space_before: 3.0,
            ..self.plain(text, NOTE, width).into()
        }
    }

    pub(super) fn paragraph(self, text: &str, lettering: Lettering, width: f64) -> Vec<Strip> {
        run_of(self.lines(text, lettering, width), 8.0)
    }

    fn authored(self, all: &[Prose], width: f64) -> Vec<Strip> {
        let part = |part: &Prose| match part {
            Prose::Paragraph(line) => run_of(self.lines_of(line, BODY, width, Anchor::Start), 8.0),
            Prose::Heading(line) => {
                let bold: Vec<Run> = line
                    .iter()
                    .map(|run| Run {
                        face: Face::Bold,
                        ..run.clone()
                    })
                    .collect();
                vec![Strip::leading(
                    Drawing::column(
                        width,
                        self.lines_of(&bold, self.accented(SUBHEADING), width, Anchor::Start),
                    ),
                    16.0,
                )]
            }
            Prose::Table(listing) => self.table(listing, width),
            Prose::List { first, items } => {
                let marker = |position: u64| {
                    first.map_or("•".to_owned(), |first| format!("{}.", first + position))
                };
                (0..)
                    .zip(items)
                    .flat_map(|(position, body)| {
                        item(&marker(position), |width| self.authored(body, width), width)
                    })
                    .collect()
            }
        };
        all.iter().flat_map(part).collect()
    }

    pub(super) fn finding(self, finding: &Finding, width: f64) -> Vec<Strip> {
        let (lead, paragraphs) = finding.paragraphs();
        let inner = width - 2.0 * INSET;
        let mut strips = self.paragraph(&lead, self.accented(BODY.size), inner);
        strips.extend(paragraphs.iter().flat_map(|paragraph| {
            self.paragraph(paragraph, Lettering { size: 12.5, ..BODY }, inner)
        }));
        [
            boxed(strips, self.look.accent(), width),
            self.blocks(&finding.blocks, width),
        ]
        .concat()
    }

    /// Side by side if that fits on a page, else one after another.
    fn row(self, all: &[Block], width: f64) -> Vec<Strip> {
        const GAP: f64 = 22.0;
        let each = (width + GAP) / all.len() as f64 - GAP;
        let mut row = Drawing::new(width, 0.0);
        let figures = all.iter().map(|block| {
            if let Block::Figure(figure) = block {
                Some(figure)
            } else {
                None
            }
        });
        let columns = match figures.collect::<Option<Vec<_>>>() {
            Some(figures) => self.level(&figures, each),
            None => all
                .chunks(1)
                .map(|block| joined(self.blocks(block, each), each))
                .collect(),
        };
        for (position, column) in columns.into_iter().enumerate() {
            row.place(column, (position as f64 * (each + GAP), 0.0));
        }
        if row.height > TALLEST_ROW {
            return self.blocks(all, width);
        }
        vec![Strip {
            space_before: self.gap(),
            ..row.into()
        }]
    }

    /// Above a chart or a table.
    pub(super) fn gap(self) -> f64 {
        16.0 * self.stretch.clamp(0.9, 1.6)
    }

    pub(super) fn blocks(self, all: &[Block], width: f64) -> Vec<Strip> {
        let block = |block: &Block| match block {
            Block::Heading(text) => vec![Strip::leading(
                self.plain(text, self.accented(SUBHEADING), width),
                16.0,
            )],
            Block::Text(text) => self.paragraph(text, BODY, width),
            Block::Items(items) => items
                .iter()
                .flat_map(|text| {
                    item(
                        "•",
                        |width| self.paragraph(text, Lettering { size: 12.0, ..BODY }, width),
                        width,
                    )
                })
                .collect(),
            Block::Table(listing) => self.table(listing, width),
            Block::Figure(figure) => self.figure(figure, width),
            Block::Fold(summary, _) => self.paragraph(
                &self.look.say(say!("report-see-html", summary)),
                NOTE,
                width,
            ),
            Block::Prose(text) => self.authored(text, width),
            Block::Row(inner) => self.row(inner, width),
            Block::Finding(found) => self.finding(found, width),
        };
        all.par_iter().flat_map_iter(block).collect()
    }
}
