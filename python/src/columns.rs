//! A table as lists that Python can make a frame of.

use std::collections::BTreeMap;

use macropru::{Cell, Frequency, Period, Table};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

/// Its name and its cells. A cell is a float, a text, None, or a period as its frequency and its first day.
pub type Column<'py> = (String, Vec<Bound<'py, PyAny>>);

/// The frequency, the year, the month and the day.
type PeriodParts = (&'static str, i32, i32, i32);

fn parts(period: Period) -> PeriodParts {
    let frequency = match period.frequency() {
        Frequency::Annual => "annual",
        Frequency::Quarterly => "quarterly",
        Frequency::Monthly => "monthly",
        Frequency::Weekly => "weekly",
        _ => "daily",
    };
    let (year, month, day) = period.first_day();
    (frequency, year, month, day)
}

pub fn of<'py>(py: Python<'py>, table: &Table) -> PyResult<Vec<Column<'py>>> {
    let names = table.columns().iter();
    let mut columns: Vec<Column> = names.map(|name| (name.clone(), Vec::new())).collect();
    // A long table repeats its periods and entities, so each gets one object.
    let mut periods: BTreeMap<PeriodParts, Bound<PyAny>> = BTreeMap::new();
    let mut texts: BTreeMap<String, Bound<PyAny>> = BTreeMap::new();
    for row in table.rows() {
        for ((_, cells), cell) in columns.iter_mut().zip(row) {
            cells.push(match cell {
                Cell::Number(number) => number.into_bound_py_any(py)?,
                Cell::Period(period) => shared(py, &mut periods, parts(period))?,
                Cell::Entity(text) | Cell::Text(text) => shared(py, &mut texts, text)?,
                _ => py.None().into_bound(py),
            });
        }
    }
    Ok(columns)
}

fn shared<'py, T: Ord + Clone + IntoPyObject<'py>>(
    py: Python<'py>,
    known: &mut BTreeMap<T, Bound<'py, PyAny>>,
    value: T,
) -> PyResult<Bound<'py, PyAny>> {
    if let Some(object) = known.get(&value) {
        return Ok(object.clone());
    }
    let object = value.clone().into_bound_py_any(py)?;
    known.insert(value, object.clone());
    Ok(object)
}
