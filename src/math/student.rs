//! Student's t and Fisher's F distributions, through the incomplete beta function.

fn ln_beta(a: f64, b: f64) -> f64 {
    libm::lgamma(a) + libm::lgamma(b) - libm::lgamma(a + b)
}

/// The regularised incomplete beta function at x / (x + y), by its continued fraction.
fn beta(a: f64, b: f64, x: f64, y: f64) -> f64 {
    if x == 0.0 || y == f64::INFINITY {
        return 0.0;
    }
    if x * (b + 1.0) > y * (a + 1.0) {
        return 1.0 - beta(b, a, y, x);
    }
    let share = x / (x + y);
    let rest = y / (x + y);
    let mut fraction = 1.0;
    let mut above = 1.0;
    let mut below = 0.0;
    for step in 1..10_000 {
        let m = f64::from(step / 2);
        let numerator = if step % 2 == 1 {
            -(a + m) * (a + b + m)
        } else {
            m * (b - m)
        };
        let term = share * numerator / ((a + f64::from(step) - 1.0) * (a + f64::from(step)));
        (above, below) = (1.0 + term / above, 1.0 / (1.0 + term * below));
        fraction *= above * below;
        if (above * below - 1.0).abs() < 1e-15 || fraction.is_nan() {
            break;
        }
    }
    libm::exp(a * libm::log(share) + b * libm::log(rest) - ln_beta(a, b)) / (a * fraction)
}

/// P(F > f).
pub fn fisher_tail(f: f64, above: f64, below: f64) -> f64 {
    beta(below / 2.0, above / 2.0, below, above * f)
}

/// Student's distribution with these degrees of freedom.
#[derive(Clone, Copy, Debug)]
pub struct Student(pub f64);

impl Student {
    pub fn two_sided_p(self, t: f64) -> f64 {
        fisher_tail(t * t, 1.0, self.0)
    }

    pub fn cdf(self, t: f64) -> f64 {
        let tail = 0.5 * self.two_sided_p(t);
        if t < 0.0 { tail } else { 1.0 - tail }
    }

    pub fn ln_density(self, t: f64) -> f64 {
        -0.5 * (self.0 + 1.0) * libm::log1p(t * t / self.0)
            - 0.5 * libm::log(self.0)
            - ln_beta(0.5 * self.0, 0.5)
    }

    /// For probabilities strictly between 0 and 1, and for 1 degree of freedom or from 2 up.
    pub fn quantile(self, p: f64) -> f64 {
        if self.0 == 1.0 {
            // Cauchy's distribution.
            return libm::tan(std::f64::consts::PI * (p - 0.5));
        }
        let z = super::normal::quantile(p);
        let tail = p.min(1.0 - p);
        let freedom = self.0;
        let mut size = (freedom
            * libm::expm1(z * z * (freedom - 1.5).max(0.8) / ((freedom - 1.0) * (freedom - 1.0))))
        .sqrt();
        // The logarithm of the tail is concave in that of t, so Newton's method cannot stray.
        for _ in (0..50).filter(|_| z.abs() > 1e-12) {
            let now = 0.5 * self.two_sided_p(size);
            let step = libm::log(now / tail) * now / (size * libm::exp(self.ln_density(size)));
            size *= libm::exp(step);
            if step.abs() < 1e-7 {
                break;
            }
        }
        size.copysign(z)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use statrs::distribution::{Cauchy, Continuous, ContinuousCDF, FisherSnedecor, StudentsT};

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn they_match_statrs(t in 0.0..12.0f64, freedom in 1.0..200.0f64, above in 1.0..20.0f64) {
            let (ours, theirs) = (Student(freedom), StudentsT::new(0.0, 1.0, freedom).unwrap());
            prop_assert!([t, -t].iter().all(|t| (ours.cdf(*t) / theirs.cdf(*t) - 1.0).abs() < 1e-9));
            prop_assert!((ours.two_sided_p(t) / (2.0 * theirs.cdf(-t)) - 1.0).abs() < 1e-9);
            prop_assert!((ours.ln_density(t) - theirs.ln_pdf(t)).abs() < 1e-10);
            prop_assert!((Student(1.0).quantile(Cauchy::new(0.0, 1.0).unwrap().cdf(t)) - t).abs() < 1e-9);
            prop_assert!((Student(freedom + 1.0).quantile(0.5 * Student(freedom + 1.0).two_sided_p(t)) + t).abs() < 1e-9);
            prop_assert!((fisher_tail(t, above, freedom) - FisherSnedecor::new(above, freedom).unwrap().sf(t)).abs() < 1e-10);
        }
    }
}
