//! Eight numbers at a time.
//!
//! The width is fixed and nothing is fused, so SSE2, AVX2, AVX-512 and NEON round alike. Callers
//! compile their loops for each instruction set with [`vectorised`]; everything here inlines into them.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

/// Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
pub const ROUND: f64 = 6_755_399_441_055_744.0;
/// ln 2 in two parts; the first has so few bits that its multiples are exact.
pub const LN2_HIGH: f64 = f64::from_bits(0x3FE6_2E42_FEE0_0000);
pub const LN2_LOW: f64 = 1.908_214_929_270_587_7e-10;

pub const WIDTH: usize = 8;

/// Compiles a function once per vector instruction set and picks one at run time.
macro_rules! vectorised {
    ($function:item) => {
        #[multiversion::multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx2"))]
        $function
    };
}
pub(crate) use vectorised;

/// As `std::array::from_fn`, which the compiler often fails to inline into vector code.
#[inline(always)]
pub fn fill<const N: usize>(mut f: impl FnMut(usize) -> f64) -> [f64; N] {
    let mut values = [0.0; N];
    let mut i = 0;
    while i < N {
        values[i] = f(i);
        i += 1;
    }
    values
}

/// Call it in a loop that only maps blocks to blocks. The compiler would otherwise take eight blocks at a time
/// by gathering their lanes, which is several times slower.
#[inline(always)]
pub fn block_by_block() {
    std::hint::black_box(());
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C, align(64))]
pub struct Lanes(pub [f64; WIDTH]);

impl Lanes {
    pub const ZERO: Self = Self::splat(0.0);
    pub const ONE: Self = Self::splat(1.0);

    #[inline(always)]
    pub const fn splat(value: f64) -> Self {
        Self([value; WIDTH])
    }

    #[inline(always)]
    pub fn map(self, f: impl Fn(f64) -> f64) -> Self {
        Self(fill(
            #[inline(always)]
            |i| f(self.0[i]),
        ))
    }

    #[inline(always)]
    pub fn zip(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        Self(fill(
            #[inline(always)]
            |i| f(self.0[i], other.0[i]),
        ))
    }

    /// `yes` in the lanes where `test` holds of this value, `no` in the others.
    #[inline(always)]
    pub fn choose(self, test: impl Fn(f64) -> bool, yes: Self, no: Self) -> Self {
        Self(fill(
            #[inline(always)]
            |i| if test(self.0[i]) { yes.0[i] } else { no.0[i] },
        ))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.map(f64::abs)
    }

    /// The same value, which the compiler must form as one vector. It falls back on narrow vectors in a very long
    /// formula, and for lanes that are then read one by one.
    #[inline(always)]
    pub fn whole(self) -> Self {
        std::hint::black_box(self)
    }

    /// The lanes added in a fixed order.
    #[inline(always)]
    pub fn sum(self) -> f64 {
        let a = self.whole().0;
        ((a[0] + a[4]) + (a[2] + a[6])) + ((a[1] + a[5]) + (a[3] + a[7]))
    }

    /// e^x to 2 units in the last place. Arguments are clamped to [-708, 709]; NaN stays NaN.
    #[inline(always)]
    pub fn exp(self) -> Self {
        self.clamp(-708.0, 709.0).exp_in_range()
    }

    /// As [`Self::exp`], for arguments that need no clamping.
    #[inline(always)]
    pub fn exp_in_range(self) -> Self {
        const TAYLOR: [f64; 14] = {
            let mut terms = [1.0; 14];
            let mut factorial = 1.0;
            let mut k = 1;
            while k < 14 {
                factorial *= k as f64;
                terms[k] = 1.0 / factorial;
                k += 1;
            }
            terms
        };
        let shifted = self * std::f64::consts::LOG2_E + ROUND;
        let k = shifted - ROUND;
        let r = (self - k * LN2_HIGH) - k * LN2_LOW;
        let r2 = r * r;
        let pair = |i: usize| r * TAYLOR[i + 1] + TAYLOR[i];
        let r4 = r2 * r2;
        let tail = (pair(2) + pair(4) * r2)
            + ((pair(6) + pair(8) * r2) + (pair(10) + pair(12) * r2) * r4) * r4;
        let scale = shifted.map(|s| f64::from_bits(s.to_bits().wrapping_add(1023) << 52));
        ((r + r2 * tail) + 1.0) * scale
    }
}

macro_rules! lane_operator {
    ($($name:ident $method:ident $op:tt),*) => {$(
        impl $name for Lanes {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.zip(other, |a, b| a $op b)
            }
        }
        impl $name<f64> for Lanes {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.map(|a| a $op other)
            }
        }
    )*};
}
lane_operator!(Add add +, Sub sub -, Mul mul *, Div div /);

impl Neg for Lanes {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        self.map(|a| -a)
    }
}

impl AddAssign for Lanes {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// The values in blocks, the last one filled up with `padding`.
pub fn pack(values: impl IntoIterator<Item = f64>, padding: f64) -> Vec<Lanes> {
    let mut values = values.into_iter().peekable();
    let mut blocks = Vec::with_capacity(values.size_hint().0.div_ceil(WIDTH));
    while values.peek().is_some() {
        blocks.push(Lanes(fill(|_| values.next().unwrap_or(padding))));
    }
    blocks
}

/// One block of the values. The last one is filled up with the last value.
#[inline(always)]
pub fn block_of(values: &[f64], block: usize) -> Lanes {
    let rest = &values[block * WIDTH..];
    match rest.first_chunk() {
        Some(whole) => Lanes(*whole),
        None => last_block(rest),
    }
}

#[cold]
fn last_block(rest: &[f64]) -> Lanes {
    Lanes(fill(|lane| rest[lane.min(rest.len() - 1)]))
}

/// Each [`block_of`] the values.
pub fn pack_repeating(values: &[f64]) -> Vec<Lanes> {
    let blocks = 0..values.len().div_ceil(WIDTH);
    blocks.map(|block| block_of(values, block)).collect()
}

/// The first `count` of the packed values.
pub fn unpack(blocks: &[Lanes], count: usize) -> Vec<f64> {
    let mut values = Vec::with_capacity(blocks.len() * WIDTH);
    blocks
        .iter()
        .for_each(|block| values.extend_from_slice(&block.0));
    values.truncate(count);
    values
}

/// The value at `index` of packed values.
#[inline(always)]
pub fn at(blocks: &[Lanes], index: usize) -> f64 {
    blocks[index / WIDTH].0[index % WIDTH]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exp_matches_libm() {
        for step in -70_800..70_900 {
            let x = f64::from(step) * 0.01 + 0.003;
            let got = Lanes::splat(x).exp().0[3];
            let want = libm::exp(x);
            assert!(
                got.to_bits().abs_diff(want.to_bits()) <= 2,
                "exp({x}) = {got}, not {want}"
            );
        }
        assert_eq!(Lanes::ZERO.exp(), Lanes::ONE);
        assert!(Lanes::splat(f64::NAN).exp().0[0].is_nan());
        assert!(Lanes::splat(-1e300).exp().0[0] < 1e-307);
    }

    #[test]
    fn packing_pads_the_last_block() {
        let blocks = pack((0..10).map(f64::from), -1.0);
        assert_eq!(
            (blocks.len(), at(&blocks, 9), at(&blocks, 10)),
            (2, 9.0, -1.0)
        );
    }
}
