//! Crisis records: episodes, written in the spec or in a file, as a 0/1 series.

use std::collections::{BTreeMap, BTreeSet};

use super::filter::filter;
use super::names::are_float_ids;
use super::options::{Calm, CrisisOptions, Episode};
use super::timeline::{not_a_period, settle};
use crate::base::limits;
use crate::base::words::{grouped, nearest};
use crate::panel::PeriodRange;
use crate::sources::prelude::*;

pub type Episodes = BTreeMap<Entity, Vec<Episode>>;

/// The entities of a spec's data files, which say what a name written in the spec refers to.
#[derive(Default)]
pub struct KnownEntities {
    pub plain: BTreeSet<Entity>,
    pub has_countries: bool,
}

impl KnownEntities {
    /// Names the entities of a record's file that no data file has, since their crises are lost.
    fn name_strays(&self, episodes: &Episodes, notices: &mut Notices) {
        let is_known = |entity: &&Entity| {
            let is_country =
                self.has_countries && countries::alpha2(entity.as_str()) == Some(entity.as_str());
            entity.is_any() || is_country || self.plain.contains(entity)
        };
        let strays: Vec<&Entity> = episodes.keys().filter(|entity| !is_known(entity)).collect();
        if strays.is_empty() || self.plain.is_empty() {
            return;
        }
        let mut is_suspect = false;
        let mut named: Vec<(bool, String)> = Vec::new();
        for stray in &strays {
            let twin = self.lookalike(stray);
            is_suspect |= twin.is_some();
            let perhaps = twin.map_or(String::new(), |twin| format!(" (perhaps {})", code(twin)));
            named.push((twin.is_none(), code(stray) + &perhaps));
        }
        named.sort();
        let names = some_of(named.into_iter().map(|(_, name)| name));
        let text =
            format!("no data file has these entities, so their crises count for nobody: {names}");
        // A record of the whole world goes with data on a part of it.
        if is_suspect || 2 * strays.len() <= episodes.len() {
            notices.warn(text);
        } else {
            notices.note(text);
        }
    }

    /// An entity of the data that is spelt much like it, or whose words are among its own.
    fn lookalike(&self, stray: &Entity) -> Option<&str> {
        let names = || self.plain.iter().map(Entity::as_str);
        let padded = |name: &str| {
            format!(
                " {} ",
                name.to_lowercase()
                    .replace(|c: char| !c.is_alphanumeric(), " ")
            )
        };
        let own = padded(stray.as_str());
        let shares_words = |name: &&str| own.contains(&padded(name)) || padded(name).contains(&own);
        let is_code = stray.as_str().chars().count() <= 4;
        names()
            .find(shares_words)
            .or_else(|| nearest(stray.as_str(), names()).filter(|_| !is_code))
    }

    /// A name that some `entity` column has stays as it is. Otherwise, if any source has countries, it
    /// must be one.
    fn resolve(
        &self,
        name: &Scalar,
        is_country: bool,
        notices: &mut Notices,
    ) -> Result<Entity, Diagnostic> {
        let entity = Entity::new(name.text.trim());
        let hint = || {
            suggest(
                entity.as_str(),
                "entities",
                self.plain.iter().map(Entity::as_str),
            )
        };
        if !is_country && (self.plain.contains(&entity) || !self.has_countries) {
            if !self.plain.is_empty() && !self.plain.contains(&entity) {
                notices.warn(say!(
                    "sources-no-data-file",
                    entity = code(&entity),
                    hint = hint()
                ));
            }
            return Ok(entity);
        }
        let unknown = || {
            Diagnostic::error(
                Code::UnknownEntity,
                format!("{} is not a country", code(&entity)),
            )
            .at(name.span)
            .help(countries::hint(entity.as_str()))
        };
        countries::alpha2(entity.as_str())
            .map(Entity::new)
            .ok_or_else(unknown)
    }
}

pub fn from_file(
    grid: &Grid,
    options: &SourceOptions,
    (start, end): &(ColumnName, Option<ColumnName>),
    notices: &mut Notices,
) -> Result<Episodes, Problem> {
    let header = Header::find(grid, &options.columns(), options.header, |_| true)?;
    let entity = options
        .entity
        .as_ref()
        .map(|name| header.column(name, options.entity_key()))
        .transpose()?;
    let start = header.column(start, "start")?;
    let has_ends = end.is_some();
    let end = end
        .as_ref()
        .map_or(Ok(start), |end| header.column(end, "end"))?;
    let (rows, _) = filter(header, options, notices)?;
    let (rows, undated): (Vec<usize>, Vec<usize>) = rows.into_iter().partition(|row| {
        [start, end].iter().any(|column| {
            grid.cell(*row, *column)
                .contains(|c: char| c.is_ascii_digit())
        })
    });
    if !undated.is_empty() {
        notices.note(say!(
            "sources-skipped-without-dates",
            rows = count(undated.len(), "row"),
            undated = some_of(undated.iter().map(|row| grid.number(*row)))
        ));
    }
    let is_ongoing =
        |row: usize| without_footnotes(grid.cell(row, end)).eq_ignore_ascii_case("ongoing");
    let crisis = options
        .crisis
        .as_ref()
        .expect("only a crisis record has episodes");
    let has_no_end = |row: usize| {
        let text = without_footnotes(grid.cell(row, end));
        !has_ends
            || is_missing(text)
            || text == "?"
            || options.missing.iter().any(|marker| marker == text)
    };
    let assumed_length = |row: usize| crisis.unknown_end.filter(|_| has_no_end(row));
    let mut cells = Vec::new();
    for &row in &rows {
        for column in [
            start,
            if is_ongoing(row) || assumed_length(row).is_some() {
                start
            } else {
                end
            },
        ] {
            let unreadable = || {
                not_a_period(header, row, column)
                    .help(if column == end && has_no_end(row) {
                        "say with `unknown_end` how many periods such an episode lasts, or write `ongoing`"
                    } else {
                        "write a period or, for an end, `ongoing`; if years have two digits, give `years`"
                    })
                    .at(if column == start { "start" } else { "end" })
            };
            cells.push((
                row,
                column,
                options
                    .period_in(without_footnotes(grid.period_text(row, column)))
                    .ok_or_else(unreadable)?,
            ));
        }
    }
    let are_floats =
        entity.is_some_and(|column| are_float_ids(rows.iter().map(|row| grid.name(*row, column))));
    let mut episodes = Episodes::new();
    for (&row, dates) in rows.iter().zip(settle(&cells, header, options)?.chunks(2)) {
        let backwards = || {
            Problem::new(
                Code::InvalidPeriod,
                format!(
                    "the episode in row {} ends before it starts",
                    grid.number(row)
                ),
            )
            .help("check its dates")
        };
        let (first, last) = dates[0].zip(dates[1]).ok_or_else(|| {
            not_a_period(header, row, if dates[0].is_none() { start } else { end })
        })?;
        let last = assumed_length(row).map_or(last, |length| {
            crisis
                .frequency
                .containing(first.first_day())
                .plus(length - 1)
        });
        let range = PeriodRange::new(first, last).ok_or_else(backwards)?;
        let entity = entity.map_or(Ok(Entity::any()), |column| {
            entity_in(header, row, column, options)
        })?;
        let id = whole_number(entity.as_str())
            .filter(|_| are_floats)
            .map(Entity::new);
        let entity = id.unwrap_or(entity);
        episodes.entry(entity).or_default().push(Episode(
            range.first,
            (!is_ongoing(row)).then_some(range.last),
        ));
    }
    let assumed: Vec<usize> = rows
        .iter()
        .filter(|row| assumed_length(**row).is_some())
        .map(|row| grid.number(*row))
        .collect();
    if !assumed.is_empty() {
        notices.note(say!(
            "sources-without-end-took",
            episodes = count(assumed.len(), "episode"),
            assumed = some_of(assumed)
        ));
    }
    Ok(episodes)
}

fn entity_in(
    header: Header,
    row: usize,
    column: usize,
    options: &SourceOptions,
) -> Result<Entity, Problem> {
    let name = without_footnotes(header.grid.name(row, column));
    let refuse = |fault: Code, trouble: &str| {
        Problem::new(fault, format!("{}: {trouble}", header.place(row, column)))
            .at(options.entity_key())
    };
    if name.is_empty() {
        return Err(refuse(Code::InvalidLayout, "the entity is blank")
            .help("every episode must name its entity"));
    }
    if !options.countries {
        return Ok(Entity::new(name));
    }
    countries::alpha2(name).map(Entity::new).ok_or_else(|| {
        refuse(
            Code::UnknownEntity,
            &format!("{} is not a country", code(name)),
        )
        .help(countries::hint(name))
    })
}

/// The record of the file's `episodes` and of those in the spec.
pub fn record(
    mut episodes: Episodes,
    options: &SourceOptions,
    crisis: &CrisisOptions,
    known: &KnownEntities,
    notices: &mut Notices,
) -> Result<Series, Vec<Diagnostic>> {
    let calm: &[Scalar] = if let Calm::Listed(names) = &crisis.calm {
        names
    } else {
        &[]
    };
    let inline = crisis
        .inline
        .iter()
        .map(|(name, episodes)| (name.as_ref(), &episodes[..]));
    if !options.countries {
        known.name_strays(&episodes, notices);
    }
    let mut errors = Vec::new();
    for (name, more) in inline.chain(calm.iter().map(|name| (Some(name), &[][..]))) {
        match name.map_or(Ok(Entity::any()), |name| {
            known.resolve(name, options.countries, notices)
        }) {
            Ok(entity) => episodes.entry(entity).or_default().extend(more),
            Err(error) => errors.push(error),
        }
    }
    if matches!(crisis.calm, Calm::All) {
        episodes.entry(Entity::any()).or_default();
    }
    let covered = crisis.covers.inside(crisis.frequency);
    let cells = covered.clone().count() * episodes.len();
    if (cells == 0 && errors.is_empty()) || cells > limits::FILLED_CELLS {
        let message = format!(
            "the record would have {} cells, and must have from 1 to {}",
            grouped(cells),
            grouped(limits::FILLED_CELLS)
        );
        let fault = if cells == 0 {
            Code::NoData
        } else {
            Code::LimitExceeded
        };
        errors.push(
            options.diagnose(
                Problem::new(fault, message)
                    .help("check `covers`, and that some entity has an episode or is `calm`")
                    .at("covers"),
            ),
        );
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    memory::check(
        memory::of_cells(cells),
        "the record",
        "shorten `covers`, lower `frequency`",
    )
    .map_err(|problem| vec![options.diagnose(problem.at("covers"))])?;
    let tracks = episodes.into_iter().map(|(entity, episodes)| {
        let spans = episodes.iter().map(|Episode(first, last)| PeriodRange {
            first: *first,
            last: last.unwrap_or(crisis.covers.last),
        });
        let spans: Vec<_> = spans.map(|span| span.touched(crisis.frequency)).collect();
        (
            entity,
            covered
                .clone()
                .map(|period| {
                    (
                        period,
                        f64::from(spans.iter().any(|span| span.contains(&period))),
                    )
                })
                .collect(),
        )
    });
    Ok(Series::new(crisis.frequency, tracks))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn footnote_marks_go_and_dates_stay() {
        let cells = [
            "1994 7/",
            "Greece 8/, 10/",
            "Spain*",
            "2012 (3)",
            "09/2008",
            "2008/09",
        ];
        assert_eq!(
            cells.map(without_footnotes),
            ["1994", "Greece", "Spain", "2012", "09/2008", "2008/09"]
        );
    }
}
