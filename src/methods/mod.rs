//! The estimators, as plain functions on arrays and series. They know nothing of specs or files.

pub mod calendar;
pub mod cimdo;
pub mod comparison;
pub mod copula;
pub mod cross_section;
pub mod debt_cleaning;
pub mod descriptive;
pub mod ensemble;
pub mod evaluation;
pub mod evidence;
pub mod factor;
pub mod folds;
pub mod forecast;
pub mod leads;
pub mod logit;
pub mod precrisis;
pub mod regression;
pub mod scoring;
pub mod spacing;
pub mod structural;
pub mod trends;
pub mod volatility;
pub mod windows;
