//! Guesses at the estimates of large models, from the fits of their candidates alone and in pairs.

use rayon::prelude::*;

use super::frame::EnsembleDesign;
use super::space::Space;
use crate::methods::logit::Fitter;

/// Small models pay for themselves when each serves at least this many others.
const LEAST_SERVED: usize = 4;

pub(super) struct Guesses {
    always: usize,
    /// The estimates without candidates. Then for each candidate: with each earlier one, and alone.
    base: Vec<f64>,
    small: Vec<Vec<Option<Vec<f64>>>>,
}

impl Guesses {
    pub fn new(design: &EnsembleDesign, space: &Space) -> Option<Self> {
        let (always, candidates) = space.predictors();
        let fit = |chosen: &[usize]| {
            let terms: Vec<usize> = (0..always)
                .chain(chosen.iter().map(|candidate| always + candidate))
                .collect();
            Fitter::default()
                .fit(&design.response, &design.standardised(&terms))
                .ok()
                .map(|fit| fit.estimates.clone())
        };
        let with = |last: usize| {
            (0..last)
                .map(|first| fit(&[first, last]))
                .chain([fit(&[last])])
                .collect()
        };
        let base = (space.len() >= LEAST_SERVED * candidates * (candidates + 1) / 2)
            .then(|| fit(&[]))??;
        Some(Self {
            always,
            base,
            small: (0..candidates).into_par_iter().map(with).collect(),
        })
    }

    /// Adds up what each candidate and each pair does to the estimates. `terms` must be those of a combination.
    pub fn of(&self, terms: &[usize]) -> Option<Vec<f64>> {
        let chosen = &terms[self.always..];
        let shared = self.always + 1;
        let size = chosen.len() as f64;
        let mut guess = vec![0.0; terms.len() + 1];
        let mut add = |estimates: &[f64], positions: &[usize], weight: f64| {
            let places = (0..shared).chain(positions.iter().map(|position| shared + position));
            places
                .zip(estimates)
                .for_each(|(place, estimate)| guess[place] += weight * estimate);
        };
        add(&self.base, &[], 0.5 * (size - 1.0) * (size - 2.0));
        for (last, term) in chosen.iter().enumerate() {
            let small =
                |other: &usize| self.small[term - self.always][other - self.always].as_deref();
            add(small(term)?, &[last], 2.0 - size);
            for (first, other) in chosen[..last].iter().enumerate() {
                add(small(other)?, &[first, last], 1.0);
            }
        }
        Some(guess)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;
    use crate::methods::ensemble::{Frame, RowRule};
    use crate::methods::logit::Status;
    use crate::panel::{Entity, Frequency, Series};

    #[test]
    fn a_fit_from_a_guess_is_the_plain_fit() {
        let mut random = Seed::new(1, "guesses").stream(0);
        let mut x: Vec<Vec<f64>> = (0..10)
            .map(|k| (0..60).map(|_| f64::from(k) + random.normal()).collect())
            .collect();
        let y: Vec<f64> = (0..60)
            .map(|row| f64::from(x[1][row] + x[2][row] + x[3][row] > 7.0))
            .collect();
        x.push((0..60).map(|row| x[4][row] - x[5][row]).collect());
        let series = |values: &Vec<f64>| {
            Series::without_entities(
                Frequency::Annual,
                (0..).zip(values.iter().copied()).collect(),
            )
        };
        let frame = Frame::new(
            &series(&y),
            &x.iter().map(series).collect::<Vec<_>>(),
            vec![Entity::any()],
            &(0..=60),
            RowRule::Common,
        );
        let space = Space::new(1, 10, 1..=4, None);
        let design = frame.design(&[]);
        let guesses = Guesses::new(&design, &space).unwrap();
        let mut statuses = std::collections::BTreeSet::new();
        for terms in (0..space.len()).map(|model| space.terms(model)) {
            let guess = guesses.of(&terms);
            let [fast, plain] = [guess.as_deref(), None].map(|guess| {
                let fit = Fitter::default()
                    .fit_from(guess, &design.response, &design.standardised(&terms))
                    .cloned();
                fit.map(|fit| [fit.estimates, fit.std_errors].concat())
            });
            assert_eq!(fast.as_ref().err(), plain.as_ref().err());
            statuses.insert(plain.as_ref().err().copied());
            let close = |a: &f64, b: &f64| (a - b).abs() < 1e-7 * b.abs().max(1.0);
            assert!(
                fast.iter()
                    .flatten()
                    .zip(plain.iter().flatten())
                    .all(|(a, b)| close(a, b))
            );
            // For up to two candidates, the guess is the estimate.
            assert!(
                terms.len() > 3
                    || guess
                        .unwrap()
                        .iter()
                        .zip(&plain.unwrap())
                        .all(|(a, b)| close(a, b))
            );
        }
        assert_eq!(
            statuses,
            [None, Some(Status::Collinear), Some(Status::Separated)].into()
        );
    }
}
