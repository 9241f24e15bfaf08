//! Cells that give the same entity and period: combined as `repeats` says, or else an error that tells them apart.

use std::collections::BTreeSet;

use super::layout::{Cells, Layout};
use super::numbers::is_numeral;
use super::variable::Found;
use crate::base::Problem;
use crate::base::words::{code, some_of};
use crate::panel::Track;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    First,
    Last,
    Mean,
    Sum,
}

impl Repeats {
    pub const NAMED: [(&str, Self); 4] =
        [("first", Self::First), ("last", Self::Last), ("mean", Self::Mean), ("sum", Self::Sum)];

    /// One value for each period. Cells of one date keep the order in which they are given.
    pub fn combine(self, mut cells: Vec<Found>) -> Track {
        cells.sort_by_key(|cell| (cell.period, cell.day));
        let one = |cells: &[Found]| {
            let sum: f64 = cells.iter().map(|cell| cell.value).sum();
            let value = match self {
                Self::First => cells[0].value,
                Self::Last => cells[cells.len() - 1].value,
                Self::Mean => sum / cells.len() as f64,
                Self::Sum => sum,
            };
            (cells[0].period, value)
        };
        cells.chunk_by(|a, b| a.period == b.period).map(one).filter(|cell| cell.1.is_finite()).collect()
    }
}

/// The error for two cells that both give `cell`, such as `AT in 2020Q1`.
pub fn refusal(layout: &Layout, cells: &Cells, cell: &str, [a, b]: [Found; 2]) -> Problem {
    const COMBINE: &str = "`repeats: first`, `last`, `mean` or `sum`";
    let header = layout.header();
    let grid = header.grid;
    if a.row == b.row || (a.column != b.column && layout.times.len() > 1) {
        let columns =
            [a, b].map(|cell| format!("{} ({})", cell.column + 1, code(header.name(cell.column as usize))));
        let message = format!("columns {} and {} both give {cell}", columns[0], columns[1]);
        return Problem::new(message).help(
            "rename or remove one of them; if they are shorter periods, remove `frequency` or give `repeats`",
        );
    }
    let (first, second) = (a.row as usize, b.row as usize);
    let differs = |column: &usize| grid.cell(first, *column) != grid.cell(second, *column);
    // A column of numbers is a key only if they are codes: whole, and each on many rows.
    let is_key = |column: &usize| {
        let texts =
            || header.body().take(1000).map(|row| grid.cell(row, *column)).filter(|text| !text.is_empty());
        let are_codes = || {
            texts().all(|text| text.bytes().all(|byte| byte.is_ascii_digit()))
                && 3 * texts().collect::<BTreeSet<_>>().len() <= texts().count()
        };
        let is_variable =
            || layout.variables.values().flat_map(Cells::columns).any(|line| line.at as usize == *column);
        let is_numeric = [first, second].iter().any(|row| is_numeral(grid.cell(*row, *column)));
        let is_read = cells.columns().any(|line| line.at as usize == *column);
        layout.times.contains(column) || (!is_read && (!is_numeric || (!is_variable() && are_codes())))
    };
    let keys: Vec<usize> = (0..header.width()).filter(differs).filter(is_key).collect();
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
        _ if (0..header.width()).any(|column| differs(&column)) => ", with different values".to_owned(),
        _ => ", and are the same".to_owned(),
    };
    let hint = match keys.first() {
        _ if keys.iter().any(|key| layout.times.contains(key)) => format!(
            "`frequency` does not average: combine them with {COMBINE}, or read the data at its own frequency and use `resample`"
        ),
        Some(&key) => format!(
            "keep one with `where: {{{}: {}}}`, or name the column as `entity` or `variable`",
            header.name(key),
            grid.cell(first, key)
        ),
        None => format!("remove one of them from the file, or combine them with {COMBINE}"),
    };
    Problem::new(format!("rows {} and {} both give {cell}{how}", grid.number(first), grid.number(second)))
        .help(hint)
}
