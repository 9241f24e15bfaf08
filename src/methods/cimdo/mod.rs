//! CIMDO: the distribution nearest to a prior in cross-entropy that has given probabilities of distress.
//!
//! The posterior scales each orthant of the prior by exp(Σ tilt of those in distress). The three routes
//! differ in how they stand for the prior; all solve the same convex dual.

pub mod comovement;
mod draws;
mod dual;
mod joint;
mod listing;
mod mixture;
mod patterns;
mod points;
mod pool;
mod posterior;
mod prior;
mod sampling;
#[cfg(test)]
mod tests;

pub use self::points::PointSets;
use self::posterior::measures;
pub use self::posterior::{Effort, Measures, Posterior};
pub use self::prior::Prior;

/// A set of entities must fit in 128 bits, and errors were checked up to this number.
pub const MOST_ENTITIES: usize = 100;
pub const MOST_LISTED: usize = 12;
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    /// One correlation from 0 up: a quadrature over the common factor, without error.
    OneFactor(f64),
    /// Every orthant, by quasi-random points.
    Listing,
    Sampling,
}

/// `None` if the dual has no solution that can be found. There must be at least two entities.
pub fn posterior(prior: &Prior, pds: &[f64], route: Route, effort: Effort) -> Option<Posterior> {
    match route {
        Route::OneFactor(correlation) => {
            let mixture = mixture::Mixture::one_factor(prior, correlation);
            let (measures, _) = measures(&mixture, pds, &vec![0.0; pds.len()], mixture.ln_all())?;
            Some(Posterior {
                errors: Measures::across(std::slice::from_ref(&measures), |_| 0.0),
                measures,
            })
        }
        Route::Listing => listing::posterior(prior, pds, effort),
        Route::Sampling => sampling::posterior(prior, pds, effort),
    }
}
