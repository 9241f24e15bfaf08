//! Gaussian and t copulas with constant or dynamic correlation, by composite likelihood over pairs.
//!
//! The dynamics maximise the Gaussian pair likelihoods. With those correlations fixed, each pair's degrees of
//! freedom are fitted, and the median is taken.

pub mod margin;
pub mod simulate;

use rayon::prelude::*;

use crate::math::chebyshev::Chebyshev;
use crate::math::dual::Dual;
use crate::math::lanes::fill;
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, largest_magnitude, quantile, sorted};
use crate::math::normal;
use crate::math::optimise::{CLEAR_GAIN, Minimum, Objective, minimise_from};
use crate::math::scalar::minimise_on;
use crate::math::student::Student;

pub const FREEDOM: (f64, f64) = (2.1, 100.0);
/// A pair more correlated than this is one variable twice, and says nothing about the copula.
const SAME: f64 = 0.9995;
/// Alpha + beta, and alpha's share of that.
const STARTS: [[f64; 2]; 5] = [
    [0.97, 0.03],
    [0.6, 0.1],
    [0.995, 0.01],
    [0.88, 0.1],
    [0.15, 0.8],
];

#[derive(Clone, Copy, Debug)]
pub struct CopulaDesign {
    pub is_student: bool,
    pub is_dynamic: bool,
    pub all_pairs: bool,
}

#[derive(Clone)]
pub struct Copula {
    /// The normal scores that it was fitted on: a row for each component. Q̄ is their mean product.
    pub scores: Matrix,
    /// The scores that Q is filtered on, if they are not those.
    others: Option<Matrix>,
    pub pairs: Vec<(usize, usize)>,
    pub alpha: f64,
    pub beta: f64,
    pub converged: bool,
    /// Of the Gaussian pairs, summed.
    pub log_likelihood: f64,
    /// Of each pair, for a t copula.
    pub freedoms: Vec<f64>,
}

/// Calls `each` with a pair's scores and correlation in every period.
///
/// Q(t) = (1 - α - β) Q̄ + α z(t-1) z(t-1)' + β Q(t-1), from Q̄, the mean product of the scores `fitted_on`.
#[inline(always)]
fn filter<const N: usize>(
    fitted_on: &Matrix,
    scores: &Matrix,
    (i, j): (usize, usize),
    alpha: Dual<N>,
    beta: Dual<N>,
    mut each: impl FnMut(f64, f64, Dual<N>),
) {
    let mean_product =
        |a: usize, b: usize| dot(fitted_on.row(a), fitted_on.row(b)) / fitted_on.width() as f64;
    let mean_aa = mean_product(i, i);
    let mean_bb = mean_product(j, j);
    let mean_ab = mean_product(i, j);
    let mut q_aa = Dual::constant(mean_aa);
    let mut q_bb = Dual::constant(mean_bb);
    let mut q_ab = Dual::constant(mean_ab);
    let reversion = (alpha + beta).complement();
    for (a, b) in scores.row(i).iter().zip(scores.row(j)) {
        each(*a, *b, q_ab / (q_aa * q_bb).sqrt());
        q_aa = reversion * mean_aa + alpha * (a * a) + beta * q_aa;
        q_bb = reversion * mean_bb + alpha * (b * b) + beta * q_bb;
        q_ab = reversion * mean_ab + alpha * (a * b) + beta * q_ab;
    }
}

/// α and β at a point of the search, whose variables are α + β and α's share of that.
fn alpha_and_beta(point: &[f64]) -> [Dual<2>; 2] {
    let [persistence, share] = Dual::variables(point);
    [persistence * share, persistence * share.complement()]
}

/// A negative log likelihood with its gradient, and the information.
#[derive(Clone, Copy)]
struct Loss {
    value: Dual<2>,
    information: [[f64; 2]; 2],
}

impl Loss {
    const ZERO: Self = Self {
        value: Dual {
            value: 0.0,
            slopes: [0.0; 2],
        },
        information: [[0.0; 2]; 2],
    };

    /// Of the Gaussian copula at the scores a and b: ½ (ln(1 - ρ²) + (ρ² (a² + b²) - 2 ρ a b) / (1 - ρ²)).
    #[inline(always)]
    fn of(a: f64, b: f64, rho: Dual<2>) -> Self {
        let determinant = rho.square().complement();
        let ln_determinant =
            determinant.chain(libm::log(determinant.value), 1.0 / determinant.value);
        let form = (rho.square() * (a * a + b * b) - rho * (2.0 * a * b)) / determinant;
        // The information about ρ is (1 + ρ²) / (1 - ρ²)².
        let about_rho = (2.0 - determinant.value) / (determinant.value * determinant.value);
        let [x, y] = rho.slopes;
        let crossed = about_rho * x * y;
        Self {
            value: (ln_determinant + form) * 0.5,
            information: [[about_rho * x * x, crossed], [crossed, about_rho * y * y]],
        }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        let row = |i: usize| fill(|j| self.information[i][j] + other.information[i][j]);
        Self {
            value: self.value + other.value,
            information: [row(0), row(1)],
        }
    }
}

/// The composite likelihood: the sum over pairs of their Gaussian likelihoods.
struct Composite<'a> {
    scores: &'a Matrix,
    pairs: &'a [(usize, usize)],
}

impl Composite<'_> {
    fn loss(&self, point: &[f64]) -> Loss {
        let [alpha, beta] = alpha_and_beta(point);
        let of_pair = |pair: &(usize, usize)| {
            let mut sum = Loss::ZERO;
            let add = |a, b, rho| sum = sum.plus(Loss::of(a, b, rho));
            filter(self.scores, self.scores, *pair, alpha, beta, add);
            sum
        };
        let by_pair: Vec<Loss> = self.pairs.par_iter().map(of_pair).collect();
        by_pair.into_iter().fold(Loss::ZERO, Loss::plus)
    }
}

impl Objective for Composite<'_> {
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
        let Dual { value, slopes } = self.loss(point).value;
        (value, slopes.to_vec())
    }

    fn curvature(&self, point: &[f64]) -> Matrix {
        Matrix::from_rows(&self.loss(point).information.map(Vec::from))
    }
}

/// The scores as quantiles of one t distribution.
struct StudentScores {
    freedom: f64,
    /// A row for each component.
    quantiles: Matrix,
    /// Of each component's quantiles, summed over time.
    ln_densities: Vec<f64>,
}

impl StudentScores {
    /// `reciprocal` is 1 over the degrees of freedom.
    fn new(scores: &Matrix, reciprocal: f64) -> Self {
        let freedom = 1.0 / reciprocal;
        let student = Student(freedom);
        // The logarithm of t over z is smooth, so a few exact quantiles give all the others.
        let largest = largest_magnitude(scores.values()).max(1.0);
        let ln_ratio = Chebyshev::of(
            |z| libm::log(student.quantile(normal::cdf(-z)) / -z),
            (0.0, largest),
            24,
        );
        let quantiles = scores.map(|_, _, z| z * libm::exp(ln_ratio.at(z.abs())));
        let ln_density = |row: &[f64]| {
            let kernels: f64 = row.iter().map(|t| libm::log1p(t * t * reciprocal)).sum();
            kernels * -0.5 * (freedom + 1.0) + row.len() as f64 * student.ln_density(0.0)
        };
        let ln_densities = quantiles.rows().map(ln_density).collect();
        Self {
            freedom,
            quantiles,
            ln_densities,
        }
    }

    /// A pair's negative log likelihood, without the terms that do not depend on the degrees of freedom.
    fn loss(&self, (i, j): (usize, usize), correlations: &[f64]) -> f64 {
        let periods = self
            .quantiles
            .row(i)
            .iter()
            .zip(self.quantiles.row(j))
            .zip(correlations);
        let kernels = periods.map(|((a, b), rho)| {
            libm::log1p((a * a - 2.0 * rho * a * b + b * b) / (self.freedom * (1.0 - rho * rho)))
        });
        0.5 * (self.freedom + 2.0) * kernels.sum::<f64>()
            + self.ln_densities[i]
            + self.ln_densities[j]
    }
}

impl Copula {
    /// `levels` has a row of probabilities for each component. Pairs that are one variable twice are left out.
    pub fn fit(levels: &Matrix, design: CopulaDesign) -> Self {
        let scores = levels.map(|_, _, level| normal::quantile(level));
        let size = levels.height();
        let product = |i: usize, j: usize| dot(scores.row(i), scores.row(j));
        let pairs = (0..size).flat_map(|i| {
            (i + 1..if design.all_pairs {
                size
            } else {
                size.min(i + 2)
            })
                .map(move |j| (i, j))
        });
        let pairs: Vec<(usize, usize)> = pairs
            .filter(|(i, j)| {
                product(*i, *j).abs() < SAME * (product(*i, *i) * product(*j, *j)).sqrt()
            })
            .collect();
        let composite = Composite {
            scores: &scores,
            pairs: &pairs,
        };
        let best = design.is_dynamic.then(|| {
            let starts = STARTS.map(Vec::from);
            let at_constant = composite.at(&[0.0; 2]).0;
            let is_clear = |peak: &Minimum| at_constant - peak.value > CLEAR_GAIN;
            minimise_from(
                &composite,
                &starts[..2],
                &starts[2..],
                &[(0.0, 0.9999), (0.0, 0.999)],
                is_clear,
            )
        });
        // Without alpha, beta has no meaning.
        let point = match &best {
            Some(Minimum {
                point,
                converged: true,
                ..
            }) if matches!(point[..], [_, share] if share > 0.0) => &point[..],
            _ => &[0.0; 2],
        };
        let [alpha, beta] = alpha_and_beta(point).map(|term| term.value);
        let log_likelihood = -composite.at(point).0;
        let converged = best.is_none_or(|best| best.converged);
        let mut copula = Self {
            scores,
            others: None,
            pairs,
            alpha,
            beta,
            converged,
            log_likelihood,
            freedoms: Vec::new(),
        };
        if design.is_student {
            copula.freedoms = copula.fit_freedoms();
        }
        copula
    }

    /// The same parameters, filtered on other `levels` of the same components.
    #[must_use]
    pub fn on(&self, levels: &Matrix) -> Self {
        let scores = levels.map(|_, _, level| normal::quantile(level));
        Self {
            others: Some(scores).filter(|scores| scores.values() != self.scores.values()),
            ..self.clone()
        }
    }

    /// A pair's correlation in each period.
    pub fn correlations(&self, pair: (usize, usize)) -> Vec<f64> {
        let mut path = Vec::with_capacity(self.scores.width());
        let alpha = Dual::<0>::constant(self.alpha);
        let beta = Dual::constant(self.beta);
        let scores = self.others.as_ref().unwrap_or(&self.scores);
        filter(&self.scores, scores, pair, alpha, beta, |_, _, rho| {
            path.push(rho.value)
        });
        path
    }

    /// A pair's likelihood is smooth in the reciprocal of its degrees of freedom, so a few values of it serve all pairs.
    fn fit_freedoms(&self) -> Vec<f64> {
        let (fewest, most) = FREEDOM;
        let range = (1.0 / most, 1.0 / fewest);
        let reciprocals: Vec<f64> = Chebyshev::nodes(range, 14).collect();
        let nodes: Vec<StudentScores> = reciprocals
            .par_iter()
            .map(|reciprocal| StudentScores::new(&self.scores, *reciprocal))
            .collect();
        let of_pair = |&pair: &(usize, usize)| {
            let correlations = self.correlations(pair);
            let losses: Vec<f64> = nodes
                .iter()
                .map(|node| node.loss(pair, &correlations))
                .collect();
            let curve = Chebyshev::through(range, &losses);
            let reciprocal = minimise_on(|reciprocal| curve.at(reciprocal), range, 12, 1e-8);
            (1.0 / reciprocal).clamp(fewest, most)
        };
        self.pairs.par_iter().map(of_pair).collect()
    }

    /// The median over pairs. `None` for a Gaussian copula, or without pairs.
    pub fn student(&self) -> Option<Student> {
        (!self.freedoms.is_empty()).then(|| Student(quantile(&sorted(self.freedoms.clone()), 0.5)))
    }
}

#[cfg(test)]
mod tests {
    use super::margin::Margin;
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn recovers_the_parameters_of_a_simulated_dynamic_t_copula() {
        let mut random = Seed::new(1, "copula").stream(0);
        let student = Student(6.0);
        let mut rows = Vec::new();
        let target = Matrix::from_fn(5, 5, |i, j| if i == j { 1.0 } else { 0.5 });
        let mut q = target.clone();
        for _ in 0..4000 {
            let normals: Vec<f64> = (0..5).map(|_| random.normal()).collect();
            let scale = (6.0 / random.chi_square(6.0)).sqrt();
            let draws = q
                .map(|i, j, value| value / (q[(i, i)] * q[(j, j)]).sqrt())
                .cholesky()
                .unwrap()
                .apply(&normals);
            let scores: Vec<f64> = draws
                .iter()
                .map(|draw| {
                    normal::quantile(0.5 * student.two_sided_p(draw * scale)).copysign(*draw)
                })
                .collect();
            q = q.map(|i, j, value| {
                0.03 * target[(i, j)] + 0.05 * scores[i] * scores[j] + 0.92 * value
            });
            rows.push(scores);
        }
        let sample = Matrix::from_rows(&rows).transposed();
        let margins: Vec<Margin> = sample.rows().map(Margin::of_ranks).collect();
        let levels = sample.map(|i, _, value| margins[i].cdf(value));
        for all_pairs in [false, true] {
            let found = Copula::fit(
                &levels,
                CopulaDesign {
                    is_student: true,
                    is_dynamic: true,
                    all_pairs,
                },
            );
            assert!(
                (found.alpha - 0.05).abs() < 0.01
                    && (found.beta - 0.92).abs() < 0.02
                    && (found.student().unwrap().0 - 6.0).abs() < 1.0,
                "{} {} {:?}",
                found.alpha,
                found.beta,
                found.student()
            );
            assert_eq!(found.pairs.len(), if all_pairs { 10 } else { 4 });
        }
    }
}
