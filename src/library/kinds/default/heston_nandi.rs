//! `heston_nandi`: Merton's default with assets whose variance follows a GARCH process.

use super::day::{FirmDay, NOT_CONVERGED, Reason};
use super::inputs::{DebtInWindow, Inputs, Quantity, RateInWindow, WindowRules};
use super::readings::{Readings, Risk, SharedOutputs};
use super::rolling::{self, Estimates, Structural};
use super::show::{self, Shown};
use super::{
    DEBT, DEBT_IN_WINDOW, FREQUENCY, HORIZON, MARKET, PAPER, PREMIUM, RATE, RATE_IN_WINDOW,
    RETURNS, WINDOW,
};
use crate::library::prelude::*;
use crate::math::normal::quantile;
use crate::methods::structural::heston_nandi::{Process, Window};
use crate::methods::structural::kmv::volatility_of;
use crate::methods::structural::merton::Call;

/// Fewer say nothing about a GARCH process.
const FEWEST_CHANGES: usize = 30;

options! {
    /// Merton's default when the variance of assets follows Heston and Nandi's GARCH process,
    /// estimated on rolling windows. `asset_volatility` is the next day's. Without `market`, the
    /// price of risk is 0.
    pub struct HestonNandi {
        /// The market value of equity, in the unit of the debt.
        equity: Input,
        #[like(DEBT)]
        debt: Operand,
        #[like(RATE)]
        rate: Operand,
        #[like(HORIZON)]
        horizon: f64,
        #[like(WINDOW)]
        #[within(Domain::periods_from(FEWEST_CHANGES as i32))]
        window: CountOrAuto,
        #[like(FREQUENCY)]
        frequency: Frequency,
        #[like(DEBT_IN_WINDOW)]
        debt_in_window: DebtInWindow,
        #[like(RATE_IN_WINDOW)]
        rate_in_window: RateInWindow,
        #[like(RETURNS)]
        returns: Option<Input>,
        #[like(MARKET)]
        market: Option<Input>,
        #[like(PREMIUM)]
        premium: Option<Operand>,
    }
}

row! {
    pub struct Parameters {
        entity: Entity,
        period: Period,
        omega: f64,
        b: f64,
        a: f64,
        c: f64,
        lambda: f64,
        rounds: usize,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct HestonNandiOutputs {
        /// The risk-neutral probability of default by the horizon.
        pd: Series,
        shared: SharedOutputs,
        /// Each window's process, and the rounds that it took.
        parameters: Rows<Parameters>,
    }
}

/// The estimate of one window.
#[derive(Clone, Copy)]
pub struct GarchAssets {
    process: Process,
    /// Of the next day.
    variance: f64,
    ln_assets: f64,
    per_year: f64,
    /// The days until the debt is due.
    steps: usize,
    /// Whether the price of risk comes from the market.
    has_market: bool,
    rounds: usize,
}

pub struct HestonNandiReading {
    risk: Risk,
    estimate: GarchAssets,
}

impl HestonNandiOutputs {
    fn of(readings: &Readings<HestonNandiReading>) -> Self {
        let parameters = |(entity, period, reading): &(Entity, Period, HestonNandiReading)| {
            let GarchAssets {
                process, rounds, ..
            } = reading.estimate;
            let Process {
                omega, b, lambda, ..
            } = process;
            Parameters {
                entity: entity.clone(),
                period: *period,
                omega,
                b,
                a: process.a(),
                c: process.c(),
                lambda,
                rounds,
            }
        };
        Self {
            pd: readings.series(|reading| reading.risk.pd),
            shared: readings.shared(|reading| &reading.risk),
            parameters: readings.rows.iter().map(parameters).collect(),
        }
    }
}

impl Model for HestonNandi {
    const NAME: &str = "heston_nandi";
    const METHOD: Method = Method {
        formula: "R = r + λh + √h z; h′ = ω + bh + a(z − c√h)²; PD by Fourier inversion of the risk-neutral process",
        source: PAPER,
    };
    const BASIS: Basis = Basis::Data;
    const IS_ROLLING: bool = true;

    type Fit = Estimates<GarchAssets>;
    type Outputs = HestonNandiOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        super::plan_outputs(plan, options.frequency)
    }

    fn fit(&self, context: &mut Context) -> Result<Self::Fit, Problem> {
        self.fit_and_apply(context).map(|(fit, _)| fit)
    }

    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<HestonNandiOutputs, Problem> {
        Ok(HestonNandiOutputs::of(&rolling::apply(self, fit, context)))
    }

    fn fit_and_apply(
        &self,
        context: &mut Context,
    ) -> Result<(Self::Fit, HestonNandiOutputs), Problem> {
        let (fit, readings) = rolling::fit_and_read(self, context);
        Ok((fit, HestonNandiOutputs::of(&readings)))
    }

    fn show(&self, outputs: &HestonNandiOutputs, view: &View) -> Presentation {
        let method = say!(
            "default-firm-defaults-assets",
            horizon = show::years(self.horizon),
            debt = self.debt.text
        );
        let shown = [Shown::new(
            say!("probability"),
            HestonNandiOutputs::KEYS.pd,
            &outputs.pd,
        )];
        show::probabilities(
            say!("default-heston-nandi-model"),
            method,
            &self.inputs(),
            &shown,
            &outputs.shared,
            view,
        )
    }
}

impl Structural for HestonNandi {
    type Estimate = GarchAssets;
    type Reading = HestonNandiReading;

    fn inputs(&self) -> Inputs<'_> {
        Inputs {
            scope: &self.scope,
            leading: (Quantity::Equity, &self.equity),
            others: vec![
                (Quantity::Debt, Some(&self.debt)),
                (Quantity::Rate, Some(&self.rate)),
            ],
            frequency: self.frequency,
            window: WindowRules {
                changes: self.window,
                fewest: FEWEST_CHANGES,
                measures_volatility: true,
                debt: self.debt_in_window,
                rate: self.rate_in_window,
                returns: self.returns.as_ref(),
                market: self.market.as_ref().zip(self.premium.as_ref()),
            },
        }
    }

    fn estimate(&self, day: &FirmDay) -> Result<GarchAssets, Reason> {
        let horizon = self.horizon;
        let per_year = day.per_year();
        let equity = day.equity();
        let owed = day.liability(Quantity::Debt, Quantity::Rate, horizon);
        let start = day.kmv(
            &mut Call::new(&equity, &owed.debt, &owed.rate, horizon),
            &equity,
            &[&owed],
        )?;
        let reward = |ln_assets: &[f64]| day.reward(day.market_risk(ln_assets));
        let has_market = !reward(&start.ln_assets).is_nan();
        let price_of_risk = |ln_assets: &[f64]| {
            if has_market {
                reward(ln_assets) / volatility_of(ln_assets, per_year)
            } else {
                0.0
            }
        };
        let window = Window {
            equity: &equity,
            debt: &owed.debt,
            rate: &owed.rate,
            per_year,
            horizon,
        };
        let fitted = window.fit(&start, price_of_risk).ok_or(NOT_CONVERGED)?;
        Ok(GarchAssets {
            process: fitted.process,
            variance: fitted.variance,
            ln_assets: fitted.ln_assets[fitted.ln_assets.len() - 1],
            per_year,
            steps: window.steps(),
            has_market,
            rounds: fitted.rounds,
        })
    }

    fn reimplied(&self, held: &GarchAssets, day: &FirmDay) -> Result<GarchAssets, Reason> {
        let strike = day.now(Quantity::Debt) * libm::exp(-day.now(Quantity::Rate) * self.horizon);
        let ln_assets = held.process.implied_ln_assets(
            held.variance,
            held.steps,
            day.now(Quantity::Equity),
            strike,
        );
        Ok(GarchAssets {
            ln_assets: ln_assets.ok_or(NOT_CONVERGED)?,
            ..*held
        })
    }

    fn read(&self, estimate: &GarchAssets, day: &FirmDay) -> Result<HestonNandiReading, Reason> {
        let GarchAssets {
            process,
            variance,
            ln_assets,
            steps,
            ..
        } = *estimate;
        // The firm defaults if its log return beyond the rate falls below this.
        let limit =
            libm::log(day.now(Quantity::Debt)) - ln_assets - day.now(Quantity::Rate) * self.horizon;
        let probability = |process: Process| {
            if limit.is_finite() {
                process.probability_below(limit, variance, steps)
            } else {
                0.0
            }
        };
        let neutral = probability(process.risk_neutral());
        if neutral.is_nan() {
            return Err(NOT_CONVERGED);
        }
        let actual = if estimate.has_market {
            probability(process)
        } else {
            f64::NAN
        };
        let risk = Risk {
            pd: neutral,
            asset_value: libm::exp(ln_assets),
            asset_volatility: (variance * estimate.per_year).sqrt(),
            distance: -quantile(neutral),
            actual_pd: actual,
            actual_distance: -quantile(actual),
        };
        Ok(HestonNandiReading {
            risk,
            estimate: *estimate,
        })
    }
}
