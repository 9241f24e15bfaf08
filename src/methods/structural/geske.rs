//! Delianedis and Geske's model: short debt is the strike of a call on the call that long debt makes.
//!
//! Against the paper's print: the correlation is the root of T1 / T2, and the critical value has its own
//! d2, at the forward rate.

use super::kmv::{Claim, Quote};
use super::merton::{self, NO_DEBT, Strike, strikes};
use crate::math::bivariate::{Bivariate, ln_probability};
use crate::math::inverse::{Root, find_all};
use crate::math::lanes::{Lanes, WIDTH, block_by_block, vectorised};
use crate::math::moments::vary;
use crate::math::normal::{cdf, ln_cdf};
use crate::math::scalar::bisect;

/// The short debt's and then the long debt's.
pub type Pair = [f64; 2];

/// A share of short debt that a start can do without.
const NEGLIGIBLE: f64 = 1e-12;

/// The debts of eight days.
struct Debts {
    short: Strike,
    long: Strike,
    /// The short debt. Without any, all assets will do, and the search is given something harmless to find.
    target: Lanes,
    bracket: (Lanes, Lanes),
}

impl Debts {
    #[inline(always)]
    fn new(short: Strike, long: Strike) -> Self {
        let target = short
            .value
            .choose(|debt| debt > NO_DEBT, short.value, long.value);
        let least = short.value.choose(|debt| debt > NO_DEBT, short.ln, long.ln);
        Self {
            short,
            long,
            target,
            bracket: (least, (target + long.value).ln()),
        }
    }
}

vectorised! {
    fn paired(short: &[Strike], long: &[Strike]) -> Vec<Debts> {
        let mut debts = Vec::with_capacity(short.len());
        for (short, long) in short.iter().zip(long) {
            debts.push(Debts::new(*short, *long));
        }
        debts
    }
}

vectorised! {
    /// Moves `roots` to the logarithms of the discounted assets, at the first maturity, at which the second call
    /// is worth the short debt. Their error is about the square of `tolerance`.
    fn find_critical(debts: &[Debts], spread: f64, tolerance: f64, roots: &mut [Root]) -> bool {
        for (root, debts) in roots.iter_mut().zip(debts) {
            *root = Root::new(root.x, debts.bracket);
        }
        find_all(roots, tolerance, #[inline(always)] |block, root| {
            let quote = debts[block].long.call(root.x, spread);
            root.step(quote.price, quote.delta, debts[block].target);
        })
    }
}

pub struct Compound {
    debts: Vec<Debts>,
    /// Whether a debt changes from day to day, before it is discounted.
    has_steps: bool,
    critical: Vec<Root>,
    maturities: Pair,
    bivariate: Bivariate,
    volatility: f64,
}

impl Compound {
    pub fn new(equity: &[f64], debts: [&[f64]; 2], rates: [&[f64]; 2], maturities: Pair) -> Self {
        let [short, long] =
            [0, 1].map(|which| strikes(equity, debts[which], rates[which], maturities[which]));
        let [t1, t2] = maturities;
        let bivariate = Bivariate::new((t1 / t2).sqrt());
        Self {
            has_steps: debts.into_iter().any(vary),
            ..Self::of(paired(&short, &long), maturities, bivariate)
        }
    }

    fn of(debts: Vec<Debts>, maturities: Pair, bivariate: Bivariate) -> Self {
        Self {
            critical: debts
                .iter()
                .map(|debts| Root::new(debts.bracket.1, debts.bracket))
                .collect(),
            debts,
            has_steps: false,
            maturities,
            bivariate,
            volatility: 0.0,
        }
    }
}

impl Claim for Compound {
    /// The price also depends on how much of the debt is short.
    const DEPENDS_ON_DEBT_ALONE: bool = false;

    #[inline(always)]
    fn ceiling(&self, block: usize) -> Lanes {
        (self.debts[block].short.value + self.debts[block].long.value + 1.0).ln()
    }

    #[inline(always)]
    fn ln_debt(&self, block: usize) -> Lanes {
        (self.debts[block].short.value + self.debts[block].long.value).ln()
    }

    /// They split their debt as the real days do on average.
    #[inline(always)]
    fn with_debts(&self, ln_debts: &[Lanes]) -> Option<Self> {
        // Steps in the debts can give the fixed point several solutions, and an average day could lead to another.
        if self.has_steps {
            return None;
        }
        let mut shares = Lanes::ZERO;
        for Debts { short, long, .. } in &self.debts {
            shares += short.value / (short.value + long.value);
        }
        let share = shares.sum() / (WIDTH * self.debts.len()) as f64;
        let short_share = if share < NEGLIGIBLE { 0.0 } else { share };
        let mut debts = Vec::with_capacity(ln_debts.len());
        for ln_debt in ln_debts {
            let debt = ln_debt.exp();
            debts.push(Debts::new(
                Strike::new(debt * short_share),
                Strike::new(debt * (1.0 - short_share)),
            ));
        }
        Some(Self::of(debts, self.maturities, self.bivariate.clone()))
    }

    #[inline(always)]
    fn set_volatility(&mut self, volatility: f64) -> bool {
        self.volatility = volatility;
        let [t1, t2] = self.maturities;
        // Shareholders default where that serves them best, so an error in the critical assets moves the price
        // of equity only by its square.
        find_critical(
            &self.debts,
            volatility * (t2 - t1).sqrt(),
            1e-4,
            &mut self.critical,
        )
    }

    #[inline(always)]
    fn quote(&self, block: usize, ln_assets: Lanes) -> Quote {
        let Debts { short, long, .. } = &self.debts[block];
        let [root_t1, root_t2] = self.maturities.map(f64::sqrt);
        let spread1 = self.volatility * root_t1;
        let spread2 = self.volatility * root_t2;
        let rho = root_t1 / root_t2;
        let barrier = short
            .value
            .choose(|debt| debt > NO_DEBT, self.critical[block].x, short.ln);
        // With a = k1 + σ √T1, b = k2 + σ √T2, and the debts M1 and M2 discounted, equity is
        // V N2(a, b; ρ) - M2 N2(k1, k2; ρ) - M1 N(k1).
        let a = (ln_assets - barrier) * (1.0 / spread1) + 0.5 * spread1;
        let b = (ln_assets - long.ln) * (1.0 / spread2) + 0.5 * spread2;
        let k1 = a - spread1;
        let k2 = b - spread2;
        // Far from default the tails are so small that eight of their digits give the price to thirteen.
        let is_safe = k1.is_far_above_zero() & k2.is_far_above_zero();
        let mut normals = [(a, a), (b, b), (k1, k1), (k2, k2)];
        for (cdf, density) in &mut normals {
            (*cdf, *density) = if is_safe {
                cdf.rough_normal()
            } else {
                cdf.normal()
            };
            block_by_block();
        }
        let [
            (cdf_a, density_a),
            (cdf_b, density_b),
            (cdf_k1, _),
            (cdf_k2, _),
        ] = normals;
        let (excess_of_assets, excess_of_debt) = if is_safe {
            (
                self.bivariate.rough_excess(a, b),
                self.bivariate.rough_excess(k1, k2),
            )
        } else {
            (self.bivariate.excess(a, b), self.bivariate.excess(k1, k2))
        };
        let assets = ln_assets.exp();
        let delta = assets * (cdf_a * cdf_b + excess_of_assets);
        let both_repaid = cdf_k1 * cdf_k2 + excess_of_debt;
        // The derivative of N2 in one limit is the density there times the other's conditional probability.
        // Vega only steers the search, so it may be rough.
        let per_conditional_sd = 1.0 / (1.0 - rho * rho).sqrt();
        let (given_a, _) = ((b - a * rho) * per_conditional_sd).rough_normal();
        let (given_b, _) = ((a - b * rho) * per_conditional_sd).rough_normal();
        let vega = assets * (density_a * given_a * root_t1 + density_b * given_b * root_t2);
        Quote {
            price: delta - long.value * both_repaid - short.value * cdf_k1,
            delta,
            vega,
        }
    }
}

/// A firm on one day.
#[derive(Clone, Copy, Debug)]
pub struct BalanceSheet {
    pub assets: f64,
    pub volatility: f64,
    pub debts: Pair,
    pub rates: Pair,
    pub maturities: Pair,
}

#[derive(Clone, Copy, Debug)]
pub struct Probabilities {
    /// k1.
    pub distance: f64,
    pub short: f64,
    /// At the second maturity, given no default at the first.
    pub forward: f64,
    pub total: f64,
}

impl Probabilities {
    pub const MISSING: Self = Self {
        distance: f64::NAN,
        short: f64::NAN,
        forward: f64::NAN,
        total: f64::NAN,
    };
}

impl BalanceSheet {
    /// The assets below which the firm defaults at the first maturity.
    pub fn critical_value(&self) -> f64 {
        let [short, long] = self.debts;
        let [t1, t2] = self.maturities;
        let [r1, r2] = self.rates;
        // The long debt, discounted to the first maturity at the forward rate.
        let owed = long * libm::exp(r1 * t1 - r2 * t2);
        match () {
            _ if short == 0.0 => 0.0,
            _ if long == 0.0 || self.volatility == 0.0 => short + owed,
            _ => {
                let [unit, owed] = [1.0, owed / short].map(|debt| Strike::new(Lanes::splat(debt)));
                let debts = Debts::new(unit, owed);
                let mut roots = [Root::new(debts.bracket.1, debts.bracket)];
                let is_found = find_critical(
                    &[debts],
                    self.volatility * (t2 - t1).sqrt(),
                    1e-7,
                    &mut roots,
                );
                if is_found {
                    short * libm::exp(roots[0].x.0[0])
                } else {
                    f64::NAN
                }
            }
        }
    }

    /// When assets grow faster than the rates by `excess`, which is 0 for risk-neutral probabilities.
    pub fn probabilities(&self, critical_value: f64, excess: f64) -> Probabilities {
        let distance = |barrier: f64, which: usize| {
            merton::distance(
                self.assets,
                barrier,
                self.rates[which] + excess,
                self.volatility,
                self.maturities[which],
            )
        };
        let k1 = distance(critical_value, 0);
        let k2 = distance(self.debts[1], 1);
        let [t1, t2] = self.maturities;
        let rho = (t1 / t2).sqrt();
        // 1 - N2(k1, k2; ρ) / N(k1), written as N2(k1, -k2; -ρ) / N(k1) so that a small one keeps its digits.
        let forward = match () {
            _ if k2 > 40.0 => 0.0,
            _ if k1 == f64::INFINITY => cdf(-k2),
            // Without volatility, a firm that gets past the critical value can pay.
            _ if self.volatility == 0.0 || k1 < -1e4 => 0.0,
            _ => libm::exp(ln_probability(k1.min(60.0), -k2, -rho) - ln_cdf(k1)).min(1.0),
        };
        Probabilities {
            distance: k1,
            short: cdf(-k1),
            forward,
            total: (cdf(-k1) + cdf(k1) * forward).min(1.0),
        }
    }

    pub fn risk_neutral(&self) -> Probabilities {
        self.probabilities(self.critical_value(), 0.0)
    }

    /// With this share of the same total debt falling due first.
    #[must_use]
    pub fn with_short_share(self, share: f64) -> Self {
        let total = self.debts[0] + self.debts[1];
        Self {
            debts: [total * share, total * (1.0 - share)],
            ..self
        }
    }

    /// The largest short share at which the short-run probability is at most `target`.
    pub fn share_for(&self, target: f64) -> f64 {
        let meets = |share: f64| {
            let firm = self.with_short_share(share);
            cdf(-merton::distance(
                firm.assets,
                firm.critical_value(),
                firm.rates[0],
                firm.volatility,
                firm.maturities[0],
            )) <= target
        };
        if meets(1.0) {
            1.0
        } else {
            bisect(meets, 0.0, 1.0, 34)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::methods::structural::kmv::{self, simulated_assets};

    const FIRM: BalanceSheet = BalanceSheet {
        assets: 100.0,
        volatility: 0.25,
        debts: [10.0, 70.0],
        rates: [0.03; 2],
        maturities: [1.0, 5.0],
    };

    fn price(firm: BalanceSheet) -> f64 {
        let mut option = Compound::new(
            &[1.0],
            [&firm.debts[..1], &firm.debts[1..]],
            [&firm.rates[..1], &firm.rates[1..]],
            firm.maturities,
        );
        assert!(option.set_volatility(firm.volatility));
        option
            .quote(0, Lanes::splat(libm::log(firm.assets)))
            .price
            .0[0]
    }

    fn estimated(equity: &[f64], debts: Pair) -> kmv::Estimate {
        let [short, long, rate] = [debts[0], debts[1], 0.03].map(|value| vec![value; equity.len()]);
        let ln_equity = equity.iter().map(|equity| libm::log(*equity));
        kmv::estimate(
            &mut Compound::new(equity, [&short, &long], [&rate, &rate], FIRM.maturities),
            &ln_equity.collect::<Vec<_>>(),
            252.0,
        )
        .unwrap()
    }

    #[test]
    fn another_solution_is_found_where_a_scan_of_volatilities_shows_one() {
        let equity: Vec<f64> = (1..=20).map(|day| f64::from(100 + 3 * (day % 2))).collect();
        let ln_equity: Vec<f64> = equity.iter().map(|equity| libm::log(*equity)).collect();
        for (long_after, has_several) in [(1000.0, true), (12_000.0, false)] {
            let short = [[1000.0; 10], [4000.0; 10]].concat();
            let long = [[12_000.0; 10], [long_after; 10]].concat();
            let option = |days: std::ops::Range<usize>| {
                let rate = &[0.02; 20][days.clone()];
                let debts = [&short[days.clone()], &long[days.clone()]];
                Compound::new(&equity[days], debts, [rate, rate], [1.0, 10.0])
            };
            let is_too_low = |step: i32| {
                let volatility = libm::pow(1.2, f64::from(step));
                let assets = |day: usize| {
                    kmv::implied_assets(&mut option(day..day + 1), equity[day], volatility)
                };
                let ln_assets: Vec<f64> =
                    (0..20).map(|day| libm::log(assets(day).unwrap())).collect();
                kmv::volatility_of(&ln_assets, 252.0) > volatility
            };
            let crossings = (-25..15).filter(|step| is_too_low(*step) != is_too_low(step + 1));
            assert_eq!(crossings.count() > 1, has_several);
            let found = kmv::estimate(&mut option(0..20), &ln_equity, 252.0).unwrap();
            let is_told =
                kmv::has_other_solution(&mut option(0..20), &ln_equity, 252.0, found.volatility);
            assert_eq!(is_told, has_several);
            // Stand-in days could lead to the other solution, so only a window without steps has them.
            assert!(option(0..20).with_debts(&[Lanes::ONE]).is_none());
            assert!(option(0..10).with_debts(&[Lanes::ONE]).is_some());
        }
    }

    /// From QuantLib's test suite. The yield of 3% lowers today's assets.
    #[test]
    fn prices_the_published_call_on_a_call() {
        let firm = BalanceSheet {
            assets: 500.0 * libm::exp(-0.015),
            volatility: 0.35,
            debts: [50.0, 520.0],
            rates: [0.08; 2],
            maturities: [0.25, 0.5],
        };
        assert!((price(firm) - 17.5945).abs() < 1e-4);
    }

    #[test]
    fn probabilities_match_scipy() {
        let found = FIRM.risk_neutral();
        assert!(
            (FIRM.critical_value() - 58.149758).abs() < 1e-6
                && (found.short - 0.01524777).abs() < 1e-8
                && (found.total - 0.26981121).abs() < 1e-8
        );
    }

    #[test]
    fn limits_are_taken() {
        let total = |firm: BalanceSheet| firm.risk_neutral().total;
        assert_eq!(
            [100.0, 60.0].map(|assets| total(BalanceSheet {
                assets,
                volatility: 0.0,
                ..FIRM
            })),
            [0.0, 1.0]
        );
        assert_eq!(
            total(BalanceSheet {
                debts: [0.0, 0.0],
                ..FIRM
            }),
            0.0
        );
        assert_eq!(
            total(BalanceSheet {
                debts: [0.0, 70.0],
                ..FIRM
            }),
            cdf(-merton::distance(100.0, 70.0, 0.03, 0.25, 5.0))
        );
        assert!(
            (price(BalanceSheet {
                debts: [0.0, 70.0],
                ..FIRM
            }) - merton::plain_price(100.0, 70.0, 0.03, 0.25, 5.0))
            .abs()
                < 1e-11
        );
    }

    #[test]
    fn the_share_meets_its_target() {
        assert!(
            (FIRM
                .with_short_share(FIRM.share_for(0.1))
                .risk_neutral()
                .short
                - 0.1)
                .abs()
                < 1e-9
        );
    }

    #[test]
    fn kmv_recovers_simulated_assets_and_agrees_with_the_plain_iteration() {
        let equity: Vec<f64> = simulated_assets(2, 1500, 0.25)
            .into_iter()
            .map(|assets| price(BalanceSheet { assets, ..FIRM }))
            .collect();
        assert!((estimated(&equity, FIRM.debts).volatility - 0.25).abs() < 0.012);
        let plain_price = |_, assets: f64, volatility: f64| {
            let critical = bisect(
                |value| merton::plain_price(value, 70.0, 0.03, volatility, 4.0) < 10.0,
                10.0,
                80.0,
                50,
            );
            let k1 = merton::distance(assets, critical, 0.03, volatility, 1.0);
            let k2 = merton::distance(assets, 70.0, 0.03, volatility, 5.0);
            let both = |h: f64, k: f64| libm::exp(ln_probability(h, k, 0.2f64.sqrt()));
            assets * both(k1 + volatility, k2 + volatility * 5f64.sqrt())
                - 70.0 * libm::exp(-0.15) * both(k1, k2)
                - 10.0 * libm::exp(-0.03) * cdf(k1)
        };
        assert!(
            (estimated(&equity[..12], FIRM.debts).volatility
                - kmv::plain(plain_price, &equity[..12], 80.0).volatility)
                .abs()
                < 1e-10
        );
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn a_start_from_the_curve_changes_nothing(seed in 0..1000u64, leverage in -1.0..2.0f64, volatility in 0.1..2.0f64, short_share in prop::sample::select(vec![0.0, 0.01, 0.7, 1.0])) {
            let equity = simulated_assets(seed, 101, volatility);
            let ln_equity: Vec<f64> = equity.iter().map(|equity| libm::log(*equity)).collect();
            let debt = equity[100] * libm::pow(10.0, leverage);
            let [short, long] = [short_share, 1.0 - short_share].map(|share| [share * debt; 101]);
            let rate: Vec<f64> = simulated_assets(seed + 1, 101, 0.2).iter().map(|level| level / 3000.0).collect();
            let option = || Compound::new(&equity, [&short, &long], [&rate, &rate], [1.0, 10.0]);
            let fast = kmv::estimate(&mut option(), &ln_equity, 252.0).unwrap();
            let plain = kmv::on_every_day(&mut option(), &ln_equity).unwrap();
            prop_assert!((fast.volatility / plain.volatility - 1.0).abs() < 1e-9, "{} {}", fast.volatility, plain.volatility);
            prop_assert!((fast.last_assets() / plain.last_assets() - 1.0).abs() < 1e-9);
        }

        #[test]
        fn without_long_debt_it_is_merton(debt in 1.0..300.0f64, volatility in 0.01..1.0f64) {
            let firm = BalanceSheet { debts: [debt, 0.0], volatility, ..FIRM };
            prop_assert_eq!(firm.risk_neutral().total, cdf(-merton::distance(100.0, debt, 0.03, volatility, 1.0)));
            prop_assert!((price(firm) - merton::plain_price(100.0, debt, 0.03, volatility, 1.0)).abs() < 1e-11);
        }

        #[test]
        fn more_debt_raises_the_probability_and_units_do_not(short in 1.0..150.0f64, long in 1.0..150.0f64, volatility in 0.05..1.0f64) {
            let total = |unit: f64, debts: Pair| BalanceSheet { assets: 100.0 * unit, debts: debts.map(|debt| debt * unit), volatility, ..FIRM }.risk_neutral().total;
            let base = total(1.0, [short, long]);
            prop_assert!(total(1.0, [short * 1.1, long]) >= base * (1.0 - 1e-12) && total(1.0, [short, long * 1.1]) >= base * (1.0 - 1e-12));
            prop_assert!((total(1e9, [short, long]) / base - 1.0).abs() < 1e-10);
        }

        /// The oracle integrates Merton's probability over the assets at the first maturity, by Simpson's rule.
        #[test]
        fn a_tiny_forward_probability_keeps_its_relative_accuracy(short in 50.0..95.0f64, long in 5.0..30.0f64, volatility in 0.06..0.1f64) {
            let firm = BalanceSheet { debts: [short, long], volatility, ..FIRM };
            let found = firm.risk_neutral();
            let integrand = |z: f64| crate::math::normal::density(z) * cdf(-merton::distance(100.0 * libm::exp(0.03 + volatility * (z - 0.5 * volatility)), long, 0.03, volatility, 4.0));
            let simpson: f64 = (0..8000).map(|step| integrand(f64::from(step) * 0.002 - found.distance) * if step == 0 { 1.0 } else { f64::from(2 << (step % 2)) }).sum();
            prop_assert!(found.forward > 0.0 && found.forward < 1e-6);
            prop_assert!((found.forward * cdf(found.distance) / (simpson * 0.002 / 3.0) - 1.0).abs() < 1e-7);
        }
    }
}
