//! A firm's loss in a crash, by simulating the pair with its own past surprises (Brownlees and Engle, 2017, appendix A).

use super::pair::{Outlook, Pair, Surprise};
use crate::math::moments::{mean, standard_deviation};
use crate::math::random::Random;

/// Past days that are drawn once and serve every date, so that a change between dates is no sampling noise.
pub struct Paths<'a> {
    pair: &'a Pair,
    past: &'a [Surprise],
    /// For each day ahead, each path's past day.
    drawn: Vec<Vec<u32>>,
    /// Likewise the system's surprise on it.
    of_system: Vec<Vec<f64>>,
}

pub struct Shortfall {
    /// The mean share of its equity that the firm loses.
    pub lrmes: f64,
    pub std_error: f64,
}

impl<'a> Paths<'a> {
    pub const BYTES_A_STEP: u64 = 12;

    pub fn new(
        pair: &'a Pair,
        past: &'a [Surprise],
        days: usize,
        paths: usize,
        mut random: Random,
    ) -> Self {
        let mut day = || {
            (0..paths)
                .map(|_| random.below(past.len()) as u32)
                .collect()
        };
        let drawn: Vec<Vec<u32>> = (0..days).map(|_| day()).collect();
        let surprises =
            |days: &Vec<u32>| days.iter().map(|day| past[*day as usize].system).collect();
        Self {
            pair,
            past,
            of_system: drawn.iter().map(surprises).collect(),
            drawn,
        }
    }

    /// The system's log return over each path.
    fn system_returns(&self, from: Outlook) -> Vec<f64> {
        let filter = &self.pair.system.filter;
        let paths = self.drawn[0].len();
        let mut variances = vec![from.system_variance; paths];
        let mut returns = vec![filter.constant() * self.drawn.len() as f64; paths];
        for surprises in &self.of_system {
            for ((variance, total), z) in variances.iter_mut().zip(&mut returns).zip(surprises) {
                let residual = z * variance.sqrt();
                *total += residual;
                *variance = filter.next_variance(residual, *variance);
            }
        }
        returns
    }

    /// The firm's over one.
    fn firm_return(&self, from: Outlook, path: usize) -> f64 {
        let filter = &self.pair.firm.filter;
        let mut variance = from.firm_variance;
        let mut state = from.state;
        let mut total = 0.0;
        for drawn in &self.drawn {
            let Surprise { system, own } = self.past[drawn[path] as usize];
            let rho = state.correlation();
            let z = rho * system + (1.0 - rho * rho).sqrt() * own;
            let residual = z * variance.sqrt();
            total += filter.constant() + residual;
            variance = filter.next_variance(residual, variance);
            state = self.pair.dcc.next(state, z, system);
        }
        total
    }

    /// On the paths where the system ends more than `crash` lower. `None` if there are not two.
    pub fn shortfall(&self, from: Outlook, crash: f64) -> Option<Shortfall> {
        let threshold = libm::log1p(-crash);
        let of_system = self.system_returns(from);
        let crashes = (0..of_system.len()).filter(|path| of_system[*path] < threshold);
        let losses: Vec<f64> = crashes
            .map(|path| -libm::expm1(self.firm_return(from, path)))
            .collect();
        (losses.len() >= 2).then(|| Shortfall {
            lrmes: mean(&losses),
            std_error: standard_deviation(&losses) / (losses.len() as f64).sqrt(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::pair::fit_side;
    use super::super::pair::tests::simulated;
    use super::*;
    use crate::math::normal;
    use crate::math::random::Seed;

    /// Over one day of normal surprises, the firm's mean log loss is ρ σ φ(c) / Φ(c).
    #[test]
    fn one_day_has_the_closed_form() {
        let (firm, system) = simulated(20_000);
        let pair = Pair::fit(&firm, &system, fit_side(&system).unwrap()).unwrap();
        let (past, outlooks) = pair.run(&firm, &system);
        let from = outlooks[500];
        let crash = -libm::expm1(-from.system_variance.sqrt());
        let paths = Paths::new(&pair, &past, 1, 50_000, Seed::new(1, "paths").stream(0));
        let found = paths.shortfall(from, crash).unwrap().lrmes;
        let exact = from.state.correlation() * from.firm_variance.sqrt() * normal::density(-1.0)
            / normal::cdf(-1.0);
        assert!((found / exact - 1.0).abs() < 0.06, "{found} {exact}");
    }
}
