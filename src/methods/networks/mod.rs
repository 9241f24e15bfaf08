//! Banks that are linked by claims on each other, and by the markets in which they sell.

pub mod contagion;
pub mod exposures;
pub mod fire_sales;
#[cfg(test)]
mod tests;

/// What one bank is owed by another. Banks go by their positions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claim {
    pub lender: usize,
    pub borrower: usize,
    pub amount: f64,
}
