//! The models of a search, each known by its number.

use std::ops::RangeInclusive;

use crate::math::combinations::{choose, unrank};

/// The largest search that is attempted.
pub const MOST_MODELS: u128 = 50_000_000;

/// Predictors are numbered: first those in every model, then the candidates, then any others.
#[derive(Clone, Debug)]
pub struct Space {
    always: usize,
    candidates: usize,
    /// Each number of candidates to choose, with the number of its first model.
    sizes: Vec<(usize, usize)>,
    combinations: usize,
    /// A benchmark that is none of the combinations; it is the last model.
    extra: Option<Vec<usize>>,
    benchmark: Option<usize>,
}

impl Space {
    /// How many combinations there are, saturating.
    pub fn count(candidates: usize, sizes: RangeInclusive<usize>) -> u128 {
        sizes
            .take_while(|size| *size <= candidates)
            .fold(0, |sum, size| choose(candidates, size).saturating_add(sum))
    }

    /// The caller has checked [`Self::count`] against [`MOST_MODELS`].
    pub fn new(
        always: usize,
        candidates: usize,
        sizes: RangeInclusive<usize>,
        benchmark: Option<Vec<usize>>,
    ) -> Self {
        let mut space = Self {
            always,
            candidates,
            sizes: Vec::new(),
            combinations: 0,
            extra: None,
            benchmark: None,
        };
        for size in sizes.take_while(|size| *size <= candidates) {
            space.sizes.push((size, space.combinations));
            space.combinations += choose(candidates, size) as usize;
        }
        if let Some(terms) = benchmark {
            let known = space.number_of(&terms);
            space.benchmark = known.or(Some(space.combinations));
            space.extra = known.is_none().then_some(terms);
        }
        space
    }

    pub fn len(&self) -> usize {
        self.combinations + usize::from(self.extra.is_some())
    }

    /// How many are in every model, and how many are candidates.
    pub(super) fn predictors(&self) -> (usize, usize) {
        (self.always, self.candidates)
    }

    pub fn benchmark(&self) -> Option<usize> {
        self.benchmark
    }

    /// False only for a benchmark from outside the combinations.
    pub fn is_combination(&self, model: usize) -> bool {
        model < self.combinations
    }

    /// Whether the predictor is in every combination.
    pub fn is_always(&self, predictor: usize) -> bool {
        predictor < self.always
    }

    /// The predictors of a model.
    pub fn terms(&self, model: usize) -> Vec<usize> {
        if let Some(extra) = self.extra.as_ref().filter(|_| model == self.combinations) {
            return extra.clone();
        }
        let (size, first) =
            self.sizes[self.sizes.partition_point(|(_, first)| *first <= model) - 1];
        let mut terms = Vec::with_capacity(self.always + size);
        terms.extend(0..self.always);
        unrank(self.candidates, size, (model - first) as u128, &mut terms);
        terms[self.always..]
            .iter_mut()
            .for_each(|term| *term += self.always);
        terms
    }

    /// The combination with exactly these predictors, in any order.
    fn number_of(&self, terms: &[usize]) -> Option<usize> {
        let mut wanted = terms.to_vec();
        wanted.sort_unstable();
        let &(size, first) = self
            .sizes
            .iter()
            .find(|(size, _)| self.always + size == wanted.len())?;
        let mut low = first;
        let mut high = first + choose(self.candidates, size) as usize;
        while low < high {
            let middle = low.midpoint(high);
            match self.terms(middle).cmp(&wanted) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Greater => high = middle,
                std::cmp::Ordering::Equal => return Some(middle),
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_smaller_models_first() {
        let space = Space::new(1, 3, 1..=2, None);
        let all: Vec<_> = (0..space.len()).map(|model| space.terms(model)).collect();
        assert_eq!(
            all,
            [
                &[0, 1][..],
                &[0, 2],
                &[0, 3],
                &[0, 1, 2],
                &[0, 1, 3],
                &[0, 2, 3]
            ]
        );
    }

    #[test]
    fn a_benchmark_is_added_only_when_it_is_new() {
        let known = Space::new(1, 3, 2..=2, Some(vec![3, 0, 1]));
        assert_eq!((known.len(), known.benchmark()), (3, Some(1)));
        let new = Space::new(1, 3, 2..=2, Some(vec![4, 1]));
        assert_eq!(
            (new.len(), new.benchmark(), new.terms(3)),
            (4, Some(3), vec![4, 1])
        );
    }
}
