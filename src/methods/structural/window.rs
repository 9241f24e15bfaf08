//! What in a window of equity passes for the volatility of assets, though it is none.

use std::borrow::Cow;

use super::kmv::Estimate;
use crate::math::moments::{differences, dot, greatest};
use crate::math::student::Student;

/// An effect is large when it moves the volatility of assets by more than this share.
const LARGE: f64 = 0.1;

/// A debt as the window takes it, with its rate and the years until it is due.
pub struct Liability<'a> {
    pub debt: Cow<'a, [f64]>,
    pub rate: Cow<'a, [f64]>,
    pub maturity: f64,
}

/// Whether one rise of over 15% stands far out from the other changes, and has a large effect on their volatility.
pub fn has_leap(ln_equity: &[f64]) -> bool {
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
pub fn debt_steps_dominate(found: &Estimate, liabilities: &[&Liability]) -> bool {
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
pub fn rate_moves_matter(found: &Estimate, equity: &[f64], liabilities: &[&Liability]) -> bool {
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
