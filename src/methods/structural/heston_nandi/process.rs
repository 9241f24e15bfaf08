//! Heston and Nandi's (2000) GARCH process, its call price and its probability of default.
//!
//! The daily log return is r + lambda h + sqrt(h) z, and h' = omega + b h + a (z - c sqrt(h))².

use std::f64::consts::{PI, TAU};

use crate::math::inverse::{Root, invert};
use crate::math::lanes::{Lanes, WIDTH, fill, vectorised};
use crate::math::scalar::minimise_on;
use crate::methods::structural::merton::{self, Strike};

/// The variance is written h' = omega + b h + (shock z - lean sqrt(h))², which stays regular at a = 0.
#[derive(Clone, Copy, Debug)]
pub struct Process {
    pub omega: f64,
    pub b: f64,
    /// The root of a.
    pub shock: f64,
    /// c times the root of a.
    pub lean: f64,
    pub lambda: f64,
}

/// Eight complex numbers.
#[derive(Clone, Copy)]
struct Complex(Lanes, Lanes);

impl Complex {
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self(self.0 * other.0 - self.1 * other.1, self.0 * other.1 + self.1 * other.0)
    }

    #[inline(always)]
    fn exp(self) -> Self {
        let size = self.0.clamp(-300.0, 300.0).exp();
        let (sin, cos) = self.1.sin_cos();
        Self(size * cos, size * sin)
    }
}

/// The log return beyond the rate has E[exp(phi x)] = exp(level + slope h), where h is the next variance.
#[derive(Clone, Copy)]
struct Exponent {
    level: Complex,
    slope: Complex,
}

impl Exponent {
    #[inline(always)]
    fn at(&self, variance: f64) -> Complex {
        Complex(self.level.0 + self.slope.0 * variance, self.level.1 + self.slope.1 * variance)
    }
}

vectorised! {
    /// NaN where the moment does not exist.
    fn exponent(process: &Process, phi: Complex, days: usize) -> Exponent {
        let Process { omega, b, shock, lean, lambda } = *process;
        let mut slope = Complex(Lanes::ZERO, Lanes::ZERO);
        let mut slopes = Complex(Lanes::ZERO, Lanes::ZERO);
        // One logarithm of the product of all the days' factors, with a count of its turns around zero.
        let mut product = Complex(Lanes::ONE, Lanes::ZERO);
        let mut turns = Lanes::ZERO;
        let mut ln_size = Lanes::ZERO;
        for day in 0..days {
            let factor = Complex(Lanes::ONE - slope.0 * (2.0 * shock * shock), slope.1 * (-2.0 * shock * shock));
            let half = factor.0.choose(|real| real > 0.0, Lanes::splat(0.5), Lanes::splat(f64::NAN)) / (factor.0 * factor.0 + factor.1 * factor.1);
            let tilted = Complex(phi.0 - slope.0 * (2.0 * shock * lean), phi.1 - slope.1 * (2.0 * shock * lean));
            let last = tilted.times(tilted).times(Complex(factor.0 * half, -factor.1 * half));
            slopes = Complex(slopes.0 + slope.0, slopes.1 + slope.1);
            slope = Complex(phi.0 * lambda + slope.0 * (b + lean * lean) + last.0, phi.1 * lambda + slope.1 * (b + lean * lean) + last.1);
            let next = product.times(factor);
            let side = |part: Lanes| part.choose(|imaginary| imaginary < 0.0, Lanes::ONE, Lanes::ZERO);
            turns += (next.0 + product.0).choose(|real| real < 0.0, side(next.1) - side(product.1), Lanes::ZERO);
            product = next;
            if day % 16 == 15 || day + 1 == days {
                let size = (product.0 * product.0 + product.1 * product.1).sqrt();
                (product, ln_size) = (Complex(product.0 / size, product.1 / size), ln_size + size.ln());
            }
        }
        let angle = product.1.zip(product.0, |imaginary, real| libm::atan2(imaginary + 0.0, real)) + turns * TAU;
        Exponent { level: Complex(slopes.0 * omega - ln_size * 0.5, slopes.1 * omega - angle * 0.5), slope }
    }
}

/// The midpoints of eight steps, from the `block`-th eight on.
fn midpoints(block: usize, step: f64) -> Lanes {
    Lanes(fill(|lane| ((block * WIDTH + lane) as f64 + 0.5) * step))
}

impl Process {
    #[must_use]
    pub fn risk_neutral(self) -> Self {
        Self { lean: self.lean + self.shock * (self.lambda + 0.5), lambda: -0.5, ..self }
    }

    /// The expected sum of the variances of `days`, of which the first is `variance`.
    fn total_variance(&self, variance: f64, days: usize) -> f64 {
        let next = |variance: &f64| {
            Some(self.omega + self.shock * self.shock + (self.b + self.lean * self.lean) * variance)
        };
        std::iter::successors(Some(variance), next).take(days).sum()
    }

    /// The probability that the log return beyond the rate, over `days`, falls below `limit`.
    ///
    /// The path of integration runs near the saddle point, so a small probability keeps its digits.
    pub fn probability_below(&self, limit: f64, variance: f64, days: usize) -> f64 {
        let spread = self.total_variance(variance, days).sqrt();
        let tilted = |real: f64, imaginary: Lanes| {
            let ln = exponent(self, Complex(Lanes::splat(real), imaginary), days).at(variance);
            Complex(ln.0 - real * limit, ln.1 - imaginary * limit)
        };
        let height = |ln_tilt: f64| tilted(-libm::exp(ln_tilt) / spread, Lanes::ZERO).0.0[0] - ln_tilt;
        let real = -0.8 * libm::exp(minimise_on(height, (-4.0, 4.0), 9, 0.1)) / spread;
        let step = -real / 24.0;
        let top = tilted(real, Lanes::ZERO).0.0[0];
        let mut sum = 0.0;
        for block in 0..5000 {
            let imaginary = midpoints(block, step);
            let Complex(ln_size, angle) = tilted(real, midpoints(block, step));
            let value = Complex(ln_size - top, angle).exp();
            sum -= ((value.0 * real + value.1 * imaginary) / (imaginary * imaginary + real * real)).sum();
            if (ln_size - top).greatest().partial_cmp(&-23.0).is_none_or(|order| order.is_lt()) {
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
    /// For each eight nodes: the process's exponent, Black and Scholes' transform, and the weight.
    nodes: Vec<(Exponent, Lanes, Lanes)>,
}

vectorised! {
    fn differences(pricer: &Pricer, variance: f64, into: &mut Vec<Complex>) {
        into.clear();
        for (exponent, plain, weight) in &pricer.nodes {
            let value = exponent.at(variance).exp();
            into.push(Complex((*plain - value.0) * *weight, -value.1 * *weight));
        }
    }
}

vectorised! {
    /// The call's price and its derivative, in units of the discounted strike, at this log of the assets.
    fn price(pricer: &Pricer, differences: &[Complex], x: f64) -> (f64, f64) {
        let plain = merton::call(&Strike { value: Lanes::ONE, ln: Lanes::ZERO }, Lanes::splat(x), pricer.spread);
        let turn = |angle: Lanes| {
            let (sin, cos) = angle.sin_cos();
            Complex(cos, sin)
        };
        let mut frequency = midpoints(0, pricer.step);
        let stride = WIDTH as f64 * pricer.step;
        let mut wave = turn(frequency * x);
        let onward = turn(Lanes::splat(stride * x));
        let mut value = Lanes::ZERO;
        let mut slope = Lanes::ZERO;
        // Further out the integral would alias, and the difference is nil.
        for difference in differences.iter().take(if (x * pricer.step).abs() < PI { usize::MAX } else { 0 }) {
            let term = wave.times(*difference);
            (value, slope) = (value + term.0, slope + term.0 * 0.5 - term.1 * frequency);
            (wave, frequency) = (wave.times(onward), frequency + stride);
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
            let exponent = exponent(&process, Complex(Lanes::splat(0.5), frequency), days);
            let distance = frequency * frequency + 0.25;
            let plain = (distance * (-0.5 * spread * spread)).clamp(-300.0, 0.0).exp();
            let weight = Lanes::splat(step / PI) / distance;
            nodes.push((exponent, plain, weight));
            if ((exponent.at(least).0.exp() + plain) * weight).greatest() < 1e-11 {
                break;
            }
        }
        Self { spread, step, nodes }
    }

    /// The log of assets over the discounted strike at which the call is worth `equity` times that strike.
    pub fn invert(&self, equity: f64, variance: f64, start: f64) -> Option<f64> {
        let mut terms = Vec::with_capacity(self.nodes.len());
        differences(self, variance, &mut terms);
        let priced = |x: Lanes| {
            let (value, slope) = price(self, &terms, x.0[0]);
            (Lanes::splat(value), Lanes::splat(slope))
        };
        let bracket = (Lanes::splat(libm::log(equity)), Lanes::splat(libm::log1p(equity) + 1e-8));
        invert(priced, Lanes::splat(equity), Root::new(Lanes::splat(start), bracket), 1e-5)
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
            + (self.shock * z - self.lean * h.sqrt()) * (self.shock * z - self.lean * h.sqrt());
        self.lambda * h + h.sqrt() * z
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    /// The example of R's fOptions package, and its stationary variance.
    fn example() -> (Process, f64) {
        let shock = 2.9e-6f64.sqrt();
        (
            Process { omega: 2.3e-6, b: 0.85, shock, lean: 184.25 * shock, lambda: -0.5 },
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
        let process = Process { lambda: 2.0, ..process };
        let path = |_| {
            (0..60).scan(2.0 * start, |variance, _| Some(process.draw(variance, &mut random))).sum::<f64>()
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
        let constant = Process { omega: 1e-4, b: 0.0, shock: 0.0, lean: 0.0, lambda: 0.0 };
        assert!(
            (constant.probability_below(-1.0, 1e-4, 100) / crate::math::normal::cdf(-10.0) - 1.0).abs()
                < 1e-7
        );
    }
}
