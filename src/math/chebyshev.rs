//! Interpolating a smooth function of one variable to near machine precision.

use std::f64::consts::PI;

pub struct Chebyshev {
    range: (f64, f64),
    coefficients: Vec<f64>,
}

impl Chebyshev {
    /// Where the function must be known. The ends are not among them.
    pub fn nodes((low, high): (f64, f64), count: usize) -> impl Iterator<Item = f64> {
        (0..count).map(move |k| {
            low.midpoint(high)
                + 0.5 * (high - low) * libm::cos(PI * (k as f64 + 0.5) / count as f64)
        })
    }

    /// Through the values at the [`Self::nodes`].
    pub fn through(range: (f64, f64), values: &[f64]) -> Self {
        let mut coefficients = vec![0.0; values.len()];
        for (x, value) in Self::nodes((-1.0, 1.0), values.len()).zip(values) {
            let mut now = 1.0;
            let mut before = x;
            for coefficient in &mut coefficients {
                *coefficient += 2.0 * value * now / values.len() as f64;
                // T(k+1) = 2 x T(k) - T(k-1)
                let next = 2.0 * x * now - before;
                before = now;
                now = next;
            }
        }
        Self {
            range,
            coefficients,
        }
    }

    pub fn of(f: impl Fn(f64) -> f64, range: (f64, f64), count: usize) -> Self {
        Self::through(
            range,
            &Self::nodes(range, count).map(f).collect::<Vec<f64>>(),
        )
    }

    /// By Clenshaw's recurrence.
    pub fn at(&self, x: f64) -> f64 {
        let x = (2.0 * x - self.range.0 - self.range.1) / (self.range.1 - self.range.0);
        let (next, later) = self.coefficients[1..]
            .iter()
            .rev()
            .fold((0.0, 0.0), |(next, later), coefficient| {
                (2.0 * x * next - later + coefficient, next)
            });
        x * next - later + 0.5 * self.coefficients[0]
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn reproduces_a_smooth_function() {
        let curve = super::Chebyshev::of(libm::exp, (-1.0, 3.0), 20);
        assert!(
            [-1.0, 0.3, 3.0]
                .iter()
                .all(|x| (curve.at(*x) - libm::exp(*x)).abs() < 1e-12)
        );
    }
}
