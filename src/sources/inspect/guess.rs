//! From what the columns hold to the keys of a source.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;

use super::name_from;
use super::profile::{ColumnProfile, Holds, has_short_year, name_of, written_as};
use super::shapes;
use crate::base::limits;
use crate::sources::header::first_dated_row;
use crate::sources::names::{sdmx_code, without_numbering};
use crate::sources::periods::{USUAL_YEARS, implied_frequency};
use crate::sources::prelude::*;
use crate::sources::timeline::are_last_months;

/// Each key with its value as YAML, and a comment.
pub type Keys = IndexMap<&'static str, (String, String)>;

/// Words in the name of a column of numbers that identify something.
const IDENTIFIERS: &[&str] = &[
    "id", "code", "cert", "permno", "permco", "gvkey", "rssd", "idrssd", "cik",
];

/// Likewise of a column that names firms.
const FIRMS: &[&str] = &["bank", "lei", "firm", "institution", "company"];

fn set(keys: &mut Keys, key: &'static str, value: &str) {
    keys.insert(key, (quoted(value), String::new()));
}

/// These columns under `keys`, each with a name of its own, and a comment with their values.
fn key_columns(columns: &[&ColumnProfile]) -> Option<(String, String)> {
    let mut taken = BTreeSet::from(["entity", "period", "value"].map(str::to_owned));
    let pair = |column: &&ColumnProfile| {
        format!(
            "{}: {}",
            name_from(column.name, "key", &mut taken),
            quoted(column.name)
        )
    };
    let pairs: Vec<String> = columns.iter().map(pair).collect();
    let values = |column: &&ColumnProfile| {
        format!(
            "{} has {}",
            code(column.name),
            some_of(column.values.keys().map(code))
        )
    };
    (!pairs.is_empty()).then(|| {
        (
            format!("{{{}}}", pairs.join(", ")),
            columns.iter().map(values).collect::<Vec<_>>().join("; "),
        )
    })
}

pub struct Sheet<'a> {
    pub header: Header<'a>,
    /// Those that hold data.
    pub rows: Vec<usize>,
    pub columns: Vec<ColumnProfile<'a>>,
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
        let column = |at: usize| Some(ColumnProfile::new(header, &rows, at, name_of(header, at)?));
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
    fn distinct(&self, columns: &[&ColumnProfile]) -> usize {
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
    fn settles(&self, column: &ColumnProfile, other: &ColumnProfile) -> bool {
        self.distinct(&[column, other]) == self.distinct(&[column])
    }

    /// The fewest of the `candidates` that, with the `fixed` columns, tell the rows apart. Codes win over labels.
    fn telling<'c>(
        &self,
        fixed: &[&'c ColumnProfile<'a>],
        mut candidates: Vec<&'c ColumnProfile<'a>>,
    ) -> Vec<&'c ColumnProfile<'a>> {
        let apart = |candidates: &[&ColumnProfile]| self.distinct(&[fixed, candidates].concat());
        let most = apart(&candidates);
        // Flags, and keys of whole series that name the country too, are the first to go.
        let is_whole_key = |column: &ColumnProfile| {
            fixed
                .iter()
                .any(|other| other.values.len() > 1 && self.settles(column, other))
        };
        candidates.sort_by_cached_key(|column| {
            (
                column.is_called(&["obs", "flag", "flags", "status"]),
                column.holds == Holds::Numbers && !column.is_called(IDENTIFIERS),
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

    fn country(&self) -> Option<&ColumnProfile<'a>> {
        let known = |column: &ColumnProfile| {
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

    /// The fullest and then shortest column that names firms, each of which is in one country.
    fn firms(&self) -> Option<&ColumnProfile<'a>> {
        let countries: Vec<&ColumnProfile> = self
            .columns
            .iter()
            .filter(|column| column.holds == Holds::Countries)
            .collect();
        let names_firms = |column: &&ColumnProfile| {
            let is_within = |country: &&ColumnProfile| {
                column.values.len() > country.values.len() && self.settles(column, country)
            };
            column.holds == Holds::Text
                && column.is_called(FIRMS)
                && countries.iter().any(is_within)
        };
        self.columns
            .iter()
            .filter(names_firms)
            .min_by_key(|column| (Reverse(column.values.len()), column.mean_length()))
    }

    /// Whether most rows differ in more than their measurements, so that combining the others loses few.
    pub fn has_few_repeats(&self) -> bool {
        let labels: Vec<&ColumnProfile> = self
            .columns
            .iter()
            .filter(|column| column.holds != Holds::Numbers || column.is_called(IDENTIFIERS))
            .collect();
        2 * self.distinct(&labels) > self.rows.len()
    }

    /// The labels of the few rows with numbers whose period is a note instead, as a list for `missing`.
    fn notes_among_periods(&self, time: &ColumnProfile) -> Option<(String, String)> {
        let grid = self.header.grid;
        let labels = self
            .rows
            .iter()
            .filter(|row| grid.has_number(**row))
            .map(|row| grid.cell(*row, time.at));
        let is_note = |label: &&str| {
            label.starts_with(char::is_alphabetic)
                && label.len() > 4
                && !is_missing(label)
                && plausible(label).is_none()
        };
        let notes: BTreeSet<String> = labels.filter(is_note).map(quoted).collect();
        (1..=3).contains(&notes.len()).then(|| {
            let list = notes.into_iter().collect::<Vec<_>>().join(", ");
            (
                format!("[{list}]"),
                "rows with numbers and no period".to_owned(),
            )
        })
    }

    /// `None` if it has no periods.
    pub fn keys(&self) -> Option<Keys> {
        let mut keys = Keys::new();
        let (headed, others): (Vec<&ColumnProfile>, Vec<&ColumnProfile>) = self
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
            return Some(self.crisis_record(start, Some(end)));
        }
        // A list of failures has one date for each entity.
        if let Some(start) = dated(&["closing", "closed", "failure", "failed", "fail"]).next() {
            return Some(self.crisis_record(start, None));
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
                && match column.name.to_lowercase().as_str() {
                    "value" | "values" | "obs_value" => true,
                    "amount" => others.iter().all(|other| {
                        other.at == column.at
                            || other.holds != Holds::Numbers
                            || other.may_be_codes()
                    }),
                    _ => false,
                }
        });
        // With firms in several countries, a further column of countries is that of their counterparties.
        let firms = self.firms();
        let mut country = self.country().filter(|_| firms.is_none());
        let is_long = time.is_none() || value.is_some();
        let is_key = |column: &&ColumnProfile| {
            let is_number = matches!(column.holds, Holds::Numbers | Holds::Periods);
            let is_taken = [time, value, country, firms]
                .into_iter()
                .flatten()
                .any(|taken| taken.at == column.at);
            column.values.len() > 1
                && !is_taken
                && (!is_number
                    || (is_long && column.values.len() < 30)
                    || column.is_called(IDENTIFIERS)
                    || column.may_be_codes())
        };
        let fixed: Vec<&ColumnProfile> = [time, country, firms].into_iter().flatten().collect();
        let mut telling = self.telling(&fixed, others.iter().copied().filter(is_key).collect());
        // Firms within countries are the entities themselves.
        country = country.filter(|country| {
            country.values.len() == 1
                || !telling
                    .last()
                    .is_some_and(|column| self.settles(column, country))
        });
        let names_variables = |column: &&ColumnProfile| {
            column.is_called(&["variable", "indicator", "series", "subject"])
        };
        let mut variable = telling
            .iter()
            .position(names_variables)
            .filter(|_| is_long)
            .map(|at| telling.remove(at));
        if let Some(at) = telling
            .iter()
            .rposition(|column| column.is_called(FIRMS))
            .filter(|_| country.is_none() && firms.is_none())
        {
            telling[at..].rotate_left(1);
        }
        let whose = country
            .map(|column| ("country", column))
            .or_else(|| Some(("entity", firms.or_else(|| telling.pop())?)));
        match whose {
            Some((key, column)) => set(&mut keys, key, column.name),
            None if time.is_some() && value.is_none() => self.entities_across(&mut keys),
            None => {}
        }

        if let Some(item) = telling
            .iter()
            .position(|column| column.is_called(&["item"]))
            .filter(|_| is_long && variable.is_none())
        {
            variable = Some(telling.remove(item));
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
        // Figures at other frequencies, or in other units, are no parts of one series.
        let is_choice = |column: &mut &ColumnProfile| {
            column.is_called(&[
                "freq",
                "frequency",
                "unit",
                "units",
                "measure",
                "adj",
                "adjustment",
            ])
        };
        let mut further = std::mem::take(&mut telling);
        telling.extend(further.extract_if(.., is_choice));
        telling.extend(further.drain(..further.len().saturating_sub(limits::KEYS)));
        keys.extend(key_columns(&further).map(|columns| ("keys", columns)));
        keys.extend(
            self.filter(&telling, whose.map(|(_, column)| column))
                .map(|filter| ("where", filter)),
        );
        keys.extend(
            time.and_then(|time| self.notes_among_periods(time))
                .map(|notes| ("missing", notes)),
        );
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
        let names_each_row = |column: &&ColumnProfile| {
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

    /// The keys of a table whose rows have no period, and take several columns to tell apart.
    pub fn keys_of_table(&self) -> Option<Keys> {
        let labels = self.columns.iter().filter(|column| {
            matches!(column.holds, Holds::Text | Holds::Countries) || column.may_be_codes()
        });
        let mut telling = self.telling(&[], labels.collect());
        let has_numbers = self.columns.iter().any(|column| {
            column.holds == Holds::Numbers && telling.iter().all(|key| key.at != column.at)
        });
        if telling.len() < 2
            || telling.len() > limits::KEYS
            || !has_numbers
            || self.distinct(&telling) < self.rows.len()
        {
            return None;
        }
        telling.sort_by_key(|column| column.at);
        let mut keys = Keys::new();
        set(&mut keys, "entity", telling[0].name);
        keys.extend(key_columns(&telling[1..]).map(|columns| ("keys", columns)));
        keys.insert(
            "period",
            ("all".into(), "or the one period that it is of".into()),
        );
        Some(keys)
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

    /// The commonest mix of these columns' values, and a comment with the others. Rows without an entity are left out.
    fn filter(
        &self,
        columns: &[&ColumnProfile],
        entity: Option<&ColumnProfile>,
    ) -> Option<(String, String)> {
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
        let (mix, _) = mixes.iter().rev().max_by_key(|(_, cells)| **cells)?;
        let mut conditions: Vec<String> = columns
            .iter()
            .zip(mix)
            .map(|(column, value)| format!("{}: {}", quoted(column.name), quoted(value)))
            .collect();
        let mut choices: Vec<String> = columns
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
        if let Some(first) = choices.first_mut() {
            *first = format!("choose: {first}");
        }
        let is_blank = |column: &&ColumnProfile| {
            self.rows.iter().any(|row| {
                self.header.grid.has_number(*row)
                    && self.header.grid.cell(*row, column.at).is_empty()
            })
        };
        if let Some(entity) = entity.filter(is_blank) {
            conditions.push(format!("{}: {{not: \"\"}}", quoted(entity.name)));
            choices.push(format!("rows without {} may be totals", code(entity.name)));
        }
        (!conditions.is_empty())
            .then(|| (format!("{{{}}}", conditions.join(", ")), choices.join("; ")))
    }

    fn crisis_record(&self, start: &ColumnProfile, end: Option<&ColumnProfile>) -> Keys {
        let mut keys = Keys::new();
        let identifies = |column: &&ColumnProfile| {
            end.is_none() && column.is_called(IDENTIFIERS) && column.values.len() > 1
        };
        let named = self.columns.iter().find(identifies).or_else(|| {
            self.columns
                .iter()
                .find(|column| column.holds == Holds::Text)
        });
        self.country()
            .filter(|_| end.is_some() || self.firms().is_none())
            .map(|column| ("country", column))
            .or(named.map(|column| ("entity", column)))
            .into_iter()
            .chain([("start", start)])
            .chain(end.map(|end| ("end", end)))
            .for_each(|(key, column)| set(&mut keys, key, column.name));

        let periods = [start]
            .into_iter()
            .chain(end)
            .flat_map(|column| column.values.keys())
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
        let cell = |row: &usize, column: &ColumnProfile| {
            without_footnotes(self.header.grid.cell(*row, column.at))
        };
        if self.rows.iter().any(|row| {
            plausible(cell(row, start)).is_some()
                && end.is_none_or(|end| is_missing(cell(row, end)))
        }) {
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
    let order = readings().find_map(Reading::proves);
    let settled = || readings().filter_map(|reading| reading.settled(order));
    let mut days: Vec<Day> = settled().map(Period::first_day).collect();
    days.sort();
    days.dedup();
    let ends = |longer: &Frequency| {
        let are_last_days = || {
            implied_frequency(&days).is_none()
                && settled().all(|day| {
                    day.frequency == Frequency::Daily
                        && longer.containing(day.first_day()).last_day() == day.last_day()
                })
        };
        days.len() > 1 && (are_last_months(settled(), *longer) || are_last_days())
    };
    if let Some(longer) = [Frequency::Annual, Frequency::Quarterly]
        .into_iter()
        .find(ends)
    {
        keys.insert(
            "frequency",
            (
                longer.name().into(),
                format!("each period ends a {}", longer.unit()),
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
