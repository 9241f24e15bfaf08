//! Merton's model: equity is a European call on the assets, struck at the debt.

use super::kmv::{Claim, Quote};
use crate::math::inverse::{Root, invert};
use crate::math::lanes::{Lanes, WIDTH, block_by_block, block_of, vectorised};
use crate::math::scalar::bisect;

/// Debt below this share of equity counts as none.
pub const NO_DEBT: f64 = 1e-200;

/// d2 when assets grow at `drift`. Infinite without debt or without volatility.
pub fn distance(assets: f64, debt: f64, drift: f64, volatility: f64, horizon: f64) -> f64 {
    let cushion = libm::log(assets / debt) + drift * horizon;
    let spread = volatility * horizon.sqrt();
    if spread > 0.0 {
        cushion / spread - 0.5 * spread
    } else if cushion >= 0.0 {
        f64::INFINITY
    } else {
        f64::NEG_INFINITY
    }
}

/// Discounted debts, eight at a time, with their logarithms.
#[derive(Clone, Copy)]
pub struct Strike {
    pub value: Lanes,
    pub ln: Lanes,
}

impl Strike {
    #[inline(always)]
    pub fn new(value: Lanes) -> Self {
        let value = value.clamp(NO_DEBT, f64::MAX);
        Self {
            value,
            ln: value.ln(),
        }
    }

    /// The call when the volatility until its expiry is `spread`. Its vega is in `spread`.
    #[inline(always)]
    pub fn call(&self, ln_assets: Lanes, spread: f64) -> Quote {
        let assets = ln_assets.exp().whole();
        let d1 = (ln_assets - self.ln) * (1.0 / spread) + 0.5 * spread;
        let (in_the_money, density) = d1.normal();
        // The densities at d1 and d2, times the assets and the debt, are one and the same.
        let delta = assets * in_the_money;
        let vega = assets * density;
        Quote {
            price: delta - (d1 - spread).normal_times(self.value, vega),
            delta,
            vega,
        }
    }
}

vectorised! {
    /// Each day's debt, discounted over `years` and measured in that day's equity.
    pub fn strikes(equity: &[f64], debt: &[f64], rate: &[f64], years: f64) -> Vec<Strike> {
        let mut strikes = Vec::with_capacity(equity.len().div_ceil(WIDTH));
        for block in 0..equity.len().div_ceil(WIDTH) {
            let discount = (block_of(rate, block).whole() * -years).exp();
            let value = block_of(debt, block).whole() / block_of(equity, block).whole() * discount;
            strikes.push(Strike { value, ln: Lanes::ZERO });
        }
        // In a pass of its own, so that the processor overlaps the blocks.
        for strike in &mut strikes {
            *strike = Strike::new(strike.value);
            block_by_block();
        }
        strikes
    }
}

vectorised! {
    pub fn call(strike: &Strike, ln_assets: Lanes, spread: f64) -> Quote {
        strike.call(ln_assets, spread)
    }
}

pub struct Call {
    strikes: Vec<Strike>,
    root_horizon: f64,
    spread: f64,
}

impl Call {
    pub fn new(equity: &[f64], debt: &[f64], rate: &[f64], horizon: f64) -> Self {
        Self {
            strikes: strikes(equity, debt, rate, horizon),
            root_horizon: horizon.sqrt(),
            spread: 0.0,
        }
    }
}

impl Claim for Call {
    const DEPENDS_ON_DEBT_ALONE: bool = true;

    #[inline(always)]
    fn ceiling(&self, block: usize) -> Lanes {
        (self.strikes[block].value + 1.0).ln()
    }

    #[inline(always)]
    fn ln_debt(&self, block: usize) -> Lanes {
        self.strikes[block].ln
    }

    #[inline(always)]
    fn with_debts(&self, ln_debts: &[Lanes]) -> Option<Self> {
        let mut strikes = Vec::with_capacity(ln_debts.len());
        for ln in ln_debts {
            strikes.push(Strike {
                value: ln.exp(),
                ln: *ln,
            });
        }
        Some(Self { strikes, ..*self })
    }

    #[inline(always)]
    fn set_volatility(&mut self, volatility: f64) -> bool {
        self.spread = volatility * self.root_horizon;
        true
    }

    #[inline(always)]
    fn quote(&self, block: usize, ln_assets: Lanes) -> Quote {
        let quote = self.strikes[block].call(ln_assets, self.spread);
        Quote {
            vega: quote.vega * self.root_horizon,
            ..quote
        }
    }
}

/// The assets and their volatility that give this equity and its volatility.
pub fn two_equations(
    equity: f64,
    equity_volatility: f64,
    debt: f64,
    rate: f64,
    horizon: f64,
) -> Option<(f64, f64)> {
    let strike = strikes(&[equity], &[debt], &[rate], horizon)[0];
    let target = equity_volatility * horizon.sqrt();
    let ceiling = (strike.value + 1.0).ln();
    // The assets at a volatility, and the volatility of equity that they imply.
    let solve = |spread: f64| {
        let price = |x: Lanes| {
            let quote = call(&strike, x, spread);
            (quote.price, quote.delta)
        };
        let assets = invert(
            price,
            Lanes::ONE,
            Root::new(ceiling, (Lanes::ZERO, ceiling)),
            1e-7,
        )?;
        Some((
            assets.0[0],
            spread * call(&strike, assets, spread).delta.0[0],
        ))
    };
    if target == 0.0 {
        return Some((equity * libm::exp(ceiling.0[0]), 0.0));
    }
    // Equity is at least as volatile as the assets, and at most by its leverage more.
    let is_low =
        |ln_spread: f64| solve(libm::exp(ln_spread)).is_some_and(|(_, implied)| implied < target);
    let spread = libm::exp(bisect(
        is_low,
        libm::log(target) - ceiling.0[0],
        libm::log(target),
        44,
    ));
    let (ln_assets, implied) = solve(spread)?;
    ((implied / target - 1.0).abs() < 1e-6)
        .then(|| (equity * libm::exp(ln_assets), spread / horizon.sqrt()))
}

/// The price by the textbook formula.
#[cfg(test)]
pub fn plain_price(assets: f64, debt: f64, rate: f64, volatility: f64, horizon: f64) -> f64 {
    use crate::math::normal::cdf;
    let d2 = distance(assets, debt, rate, volatility, horizon);
    assets * cdf(d2 + volatility * horizon.sqrt()) - debt * libm::exp(-rate * horizon) * cdf(d2)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::normal::cdf;
    use crate::methods::structural::kmv::{self, Estimate, simulated_assets};

    fn estimated(equity: &[f64], debt: f64) -> Estimate {
        let ln_equity: Vec<f64> = equity.iter().map(|equity| libm::log(*equity)).collect();
        kmv::estimate(
            &mut Call::new(
                equity,
                &vec![debt; equity.len()],
                &vec![0.03; equity.len()],
                1.0,
            ),
            &ln_equity,
            252.0,
        )
        .unwrap()
    }

    /// From FinancePy's issue 263.
    #[test]
    fn two_equations_give_the_published_values_in_any_unit() {
        for unit in [1e-6, 1.0, 1e9] {
            let (assets, volatility) =
                two_equations(45.63363371 * unit, 0.73064501, 100.0 * unit, 0.05, 1.0).unwrap();
            assert!((assets / unit - 140.0).abs() < 1e-6 && (volatility - 0.25).abs() < 1e-8);
            assert!(
                (cdf(-distance(assets, 100.0 * unit, 0.05, volatility, 1.0)) - 0.0776745).abs()
                    < 1e-7
            );
        }
    }

    #[test]
    fn kmv_recovers_simulated_assets() {
        let assets = simulated_assets(1, 2000, 0.06);
        let found = estimated(
            &assets
                .iter()
                .map(|assets| plain_price(*assets, 90.0, 0.03, 0.06, 1.0))
                .collect::<Vec<_>>(),
            90.0,
        );
        assert!(
            (found.volatility - 0.06).abs() < 0.003
                && (libm::exp(found.ln_assets[1999]) / assets[1999] - 1.0).abs() < 0.005
        );
    }

    proptest! {
        #![proptest_config(proptest::test_runner::Config { cases: 24, ..crate::testing::seeded() })]

        #[test]
        fn kmv_agrees_with_the_plain_iteration_in_any_unit(seed in 0..1000u64, leverage in -2.0..6.0f64, volatility in 0.1..1.5f64) {
            let equity = simulated_assets(seed, 41, volatility);
            let debt = 100.0 * libm::pow(10.0, leverage);
            let plain = kmv::plain(|_, assets, volatility| plain_price(assets, debt, 0.03, volatility, 1.0), &equity, debt);
            for unit in [1.0, 1e7] {
                let fast = estimated(&equity.iter().map(|equity| equity * unit).collect::<Vec<_>>(), debt * unit);
                prop_assert!((fast.volatility - plain.volatility).abs() < 1e-10, "{} {}", fast.volatility, plain.volatility);
                prop_assert!((fast.ln_assets[40] - libm::log(unit) - plain.ln_assets[40]).abs() < 1e-9);
            }
        }

        #[test]
        fn the_curve_gives_what_every_day_gives(seed in 0..1000u64, leverage in -2.0..3.0f64, volatility in 0.05..3.0f64) {
            let equity = simulated_assets(seed, 251, volatility);
            let ln_equity: Vec<f64> = equity.iter().map(|equity| libm::log(*equity)).collect();
            let debt = [equity[250] * libm::pow(10.0, leverage); 251];
            let rate: Vec<f64> = simulated_assets(seed + 1, 251, 0.2).iter().map(|level| level / 3000.0).collect();
            let call = || Call::new(&equity, &debt, &rate, 1.0);
            let fast = kmv::estimate(&mut call(), &ln_equity, 252.0).unwrap();
            let plain = kmv::on_every_day(&mut call(), &ln_equity).unwrap();
            prop_assert!((fast.volatility / plain.volatility - 1.0).abs() < 1e-9, "{} {}", fast.volatility, plain.volatility);
            prop_assert!(fast.ln_assets.iter().zip(&plain.ln_assets).all(|(fast, plain)| (fast - plain).abs() < 1e-9));
        }

        #[test]
        fn the_probability_rises_with_debt(debt in 1.0..1e5f64, more in 1.01..3.0f64, volatility in 0.1..2.0f64) {
            let distance = |debt: f64| two_equations(100.0, volatility, debt, 0.03, 1.0).map(|(assets, volatility)| distance(assets, debt, 0.03, volatility, 1.0));
            prop_assert!(distance(debt * more).unwrap() < distance(debt).unwrap());
        }
    }
}
