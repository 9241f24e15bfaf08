//! Gaussian and t copulas with constant or dynamic correlation, by composite likelihood over pairs.
//!
//! The dynamics maximise the Gaussian pair likelihoods. With those correlations fixed, each pair's degrees of
//! freedom are fitted, and the median is taken.

pub mod margin;
pub mod simulate;

use rayon::prelude::*;

use crate::math::chebyshev::Chebyshev;
use crate::math::dual::Dual;
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, quantile, sorted};
use crate::math::normal;
use crate::math::optimise::{CLEAR_GAIN, Minimum, Objective, minimise_from, minimise_on};
use crate::math::student::Student;

pub const FREEDOM: (f64, f64) = (2.1, 100.0);
/// A pair more correlated than this is one variable twice, and says nothing about the copula.
const SAME: f64 = 0.9995;
/// Alpha + beta, and alpha's share of that.
const STARTS: [[f64; 2]; 5] = [[0.97, 0.03], [0.6, 0.1], [0.995, 0.01], [0.88, 0.1], [0.15, 0.8]];

#[derive(Clone, Copy, Debug)]
pub struct Design {
    pub is_student: bool,
    pub is_dynamic: bool,
    pub all_pairs: bool,
}

pub struct Copula {
    /// The normal scores: a row for each component.
    pub scores: Matrix,
    pub pairs: Vec<(usize, usize)>,
    pub alpha: f64,
    pub beta: f64,
    pub converged: bool,
    /// Of the Gaussian pairs, summed.
    pub log_likelihood: f64,
    /// Of each pair, for a t copula.
    pub freedoms: Vec<f64>,
}

/// Calls `each` with a pair's scores and correlation in every period. Q starts at, and reverts to, their mean product.
#[inline(always)]
fn filter<const N: usize>(
    a: &[f64],
    b: &[f64],
    [alpha, beta]: [Dual<N>; 2],
    mut each: impl FnMut(f64, f64, Dual<N>),
) {
    let means = [dot(a, a), dot(b, b), dot(a, b)].map(|sum| sum / a.len() as f64);
    let mut q = means.map(Dual::constant);
    let rest = (alpha + beta).complement();
    for (a, b) in a.iter().zip(b) {
        each(*a, *b, q[2] / (q[0] * q[1]).sqrt());
        for (k, product) in [a * a, b * b, a * b].into_iter().enumerate() {
            q[k] = rest * means[k] + alpha * product + beta * q[k];
        }
    }
}

/// The variables are alpha + beta, and alpha's share of that.
struct Composite<'a>(&'a Matrix, &'a [(usize, usize)]);

impl Composite<'_> {
    /// The negative log likelihood, its two derivatives, and the four entries of the information.
    fn sums(&self, point: &[f64]) -> [f64; 7] {
        let [persistence, share] = Dual::<2>::variables(point);
        let of_pair = |(i, j): &(usize, usize)| {
            let mut sums = [0.0; 7];
            filter(
                self.0.row(*i),
                self.0.row(*j),
                [persistence * share, persistence * share.complement()],
                |a, b, rho| {
                    let rest = rho.square().complement();
                    let [x, y] = rho.slopes;
                    let loss = (rest.chain(libm::log(rest.value), 1.0 / rest.value)
                        + (rho.square() * (a * a + b * b) - rho * (2.0 * a * b)) / rest)
                        * 0.5;
                    let weight = (2.0 - rest.value) / (rest.value * rest.value);
                    sums.iter_mut()
                        .zip([
                            loss.value,
                            loss.slopes[0],
                            loss.slopes[1],
                            weight * x * x,
                            weight * x * y,
                            weight * x * y,
                            weight * y * y,
                        ])
                        .for_each(|(sum, term)| *sum += term);
                },
            );
            sums
        };
        self.1
            .par_iter()
            .map(of_pair)
            .collect::<Vec<_>>()
            .into_iter()
            .fold([0.0; 7], |total, sums| std::array::from_fn(|k| total[k] + sums[k]))
    }
}

impl Objective for Composite<'_> {
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
        let sums = self.sums(point);
        (sums[0], sums[1..3].to_vec())
    }

    fn curvature(&self, point: &[f64]) -> Vec<f64> {
        self.sums(point)[3..].to_vec()
    }
}

impl Copula {
    /// `levels` has a row of probabilities for each component. Pairs that are one variable twice are left out.
    pub fn fit(levels: &Matrix, design: Design) -> Self {
        let scores = levels.map(|_, _, level| normal::quantile(level));
        let size = levels.height();
        let product = |i: usize, j: usize| dot(scores.row(i), scores.row(j));
        let pairs = (0..size).flat_map(|i| {
            (i + 1..if design.all_pairs { size } else { size.min(i + 2) }).map(move |j| (i, j))
        });
        let pairs: Vec<(usize, usize)> = pairs
            .filter(|(i, j)| product(*i, *j).abs() < SAME * (product(*i, *i) * product(*j, *j)).sqrt())
            .collect();
        let composite = Composite(&scores, &pairs);
        let best = design.is_dynamic.then(|| {
            let starts = STARTS.map(Vec::from);
            let at_constant = composite.at(&[0.0; 2]).0;
            let is_clear = |peak: &Minimum| at_constant - peak.value > CLEAR_GAIN;
            minimise_from(&composite, &starts[..2], &starts[2..], &[(0.0, 0.9999), (0.0, 0.999)], is_clear)
        });
        // Without alpha, beta has no meaning.
        let point = best
            .as_ref()
            .filter(|best| best.converged && best.point[1] > 0.0)
            .map_or([0.0; 2], |best| [best.point[0], best.point[1]]);
        let log_likelihood = -composite.at(&point).0;
        let converged = best.is_none_or(|best| best.converged);
        let copula = Self {
            scores,
            pairs,
            alpha: point[0] * point[1],
            beta: point[0] * (1.0 - point[1]),
            converged,
            log_likelihood,
            freedoms: Vec::new(),
        };
        Self { freedoms: if design.is_student { copula.fit_freedoms() } else { Vec::new() }, ..copula }
    }

    /// A pair's correlation in each period.
    pub fn correlations(&self, (i, j): (usize, usize)) -> Vec<f64> {
        let mut path = Vec::with_capacity(self.scores.width());
        filter::<0>(
            self.scores.row(i),
            self.scores.row(j),
            [self.alpha, self.beta].map(Dual::constant),
            |_, _, rho| path.push(rho.value),
        );
        path
    }

    /// A pair's likelihood is smooth in the reciprocal of its degrees of freedom, so a few values of it serve all pairs.
    fn fit_freedoms(&self) -> Vec<f64> {
        let range = (1.0 / FREEDOM.1, 1.0 / FREEDOM.0);
        let largest = self.scores.values().iter().fold(1.0, |most, score| score.abs().max(most));
        let at_node = |reciprocal: f64| {
            let student = Student(1.0 / reciprocal);
            let stretch =
                Chebyshev::of(|z| libm::log(student.quantile(normal::cdf(-z)) / -z), (0.0, largest), 24);
            let values = self.scores.map(|_, _, z| z * libm::exp(stretch.at(z.abs())));
            let margins: Vec<f64> = values
                .rows()
                .map(|row| {
                    row.iter().map(|t| libm::log1p(t * t * reciprocal)).sum::<f64>()
                        * -0.5
                        * (student.0 + 1.0)
                        + row.len() as f64 * student.ln_density(0.0)
                })
                .collect();
            (student.0, values, margins)
        };
        let nodes: Vec<(f64, Matrix, Vec<f64>)> =
            Chebyshev::nodes(range, 14).collect::<Vec<f64>>().into_par_iter().map(at_node).collect();
        let of_pair = |&(i, j): &(usize, usize)| {
            let path = self.correlations((i, j));
            // Terms that do not depend on the degrees of freedom are left out.
            let loss = |(freedom, values, margins): &(f64, Matrix, Vec<f64>)| {
                let forms = values.row(i).iter().zip(values.row(j)).zip(&path).map(|((a, b), rho)| {
                    libm::log1p((a * a - 2.0 * rho * a * b + b * b) / (freedom * (1.0 - rho * rho)))
                });
                0.5 * (freedom + 2.0) * forms.sum::<f64>() + margins[i] + margins[j]
            };
            let curve = Chebyshev::through(range, &nodes.iter().map(loss).collect::<Vec<f64>>());
            (1.0 / minimise_on(|reciprocal| curve.at(reciprocal), range, 12, 1e-8))
                .clamp(FREEDOM.0, FREEDOM.1)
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
            let (normals, scale): (Vec<f64>, f64) =
                ((0..5).map(|_| random.normal()).collect(), (6.0 / random.chi_square(6.0)).sqrt());
            let draws = q
                .map(|i, j, value| value / (q[(i, i)] * q[(j, j)]).sqrt())
                .cholesky()
                .unwrap()
                .apply(&normals);
            let scores: Vec<f64> = draws
                .iter()
                .map(|draw| normal::quantile(0.5 * student.two_sided_p(draw * scale)).copysign(*draw))
                .collect();
            q = q.map(|i, j, value| 0.03 * target[(i, j)] + 0.05 * scores[i] * scores[j] + 0.92 * value);
            rows.push(scores);
        }
        let sample = Matrix::from_rows(&rows).transposed();
        let margins: Vec<Margin> = sample.rows().map(Margin::of_ranks).collect();
        let levels = sample.map(|i, _, value| margins[i].cdf(value));
        for all_pairs in [false, true] {
            let found = Copula::fit(&levels, Design { is_student: true, is_dynamic: true, all_pairs });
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
