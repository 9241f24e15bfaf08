//! The KMV estimate: the volatility at which the assets implied by equity have that very volatility.
//!
//! The plain method repeats "invert, then measure". This one takes Newton steps on the same fixed point,
//! within a bracket, and inverts eight days at a time.

use crate::math::lanes::{Lanes, pack_repeating, unpack};
use crate::math::moments::{centred, differences, dot};

/// An option's price, and its derivatives in the logarithm of assets and in volatility.
#[derive(Clone, Copy)]
pub struct Quote {
    pub price: Lanes,
    pub delta: Lanes,
    pub vega: Lanes,
}

/// Equity as an option, on days in blocks of eight. Each day's unit of money is its observed equity.
pub trait Claim {
    /// The logarithm of equity plus discounted debt, which the assets cannot exceed.
    fn ceiling(&self, block: usize) -> Lanes;

    fn set_volatility(&mut self, volatility: f64);

    fn quote(&self, block: usize, ln_assets: Lanes) -> Quote;
}

/// Where an increasing function with this derivative meets `target`, from `start` and within `bracket`,
/// to about the square of `tolerance`. Also gives what `f` last gave besides.
#[inline(always)]
pub fn invert<T>(
    f: impl Fn(Lanes) -> (Lanes, Lanes, T),
    target: Lanes,
    start: Lanes,
    (mut low, mut high): (Lanes, Lanes),
    tolerance: f64,
) -> Option<(Lanes, T)> {
    let mut x = start.zip(low, f64::max).zip(high, f64::min);
    for _ in 0..200 {
        let (value, slope, besides) = f(x);
        // Newton's step on the logarithm of the value, which it approximates without overshooting far.
        let miss = (value - target) * 2.0 / (value.abs() + target);
        (low, high) = (miss.choose(|miss| miss < 0.0, x, low), miss.choose(|miss| miss > 0.0, x, high));
        let newton = x - miss * value / slope;
        let inside = (newton - low + 1e-12) * (high - newton + 1e-12);
        let next = inside.zip(value, |inside, value| if value > 0.0 { inside } else { -1.0 }).choose(
            |inside| inside >= 0.0,
            newton,
            (low + high) * 0.5,
        );
        if miss.abs().zip(high - low, |miss, width| if width < 1e-14 { 0.0 } else { miss }).greatest()
            < tolerance
        {
            return Some((next, besides));
        }
        x = next;
    }
    None
}

#[derive(Clone, Debug)]
pub struct Estimate {
    pub volatility: f64,
    /// The logarithm of each day's assets, in the data's unit of money.
    pub ln_assets: Vec<f64>,
}

impl Estimate {
    pub fn last_assets(&self) -> f64 {
        libm::exp(self.ln_assets[self.ln_assets.len() - 1])
    }
}

/// The annualised standard deviation of the changes.
pub fn volatility_of(logarithms: &[f64], per_year: f64) -> f64 {
    let changes = centred(&differences(logarithms));
    (dot(&changes, &changes) * per_year / (changes.len() - 1) as f64).sqrt()
}

/// `None` if it does not converge. Equity must vary.
pub fn estimate(claim: &mut impl Claim, ln_equity: &[f64], per_year: f64) -> Option<Estimate> {
    let (days, base) = (ln_equity.len(), pack_repeating(ln_equity));
    let ceilings: Vec<Lanes> = (0..base.len()).map(|block| claim.ceiling(block)).collect();
    let in_money = |assets: &[Lanes]| {
        unpack(&assets.iter().zip(&base).map(|(assets, base)| *assets + *base).collect::<Vec<_>>(), days)
    };
    let (mut assets, mut shifts) = (ceilings.clone(), vec![Lanes::ZERO; base.len()]);
    let mut volatility = volatility_of(&in_money(&assets), per_year).max(1e-10);
    let (mut low, mut high, mut distance) = (0.0, f64::INFINITY, 1.0f64);
    for _ in 0..200 {
        claim.set_volatility(volatility);
        for (block, (assets, shift)) in assets.iter_mut().zip(&mut shifts).enumerate() {
            let price = |x: Lanes| {
                let quote = claim.quote(block, x);
                (quote.price, quote.delta, quote)
            };
            let (found, quote) = invert(
                price,
                Lanes::ONE,
                *assets,
                (Lanes::ZERO, ceilings[block]),
                (0.01 * distance).clamp(1e-6, 1e-3),
            )?;
            (*assets, *shift) = (found, -quote.vega / quote.delta);
        }
        let (changes, turns) =
            (centred(&differences(&in_money(&assets))), differences(&unpack(&shifts, days)));
        let measured = (dot(&changes, &changes) * per_year / (days - 2) as f64).sqrt();
        let slope = dot(&changes, &turns) * per_year / (days - 2) as f64 / measured;
        if (measured - volatility).abs() > 1e-5 * volatility || distance <= 1e-4 {
            if measured > volatility { low = volatility } else { high = volatility }
        }
        let newton = volatility + (measured - volatility) / (1.0 - slope).max(0.02);
        distance = (newton / volatility - 1.0).abs();
        let next = Some(newton.clamp(volatility / 3.0, volatility * 3.0))
            .filter(|next| (low..=high).contains(next) || distance < 1e-6);
        let next = next.unwrap_or((low * high).sqrt());
        assets.iter_mut().zip(&shifts).for_each(|(assets, shift)| *assets += *shift * (next - volatility));
        volatility = next;
        // The error after a Newton step is about the square of the step.
        if distance < 1e-6 {
            return Some(Estimate { volatility, ln_assets: in_money(&assets) });
        }
        if !(1e-12..1e3).contains(&volatility) {
            return None;
        }
    }
    None
}

/// The method as it is usually written, with prices one at a time. `price` takes a day, assets and volatility.
#[cfg(test)]
pub fn plain(price: impl Fn(usize, f64, f64) -> f64, equity: &[f64], most_debt: f64) -> Estimate {
    let mut volatility = 0.2;
    loop {
        let solve = |day: usize| {
            crate::math::optimise::bisect(
                |assets| price(day, assets, volatility) < equity[day],
                equity[day],
                equity[day] + most_debt,
                55,
            )
        };
        let ln_assets: Vec<f64> = (0..equity.len()).map(|day| libm::log(solve(day))).collect();
        let measured = volatility_of(&ln_assets, 252.0);
        if (std::mem::replace(&mut volatility, measured) - measured).abs() < 1e-12 {
            return Estimate { volatility, ln_assets };
        }
    }
}

/// Daily assets from 100, with this annual volatility.
#[cfg(test)]
pub fn simulated_assets(seed: u64, days: usize, volatility: f64) -> Vec<f64> {
    let mut random = crate::math::random::Seed::new(seed, "assets").stream(0);
    std::iter::successors(Some(100.0), |assets| {
        Some(assets * libm::exp(volatility / 252f64.sqrt() * random.normal()))
    })
    .take(days)
    .collect()
}
