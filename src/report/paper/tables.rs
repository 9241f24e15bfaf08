//! A table whose columns share the width by their needs.

use std::sync::Arc;

use super::lines::{of_plain, of_runs, widths};
use super::strips::{Strip, run_of};
use super::{CAPTION, note};
use crate::base::Text;
use crate::report::drawing::{Anchor, Drawing, Lettering, Pen, Rgb};
use crate::report::text::{Face, runs};
use crate::report::{Listing, MOST_ROWS};

const PADDING: f64 = 5.0;
/// A table of no more rows is never cut.
const SHORT: usize = 16;

/// The widths that a column needs, with and without breaking lines.
#[derive(Clone, Copy, Default)]
struct Need {
    least: f64,
    most: f64,
}

fn needs(listing: &Listing, cells: Lettering) -> Vec<Need> {
    let bold = Lettering {
        face: Face::Bold,
        ..cells
    };
    let need = |(column, heading): (usize, &Text)| {
        let (_, longest_word) = widths(heading, bold);
        let mut need = Need {
            least: longest_word,
            most: longest_word,
        };
        for (row, is_marked) in listing.rows.iter().take(MOST_ROWS) {
            let (whole, longest_word) = widths(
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
            least: need.least.min(170.0) + 2.0 * PADDING,
            most: need.most + 2.0 * PADDING,
        }
    };
    listing.columns.iter().enumerate().map(need).collect()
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

pub fn strips(listing: &Listing, width: f64) -> Vec<Strip> {
    let lettering = |size: f64| Lettering::new(size, Rgb::INK, Face::Regular);
    let fits = |cells: &Lettering| {
        needs(listing, *cells)
            .iter()
            .map(|need| need.least)
            .sum::<f64>()
            <= width
    };
    let cells = [11.5, 10.0]
        .map(lettering)
        .into_iter()
        .find(fits)
        .unwrap_or(lettering(8.5));
    let columns = shared(&needs(listing, cells), width);
    let row = |texts: &[Text], is_bold: bool, rule: Pen| {
        let face = if is_bold { Face::Bold } else { Face::Regular };
        let mut row = Drawing::new(width, 0.0);
        let mut x = 0.0;
        for (column, (text, own)) in texts.iter().zip(&columns).enumerate() {
            let anchor = if column < listing.text_columns {
                Anchor::Start
            } else {
                Anchor::End
            };
            // One cell must not be taller than a page.
            let lines = of_runs(&runs(text, face), cells, own - 2.0 * PADDING, anchor)
                .into_iter()
                .take(50);
            row.place(Drawing::column(*own, lines), (x + PADDING, 1.5));
            x += own;
        }
        row.height += 1.5;
        row.line(rule, (0.0, row.height), (width, row.height));
        row
    };
    let headings = row(&listing.columns, true, Pen::plain(Rgb::NAVY, 1.2));
    let shown = &listing.rows[..listing.rows.len().min(MOST_ROWS)];
    let rows = shown
        .iter()
        .map(|(texts, is_marked)| row(texts, *is_marked, Pen::plain(Rgb::RULE, 0.7)));

    let head = Drawing::column(
        width,
        [
            of_plain(&listing.caption(), CAPTION, width),
            headings.clone(),
        ],
    );
    let reminder = Arc::new(headings);
    let mut strips = vec![Strip::leading(head, 16.0)];
    for (position, strip) in run_of(rows.collect(), 0.0).into_iter().enumerate() {
        let keeps_with_next =
            strip.keeps_with_next || shown.len() <= SHORT || position + 1 == shown.len();
        strips.push(Strip {
            keeps_with_next,
            reminder: (position > 0).then(|| reminder.clone()),
            ..strip
        });
    }
    strips.push(note(
        &listing.note,
        listing.rows.len() + listing.further_rows - shown.len(),
        width,
    ));
    strips
}
