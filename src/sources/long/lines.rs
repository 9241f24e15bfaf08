//! The rows of a regular CSV file, cut into cells where they lie.

use indexmap::IndexSet;

/// The most columns that a file may have, since each variable takes one pass over all of it.
pub const MOST_COLUMNS: usize = 16;

/// Rows of one width, in which a quote only ever stands at both ends of a cell.
#[derive(Clone, Copy)]
pub struct Shape {
    pub delimiter: u8,
    pub width: usize,
}

/// The text in pieces of whole lines, each of at least so many bytes.
pub fn pieces(mut text: &str, bytes: usize) -> Vec<&str> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let rest = text.as_bytes().get(bytes..).unwrap_or_default();
        let end = memchr::memchr(b'\n', rest).map_or(text.len(), |at| bytes + at + 1);
        let (piece, rest) = text.split_at(end);
        pieces.push(piece);
        text = rest;
    }
    pieces
}

pub fn unquoted(cell: &str) -> &str {
    let inner = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inner.unwrap_or(cell)
}

impl Shape {
    /// Whether the general reader would cut the piece's lines as [`Self::each_row`] does.
    pub fn suits(self, piece: &str) -> bool {
        let bytes = piece.as_bytes();
        let mut returns = memchr::memchr_iter(b'\r', bytes);
        let is_edge = |byte: &u8| [self.delimiter, b'\r', b'\n'].contains(byte);
        let mut quotes = memchr::memchr_iter(b'"', bytes);
        while let Some(opening) = quotes.next() {
            let Some(closing) = quotes.next() else {
                return false;
            };
            let is_whole_cell = bytes[..opening].last().is_none_or(is_edge)
                && bytes.get(closing + 1).is_none_or(is_edge);
            if !is_whole_cell || bytes[opening..closing].iter().any(is_edge) {
                return false;
            }
        }
        returns.all(|at| bytes.get(at + 1) == Some(&b'\n'))
    }

    /// Calls `each` with every line and its cells. `None` if a row has another width, or if `each` gives that.
    #[inline]
    pub fn each_row<'a>(
        self,
        piece: &'a str,
        mut each: impl FnMut(&'a str, &[&'a str]) -> Option<()>,
    ) -> Option<()> {
        let mut cells = [""; MOST_COLUMNS];
        let mut start = 0;
        while start < piece.len() {
            let mut end = start;
            for (column, cell) in cells[..self.width].iter_mut().enumerate() {
                let from = end + usize::from(column > 0);
                let rest = &piece.as_bytes()[from..];
                end = from + cell_length(rest, self.delimiter);
                let is_last = piece.as_bytes().get(end) != Some(&self.delimiter);
                if is_last != (column + 1 == self.width) {
                    return None;
                }
                *cell = &piece[from..end];
            }
            let last = &mut cells[self.width - 1];
            *last = last.strip_suffix('\r').unwrap_or(last);
            each(&piece[start..end], &cells[..self.width])?;
            start = end + 1;
        }
        Some(())
    }
}

/// Up to the first delimiter or line feed. It looks at eight bytes at once, which hold most cells whole.
#[inline]
fn cell_length(rest: &[u8], delimiter: u8) -> usize {
    const ONES: u64 = u64::MAX / 255;
    let mut skipped = 0;
    while let Some(word) = rest[skipped..].first_chunk() {
        let word = u64::from_le_bytes(*word);
        // The high bit of the first byte that equals this one is set, and none before it.
        let matches = |byte: u8| {
            let differences = word ^ (ONES * u64::from(byte));
            differences.wrapping_sub(ONES) & !differences & (ONES << 7)
        };
        let found = matches(delimiter) | matches(b'\n');
        if found != 0 {
            return skipped + found.trailing_zeros() as usize / 8;
        }
        skipped += 8;
    }
    let within = rest[skipped..]
        .iter()
        .position(|byte| [delimiter, b'\n'].contains(byte));
    within.map_or(rest.len(), |within| skipped + within)
}

/// The different texts of a column, in the order in which they first appear.
#[derive(Default)]
pub struct Texts<'a> {
    pub all: IndexSet<&'a str>,
    last: usize,
}

impl<'a> Texts<'a> {
    /// The position of a text, and whether it is new. In a sorted file it is the last one or the next, which saves a search.
    #[inline]
    pub fn position(&mut self, text: &'a str) -> (usize, bool) {
        for guess in [self.last, self.last + 1] {
            let is_right = self.all.get_index(guess).is_some_and(|known| {
                known.len() == text.len() && known.bytes().rev().eq(text.bytes().rev())
            });
            if is_right {
                self.last = guess;
                return (guess, false);
            }
        }
        let (position, is_new) = self.all.insert_full(text);
        self.last = position;
        (position, is_new)
    }
}
