//! The shortcut for a long file with keys, in which a combination's rows may lie far apart.

use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;

use super::lines::{Texts, pieces, unquoted};
use super::{AT_ONCE, LongFile, PIECE_BYTES, Unsorted};
use crate::panel::join::check_combinations;
use crate::panel::{ENTITY, Word};
use crate::sources::prelude::*;

/// The column of entities, or that of one key.
struct KeyColumn {
    at: usize,
    key: Word,
    values: IndexSet<Word>,
    /// The position of each text's value.
    by_text: IndexMap<String, u64>,
}

/// A combination goes by a number, which has a digit for each of these.
pub struct Columns(Vec<KeyColumn>);

/// The number of its combination, its period and its value.
type KeyedCell = (u64, i32, f64);

impl Columns {
    /// `columns` are those of the entity and then of each key.
    pub fn new(columns: &[usize], options: &SourceOptions) -> Self {
        let keys = [ENTITY.into()]
            .into_iter()
            .chain(options.keys.iter().map(|(key, _)| key.clone()));
        let column = |(at, key): (&usize, Word)| KeyColumn {
            at: *at,
            key,
            values: IndexSet::new(),
            by_text: IndexMap::new(),
        };
        Self(columns.iter().zip(keys).map(column).collect())
    }

    /// Notes what the general reader made of one row's texts.
    pub fn learn(&mut self, texts: &[&str], entity: &Entity) -> Option<()> {
        for (column, text) in self.0.iter_mut().zip(texts) {
            let (position, _) = column
                .values
                .insert_full(entity.value_of(&column.key)?.clone());
            column.by_text.insert((*text).to_owned(), position as u64);
        }
        Some(())
    }

    fn entity(&self, mut number: u64) -> Entity {
        let mut values: Vec<(Word, Word)> = Vec::with_capacity(self.0.len());
        for column in self.0.iter().rev() {
            let base = column.values.len() as u64;
            values.push((
                column.key.clone(),
                column.values[(number % base) as usize].clone(),
            ));
            number /= base;
        }
        let named = values
            .pop()
            .map_or_else(Entity::any, |(key, name)| Entity::any().with(&key, &name));
        named.with_keys(values)
    }

    fn cells_in(&self, file: &LongFile, piece: &str, column: usize) -> Option<Vec<KeyedCell>> {
        let mut periods = (Texts::default(), Vec::new());
        let mut seen: Vec<(Texts, Vec<u64>)> = self.0.iter().map(|_| Default::default()).collect();
        let mut found = Vec::new();
        file.shape.each_row(piece, |_, cells| {
            let (period, is_new) = periods.0.position(cells[file.time]);
            if is_new {
                periods.1.push(*file.periods.get(cells[file.time])?);
            }
            let mut number = 0_u64;
            for (key, (texts, digits)) in self.0.iter().zip(&mut seen) {
                let (position, is_new) = texts.position(cells[key.at]);
                if is_new {
                    digits.push(*key.by_text.get(cells[key.at])?);
                }
                number = number
                    .checked_mul(key.values.len() as u64)?
                    .checked_add(digits[position])?;
            }
            let text = unquoted(cells[column]);
            if !is_missing(text) {
                found.push((number, periods.1[period], Decimal::parse_plain(text)?));
            }
            Some(())
        })?;
        Some(found)
    }

    /// `None` if a cell is no plain number, or is given twice.
    pub fn series(&self, file: &LongFile, body: &str, column: usize) -> Option<Series> {
        let mut combinations = IndexMap::<u64, Unsorted>::new();
        let mut last = 0;
        for pieces in pieces(body, PIECE_BYTES).chunks(AT_ONCE) {
            let parts: Vec<_> = pieces
                .par_iter()
                .map(|piece| self.cells_in(file, piece, column))
                .collect::<Option<_>>()?;
            for (number, period, value) in parts.into_iter().flatten() {
                // In a sorted file it is the last one or the next, which saves a search.
                let is_at = |guess: &usize| {
                    combinations
                        .get_index(*guess)
                        .is_some_and(|(known, _)| *known == number)
                };
                last = [last, last + 1].into_iter().find(is_at).unwrap_or_else(|| {
                    let entry = combinations.entry(number);
                    let position = entry.index();
                    entry.or_default();
                    position
                });
                combinations[last].periods.push(period);
                combinations[last].values.push(value);
            }
            check_combinations(combinations.len()).ok()?;
        }
        let track = |(number, cells): (u64, Unsorted)| Some((self.entity(number), cells.sorted()?));
        let mut tracks: Vec<_> = Vec::from_iter(combinations)
            .into_par_iter()
            .map(track)
            .collect::<Option<_>>()?;
        tracks.par_sort_unstable_by(|one, other| one.0.cmp(&other.0));
        Some(Series::new(file.frequency, tracks))
    }
}
