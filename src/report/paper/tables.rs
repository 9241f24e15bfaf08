//! A table whose columns share the width by their needs.

use std::sync::Arc;

use super::strips::{Strip, run_of};
use super::{CAPTION, Press};
use crate::base::Text;
use crate::report::drawing::{Anchor, Drawing, Lettering, Pen, Rectangle, Rgb};
use crate::report::text::{Face, runs};
use crate::report::{Listing, MOST_ROWS};

/// A table of no more rows is never cut.
const SHORT: usize = 16;

/// The widths that a column needs, with and without breaking lines.
#[derive(Clone, Copy, Default)]
struct Need {
    least: f64,
    most: f64,
}

pub struct Grid {
    pub cells: Lettering,
    /// The width of each.
    pub columns: Vec<f64>,
    /// Whether no word or number has to be broken, in type of a usual size.
    pub is_roomy: bool,
}

impl Grid {
    /// On each side of a cell's text.
    pub const PADDING: f64 = 5.0;
}

fn shared(needs: &[Need], width: f64) -> Vec<f64> {
    let least: f64 = needs.iter().map(|need| need.least).sum();
    let most: f64 = needs.iter().map(|need| need.most).sum();
    let of = |need: &Need| match () {
        _ if most <= width => need.most + (width - most) / needs.len() as f64,
        _ if least >= width => need.least * width / least,
        _ => need.least + (need.most - need.least) * (width - least) / (most - least),
    };
    needs.iter().map(of).collect()
}

impl Press<'_> {
    fn needs(self, listing: &Listing, cells: Lettering) -> Vec<Need> {
        let bold = Lettering {
            face: Face::Bold,
            ..cells
        };
        let need = |(column, heading): (usize, &Text)| {
            let (whole, longest_word) = self.widths(heading, bold);
            let mut need = Need {
                least: longest_word,
                most: longest_word.max(whole / 2.0),
            };
            for (row, is_marked) in listing.rows.iter().take(MOST_ROWS) {
                let (whole, longest_word) = self.widths(
                    row.get(column).map_or("", Text::as_str),
                    if *is_marked { bold } else { cells },
                );
                need.least = need.least.max(if column < listing.text_columns {
                    longest_word
                } else {
                    whole
                });
                need.most = need.most.max(whole);
            }
            // A word as long as a hash is broken before the table is.
            Need {
                least: need.least.min(170.0) + 2.0 * Grid::PADDING,
                most: need.most + 2.0 * Grid::PADDING,
            }
        };
        listing.columns.iter().enumerate().map(need).collect()
    }

    pub fn grid(self, listing: &Listing, width: f64) -> Grid {
        let lettering = |size: f64| Lettering::new(size, Rgb::INK, Face::Regular);
        let fits = |cells: &Lettering| {
            self.needs(listing, *cells)
                .iter()
                .map(|need| need.least)
                .sum::<f64>()
                <= width
        };
        let roomy = [11.5, 10.0].map(lettering).into_iter().find(fits);
        let cells = roomy.unwrap_or(lettering(8.5));
        Grid {
            cells,
            columns: shared(&self.needs(listing, cells), width),
            is_roomy: roomy.is_some(),
        }
    }

    /// The text of each cell of a row.
    pub fn cells(
        self,
        listing: &Listing,
        grid: &Grid,
        texts: &[Text],
        is_bold: bool,
    ) -> Vec<Drawing> {
        let face = if is_bold { Face::Bold } else { Face::Regular };
        let cell = |(column, (text, own)): (usize, (&Text, &f64))| {
            let anchor = if column < listing.text_columns {
                Anchor::Start
            } else {
                Anchor::End
            };
            // One cell must not be taller than a page.
            Drawing::column(
                *own,
                self.lines_of(
                    &runs(text, face),
                    grid.cells,
                    own - 2.0 * Grid::PADDING,
                    anchor,
                )
                .into_iter()
                .take(50),
            )
        };
        texts
            .iter()
            .zip(&grid.columns)
            .enumerate()
            .map(cell)
            .collect()
    }

    pub(super) fn table(self, listing: &Listing, width: f64) -> Vec<Strip> {
        let grid = self.grid(listing, width);
        let margin = 2.0 * (self.stretch * self.stretch).clamp(0.75, 3.0);
        // The headings are in no row.
        let drawn = |texts: &[Text], is_bold: bool, position: Option<usize>| {
            let cells = self.cells(listing, &grid, texts, is_bold);
            let height = 2.0 * margin + cells.iter().map(|cell| cell.height).fold(0.0, f64::max);
            let mut row = Drawing::new(width, height);
            if position.is_none() {
                row.fill(Rectangle::new(0.0, 0.0, width, height), self.look.wash());
            }
            let mut x = 0.0;
            for (column, cell) in cells.into_iter().enumerate() {
                if let Some(shade) =
                    position.and_then(|position| listing.shades.get(&(position, column)))
                {
                    row.fill(
                        Rectangle::new(x + 1.0, 0.6, cell.width - 1.0, height - 0.6),
                        *shade,
                    );
                }
                let corner = (
                    x + Grid::PADDING,
                    if position.is_none() {
                        height - margin - cell.height
                    } else {
                        margin
                    },
                );
                x += cell.width;
                row.place(cell, corner);
            }
            let rule = if position.is_none() {
                Pen::plain(self.look.accent(), 1.2)
            } else {
                Pen::plain(Rgb::RULE, 0.7)
            };
            row.line(rule, (0.0, height), (width, height));
            row
        };

        let headings = drawn(&listing.columns, true, None);
        let shown = &listing.rows[..listing.rows.len().min(MOST_ROWS)];
        let rows = shown
            .iter()
            .enumerate()
            .map(|(position, (texts, is_marked))| drawn(texts, *is_marked, Some(position)));
        let caption = self.plain(
            &listing.caption(&self.look.words),
            Lettering {
                colour: self.look.accent(),
                ..CAPTION
            },
            width,
        );
        let head = Drawing::column(width, [caption, Drawing::new(width, 3.0), headings.clone()]);
        let reminder = Arc::new(headings);
        let mut strips = vec![Strip::leading(head, self.gap())];
        for (position, strip) in run_of(rows.collect(), 0.0).into_iter().enumerate() {
            let keeps_with_next =
                strip.keeps_with_next || shown.len() <= SHORT || position + 1 == shown.len();
            strips.push(Strip {
                keeps_with_next,
                reminder: (position > 0).then(|| reminder.clone()),
                ..strip
            });
        }
        strips.push(self.note(&listing.full_note(&self.look.words), width));
        strips
    }
}
