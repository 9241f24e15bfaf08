//! Lining up each firm's inputs, and running a model at the end of each period. No firm stops another.

use std::borrow::Cow;

use indexmap::IndexMap;
use rayon::prelude::*;

use crate::base::words::count;
use crate::library::{Args, Context, Outputs, Troubles, Value};
use crate::math::moments::{correlation, differences, dot, standard_deviation, vary};
use crate::methods::cross_section::{across, weighted_mean};
use crate::methods::structural::kmv::{self, Claim, Estimate};
use crate::panel::{Entity, Frequency, Period, Series, Track};

/// The options that a day needs, if they are given. The first that is given sets the calendar.
const INPUTS: [&str; 9] = [
    "equity",
    "assets",
    "equity_volatility",
    "volatility",
    "debt",
    "short_debt",
    "long_debt",
    "rate",
    "long_rate",
];
/// A firm that never has less debt than this, for each unit of equity, more likely has a slip of units.
const MOST_LEVERAGE: f64 = 300.0;
const LN_THREE: f64 = 1.098_612_288_668_109_8;
/// Pairs of returns needed for a correlation with the market.
const FEWEST_PAIRS: usize = 8;

pub struct Firm {
    entity: Entity,
    periods: Vec<i32>,
    columns: IndexMap<&'static str, Vec<f64>>,
    /// Of the equity or the assets.
    logarithms: Vec<f64>,
}

fn leading(args: &Args<Value>) -> &Series {
    args.series(if args.has("equity") { "equity" } else { "assets" })
}

impl Firm {
    /// The days on which every input is there and makes sense.
    fn gather(args: &Args<Value>, entity: &Entity, troubles: &mut Troubles) -> Self {
        let (frequency, days) = (leading(args).frequency(), leading(args).track(entity).periods());
        let column = |name: &'static str| (name, args.one(name).along(entity, days));
        let mut columns: IndexMap<&str, Vec<f64>> =
            INPUTS.into_iter().filter(|name| args.has(name)).map(column).collect();
        let (mut usable, mut started) = (vec![true; days.len()], false);
        // Equity or assets must be above zero, rates may be anything, and the others must not be negative.
        let least = |position: usize, name: &str| match position {
            0 => 0f64.next_up(),
            _ if name.ends_with("rate") => f64::NEG_INFINITY,
            _ => 0.0,
        };
        let limits: Vec<(&str, &[f64], f64)> = columns
            .iter()
            .enumerate()
            .map(|(position, (name, values))| (*name, &values[..], least(position, name)))
            .collect();
        for (day, usable) in usable.iter_mut().enumerate() {
            let period = Some(frequency.period(days[day]));
            let fault = limits.iter().find(|(_, values, least)| values[day].is_nan() || values[day] < *least);
            match fault {
                // Inputs that start later, as any with a window does, are no trouble.
                Some((_, values, _)) if values[day].is_nan() && !started => {}
                Some((name, values, _)) if values[day].is_nan() => {
                    troubles.note(&format!("left out for want of `{name}`"), entity, period)
                }
                Some((name, _, least)) => {
                    let range = if *least > 0.0 { "above zero" } else { "from zero up" };
                    troubles.warn(&format!("left out, because `{name}` must be {range}"), entity, period)
                }
                None => started = true,
            }
            *usable = fault.is_none();
        }
        for (name, values) in &columns {
            let most = [("rate", 0.5), ("volatility", 3.0)]
                .into_iter()
                .find(|(ending, _)| name.ends_with(ending))
                .map_or(f64::INFINITY, |(_, most)| most);
            if 4 * values.iter().filter(|value| value.abs() > most).count() > values.len() {
                troubles.warn(
                    &format!("`{name}` looks like a percentage, but must be a decimal such as 0.05"),
                    entity,
                    None,
                );
            }
        }
        fn kept<T: Copy>(values: &[T], usable: &[bool]) -> Vec<T> {
            values.iter().zip(usable).filter(|(_, usable)| **usable).map(|(value, _)| *value).collect()
        }
        columns.values_mut().for_each(|values| *values = kept(values, &usable));
        for (name, debts) in
            columns.iter().filter(|(name, debts)| name.ends_with("debt") && !debts.is_empty())
        {
            if debts.iter().zip(&columns[0]).all(|(debt, value)| *debt > MOST_LEVERAGE * value) {
                let reason = format!(
                    "`{name}` is always over {MOST_LEVERAGE} times `{}`, so their units may differ",
                    columns.keys()[0]
                );
                troubles.warn(&reason, entity, None);
            }
        }
        let logarithms = columns[0].iter().map(|value| libm::log(*value)).collect();
        Self { entity: entity.clone(), periods: kept(days, &usable), columns, logarithms }
    }
}

/// A firm on one day, with the window that ends there.
pub struct Day<'a> {
    args: &'a Args<Value>,
    firm: &'a Firm,
    start: usize,
    end: usize,
    /// What the reader should know about a result that stands.
    caution: std::cell::Cell<Option<&'static str>>,
}

/// Why a day has no result.
pub type Reason = &'static str;

pub const NOT_CONVERGED: Reason = "there is no result, because the estimate did not converge";

impl Day<'_> {
    /// `long_rate` falls back on `rate`.
    pub fn window(&self, name: &str) -> &[f64] {
        &self.firm.columns.get(name).unwrap_or_else(|| &self.firm.columns["rate"])[self.start..=self.end]
    }

    pub fn now(&self, name: &str) -> f64 {
        self.window(name)[self.end - self.start]
    }

    /// A debt over the window, as `debt_in_window` says.
    pub fn debt(&self, name: &str) -> Cow<'_, [f64]> {
        if self.args.choice("debt_in_window") == "latest" {
            vec![self.now(name); self.end - self.start + 1].into()
        } else {
            self.window(name).into()
        }
    }

    /// Of the equity or the book assets, over the window.
    pub fn logarithms(&self) -> &[f64] {
        &self.firm.logarithms[self.start..=self.end]
    }

    pub fn per_year(&self) -> f64 {
        leading(self.args).frequency().per_year() as f64
    }

    pub fn kmv(&self, claim: &mut impl Claim) -> Result<Estimate, Reason> {
        let found = kmv::estimate(claim, self.logarithms(), self.per_year());
        if !vary(self.window("equity")) {
            self.caution.set(Some(
                "equity does not move in the window, so the volatility says nothing about the firm",
            ));
        }
        let found = found.ok_or(if vary(self.window("equity")) {
            NOT_CONVERGED
        } else {
            "there is no result, because equity does not move in the window"
        })?;
        if self.logarithms().windows(2).any(|pair| pair[1] - pair[0] > LN_THREE)
            && leading(self.args).frequency() == Frequency::Daily
        {
            self.caution.set(Some("equity triples in a day of the window, as after an issue of shares, and that passes for volatility"));
        }
        if self.args.choice("debt_in_window") == "as_reported" {
            let debts: Vec<&[f64]> = self
                .firm
                .columns
                .keys()
                .filter(|name| name.ends_with("debt"))
                .map(|name| self.window(name))
                .collect();
            let changes = differences(&found.ln_assets);
            let at_steps: Vec<f64> = (0..changes.len())
                .filter(|day| debts.iter().any(|debt| debt[*day] != debt[day + 1]))
                .map(|day| changes[day])
                .collect();
            if 5 * at_steps.len() < changes.len() && dot(&at_steps, &at_steps) > 0.5 * dot(&changes, &changes)
            {
                self.caution.set(Some("steps in reported debt make up most of the variance of assets, and drive the probability; `debt_in_window: latest` avoids that"));
            }
        }
        Ok(found)
    }

    /// The CAPM's excess return for each unit of volatility, from the correlation of these changes with the market.
    pub fn reward(&self, logarithms: &[f64]) -> f64 {
        if !self.args.has("market") {
            return f64::NAN;
        }
        let (entity, periods) = (&self.firm.entity, &self.firm.periods[self.start..=self.end]);
        let pairs =
            differences(logarithms).into_iter().zip(self.args.one("market").along(entity, &periods[1..]));
        let (own, market): (Vec<f64>, Vec<f64>) = pairs.filter(|(_, market)| !market.is_nan()).unzip();
        let premium = self.args.one("premium").along(entity, &periods[periods.len() - 1..])[0];
        let reward =
            correlation(&own, &market) * premium / (standard_deviation(&market) * self.per_year().sqrt());
        if own.len() < FEWEST_PAIRS || !reward.is_finite() {
            self.caution.set(Some("there is no actual probability, for want of `premium` or of 8 returns that vary and match `market`"));
            return f64::NAN;
        }
        reward
    }
}

/// A model's values by the names of its outputs.
pub type Row = Vec<(&'static str, f64)>;

pub struct Rows {
    pub frequency: Frequency,
    pub rows: Vec<(Entity, Period, Row)>,
}

impl Rows {
    /// Runs `model` on each firm's last day of each period. A `windowed` model needs a whole window.
    pub fn compute(
        args: &Args<Value>,
        context: &mut Context,
        windowed: bool,
        model: impl Fn(&Day) -> Result<Row, Reason> + Sync,
    ) -> Self {
        let (observed, window) =
            (leading(args).frequency(), if args.has("window") { args.count("window") } else { 0 });
        let frequency =
            if args.has("frequency") { observed.max(args.frequency("frequency")) } else { observed };
        let gather = |entity: &Entity| {
            let mut troubles = Troubles::default();
            let firm = Firm::gather(args, entity, &mut troubles);
            let (mut ends, mut next) = (Vec::new(), 0);
            while let Some(day) = firm.periods.get(next) {
                let period = frequency.containing(observed.period(*day).first_day());
                let last = observed.ended_by(period.last_day()).index;
                next = firm.periods.partition_point(|day| *day <= last);
                ends.extend(
                    (args.sample(frequency).contains(&period.index) && (!windowed || next > window))
                        .then_some((period, next - 1)),
                );
            }
            if ends.is_empty() {
                let wanted = if windowed && !firm.periods.is_empty() {
                    format!("a whole `window`, which takes {}", count(window + 1, "observation"))
                } else {
                    "a period".to_owned()
                };
                troubles.warn(
                    &format!("there is no result, for want of {wanted} with every input"),
                    entity,
                    None,
                );
            }
            (firm, ends, troubles)
        };
        let firms: Vec<_> = args.entities().par_iter().map(gather).collect();
        let jobs: Vec<(&Firm, Period, usize)> = firms
            .iter()
            .flat_map(|(firm, ends, _)| ends.iter().map(move |(period, end)| (firm, *period, *end)))
            .collect();
        let task = context.task("estimates", jobs.len());
        let run = |&(firm, period, end): &(&Firm, Period, usize)| {
            let day = Day { args, firm, start: end.saturating_sub(window), end, caution: None.into() };
            let result = model(&day);
            task.advance(1);
            (firm.entity.clone(), period, result, day.caution.get())
        };
        let results: Vec<_> = jobs.par_iter().with_max_len(16).map(run).collect();
        let (mut troubles, mut rows) = (Troubles::default(), Vec::new());
        firms.into_iter().for_each(|(.., own)| troubles.extend(own));
        for (entity, period, result, caution) in results {
            result
                .as_ref()
                .err()
                .copied()
                .or(caution)
                .into_iter()
                .for_each(|reason| troubles.warn(reason, &entity, Some(period)));
            rows.extend(result.map(|row| (entity, period, row)));
        }
        troubles.tell(&mut context.notices);
        Self { frequency, rows }
    }

    /// The finite values under a name.
    pub fn series(&self, name: &str) -> Series {
        let cell = |(_, period, row): &(Entity, Period, Row)| {
            row.iter()
                .find(|(known, value)| *known == name && value.is_finite())
                .map(|(_, value)| (period.index, *value))
        };
        Series::new(
            self.frequency,
            self.rows
                .chunk_by(|a, b| a.0 == b.0)
                .map(|rows| (rows[0].0.clone(), rows.iter().filter_map(cell).collect::<Track>())),
        )
    }

    /// The model's `own` series, of which the first is its probability, and those that every model has.
    pub fn outputs(&self, args: &Args<Value>, own: &[&str]) -> Outputs {
        let mut outputs = Outputs::default();
        let names = own.iter().chain(&[
            "asset_value",
            "asset_volatility",
            "distance",
            "actual_pd",
            "actual_distance",
        ]);
        names
            .filter(|name| args.has("market") || !name.starts_with("actual"))
            .for_each(|name| outputs.add(*name, self.series(name)));
        let (pd, assets) = (self.series(own[0]), self.series("asset_value"));
        for (name, weights) in [("index", Some(&assets)), ("equal_index", None)] {
            let index = if pd.entities().any(Entity::is_any) {
                pd.track(&Entity::any()).clone()
            } else {
                across(&pd, weights, weighted_mean)
            };
            outputs.add(name, Series::without_entities(self.frequency, index));
        }
        outputs
    }
}
