//! `merton`: default when the assets end below one debt.

use super::day::{FirmDay, NOT_CONVERGED, Reason};
use super::inputs::{DebtInWindow, Inputs, Quantity, RateInWindow, WindowRules, leading};
use super::readings::{Readings, Risk, SharedOutputs};
use super::rolling::{self, Assets, Estimates, Structural};
use super::show::{self, Shown};
use super::{
    ASSETS, DEBT, DEBT_IN_WINDOW, EQUITY, FREQUENCY, HORIZON, MARKET, PAPER, PREMIUM, RATE,
    RATE_IN_WINDOW, RETURNS, VOLATILITY, WINDOW,
};
use crate::library::prelude::*;
use crate::math::normal::cdf;
use crate::methods::structural::capm::MarketRisk;
use crate::methods::structural::kmv::implied_assets;
use crate::methods::structural::merton::{Call, distance, two_equations};

choices! {
    pub enum Calibration {
        Kmv = "kmv",
        TwoEquation = "two_equation",
        Book = "book",
    }
}

options! {
    /// The probability that a firm's assets end below its debt, from its equity or from its books.
    pub struct Merton {
        /// `kmv` iterates on a window of `equity`; `two_equation` solves from `equity` and
        /// `equity_volatility`; `book` takes `assets` and `volatility`.
        method: Calibration = Calibration::Kmv.name(),
        #[like(EQUITY)]
        equity: Option<Input>,
        /// The annual volatility of `equity`, as a decimal.
        equity_volatility: Option<Operand>,
        #[like(ASSETS)]
        assets: Option<Input>,
        #[like(VOLATILITY)]
        volatility: Option<Operand>,
        #[like(DEBT)]
        debt: Operand,
        #[like(RATE)]
        rate: Operand,
        #[like(HORIZON)]
        horizon: f64,
        #[like(WINDOW)]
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

outputs! {
    #[since("0.2.0")]
    pub struct MertonOutputs {
        /// The risk-neutral probability of default by the horizon.
        pd: Series,
        shared: SharedOutputs,
    }
}

impl MertonOutputs {
    fn of(readings: &Readings<Risk>) -> Self {
        Self {
            pd: readings.series(|risk| risk.pd),
            shared: readings.shared(|risk| risk),
        }
    }
}

impl Model for Merton {
    const NAME: &str = "merton";
    const METHOD: Method = Method {
        formula: "E = V N(d1) − D exp(−rT) N(d2); d2 = (ln(V/D) + (r − σ²/2)T) / (σ√T); PD = N(−d2)",
        source: PAPER,
    };
    const BASIS: Basis = Basis::Data;
    const IS_ROLLING: bool = true;

    type Fit = Estimates<Assets>;
    type Outputs = MertonOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let keys = Self::KEYS;
        match options.method {
            Calibration::Kmv => super::plan_method(plan, &[keys.equity])?,
            Calibration::TwoEquation => {
                super::plan_method(plan, &[keys.equity, keys.equity_volatility])?
            }
            Calibration::Book => super::plan_method(plan, &[keys.assets, keys.volatility])?,
        }
        super::plan_outputs(plan, options.frequency)
    }

    fn fit(&self, context: &mut Context) -> Result<Self::Fit, Problem> {
        self.fit_and_apply(context).map(|(fit, _)| fit)
    }

    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<MertonOutputs, Problem> {
        Ok(MertonOutputs::of(&rolling::apply(self, fit, context)))
    }

    fn fit_and_apply(&self, context: &mut Context) -> Result<(Self::Fit, MertonOutputs), Problem> {
        let (fit, readings) = rolling::fit_and_read(self, context);
        Ok((fit, MertonOutputs::of(&readings)))
    }

    fn show(&self, outputs: &MertonOutputs, view: &View) -> Presentation {
        let method = say!(
            "default-firm-defaults-assets-worth",
            horizon = show::years(self.horizon),
            debt = self.debt.text
        );
        let shown = [Shown::new(
            say!("probability"),
            MertonOutputs::KEYS.pd,
            &outputs.pd,
        )];
        show::probabilities(
            say!("merton-model"),
            method,
            &self.inputs(),
            &shown,
            &outputs.shared,
            view,
        )
    }
}

impl Merton {
    /// For the methods that need no window.
    fn of_the_day(&self, day: &FirmDay, market_risk: MarketRisk) -> Result<Assets, Reason> {
        let (value, volatility) = if self.method == Calibration::Book {
            (day.now(Quantity::Assets), day.now(Quantity::Volatility))
        } else {
            let [equity, equity_volatility, debt, rate] = [
                Quantity::Equity,
                Quantity::EquityVolatility,
                Quantity::Debt,
                Quantity::Rate,
            ]
            .map(|own| day.now(own));
            two_equations(equity, equity_volatility, debt, rate, self.horizon)
                .ok_or(NOT_CONVERGED)?
        };
        Ok(Assets {
            value,
            volatility,
            market_risk,
        })
    }
}

impl Structural for Merton {
    type Estimate = Assets;
    type Reading = Risk;

    fn inputs(&self) -> Inputs<'_> {
        let measures_volatility = self.method == Calibration::Kmv;
        Inputs {
            scope: &self.scope,
            leading: leading(self.equity.as_ref(), self.assets.as_ref()),
            others: vec![
                (Quantity::EquityVolatility, self.equity_volatility.as_ref()),
                (Quantity::Volatility, self.volatility.as_ref()),
                (Quantity::Debt, Some(&self.debt)),
                (Quantity::Rate, Some(&self.rate)),
            ],
            frequency: self.frequency,
            window: WindowRules {
                changes: self.window,
                fewest: WindowRules::usual_fewest(measures_volatility),
                measures_volatility,
                debt: self.debt_in_window,
                rate: self.rate_in_window,
                returns: self.returns.as_ref(),
                market: self.market.as_ref().zip(self.premium.as_ref()),
            },
        }
    }

    fn estimate(&self, day: &FirmDay) -> Result<Assets, Reason> {
        if self.method != Calibration::Kmv {
            return self.of_the_day(day, day.market_risk(day.logarithms()));
        }
        let equity = day.equity();
        let owed = day.liability(Quantity::Debt, Quantity::Rate, self.horizon);
        let mut call = Call::new(&equity, &owed.debt, &owed.rate, self.horizon);
        let found = day.kmv(&mut call, &equity, &[&owed])?;
        Ok(Assets {
            value: found.last_assets(),
            volatility: found.volatility,
            market_risk: day.market_risk(&found.ln_assets),
        })
    }

    fn reimplied(&self, held: &Assets, day: &FirmDay) -> Result<Assets, Reason> {
        if self.method != Calibration::Kmv {
            return self.of_the_day(day, held.market_risk);
        }
        let equity = day.now(Quantity::Equity);
        let mut call = Call::new(
            &[equity],
            &[day.now(Quantity::Debt)],
            &[day.now(Quantity::Rate)],
            self.horizon,
        );
        let value = implied_assets(&mut call, equity, held.volatility).ok_or(NOT_CONVERGED)?;
        Ok(Assets { value, ..*held })
    }

    fn read(&self, assets: &Assets, day: &FirmDay) -> Result<Risk, Reason> {
        let rate = day.now(Quantity::Rate);
        let at_drift = |drift: f64| {
            distance(
                assets.value,
                day.now(Quantity::Debt),
                drift,
                assets.volatility,
                self.horizon,
            )
        };
        let neutral = at_drift(rate);
        let reward = day.reward(assets.market_risk);
        let actual = if reward.is_nan() {
            f64::NAN
        } else {
            at_drift(rate + reward * assets.volatility)
        };
        Ok(Risk {
            pd: cdf(-neutral),
            asset_value: assets.value,
            asset_volatility: assets.volatility,
            distance: neutral,
            actual_pd: cdf(-actual),
            actual_distance: actual,
        })
    }
}
