//! The estimates of a space's models. They depend on neither `mu` nor the criterion for selection.

use std::sync::Arc;

use rayon::prelude::*;
use sha2::{Digest as _, Sha256};

use super::frame::{EnsembleDesign, Frame};
use super::guesses::Guesses;
use super::space::Space;
use crate::base::memo::{Digest, Memo};
use crate::math::lanes;
use crate::methods::logit::{Fit, Fitter, Status};

/// About what one kept fit takes.
const BYTES_PER_FIT: u64 = 256;
/// A larger search is never held whole, and shows its progress as it fits.
const MOST_SHARED: usize = 100_000;

pub enum Fits {
    /// Each model is fitted when its turn comes.
    OnDemand(Option<Guesses>),
    /// By model, for all searches of the same space on the same data.
    Shared(Arc<Vec<Result<Fit, Status>>>),
}

impl Fits {
    pub fn new(frame: &Frame, space: &Space, memo: &Memo) -> Self {
        let on_demand = || {
            let common = frame.common.as_ref();
            Self::OnDemand(common.and_then(|design| Guesses::new(design, space)))
        };
        if space.len() > MOST_SHARED {
            return on_demand();
        }
        let fit_all = || {
            let fits = on_demand();
            let fit = |fitter: &mut Fitter, model: usize| {
                let terms = space.terms(model);
                fits.of(space, model, &terms, &frame.design(&terms), fitter)
                    .cloned()
            };
            (0..space.len())
                .into_par_iter()
                .map_init(Fitter::default, fit)
                .collect()
        };
        let bytes = BYTES_PER_FIT * space.len() as u64;
        memo.shared(bytes, || digest(frame, space), fit_all)
            .map_or_else(on_demand, Self::Shared)
    }

    pub(super) fn of<'a>(
        &'a self,
        space: &Space,
        model: usize,
        terms: &[usize],
        design: &EnsembleDesign,
        fitter: &'a mut Fitter,
    ) -> Result<&'a Fit, Status> {
        match self {
            Self::Shared(fits) => fits[model].as_ref().map_err(|status| *status),
            Self::OnDemand(guesses) => {
                let guess = guesses
                    .as_ref()
                    .filter(|_| space.is_combination(model))
                    .and_then(|guesses| guesses.of(terms));
                fitter.fit_from(
                    guess.as_deref(),
                    &design.response,
                    &design.standardised(terms),
                )
            }
        }
    }
}

/// Of the space, the rule for rows, and each row's target and predictors.
fn digest(frame: &Frame, space: &Space) -> Digest {
    let shape = (space, frame.common.is_some(), frame.predictors.len());
    let mut hasher = Sha256::new_with_prefix(format!("logit fits {shape:?}"));
    for row in &frame.targeted {
        hasher.update([u8::from(row.positive)]);
        for predictor in &frame.predictors {
            hasher.update(lanes::at(predictor, row.cell).to_le_bytes());
        }
    }
    hasher.finalize().into()
}
