//! GARCH(1,1) with an autoregressive mean, by quasi-likelihood. In the asymmetric form of Glosten, Jagannathan and
//! Runkle (1993), a negative residual weighs alpha + gamma, and alpha + gamma / 2 takes the place of alpha elsewhere.
//!
//! The first variance is omega + (alpha + beta) s2, where s2 is the mean squared residual at the current
//! parameters, as in the benchmark of Fiorentini, Calzolari and Panattoni (1996).

use super::quasi::{Coefficient, MOST_PERSISTENT, Quasi, Unfitted};
use super::recursion::{OF_VARIANCE, Recursion, Variance};
use crate::math::dual::Dual;
use crate::math::moments::{mean, standard_deviation, vary};
use crate::math::optimise::{Bounds, FREE};

pub const MOST_LAGS: usize = 12;
/// Residuals needed besides one for each parameter.
pub const FEWEST: usize = 10;

/// Where a search starts.
#[derive(Clone, Copy)]
pub struct Start {
    /// α + β.
    pub persistence: f64,
    /// α's share of that.
    pub share: f64,
    /// The long-run variance over the sample's.
    level: f64,
}

/// After a crash the highest peak often has a variance that only drifts (no alpha), or one that forgets at once
/// (no beta).
pub const STARTS: [Start; 8] = [
    Start {
        persistence: 0.97,
        share: 0.07,
        level: 1.0,
    },
    Start {
        persistence: 0.4,
        share: 0.5,
        level: 1.0,
    },
    Start {
        persistence: 0.85,
        share: 0.2,
        level: 1.0,
    },
    Start {
        persistence: 0.995,
        share: 0.0,
        level: 0.3,
    },
    Start {
        persistence: 0.85,
        share: 0.9,
        level: 1.0,
    },
    Start {
        persistence: 0.9999,
        share: 0.0,
        level: 5.0,
    },
    Start {
        persistence: 0.995,
        share: 0.01,
        level: 1.0,
    },
    Start {
        persistence: 0.1,
        share: 0.0,
        level: 5.0,
    },
];

#[derive(Clone, Copy, Debug)]
pub struct GarchDesign {
    pub has_constant: bool,
    pub lags: usize,
    pub with_errors: bool,
}

#[derive(Clone, Debug)]
pub struct Garch {
    /// `mu` if there is one, `ar1` and on, then `omega`, `alpha`, `gamma` if there is one, and `beta`.
    pub coefficients: Vec<Coefficient>,
    pub log_likelihood: f64,
    /// Those after the lags.
    pub observations: usize,
    pub filter: GarchFilter,
}

/// A fitted recursion, which can run on other returns. Its parameters are for returns over `scale`.
#[derive(Clone, Debug)]
pub struct GarchFilter {
    scale: f64,
    /// 0 without a constant.
    mu: f64,
    /// From the first lag on.
    phi: Vec<f64>,
    omega: f64,
    alpha: f64,
    /// 0 without asymmetry.
    gamma: f64,
    beta: f64,
    first_variance: f64,
}

impl GarchFilter {
    /// The residuals from the first return after the lags, and the variance of each and of the next.
    /// Both are empty if the lags take all the returns.
    pub fn run(&self, returns: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let Self {
            scale,
            mu,
            omega,
            beta,
            ..
        } = *self;
        let scaled: Vec<f64> = returns.iter().map(|value| value / scale).collect();
        let mut residuals = Vec::with_capacity(returns.len());
        let mut variances = Vec::with_capacity(returns.len() + 1);
        let mut variance = self.first_variance;
        for t in self.phi.len()..scaled.len() {
            let lagged = self.phi.iter().zip(scaled[..t].iter().rev());
            let residual = lagged.fold(scaled[t] - mu, |rest, (phi, earlier)| rest - phi * earlier);
            residuals.push(residual * scale);
            variances.push(variance * scale * scale);
            variance = omega + self.weight(residual) * (residual * residual) + beta * variance;
        }
        if let (Some(&e), Some(&h)) = (residuals.last(), variances.last()) {
            variances.push(self.next_variance(e, h));
        }
        (residuals, variances)
    }

    #[inline(always)]
    fn weight(&self, residual: f64) -> f64 {
        if residual < 0.0 {
            self.alpha + self.gamma
        } else {
            self.alpha
        }
    }

    /// After the residual e of variance h, in the unit of the returns.
    #[inline(always)]
    pub fn next_variance(&self, e: f64, h: f64) -> f64 {
        self.omega * self.scale * self.scale + self.weight(e) * e * e + self.beta * h
    }

    /// The mean's constant, in the unit of the returns.
    pub fn constant(&self) -> f64 {
        self.mu * self.scale
    }

    /// The variance that forecasts tend to, in the unit of the returns.
    pub fn long_run(&self) -> f64 {
        self.omega * (self.scale * self.scale) / (1.0 - (self.alpha + self.gamma / 2.0 + self.beta))
    }
}

impl Garch {
    /// Omega, alpha and beta, of a fit without asymmetry.
    pub fn variance_terms(&self) -> [f64; 3] {
        std::array::from_fn(|i| self.coefficients[self.coefficients.len() - 3 + i].estimate)
    }
}

/// The coefficients in the order and the units of [`Garch::coefficients`].
fn named_terms<const N: usize>(
    parameters: &[Dual<N>; N],
    alpha: Dual<N>,
    gamma: Option<Dual<N>>,
    scale: f64,
    design: GarchDesign,
) -> Vec<(String, Dual<N>)> {
    let Variance { omega, beta, .. } = Variance::at(parameters);
    let (constant, of_lags) = parameters[OF_VARIANCE..].split_at(usize::from(design.has_constant));
    let mut terms = Vec::new();
    terms.extend(constant.iter().map(|mu| ("mu".to_owned(), *mu * scale)));
    terms.extend(
        (1..=design.lags)
            .zip(of_lags)
            .map(|(lag, phi)| (format!("ar{lag}"), *phi)),
    );
    terms.push(("omega".to_owned(), omega * (scale * scale)));
    terms.push(("alpha".to_owned(), alpha));
    terms.extend(gamma.map(|gamma| ("gamma".to_owned(), gamma)));
    terms.push(("beta".to_owned(), beta));
    terms
}

fn fit_sized<const N: usize, const ASYMMETRIC: bool>(
    returns: &[f64],
    design: GarchDesign,
) -> Result<Garch, Unfitted> {
    let scale = standard_deviation(returns);
    let scaled: &[f64] = &returns
        .iter()
        .map(|value| value / scale)
        .collect::<Vec<f64>>();
    let count = scaled.len() - design.lags;
    let ones = vec![1.0; scaled.len()];
    let lagged = |lag: usize| &scaled[design.lags - lag..][..count];
    let columns: Vec<&[f64]> = [lagged(0)]
        .into_iter()
        .chain(design.has_constant.then(|| &ones[..count]))
        .chain((1..=design.lags).map(lagged))
        .collect();
    let recursion = Recursion::<ASYMMETRIC>::new(columns);
    let tilt: &[f64] = if ASYMMETRIC { &[0.7] } else { &[] };
    let of_mean: Vec<f64> = design
        .has_constant
        .then(|| mean(scaled))
        .into_iter()
        .chain(vec![0.0; design.lags])
        .collect();
    let starts = STARTS.map(
        |Start {
             persistence,
             share,
             level,
         }| {
            [
                &[level * (1.0 - persistence), persistence, share],
                &of_mean[..],
                tilt,
            ]
            .concat()
        },
    );
    let bounds: Vec<Bounds> = [(1e-10, f64::INFINITY), (0.0, MOST_PERSISTENT), (0.0, 1.0)]
        .into_iter()
        .chain(vec![FREE; of_mean.len()])
        .chain(ASYMMETRIC.then_some((0.0, 1.0)))
        .collect();
    let quasi = Quasi::<_, N>(&recursion);
    let best = quasi.fit(&starts[..2], &starts[2..], &bounds);
    if !best.converged {
        return Err(Unfitted::NotConverged);
    }
    let parameters = Dual::<N>::variables(&best.point);
    let Variance {
        omega,
        beta,
        persistence,
        ..
    } = Variance::at(&parameters);
    let (alpha, of_fall) = recursion.weights(&parameters);
    let gamma = of_fall - alpha;
    let terms = named_terms(
        &parameters,
        alpha,
        ASYMMETRIC.then_some(gamma),
        scale,
        design,
    );
    let functions: Vec<Dual<N>> = terms.iter().map(|(_, term)| *term).collect();
    let errors = if design.with_errors {
        quasi.standard_errors(&best.point, &bounds, 0, &functions)
    } else {
        vec![f64::NAN; terms.len()]
    };
    let (constant, phi) = best.point[OF_VARIANCE..].split_at(usize::from(design.has_constant));
    let filter = GarchFilter {
        scale,
        mu: constant.first().copied().unwrap_or(0.0),
        phi: phi[..design.lags].to_vec(),
        omega: omega.value,
        alpha: alpha.value,
        gamma: gamma.value,
        beta: beta.value,
        first_variance: (omega
            + persistence * recursion.mean_squared_residual(&parameters[OF_VARIANCE..]))
        .value,
    };
    let coefficients = terms
        .into_iter()
        .zip(errors)
        .map(|((term, dual), std_error)| Coefficient {
            term,
            estimate: dual.value,
            std_error,
        })
        .collect();
    Ok(Garch {
        coefficients,
        log_likelihood: -best.value - count as f64 * libm::log(scale),
        observations: count,
        filter,
    })
}

/// How many parameters the fit has without a tilt, if the returns allow one.
fn checked_size(returns: &[f64], design: GarchDesign) -> Result<usize, Unfitted> {
    let size = OF_VARIANCE + usize::from(design.has_constant) + design.lags;
    if returns.len() < design.lags + size + FEWEST {
        return Err(Unfitted::TooShort);
    }
    if !vary(&returns[design.lags..]) {
        return Err(Unfitted::Constant);
    }
    Ok(size)
}

pub fn fit(returns: &[f64], design: GarchDesign) -> Result<Garch, Unfitted> {
    match checked_size(returns, design)? {
        ..=4 => fit_sized::<4, false>(returns, design),
        5..=8 => fit_sized::<8, false>(returns, design),
        _ => fit_sized::<{ 4 + MOST_LAGS }, false>(returns, design),
    }
}

pub fn fit_asymmetric(returns: &[f64], design: GarchDesign) -> Result<Garch, Unfitted> {
    match checked_size(returns, design)? {
        ..=5 => fit_sized::<6, true>(returns, design),
        _ => fit_sized::<{ 5 + MOST_LAGS }, true>(returns, design),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::dot;
    use crate::math::random::Seed;

    fn simulated(count: usize) -> Vec<f64> {
        let mut random = Seed::new(1, "garch").stream(0);
        let mut variance = 1e-4f64;
        let mut last = 0.0;
        let next = |_| {
            let shock = variance.sqrt() * random.normal();
            last = 0.001 + 0.3 * last + shock;
            variance = 5e-6 + 0.1 * shock * shock + 0.85 * variance;
            last
        };
        (0..count).map(next).collect()
    }

    const AR1: GarchDesign = GarchDesign {
        has_constant: true,
        lags: 1,
        with_errors: true,
    };

    #[test]
    fn recovers_simulated_parameters_within_its_errors() {
        let fitted = fit(&simulated(20_000), AR1).unwrap();
        for (coefficient, truth) in fitted
            .coefficients
            .iter()
            .zip([0.001, 0.3, 5e-6, 0.1, 0.85])
        {
            assert!(
                (coefficient.estimate - truth).abs() < 3.0 * coefficient.std_error
                    && coefficient.std_error < 0.15 * truth,
                "{coefficient:?}"
            );
        }
    }

    #[test]
    fn the_likelihood_is_that_of_the_plain_recursion() {
        let returns = simulated(400);
        let fitted = fit(&returns, AR1).unwrap();
        let [mu, ar, omega, alpha, beta] = std::array::from_fn(|i| fitted.coefficients[i].estimate);
        let residuals: Vec<f64> = returns
            .windows(2)
            .map(|pair| pair[1] - mu - ar * pair[0])
            .collect();
        let mut variance = omega + (alpha + beta) * dot(&residuals, &residuals) / 399.0;
        let mut total = 0.0;
        for residual in residuals {
            total -= 0.5
                * (libm::log(std::f64::consts::TAU * variance) + residual * residual / variance);
            variance = omega + alpha * residual * residual + beta * variance;
        }
        assert!(
            (fitted.log_likelihood - total).abs() < 1e-8
                && (fitted.filter.run(&returns).1[399] / variance - 1.0).abs() < 1e-10
        );
    }

    /// The best log likelihood on a grid of alpha, beta and omega, at a zero mean, by the plain recursion.
    fn best_on_a_grid(returns: &[f64]) -> f64 {
        let s2 = dot(returns, returns) / returns.len() as f64;
        let at = |omega: f64, alpha: f64, beta: f64| {
            let mut variance = omega + (alpha + beta) * s2;
            let term = |residual: &f64| {
                let term = -0.5
                    * (libm::log(std::f64::consts::TAU * variance)
                        + residual * residual / variance);
                variance = omega + alpha * residual * residual + beta * variance;
                term
            };
            returns.iter().map(term).sum::<f64>()
        };
        let mut best = f64::NEG_INFINITY;
        for persistence in [0.3, 0.6, 0.9, 0.97, 0.995, 0.9995] {
            for share in [0.0, 0.02, 0.1, 0.4, 1.0] {
                for level in [0.2, 0.6, 1.0, 3.0, 20.0] {
                    best = best.max(at(
                        level * s2 * (1.0 - persistence),
                        persistence * share,
                        persistence * (1.0 - share),
                    ));
                }
            }
        }
        best
    }

    #[test]
    fn a_crash_does_not_leave_the_fit_on_a_lower_peak() {
        for seed in 0..40 {
            let mut random = Seed::new(seed, "crash").stream(0);
            let mut variance = 1.0f64;
            let next = |_| {
                let shock = variance.sqrt() * random.normal();
                variance = 0.05 + 0.05 * shock * shock + 0.9 * variance;
                shock
            };
            let mut returns: Vec<f64> = (0..600).map(next).collect();
            returns[random.below(600)] = -25.0;
            let fitted = fit(
                &returns,
                GarchDesign {
                    has_constant: false,
                    lags: 0,
                    with_errors: false,
                },
            )
            .unwrap();
            assert!(
                fitted.log_likelihood >= best_on_a_grid(&returns),
                "seed {seed}"
            );
        }
    }

    #[test]
    fn names_what_cannot_be_fitted() {
        assert_eq!(fit(&[0.1; 100], AR1).unwrap_err(), Unfitted::Constant);
        assert_eq!(fit(&simulated(12), AR1).unwrap_err(), Unfitted::TooShort);
    }
}
