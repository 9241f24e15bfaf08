//! Which column of periods dates which columns of values, in a file that has one for each ticker.

use indexmap::IndexSet;

use crate::sources::names::is_index_name;
use crate::sources::prelude::*;

/// A column of periods, if the file has any, and the columns that it dates.
pub struct Dated {
    pub time: Option<usize>,
    pub columns: Vec<usize>,
    /// The ticker above the header, where the header repeats a field such as `PX_LAST`.
    pub ticker: Option<String>,
}

/// The first few tell what a column holds.
fn first_cells(header: Header<'_>, column: usize) -> impl Iterator<Item = &str> + Clone {
    header
        .body()
        .take(50)
        .map(move |row| header.grid.cell(row, column))
        .filter(|cell| !is_missing(cell))
}

fn holds_values(header: Header, column: usize) -> bool {
    let name = header.name(column);
    !name.is_empty() && !is_index_name(name) && first_cells(header, column).any(is_numeral)
}

/// Finds further columns of dates among the `others`. Between entities, one without a name joins the `times`.
pub fn find_more(
    header: Header,
    times: &mut Vec<usize>,
    others: &[usize],
    options: &SourceOptions,
    notices: &mut Notices,
) {
    let Some(&first) = times
        .first()
        .filter(|_| options.entity.is_none() && options.value.is_none())
    else {
        return;
    };
    let holds_dates = |column: usize| {
        let cells = first_cells(header, column);
        let is_date = |cell: &str| !is_numeral(cell) && options.period_in(cell).is_some();
        // The week or the month of each day repeats, and a ticker's own dates do not.
        let are_distinct = || {
            let distinct = cells.clone().collect::<IndexSet<_>>().len();
            distinct > 0 && distinct == cells.clone().count()
        };
        cells.clone().all(is_date) && are_distinct()
    };
    for &column in others.iter().filter(|column| **column > first + 1) {
        if !(holds_dates(column)
            && holds_values(header, column + 1)
            && header.differ(first, column))
        {
            continue;
        }
        if header.name(column).is_empty() && options.across != Across::Variables {
            times.push(column);
        } else {
            notices.warn(say!(
                "sources-column-holds-other",
                column = column + 1,
                name = code(header.name(column + 1))
            ));
        }
    }
    times.sort_unstable();
}

/// A column takes the nearest dates on its left, or on its right if the file starts with values and ends with dates.
pub fn pair(
    header: Header,
    times: &[usize],
    others: &[usize],
    options: &SourceOptions,
) -> Result<Vec<Dated>, Problem> {
    if times
        .iter()
        .skip(1)
        .all(|time| !header.differ(times[0], *time))
        && !repeats_a_name(header, others, times)
    {
        return Ok(vec![Dated {
            time: times.first().copied(),
            columns: others.to_vec(),
            ticker: None,
        }]);
    }
    let values = || {
        others
            .iter()
            .copied()
            .filter(|column| holds_values(header, *column))
    };
    let before = values().find(|column| *column < times[0]);
    if let Some(column) = before.filter(|_| values().any(|column| column > times[times.len() - 1]))
    {
        return Err(Problem::new(
            Code::InvalidLayout,
            format!(
                "it is not clear which column of dates {} has",
                code(header.name(column))
            ),
        )
        .help("put each column of dates on the left of its values")
        .at("time"));
    }
    let own_time = |column: &usize| {
        let on_left = times.partition_point(|time| time < column);
        times[if before.is_some() {
            on_left.min(times.len() - 1)
        } else {
            on_left.saturating_sub(1)
        }]
    };
    let group = |columns: &[usize]| Dated {
        time: Some(own_time(&columns[0])),
        columns: columns.to_vec(),
        ticker: None,
    };
    let mut groups: Vec<Dated> = others
        .chunk_by(|one, next| own_time(one) == own_time(next))
        .map(group)
        .collect();
    if repeats_a_name(header, others, times) {
        for group in &mut groups {
            group.ticker = ticker_above(header, group, options)?;
        }
    }
    Ok(groups)
}

/// Whether columns with their own dates have one name and different values.
fn repeats_a_name(header: Header, others: &[usize], times: &[usize]) -> bool {
    let mut names = IndexSet::new();
    let mut firsts = Vec::new();
    times.len() > 1
        && others
            .iter()
            .copied()
            .filter(|column| holds_values(header, *column))
            .any(|column| {
                let (position, is_new) = names.insert_full(header.name(column));
                firsts.extend(is_new.then_some(column));
                !is_new && header.differ(firsts[position], column)
            })
}

fn ticker_above(
    header: Header,
    group: &Dated,
    options: &SourceOptions,
) -> Result<Option<String>, Problem> {
    let values: Vec<usize> = group
        .columns
        .iter()
        .copied()
        .filter(|column| holds_values(header, *column))
        .collect();
    let Some(&first) = values.first() else {
        return Ok(None);
    };
    let above = |column: usize| {
        Some(header.grid.cell(header.row.checked_sub(1)?, column)).filter(|name| !name.is_empty())
    };
    match above(first).or_else(|| above(group.time?)) {
        Some(ticker) if values.len() == 1 && matches!(options.across, Across::Entities | Across::Countries) => Ok(Some(ticker.to_owned())),
        _ => Err(Problem::new(Code::InvalidLayout, format!("several columns with their own dates have one name, such as {}", code(header.name(first))))
            .help("head each by its ticker; with `across: entities` and one field each, the tickers may stand in the row above")
            .at("time")),
    }
}
