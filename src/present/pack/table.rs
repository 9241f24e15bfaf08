//! Tables of latest values. A column has one number of decimals, and no value goes without its period.

use indexmap::IndexSet;

use super::Filler;
use super::exhibit::{Named, subject_of, units};
use super::rows::{Draft, Numbers};
use crate::base::words::count;
use crate::base::{Text, ToText, say, text};
use crate::engine::pack::{Column, ColumnPlan, TablePlan};
use crate::library::{Label, Style};
use crate::math::moments::mean;
use crate::panel::{Entity, Period, PeriodRange, Series};
use crate::report::{Format, Listing};

/// More combinations of keys than this are rows.
const MOST_COLUMNS: usize = 8;

/// The format of each label's cell in a column: the most decimals that a label asks for, else what the values need.
pub fn column_format<'a>(
    cells: impl Iterator<Item = (&'a Label, f64)> + Clone,
) -> impl Fn(&Label) -> Format {
    let shown = cells.clone().map(|(label, value)| {
        if label.is_percent {
            100.0 * value
        } else {
            value
        }
    });
    let values: Vec<f64> = cells.clone().map(|(_, value)| value).collect();
    let decimals = cells
        .filter_map(|(label, _)| label.decimals)
        .max()
        .unwrap_or_else(|| Format::decimals_for(shown));
    let plain = Format::Decimals(decimals).for_shares(values);
    move |label| {
        if label.is_percent {
            Format::Percent(decimals)
        } else {
            plain
        }
    }
}

pub fn latest(series: &Series, entity: &Entity) -> Option<(Period, f64)> {
    let (period, value) = series.track(entity).cells().next_back()?;
    Some((series.frequency().period(period), value))
}

/// A row for each entity and a column for each series. A value from before its column's period has its own beside it.
pub fn latest_values(series: &[(Label, &Series)], entities: &[Entity], style: &Style) -> Listing {
    let has_entities = entities.iter().any(|entity| !entity.is_any());
    let mut headings: Vec<Text> = has_entities
        .then(|| style.heading_of(entities).to_owned())
        .into_iter()
        .collect();
    let mut rows: Vec<Vec<Text>> = entities
        .iter()
        .map(|entity| {
            has_entities
                .then(|| style.name(entity))
                .into_iter()
                .collect()
        })
        .collect();
    let mut has_earlier = false;
    for (label, series) in series {
        let cells: Vec<Option<(Period, f64)>> = entities
            .iter()
            .map(|entity| latest(series, entity))
            .collect();
        let now = cells.iter().flatten().map(|(period, _)| *period).max();
        let format = column_format(cells.iter().flatten().map(|(_, value)| (label, *value)))(label);
        let details: Vec<Text> = [label.unit.clone()]
            .into_iter()
            .chain(now.map(|now| now.text()))
            .filter(|detail| !detail.is_empty())
            .collect();
        headings.push(if details.is_empty() {
            label.name.clone()
        } else {
            text![label.name, " (", Text::joined(details, ", "), ")"]
        });
        for (row, cell) in rows.iter_mut().zip(cells) {
            has_earlier |= cell.is_some_and(|(period, _)| Some(period) != now);
            row.push(match cell {
                Some((period, value)) if Some(period) == now => format.of(value),
                Some((period, value)) => text!["(", period, ") ", format.of(value)],
                None => format.of(f64::NAN),
            });
        }
    }
    Listing::new(say!("latest-values"), usize::from(has_entities), headings)
        .marked_rows(
            rows.into_iter()
                .zip(entities.iter().map(|entity| style.focus.contains(entity))),
        )
        .note(if has_earlier {
            say!("pack-period-brackets-earlier")
        } else {
            Text::new()
        })
}

/// One series of one entity.
struct Row<'a> {
    entity: &'a Entity,
    named: &'a Named,
    latest: Option<(Period, f64)>,
}

impl Row<'_> {
    /// Changes reach back before the table's `periods`. The percentile and the mean keep to them.
    fn value(&self, column: ColumnPlan) -> Option<f64> {
        let (now, value) = self
            .latest
            .filter(|(now, _)| *now != Period::EVERY || column == ColumnPlan::Latest)?;
        let shown = self.named.series.track(self.entity).values();
        let whole = self.named.whole.track(self.entity);
        let before = |periods: i32| whole.shifted(now.frequency, periods).get(now.index);
        match column {
            ColumnPlan::Latest => Some(value),
            ColumnPlan::Change(periods) => Some(value - before(periods)?),
            ColumnPlan::Growth(periods) => {
                Some(value / before(periods).filter(|base| *base > 0.0)? - 1.0)
            }
            ColumnPlan::Percentile => Some(
                shown.iter().filter(|other| **other <= value).count() as f64 / shown.len() as f64,
            ),
            ColumnPlan::Mean => Some(mean(shown)),
            ColumnPlan::At(period) => {
                let range = PeriodRange {
                    first: period,
                    last: period,
                };
                whole.values()[whole.positions(range.touched(now.frequency))]
                    .last()
                    .copied()
            }
        }
    }
}

/// A difference of two values that have this format.
pub fn change(value: f64, format: Format) -> Text {
    match format {
        Format::Percent(decimals) if !value.is_nan() => {
            Format::Decimals(decimals).signed(100.0 * value) + say!("pp")
        }
        Format::Probability if !value.is_nan() => {
            Format::General.signed(100.0 * value) + say!("pp")
        }
        _ => format.signed(value),
    }
}

/// Of a column whose series has its levels in this format.
pub fn format_of(column: ColumnPlan, levels: Format) -> Format {
    match column {
        ColumnPlan::Percentile => Format::Percent(0),
        ColumnPlan::Growth(_) => Format::Percent(1),
        _ => levels,
    }
}

pub fn written(value: f64, column: ColumnPlan, levels: Format) -> Text {
    match column {
        ColumnPlan::Percentile => Format::Decimals(0).of(100.0 * value),
        ColumnPlan::Growth(_) => format_of(column, levels).signed(value),
        ColumnPlan::Change(_) => change(value, levels),
        ColumnPlan::Latest | ColumnPlan::Mean | ColumnPlan::At(_) => levels.of(value),
    }
}

/// `plan` is the column's position among the table's.
fn cells(rows: &[Row], column: ColumnPlan, plan: usize) -> (Vec<Text>, Numbers) {
    // Changes have the decimals of the levels.
    let format = column_format(rows.iter().map(|row| {
        (
            &row.named.label,
            row.value(ColumnPlan::Latest).unwrap_or(f64::NAN),
        )
    }));
    let cell = |row: &Row| {
        written(
            row.value(column).unwrap_or(f64::NAN),
            column,
            format(&row.named.label),
        )
    };
    let period = |row: &Row| {
        if let ColumnPlan::At(period) = column {
            Some(period)
        } else {
            Some(row.latest?.0)
        }
    };
    let is_alike = |first: &&Label| {
        rows.iter().all(|row| {
            (&row.named.label.unit, row.named.label.is_percent) == (&first.unit, first.is_percent)
        })
    };
    let numbers = Numbers {
        plan,
        is_of_one_kind: true,
        values: rows
            .iter()
            .map(|row| period(row).zip(row.value(column)))
            .collect(),
        format: rows
            .first()
            .map(|row| &row.named.label)
            .filter(is_alike)
            .map(&format),
    };
    (rows.iter().map(cell).collect(), numbers)
}

/// `unit` is what one period is called.
fn heading(column: ColumnPlan, unit: &'static str) -> Text {
    match column {
        ColumnPlan::Latest => say!("latest"),
        ColumnPlan::Change(periods) => {
            say!("pack-change-over", periods = count(periods as usize, unit))
        }
        ColumnPlan::Growth(periods) => {
            say!("pack-growth-over", periods = count(periods as usize, unit))
        }
        ColumnPlan::Percentile => say!("pack-percentile-history"),
        ColumnPlan::Mean => say!("mean"),
        ColumnPlan::At(period) => period.text(),
    }
}

/// A row for each entity. Each column has its series, what it shows of that, and the position of its plan.
fn wide_table(
    columns: &[(&Named, ColumnPlan, usize)],
    entities: &[Entity],
    style: &Style,
) -> Draft {
    let labelled = |(named, column, _): &(&'_ Named, ColumnPlan, usize)| match column {
        ColumnPlan::Latest => named.label.clone(),
        _ => {
            let words = heading(*column, named.series.frequency().unit());
            let unit = if matches!(column, ColumnPlan::Percentile | ColumnPlan::Growth(_)) {
                Text::new()
            } else {
                named.label.unit.clone()
            };
            Label {
                name: named.label.name.clone() + say!("pack-whose", entity = words),
                unit,
                ..named.label.clone()
            }
        }
    };
    let series: Vec<(Label, &Series)> = columns
        .iter()
        .map(|column| (labelled(column), &column.0.series))
        .collect();
    let mut listing = latest_values(&series, entities, style);
    let mut all = Vec::new();
    for (position, (named, column, plan)) in (listing.text_columns..).zip(columns) {
        let rows: Vec<Row> = entities
            .iter()
            .map(|entity| Row {
                entity,
                named,
                latest: latest(&named.series, entity),
            })
            .collect();
        let (cells, numbers) = cells(&rows, *column, *plan);
        let is_dated = matches!(column, ColumnPlan::At(_));
        let now = rows.iter().filter_map(|row| Some(row.latest?.0)).max();
        for ((row, cell), (written, _)) in rows.iter().zip(cells).zip(&mut listing.rows) {
            written[position] = match row.latest {
                Some((period, _)) if Some(period) != now && !is_dated => {
                    text!["(", period, ") ", cell]
                }
                _ => cell,
            };
        }
        if is_dated {
            listing.columns[position] = series[position - listing.text_columns].0.name.clone();
        }
        all.push(numbers);
    }
    Draft {
        listing,
        owners: entities.to_vec(),
        numbers: all,
    }
}

/// A row for each entity and series, under the `columns`.
fn long_table(all: &[Named], entities: &[Entity], columns: &[ColumnPlan], style: &Style) -> Draft {
    let mut rows = Vec::new();
    for entity in entities {
        // A combination of keys that an entity does not have is no missing value.
        let own = all
            .iter()
            .filter(|named| named.keys.is_none() || !named.whole.track(entity).is_empty());
        rows.extend(own.map(|named| Row {
            entity,
            named,
            latest: latest(&named.series, entity),
        }));
    }
    let periods: IndexSet<Period> = rows.iter().filter_map(|row| Some(row.latest?.0)).collect();
    let frequencies: IndexSet<_> = all.iter().map(|named| named.series.frequency()).collect();
    let has_units = all
        .iter()
        .any(|named| named.label.unit != all[0].label.unit);
    let of_rows = |text: &dyn Fn(&Row) -> Text| rows.iter().map(text).collect::<Vec<Text>>();

    let mut table: Vec<(Text, Vec<Text>)> = Vec::new();
    if entities.len() > 1 {
        table.push((
            style.heading_of(entities).to_owned(),
            of_rows(&|row| style.name(row.entity)),
        ));
    }
    if all.len() > 1 || entities.len() == 1 {
        table.push((
            match all.first().and_then(|named| named.keys.clone()) {
                Some(keys) if all.iter().all(|named| named.subject == all[0].subject) => {
                    style.heading_of(&[keys])
                }
                _ => say!("indicator"),
            },
            of_rows(&|row| row.named.label.name.clone()),
        ));
    }
    if has_units {
        table.push((say!("unit"), of_rows(&|row| row.named.label.unit.clone())));
    }
    let is_dated_by_heading = periods.len() == 1 && columns.contains(&ColumnPlan::Latest);
    if !is_dated_by_heading {
        table.push((
            say!("period"),
            of_rows(&|row| {
                row.latest
                    .map_or(Format::General.of(f64::NAN), |(period, _)| period.text())
            }),
        ));
    }
    let text_columns = table.len();
    let unit = if frequencies.len() == 1 {
        frequencies[0].unit()
    } else {
        "period"
    };
    let mut numbers = Vec::new();
    for (plan, column) in columns.iter().enumerate() {
        let heading = match column {
            ColumnPlan::Latest if is_dated_by_heading && periods[0] == Period::EVERY => {
                say!("value")
            }
            ColumnPlan::Latest if is_dated_by_heading => periods[0].text(),
            _ => heading(*column, unit),
        };
        let (cells, own) = cells(&rows, *column, plan);
        table.push((heading, cells));
        numbers.push(own);
    }
    let row = |(position, row): (usize, &Row)| {
        let cells = table
            .iter()
            .map(|(_, cells)| cells[position].clone())
            .collect();
        (
            cells,
            entities.len() > 1 && style.focus.contains(row.entity),
        )
    };
    let listing = Listing::new("", text_columns, table.iter().map(|(heading, _)| heading))
        .marked_rows(rows.iter().enumerate().map(row));
    let owner = |row: &Row| {
        row.named
            .keys
            .as_ref()
            .map_or(row.entity.clone(), |keys| keys.named_as(row.entity))
    };
    Draft {
        listing,
        owners: rows.iter().map(owner).collect(),
        numbers,
    }
}

impl Filler<'_> {
    pub(super) fn table(&mut self, plan: &TablePlan) -> Listing {
        let exhibit = &plan.exhibit;
        let columns: Vec<ColumnPlan> = plan.columns.iter().map(|column| column.shows).collect();
        let of_column = |(position, column): (usize, &Column)| {
            Some((self.named(&column.series, exhibit).pop()?, position))
        };
        let (own, positions): (Vec<Named>, Vec<usize>) = plan
            .columns
            .iter()
            .enumerate()
            .filter_map(of_column)
            .unzip();
        let all = if own.is_empty() {
            self.by_keys(self.named(&exhibit.series, exhibit))
        } else {
            own
        };
        let entities = self.entities(exhibit, all.iter().map(|named| &named.series));
        let style = &self.program.outline.style;
        self.require(
            entities.iter().any(|entity| {
                all.iter()
                    .any(|named| !named.series.track(entity).is_empty())
            }),
            exhibit,
        );
        let is_wide = !positions.is_empty()
            || (columns == [ColumnPlan::Latest]
                && all.len() > 1
                && entities.len() > 1
                && all.len() <= MOST_COLUMNS.max(exhibit.series.len()));
        let mut draft = if is_wide {
            let plans = positions.iter().copied().chain(std::iter::repeat(0));
            wide_table(
                &all.iter()
                    .zip(plans)
                    .map(|(named, plan)| (named, columns[plan], plan))
                    .collect::<Vec<_>>(),
                &entities,
                style,
            )
        } else {
            long_table(&all, &entities, &columns, style)
        };
        if !is_wide && exhibit.series.len() > 1 && entities.len() > 1 {
            // A sum over both would mean nothing.
            draft
                .numbers
                .iter_mut()
                .for_each(|numbers| numbers.is_of_one_kind = false);
        }
        for (heading, numbers) in draft.listing.columns[draft.listing.text_columns..]
            .iter_mut()
            .zip(&draft.numbers)
        {
            if let Some(title) = &plan.columns[numbers.plan].title {
                *heading = self.line(title);
            }
        }
        let listing = self.arranged(draft, plan);
        let has_one_unit = !is_wide
            && all
                .iter()
                .all(|named| named.label.unit == all[0].label.unit);
        let subject = if exhibit.series.len() > 1 && all.len() > 1 {
            say!("latest-values")
        } else {
            subject_of(&all)
        };
        let caption = self.caption(
            exhibit,
            subject,
            if has_one_unit {
                units(&all)
            } else {
                Text::new()
            },
            &listing.note,
        );
        let unit = if caption.unit.is_empty() {
            caption.unit
        } else {
            text![" (", caption.unit, ")"]
        };
        Listing {
            title: caption.title + &unit,
            note: caption.note,
            sources: caption.tables,
            ..listing
        }
    }
}
