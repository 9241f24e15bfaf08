//! The KMV estimate: the volatility at which the assets implied by equity have that very volatility.
//!
//! The plain method repeats "invert, then measure". This one takes Newton steps on the same fixed point,
//! within a bracket, and inverts eight days at a time.

use crate::math::inverse::{Root, find_all};
use crate::math::lanes::{Lanes, WIDTH, pack_repeating, unpack, vectorised};
use crate::math::moments::{differences, dot, standard_deviation};

/// An option's price, and its derivatives in the logarithm of assets and in volatility.
#[derive(Clone, Copy)]
pub struct Quote {
    pub price: Lanes,
    pub delta: Lanes,
    pub vega: Lanes,
}

/// Equity as an option, on days in blocks of eight. Each day's unit of money is its observed equity.
///
/// Its methods must be inlined, or they run without vector instructions.
pub trait Claim {
    /// The logarithm of equity plus discounted debt, which the assets cannot exceed.
    fn ceiling(&self, block: usize) -> Lanes;

    /// False if the option cannot be priced at this volatility.
    #[must_use]
    fn set_volatility(&mut self, volatility: f64) -> bool;

    fn quote(&self, block: usize, ln_assets: Lanes) -> Quote;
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
    standard_deviation(&differences(logarithms)) * per_year.sqrt()
}

/// The assets of a window's days, as logarithms in units of each day's equity.
struct Assets {
    roots: Vec<Root>,
    ceilings: Vec<Lanes>,
    /// Their derivatives in volatility.
    shifts: Vec<Lanes>,
    ln_equity: Vec<Lanes>,
    days: usize,
    of_assets: Changes,
    of_shifts: Changes,
}

/// Storage for a series over the days, and for its changes.
struct Changes {
    levels: Vec<[f64; WIDTH]>,
    changes: Vec<f64>,
}

impl Changes {
    #[inline(always)]
    fn new(days: usize) -> Self {
        Self {
            levels: vec![[0.0; WIDTH]; days.div_ceil(WIDTH)],
            changes: vec![0.0; days - 1],
        }
    }

    /// The changes of the levels, less their mean.
    #[inline(always)]
    fn centred(&mut self) -> &[f64] {
        let count = self.changes.len();
        let levels = &self.levels.as_flattened()[..=count];
        let mean = (levels[count] - levels[0]) / count as f64;
        for (change, (now, before)) in self.changes.iter_mut().zip(levels[1..].iter().zip(levels)) {
            *change = now - before - mean;
        }
        &self.changes
    }
}

impl Assets {
    #[inline(always)]
    fn at_ceiling(claim: &impl Claim, ln_equity: &[f64]) -> Self {
        let days = ln_equity.len();
        let blocks = ln_equity.len().div_ceil(WIDTH);
        let mut roots = Vec::with_capacity(blocks);
        let mut ceilings = Vec::with_capacity(blocks);
        for block in 0..blocks {
            ceilings.push(claim.ceiling(block));
            roots.push(Root::new(ceilings[block], (Lanes::ZERO, ceilings[block])));
        }
        Self {
            roots,
            ceilings,
            shifts: vec![Lanes::ZERO; blocks],
            ln_equity: pack_repeating(ln_equity),
            days,
            of_assets: Changes::new(days),
            of_shifts: Changes::new(days),
        }
    }

    /// The annual volatility of the assets, and its derivative in the volatility that they were implied at.
    #[inline(always)]
    fn measure(&mut self, per_year: f64) -> (f64, f64) {
        for (block, root) in self.roots.iter().enumerate() {
            self.of_assets.levels[block] = (root.x + self.ln_equity[block]).0;
            self.of_shifts.levels[block] = self.shifts[block].0;
        }
        let changes = self.of_assets.centred();
        let slopes = self.of_shifts.centred();
        let scale = per_year / (self.days - 2) as f64;
        let volatility = (dot(changes, changes) * scale).sqrt();
        (volatility, dot(changes, slopes) * scale / volatility)
    }

    #[inline(always)]
    fn imply(&mut self, claim: &impl Claim, tolerance: f64) -> bool {
        find_all(
            &mut self.roots,
            tolerance,
            #[inline(always)]
            |block, root| {
                let quote = claim.quote(block, root.x);
                self.shifts[block] = -quote.vega / quote.delta;
                root.step(quote.price, quote.delta, Lanes::ONE);
            },
        )
    }

    /// Their logarithms in the data's unit of money.
    #[inline(always)]
    fn in_money(&self) -> Vec<f64> {
        let blocks: Vec<Lanes> = self
            .roots
            .iter()
            .zip(&self.ln_equity)
            .map(|(root, ln_equity)| root.x + *ln_equity)
            .collect();
        unpack(&blocks, self.days)
    }

    /// Moves them to where a change in volatility should take them.
    #[inline(always)]
    fn shift(&mut self, change: f64) {
        for (block, root) in self.roots.iter_mut().enumerate() {
            *root = Root::new(
                root.x + self.shifts[block] * change,
                (Lanes::ZERO, self.ceilings[block]),
            );
        }
    }
}

vectorised! {
    /// `None` if it does not converge. Equity must vary.
    pub fn estimate<C: Claim>(claim: &mut C, ln_equity: &[f64], per_year: f64) -> Option<Estimate> {
        fixed_point(claim, ln_equity, per_year)
    }
}

vectorised! {
    /// The assets at which a claim on one day is worth that day's `equity`, at a given volatility.
    pub fn implied_assets<C: Claim>(claim: &mut C, equity: f64, volatility: f64) -> Option<f64> {
        let mut assets = Assets::at_ceiling(claim, &[libm::log(equity)]);
        let is_found = claim.set_volatility(volatility) && assets.imply(claim, 1e-7);
        is_found.then(|| libm::exp(assets.in_money()[0]))
    }
}

#[inline(always)]
fn fixed_point(claim: &mut impl Claim, ln_equity: &[f64], per_year: f64) -> Option<Estimate> {
    let mut assets = Assets::at_ceiling(claim, ln_equity);
    let mut volatility = assets.measure(per_year).0.max(1e-10);
    let mut low = 0.0;
    let mut high = f64::INFINITY;
    let mut distance = 1.0f64;
    for _ in 0..200 {
        // The assets need be no more exact than the volatility. Their error is the square of the tolerance.
        let tolerance = (0.1 * distance).clamp(1e-6, 0.03);
        if !(claim.set_volatility(volatility) && assets.imply(claim, tolerance)) {
            return None;
        }
        let (measured, slope) = assets.measure(per_year);
        if (measured - volatility).abs() > 30.0 * tolerance * tolerance * volatility {
            if measured > volatility {
                low = volatility
            } else {
                high = volatility
            }
        }
        // Newton's step on measured(σ) = σ. With a slope of zero it is the plain method's.
        let newton = volatility + (measured - volatility) / (1.0 - slope).max(0.02);
        distance = (newton / volatility - 1.0).abs();
        let next = Some(newton.clamp(volatility / 3.0, volatility * 3.0))
            .filter(|next| (low..=high).contains(next) || distance < 1e-6);
        let next = next.unwrap_or((low * high).sqrt());
        let is_exact = distance < 1e-6 && assets.roots.iter().all(|root| root.is_found(1e-5));
        assets.shift(next - volatility);
        volatility = next;
        // The error after a Newton step is about the square of the step.
        if is_exact {
            return Some(Estimate {
                volatility,
                ln_assets: assets.in_money(),
            });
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
            crate::math::scalar::bisect(
                |assets| price(day, assets, volatility) < equity[day],
                equity[day],
                equity[day] + most_debt,
                55,
            )
        };
        let ln_assets: Vec<f64> = (0..equity.len()).map(|day| libm::log(solve(day))).collect();
        let measured = volatility_of(&ln_assets, 252.0);
        if (std::mem::replace(&mut volatility, measured) - measured).abs() < 1e-12 {
            return Estimate {
                volatility,
                ln_assets,
            };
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
