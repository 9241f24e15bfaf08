//! A firm and the system together: a GJR-GARCH(1,1) with a constant mean for each, and a DCC(1,1) of the pair.

use crate::methods::volatility::dcc::{Dcc, State};
use crate::methods::volatility::garch::{self, Garch, GarchDesign};
use crate::methods::volatility::quasi::Unfitted;

pub fn fit_side(returns: &[f64]) -> Result<Garch, Unfitted> {
    garch::fit_asymmetric(
        returns,
        GarchDesign {
            has_constant: true,
            lags: 0,
            with_errors: false,
        },
    )
}

pub struct Pair {
    pub firm: Garch,
    pub system: Garch,
    pub dcc: Dcc,
}

/// What is known on one day of the next.
#[derive(Clone, Copy)]
pub struct Outlook {
    pub firm_variance: f64,
    pub system_variance: f64,
    pub state: State,
}

impl Outlook {
    pub fn beta(self) -> f64 {
        self.state.correlation() * (self.firm_variance / self.system_variance).sqrt()
    }
}

/// One day's standardised surprise of the system, and the firm's own, which is uncorrelated with it.
#[derive(Clone, Copy)]
pub struct Surprise {
    pub system: f64,
    pub own: f64,
}

/// The standardised residuals, and the variance of each and of the next.
fn standardised(side: &Garch, returns: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let (residuals, mut variances) = side.filter.run(returns);
    // The filter rounds its last step otherwise than the rest, and a day's beta must not depend on being the last.
    for (day, residual) in residuals.iter().enumerate() {
        variances[day + 1] = side.filter.next_variance(*residual, variances[day]);
    }
    let z = residuals.iter().zip(&variances).map(|(e, h)| e / h.sqrt());
    (z.collect(), variances)
}

impl Pair {
    /// The `system`'s side is from [`fit_side`], since many firms share it.
    pub fn fit(
        firm_returns: &[f64],
        system_returns: &[f64],
        system: Garch,
    ) -> Result<Self, Unfitted> {
        let firm = fit_side(firm_returns)?;
        let (of_firm, _) = standardised(&firm, firm_returns);
        let (of_system, _) = standardised(&system, system_returns);
        Ok(Self {
            dcc: Dcc::fit(&of_firm, &of_system)?,
            firm,
            system,
        })
    }

    /// For each day.
    pub fn run(&self, firm: &[f64], system: &[f64]) -> (Vec<Surprise>, Vec<Outlook>) {
        let (of_firm, firm_variances) = standardised(&self.firm, firm);
        let (of_system, system_variances) = standardised(&self.system, system);
        let states = self.dcc.run(&of_firm, &of_system);
        let surprise = |day: usize| {
            let rho = states[day].correlation();
            Surprise {
                system: of_system[day],
                own: (of_firm[day] - rho * of_system[day]) / (1.0 - rho * rho).sqrt(),
            }
        };
        let outlook = |day: usize| Outlook {
            firm_variance: firm_variances[day + 1],
            system_variance: system_variances[day + 1],
            state: states[day + 1],
        };
        (
            (0..firm.len()).map(surprise).collect(),
            (0..firm.len()).map(outlook).collect(),
        )
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::math::random::Seed;

    /// Both sides have α = 0.03, γ = 0.1 and β = 0.9, and the pair has a = 0.04 and b = 0.93 around a correlation of 0.6.
    pub fn simulated(days: usize) -> (Vec<f64>, Vec<f64>) {
        let mut random = Seed::new(3, "pair").stream(0);
        let mut variances = [1e-4; 2];
        let mut q: [f64; 3] = [1.0, 1.0, 0.6];
        let mut day = || {
            let rho = q[2] / (q[0] * q[1]).sqrt();
            let system = random.normal();
            let z = [
                rho * system + (1.0 - rho * rho).sqrt() * random.normal(),
                system,
            ];
            let products = [z[0] * z[0], z[1] * z[1], z[0] * z[1]];
            q = [0, 1, 2].map(|i| 0.03 * [1.0, 1.0, 0.6][i] + 0.04 * products[i] + 0.93 * q[i]);
            let e = [0, 1].map(|side| z[side] * f64::sqrt(variances[side]));
            variances = [0, 1].map(|i| {
                2e-6 + (0.03 + 0.1 * f64::from(e[i] < 0.0)) * e[i] * e[i] + 0.9 * variances[i]
            });
            (e[0], e[1])
        };
        (0..days).map(|_| day()).unzip()
    }

    #[test]
    fn known_parameters_are_recovered() {
        let (firm, system) = simulated(20_000);
        let pair = Pair::fit(&firm, &system, fit_side(&system).unwrap()).unwrap();
        assert!(
            (pair.dcc.a - 0.04).abs() < 0.007 && (pair.dcc.b - 0.93).abs() < 0.015,
            "{:?}",
            pair.dcc
        );
        for side in [pair.firm, pair.system] {
            for (term, truth) in side.coefficients[2..].iter().zip([0.03, 0.1, 0.9]) {
                assert!((term.estimate - truth).abs() < 0.015, "{term:?}");
            }
        }
    }
}
