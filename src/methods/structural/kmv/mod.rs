//! The KMV estimate: the volatility at which the assets implied by equity have that very volatility.
//!
//! The plain method repeats "invert, then measure". This one takes Newton steps on the same fixed point, within a
//! bracket. It first inverts the option on a few stand-in days only, and reads the real days off the curve through
//! them. Where that curve is not exact, it goes on from there with the real days.

mod assets;
mod curve;
mod path;

use self::assets::Assets;
use self::curve::Curve;
use self::path::Path;
use crate::math::lanes::{Lanes, vectorised};
use crate::math::moments::{differences, standard_deviation};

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
pub trait Claim: Sized {
    /// Whether days with the same [`Self::ln_debt`] have the same price.
    const DEPENDS_ON_DEBT_ALONE: bool;

    /// The logarithm of equity plus discounted debt, which the assets cannot exceed.
    fn ceiling(&self, block: usize) -> Lanes;

    /// The logarithm of all discounted debt.
    fn ln_debt(&self, block: usize) -> Lanes;

    /// The same option on made-up days that have these [`Self::ln_debt`], and are otherwise typical.
    /// `None` if no day is typical.
    fn with_debts(&self, ln_debts: &[Lanes]) -> Option<Self>;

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

/// `None` if it does not converge. Equity must vary.
pub fn estimate(claim: &mut impl Claim, ln_equity: &[f64], per_year: f64) -> Option<Estimate> {
    let mut path = Path::new(ln_equity, per_year);
    let volatility = match on_curve(claim, &mut path) {
        Some(Reached::Exactly(volatility)) => Some(volatility),
        Some(Reached::Nearly(volatility)) => day_by_day(claim, &mut path, Start::Path(volatility)),
        None => None,
    };
    Some(Estimate {
        volatility: volatility.or_else(|| day_by_day(claim, &mut path, Start::Ceiling))?,
        ln_assets: path.into_ln_assets(),
    })
}

/// Whether a search from far below or far above a solution ends at another. Steps in debt can allow several.
pub fn has_other_solution(
    claim: &mut impl Claim,
    ln_equity: &[f64],
    per_year: f64,
    volatility: f64,
) -> bool {
    const FAR: f64 = 8.0;
    let mut path = Path::new(ln_equity, per_year);
    [volatility / FAR, volatility * FAR]
        .into_iter()
        .filter_map(|start| day_by_day(claim, &mut path, Start::Volatility(start)))
        .any(|other| (other / volatility - 1.0).abs() > 0.01)
}

/// Where a search begins.
#[derive(Clone, Copy)]
enum Start {
    /// At the volatility of equity plus debt.
    Ceiling,
    Volatility(f64),
    /// Near the solution, with the assets of that volatility in the path.
    Path(f64),
}

/// The volatility that the stand-in days give.
enum Reached {
    Exactly(f64),
    Nearly(f64),
}

vectorised! {
    /// `None` if the window has no curve, is too short to gain from one, or if the search fails.
    fn on_curve<C: Claim>(claim: &C, path: &mut Path) -> Option<Reached> {
        let curve = Curve::over(claim, path.blocks())?;
        let mut stand_ins = claim.with_debts(&curve.ln_debts)?;
        let mut assets = Assets::at_ceiling(&stand_ins, curve.ln_debts.len());
        let volatility = fixed_point(&mut stand_ins, &mut assets, Some(&curve), path, Start::Ceiling)?;
        let daily_move = volatility / path.per_year.sqrt();
        Some(if C::DEPENDS_ON_DEBT_ALONE && Curve::error(&assets) < 1e-10 * daily_move {
            Reached::Exactly(volatility)
        } else {
            Reached::Nearly(volatility)
        })
    }
}

vectorised! {
    fn day_by_day<C: Claim>(claim: &mut C, path: &mut Path, start: Start) -> Option<f64> {
        let mut assets = Assets::at_ceiling(claim, path.blocks());
        if let Start::Path(_) = start {
            assets.start_from(path);
        }
        fixed_point(claim, &mut assets, None, path, start)
    }
}

vectorised! {
    /// The assets at which a claim on one day is worth that day's `equity`, at a given volatility.
    pub fn implied_assets<C: Claim>(claim: &mut C, equity: f64, volatility: f64) -> Option<f64> {
        let mut assets = Assets::at_ceiling(claim, 1);
        let is_found = claim.set_volatility(volatility) && assets.imply(claim, 1e-7);
        is_found.then(|| libm::exp(assets.ln_values(0).0[0] + libm::log(equity)))
    }
}

/// Sets the window's days from the assets, which are those of the stand-ins if there is a curve.
#[inline(always)]
fn trace(assets: &Assets, curve: Option<&Curve>, path: &mut Path) {
    match curve {
        Some(curve) => curve.trace(assets, path),
        None => assets.trace(path),
    }
}

/// The volatility. It leaves the assets that go with it in `path`.
#[inline(always)]
fn fixed_point(
    claim: &mut impl Claim,
    assets: &mut Assets,
    curve: Option<&Curve>,
    path: &mut Path,
    start: Start,
) -> Option<f64> {
    // The relative size of the last step.
    let mut distance = if let Start::Path(_) = start {
        0.01f64
    } else {
        1.0
    };
    let mut volatility = match start {
        Start::Volatility(volatility) | Start::Path(volatility) => volatility,
        Start::Ceiling => {
            trace(assets, curve, path);
            path.measure().0.max(1e-10)
        }
    };
    let mut low = 0.0;
    let mut high = f64::INFINITY;
    for _ in 0..200 {
        // The assets need be no more exact than the volatility. Their error is the square of the tolerance.
        let tolerance = (0.1 * distance).clamp(1e-6, 0.03);
        if !(claim.set_volatility(volatility) && assets.imply(claim, tolerance)) {
            return None;
        }
        trace(assets, curve, path);
        let (measured, slope) = path.measure();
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
        // The error after a Newton step is about the square of the step.
        if distance < 1e-6 && assets.are_found(1e-5) {
            path.shift(next - volatility);
            return Some(next);
        }
        assets.shift(next - volatility);
        volatility = next;
        if !(1e-12..1e3).contains(&volatility) {
            return None;
        }
    }
    None
}

/// The estimate without a curve.
#[cfg(test)]
pub fn on_every_day(claim: &mut impl Claim, ln_equity: &[f64]) -> Option<Estimate> {
    let mut path = Path::new(ln_equity, 252.0);
    Some(Estimate {
        volatility: day_by_day(claim, &mut path, Start::Ceiling)?,
        ln_assets: path.into_ln_assets(),
    })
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
