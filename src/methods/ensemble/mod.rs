//! The logit ensemble of Coudert and Idier (2016), section 4: fit every combination of predictors, keep
//! those that meet a criterion, and average their probabilities by usefulness.

mod blend;
mod frame;
mod guesses;
mod search;
mod space;

pub use blend::{BlendRules, ThresholdRule, Weighting, blend};
pub use frame::{Availability, Frame, Rows};
pub use search::{Candidate, ModelScore, Search, search};
pub use space::{MOST_MODELS, Space};
