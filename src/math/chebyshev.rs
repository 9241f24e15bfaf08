//! Interpolating a smooth function of one variable to near machine precision.

use std::f64::consts::PI;
use std::sync::LazyLock;

use super::lanes::{Lanes, WIDTH, at, fill};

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

/// One number for each of sixteen nodes, or for each of sixteen degrees.
pub type SixteenValues = [Lanes; 2];

/// A [`Chebyshev`] on [-1, 1] with sixteen nodes, for vector code that makes thousands of them.
pub struct Sixteen(SixteenValues);

/// The linear maps that [`Sixteen`] applies, each as its columns.
struct Maps {
    nodes: SixteenValues,
    /// From the values to the coefficients of Chebyshev's polynomials.
    to_coefficients: [SixteenValues; 16],
    /// From those to the coefficients of the powers. In one step, both maps together would lose five digits.
    to_powers: [SixteenValues; 16],
}

static MAPS: LazyLock<Maps> = LazyLock::new(|| {
    let packed = |values: &[f64]| [0, WIDTH].map(|first| Lanes(fill(|lane| values[first + lane])));
    let angle = |node: usize| PI * (node as f64 + 0.5) / 16.0;
    let of_node = |node: usize| {
        let weight = |degree: usize| if degree == 0 { 1.0 / 16.0 } else { 2.0 / 16.0 };
        packed(&fill::<16>(|degree| {
            weight(degree) * libm::cos(degree as f64 * angle(node))
        }))
    };
    let mut powers = [[0.0; 16]; 16];
    powers[0][0] = 1.0;
    powers[1][1] = 1.0;
    for degree in 2..16 {
        // T(k) = 2 x T(k-1) - T(k-2)
        let raised = |power: usize| {
            power
                .checked_sub(1)
                .map_or(0.0, |lower| powers[degree - 1][lower])
        };
        powers[degree] = fill(|power| 2.0 * raised(power) - powers[degree - 2][power]);
    }
    Maps {
        nodes: packed(&fill::<16>(|node| libm::cos(angle(node)))),
        to_coefficients: std::array::from_fn(of_node),
        to_powers: powers.map(|powers| packed(&powers)),
    }
});

#[inline(always)]
fn mapped(columns: &[SixteenValues; 16], values: &SixteenValues) -> SixteenValues {
    let mut sums = [Lanes::ZERO; 2];
    for (position, [first, second]) in columns.iter().enumerate() {
        sums[0] += *first * at(values, position);
        sums[1] += *second * at(values, position);
    }
    [sums[0].whole(), sums[1].whole()]
}

impl Sixteen {
    /// Where the function must be known.
    #[inline(always)]
    pub fn nodes() -> SixteenValues {
        MAPS.nodes
    }

    /// Through the values at the [`Self::nodes`].
    #[inline(always)]
    pub fn through(values: SixteenValues) -> Self {
        Self(mapped(&MAPS.to_coefficients, &values))
    }

    /// The coefficients for [`Lanes::polynomial`].
    #[inline(always)]
    pub fn powers(&self) -> [f64; 16] {
        let powers = mapped(&MAPS.to_powers, &self.0);
        fill(|power| at(&powers, power))
    }

    /// Likewise for the first eight of Chebyshev's terms alone.
    #[inline(always)]
    pub fn first_powers(&self) -> [f64; WIDTH] {
        let [first, _] = mapped(&MAPS.to_powers, &[self.0[0], Lanes::ZERO]);
        first.0
    }

    /// The size of the last two terms. For a smooth function, all that are left out add less.
    #[inline(always)]
    pub fn error(&self) -> f64 {
        at(&self.0, 14).abs() + at(&self.0, 15).abs()
    }
}

#[cfg(test)]
mod tests {
    use super::{Lanes, Sixteen};

    #[test]
    fn sixteen_nodes_know_their_error() {
        for (steepness, most) in [(0.5, 1e-14), (4.0, 1e-5)] {
            let curve = Sixteen::through(Sixteen::nodes().map(|x| (x * steepness).exp()));
            assert!(curve.error() < most);
            for x in [-1.0, -0.4, 0.05, 1.0] {
                let found = Lanes::splat(x).polynomial(&curve.powers()).0[0];
                assert!((found - libm::exp(steepness * x)).abs() < curve.error() + 1e-14);
            }
        }
    }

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
