//! Numerics that give the same bits on every CPU. Elementary functions come from `libm`.

pub mod cholesky;
pub mod combinations;
pub mod lanes;
pub mod moments;
pub mod normal;
pub mod random;
