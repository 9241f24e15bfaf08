//! Numerics that give the same bits on every CPU. Elementary functions come from `libm` or from here.

pub mod bivariate;
pub mod chebyshev;
pub mod chi_square;
pub mod cholesky;
pub mod combinations;
pub mod dual;
mod elementary;
pub mod hermitian;
pub mod inverse;
pub mod lanes;
pub mod least_squares;
pub mod matrix;
pub mod moments;
pub mod nearest;
pub mod newton;
pub mod normal;
pub mod optimise;
pub mod quadrature;
pub mod random;
mod rough;
pub mod rounding;
pub mod scalar;
pub mod skewed_t;
pub mod student;
