//! `geske`: default on short debt, or later on long debt.

use super::day::{FirmDay, NOT_CONVERGED, Reason};
use super::inputs::{DebtInWindow, Inputs, Quantity, RateInWindow, WindowRules, leading};
use super::readings::{Readings, Risk, SharedOutputs};
use super::rolling::{self, Assets, Estimates, Structural};
use super::show::{self, Shown};
use super::{
    ASSETS, DEBT_IN_WINDOW, EQUITY, FREQUENCY, LONG_DEBT, LONG_RATE, MARKET, MATURITIES, PAPER,
    PREMIUM, RATE, RATE_IN_WINDOW, RETURNS, SHORT_DEBT, VOLATILITY, WINDOW,
};
use crate::library::prelude::*;
use crate::methods::structural::capm::MarketRisk;
use crate::methods::structural::geske::{BalanceSheet, Compound, Pair, Probabilities};
use crate::methods::structural::kmv::implied_assets;

choices! {
    pub enum Calibration {
        Kmv = "kmv",
        Book = "book",
    }
}

options! {
    /// Delianedis and Geske's compound option: the probabilities of default on short debt, and on
    /// long debt after surviving that.
    pub struct Geske {
        /// `kmv` iterates on a window of `equity`; `book` takes `assets` and `volatility`.
        method: Calibration = Calibration::Kmv.name(),
        #[like(EQUITY)]
        equity: Option<Input>,
        #[like(ASSETS)]
        assets: Option<Input>,
        #[like(VOLATILITY)]
        volatility: Option<Operand>,
        #[like(SHORT_DEBT)]
        short_debt: Operand,
        #[like(LONG_DEBT)]
        long_debt: Operand,
        #[like(MATURITIES)]
        maturities: Vec<f64>,
        #[like(RATE)]
        rate: Operand,
        #[like(LONG_RATE)]
        long_rate: Option<Operand>,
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
    pub struct GeskeOutputs {
        /// The risk-neutral probability of default at either maturity.
        pd_total: Series,
        /// The same at the first maturity.
        pd_short: Series,
        /// The same at the second, given no default at the first.
        pd_forward: Series,
        /// The assets below which the firm defaults at the first maturity.
        critical_value: Series,
        /// With `market`: `pd_short` at the CAPM drift.
        actual_pd_short: Option<Series>,
        /// With `market`: `pd_forward` at that drift.
        actual_pd_forward: Option<Series>,
        shared: SharedOutputs,
    }
}

pub struct GeskeReading {
    risk: Risk,
    critical_value: f64,
    neutral: Probabilities,
    actual: Probabilities,
}

impl GeskeOutputs {
    fn of(readings: &Readings<GeskeReading>) -> Self {
        Self {
            pd_total: readings.series(|reading| reading.neutral.total),
            pd_short: readings.series(|reading| reading.neutral.short),
            pd_forward: readings.series(|reading| reading.neutral.forward),
            critical_value: readings.series(|reading| reading.critical_value),
            actual_pd_short: readings.actual(|reading| reading.actual.short),
            actual_pd_forward: readings.actual(|reading| reading.actual.forward),
            shared: readings.shared(|reading| &reading.risk),
        }
    }
}

impl Model for Geske {
    const NAME: &str = "geske";
    const METHOD: Method = Method {
        formula: "short = N(−k1); forward = N2(k1, −k2; −ρ) / N(k1); total = 1 − N2(k1, k2; ρ); ρ = √(T1/T2)",
        source: PAPER,
    };
    const BASIS: Basis = Basis::Data;
    const IS_ROLLING: bool = true;

    type Fit = Estimates<Assets>;
    type Outputs = GeskeOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        super::plan_maturities(&options.maturities)?;
        match options.method {
            Calibration::Kmv => super::plan_method(plan, &[Self::KEYS.equity])?,
            Calibration::Book => {
                super::plan_method(plan, &[Self::KEYS.assets, Self::KEYS.volatility])?
            }
        }
        if options.market.is_none() {
            plan.omit(&[
                GeskeOutputs::KEYS.actual_pd_short,
                GeskeOutputs::KEYS.actual_pd_forward,
            ]);
        }
        super::plan_outputs(plan, options.frequency)
    }

    fn fit(&self, context: &mut Context) -> Result<Self::Fit, Problem> {
        self.fit_and_apply(context).map(|(fit, _)| fit)
    }

    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<GeskeOutputs, Problem> {
        super::maturities(&self.maturities)?;
        Ok(GeskeOutputs::of(&rolling::apply(self, fit, context)))
    }

    fn fit_and_apply(&self, context: &mut Context) -> Result<(Self::Fit, GeskeOutputs), Problem> {
        super::maturities(&self.maturities)?;
        let (fit, readings) = rolling::fit_and_read(self, context);
        Ok((fit, GeskeOutputs::of(&readings)))
    }

    fn show(&self, outputs: &GeskeOutputs, view: &View) -> Presentation {
        let [short, long] = self.years().map(show::years);
        let method = say!("default-firm-defaults-cannot", short, long);
        let keys = GeskeOutputs::KEYS;
        let shown = [
            Shown::new(say!("total"), keys.pd_total, &outputs.pd_total),
            Shown::new(say!("short-run"), keys.pd_short, &outputs.pd_short),
            Shown::new(say!("forward"), keys.pd_forward, &outputs.pd_forward),
        ];
        show::probabilities(
            say!("default-delianedis-geske-model"),
            method,
            &self.inputs(),
            &shown,
            &outputs.shared,
            view,
        )
    }
}

impl Geske {
    /// Once they have been checked to be two.
    fn years(&self) -> Pair {
        [self.maturities[0], self.maturities[1]]
    }
}

/// The firm with the day's debts and rates.
pub(super) fn firm(day: &FirmDay, assets: f64, volatility: f64, maturities: Pair) -> BalanceSheet {
    BalanceSheet {
        assets,
        volatility,
        debts: [day.now(Quantity::ShortDebt), day.now(Quantity::LongDebt)],
        rates: [day.now(Quantity::Rate), day.now(Quantity::LongRate)],
        maturities,
    }
}

fn from_books(day: &FirmDay, market_risk: MarketRisk) -> Assets {
    Assets {
        value: day.now(Quantity::Assets),
        volatility: day.now(Quantity::Volatility),
        market_risk,
    }
}

impl Structural for Geske {
    type Estimate = Assets;
    type Reading = GeskeReading;

    fn inputs(&self) -> Inputs<'_> {
        let measures_volatility = self.method == Calibration::Kmv;
        Inputs {
            scope: &self.scope,
            leading: leading(self.equity.as_ref(), self.assets.as_ref()),
            others: vec![
                (Quantity::Volatility, self.volatility.as_ref()),
                (Quantity::ShortDebt, Some(&self.short_debt)),
                (Quantity::LongDebt, Some(&self.long_debt)),
                (Quantity::Rate, Some(&self.rate)),
                (Quantity::LongRate, self.long_rate.as_ref()),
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
        if self.method == Calibration::Book {
            return Ok(from_books(day, day.market_risk(day.logarithms())));
        }
        let [t1, t2] = self.years();
        let equity = day.equity();
        let short = day.liability(Quantity::ShortDebt, Quantity::Rate, t1);
        let long = day.liability(Quantity::LongDebt, Quantity::LongRate, t2);
        let mut option = Compound::new(
            &equity,
            [&short.debt, &long.debt],
            [&short.rate, &long.rate],
            [t1, t2],
        );
        let found = day.kmv(&mut option, &equity, &[&short, &long])?;
        Ok(Assets {
            value: found.last_assets(),
            volatility: found.volatility,
            market_risk: day.market_risk(&found.ln_assets),
        })
    }

    fn reimplied(&self, held: &Assets, day: &FirmDay) -> Result<Assets, Reason> {
        if self.method == Calibration::Book {
            return Ok(from_books(day, held.market_risk));
        }
        let equity = day.now(Quantity::Equity);
        let BalanceSheet {
            debts,
            rates,
            maturities,
            ..
        } = firm(day, held.value, held.volatility, self.years());
        let mut option = Compound::new(
            &[equity],
            [&debts[..1], &debts[1..]],
            [&rates[..1], &rates[1..]],
            maturities,
        );
        let value = implied_assets(&mut option, equity, held.volatility).ok_or(NOT_CONVERGED)?;
        Ok(Assets { value, ..*held })
    }

    fn read(&self, assets: &Assets, day: &FirmDay) -> Result<GeskeReading, Reason> {
        let firm = firm(day, assets.value, assets.volatility, self.years());
        let critical_value = firm.critical_value();
        if !critical_value.is_finite() {
            return Err(NOT_CONVERGED);
        }
        let neutral = firm.probabilities(critical_value, 0.0);
        let excess = day.reward(assets.market_risk) * firm.volatility;
        let actual = if excess.is_nan() {
            Probabilities::MISSING
        } else {
            firm.probabilities(critical_value, excess)
        };
        let risk = Risk {
            pd: neutral.total,
            asset_value: firm.assets,
            asset_volatility: firm.volatility,
            distance: neutral.distance,
            actual_pd: actual.total,
            actual_distance: actual.distance,
        };
        Ok(GeskeReading {
            risk,
            critical_value,
            neutral,
            actual,
        })
    }
}
