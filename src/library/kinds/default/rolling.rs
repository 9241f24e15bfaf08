//! Running a model for each firm at the end of each period. No firm stops another.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::day::{FirmDay, Reason, Today};
use super::firm::Firm;
use super::inputs::{Inputs, WindowRules};
use super::readings::Readings;
use crate::library::absence::{Aggregation, name_absences};
use crate::library::prelude::*;
use crate::methods::spacing::Spacing;
use crate::methods::structural::capm::MarketRisk;

const NOT_HELD: Text = say!("default-no-result-because-fit");

/// A model that estimates a firm's assets on a window, and reads probabilities off them.
pub trait Structural: Sync {
    type Estimate: Clone + Send + Sync;
    type Reading: Send;

    fn inputs(&self) -> Inputs<'_>;

    fn estimate(&self, day: &FirmDay) -> Result<Self::Estimate, Reason>;

    /// The volatility or the process of `held`, with the assets that this day's inputs imply.
    fn reimplied(&self, held: &Self::Estimate, day: &FirmDay) -> Result<Self::Estimate, Reason>;

    fn read(&self, estimate: &Self::Estimate, day: &FirmDay) -> Result<Self::Reading, Reason>;
}

/// The estimate of a model with a constant volatility.
#[derive(Clone, Copy)]
pub struct Assets {
    pub value: f64,
    pub volatility: f64,
    pub market_risk: MarketRisk,
}

/// By entity and period, each with the inputs of its day.
pub struct Estimates<E>(BTreeMap<Entity, BTreeMap<i32, (E, Today)>>);

impl<E> Estimates<E> {
    /// A period past the last takes that one's.
    fn get(&self, entity: &Entity, period: Period) -> Option<&(E, Today)> {
        let own = self.0.get(entity)?;
        own.get(&period.index.min(*own.last_key_value()?.0))
    }
}

/// One estimate: its period, and the first and last of the firm's rows in its window.
#[derive(Clone, Copy)]
struct Window {
    period: Period,
    start: usize,
    end: usize,
}

/// The changes in the window that ends at this row of the firm.
fn changes(rules: &WindowRules, firm: &Firm, end: usize) -> usize {
    rules
        .changes
        .given()
        .unwrap_or_else(|| match firm.spacing_at(end) {
            // The paper's year.
            Spacing::TRADING_DAYS => 250,
            spacing => spacing.year().max(rules.fewest),
        })
}

/// Where the estimates come from.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    Windows,
    /// A fit that is held, so that odd rows in a window, such as a scenario's flat ones, do no harm.
    Held,
}

/// A window for the firm's last row in each period of the sample.
fn windows(
    inputs: &Inputs,
    firm: &Firm,
    frequency: Frequency,
    source: Source,
    troubles: &mut Troubles,
) -> Vec<Window> {
    let rules = &inputs.window;
    let sample = inputs.scope.sample(frequency);
    let mut windows = Vec::new();
    let mut next = 0;
    while let Some(day) = firm.periods.get(next) {
        let period = frequency.containing(firm.frequency.period(*day).first_day());
        let last = firm.frequency.ended_by(period.last_day()).index;
        next = firm.periods.partition_point(|day| *day <= last);
        let end = next - 1;
        let changes = changes(rules, firm, end);
        if sample.contains(&period.index) && (end >= changes || !rules.measures_volatility) {
            windows.push(Window {
                period,
                start: end.saturating_sub(changes),
                end,
            });
        }
    }
    if let (Some(first), Some(last)) = (windows.first(), windows.last()) {
        let uses_changes = rules.measures_volatility || rules.market.is_some();
        if source == Source::Windows {
            firm.check_rows(first.start, last.end, uses_changes, troubles);
        }
        return windows;
    }
    let wanted = match firm
        .periods
        .len()
        .checked_sub(1)
        .filter(|_| rules.measures_volatility)
    {
        Some(end) => {
            say!(
                "default-whole-window-takes",
                observations = count(changes(rules, firm, end) + 1, "observation")
            )
        }
        None => say!("a-period"),
    };
    troubles.warn(say!("default-no-result-want", wanted), &firm.entity, None);
    windows
}

/// Each firm with its windows.
fn firms(
    inputs: &Inputs,
    frequency: Frequency,
    source: Source,
    troubles: &mut Troubles,
) -> Vec<(Firm, Vec<Window>)> {
    let (_, leading) = inputs.leading;
    let mut entities = inputs.scope.entities();
    if inputs.window.returns.is_some() && inputs.scope.listed_entities().is_none() {
        // A file of share prices often has an index too, which is no firm.
        entities.retain(|entity| !leading.track(entity).is_empty());
    }
    let gather = |entity: &Entity| {
        let mut troubles = Troubles::default();
        let firm = Firm::gather(inputs, entity, &mut troubles);
        let windows = windows(inputs, &firm, frequency, source, &mut troubles);
        ((firm, windows), troubles)
    };
    let (firms, of_each): (Vec<_>, Vec<Troubles>) = entities.par_iter().map(gather).unzip();
    of_each.into_iter().for_each(|own| troubles.extend(own));
    firms
}

/// Reads each firm's last day of each period, at the estimate that `estimate` gives for it.
fn run<M: Structural>(
    model: &M,
    context: &mut Context,
    source: Source,
    estimate: impl Fn(&Entity, Period, &FirmDay) -> Result<M::Estimate, Reason> + Sync,
) -> (Estimates<M::Estimate>, Readings<M::Reading>) {
    let inputs = model.inputs();
    let (_, leading) = inputs.leading;
    let frequency = leading.frequency().max(inputs.frequency);
    let mut troubles = Troubles::default();
    let firms = firms(&inputs, frequency, source, &mut troubles);
    let jobs: Vec<(&Firm, Window)> = firms
        .iter()
        .flat_map(|(firm, windows)| windows.iter().map(move |window| (firm, *window)))
        .collect();
    let task = context.task("estimates", jobs.len());
    let run_one = |(firm, window): &(&Firm, Window)| {
        let day = FirmDay::new(&inputs.window, firm, window.start, window.end);
        let found = estimate(&firm.entity, window.period, &day);
        let read = found.and_then(|estimate| Ok((model.read(&estimate, &day)?, estimate)));
        task.advance(1);
        read.map(|(reading, estimate)| (reading, (estimate, day.today()), day.into_cautions()))
    };
    let results: Vec<_> = jobs
        .par_iter()
        .with_max_len(16)
        .map(run_one)
        .panic_fuse()
        .collect();

    let mut estimates = Estimates(BTreeMap::new());
    let mut rows = Vec::new();
    for ((Firm { entity, .. }, Window { period, .. }), result) in jobs.into_iter().zip(results) {
        match result {
            Ok((reading, estimate, cautions)) => {
                cautions
                    .into_iter()
                    .for_each(|reason| troubles.warn(reason, entity, Some(period)));
                estimates
                    .0
                    .entry(entity.clone())
                    .or_default()
                    .insert(period.index, estimate);
                rows.push((entity.clone(), period, reading));
            }
            Err(reason) => troubles.warn(reason, entity, Some(period)),
        }
    }
    troubles.tell(&mut context.notices);
    let readings = Readings {
        frequency,
        has_market: inputs.window.market.is_some(),
        rows,
    };
    name_absences(
        &readings.series(|_| 1.0),
        say!("the-index-within"),
        Aggregation::Average,
        &mut context.notices,
    );
    (estimates, readings)
}

pub fn fit_and_read<M: Structural>(
    model: &M,
    context: &mut Context,
) -> (Estimates<M::Estimate>, Readings<M::Reading>) {
    run(model, context, Source::Windows, |_, _, day| {
        model.estimate(day)
    })
}

pub fn apply<M: Structural>(
    model: &M,
    fit: &Estimates<M::Estimate>,
    context: &mut Context,
) -> Readings<M::Reading> {
    let held = |entity: &Entity, period: Period, day: &FirmDay| {
        let (estimate, then) = fit.get(entity, period).ok_or(NOT_HELD)?;
        if *then == day.today() {
            Ok(estimate.clone())
        } else {
            model.reimplied(estimate, day)
        }
    };
    let (_, readings) = run(model, context, Source::Held, held);
    readings
}
