//! A firm on one day with the window that ends there, and what in that window passes for volatility.

use std::borrow::Cow;
use std::cell::RefCell;

use super::firm::Firm;
use super::inputs::{DebtInWindow, Quantity, RateInWindow, WindowRules};
use crate::math::moments::{
    correlation, differences, dot, greatest, standard_deviation, sum, vary,
};
use crate::math::student::Student;
use crate::methods::markets::align::over_shared_days;
use crate::methods::spacing::Spacing;
use crate::methods::structural::kmv::{self, Claim, Estimate};
use crate::panel::Track;

/// Pairs of returns needed for a correlation with the market.
const FEWEST_PAIRS: usize = 8;
/// An effect is large when it moves the volatility of assets by more than this share.
const LARGE: f64 = 0.1;

/// Why a day has no result, or what the reader should know about one that stands.
pub type Reason = &'static str;

pub const NOT_CONVERGED: Reason = "there is no result, because the estimate did not converge";
const STILL: Reason =
    "equity does not move in the window, so the volatility says nothing about the firm";
const JUMP: Reason = "one leap of equity lifts the volatility; if it was an issue of shares, give the share's own log returns as `returns`";
const DEBT_STEPS: Reason = "steps in reported debt make up most of the variance of assets, and drive the probability; `debt_in_window: latest` avoids that";
const SEVERAL: Reason = "with the steps in reported debt, more than one volatility fits the equity, and the result is only one of them; `debt_in_window: latest` avoids that";
const RATE_MOVES: Reason = "moves in the rate revalue the debt, and change the volatility of assets by over a quarter; `rate_in_window: latest` avoids that";
const NO_REWARD: Reason = "there is no actual probability, for want of `premium` or of 8 returns that vary and match `market`";

/// A debt as the window takes it, with its rate and the years until it is due.
pub struct Liability<'a> {
    pub debt: Cow<'a, [f64]>,
    pub rate: Cow<'a, [f64]>,
    pub maturity: f64,
}

/// How a firm's assets move with the market. NaN without one, or with too few returns.
#[derive(Clone, Copy)]
pub struct MarketRisk {
    correlation: f64,
    /// The market's, for a year.
    volatility: f64,
}

/// The inputs of one day by [`Quantity`], with 0 for those that are not given.
pub type Today = [f64; Quantity::ALL.len()];

pub struct Day<'a> {
    rules: &'a WindowRules<'a>,
    firm: &'a Firm,
    start: usize,
    end: usize,
    /// With `returns`: the logarithms of the last day's equity, carried back through the window.
    carried: Option<Vec<f64>>,
    cautions: RefCell<Vec<Reason>>,
}

impl<'a> Day<'a> {
    /// The window has the firm's rows from `start` to `end`.
    pub fn new(rules: &'a WindowRules<'a>, firm: &'a Firm, start: usize, end: usize) -> Self {
        let carried = firm.columns.get(&Quantity::Returns).map(|sums| {
            sums[start..=end]
                .iter()
                .map(|sum| firm.logarithms[end] - (sums[end] - sum))
                .collect()
        });
        Self {
            rules,
            firm,
            start,
            end,
            carried,
            cautions: RefCell::default(),
        }
    }

    pub fn into_cautions(self) -> Vec<Reason> {
        self.cautions.into_inner()
    }

    fn caution(&self, reason: Reason) {
        let mut cautions = self.cautions.borrow_mut();
        if !cautions.contains(&reason) {
            cautions.push(reason);
        }
    }

    /// `long_rate` falls back on `rate`.
    fn reported(&self, quantity: Quantity) -> &'a [f64] {
        let columns = &self.firm.columns;
        &columns
            .get(&quantity)
            .unwrap_or_else(|| &columns[&Quantity::Rate])[self.start..=self.end]
    }

    pub fn now(&self, quantity: Quantity) -> f64 {
        self.reported(quantity)[self.end - self.start]
    }

    /// Without `returns`, which only the window uses.
    pub fn today(&self) -> Today {
        let mut today = Today::default();
        for (quantity, values) in self.firm.columns.range(..Quantity::Returns) {
            today[*quantity as usize] = values[self.end];
        }
        today
    }

    fn in_window(&self, quantity: Quantity, is_held: bool) -> Cow<'a, [f64]> {
        if is_held {
            vec![self.now(quantity); self.end - self.start + 1].into()
        } else {
            self.reported(quantity).into()
        }
    }

    pub fn liability(&self, debt: Quantity, rate: Quantity, maturity: f64) -> Liability<'a> {
        Liability {
            debt: self.in_window(debt, self.rules.debt == DebtInWindow::Latest),
            rate: self.in_window(rate, self.rules.rate == RateInWindow::Latest),
            maturity,
        }
    }

    /// Over the window.
    pub fn equity(&self) -> Cow<'a, [f64]> {
        match &self.carried {
            Some(logarithms) => logarithms
                .iter()
                .map(|logarithm| libm::exp(*logarithm))
                .collect(),
            None => self.reported(Quantity::Equity).into(),
        }
    }

    /// Of the equity or the book assets, over the window.
    pub fn logarithms(&self) -> &[f64] {
        self.carried
            .as_deref()
            .unwrap_or(&self.firm.logarithms[self.start..=self.end])
    }

    fn spacing(&self) -> Spacing {
        Spacing::of_last(
            self.firm.frequency,
            &self.firm.periods[..=self.end],
            self.end - self.start,
        )
    }

    /// The window's rows in a year.
    pub fn per_year(&self) -> f64 {
        self.spacing().per_year()
    }

    /// `claim` prices `equity` against the `liabilities`.
    pub fn kmv(
        &self,
        claim: &mut impl Claim,
        equity: &[f64],
        liabilities: &[&Liability],
    ) -> Result<Estimate, Reason> {
        let moves = vary(equity);
        let per_year = self.per_year();
        let found = kmv::estimate(claim, self.logarithms(), per_year).ok_or(if moves {
            NOT_CONVERGED
        } else {
            "there is no result, because equity does not move in the window"
        })?;
        let debt_moves = self.rules.debt == DebtInWindow::AsReported
            && liabilities.iter().any(|liability| vary(&liability.debt));
        let mut has_other_solution =
            || kmv::has_other_solution(claim, self.logarithms(), per_year, found.volatility);
        let checks = [
            (!moves, STILL),
            (self.carried.is_none() && has_leap(self.logarithms()), JUMP),
            (
                debt_moves && debt_steps_dominate(&found, liabilities),
                DEBT_STEPS,
            ),
            (debt_moves && has_other_solution(), SEVERAL),
            (rate_moves_matter(&found, equity, liabilities), RATE_MOVES),
        ];
        checks
            .into_iter()
            .filter(|(holds, _)| *holds)
            .for_each(|(_, reason)| self.caution(reason));
        Ok(found)
    }

    /// The changes in these logarithms beside the market's returns over the same spans, and the spans in a year.
    fn beside_market(&self, logarithms: &[f64], market: &Track) -> (Vec<f64>, Vec<f64>, f64) {
        let periods = &self.firm.periods[self.start..=self.end];

        let so_far = &market.periods()[market.positions(i32::MIN..=periods[periods.len() - 1])];
        let market_spacing = Spacing::recent(self.firm.frequency, so_far);
        let of_window =
            &market.periods()[market.positions(periods[0] + 1..=periods[periods.len() - 1])];
        let has_own_holidays = !self.firm.frequency.is_regular() && of_window != &periods[1..];
        if market_spacing == self.spacing() && has_own_holidays {
            let changes = periods[1..]
                .iter()
                .copied()
                .zip(differences(logarithms))
                .collect();
            let [own, summed] = over_shared_days(&changes, market);
            // Some spans are longer than a row, so a year has fewer of them.
            let days = summed.periods().first().zip(summed.periods().last());
            let rows = days.map_or(1, |(first, last)| market.positions(*first..=*last).len());
            let per_year = self.per_year() * summed.len() as f64 / rows as f64;
            return (own.values().to_vec(), summed.values().to_vec(), per_year);
        }
        if market_spacing == self.spacing() {
            let pairs = differences(logarithms)
                .into_iter()
                .zip(market.along(&periods[1..]));
            let (own, market) = pairs.filter(|(_, market)| !market.is_nan()).unzip();
            return (own, market, self.per_year());
        }
        // The rarer rows set the spans, and the market's returns within each are added up.
        let market_is_rarer = market_spacing.per_year() < self.per_year();
        let rows: Vec<usize> = (0..periods.len())
            .filter(|row| !market_is_rarer || market.get(periods[*row]).is_some())
            .collect();
        let over = |span: &[usize]| {
            let returns =
                &market.values()[market.positions(periods[span[0]] + 1..=periods[span[1]])];
            (!returns.is_empty()).then(|| (logarithms[span[1]] - logarithms[span[0]], sum(returns)))
        };
        let (own, market) = rows.windows(2).filter_map(over).unzip();
        (own, market, market_spacing.per_year().min(self.per_year()))
    }

    /// Of the changes in these logarithms.
    pub fn market_risk(&self, logarithms: &[f64]) -> MarketRisk {
        let Some((market, _)) = self.rules.market else {
            return MarketRisk {
                correlation: f64::NAN,
                volatility: f64::NAN,
            };
        };
        let (own, market, per_year) =
            self.beside_market(logarithms, market.track(&self.firm.entity));
        MarketRisk {
            correlation: if own.len() < FEWEST_PAIRS {
                f64::NAN
            } else {
                correlation(&own, &market)
            },
            volatility: standard_deviation(&market) * per_year.sqrt(),
        }
    }

    /// The CAPM's excess return for each unit of volatility. NaN if there is none.
    pub fn reward(&self, risk: MarketRisk) -> f64 {
        let Some((_, premium)) = self.rules.market else {
            return f64::NAN;
        };
        let premium = premium.along(&self.firm.entity, &[self.firm.periods[self.end]])[0];
        let reward = risk.correlation * premium / risk.volatility;
        if !reward.is_finite() {
            self.caution(NO_REWARD);
            return f64::NAN;
        }
        reward
    }
}

/// Whether one rise of over 15% stands far out from the other changes, and has a large effect on their volatility.
fn has_leap(ln_equity: &[f64]) -> bool {
    let least = libm::log(1.15);
    let pairs = ln_equity[1..].iter().zip(ln_equity);
    // Without stopping at the first, the processor takes several days at once.
    if !pairs.fold(false, |any, (now, before)| any | (now - before >= least)) {
        return false;
    }
    let changes = differences(ln_equity);
    let leap = greatest(&changes);
    let all = dot(&changes, &changes);
    let others = all - leap * leap;
    let freedom = (changes.len() - 1) as f64;
    let deviations = leap / (others / freedom).sqrt();
    // A few other changes tell their volatility only roughly, so the leap must then be larger.
    let stands_out = || {
        deviations > 5.0 && Student(freedom).two_sided_p(deviations) * (changes.len() as f64) < 1e-3
    };
    all > (1.0 + LARGE) * (1.0 + LARGE) * others && stands_out()
}

/// Whether the few days on which debt changes have over half of the variance of assets.
fn debt_steps_dominate(found: &Estimate, liabilities: &[&Liability]) -> bool {
    let steps = |day: &usize| {
        liabilities
            .iter()
            .any(|liability| liability.debt[*day] != liability.debt[day + 1])
    };
    let step_days: Vec<usize> = (0..found.ln_assets.len() - 1).filter(steps).collect();
    if step_days.is_empty() || 5 * step_days.len() >= found.ln_assets.len() - 1 {
        return false;
    }
    let changes = differences(&found.ln_assets);
    let at_steps: Vec<f64> = step_days.into_iter().map(|day| changes[day]).collect();
    dot(&at_steps, &at_steps) > 0.5 * dot(&changes, &changes)
}

/// Whether the volatility of assets would differ by a quarter without the moves in the rate.
///
/// Assets are equity plus the market value of debt, so to first order a rise in a rate lowers their logarithm
/// by the debt's share of them times its maturity. That spares a second estimate.
fn rate_moves_matter(found: &Estimate, equity: &[f64], liabilities: &[&Liability]) -> bool {
    let last = equity.len() - 1;
    let discounted = |liability: &&Liability| {
        liability.debt[last] * libm::exp(-liability.rate[last] * liability.maturity)
    };
    let debt_share = 1.0 - equity[last] / found.last_assets();
    let all_debt: f64 = liabilities.iter().map(discounted).sum();
    let changes = differences(&found.ln_assets);
    let as_found = dot(&changes, &changes);
    let mut at_held_rates = changes;
    for liability in liabilities {
        let duration = debt_share * discounted(liability) / all_debt * liability.maturity;
        for (change, rates) in at_held_rates.iter_mut().zip(liability.rate.windows(2)) {
            *change += duration * (rates[1] - rates[0]);
        }
    }
    let ratio = (as_found / dot(&at_held_rates, &at_held_rates)).sqrt();
    ratio.max(1.0 / ratio) > 1.25
}
