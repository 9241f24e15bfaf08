//! Whether a quantile is breached as often as it should be, and at random times.

use crate::base::choices;

/// k ln p, which is zero if k is.
fn term(k: usize, p: f64) -> f64 {
    if k == 0 { 0.0 } else { k as f64 * libm::log(p) }
}

/// Of so many periods without and with a breach, at its probability `p`.
fn log_likelihood([calm, breaches]: [usize; 2], p: f64) -> f64 {
    term(calm, 1.0 - p) + term(breaches, p)
}

/// Likewise at their own frequency.
fn highest_log_likelihood([calm, breaches]: [usize; 2]) -> f64 {
    log_likelihood([calm, breaches], breaches as f64 / (calm + breaches) as f64)
}

/// Kupiec's (1995) likelihood ratio, which is χ² with one degree of freedom if the `level` is right.
pub fn kupiec(observations: usize, breaches: usize, level: f64) -> f64 {
    let counts = [observations - breaches, breaches];
    (2.0 * (highest_log_likelihood(counts) - log_likelihood(counts, level))).max(0.0)
}

/// Christoffersen's (1998) likelihood ratio against a Markov chain, from each period's breach and the next one's.
pub fn independence(pairs: impl Iterator<Item = (bool, bool)>) -> f64 {
    let mut counts = [[0; 2]; 2];
    for (before, now) in pairs {
        counts[usize::from(before)][usize::from(now)] += 1;
    }
    let [after_calm, after_breach] = counts;
    let pooled = [0, 1].map(|now| after_calm[now] + after_breach[now]);
    let chain = highest_log_likelihood(after_calm) + highest_log_likelihood(after_breach);
    (2.0 * (chain - highest_log_likelihood(pooled))).max(0.0)
}

choices! {
    pub enum Zone {
        Green = "green",
        Yellow = "yellow",
        Red = "red",
    }
}

impl Zone {
    /// By the probability of no more breaches than these, as the Basel Committee (1996) sets it for any length.
    pub fn of(observations: usize, breaches: usize, level: f64) -> Self {
        let ln_factorial = |n: usize| libm::lgamma(n as f64 + 1.0);
        let exactly = |k: usize| {
            let ways =
                ln_factorial(observations) - ln_factorial(k) - ln_factorial(observations - k);
            libm::exp(ways + log_likelihood([observations - k, k], level))
        };
        // In a short sample even no breach at all has a probability of 95%.
        match (0..=breaches).map(exactly).sum::<f64>() {
            at_most if breaches == 0 || at_most < 0.95 => Self::Green,
            at_most if at_most < 0.9999 => Self::Yellow,
            _ => Self::Red,
        }
    }
}
