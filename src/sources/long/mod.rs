//! A shortcut for a long and regular CSV file: its numbers go straight to a series, without a grid of all its cells.
//!
//! What periods and entities mean depends only on which texts occur. So the general reader decides that, from a
//! digest of the file: its top, and each row that brings a new period, entity or value of a key. At anything unusual the
//! shortcut gives up, and the general reader takes the whole file. It therefore has no error of its own.

mod keyed;
mod lines;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;

use self::lines::{MOST_COLUMNS, Shape, Texts, pieces, unquoted};
use super::formats;
use super::layout::key_columns;
use super::timeline::Timeline;
use crate::base::decode::decode;
use crate::sources::prelude::*;

/// Smaller files are read quickly enough in the general way.
pub const LEAST_BYTES: usize = 4 << 20;
/// The top holds all that the general reader looks at to find the delimiter and the header.
const TOP_BYTES: usize = 1 << 18;
const TOP_ROWS: usize = 200;
const PIECE_BYTES: usize = 1 << 21;
/// Pieces are read so many at a time, so that their cells are never all held twice.
const AT_ONCE: usize = 16;

pub struct LongFile {
    input: Arc<Input>,
    /// The bytes of the rows under the header.
    body: Range<usize>,
    shape: Shape,
    time: usize,
    entity: usize,
    frequency: Frequency,
    /// By the text of a cell: the index of its period, and the position of its entity in the layout.
    periods: IndexMap<String, i32>,
    entities: IndexMap<String, u32>,
    pub rows: usize,
    /// If the source has keys.
    keyed: Option<keyed::Columns>,
}

fn has_plain_keys(options: &SourceOptions) -> bool {
    options.across == Across::Variables
        && options.crisis.is_none()
        && options.filters.is_empty()
        && options.missing.is_empty()
        && options.variable.is_none()
        && options.pattern.is_none()
        && options.repeats.is_none()
        && options.sheet.is_none()
        && options.encoding.is_none()
        && options.decimal != Some(Decimal::Comma)
        && !options.transform
}

/// Keeps the rows that bring a new text in one of the columns that say what a row is.
struct Digest<'a> {
    columns: Vec<(usize, Texts<'a>)>,
    /// Each line, with its texts in those columns.
    kept: Vec<(&'a str, Vec<&'a str>)>,
    rows: usize,
}

impl<'a> Digest<'a> {
    fn new(columns: &[usize]) -> Self {
        Self {
            columns: columns
                .iter()
                .map(|column| (*column, Texts::default()))
                .collect(),
            kept: Vec::new(),
            rows: 0,
        }
    }

    #[inline]
    fn add(&mut self, line: &'a str, cells: &[&'a str], mut is_wanted: bool) {
        for (column, texts) in &mut self.columns {
            is_wanted |= texts.position(cells[*column]).1;
        }
        if is_wanted {
            self.kept.push((
                line,
                self.columns
                    .iter()
                    .map(|(column, _)| cells[*column])
                    .collect(),
            ));
        }
    }

    /// The first piece is kept whole.
    fn of(pieces: &[&'a str], shape: Shape, columns: &[usize]) -> Option<Self> {
        let of_piece = |(number, piece): (usize, &&'a str)| {
            let mut digest = Self::new(columns);
            shape.suits(piece).then_some(())?;
            shape.each_row(piece, |line, cells| {
                digest.add(line, cells, number == 0);
                digest.rows += 1;
                Some(())
            })?;
            Some((
                digest
                    .kept
                    .into_iter()
                    .map(|(line, _)| line)
                    .collect::<Vec<_>>(),
                digest.rows,
            ))
        };
        let parts: Vec<_> = pieces
            .par_iter()
            .enumerate()
            .map(of_piece)
            .collect::<Option<_>>()?;
        let mut whole = Self::new(columns);
        for (number, (lines, rows)) in parts.into_iter().enumerate() {
            whole.rows += rows;
            for line in lines {
                shape.each_row(line, |line, cells| {
                    whole.add(line, cells, number == 0);
                    Some(())
                })?;
            }
        }
        Some(whole)
    }
}

impl LongFile {
    /// With the layout of its digest, which has the file's variables and entities. `None` unless all is regular.
    pub fn open(input: &Arc<Input>, options: &SourceOptions) -> Option<(Self, Layout)> {
        (has_plain_keys(options) && formats::is_text(&input.bytes)).then_some(())?;
        // A notice might count rows, of which the digest has few.
        let mut notices = Notices::default();
        let Ok(Cow::Borrowed(text)) = decode(&input.bytes, None, &mut notices) else {
            return None;
        };
        let top = *pieces(text, TOP_BYTES).first()?;
        let read = |text: &str, notices: &mut Notices| {
            formats::read(text.as_bytes(), formats::Wanted::default(), notices).ok()
        };
        let top_grid =
            read(top, &mut notices).filter(|grid| grid.height() > TOP_ROWS && !grid.has_flags)?;
        let (header, columns) = key_columns(&top_grid, options)?;
        let shape = Shape {
            delimiter: formats::delimiter(top),
            width: top_grid.width(header),
        };
        let is_regular = shape.width <= MOST_COLUMNS
            && top_grid.filled(header) == shape.width
            && top_grid.usual_decimal == Some(Decimal::Point);
        is_regular.then_some(())?;

        let lines = top.split_inclusive('\n').take(top_grid.number(header));
        let start: usize = lines.map(str::len).sum();
        let end = text.trim_end_matches(['\r', '\n']).len();
        let mut all = vec![top.get(start..)?];
        all.extend(pieces(text.get(top.len()..end)?, PIECE_BYTES));
        let digest = Digest::of(&all, shape, &columns)?;
        let mut short = text[..start].to_owned();
        short.extend(digest.kept.iter().flat_map(|(line, _)| [line, "\n"]));
        let grid = Arc::new(read(&short, &mut notices)?);
        let layout = Layout::new(grid, options, None, &mut notices).ok()?;

        let cells = layout.variables.values().next()?;
        let [block] = &cells.blocks[..] else {
            return None;
        };
        let is_whole = block.rows.len() == digest.kept.len()
            && !cells.timeline.is_mixed()
            && notices.iter().next().is_none();
        is_whole.then_some(())?;
        let frequency = cells.timeline.frequency(&[]).ok()?;
        let mut periods = IndexMap::new();
        let mut entities = IndexMap::new();
        let mut keyed =
            (!options.keys.is_empty()).then(|| keyed::Columns::new(&columns[1..], options));
        for ((_, texts), line) in digest.kept.iter().zip(block.rows.iter()) {
            periods.insert(
                texts[0].to_owned(),
                Timeline::convert(line.period?, frequency)?,
            );
            entities.insert(texts[1].to_owned(), line.entity?);
            if let Some(keyed) = &mut keyed {
                keyed.learn(&texts[1..], &layout.entities[line.entity? as usize])?;
            }
        }
        let mark = input.bytes.len() - text.len();
        let file = Self {
            input: input.clone(),
            body: mark + start..mark + end,
            shape,
            time: columns[0],
            entity: columns[1],
            keyed,
            frequency,
            periods,
            entities,
            rows: digest.rows,
        };
        Some((file, layout))
    }

    /// Each entity's cells in one piece, by its position in the layout.
    fn cells_in(&self, piece: &str, column: usize) -> Option<Vec<(u32, Unsorted)>> {
        let mut period_texts = Texts::default();
        let mut entity_texts = Texts::default();
        let mut periods = Vec::new();
        let mut by_text: Vec<(u32, Unsorted)> = Vec::new();
        self.shape.each_row(piece, |_, cells| {
            let (period, is_new) = period_texts.position(cells[self.time]);
            if is_new {
                periods.push(*self.periods.get(cells[self.time])?);
            }
            let (entity, is_new) = entity_texts.position(cells[self.entity]);
            if is_new {
                // In a file that is sorted by entity, each is about as long as the last.
                let room = by_text.last().map_or(0, |(_, last)| last.values.len());
                by_text.push((
                    *self.entities.get(cells[self.entity])?,
                    Unsorted::with_room(room),
                ));
            }
            let text = unquoted(cells[column]);
            if !is_missing(text) {
                let (_, own) = &mut by_text[entity];
                own.values.push(Decimal::parse_plain(text)?);
                own.periods.push(periods[period]);
            }
            Some(())
        })?;
        Some(by_text)
    }

    /// The variable with this name in the `layout` of the digest. `None` if a cell is no plain number, or is given twice.
    pub fn series(&self, layout: &Layout, name: &str) -> Option<Series> {
        let [column] = layout.variables.get(name)?.blocks[0].columns[..] else {
            return None;
        };
        memory::check(memory::of_cells(self.rows), "", "").ok()?;
        let body = str::from_utf8(&self.input.bytes[self.body.clone()]).ok()?;
        if let Some(keyed) = &self.keyed {
            return keyed.series(self, body, column.at as usize);
        }
        let mut by_entity: BTreeMap<u32, Unsorted> = BTreeMap::new();
        for pieces in pieces(body, PIECE_BYTES).chunks(AT_ONCE) {
            let read = |piece: &&str| self.cells_in(piece, column.at as usize);
            let parts: Vec<_> = pieces.par_iter().map(read).collect::<Option<_>>()?;
            for (entity, cells) in parts.into_iter().flatten() {
                by_entity.entry(entity).or_default().append(cells);
            }
        }
        let track = |(entity, cells): (u32, Unsorted)| {
            Some((layout.entities[entity as usize].clone(), cells.sorted()?))
        };
        let mut tracks: Vec<_> = by_entity
            .into_par_iter()
            .map(track)
            .collect::<Option<_>>()?;
        tracks.sort_by(|one, other| one.0.cmp(&other.0));
        Some(Series::new(self.frequency, tracks))
    }
}

/// One entity's cells in the order of the file.
#[derive(Default)]
struct Unsorted {
    periods: Vec<i32>,
    values: Vec<f64>,
}

impl Unsorted {
    fn with_room(cells: usize) -> Self {
        Self {
            periods: Vec::with_capacity(cells),
            values: Vec::with_capacity(cells),
        }
    }

    fn append(&mut self, later: Self) {
        if self.periods.is_empty() {
            *self = later;
        } else {
            self.periods.extend(later.periods);
            self.values.extend(later.values);
        }
    }

    /// `None` if a period has two cells.
    fn sorted(self) -> Option<Track> {
        if self.periods.is_sorted_by(|one, next| one < next) {
            return Some(Track::of_rising(self.periods, self.values));
        }
        let mut cells: Vec<(i32, f64)> = self.periods.into_iter().zip(self.values).collect();
        cells.sort_by_key(|(period, _)| *period);
        let is_each_once = cells.is_sorted_by(|one, next| one.0 < next.0);
        is_each_once.then(|| cells.into_iter().collect())
    }
}

#[cfg(test)]
mod tests;
