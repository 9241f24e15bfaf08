//! Drawing a fitted copula's next periods.
//!
//! Q is a weighted sum of the outer products of past scores, so a draw is those scores mixed with random
//! weights. That needs no factor of Q, and works where it is singular.

use super::Copula;
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::normal;
use crate::math::random::Random;
use crate::math::student::Student;
use crate::methods::factor::roots;

/// A function tabulated at even steps and joined by straight lines. It is flat beyond its ends.
pub struct Tabulated {
    start: f64,
    per_unit: f64,
    values: Vec<f64>,
}

impl Tabulated {
    pub fn new(f: impl Fn(f64) -> f64, (start, end): (f64, f64), steps: usize) -> Self {
        Self {
            start,
            per_unit: steps as f64 / (end - start),
            values: (0..=steps)
                .map(|step| f(start + (end - start) * step as f64 / steps as f64))
                .collect(),
        }
    }

    #[inline]
    pub fn at(&self, x: f64) -> f64 {
        let place = ((x - self.start) * self.per_unit).clamp(0.0, (self.values.len() - 1) as f64);
        let below = (place as usize).min(self.values.len() - 2);
        self.values[below] + (place - below as f64) * (self.values[below + 1] - self.values[below])
    }
}

pub struct Simulator {
    alpha: f64,
    beta: f64,
    /// For each period ahead, the root of the part of Q that the sample gives: a row for each component.
    bases: Vec<Matrix>,
    /// With the normal score of t, by t / (3 + t).
    student: Option<(Student, Tabulated)>,
}

impl Simulator {
    pub fn new(copula: &Copula, horizon: usize) -> Option<Self> {
        let alpha = copula.alpha;
        let beta = copula.beta;
        // The scores behind Q̄, and after them those that Q is filtered on, if they are others.
        let fitted = copula.scores.width();
        let (scores, first_news) = match &copula.others {
            None => (copula.scores.clone(), 0),
            Some(others) => {
                let rows = copula
                    .scores
                    .rows()
                    .zip(others.rows())
                    .map(|(own, other)| [own, other].concat());
                (Matrix::from_rows(&rows.collect::<Vec<_>>()), fitted)
            }
        };
        let periods = scores.width() - first_news;
        let of_mean = |own: usize, weight: f64| {
            if own < fitted {
                weight / fitted as f64
            } else {
                0.0
            }
        };
        let mut weights: Vec<f64> = (0..scores.width()).map(|own| of_mean(own, 1.0)).collect();
        let mut bases = Vec::new();
        for period in 0..periods + horizon - 1 {
            // Q' = (1 - α - β) Q̄ + β Q + α z z', as the weight of each past period's z z'.
            for (own, weight) in weights.iter_mut().enumerate() {
                let news = if own == first_news + period {
                    alpha
                } else {
                    0.0
                };
                *weight = of_mean(own, 1.0 - alpha - beta) + beta * *weight + news;
            }
            if period + 1 >= periods {
                let base = scores.map(|_, own, score| score * weights[own].sqrt());
                bases.push(if base.height() < base.width() {
                    roots(&base.times_transposed(&base))?.transposed()
                } else {
                    base
                });
            }
        }
        let scored = |student: Student| {
            let normal_score = |squeezed: f64| {
                let t = 3.0 * squeezed / (1.0 - squeezed);
                -normal::quantile((0.5 * student.two_sided_p(t)).max(1e-12))
            };
            (student, Tabulated::new(normal_score, (0.0, 0.999), 2000))
        };
        Some(Self {
            alpha,
            beta,
            bases,
            student: copula.student().map(scored),
        })
    }

    pub fn horizon(&self) -> usize {
        self.bases.len()
    }

    /// For each period ahead, normal scores with a row for each of `paths` and a column for each component.
    pub fn draw(&self, paths: usize, random: &mut Random) -> Vec<Matrix> {
        let mut drawn: Vec<Matrix> = Vec::new();
        for base in &self.bases {
            let mut scores =
                Matrix::from_fn(paths, base.width(), |_, _| random.normal()).times_transposed(base);
            let base_variances: Vec<f64> = base.rows().map(|row| dot(row, row)).collect();
            for path in 0..paths {
                // The path's own earlier scores, the latest first, each with its weight in Q and a random multiple.
                let weights =
                    std::iter::successors(Some(self.alpha), |weight| Some(weight * self.beta))
                        .take(if self.alpha > 0.0 { drawn.len() } else { 0 });
                let own: Vec<(&[f64], f64, f64)> = weights
                    .zip(drawn.iter().rev())
                    .map(|(weight, earlier)| {
                        (earlier.row(path), weight, weight.sqrt() * random.normal())
                    })
                    .collect();
                let scale = self.student.as_ref().map_or(1.0, |(Student(freedom), _)| {
                    freedom / random.chi_square(*freedom)
                });
                for (component, base_variance) in base_variances.iter().enumerate() {
                    let add =
                        |(sum, variance): (f64, f64),
                         (earlier, weight, multiple): &(&[f64], f64, f64)| {
                            (
                                sum + multiple * earlier[component],
                                variance + weight * earlier[component] * earlier[component],
                            )
                        };
                    let (sum, variance) = own
                        .iter()
                        .fold((scores[(path, component)], *base_variance), add);
                    let value = sum * (scale / variance).sqrt();
                    scores[(path, component)] =
                        self.student.as_ref().map_or(value, |(_, score)| {
                            score.at(value.abs() / (3.0 + value.abs())).copysign(value)
                        });
                }
            }
            drawn.push(scores);
        }
        drawn
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::{correlation, standard_deviation};
    use crate::math::random::Seed;

    #[test]
    fn draws_have_normal_margins_and_the_next_correlation_even_when_it_is_singular() {
        let mut random = Seed::new(1, "draws").stream(0);
        for (size, freedoms) in [(30, vec![]), (3, vec![]), (30, vec![5.0])] {
            let scores = Matrix::from_fn(size, 12, |i, period| {
                if i < 2 && period > 9 {
                    2.0
                } else {
                    random.normal()
                }
            });
            let product = |i: usize, j: usize| {
                (0..12).fold(dot(scores.row(i), scores.row(j)) / 12.0, |q, t| {
                    0.1 * dot(scores.row(i), scores.row(j)) / 12.0
                        + 0.2 * scores[(i, t)] * scores[(j, t)]
                        + 0.7 * q
                })
            };
            let expected = product(0, 1) / (product(0, 0) * product(1, 1)).sqrt();
            let copula = Copula {
                scores,
                others: None,
                pairs: Vec::new(),
                alpha: 0.2,
                beta: 0.7,
                converged: true,
                log_likelihood: 0.0,
                freedoms,
            };
            let drawn: Vec<Matrix> = Simulator::new(&copula, 3)
                .unwrap()
                .draw(8000, &mut random)
                .iter()
                .map(Matrix::transposed)
                .collect();
            assert!((correlation(drawn[0].row(0), drawn[0].row(1)) - expected).abs() < 0.025);
            assert!(
                drawn
                    .iter()
                    .all(|period| (standard_deviation(period.row(2)) - 1.0).abs() < 0.03)
            );
        }
    }
}
