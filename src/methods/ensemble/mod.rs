//! The logit ensemble of Coudert and Idier (2016), section 4: fit every combination of predictors, keep
//! those that meet a criterion, and average their probabilities by usefulness.

mod blend;
mod fits;
mod frame;
mod guesses;
mod search;
mod space;

pub use blend::{Blend, BlendRules, Ensemble, Readings, ThresholdRule, Weighting};
pub use frame::{Availability, Frame, RowRule};
pub use search::{Candidate, Search, search};
pub use space::{MOST_MODELS, Space};
