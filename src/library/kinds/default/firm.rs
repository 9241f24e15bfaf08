//! One firm's inputs, lined up on the days that have them all.

use indexmap::IndexMap;

use crate::library::{Args, Timeline, Troubles, Value};
use crate::methods::spacing::Spacing;
use crate::panel::{Entity, Frequency, Series, Track};

/// The options that a day needs, if they are given. The first that is given sets the calendar.
const INPUTS: [&str; 10] = [
    "equity",
    "assets",
    "equity_volatility",
    "volatility",
    "debt",
    "short_debt",
    "long_debt",
    "rate",
    "long_rate",
    "returns",
];
/// A firm that never has less debt than this, for each unit of equity, more likely has a slip of units.
const MOST_LEVERAGE: f64 = 300.0;

pub struct Firm {
    pub entity: Entity,
    pub frequency: Frequency,
    pub periods: Vec<i32>,
    /// By the name of the option. Under `returns` stands their sum so far.
    pub columns: IndexMap<&'static str, Vec<f64>>,
    /// Of the equity or the assets.
    pub logarithms: Vec<f64>,
}

/// The equity, or else the book assets.
pub fn leading(args: &Args<Value>) -> &Series {
    args.series(if args.has("equity") { "equity" } else { "assets" })
}

/// The sum of the log returns up to each day that has one, so that the days between two rows count too. The
/// day before the first return has the sum 0.
fn summed_returns(returns: &Track, days: &[i32]) -> Vec<f64> {
    let mut sum = 0.0;
    let add = |(day, value): (i32, f64)| {
        sum += value;
        (day, sum)
    };
    let mut sums = returns.cells().map(add).collect::<Track>().along(days);
    let before =
        returns.periods().first().and_then(|first| days.partition_point(|day| day < first).checked_sub(1));
    if let Some(before) = before {
        sums[before] = 0.0;
    }
    sums
}

/// Equity or assets must be above zero, rates and returns may be anything, and the others must not be negative.
fn least_allowed(name: &str) -> f64 {
    match name {
        "equity" | "assets" => 0f64.next_up(),
        "rate" | "long_rate" | "returns" => f64::NEG_INFINITY,
        _ => 0.0,
    }
}

fn warn_of_percentages(name: &str, values: &[f64], entity: &Entity, troubles: &mut Troubles) {
    let most = match name {
        "rate" | "long_rate" | "returns" => 0.5,
        "volatility" | "equity_volatility" => 3.0,
        _ => return,
    };
    if 4 * values.iter().filter(|value| value.abs() > most).count() > values.len() {
        troubles.warn(
            &format!("`{name}` looks like a percentage, but must be a decimal such as 0.05"),
            entity,
            None,
        );
    }
}

impl Firm {
    /// The days on which every input is there and makes sense.
    pub fn gather(args: &Args<Value>, entity: &Entity, troubles: &mut Troubles) -> Self {
        let days = leading(args).track(entity).periods();
        let column = |name: &'static str| match name {
            "returns" => (name, summed_returns(args.series(name).track(entity), days)),
            _ => (name, args.one(name).along(entity, days)),
        };
        let mut firm = Self {
            entity: entity.clone(),
            frequency: leading(args).frequency(),
            periods: days.to_vec(),
            columns: INPUTS.into_iter().filter(|name| args.has(name)).map(column).collect(),
            logarithms: Vec::new(),
        };
        let usable = firm.usable_days(troubles);
        firm.warn_of_lost_moves(&usable, troubles);
        for (name, values) in &firm.columns {
            let given = if *name == "returns" { args.series(name).track(entity).values() } else { values };
            warn_of_percentages(name, given, entity, troubles);
        }
        fn kept<T: Copy>(values: &[T], usable: &[bool]) -> Vec<T> {
            values.iter().zip(usable).filter(|(_, usable)| **usable).map(|(value, _)| *value).collect()
        }
        firm.periods = kept(days, &usable);
        firm.columns.values_mut().for_each(|values| *values = kept(values, &usable));
        firm.logarithms = firm.columns[0].iter().map(|value| libm::log(*value)).collect();
        firm.warn_of_units(troubles);
        firm
    }

    fn usable_days(&self, troubles: &mut Troubles) -> Vec<bool> {
        let limits: Vec<(&str, &[f64], f64)> =
            self.columns.iter().map(|(name, values)| (*name, &values[..], least_allowed(name))).collect();
        let mut started = false;
        let is_usable = |day: usize| {
            let period = Some(self.frequency.period(self.periods[day]));
            let fault = limits.iter().find(|(_, values, least)| values[day].is_nan() || values[day] < *least);
            match fault {
                // Inputs that start later, as any with a window does, are no trouble.
                Some((_, values, _)) if values[day].is_nan() && !started => {}
                Some((name, values, _)) if values[day].is_nan() => {
                    troubles.note(&format!("left out for want of `{name}`"), &self.entity, period)
                }
                Some((name, _, least)) => {
                    let range = if *least > 0.0 { "above zero" } else { "from zero up" };
                    troubles.warn(
                        &format!("left out, because `{name}` must be {range}"),
                        &self.entity,
                        period,
                    )
                }
                None => started = true,
            }
            fault.is_none()
        };
        (0..self.periods.len()).map(is_usable).collect()
    }

    /// A blank return takes its day's move with it, unless the next return spans both days.
    fn warn_of_lost_moves(&self, usable: &[bool], troubles: &mut Troubles) {
        const LARGE_MOVE: f64 = 0.1;
        let Some(sums) = self.columns.get("returns") else { return };
        let equity = &self.columns[0];
        let days: Vec<usize> = (0..usable.len()).filter(|day| usable[*day]).collect();
        for (before, after) in days.iter().copied().zip(days.iter().copied().skip(1)) {
            let lost = || libm::log(equity[after] / equity[before]) - (sums[after] - sums[before]);
            if sums[before..after].iter().any(|sum| sum.is_nan()) && lost().abs() > LARGE_MOVE {
                let reason = "equity moves by over a tenth where `returns` is blank, and the volatility misses that move";
                troubles.warn(reason, &self.entity, Some(self.frequency.period(self.periods[before + 1])));
            }
        }
    }

    fn warn_of_units(&self, troubles: &mut Troubles) {
        for (name, debts) in
            self.columns.iter().filter(|(name, debts)| name.ends_with("debt") && !debts.is_empty())
        {
            if debts.iter().zip(&self.columns[0]).all(|(debt, value)| *debt > MOST_LEVERAGE * value) {
                let reason = format!(
                    "`{name}` is always over {MOST_LEVERAGE} times `{}`, so their units may differ",
                    self.columns.keys()[0]
                );
                troubles.warn(&reason, &self.entity, None);
            }
        }
    }

    /// The spacing of the rows up to the one at this position.
    pub fn spacing_at(&self, end: usize) -> Spacing {
        Spacing::recent(self.frequency, &self.periods[..=end])
    }

    /// Says what is odd about the rows from `first` to `last`. Spacing matters only where changes are measured.
    pub fn check_rows(&self, first: usize, last: usize, uses_changes: bool, troubles: &mut Troubles) {
        let timeline = Timeline {
            entity: &self.entity,
            frequency: self.frequency,
            periods: &self.periods[first..=last],
        };
        if uses_changes {
            timeline.check_spacing(troubles);
        }
        for name in ["returns", "equity"] {
            if let Some(levels) = self.columns.get(name) {
                let what = if name == "returns" { "the price behind `returns`" } else { "`equity`" };
                return timeline.check_levels_move(what, &levels[first..=last], troubles);
            }
        }
    }
}
