//! A report laid out on A4 pages, without a browser. Lengths are in units of which 720 span the text.

mod figures;
mod font;
mod lines;
mod pdf;
mod strips;
mod tables;

use rayon::prelude::*;

use self::lines::{of_plain, of_runs, of_text};
pub use self::pdf::Pdf;
use self::strips::{Pages, Strip, joined, run_of};
use super::drawing::{Anchor, Drawing, Inscription, Lettering, Pen, Rectangle, Rgb};
use super::text::{Face, Run, literal, plain, shortened};
use super::{Block, Figure, Finding, Page, Prose, Section};
use crate::base::say;
use crate::base::words::grouped;

const WIDTH: f64 = 720.0;
const HEIGHT: f64 = 1040.0;

const TITLE: Lettering = Lettering::new(34.0, Rgb::NAVY, Face::Bold);
const HEADING: Lettering = Lettering::new(22.0, Rgb::NAVY, Face::Bold);
const SUBHEADING: Lettering = Lettering::new(15.5, Rgb::NAVY, Face::Bold);
const BODY: Lettering = Lettering::new(13.5, Rgb::INK, Face::Regular);
const CAPTION: Lettering = Lettering::new(13.0, Rgb::INK, Face::Bold);
const NOTE: Lettering = Lettering::new(10.5, Rgb::SOFT, Face::Regular);

/// What stands under a chart or a table.
fn note(text: &str, left_out: usize, width: f64) -> Strip {
    let mut text = text.to_owned();
    if left_out > 0 {
        text += &say!("report-another-not-shown", left_out = grouped(left_out));
    }
    Strip {
        space_before: 3.0,
        ..of_plain(text.trim(), NOTE, width).into()
    }
}

fn paragraph(text: &str, lettering: Lettering, width: f64) -> Vec<Strip> {
    run_of(of_text(text, lettering, width), 8.0)
}

/// Moves strips to the right, and lets `decorate` draw beside each by its position.
fn indented(
    strips: Vec<Strip>,
    indent: f64,
    decorate: impl Fn(usize, &mut Drawing, f64),
) -> Vec<Strip> {
    let moved = |(position, strip): (usize, Strip)| {
        let mut drawing = Drawing::new(strip.drawing.width + indent, 0.0);
        drawing.place(strip.drawing, (indent, 0.0));
        decorate(
            position,
            &mut drawing,
            if position > 0 {
                strip.space_before
            } else {
                0.0
            },
        );
        Strip {
            drawing,
            reminder: None,
            ..strip
        }
    };
    strips.into_iter().enumerate().map(moved).collect()
}

fn item(marker: String, body: impl Fn(f64) -> Vec<Strip>, width: f64) -> Vec<Strip> {
    const INDENT: f64 = 22.0;
    let mut strips = indented(body(width - INDENT), INDENT, |position, drawing, _| {
        if position == 0 {
            drawing.write(Inscription {
                lettering: BODY,
                ..Inscription::label((INDENT - 6.0, 1.05 * BODY.size), Anchor::End, &marker)
            });
        }
    });
    strips
        .iter_mut()
        .for_each(|strip| strip.space_before = strip.space_before.min(4.0));
    strips
}

/// With a bar along their side.
fn set_off(strips: Vec<Strip>, colour: Rgb) -> Vec<Strip> {
    indented(strips, 14.0, |_, drawing, space| {
        drawing.fill(
            Rectangle::new(0.0, -space - 0.3, 3.5, drawing.height + space + 0.3),
            colour,
        )
    })
}

fn authored(all: &[Prose], width: f64) -> Vec<Strip> {
    let part = |part: &Prose| match part {
        Prose::Paragraph(line) => run_of(of_runs(line, BODY, width, Anchor::Start), 8.0),
        Prose::Heading(line) => {
            let bold: Vec<Run> = line
                .iter()
                .map(|run| Run {
                    face: Face::Bold,
                    ..run.clone()
                })
                .collect();
            vec![Strip::leading(
                Drawing::column(width, of_runs(&bold, SUBHEADING, width, Anchor::Start)),
                16.0,
            )]
        }
        Prose::List { first, items } => {
            let marker = |position: u64| {
                first.map_or("•".to_owned(), |first| format!("{}.", first + position))
            };
            (0..)
                .zip(items)
                .flat_map(|(position, body)| {
                    item(marker(position), |width| authored(body, width), width)
                })
                .collect()
        }
    };
    all.iter().flat_map(part).collect()
}

fn finding(finding: &Finding, width: f64) -> Vec<Strip> {
    let mut strips = run_of(
        of_text(
            &finding.headline,
            Lettering {
                face: Face::Bold,
                colour: Rgb::NAVY,
                ..BODY
            },
            width - 14.0,
        ),
        12.0,
    );
    strips.extend(
        finding
            .details
            .iter()
            .flat_map(|detail| paragraph(detail, Lettering { size: 12.5, ..BODY }, width - 14.0)),
    );
    [set_off(strips, Rgb::NAVY), blocks(&finding.blocks, width)].concat()
}

/// Side by side if that fits on a page, else one after another.
fn row(all: &[Block], width: f64) -> Vec<Strip> {
    const GAP: f64 = 22.0;
    let each = (width + GAP) / all.len() as f64 - GAP;
    let mut row = Drawing::new(width, 0.0);
    for (position, block) in all.iter().enumerate() {
        row.place(
            joined(blocks(std::slice::from_ref(block), each), each),
            (position as f64 * (each + GAP), 0.0),
        );
    }
    if row.height > HEIGHT {
        return blocks(all, width);
    }
    vec![Strip {
        space_before: 16.0,
        ..row.into()
    }]
}

fn blocks(all: &[Block], width: f64) -> Vec<Strip> {
    let block = |block: &Block| match block {
        Block::Heading(text) => vec![Strip::leading(of_plain(text, SUBHEADING, width), 16.0)],
        Block::Text(text) => paragraph(text, BODY, width),
        Block::Items(items) => items
            .iter()
            .flat_map(|text| {
                item(
                    "•".to_owned(),
                    |width| paragraph(text, Lettering { size: 12.0, ..BODY }, width),
                    width,
                )
            })
            .collect(),
        Block::Table(listing) => tables::strips(listing, width),
        Block::Figure(figure) => figures::strips(figure, width),
        Block::Fold(summary, _) => paragraph(&say!("report-see-html", summary), NOTE, width),
        Block::Prose(text) => authored(text, width),
        Block::Row(inner) => row(inner, width),
        Block::Finding(found) => finding(found, width),
    };
    all.par_iter().flat_map_iter(block).collect()
}

fn heading(text: &str) -> Strip {
    let mut drawing = of_plain(text, HEADING, WIDTH);
    drawing.line(
        Pen::plain(Rgb::NAVY, 1.6),
        (0.0, drawing.height + 2.0),
        (WIDTH, drawing.height + 2.0),
    );
    drawing.height += 6.0;
    Strip::leading(drawing, 30.0)
}

/// A section in the contents.
struct Bookmark {
    title: String,
    /// The position of its page.
    page: usize,
}

impl Figure {
    /// With its title, legend and note.
    pub(super) fn drawing(&self) -> Drawing {
        joined(figures::strips(self, WIDTH), WIDTH)
    }
}

impl Page {
    fn title_pages(&self, bookmarks: &[Bookmark]) -> Vec<Drawing> {
        let mut bar = Drawing::new(WIDTH, 120.0);
        bar.fill(Rectangle::new(0.0, 90.0, WIDTH, 8.0), Rgb::NAVY);
        let mut strips = vec![bar.into()];
        strips.extend(paragraph(&literal(&self.title), TITLE, WIDTH));
        for text in &self.introduction {
            strips.extend(paragraph(
                &literal(text),
                Lettering::new(14.5, Rgb::SOFT, Face::Regular),
                WIDTH,
            ));
        }
        for (text, _) in &self.alerts {
            strips.extend(set_off(
                run_of(of_text(text, BODY, WIDTH - 14.0), 14.0),
                Rgb(0xd55e00),
            ));
        }
        strips.push(heading(&say!("contents")));
        for Bookmark { title, page } in bookmarks {
            let mut line = of_plain(title, BODY, WIDTH - 50.0);
            line.write(Inscription {
                lettering: BODY,
                ..Inscription::label(
                    (WIDTH, 1.05 * BODY.size),
                    Anchor::End,
                    (page + 1).to_string(),
                )
            });
            strips.push(Strip {
                space_before: 3.0,
                ..line.into()
            });
        }
        let mut pages = Pages::new(WIDTH, HEIGHT);
        pages.add(strips);
        pages.pages
    }

    fn section(&self, number: &str, section: &Section) -> Vec<Strip> {
        let found = section
            .finding
            .iter()
            .filter(|_| !self.pages.is_empty())
            .flat_map(|found| finding(found, WIDTH));
        [heading(&format!("{number}  {}", section.title))]
            .into_iter()
            .chain(found)
            .chain(blocks(&section.blocks, WIDTH))
            .collect()
    }

    pub fn pdf(&self) -> Pdf {
        let mut body = Pages::new(WIDTH, HEIGHT);
        let mut bookmarks = Vec::new();
        let findings = self.findings();
        if self.pages.is_empty() && !findings.is_empty() {
            let mut strips = vec![heading(&say!("in-brief"))];
            for (section, found) in findings {
                strips.push(Strip::leading(
                    of_plain(&section.title, CAPTION, WIDTH),
                    20.0,
                ));
                strips.extend(finding(found, WIDTH));
            }
            bookmarks.push(Bookmark {
                title: say!("in-brief").into(),
                page: body.add(strips),
            });
        }
        for (number, section) in self.numbered() {
            if self.starts_a_page(section) {
                body.turn();
            }
            bookmarks.push(Bookmark {
                title: format!("{number}  {}", section.title),
                page: body.add(self.section(&number, section)),
            });
        }
        body.add(run_of(of_text(&self.footer, NOTE, WIDTH), 24.0));

        // The numbers of the pages do not change how long the contents are.
        let before = self.title_pages(&bookmarks).len();
        bookmarks
            .iter_mut()
            .for_each(|bookmark| bookmark.page += before);
        let mut pages = [self.title_pages(&bookmarks), body.pages].concat();
        let count = pages.len();
        for (position, page) in pages.iter_mut().enumerate().skip(1) {
            let y = HEIGHT + 36.0;
            page.write(Inscription::label(
                (0.0, y),
                Anchor::Start,
                shortened(&literal(&self.title), WIDTH - 100.0),
            ));
            page.write(Inscription::label(
                (WIDTH, y),
                Anchor::End,
                say!("page-of", page = position + 1, count),
            ));
        }
        let outline: Vec<(String, usize)> = bookmarks
            .iter()
            .map(|bookmark| (plain(&bookmark.title), bookmark.page))
            .collect();
        Pdf::of(&pages, &self.title, &outline)
    }
}
