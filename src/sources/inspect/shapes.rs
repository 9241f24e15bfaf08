//! Layouts that show in a file's header: series keys, past releases, and a column of dates beside each ticker.

use indexmap::{IndexMap, IndexSet};

use super::profile::{ColumnProfile, Holds};
use crate::sources::layout::dated_end;
use crate::sources::names::{ecb_key, without_numbering};
use crate::sources::prelude::*;

/// The commonest `pattern` whose `*` is a country in these series keys, and a comment on the others.
pub fn pattern<'a>(headers: impl Iterator<Item = &'a str>) -> Option<(String, String)> {
    let mut countries_of: IndexMap<String, IndexSet<&str>> = IndexMap::new();
    let mut columns = 0;
    for header in headers {
        let key = ecb_key(header).unwrap_or(header);
        columns += 1;
        let mut start = 0;
        for part in key.split([':', '.', '_']) {
            let end = start + part.len();
            if let Some(country) = countries::alpha2(part).filter(|_| part.len() < key.len()) {
                countries_of
                    .entry(format!("{}*{}", &key[..start], &key[end..]))
                    .or_default()
                    .insert(country);
            }
            start = end + 1;
        }
    }
    countries_of.retain(|_, countries| countries.len() > 1);
    // A few names among many hold a country's code by chance.
    if 2 * countries_of.values().map(IndexSet::len).sum::<usize>() < columns {
        return None;
    }
    countries_of.sort_by(|_, one, _, other| other.len().cmp(&one.len()));
    let (commonest, kept) = countries_of.first()?;
    let mut comment = format!("keeps {} of {}", kept.len(), count(columns, "column"));
    if countries_of.len() > 1 {
        comment += &format!(
            "; the file also has {}",
            some_of(countries_of.keys().skip(1).map(code))
        );
    }
    Some((quoted(commonest), comment))
}

/// A comment, if every column of numbers is headed by a name and the date of a release.
pub fn releases(columns: &[&ColumnProfile]) -> Option<String> {
    let numeric = columns
        .iter()
        .filter(|column| column.holds == Holds::Numbers);
    let names: Vec<&str> = numeric
        .map(|column| Some(dated_end(column.name, plausible)?.0))
        .collect::<Option<_>>()?;
    let distinct: IndexSet<&&str> = names.iter().collect();
    (names.len() > distinct.len()).then(|| {
        format!(
            "{}, which `realtime` reads as of their dates",
            count(names.len(), "release")
        )
    })
}

pub fn has_dates_beside_each(columns: &[ColumnProfile]) -> bool {
    let dates: Vec<&str> = columns
        .iter()
        .filter(|column| column.holds == Holds::Periods)
        .map(|column| without_numbering(column.name))
        .collect();
    dates.len() > 1 && dates.iter().all(|name| *name == dates[0])
}
