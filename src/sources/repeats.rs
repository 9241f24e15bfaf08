//! Cells that give the same entity and period: combined as `repeats` says, or else an error that tells them apart.

use std::collections::{BTreeMap, BTreeSet};

use super::layout::Cells;
use super::names::folded;
use super::remedies;
use super::variable::{Gathered, Observation};
use crate::base::choices;
use crate::sources::prelude::*;

choices! {
    /// How several values for one entity and period become one.
    pub enum Repeats {
        First = "first",
        Last = "last",
        Mean = "mean",
        Sum = "sum",
    }
}

impl Repeats {
    /// One value for each period. Cells of one date keep the order in which they are given.
    pub fn combine(self, mut cells: Vec<Observation>) -> Track {
        cells.sort_by_key(|cell| (cell.period, cell.day));
        let one = |cells: &[Observation]| {
            let sum: f64 = cells.iter().map(|cell| cell.value).sum();
            let value = match self {
                Self::First => cells[0].value,
                Self::Last => cells[cells.len() - 1].value,
                Self::Mean => sum / cells.len() as f64,
                Self::Sum => sum,
            };
            (cells[0].period, value)
        };
        cells
            .chunk_by(|a, b| a.period == b.period)
            .map(one)
            .filter(|cell| cell.1.is_finite())
            .collect()
    }
}

/// Of rows that are alike in every column, keeps the first, and warns. Supervisors' files by many keys have such copies.
pub fn drop_copies(layout: &Layout, gathered: &mut Gathered, notices: &mut Notices) {
    let header = layout.header();
    let grid = header.grid;
    let mut copies = Vec::new();
    for (_, cells) in gathered
        .entities
        .iter_mut()
        .filter(|(_, cells)| !cells.is_sorted_by(|a, b| a.period < b.period))
    {
        cells.sort_by_key(|cell| (cell.period, cell.row, cell.column));
        cells.dedup_by(|later, first| {
            let rows = [first.row as usize, later.row as usize];
            let is_copy = first.period == later.period
                && first.column == later.column
                && (0..header.width())
                    .all(|column| grid.cell(rows[0], column) == grid.cell(rows[1], column));
            copies.extend(is_copy.then_some(rows));
            is_copy
        });
    }
    if let Some([first, later]) = copies.iter().min() {
        notices.warn(say!(
            "keys-rows-copied",
            first = grid.number(*first),
            later = grid.number(*later)
        ));
    }
}

/// So many rows tell whether a column holds codes.
const JUDGED_ROWS: usize = 100_000;
/// What a column is called that holds the rest of a period whose year is in another.
const PARTS_OF_A_YEAR: [&str; 7] = ["q", "qtr", "quarter", "m", "mon", "month", "week"];

/// The columns that tell two rows apart, without those of values.
fn differing_keys(layout: &Layout, cells: &Cells, first: usize, second: usize) -> Vec<usize> {
    let header = layout.header();
    let grid = header.grid;
    let differs = |column: &usize| grid.cell(first, *column) != grid.cell(second, *column);
    // A column of numbers is a key only if they are codes: whole, and each on several rows.
    let is_key = |column: &usize| {
        let texts = || {
            header
                .body()
                .take(JUDGED_ROWS)
                .map(|row| grid.cell(row, *column))
                .filter(|text| !text.is_empty())
        };
        let are_codes = || {
            texts().all(|text| whole_number(text).is_some())
                && 2 * texts().collect::<BTreeSet<_>>().len() <= texts().count()
        };
        let is_numeric = [first, second]
            .iter()
            .any(|row| is_numeral(grid.cell(*row, *column)));
        let is_read = cells.columns().any(|line| line.at as usize == *column);
        layout.times.contains(column) || (!is_read && (!is_numeric || are_codes()))
    };
    (0..header.width()).filter(differs).filter(is_key).collect()
}

/// Says what may be unmeant about combining the first two cells of one date.
pub fn caution(
    layout: &Layout,
    cells: &Cells,
    gathered: &Gathered,
    repeats: Repeats,
    notices: &mut Notices,
) {
    let of_one_date = |observations: &Vec<Observation>| {
        let mut rows: BTreeMap<Day, u32> = BTreeMap::new();
        let pair = observations.iter().find_map(|cell| {
            Some([
                rows.insert(cell.day, cell.row)
                    .filter(|row| *row != cell.row)?,
                cell.row,
            ])
        })?;
        Some((
            pair.map(|row| row as usize),
            observations[0].day > observations[observations.len() - 1].day,
        ))
    };
    let Some(([first, second], is_newest_first)) = gathered
        .entities
        .iter()
        .find_map(|(_, observations)| of_one_date(observations))
    else {
        return;
    };
    let header = layout.header();
    let rows = format!(
        "rows {} and {}",
        header.grid.number(first),
        header.grid.number(second)
    );
    let mut keys = differing_keys(layout, cells, first, second);
    keys.retain(|key| !layout.times.contains(key));
    if !keys.is_empty() && repeats != Repeats::Sum {
        let names = some_of(keys.iter().map(|key| code(header.name(*key))));
        notices.warn(say!("sources-repeats-combines-rows", names, rows));
    }
    let time = |row: usize| {
        layout
            .times
            .first()
            .map(|time| header.grid.cell(row, *time))
    };
    if matches!(repeats, Repeats::First | Repeats::Last)
        && (is_newest_first || time(first) > time(second))
    {
        notices.warn(say!("sources-within-date-repeats", rows));
    }
}

/// The error for two cells that both give `cell`, such as `AT in 2020Q1`.
pub fn refusal(layout: &Layout, cells: &Cells, cell: &str, [a, b]: [Observation; 2]) -> Problem {
    const COMBINE: &str = "`repeats: first`, `last`, `mean` or `sum`";
    let header = layout.header();
    let grid = header.grid;
    if a.row == b.row || (a.column != b.column && layout.times.len() > 1) {
        let columns = [a, b].map(|cell| {
            format!(
                "{} ({})",
                cell.column + 1,
                code(header.name(cell.column as usize))
            )
        });
        let message = format!("columns {} and {} both give {cell}", columns[0], columns[1]);
        return Problem::new(Code::RepeatedCell, message).help(
            "rename or remove one of them; if they are shorter periods, remove `frequency` or give `repeats`",
        );
    }
    let first = a.row as usize;
    let second = b.row as usize;
    let differs = |column: &usize| grid.cell(first, *column) != grid.cell(second, *column);
    let keys = differing_keys(layout, cells, first, second);
    let describe = |column: &usize| {
        format!(
            "{} ({} and {})",
            code(header.name(*column)),
            code(grid.cell(first, *column)),
            code(grid.cell(second, *column))
        )
    };
    let how = match () {
        _ if !keys.is_empty() => format!("; they differ in {}", some_of(keys.iter().map(describe))),
        _ if (0..header.width()).any(|column| differs(&column)) => {
            ", with different values".to_owned()
        }
        _ => ", and are the same".to_owned(),
    };
    let message = format!(
        "rows {} and {} both give {cell}{how}",
        grid.number(first),
        grid.number(second)
    );
    let problem = Problem::new(Code::RepeatedCell, message);
    match keys.first() {
        _ if keys.iter().any(|key| layout.times.contains(key)) => {
            let hint = format!(
                "`frequency` does not average: combine them with {COMBINE}, or read the data at its own frequency and use `resample`"
            );
            problem.help(hint).remedy(&remedies::KEEP_LAST)
        }
        Some(&key) if PARTS_OF_A_YEAR.contains(&folded(header.name(key)).as_str()) => problem.help(format!(
            "the period seems to be split over two columns: save it as one, such as 2015Q1 or 2015M01, or keep one part of each year with `where: {{{}: {}}}`",
            header.name(key),
            grid.cell(first, key)
        )),
        // Rows with different keys are different things, so combining them is no remedy.
        Some(&key) => problem.help(format!(
            "keep one with `where: {{{0}: {1}}}`, read all with `keys: {{NAME: {0}}}`, or name the column as `entity` or `variable`",
            header.name(key),
            grid.cell(first, key)
        )),
        None => problem
            .help(format!(
                "remove one of them from the file, or combine them with {COMBINE}"
            ))
            .remedy(&remedies::KEEP_LAST),
    }
}
