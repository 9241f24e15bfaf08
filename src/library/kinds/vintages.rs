//! Running a node once for each vintage, for the kinds that judge a result in real time.

use std::fmt;

use super::reruns::{self, Case};
use crate::base::limits;
use crate::library::prelude::*;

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
    plan.vintages = vintages;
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
    let has_happened = |period: &&Period| context.cut.is_none_or(|cut| period.last_day() <= cut);
    let vintages: Vec<Vintage> = periods
        .iter()
        .filter(has_happened)
        .copied()
        .map(Vintage)
        .collect();
    if vintages.is_empty() {
        context.notices.warn(say!("vintages-every-vintage-lies"));
    }
    let kept = reruns::each(option, &vintages, context, |Vintage(period), values| {
        (*period, keep(*period, values))
    })?;
    Ok(kept.into_iter().flatten().collect())
}

struct Vintage(Period);

impl fmt::Display for Vintage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Case for Vintage {
    const NOUN: Text = say!("vintage-within");
    const PLURAL: Text = say!("vintages-within");
    const UNIT: &'static str = "vintages";

    fn change(&self) -> Change {
        Change::Cut(self.0.last_day())
    }

    fn words(&self) -> Text {
        self.0.text()
    }

    fn several(cases: &[&Self]) -> Text {
        say!(
            "vintages-from-to",
            first = cases[0].words(),
            last = cases[cases.len() - 1].words()
        )
    }
}
