//! A firm on one day with the window that ends there.

use std::borrow::Cow;
use std::cell::RefCell;

use super::firm::Firm;
use super::inputs::{DebtInWindow, Quantity, RateInWindow, WindowRules};
use crate::base::{Text, say};
use crate::math::moments::vary;
use crate::methods::spacing::Spacing;
use crate::methods::structural::capm::{LogValues, MarketRisk};
use crate::methods::structural::kmv::{self, Claim, Estimate};
use crate::methods::structural::window::{
    Liability, debt_steps_dominate, has_leap, rate_moves_matter,
};

/// Why a day has no result, or what the reader should know about one that stands.
pub type Reason = Text;

pub const NOT_CONVERGED: Text = say!("default-no-result-because");
const STILL: Text = say!("default-equity-does-not");
const JUMP: Text = say!("default-one-leap-equity");
const DEBT_STEPS: Text = say!("default-steps-reported-debt");
const SEVERAL: Text = say!("default-steps-reported-debt-more");
const RATE_MOVES: Text = say!("default-moves-rate-revalue");
const NO_REWARD: Text = say!("default-no-actual-probability");

/// The inputs of one day by [`Quantity`], with 0 for those that are not given.
pub type Today = [f64; Quantity::ALL.len()];

pub struct FirmDay<'a> {
    rules: &'a WindowRules<'a>,
    firm: &'a Firm,
    start: usize,
    end: usize,
    /// With `returns`: the logarithms of the last day's equity, carried back through the window.
    carried: Option<Vec<f64>>,
    cautions: RefCell<Vec<Reason>>,
}

impl<'a> FirmDay<'a> {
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
            say!("default-no-result-because-equity")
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

    /// Of the changes in these logarithms.
    pub fn market_risk(&self, logarithms: &[f64]) -> MarketRisk {
        let window = LogValues {
            logarithms,
            periods: &self.firm.periods[self.start..=self.end],
            frequency: self.firm.frequency,
            spacing: self.spacing(),
        };
        self.rules
            .market
            .map_or(MarketRisk::UNKNOWN, |(market, _)| {
                window.market_risk(market.track(&self.firm.entity))
            })
    }

    /// The CAPM's excess return for each unit of volatility. NaN if there is none.
    pub fn reward(&self, risk: MarketRisk) -> f64 {
        let Some((_, premium)) = self.rules.market else {
            return f64::NAN;
        };
        let premium = premium.along(&self.firm.entity, &[self.firm.periods[self.end]])[0];
        let reward = risk.reward(premium);
        if !reward.is_finite() {
            self.caution(NO_REWARD);
            return f64::NAN;
        }
        reward
    }
}
