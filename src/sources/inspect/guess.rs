//! From what the columns hold to the keys of a source.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;

use super::profile::{Column, Holds, has_short_year, name_of, written_as};
use super::shapes;
use crate::base::words::{code, some_of};
use crate::panel::Frequency;
use crate::sources::columns::Header;
use crate::sources::countries;
use crate::sources::header::first_dated_row;
use crate::sources::names::{quoted, sdmx_code, without_footnotes, without_numbering};
use crate::sources::numbers::{is_missing, is_numeral};
use crate::sources::periods::{Reading, USUAL_YEARS, plausible};

/// Each key with its value as YAML, and a comment.
pub type Keys = IndexMap<&'static str, (String, String)>;

fn set(keys: &mut Keys, key: &'static str, value: &str) {
    keys.insert(key, (quoted(value), String::new()));
}

pub struct Sheet<'a> {
    pub header: Header<'a>,
    /// Those that hold data.
    pub rows: Vec<usize>,
    pub columns: Vec<Column<'a>>,
}

impl<'a> Sheet<'a> {
    pub fn new(header: Header<'a>) -> Self {
        let is_data = |row: &usize| header.grid.filled(*row) > 1 && !header.is_transform_row(*row);
        // Rows of units and descriptions may lie above the first period.
        let start = first_dated_row(header.grid, header.row).filter(|first| {
            let is_label = |row: usize| {
                let label = header.grid.cell(row, 0);
                !is_numeral(label) && header.grid.cell(*first, 0).len() > 3
            };
            (header.row + 1..*first).all(is_label)
        });
        let rows: Vec<usize> = header
            .body()
            .filter(|row| Some(*row) >= start)
            .filter(is_data)
            .collect();
        let column = |at: usize| Some(Column::new(header, &rows, at, name_of(header, at)?));
        Self {
            columns: (0..header.width()).filter_map(column).collect(),
            header,
            rows,
        }
    }

    /// Whether a column is headed `Q1` or `Jan`, and so needs the year above it.
    pub fn is_quarter_or_month(&self, column: usize) -> bool {
        let name = self.header.name(column);
        name.starts_with(char::is_alphabetic) && plausible(&format!("2000 {name}")).is_some()
    }

    /// How many different rows there are, when only these columns count.
    fn distinct(&self, columns: &[&Column]) -> usize {
        let mut groups = vec![0; self.rows.len()];
        for column in columns {
            let mut seen = BTreeMap::new();
            for (group, row) in groups.iter_mut().zip(&self.rows) {
                let next = seen.len();
                *group = *seen
                    .entry((*group, self.header.grid.cell(*row, column.at)))
                    .or_insert(next);
            }
        }
        groups.into_iter().collect::<BTreeSet<usize>>().len()
    }

    /// Whether each value of one column goes with one value of the other.
    fn settles(&self, column: &Column, other: &Column) -> bool {
        self.distinct(&[column, other]) == self.distinct(&[column])
    }

    /// The fewest of the `candidates` that, with the `fixed` columns, tell the rows apart. Codes win over labels.
    fn telling<'c>(
        &self,
        fixed: &[&'c Column<'a>],
        mut candidates: Vec<&'c Column<'a>>,
    ) -> Vec<&'c Column<'a>> {
        let apart = |candidates: &[&Column]| self.distinct(&[fixed, candidates].concat());
        let most = apart(&candidates);
        // Flags, and keys of whole series that name the country too, are the first to go.
        let is_whole_key = |column: &Column| {
            fixed
                .iter()
                .any(|other| other.values.len() > 1 && self.settles(column, other))
        };
        candidates.sort_by_cached_key(|column| {
            (
                column.is_called(&["obs", "flag", "flags", "status"]),
                is_whole_key(column),
                column.mean_length(),
                column.at,
            )
        });
        for position in (0..candidates.len()).rev() {
            let dropped = candidates.remove(position);
            if apart(&candidates) < most {
                candidates.insert(position, dropped);
            }
        }
        candidates.sort_by_key(|column| column.values.len());
        candidates
    }

    fn country(&self) -> Option<&Column<'a>> {
        let known = |column: &Column| {
            column
                .values
                .keys()
                .filter_map(|text| countries::alpha2(text))
                .collect::<BTreeSet<_>>()
                .len()
        };
        self.columns
            .iter()
            .rev()
            .filter(|column| column.holds == Holds::Countries)
            .max_by_key(|column| (known(column), Reverse(column.mean_length())))
    }

    /// `None` if it has no periods.
    pub fn keys(&self) -> Option<Keys> {
        let mut keys = Keys::new();
        let (headed, others): (Vec<&Column>, Vec<&Column>) = self
            .columns
            .iter()
            .partition(|column| plausible(column.name).is_some());
        let dated = |words: &'static [&str]| {
            others.iter().copied().filter(move |column| {
                column.holds == Holds::Periods && (words.is_empty() || column.is_called(words))
            })
        };
        if let (Some(start), Some(end)) = (
            dated(&["start"]).next(),
            others.iter().find(|column| column.is_called(&["end"])),
        ) {
            return Some(self.crisis_record(start, end));
        }
        let by_name = dated(&["time", "date", "period", "year", "quarter", "month", "day"])
            .rev()
            .max_by_key(|column| column.values.len());
        let time = by_name
            .or_else(|| dated(&[]).next())
            .filter(|_| headed.len() < 2);
        let periods: Vec<(&str, usize)> = match time {
            Some(time) => time
                .values
                .iter()
                .map(|(text, count)| (*text, *count))
                .collect(),
            None => headed
                .iter()
                .map(|column| (column.name, column.values.values().sum()))
                .collect(),
        };
        let value = others.iter().copied().find(|column| {
            time.is_some()
                && column.holds != Holds::Text
                && ["value", "values", "obs_value"].contains(&column.name.to_lowercase().as_str())
        });
        let mut country = self.country();
        let is_long = time.is_none() || value.is_some();
        let is_key = |column: &&Column| {
            let is_number = matches!(column.holds, Holds::Numbers | Holds::Periods);
            let is_taken = [time, value, country]
                .into_iter()
                .flatten()
                .any(|taken| taken.at == column.at);
            column.values.len() > 1
                && !is_taken
                && (!is_number
                    || (is_long && column.values.len() < 30)
                    || column.is_called(&["id", "code", "cert"]))
        };
        let fixed: Vec<&Column> = [time, country].into_iter().flatten().collect();
        let mut telling = self.telling(&fixed, others.iter().copied().filter(is_key).collect());
        // Firms within countries are the entities themselves.
        country = country.filter(|country| {
            country.values.len() == 1
                || !telling
                    .last()
                    .is_some_and(|column| self.settles(column, country))
        });
        let names_variables =
            |column: &&Column| column.is_called(&["variable", "indicator", "series", "subject"]);
        let mut variable = telling
            .iter()
            .position(names_variables)
            .filter(|_| is_long)
            .map(|at| telling.remove(at));
        match country
            .map(|column| ("country", column))
            .or_else(|| Some(("entity", telling.pop()?)))
        {
            Some((key, column)) => set(&mut keys, key, column.name),
            None if time.is_some() && value.is_none() => self.entities_across(&mut keys),
            None => {}
        }
        if let [only] = telling[..]
            && is_long
            && variable.is_none()
            && !only.is_called(&["freq", "frequency"])
        {
            variable = telling.pop();
        }
        match time {
            Some(time) => set(&mut keys, "time", without_numbering(time.name)),
            None if headed.is_empty() => return None,
            None => set(&mut keys, "across", "periods"),
        }
        [("variable", variable), ("value", value)]
            .into_iter()
            .for_each(|(key, column)| {
                column
                    .into_iter()
                    .for_each(|column| set(&mut keys, key, column.name))
            });
        if time.is_some() && value.is_none() {
            keys.extend(
                shapes::releases(&others)
                    .map(|comment| ("across", ("vintages".to_owned(), comment))),
            );
        }
        keys.extend(self.filter(&telling).map(|filter| ("where", filter)));
        timing(&periods, &mut keys);
        if self
            .header
            .body()
            .take(2)
            .any(|row| self.header.is_transform_row(row))
        {
            keys.insert(
                "transform",
                ("true".into(), "`false` keeps the levels".into()),
            );
        }
        Some(keys)
    }

    /// The keys of a cross-section, but for its `period`: `None` unless a column names each row and others hold numbers.
    pub fn keys_without_periods(&self) -> Option<Keys> {
        let names_each_row = |column: &&Column| {
            matches!(column.holds, Holds::Text | Holds::Countries)
                && column.values.len() == self.rows.len()
        };
        let names = self.columns.iter().find(names_each_row)?;
        let mut keys = Keys::new();
        set(
            &mut keys,
            if names.holds == Holds::Countries {
                "country"
            } else {
                "entity"
            },
            names.name,
        );
        self.columns
            .iter()
            .any(|column| column.holds == Holds::Numbers)
            .then_some(keys)
    }

    fn entities_across(&self, keys: &mut Keys) {
        let numeric = || {
            self.columns
                .iter()
                .filter(|column| column.holds == Holds::Numbers)
        };
        let known = numeric()
            .filter(|column| countries::alpha2(column.name).is_some())
            .count();
        if known > 1 && 5 * known >= 4 * numeric().count() {
            set(keys, "across", "countries");
        } else if let Some(pattern) =
            shapes::pattern(numeric().map(|column| self.header.name(column.at)))
        {
            set(keys, "across", "countries");
            keys.insert("pattern", pattern);
        } else if shapes::has_dates_beside_each(&self.columns) {
            keys.insert(
                "across",
                (
                    "entities".into(),
                    "each has its own dates; `variables` if they are no firms or the like".into(),
                ),
            );
        } else if numeric().count() > 1 {
            keys.insert(
                "across",
                (
                    "variables".into(),
                    "`entities` if each column is a firm or the like".into(),
                ),
            );
        }
    }

    /// The commonest mix of these columns' values, and a comment with the others.
    fn filter(&self, columns: &[&Column]) -> Option<(String, String)> {
        let short = |text: &'a str| sdmx_code(text).unwrap_or(text);
        let mut mixes = IndexMap::<Vec<&str>, usize>::new();
        for row in &self.rows {
            *mixes
                .entry(
                    columns
                        .iter()
                        .map(|column| short(self.header.grid.name(*row, column.at)))
                        .collect(),
                )
                .or_default() += self.header.grid.filled(*row);
        }
        let (mix, _) = mixes
            .iter()
            .rev()
            .max_by_key(|(_, cells)| **cells)
            .filter(|_| !columns.is_empty())?;
        let conditions: Vec<String> = columns
            .iter()
            .zip(mix)
            .map(|(column, value)| format!("{}: {}", quoted(column.name), quoted(value)))
            .collect();
        let choices: Vec<String> = columns
            .iter()
            .map(|column| {
                format!(
                    "{} has {}",
                    code(column.name),
                    some_of(
                        column
                            .values
                            .keys()
                            .map(|text| code(sdmx_code(text).unwrap_or(text)))
                    )
                )
            })
            .collect();
        Some((
            format!("{{{}}}", conditions.join(", ")),
            format!("choose: {}", choices.join("; ")),
        ))
    }

    fn crisis_record(&self, start: &Column, end: &Column) -> Keys {
        let mut keys = Keys::new();
        let named = self
            .columns
            .iter()
            .find(|column| column.holds == Holds::Text)
            .map(|column| ("entity", column));
        self.country()
            .map(|column| ("country", column))
            .or(named)
            .into_iter()
            .chain([("start", start), ("end", end)])
            .for_each(|(key, column)| set(&mut keys, key, column.name));
        let periods = start
            .values
            .keys()
            .chain(end.values.keys())
            .filter_map(|text| plausible(text)?.settled(None));
        let is_annual = periods
            .clone()
            .any(|period| period.frequency == Frequency::Annual);
        let frequency = if is_annual {
            Frequency::Annual
        } else {
            Frequency::Quarterly
        };
        let ends = periods.map(|period| frequency.containing(period.first_day()).index);
        set(&mut keys, "frequency", frequency.name());
        let [first, last] =
            [ends.clone().min(), ends.max()].map(|index| frequency.period(index.unwrap_or(0)));
        keys.insert(
            "covers",
            (
                format!("{first}..{last}"),
                "widen it to the span in which no episode means calm".into(),
            ),
        );
        let cell = |row: &usize, column: &Column| {
            without_footnotes(self.header.grid.cell(*row, column.at))
        };
        if self
            .rows
            .iter()
            .any(|row| plausible(cell(row, start)).is_some() && is_missing(cell(row, end)))
        {
            keys.insert(
                "unknown_end",
                (
                    "1".into(),
                    "choose: the periods that an episode without an end lasts".into(),
                ),
            );
        }
        years(start.values.keys().copied(), &mut keys);
        keys
    }
}

fn years<'a>(mut periods: impl Iterator<Item = &'a str>, keys: &mut Keys) {
    if periods.any(has_short_year) {
        keys.insert(
            "years",
            (
                USUAL_YEARS.into(),
                "a guess: the years have two digits".into(),
            ),
        );
    }
}

/// `frequency`, `years` and `dates`, where the periods leave them open. Each period comes with its number of values.
fn timing(periods: &[(&str, usize)], keys: &mut Keys) {
    years(periods.iter().map(|(text, _)| *text), keys);
    let mut written = IndexMap::<Frequency, usize>::new();
    periods
        .iter()
        .filter_map(|(text, count)| Some((written_as(text)?, count)))
        .for_each(|(frequency, count)| *written.entry(frequency).or_default() += count);
    let readings = || periods.iter().filter_map(|(text, _)| plausible(text));
    if let Some((commonest, _)) = written.iter().max_by_key(|(_, count)| **count)
        && (written.len() > 1
            || *commonest == Frequency::Weekly
            || readings().any(|reading| reading == Reading::OtherFrequency))
    {
        keys.insert(
            "frequency",
            (
                commonest.name().into(),
                format!("the periods are {}", some_of(written.keys())),
            ),
        );
    }
    if readings().all(|reading| reading.proves().is_none())
        && readings().any(|reading| matches!(reading, Reading::Either(one, other) if one != other))
    {
        let starts_months = readings().all(
            |reading| matches!(reading, Reading::Either(_, Some(day)) if day.first_day().parts().2 == 1),
        );
        keys.insert(
            "dates",
            (
                if starts_months { "mdy" } else { "dmy" }.into(),
                "a guess: the dates do not tell whether day or month comes first".into(),
            ),
        );
    }
}
