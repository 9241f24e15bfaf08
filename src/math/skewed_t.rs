//! The standard skewed t of Azzalini and Capitanio (2003), with the density 2 t(z; ν) T(α z √((ν + 1) / (ν + z²)); ν + 1).

use std::f64::consts::PI;
use std::sync::LazyLock;

use super::quadrature::legendre;
use super::student::Student;

static RULE: LazyLock<Vec<(f64, f64)>> = LazyLock::new(|| legendre(32));

#[derive(Clone, Copy, Debug)]
pub struct SkewedT {
    /// Of a size up to about 10. Below zero, the left tail is the longer.
    pub alpha: f64,
    /// The degrees of freedom, from 2 up.
    pub nu: f64,
}

impl SkewedT {
    pub fn density(self, z: f64) -> f64 {
        let Self { alpha, nu } = self;
        let slant = alpha * z * ((nu + 1.0) / (nu + z * z)).sqrt();
        2.0 * libm::exp(Student(nu).ln_density(z)) * Student(nu + 1.0).cdf(slant)
    }

    /// T(z; ν) less 1/π ∫ (1 + z² / (ν cos² θ))^(−ν/2) dθ from 0 to atan α: Owen's function, mixed over the scale.
    pub fn cdf(self, z: f64) -> f64 {
        let Self { alpha, nu } = self;
        let end = libm::atan(alpha);
        let term = |(node, weight): &(f64, f64)| {
            let ratio = z / libm::cos(node * end);
            weight * libm::exp(-0.5 * nu * libm::log1p(ratio * ratio / nu))
        };
        (Student(nu).cdf(z) - end / PI * RULE.iter().map(term).sum::<f64>()).clamp(0.0, 1.0)
    }

    /// By Newton's steps, kept between the quantile of Student's t and that of its half.
    pub fn quantile(self, p: f64) -> f64 {
        let student = Student(self.nu);
        let (mut low, mut high) = if self.alpha >= 0.0 {
            (student.quantile(p), student.quantile(0.5 + 0.5 * p))
        } else {
            (student.quantile(0.5 * p), student.quantile(p))
        };
        let mut z =
            low + (high - low) * (f64::from(self.alpha < 0.0) + 2.0 / PI * libm::atan(self.alpha));
        for _ in 0..60 {
            let excess = self.cdf(z) - p;
            let step = excess / self.density(z);
            if step.abs() < 1e-6 {
                return z - step;
            }
            if excess > 0.0 {
                high = z
            } else {
                low = z
            }
            z = if (low..high).contains(&(z - step)) {
                z - step
            } else {
                0.5 * (low + high)
            };
        }
        z
    }

    /// ∫ x f(x) dx up to z, by parts.
    pub fn partial_mean(self, z: f64) -> f64 {
        let Self { alpha, nu } = self;
        let stretch = 1.0 + alpha * alpha;
        let gammas = libm::exp(libm::lgamma(0.5 * (nu - 1.0)) - libm::lgamma(0.5 * nu));
        let mean = alpha / stretch.sqrt() * (nu / PI).sqrt() * gammas;
        mean * Student(nu + 1.0).cdf(z * (stretch * (nu + 1.0) / nu).sqrt())
            - (nu + z * z) / (nu - 1.0) * self.density(z)
    }
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{Continuous, ContinuousCDF, StudentsT};

    use super::*;
    use crate::math::quadrature::composite;

    #[test]
    fn the_closed_forms_are_integrals_of_the_density_from_statrs() {
        for (alpha, nu) in [(-6.0, 3.0), (0.0, 5.0), (1.5, 30.0), (9.0, 4.0)] {
            let shape = SkewedT { alpha, nu };
            let [from, to] = [0.05, 0.8].map(|p| shape.quantile(p));
            let [t, next] = [nu, nu + 1.0].map(|nu| StudentsT::new(0.0, 1.0, nu).unwrap());
            for z in [from, to] {
                let slant = alpha * z * ((nu + 1.0) / (nu + z * z)).sqrt();
                assert!((shape.density(z) - 2.0 * t.pdf(z) * next.cdf(slant)).abs() < 1e-10);
            }
            let integral = |f: &dyn Fn(f64) -> f64| -> f64 {
                composite(&RULE, (from, to), 20)
                    .map(|(z, weight)| weight * f(z) * shape.density(z))
                    .sum()
            };
            assert!((integral(&|_| 1.0) - 0.75).abs() < 1e-7);
            assert!(
                (integral(&|z| z) - (shape.partial_mean(to) - shape.partial_mean(from))).abs()
                    < 1e-9
            );
            assert!(shape.cdf(-1e4) < 1e-9 && shape.partial_mean(-1e4).abs() < 1e-6);
        }
    }
}
