//! Excel workbooks, read cell by cell so that a stray far cell allocates nothing between.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, Xlsx};

use super::{Wanted, archive, damaged, find_sheet};
use crate::base::Problem;
use crate::base::words::{all_of, code, some_of};
use crate::sources::columns::{HEADER_SEARCH, matching};
use crate::sources::grid::Grid;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn open(bytes: &[u8]) -> Result<(Workbook<'_>, Vec<String>), Problem> {
    archive::check_size(bytes)?;
    let workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged("Excel", error))?;
    let names = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .map(|sheet| sheet.name.clone())
        .collect();
    Ok((workbook, names))
}

pub fn sheets(bytes: &[u8]) -> Result<Vec<String>, Problem> {
    open(bytes).map(|(_, names)| names)
}

fn push(value: &DataRef, grid: &mut Grid) {
    match value {
        DataRef::Int(number) => grid.push_number(number),
        DataRef::Float(number) => grid.push_number(number),
        DataRef::Bool(truth) => grid.push_number(u8::from(*truth)),
        DataRef::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            grid.push_cell(&format!("{year:04}-{month:02}-{day:02}"));
        }
        DataRef::DateTime(duration) => grid.push_cell(&format!("{} days", duration.as_f64())),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            grid.push_cell(text)
        }
        DataRef::SharedString(text) => grid.push_cell(text),
        DataRef::Error(error) => grid.push_cell(&error.to_string()),
        DataRef::Empty => grid.push_cell(""),
    }
}

/// The first `most_rows` rows with content.
fn sheet(workbook: &mut Workbook, name: &str, most_rows: usize) -> Result<Grid, Problem> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(|error| damaged("Excel", error))?;
    let (mut grid, mut row, mut column) = (Grid::typed(), 0, 0);
    while let Some(cell) = cells
        .next_cell_with_formula()
        .map_err(|error| damaged("Excel", error))?
        .filter(|_| grid.height() < most_rows)
    {
        if cell.value == DataRef::Empty && cell.formula.is_none() {
            continue;
        }
        if cell.pos < (row, column) || cell.pos.1 > 16_384 {
            return Err(damaged("Excel", "its cells are out of order"));
        }
        if cell.pos.0 > row {
            grid.end_row(row as usize + 1)?;
            (row, column) = (cell.pos.0, 0);
        }
        (column..cell.pos.1).for_each(|_| grid.push_cell(""));
        match cell.formula.filter(|_| cell.value == DataRef::Empty) {
            // A formula that was never computed must not pass for a missing value.
            Some(formula) => grid.push_cell(&format!("={formula}")),
            None => push(&cell.value, &mut grid),
        }
        column = cell.pos.1 + 1;
    }
    grid.end_row(row as usize + 1).map(|()| grid)
}

/// The one sheet that has all the columns.
fn by_columns(workbook: &mut Workbook, names: &[String], columns: &[&str]) -> Result<usize, Problem> {
    let (mut filled, mut fitting) = (Vec::new(), Vec::new());
    for (position, name) in names.iter().enumerate() {
        let start = sheet(workbook, name, HEADER_SEARCH)?;
        let is_header =
            |row: usize| columns.iter().all(|column| !matching(start.cells(row), column).is_empty());
        filled.extend((start.height() > 0).then_some(position));
        fitting.extend((0..start.height()).any(is_header).then_some(position));
    }
    let listed = |positions: &[usize]| some_of(positions.iter().map(|position| code(&names[*position])));
    let wanted = all_of(columns.iter().map(code));
    match (&fitting[..], &filled[..]) {
        ([only], _) | ([], [only]) => Ok(*only),
        ([], []) => Err(Problem::new("the workbook is empty").help("check that it was saved whole")),
        ([], _) => Err(Problem::new(format!("no sheet has a row with {wanted}"))
            .help(format!("check the names, or give `sheet`: the sheets are {}", listed(&filled)))),
        _ => Err(Problem::new(format!("the data could be in any of the sheets {}", listed(&fitting)))
            .help("choose one with `sheet`")),
    }
}

pub fn read(bytes: &[u8], wanted: Wanted) -> Result<Grid, Problem> {
    let (mut workbook, names) = open(bytes)?;
    let position = wanted
        .sheet
        .map_or_else(|| by_columns(&mut workbook, &names, wanted.columns), |name| find_sheet(&names, name))?;
    let mut grid = sheet(&mut workbook, &names[position], usize::MAX)?;
    grid.sheet = Some(names[position].clone());
    Ok(grid)
}
