//! Running a node once for each vintage, for the kinds that judge a result in real time.

use indexmap::IndexMap;
use rayon::prelude::*;

use crate::base::words::{count, grouped};
use crate::base::{Code, Level, Notice, Problem, limits};
use crate::library::{Change, Context, Cuts, Key, Plan, Rerun, Rerunnable, Value, shared_options};
use crate::panel::{Period, PeriodRange};

shared_options! {
    /// What to run again, with all that it depends on.
    pub const OF: Rerunnable;
    /// The periods at whose ends the data are cut.
    pub const VINTAGES: Cuts;
}

fn periods(range: PeriodRange) -> impl Iterator<Item = Period> {
    let frequency = range.frequency();
    range
        .inside(frequency)
        .map(move |index| frequency.period(index))
}

/// Gives the result the frequency of the vintages. `key` is the option that has their `range`.
pub fn plan(range: PeriodRange, key: Key, plan: &mut Plan) -> Result<(), Problem> {
    let vintages = periods(range).count();
    if vintages > limits::VINTAGES {
        let message = format!(
            "{} is more than the limit of {}",
            count(vintages, "vintage"),
            grouped(limits::VINTAGES)
        );
        return Err(Problem::new(Code::LimitExceeded, message)
            .help("shorten the range, or write it in longer periods")
            .at(key));
    }
    plan.shape.frequency = range.frequency();
    Ok(())
}

/// What `keep` takes from each vintage that ran. The others, and what all of them noticed, are named.
///
/// Vintages past the end of an outer one, or of `--as-of`, have not happened yet and are left out.
pub fn run<T: Send>(
    of: &Rerunnable,
    range: PeriodRange,
    key: Key,
    context: &mut Context,
    keep: impl Fn(Period, &Value) -> T + Sync,
) -> Result<Vec<(Period, T)>, Problem> {
    let vintages: Vec<Period> = periods(range).collect();
    run_at(of.key, &vintages, context, |vintage, values| {
        keep(vintage, &values[0])
    })
    .map_err(|problem| problem.at(key))
}

/// As [`run`], for the values of any option.
pub fn run_at<T: Send>(
    option: Key,
    periods: &[Period],
    context: &mut Context,
    keep: impl Fn(Period, &[Value]) -> T + Sync,
) -> Result<Vec<(Period, T)>, Problem> {
    let vintages: Vec<Period> = periods
        .iter()
        .copied()
        .filter(|vintage| context.cut.is_none_or(|cut| vintage.last_day() <= cut))
        .collect();
    if vintages.is_empty() {
        context
            .notices
            .warn("every vintage lies after the date at which the data are cut");
    }
    let task = context.task("vintages", vintages.len());
    let rerun = context.rerun;

    let run_one = |vintage: &Period| {
        let result = rerun(option, Change::Cut(vintage.last_day()))
            .map(|Rerun { values, notices }| (keep(*vintage, &values), notices));
        task.advance(1);
        result
    };
    let results: Vec<_> = vintages.par_iter().map(run_one).collect();
    if let (true, Some(Err(last))) = (results.iter().all(Result::is_err), results.last()) {
        let message = format!("every vintage failed; in the last, {}", last.message);
        return Err(Problem {
            message,
            option: None,
            ..last.clone()
        });
    }
    // Notices that differ only in their figures, or after a colon, are one kind.
    let mut kinds: IndexMap<String, (Notice, Vec<Period>)> = IndexMap::new();
    let mut kept = Vec::new();
    for (vintage, result) in vintages.iter().zip(results) {
        let notices = match result {
            Ok((value, notices)) => {
                kept.push((*vintage, value));
                notices
                    .into_iter()
                    .map(|(node, notice)| Notice {
                        text: format!("`{node}`, {}", notice.text),
                        ..notice
                    })
                    .collect()
            }
            Err(problem) => vec![Notice {
                level: Level::Warning,
                text: format!("there is no result, because {}", problem.message),
            }],
        };
        for notice in notices {
            let kind = notice
                .text
                .split(": ")
                .next()
                .unwrap_or_default()
                .replace(|c: char| c.is_ascii_digit() || c == ',', "");
            kinds
                .entry(kind)
                .or_insert((notice, Vec::new()))
                .1
                .push(*vintage);
        }
    }
    for (Notice { level, text }, mut when) in kinds.into_values() {
        when.dedup();
        let text = match when[..] {
            [only] => format!("in vintage {only}, {text}"),
            _ => format!(
                "in {} of {} vintages from {} to {} (figures are for the first), {text}",
                when.len(),
                vintages.len(),
                when[0],
                when[when.len() - 1]
            ),
        };
        context.notices.push(Notice { level, text });
    }
    Ok(kept)
}
