//! The prior: correlated normal variables, each in distress above its threshold times a common scale.
//!
//! The scale is 1 for a normal prior, and the root of a chi-square over its degrees of freedom for a t prior.

use crate::math::lanes::Lanes;
use crate::math::matrix::Matrix;
use crate::math::normal;
use crate::math::student::Student;

#[derive(Clone, Debug)]
pub struct Prior {
    pub correlation: Matrix,
    pub thresholds: Vec<f64>,
    pub student: Option<Student>,
}

/// A logistic distribution from which the logarithm of the scale is drawn.
#[derive(Clone, Copy)]
pub struct Scales {
    pub student: Option<Student>,
    pub centre: f64,
    pub width: f64,
}

/// The log density of the scale's logarithm, without the terms that depend on it.
fn ln_constant(Student(freedom): Student) -> f64 {
    std::f64::consts::LN_2 + 0.5 * freedom * libm::log(0.5 * freedom) - libm::lgamma(0.5 * freedom)
}

/// The log density of the scale's logarithm.
pub fn ln_scale_density(student: Student, ln_scale: f64) -> f64 {
    ln_constant(student) + student.0 * (ln_scale - 0.5 * libm::exp(2.0 * ln_scale))
}

impl Scales {
    /// Scales from uniform numbers, and the logarithms of their weights.
    pub fn draw(&self, uniform: Lanes) -> (Lanes, Lanes) {
        let Some(student) = self.student else {
            return (Lanes::ONE, Lanes::ZERO);
        };
        let below = uniform.ln();
        let above = (Lanes::ONE - uniform).ln();
        let ln_scale = (below - above) * self.width + self.centre;
        let scale = ln_scale.exp();
        (
            scale,
            (ln_scale - scale * scale * 0.5) * student.0 - below - above
                + (ln_constant(student) + libm::log(self.width)),
        )
    }
}

impl Prior {
    /// The threshold above which the prior has this probability.
    pub fn threshold(probability: f64, student: Option<Student>) -> f64 {
        -student.map_or_else(
            || normal::quantile(probability),
            |student| student.quantile(probability),
        )
    }

    pub fn size(&self) -> usize {
        self.thresholds.len()
    }

    /// The logarithm of the scale at which the rarest distress is most likely.
    pub fn rare_scale(&self) -> f64 {
        let highest = self.thresholds.iter().copied().fold(0.0, f64::max);
        self.student.map_or(0.0, |Student(freedom)| {
            -0.5 * libm::log1p(highest * highest / freedom)
        })
    }

    /// A distribution that covers both calm and the rarest distress.
    pub fn scales(&self) -> Scales {
        let rare = self.rare_scale();
        let own = self.student.map_or(0.0, |Student(freedom)| {
            0.3 / freedom + 1.0 / (freedom * freedom)
        });
        Scales {
            student: self.student,
            centre: 0.5 * rare,
            width: (own + rare * rare / 10.0).sqrt(),
        }
    }

    /// With the rarest distress first, which makes sequential draws vary least, and where each entity went.
    pub fn sorted(&self) -> (Self, Vec<usize>) {
        let mut order: Vec<usize> = (0..self.size()).collect();
        order.sort_by(|a, b| self.thresholds[*b].total_cmp(&self.thresholds[*a]));
        (
            Self {
                correlation: self.correlation.reordered(&order),
                thresholds: order.iter().map(|i| self.thresholds[*i]).collect(),
                student: self.student,
            },
            order,
        )
    }
}
