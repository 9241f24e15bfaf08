//! One firm's inputs, lined up on the days that have them all.

use std::collections::BTreeMap;

use super::inputs::{Inputs, Quantity};
use crate::library::prelude::*;
use crate::math::moments::differences;
use crate::methods::spacing::Spacing;

/// Rates and returns that are often larger are in per cent.
const MOST_AS_A_DECIMAL: f64 = 0.5;

pub struct Firm {
    pub entity: Entity,
    pub frequency: Frequency,
    pub periods: Vec<i32>,
    /// The equity, or else the assets.
    pub leading: Quantity,
    /// Under `returns` stands their sum so far.
    pub columns: BTreeMap<Quantity, Vec<f64>>,
    /// Of the equity or the assets.
    pub logarithms: Vec<f64>,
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
    let before = returns
        .periods()
        .first()
        .and_then(|first| days.partition_point(|day| day < first).checked_sub(1));
    if let Some(before) = before {
        sums[before] = 0.0;
    }
    sums
}

/// Equity or assets must be above zero, rates and returns may be anything, and the others must not be negative.
fn least_allowed(quantity: Quantity) -> f64 {
    match quantity {
        Quantity::Equity | Quantity::Assets => 0f64.next_up(),
        Quantity::Rate | Quantity::LongRate | Quantity::Returns => f64::NEG_INFINITY,
        _ => 0.0,
    }
}

fn warn_of_percentages(
    quantity: Quantity,
    values: &[f64],
    entity: &Entity,
    troubles: &mut Troubles,
) {
    let most = match quantity {
        Quantity::Rate | Quantity::LongRate | Quantity::Returns => MOST_AS_A_DECIMAL,
        Quantity::Volatility | Quantity::EquityVolatility => 3.0,
        _ => return,
    };
    warn_if_often_above(most, quantity.name(), values, entity, troubles);
}

fn warn_if_often_above(
    most: f64,
    option: &str,
    values: &[f64],
    entity: &Entity,
    troubles: &mut Troubles,
) {
    if 4 * values.iter().filter(|value| value.abs() > most).count() > values.len() {
        let reason = say!("default-looks-like-percentage", option);
        troubles.warn(&reason, entity, None);
    }
}

impl Firm {
    /// The days on which every input is there and makes sense.
    pub fn gather(inputs: &Inputs, entity: &Entity, troubles: &mut Troubles) -> Self {
        let (leading, series) = inputs.leading;
        let days = series.track(entity).periods();
        let returns = inputs.window.returns.map(|returns| returns.track(entity));
        let mut columns = BTreeMap::from([(leading, series.track(entity).values().to_vec())]);
        for (quantity, operand) in &inputs.others {
            columns.extend(operand.map(|operand| (*quantity, operand.along(entity, days))));
        }
        columns.extend(returns.map(|returns| (Quantity::Returns, summed_returns(returns, days))));
        let mut firm = Self {
            entity: entity.clone(),
            frequency: series.frequency(),
            periods: days.to_vec(),
            leading,
            columns,
            logarithms: Vec::new(),
        };
        let usable = firm.usable_days(troubles);
        firm.warn_of_lost_moves(&usable, troubles);
        for (quantity, values) in &firm.columns {
            let given = returns
                .filter(|_| *quantity == Quantity::Returns)
                .map_or(&values[..], Track::values);
            warn_of_percentages(*quantity, given, entity, troubles);
        }
        fn kept<T: Copy>(values: &[T], usable: &[bool]) -> Vec<T> {
            values
                .iter()
                .zip(usable)
                .filter(|(_, usable)| **usable)
                .map(|(value, _)| *value)
                .collect()
        }
        if usable.contains(&false) {
            firm.periods = kept(days, &usable);
            firm.columns
                .values_mut()
                .for_each(|values| *values = kept(values, &usable));
        }
        firm.logarithms = firm.columns[&leading]
            .iter()
            .map(|value| libm::log(*value))
            .collect();
        firm.warn_of_units(troubles);
        if let Some(returns) = inputs.window.returns {
            Timeline::of(entity, returns).check_kind_of_returns(
                "returns",
                returns.track(entity).values(),
                troubles,
            );
        }
        if let Some((market, premium)) = inputs.window.market {
            firm.check_market(market, premium, troubles);
        }
        firm
    }

    fn usable_days(&self, troubles: &mut Troubles) -> Vec<bool> {
        let limits: Vec<(&str, &[f64], f64)> = self
            .columns
            .iter()
            .map(|(quantity, values)| (quantity.name(), &values[..], least_allowed(*quantity)))
            .collect();
        let has_no_fault = |(_, values, least): &(&str, &[f64], f64)| {
            values
                .iter()
                .fold(true, |all, value| all & (value >= least))
        };
        if limits.iter().all(has_no_fault) {
            return vec![true; self.periods.len()];
        }
        let mut started = false;
        let is_usable = |day: usize| {
            let period = Some(self.frequency.period(self.periods[day]));
            let fault = limits
                .iter()
                .find(|(_, values, least)| values[day].is_nan() || values[day] < *least);
            match fault {
                // Inputs that start later, as any with a window does, are no trouble.
                Some((_, values, _)) if values[day].is_nan() && !started => {}
                Some((name, values, _)) if values[day].is_nan() => {
                    troubles.note(say!("default-left-out-want", name), &self.entity, period)
                }
                Some((name, _, least)) => {
                    let range = if *least > 0.0 {
                        say!("above-zero")
                    } else {
                        say!("from-zero-up")
                    };
                    troubles.warn(
                        say!("default-left-out-because", name, range),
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
        let Some(sums) = self.columns.get(&Quantity::Returns) else {
            return;
        };
        let equity = &self.columns[&self.leading];
        let days: Vec<usize> = (0..usable.len()).filter(|day| usable[*day]).collect();
        for (before, after) in days.iter().copied().zip(days.iter().copied().skip(1)) {
            let lost = || libm::log(equity[after] / equity[before]) - (sums[after] - sums[before]);
            if sums[before..after].iter().any(|sum| sum.is_nan()) && lost().abs() > LARGE_MOVE {
                let reason = say!("default-equity-moves-over");
                troubles.warn(
                    reason,
                    &self.entity,
                    Some(self.frequency.period(self.periods[before + 1])),
                );
            }
        }
    }

    fn timeline(&self) -> Timeline<'_> {
        Timeline::new(&self.entity, self.frequency, &self.periods)
    }

    fn warn_of_units(&self, troubles: &mut Troubles) {
        let leading = (self.leading.name(), &self.columns[&self.leading][..]);
        let column = |quantity: Quantity| self.columns.get(&quantity);
        if let Some(debt) = column(Quantity::Debt) {
            self.timeline()
                .check_leverage(leading, (Quantity::Debt.name(), debt), troubles);
        }
        if let Some((short, long)) = column(Quantity::ShortDebt).zip(column(Quantity::LongDebt)) {
            // Either part alone may truly be small.
            let both: Vec<f64> = short
                .iter()
                .zip(long)
                .map(|(short, long)| short + long)
                .collect();
            self.timeline()
                .check_leverage(leading, ("short_debt + long_debt", &both), troubles);
        }
    }

    fn check_market(&self, market: &Series, premium: &Operand, troubles: &mut Troubles) {
        let whose = |is_own: bool| {
            if is_own {
                self.entity.clone()
            } else {
                Entity::any()
            }
        };
        let has_entities = |series: &Series| !series.entities().all(Entity::is_any);
        let premia = premium.along(&self.entity, &self.periods);
        let payer = whose(premium.series().is_some_and(has_entities));
        warn_if_often_above(MOST_AS_A_DECIMAL, "premium", &premia, &payer, troubles);

        let owner = whose(has_entities(market));
        let returns = market.track(&self.entity);
        warn_if_often_above(
            MOST_AS_A_DECIMAL,
            "market",
            returns.values(),
            &owner,
            troubles,
        );
        Timeline::of(&owner, market).check_returns("market", returns.values(), troubles);

        let days = self.periods.iter().skip(1).copied();
        let changes: Track = days.zip(differences(&self.logarithms)).collect();
        let paired = changes.zip(returns, |own, _| own);
        let timeline = Timeline {
            periods: paired.periods(),
            ..self.timeline()
        };
        timeline.check_dates_agree(
            "market",
            paired.values(),
            &returns.along(paired.periods()),
            troubles,
        );
    }

    /// The spacing of the rows up to the one at this position.
    pub fn spacing_at(&self, end: usize) -> Spacing {
        Spacing::recent(self.frequency, &self.periods[..=end])
    }

    /// Says what is odd about the rows from `first` to `last`. Spacing matters only where changes are measured.
    pub fn check_rows(
        &self,
        first: usize,
        last: usize,
        uses_changes: bool,
        troubles: &mut Troubles,
    ) {
        let timeline = Timeline::new(&self.entity, self.frequency, &self.periods[first..=last]);
        if uses_changes {
            timeline.check_spacing(troubles);
        }
        if let Some(sums) = self.columns.get(&Quantity::Returns) {
            timeline.check_levels_move(
                say!("default-price-behind-returns"),
                &sums[first..=last],
                troubles,
            );
        } else if let Some(equity) = self.columns.get(&Quantity::Equity) {
            timeline.check_levels_move("`equity`", &equity[first..=last], troubles);
        }
    }
}
