//! Heston and Nandi's (2000) GARCH process, its call price and its probability of default.
//!
//! The daily log return is r + lambda h + sqrt(h) z, and h' = omega + b h + a (z - c sqrt(h))².

use std::f64::consts::{PI, TAU};

use crate::math::inverse::{Root, invert};
use crate::math::lanes::{Lanes, WIDTH, fill, vectorised};
use crate::math::scalar::minimise_on;
use crate::methods::structural::merton::{self, Strike};

/// The variance is written h' = omega + b h + (√a z - c √a √h)², which stays regular at a = 0.
#[derive(Clone, Copy, Debug)]
pub struct Process {
    pub omega: f64,
    pub b: f64,
    pub root_a: f64,
    pub c_root_a: f64,
    pub lambda: f64,
}

/// Eight complex numbers.
#[derive(Clone, Copy)]
struct Complex {
    re: Lanes,
    im: Lanes,
}

impl Complex {
    const ZERO: Self = Self {
        re: Lanes::ZERO,
        im: Lanes::ZERO,
    };

    #[inline(always)]
    fn new(re: Lanes, im: Lanes) -> Self {
        Self { re, im }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }

    #[inline(always)]
    fn scaled(self, factor: f64) -> Self {
        Self::new(self.re * factor, self.im * factor)
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self::new(
            self.re * other.re - self.im * other.im,
            self.re * other.im + self.im * other.re,
        )
    }

    #[inline(always)]
    fn squared_size(self) -> Lanes {
        self.re * self.re + self.im * self.im
    }

    #[inline(always)]
    fn exp(self) -> Self {
        let size = self.re.clamp(-300.0, 300.0).exp();
        let (sin, cos) = self.im.sin_cos();
        Self::new(size * cos, size * sin)
    }
}

/// The log return beyond the rate has E[exp(phi x)] = exp(level + slope h), where h is the next variance.
/// Heston and Nandi call the level A and the slope B.
#[derive(Clone, Copy)]
struct Exponent {
    level: Complex,
    slope: Complex,
}

impl Exponent {
    #[inline(always)]
    fn at(&self, variance: f64) -> Complex {
        self.level.plus(self.slope.scaled(variance))
    }
}

vectorised! {
    /// NaN where the moment does not exist. From A = B = 0, each further day gives
    ///
    /// A' = A + ω B - ½ ln(1 - 2 a B)
    /// B' = φ λ + (b + a c²) B + ½ (φ - 2 a c B)² / (1 - 2 a B)
    fn exponent(process: &Process, phi: Complex, days: usize) -> Exponent {
        let Process { omega, b, root_a, c_root_a, lambda } = *process;
        let two_a = 2.0 * root_a * root_a;
        let two_a_c = 2.0 * root_a * c_root_a;
        let persistence = b + c_root_a * c_root_a;
        let mut slope = Complex::ZERO;
        let mut sum_of_slopes = Complex::ZERO;
        // One logarithm of the product of all the days' factors 1 - 2 a B, with a count of its turns around zero.
        let mut product = Complex::new(Lanes::ONE, Lanes::ZERO);
        let mut turns = Lanes::ZERO;
        let mut ln_size = Lanes::ZERO;
        for day in 0..days {
            let factor = Complex::new(Lanes::ONE - slope.re * two_a, slope.im * -two_a);
            let half = factor.re.choose(|real| real > 0.0, Lanes::splat(0.5), Lanes::splat(f64::NAN));
            let scale = half / factor.squared_size();
            let half_over_factor = Complex::new(factor.re * scale, -factor.im * scale);
            let shifted = Complex::new(phi.re - slope.re * two_a_c, phi.im - slope.im * two_a_c);
            let quadratic = shifted.times(shifted).times(half_over_factor);
            sum_of_slopes = sum_of_slopes.plus(slope);
            slope = phi.scaled(lambda).plus(slope.scaled(persistence)).plus(quadratic);
            let next = product.times(factor);
            let side = |part: Lanes| part.choose(|imaginary| imaginary < 0.0, Lanes::ONE, Lanes::ZERO);
            let crossing = side(next.im) - side(product.im);
            turns += (next.re + product.re).choose(|real| real < 0.0, crossing, Lanes::ZERO);
            product = next;
            if day % 16 == 15 || day + 1 == days {
                let size = product.squared_size().sqrt();
                product = Complex::new(product.re / size, product.im / size);
                ln_size += size.ln();
            }
        }
        let angle = product.im.zip(product.re, |im, re| libm::atan2(im + 0.0, re)) + turns * TAU;
        let level = Complex::new(
            sum_of_slopes.re * omega - ln_size * 0.5,
            sum_of_slopes.im * omega - angle * 0.5,
        );
        Exponent { level, slope }
    }
}

/// The midpoints of eight steps, from the `block`-th eight on.
fn midpoints(block: usize, step: f64) -> Lanes {
    Lanes(fill(|lane| ((block * WIDTH + lane) as f64 + 0.5) * step))
}

impl Process {
    pub fn a(&self) -> f64 {
        self.root_a * self.root_a
    }

    pub fn c(&self) -> f64 {
        self.c_root_a / self.root_a
    }

    /// With λ at -½, and c raised by λ + ½.
    #[must_use]
    pub fn risk_neutral(self) -> Self {
        Self {
            c_root_a: self.c_root_a + self.root_a * (self.lambda + 0.5),
            lambda: -0.5,
            ..self
        }
    }

    /// The expected sum of the variances of `days`, of which the first is `variance`.
    fn total_variance(&self, variance: f64, days: usize) -> f64 {
        let next = |variance: &f64| {
            Some(self.omega + self.a() + (self.b + self.c_root_a * self.c_root_a) * variance)
        };
        std::iter::successors(Some(variance), next).take(days).sum()
    }

    /// The probability that the log return beyond the rate, over `days`, falls below `limit`.
    ///
    /// The path of integration runs near the saddle point, so a small probability keeps its digits.
    pub fn probability_below(&self, limit: f64, variance: f64, days: usize) -> f64 {
        let spread = self.total_variance(variance, days).sqrt();
        let tilted = |real: f64, imaginary: Lanes| {
            let ln = exponent(self, Complex::new(Lanes::splat(real), imaginary), days).at(variance);
            Complex::new(ln.re - real * limit, ln.im - imaginary * limit)
        };
        let height =
            |ln_tilt: f64| tilted(-libm::exp(ln_tilt) / spread, Lanes::ZERO).re.0[0] - ln_tilt;
        let real = -0.8 * libm::exp(minimise_on(height, (-4.0, 4.0), 9, 0.1)) / spread;
        let step = -real / 24.0;
        let top = tilted(real, Lanes::ZERO).re.0[0];
        let mut sum = 0.0;
        for block in 0..5000 {
            let imaginary = midpoints(block, step);
            let Complex {
                re: ln_size,
                im: angle,
            } = tilted(real, imaginary);
            let value = Complex::new(ln_size - top, angle).exp();
            sum -= ((value.re * real + value.im * imaginary)
                / (imaginary * imaginary + real * real))
                .sum();
            if (ln_size - top)
                .greatest()
                .partial_cmp(&-23.0)
                .is_none_or(|order| order.is_lt())
            {
                break;
            }
        }
        (libm::exp(top) * sum * step / PI).clamp(0.0, 1.0)
    }
}

/// Call prices as Black and Scholes' at a typical variance, plus a Fourier integral of the difference.
pub struct Pricer {
    spread: f64,
    step: f64,
    nodes: Vec<Nodes>,
}

/// Eight frequencies of the integral.
struct Nodes {
    exponent: Exponent,
    /// Black and Scholes' transform.
    plain: Lanes,
    weight: Lanes,
}

vectorised! {
    fn differences(pricer: &Pricer, variance: f64, into: &mut Vec<Complex>) {
        into.clear();
        for Nodes { exponent, plain, weight } in &pricer.nodes {
            let value = exponent.at(variance).exp();
            into.push(Complex::new((*plain - value.re) * *weight, -value.im * *weight));
        }
    }
}

vectorised! {
    /// The call's price and its derivative, in units of the discounted strike, at this log of the assets.
    fn price(pricer: &Pricer, differences: &[Complex], x: f64) -> (f64, f64) {
        let strike = Strike { value: Lanes::ONE, ln: Lanes::ZERO };
        let plain = merton::call(&strike, Lanes::splat(x), pricer.spread);
        let turn = |angle: Lanes| {
            let (sin, cos) = angle.sin_cos();
            Complex::new(cos, sin)
        };
        let mut frequency = midpoints(0, pricer.step);
        let stride = WIDTH as f64 * pricer.step;
        let mut wave = turn(frequency * x);
        let onward = turn(Lanes::splat(stride * x));
        let mut value = Lanes::ZERO;
        let mut slope = Lanes::ZERO;
        // Further out the integral would alias, and the difference is nil.
        let differences = if (x * pricer.step).abs() < PI { differences } else { &[] };
        for difference in differences {
            let term = wave.times(*difference);
            value += term.re;
            slope = slope + term.re * 0.5 - term.im * frequency;
            wave = wave.times(onward);
            frequency = frequency + stride;
        }
        let root = libm::exp(0.5 * x);
        (plain.price.0[0] + root * value.sum(), plain.delta.0[0] + root * slope.sum())
    }
}

impl Pricer {
    /// For next-day variances from `least` to `most`. Prices are good to about 1e-9 of the strike.
    pub fn new(process: Process, days: usize, (least, most): (f64, f64)) -> Self {
        let process = process.risk_neutral();
        let spread = process.total_variance(least.midpoint(most), days).sqrt();
        let step = TAU / (28.0 * process.total_variance(most, days).sqrt());
        let mut nodes = Vec::new();
        for block in 0..128 {
            let frequency = midpoints(block, step);
            let exponent = exponent(&process, Complex::new(Lanes::splat(0.5), frequency), days);
            let distance = frequency * frequency + 0.25;
            let plain = (distance * (-0.5 * spread * spread))
                .clamp(-300.0, 0.0)
                .exp();
            let weight = Lanes::splat(step / PI) / distance;
            nodes.push(Nodes {
                exponent,
                plain,
                weight,
            });
            if ((exponent.at(least).re.exp() + plain) * weight).greatest() < 1e-11 {
                break;
            }
        }
        Self {
            spread,
            step,
            nodes,
        }
    }

    /// The log of assets over the discounted strike at which the call is worth `equity` times that strike.
    pub fn invert(&self, equity: f64, variance: f64, start: f64) -> Option<f64> {
        let mut terms = Vec::with_capacity(self.nodes.len());
        differences(self, variance, &mut terms);
        let priced = |x: Lanes| {
            let (value, slope) = price(self, &terms, x.0[0]);
            (Lanes::splat(value), Lanes::splat(slope))
        };
        let bracket = (
            Lanes::splat(libm::log(equity)),
            Lanes::splat(libm::log1p(equity) + 1e-8),
        );
        invert(
            priced,
            Lanes::splat(equity),
            Root::new(Lanes::splat(start), bracket),
            1e-5,
        )
        .map(|found| found.0[0])
    }

    #[cfg(test)]
    pub fn price(&self, x: f64, variance: f64) -> f64 {
        let mut terms = Vec::new();
        differences(self, variance, &mut terms);
        price(self, &terms, x).0
    }
}

#[cfg(test)]
impl Process {
    /// A day's log return beyond the rate. Moves `variance` on.
    pub fn draw(&self, variance: &mut f64, random: &mut crate::math::random::Random) -> f64 {
        let h = *variance;
        let z = random.normal();
        *variance = self.omega
            + self.b * h
            + (self.root_a * z - self.c_root_a * h.sqrt())
                * (self.root_a * z - self.c_root_a * h.sqrt());
        self.lambda * h + h.sqrt() * z
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    /// The example of R's fOptions package, and its stationary variance.
    fn example() -> (Process, f64) {
        let root_a = 2.9e-6f64.sqrt();
        (
            Process {
                omega: 2.3e-6,
                b: 0.85,
                root_a,
                c_root_a: 184.25 * root_a,
                lambda: -0.5,
            },
            5.2e-6 / (0.15 - 2.9e-6 * 184.25 * 184.25),
        )
    }

    #[test]
    fn prices_the_published_calls_and_puts() {
        let (process, variance) = example();
        for (strike, call, put) in [(100.0, 8.9921, 4.115042), (90.0, 15.85447, 1.465121)] {
            let discounted = strike * libm::exp(-0.05);
            let price = discounted
                * Pricer::new(process, 252, (variance, variance))
                    .price(libm::log(100.0 / discounted), variance);
            assert!(
                (price - call).abs() < 1e-5 && (price - 100.0 + discounted - put).abs() < 1e-6,
                "{price}"
            );
        }
    }

    #[test]
    fn the_probability_agrees_with_a_simulation_of_the_process() {
        let (process, start) = example();
        let mut random = Seed::new(1, "paths").stream(0);
        let process = Process {
            lambda: 2.0,
            ..process
        };
        let path = |_| {
            (0..60)
                .scan(2.0 * start, |variance, _| {
                    Some(process.draw(variance, &mut random))
                })
                .sum::<f64>()
        };
        let returns: Vec<f64> = (0..40_000).map(path).collect();
        for limit in [-0.3, -0.15, 0.0, 0.1] {
            let exact = process.probability_below(limit, 2.0 * start, 60);
            let share = returns.iter().filter(|value| **value < limit).count() as f64 / 4e4;
            assert!(
                (exact - share).abs() < 3.5 * (exact * (1.0 - exact) / 4e4).sqrt(),
                "{limit}: {exact} {share}"
            );
        }
    }

    #[test]
    fn with_a_constant_variance_a_far_tail_is_normal() {
        let constant = Process {
            omega: 1e-4,
            b: 0.0,
            root_a: 0.0,
            c_root_a: 0.0,
            lambda: 0.0,
        };
        assert!(
            (constant.probability_below(-1.0, 1e-4, 100) / crate::math::normal::cdf(-10.0) - 1.0)
                .abs()
                < 1e-7
        );
    }
}
