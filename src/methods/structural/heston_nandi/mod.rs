//! Heston and Nandi's model on one window: invert equity for assets, fit their GARCH process, and repeat.
//!
//! The long-run variance is held at the window's variance of asset returns. A year of data cannot tell
//! it apart from the persistence, and the probability of default hangs on it.

mod process;

pub use process::Process;

use self::process::Pricer;
use super::kmv::Estimate;
use crate::math::dual::Dual;
use crate::math::moments::{differences, standard_deviation};
use crate::math::optimise::{Bounds, Minimum, minimise};
use crate::methods::volatility::quasi::{Filter, Quasi};

/// The persistence; the root of a's share of omega + a; and the root of a c²'s share of the persistence.
const BOUNDS: [Bounds; 3] = [(0.01, 0.995), (0.0, 0.99), (-0.99, 0.99)];
const STARTS: [[f64; 3]; 6] = [
    [0.95, 0.7, 0.2],
    [0.8, 0.5, 0.0],
    [0.4, 0.5, 0.1],
    [0.99, 0.9, -0.1],
    [0.7, 0.9, 0.8],
    [0.7, 0.9, -0.8],
];
/// How often the iteration may move on to a higher peak, which the assets that it settled on turn out to have.
const MOST_MOVES: usize = 2;
const MOST_ROUNDS: usize = 300;

/// Returns beyond the rate in units of their standard deviation, and lambda in the same units.
struct Scaled {
    returns: Vec<f64>,
    lambda: f64,
}

/// Omega, b, √a and c √a for a long-run variance of 1.
fn terms([persistence, news, leverage]: [Dual<3>; 3]) -> [Dual<3>; 4] {
    let rest = persistence.complement();
    [
        rest * news.square().complement(),
        persistence * leverage.square().complement(),
        rest.sqrt() * news,
        persistence.sqrt() * leverage,
    ]
}

impl Scaled {
    /// Returns the variance after the last return.
    fn filter(&self, parameters: &[Dual<3>; 3], mut each: impl FnMut(Dual<3>, Dual<3>)) -> f64 {
        let [omega, b, root_a, c_root_a] = terms(*parameters);
        let mut variance = Dual::constant(1.0);
        for value in &self.returns {
            let residual = variance * -self.lambda + *value;
            each(residual, variance);
            // h' = ω + b h + a (z - c √h)², where z is the residual over √h.
            variance = omega
                + b * variance
                + (root_a * residual - c_root_a * variance).square() / variance;
        }
        variance.value
    }
}

impl Filter<3> for Scaled {
    fn run(&self, parameters: &[Dual<3>; 3], each: impl FnMut(Dual<3>, Dual<3>)) {
        self.filter(parameters, each);
    }
}

fn highest_peak(scaled: &Scaled) -> Minimum {
    Quasi(scaled).fit(&STARTS.map(Vec::from), &[], &BOUNDS)
}

pub struct Window<'a> {
    pub equity: &'a [f64],
    pub debt: &'a [f64],
    pub rate: &'a [f64],
    pub per_year: f64,
    pub horizon: f64,
}

pub struct Fitted {
    pub process: Process,
    /// Of the day after the window.
    pub variance: f64,
    pub ln_assets: Vec<f64>,
    pub rounds: usize,
}

impl Process {
    /// The log assets at which the call on them over `steps` is worth `equity`, when the next variance
    /// is known. `strike` is the discounted debt.
    pub fn implied_ln_assets(
        self,
        variance: f64,
        steps: usize,
        equity: f64,
        strike: f64,
    ) -> Option<f64> {
        if strike == 0.0 {
            return Some(libm::log(equity));
        }
        let price = equity / strike;
        let pricer = Pricer::new(self, steps, (variance, variance));
        Some(libm::log(strike) + pricer.invert(price, variance, libm::log1p(price))?)
    }
}

impl Window<'_> {
    pub fn steps(&self) -> usize {
        ((self.horizon * self.per_year).round() as usize).max(1)
    }

    /// Starts from Merton's estimate. `price_of_risk` gives lambda from the log assets. `None` if it does not settle.
    pub fn fit(&self, start: &Estimate, price_of_risk: impl Fn(&[f64]) -> f64) -> Option<Fitted> {
        let ln_strikes: Vec<f64> = self
            .debt
            .iter()
            .zip(self.rate)
            .map(|(debt, rate)| libm::log(*debt) - rate * self.horizon)
            .collect();
        let mut ln_assets = start.ln_assets.clone();
        let mut point = None::<Vec<f64>>;
        let mut pace = 1.0f64;
        let mut last_move = f64::INFINITY;
        let mut settled = None;
        let mut moves = 0;
        for rounds in 1..=MOST_ROUNDS {
            let returns: Vec<f64> = differences(&ln_assets)
                .iter()
                .zip(self.rate)
                .map(|(change, rate)| change - rate / self.per_year)
                .collect();
            let scale = standard_deviation(&returns);
            let lambda = price_of_risk(&ln_assets);
            let scaled = Scaled {
                returns: returns.iter().map(|value| value / scale).collect(),
                lambda: lambda * scale,
            };
            let best = match &point {
                None => highest_peak(&scaled),
                Some(earlier) => minimise(&Quasi(&scaled), earlier, &BOUNDS, 1e-11),
            };
            let parameters = Dual::variables(&best.point);
            let unit = scale * scale;
            let mut variances = Vec::new();
            let next = scaled.filter(&parameters, |_, variance| {
                variances.push(variance.value * unit)
            });
            variances.push(next * unit);
            let [omega, b, root_a, c_root_a] = terms(parameters).map(|term| term.value);
            let process = Process {
                omega: omega * unit,
                b,
                root_a: root_a * scale,
                c_root_a,
                lambda,
            };
            let range = variances
                .iter()
                .fold((f64::INFINITY, 0.0f64), |(least, most), variance| {
                    (least.min(*variance), most.max(*variance))
                });
            let pricer = Pricer::new(process, self.steps(), range);
            let mut largest = 0.0f64;
            for (day, (assets, ln_strike)) in ln_assets.iter_mut().zip(&ln_strikes).enumerate() {
                let implied = match self.debt[day] > 0.0 {
                    true => {
                        let price = self.equity[day] * libm::exp(-ln_strike);
                        let Some(ln_ratio) =
                            pricer.invert(price, variances[day], *assets - ln_strike)
                        else {
                            return settled;
                        };
                        ln_strike + ln_ratio
                    }
                    false => libm::log(self.equity[day]),
                };
                largest = largest.max((implied - *assets).abs() / scale);
                *assets += pace * (implied - *assets);
            }
            if largest < 1e-5 && best.converged {
                settled = Some(Fitted {
                    process,
                    variance: next * unit,
                    ln_assets: ln_assets.clone(),
                    rounds,
                });
                let highest = highest_peak(&scaled);
                if moves == MOST_MOVES || !highest.converged || highest.value > best.value - 0.01 {
                    break;
                }
                moves += 1;
                point = Some(highest.point);
                continue;
            }
            // Shorter steps calm an iteration that swings.
            pace = if largest > last_move {
                (pace * 0.6).max(0.05)
            } else {
                (pace * 1.1).min(1.0)
            };
            last_move = largest;
            point = Some(best.point);
        }
        settled
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;
    use crate::methods::structural::{kmv, merton};

    #[test]
    fn recovers_the_process_and_the_assets_of_a_simulated_firm() {
        const DAYS: usize = 6000;
        let truth = Process {
            omega: 1e-7,
            b: 0.8,
            root_a: 6e-4,
            c_root_a: 0.35,
            lambda: 0.0,
        };
        let mut random = Seed::new(1, "firm").stream(0);
        let mut variance = 6e-6;
        let mut ln_assets = 0.0;
        let pricer = Pricer::new(truth, 252, (1e-6, 5e-5));
        let mut day = |_| {
            ln_assets += truth.draw(&mut variance, &mut random);
            (ln_assets, variance)
        };
        let path: Vec<(f64, f64)> = (0..DAYS).map(&mut day).collect();
        // The debt follows the assets slowly, so that leverage stays high.
        let debt: Vec<f64> = path
            .iter()
            .scan(0.0, |slow, day| {
                Some(0.99 * *slow + 0.01 * day.0).inspect(|next| *slow = *next)
            })
            .map(|slow| 0.93 * libm::exp(slow))
            .collect();
        let equity: Vec<f64> = path
            .iter()
            .zip(&debt)
            .map(|((assets, variance), debt)| {
                debt * pricer.price(assets - libm::log(*debt), *variance)
            })
            .collect();
        let rate = vec![0.0; DAYS];
        let ln_equity: Vec<f64> = equity.iter().map(|equity| libm::log(*equity)).collect();
        let start = kmv::estimate(
            &mut merton::Call::new(&equity, &debt, &rate, 1.0),
            &ln_equity,
            252.0,
        )
        .unwrap();
        let fitted = Window {
            equity: &equity,
            debt: &debt,
            rate: &rate,
            per_year: 252.0,
            horizon: 1.0,
        }
        .fit(&start, |_| 0.0)
        .unwrap();
        let found = fitted.process;
        assert!(
            (found.b - 0.8).abs() < 0.06
                && (found.root_a / 6e-4 - 1.0).abs() < 0.2
                && (found.c_root_a - 0.35).abs() < 0.08,
            "{found:?}"
        );
        assert!(
            (fitted.ln_assets[DAYS - 1] - path[DAYS - 1].0).abs() < 1e-3
                && (fitted.variance / variance - 1.0).abs() < 0.2
        );
    }
}
