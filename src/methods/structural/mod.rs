//! Structural models of default, after Jin and Nadal De Simone (2011): equity is an option on the assets.
//!
//! Money is measured against each day's equity or debt before anything else, so its unit changes nothing.

pub mod capm;
pub mod geske;
pub mod heston_nandi;
pub mod kmv;
pub mod merton;
pub mod window;
