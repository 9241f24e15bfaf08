//! The tests that a validator asks for.

pub mod breaches;
pub mod bubbles;
pub mod calibration;
#[cfg(test)]
mod tests;
pub mod unit_roots;
