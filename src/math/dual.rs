//! Numbers that carry their derivatives, so that a likelihood is written once and its gradient is exact.

use std::ops::{Add, Div, Mul, Sub};

use super::lanes::fill;

#[derive(Clone, Copy, Debug)]
pub struct Dual<const N: usize> {
    pub value: f64,
    /// With respect to each of N variables.
    pub slopes: [f64; N],
}

impl<const N: usize> Dual<N> {
    #[inline(always)]
    pub fn constant(value: f64) -> Self {
        Self {
            value,
            slopes: [0.0; N],
        }
    }

    /// The variables at a point. Those past its end are constant zeros.
    pub fn variables(point: &[f64]) -> [Self; N] {
        std::array::from_fn(|i| {
            point.get(i).map_or(Self::constant(0.0), |value| Self {
                value: *value,
                slopes: fill(|j| f64::from(i == j)),
            })
        })
    }

    /// A function's value and derivative at this number.
    #[inline(always)]
    pub fn chain(self, value: f64, derivative: f64) -> Self {
        Self {
            value,
            slopes: fill(|i| self.slopes[i] * derivative),
        }
    }

    #[inline(always)]
    pub fn square(self) -> Self {
        self.chain(self.value * self.value, 2.0 * self.value)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let root = self.value.sqrt();
        self.chain(root, 0.5 / root)
    }

    pub fn exp(self) -> Self {
        let power = libm::exp(self.value);
        self.chain(power, power)
    }

    /// 1 less this number.
    #[inline(always)]
    pub fn complement(self) -> Self {
        self.chain(1.0 - self.value, -1.0)
    }
}

macro_rules! dual_operator {
    ($($name:ident $method:ident $op:tt |$a:ident, $b:ident, $i:ident| $slope:expr, $by_number:expr;)*) => {$(
        impl<const N: usize> $name for Dual<N> {
            type Output = Self;
            #[inline(always)]
            #[allow(clippy::suspicious_arithmetic_impl, reason = "the rules of differentiation mix operators")]
            fn $method(self, other: Self) -> Self {
                let $a = self;
                let $b = other;
                Self { value: $a.value $op $b.value, slopes: fill(|$i| $slope) }
            }
        }
        impl<const N: usize> $name<f64> for Dual<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                let by_number: fn(f64, f64) -> f64 = $by_number;
                Self { value: self.value $op other, slopes: fill(|i| by_number(self.slopes[i], other)) }
            }
        }
    )*};
}
dual_operator! {
    Add add + |a, b, i| a.slopes[i] + b.slopes[i], |slope, _| slope;
    Sub sub - |a, b, i| a.slopes[i] - b.slopes[i], |slope, _| slope;
    Mul mul * |a, b, i| a.slopes[i] * b.value + a.value * b.slopes[i], |slope, factor| slope * factor;
    Div div / |a, b, i| (a.slopes[i] - a.value / b.value * b.slopes[i]) * (1.0 / b.value), |slope, divisor| slope / divisor;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn derivatives_are_exact() {
        let [x, y] = Dual::variables(&[4.0, 3.0]);
        let f = x.sqrt() * y.square() / (x - y + 1.0) + y.complement() * 2.0;
        assert_eq!((f.value, f.slopes), (5.0, [-3.375, 8.5]));
    }
}
