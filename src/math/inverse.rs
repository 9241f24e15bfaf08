//! Where increasing, positive functions meet their targets, in eight lanes at a time.

use super::lanes::Lanes;

const MOST_STEPS: usize = 200;

/// A guess at the root, and the bracket that holds it.
#[derive(Clone, Copy)]
pub struct Root {
    pub x: Lanes,
    low: Lanes,
    high: Lanes,
    /// How far the function was from its target, in relative terms, before the last step.
    miss: Lanes,
}

impl Root {
    #[inline(always)]
    pub fn new(start: Lanes, (low, high): (Lanes, Lanes)) -> Self {
        let x = start.zip(low, |x, low| if x > low { x } else { low });
        Self {
            x: x.zip(high, |x, high| if x < high { x } else { high }),
            low,
            high,
            miss: Lanes::ONE,
        }
    }

    /// Newton's step on the logarithm of the value, which it approximates without overshooting far.
    /// One that would leave the bracket halves it instead.
    #[inline(always)]
    pub fn step(&mut self, value: Lanes, slope: Lanes, target: Lanes) {
        let miss = (value - target) * 2.0 / (value.abs() + target);
        let low = miss.choose(|miss| miss < 0.0, self.x, self.low);
        let high = miss.choose(|miss| miss > 0.0, self.x, self.high);
        let newton = self.x - miss * value / slope;
        let inside = value.choose(
            |value| value > 0.0,
            (newton - low + 1e-12) * (high - newton + 1e-12),
            -Lanes::ONE,
        );
        let x = inside.choose(|inside| inside >= 0.0, newton, (low + high) * 0.5);
        *self = Self {
            x,
            low,
            high,
            miss: (high - low).choose(|width| width < 1e-14, Lanes::ZERO, miss.abs()),
        };
    }

    #[inline(always)]
    pub fn is_found(&self, tolerance: f64) -> bool {
        self.miss
            .0
            .iter()
            .fold(true, |all, miss| all & (*miss < tolerance))
    }
}

impl AsRef<Self> for Root {
    #[inline(always)]
    fn as_ref(&self) -> &Self {
        self
    }
}

/// Calls `step` with each root and its position until all are found, to about the square of `tolerance`.
///
/// It takes the roots in turn, so that the processor need not wait for one step to start the next.
#[inline(always)]
#[must_use]
pub fn find_all<R: AsRef<Root>>(
    roots: &mut [R],
    tolerance: f64,
    mut step: impl FnMut(usize, &mut R),
) -> bool {
    for _ in 0..MOST_STEPS {
        let mut moved = false;
        for (position, root) in roots.iter_mut().enumerate() {
            if !root.as_ref().is_found(tolerance) {
                step(position, root);
                moved = true;
            }
        }
        if !moved {
            return true;
        }
    }
    false
}

/// Where `f`, which gives its value and its derivative, meets `target`.
#[inline(always)]
pub fn invert(
    f: impl Fn(Lanes) -> (Lanes, Lanes),
    target: Lanes,
    root: Root,
    tolerance: f64,
) -> Option<Lanes> {
    let mut roots = [root];
    let step = |_, root: &mut Root| {
        let (value, slope) = f(root.x);
        root.step(value, slope, target);
    };
    find_all(&mut roots, tolerance, step).then_some(roots[0].x)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::lanes::fill;

    #[test]
    fn finds_logarithms_from_a_poor_start() {
        let targets = Lanes(fill(|lane| libm::pow(10.0, lane as f64 - 4.0)));
        let root = Root::new(
            Lanes::splat(f64::INFINITY),
            (Lanes::splat(-30.0), Lanes::splat(30.0)),
        );
        let found = invert(|x| (x.exp(), x.exp()), targets, root, 1e-7).unwrap();
        assert!((found - targets.ln()).abs().greatest() < 1e-13);
        assert!(invert(|x| (x * f64::NAN, x), targets, root, 1e-7).is_none());
    }
}
