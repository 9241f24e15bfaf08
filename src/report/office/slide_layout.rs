//! Dividing a page's pieces among slides, and each slide into bands with up to three charts or tables abreast.
//!
//! Of all the ways that keep the order, the one with the least cost is taken: each slide costs 1, and more for the room
//! that it leaves blank or squeezes out of its charts.

use std::ops::Range;

use super::pieces::{Paragraph, Piece, Role, paragraphs};
use crate::report::drawing::{Anchor, Drawing, Lettering, Rectangle, Rgb};
use crate::report::paper::{BODY, CAPTION, Grid, NOTE, Press};
use crate::report::text::{Face, Run};
use crate::report::{Bars, Chart, Figure, Heatmap, Listing, MOST_CHARTS, MOST_ROWS};

const GAP: f64 = 24.0;
const BETWEEN_BANDS: f64 = 10.0;
const MOST_ABREAST: usize = 3;
const MOST_EXHIBITS: usize = 6;

/// Office sets text in another font than it is measured in, which may be wider.
const SLACK: f64 = 0.95;
pub const INDENT: f64 = 20.0;
pub const PARAGRAPH_GAP: f64 = 6.0;

pub fn lettering(role: Role) -> Lettering {
    match role {
        Role::Subheading | Role::Lead => Lettering::new(15.0, Rgb::INK, Face::Bold),
        Role::Caption => CAPTION,
        Role::Unit | Role::Note => NOTE,
        _ => Lettering { size: 14.0, ..BODY },
    }
}

/// The heights that a piece or a band can have.
#[derive(Clone, Copy, Default)]
struct Need {
    least: f64,
    usual: f64,
    most: f64,
}

/// The parts of a chart or a table that are text.
pub struct Words {
    pub head: Vec<Paragraph>,
    pub note: Vec<Paragraph>,
}

pub struct Planner<'a> {
    pub press: Press<'a>,
    /// Of the area for content.
    pub width: f64,
    pub height: f64,
}

impl Planner<'_> {
    pub fn text_height(&self, paragraphs: &[Paragraph], width: f64) -> f64 {
        let height = |paragraph: &Paragraph| {
            let lettering = lettering(paragraph.role);
            let face = |run: &Run| {
                if run.face == Face::Regular {
                    lettering.face
                } else {
                    run.face
                }
            };
            let runs: Vec<Run> = paragraph
                .runs
                .iter()
                .map(|run| Run {
                    face: face(run),
                    ..run.clone()
                })
                .collect();
            let indent = paragraph
                .item
                .map_or(0.0, |item| INDENT * (item.depth + 1) as f64);
            let lines = self
                .press
                .lines_of(&runs, lettering, SLACK * (width - indent), Anchor::Start)
                .len();
            1.22 * lettering.size * lines as f64
                + if lettering.size > CAPTION.size {
                    PARAGRAPH_GAP
                } else {
                    2.0
                }
        };
        paragraphs.iter().map(height).sum()
    }

    pub fn words(&self, piece: &Piece) -> Words {
        let catalogue = &self.press.look.words;
        let (caption, unit, note) = match piece {
            Piece::Table(listing) => (listing.caption(catalogue), "", listing.full_note(catalogue)),
            Piece::Figure(figure) => (
                figure.caption(catalogue),
                &*figure.unit,
                figure.full_note(catalogue),
            ),
            Piece::Words(_) | Piece::Row(_) => Default::default(),
        };
        let written = |parts: &[(Role, &str)]| {
            parts
                .iter()
                .filter(|(_, text)| !text.is_empty())
                .map(|(role, text)| Paragraph::new(*role, text))
                .collect()
        };
        Words {
            head: written(&[(Role::Caption, &caption), (Role::Unit, unit)]),
            note: written(&[(Role::Note, &note)]),
        }
    }

    fn drawn(&self, figure: &Figure, width: f64, stretch: f64) -> Drawing {
        let press = Press {
            stretch,
            ..self.press
        };
        Drawing::column(
            width,
            [press.legend(figure, width)]
                .into_iter()
                .chain(press.parts(figure, width)),
        )
    }

    /// As tall as fits.
    pub fn fitted(&self, figure: &Figure, width: f64, height: f64) -> Drawing {
        let legend = self.press.legend(figure, width);
        let charts = self.press.fitted(figure, width, height - legend.height);
        Drawing::column(width, [legend, charts])
    }

    /// Paragraphs that could stand beside a chart become one piece: a row of one column.
    fn gathered(&self, pieces: &[Piece]) -> Vec<Piece> {
        let together = pieces
            .chunk_by(|one, other| matches!((one, other), (Piece::Words(_), Piece::Words(_))));
        let gather = |run: &[Piece]| match paragraphs(run) {
            words
                if !words.is_empty()
                    && self.text_height(&words, self.width_of_one(2)) <= self.height =>
            {
                vec![Piece::Row(vec![run.to_vec()])]
            }
            _ => run.to_vec(),
        };
        together.flat_map(gather).collect()
    }

    /// With the least height of the headings, and of each row.
    pub fn rows(&self, listing: &Listing, width: f64) -> (Grid, Vec<f64>) {
        let mut grid = self.press.grid(listing, SLACK * width);
        let rows = [(&listing.columns, true)].into_iter().chain(
            listing
                .rows
                .iter()
                .map(|(cells, is_marked)| (cells, *is_marked)),
        );
        let heights = rows
            .map(|(cells, is_bold)| {
                3.0 + self
                    .press
                    .cells(listing, &grid, cells, is_bold)
                    .iter()
                    .map(|cell| cell.height)
                    .fold(16.0, f64::max)
            })
            .collect();
        grid.columns.iter_mut().for_each(|column| *column /= SLACK);
        (grid, heights)
    }

    fn width_of_one(&self, abreast: usize) -> f64 {
        (self.width + GAP) / abreast as f64 - GAP
    }

    /// `None` if it cannot be so narrow.
    fn need(&self, piece: &Piece, abreast: usize) -> Option<Need> {
        let width = self.width_of_one(abreast);
        let Words { head, note } = self.words(piece);
        let [least, usual, most] = match piece {
            Piece::Words(paragraph) => {
                [Some(self.text_height(std::slice::from_ref(paragraph), width))
                    .filter(|_| abreast == 1)?; 3]
            }
            Piece::Table(listing) => {
                let (_, heights) = Some(self.rows(listing, width))
                    .filter(|(grid, _)| grid.is_roomy || abreast == 1)?;
                [0.0, 2.0, 16.0].map(|margin| heights.iter().map(|height| height + margin).sum())
            }
            Piece::Figure(figure)
                if abreast > 1
                    && width < 450.0
                    && matches!(figure.charts[..], [Chart::Heatmap(_) | Chart::Web(_)]) =>
            {
                return None;
            }
            Piece::Figure(figure) => [Press::STRETCH.0, 1.0, Press::STRETCH.1]
                .map(|stretch| self.drawn(figure, width, stretch).height),
            Piece::Row(_) => {
                [Some(self.text_height(&paragraphs(std::slice::from_ref(piece)), width))
                    .filter(|_| abreast <= 2)?; 3]
            }
        };
        let words = self.text_height(&head, width)
            + self.text_height(&note, width)
            + if head.is_empty() && note.is_empty() {
                0.0
            } else {
                BETWEEN_BANDS
            };
        Some(Need {
            least: least + words,
            usual: usual + words,
            most: most + words,
        })
    }

    /// So many things, in parts of one length that hold at most `most`.
    fn shares(count: usize, most: usize) -> Vec<Range<usize>> {
        let size = count.div_ceil(count.div_ceil(most).max(1)).max(1);
        (0..count.max(1))
            .step_by(size)
            .map(|first| first..count.min(first + size))
            .collect()
    }

    /// In parts of which each fits on a slide.
    fn cut(&self, piece: Piece) -> Vec<Piece> {
        let most_lines = ((self.height - 130.0) / 19.0).max(4.0) as usize;
        match piece {
            Piece::Row(columns) => columns
                .into_iter()
                .flatten()
                .flat_map(|piece| self.cut(piece))
                .collect(),
            Piece::Words(paragraph)
                if self.text_height(std::slice::from_ref(&paragraph), self.width) > self.height =>
            {
                let words = paragraph.runs.iter().flat_map(|run| {
                    run.text.split_inclusive(' ').map(|word| Run {
                        face: run.face,
                        text: word.to_owned(),
                    })
                });
                words
                    .collect::<Vec<_>>()
                    .chunks(150)
                    .map(|runs| {
                        Piece::Words(Paragraph {
                            runs: runs.to_vec(),
                            item: None,
                            ..paragraph
                        })
                    })
                    .collect()
            }
            Piece::Table(mut listing) => {
                listing.further_rows += listing.rows.len().saturating_sub(MOST_ROWS);
                listing.rows.truncate(MOST_ROWS);
                let (_, heights) = self.rows(&listing, self.width);
                let room = self.height - heights[0] - 80.0;
                let fits = |parts: &Vec<Range<usize>>| {
                    parts.iter().all(|rows| {
                        rows.len() < 2 || heights[1..][rows.clone()].iter().sum::<f64>() <= room
                    })
                };
                let parts = (1..=40)
                    .rev()
                    .map(|most| Self::shares(listing.rows.len(), most))
                    .find(fits)
                    .unwrap_or_default();
                let part = |rows: Range<usize>| {
                    let shades = listing
                        .shades
                        .iter()
                        .filter(|((row, _), _)| rows.contains(row))
                        .map(|((row, column), shade)| ((row - rows.start, *column), *shade));
                    Piece::Table(Listing {
                        shades: shades.collect(),
                        rows: listing.rows[rows].to_vec(),
                        ..listing.clone()
                    })
                };
                parts.into_iter().map(part).collect()
            }
            Piece::Figure(mut figure) => {
                figure.note = figure.full_note(&self.press.look.words).into();
                let parts: Vec<Vec<Chart>> = match &std::mem::take(&mut figure.charts)[..] {
                    [Chart::Bars(chart)] => {
                        Self::shares(chart.bars.len().min(MOST_ROWS), most_lines)
                            .into_iter()
                            .map(|rows| {
                                vec![
                                    Bars {
                                        bars: chart.bars[rows].to_vec(),
                                        ..chart.clone()
                                    }
                                    .into(),
                                ]
                            })
                            .collect()
                    }
                    [Chart::Heatmap(map)] => Self::shares(map.rows.len(), most_lines)
                        .into_iter()
                        .map(|rows| vec![rows_of(map, rows).into()])
                        .collect(),
                    charts => Self::shares(
                        charts.len().min(MOST_CHARTS),
                        2 * (self.width / 230.0).max(1.0) as usize,
                    )
                    .into_iter()
                    .map(|part| charts[part].to_vec())
                    .collect(),
                };
                parts
                    .into_iter()
                    .map(|charts| {
                        Piece::Figure(Figure {
                            charts,
                            ..figure.clone()
                        })
                    })
                    .collect()
            }
            words => vec![words],
        }
    }

    /// Each slide's pieces, with their places.
    pub fn slides(&self, pieces: Vec<Piece>) -> Vec<Vec<(Piece, Rectangle)>> {
        let pieces = self.gathered(
            &pieces
                .into_iter()
                .flat_map(|piece| self.cut(piece))
                .collect::<Vec<_>>(),
        );
        let needs = pieces
            .iter()
            .map(|piece| [1, 2, 3].map(|abreast| self.need(piece, abreast)))
            .collect();
        let mut search = Search {
            pieces: &pieces,
            needs,
            height: self.height,
            best: vec![None; pieces.len() + 1],
        };
        search.best[0] = Some((0.0, Vec::new()));
        for first in 0..pieces.len() {
            search.extend(first, &mut Vec::new());
        }

        let mut slides = Vec::new();
        let mut end = pieces.len();
        while let Some((_, bands)) = search.best[end].as_ref().filter(|_| end > 0) {
            let total = total(bands);
            let share = if total.most > total.least {
                ((self.height - total.least) / (total.most - total.least)).clamp(0.0, 1.0)
            } else {
                0.0
            };
            let mut slide = Vec::new();
            let mut y = 0.0;
            for Band {
                pieces: abreast,
                need,
                ..
            } in bands
            {
                let width = self.width_of_one(abreast.len());
                let height = (need.least + share * (need.most - need.least)).min(self.height);
                slide.extend(
                    pieces[abreast.clone()]
                        .iter()
                        .zip(0..)
                        .map(|(piece, position)| {
                            (
                                piece.clone(),
                                Rectangle::new(
                                    f64::from(position) * (width + GAP),
                                    y,
                                    width,
                                    height - BETWEEN_BANDS,
                                ),
                            )
                        }),
                );
                y += height;
            }
            slides.push(slide);
            end = bands[0].pieces.start;
        }
        slides.reverse();
        slides
    }
}

fn rows_of(map: &Heatmap, rows: Range<usize>) -> Heatmap {
    let marked = map
        .marks
        .1
        .iter()
        .filter(|(row, _)| rows.contains(row))
        .map(|(row, column)| (row - rows.start, *column));
    Heatmap {
        marks: (map.marks.0.clone(), marked.collect()),
        rows: map.rows[rows.clone()].to_vec(),
        values: map.values[rows].to_vec(),
        ..map.clone()
    }
}

#[derive(Clone)]
struct Band {
    pieces: Range<usize>,
    need: Need,
    /// Of its narrow columns, and of the blank under a piece that cannot be as tall as its neighbour.
    cost: f64,
}

fn total(bands: &[Band]) -> Need {
    let sum = |height: fn(&Need) -> f64| bands.iter().map(|band| height(&band.need)).sum();
    Need {
        least: sum(|need| need.least),
        usual: sum(|need| need.usual),
        most: sum(|need| need.most),
    }
}

struct Search<'a> {
    pieces: &'a [Piece],
    /// Of each piece, by how many stand abreast.
    needs: Vec<[Option<Need>; MOST_ABREAST]>,
    height: f64,
    /// For so many pieces from the start: the least cost, and the bands of the last slide.
    best: Vec<Option<(f64, Vec<Band>)>>,
}

impl Search<'_> {
    fn band(&self, pieces: Range<usize>) -> Option<Band> {
        let needs: Vec<Need> = self
            .needs
            .get(pieces.clone())?
            .iter()
            .map(|needs| needs[pieces.len() - 1])
            .collect::<Option<_>>()?;
        let greatest = |height: fn(&Need) -> f64| needs.iter().map(height).fold(0.0, f64::max);
        let need = Need {
            least: greatest(|need| need.least),
            usual: greatest(|need| need.usual),
            most: greatest(|need| need.most),
        };
        let blank: f64 = needs
            .iter()
            .map(|own| (need.usual - own.most).max(0.0))
            .sum();
        let cost = 2.0 * blank / self.height / pieces.len() as f64
            + if pieces.len() == MOST_ABREAST {
                0.2
            } else {
                0.0
            };
        Some(Band { pieces, need, cost })
    }

    /// Tries each band that can start at the piece `next`, under the `bands` of a slide.
    fn extend(&mut self, next: usize, bands: &mut Vec<Band>) {
        for end in next + 1..=next + MOST_ABREAST {
            let Some(band) = self.band(next..end) else {
                continue;
            };
            bands.push(band);
            let first = bands[0].pieces.start;
            let need = total(bands);
            let exhibits = self.pieces[first..end]
                .iter()
                .filter(|piece| !matches!(piece, Piece::Words(_)))
                .count();
            if end == first + 1 || (need.least <= self.height && exhibits <= MOST_EXHIBITS) {
                let blank = (1.0 - need.most / self.height).max(0.0);
                let squeeze = (need.usual / self.height - 1.0).max(0.0);
                let is_stranded = paragraphs(&self.pieces[end - 1..end])
                    .last()
                    .is_some_and(|last| matches!(last.role, Role::Subheading | Role::Lead));
                let own = 1.0
                    + 5.0 * blank * blank
                    + 1.5 * squeeze
                    + 3.0 * f64::from(is_stranded)
                    + bands.iter().map(|band| band.cost).sum::<f64>();
                let cost = own
                    + self.best[first]
                        .as_ref()
                        .map_or(f64::INFINITY, |(cost, _)| *cost);
                if self.best[end]
                    .as_ref()
                    .is_none_or(|(least, _)| cost < *least)
                {
                    self.best[end] = Some((cost, bands.clone()));
                }
                self.extend(end, bands);
            }
            bands.pop();
        }
    }
}
