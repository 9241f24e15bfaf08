//! Which rows a table shows and in which order, their total, and the colours of their cells.

use super::Filler;
use crate::base::{Code, Text, ToText, say};
use crate::engine::pack::{ColumnPlan, Order, Quoted, Shown, TablePlan, Total};
use crate::math::moments::mean;
use crate::panel::{Entity, Period};
use crate::report::{Format, Listing, Thresholds};
use crate::spec::Diagnostic;

/// What stands behind one column of figures.
pub struct Numbers {
    /// The position of its plan.
    pub plan: usize,
    /// Of each row, with the period that it is of.
    pub values: Vec<Option<(Period, f64)>>,
    /// `None` if the rows differ in unit.
    pub format: Option<Format>,
    /// Whether the rows are entities of one series, or series of one entity.
    pub is_of_one_kind: bool,
}

/// A table before its rows are chosen.
pub struct Draft {
    pub listing: Listing,
    /// Whose each row is, with its keys.
    pub owners: Vec<Entity>,
    pub numbers: Vec<Numbers>,
}

impl Numbers {
    /// Only of rows that all have a value, in one unit and one period.
    fn total(&self, rows: &[usize], total: Total, shows: ColumnPlan) -> Option<Text> {
        let cells: Vec<(Period, f64)> = rows
            .iter()
            .map(|row| self.values[*row])
            .collect::<Option<_>>()?;
        let values: Vec<f64> = cells.iter().map(|(_, value)| *value).collect();
        let figure = if total == Total::Sum {
            values.iter().sum()
        } else {
            mean(&values)
        };
        let format = self.format.filter(|_| {
            self.is_of_one_kind && cells.iter().all(|(period, _)| *period == cells[0].0)
        })?;
        Some(super::table::written(figure, shows, format))
    }
}

impl Filler<'_> {
    pub(super) fn thresholds(&mut self, levels: &[Quoted]) -> Option<Thresholds> {
        let span = levels.first()?.span;
        let values: Vec<f64> = levels.iter().map(|level| self.number(level)).collect();
        let thresholds = Thresholds::new(values.clone());
        if thresholds.is_none() && !values.iter().any(|value| value.is_nan()) {
            self.errors.push(
                Diagnostic::error(Code::InvalidValue, "the thresholds neither rise nor fall")
                    .at(span)
                    .help("list them from calm to alarming"),
            );
        }
        thresholds
    }

    /// For each row, the latest value that a series has within the table's periods.
    fn of_rows(&mut self, series: &Shown, owners: &[Entity], plan: &TablePlan) -> Vec<Option<f64>> {
        let named = self.named([series], &plan.exhibit);
        let latest = |owner: &Entity| {
            let series = &named.first()?.series;
            series
                .track(&owner.on(series.keys()))
                .values()
                .last()
                .copied()
        };
        let values: Vec<Option<f64>> = owners.iter().map(latest).collect();
        if values.iter().all(Option::is_none) {
            let error = Diagnostic::error(
                Code::InsufficientData,
                format!("`{}` has no value for any row of this table", series.label),
            );
            self.errors.push(error.at(plan.exhibit.span).help(
                "check that it has the entities, the keys and the periods of the table's series",
            ));
        }
        values
    }

    /// The highest first, and those without a value last.
    fn sort(&mut self, rows: &mut [usize], draft: &Draft, plan: &TablePlan) {
        let of_column = |position: usize, sign: f64| -> Vec<Option<f64>> {
            let numbers = draft
                .numbers
                .iter()
                .filter(|numbers| numbers.plan == position)
                .take(1);
            numbers
                .flat_map(|numbers| &numbers.values)
                .map(|cell| cell.map(|(_, value)| sign * value))
                .collect()
        };
        let values = match &plan.order {
            Some(Order::Series(series)) => self.of_rows(series, &draft.owners, plan),
            Some(Order::Column {
                position,
                is_rising,
            }) => of_column(*position, if *is_rising { -1.0 } else { 1.0 }),
            None if plan.top.is_some() => of_column(0, 1.0),
            None => return,
        };
        let value = |row: &usize| {
            values
                .get(*row)
                .copied()
                .flatten()
                .unwrap_or(f64::NEG_INFINITY)
        };
        rows.sort_by(|a, b| value(b).total_cmp(&value(a)));
    }

    /// Its note says what was done.
    pub(super) fn arranged(&mut self, draft: Draft, plan: &TablePlan) -> Listing {
        let mut notes = vec![draft.listing.note.clone()];
        let mut rows: Vec<usize> = (0..draft.owners.len()).collect();
        if let Some(condition) = &plan.only_if {
            let holds = self.of_rows(condition, &draft.owners, plan);
            rows.retain(|row| holds[*row].is_some_and(|value| value != 0.0));
            let unknown = draft
                .owners
                .iter()
                .zip(&holds)
                .filter(|(_, holds)| holds.is_none());
            let unknown: Vec<Entity> = unknown.map(|(owner, _)| owner.clone()).collect();
            notes.push(self.absent(&unknown, |_| false));
            notes.extend(rows.is_empty().then_some(say!("pack-no-row-meets")));
        }
        self.sort(&mut rows, &draft, plan);
        let shown = &rows[..rows.len().min(plan.top.unwrap_or(usize::MAX))];
        notes.extend(
            (shown.len() < rows.len())
                .then(|| say!("pack-first-rows", shown = shown.len(), all = rows.len())),
        );

        let Draft {
            mut listing,
            numbers,
            ..
        } = draft;
        listing.rows = shown.iter().map(|row| listing.rows[*row].clone()).collect();
        for (column, numbers) in (listing.text_columns..).zip(&numbers) {
            let own = &plan.columns[numbers.plan];
            let is_common = own.thresholds.is_empty() && own.shows.is_level();
            let Some(thresholds) = self.thresholds(if is_common {
                &plan.thresholds
            } else {
                &own.thresholds
            }) else {
                continue;
            };
            let shaded = shown.iter().enumerate().filter_map(|(position, row)| {
                Some((
                    (position, column),
                    thresholds.colour(numbers.values[*row]?.1),
                ))
            });
            listing.shades.extend(shaded);
            let format = super::table::format_of(own.shows, numbers.format.unwrap_or_default());
            let meanings = thresholds
                .legend(format)
                .into_iter()
                .skip(1)
                .map(|(_, colour, values)| say!("pack-colour-means", colour, values));
            let meanings = Text::joined(meanings, " ");
            let note = if is_common {
                meanings
            } else {
                say!(
                    "pack-colours-of",
                    column = listing.columns[column],
                    meanings
                )
            };
            notes.extend((!notes.contains(&note)).then_some(note));
        }

        if let Some(total) = plan.total.filter(|_| !rows.is_empty()) {
            let name = if total == Total::Sum {
                say!("total")
            } else {
                say!("mean")
            };
            let name = if shown.len() < rows.len() {
                say!("pack-of-all", name, all = rows.len())
            } else {
                name
            };
            let mut cells: Vec<Text> = [name]
                .into_iter()
                .chain(std::iter::repeat(Text::new()))
                .take(listing.text_columns)
                .collect();
            for numbers in &numbers {
                let shows = plan.columns[numbers.plan].shows;
                let is_additive = !matches!(shows, ColumnPlan::Percentile | ColumnPlan::Growth(_));
                let figure = numbers.total(&rows, total, shows).filter(|_| is_additive);
                notes.extend(
                    (is_additive && figure.is_none() && !notes.contains(&say!("pack-no-total")))
                        .then_some(say!("pack-no-total")),
                );
                cells.push(figure.unwrap_or("–".text()));
            }
            listing.rows.push((cells, true));
        }
        listing.note(Text::joined(
            notes.iter().filter(|note| !note.is_empty()),
            " ",
        ))
    }
}
