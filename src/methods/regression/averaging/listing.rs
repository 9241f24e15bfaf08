//! The residual sums of squares of all linear models, each from the one before in a few operations.
//!
//! The models are the leaves of a tree that takes or leaves each term in turn. Taking one partials it out of the
//! cross products of the later terms and the outcome, which is one step of a Cholesky factorisation. Most nodes are
//! near the leaves, where few terms are left.

use super::Model;
use crate::math::matrix::Matrix;

pub struct Tree<'a> {
    /// Of the terms and, last, of the outcome.
    products: &'a Matrix,
    /// A term is collinear when those taken explain all but this share of its square.
    tolerance: f64,
    /// For each number of terms taken, the lower triangle of the products with those partialled out.
    partialled: Vec<Matrix>,
}

impl<'a> Tree<'a> {
    pub fn new(products: &'a Matrix, tolerance: f64) -> Self {
        Self {
            products,
            tolerance,
            partialled: vec![products.clone(); products.height()],
        }
    }

    /// Takes a term after `taken` earlier ones. False if it is collinear with them.
    fn take(&mut self, term: usize, taken: usize) -> bool {
        let size = self.products.height();
        let (earlier, later) = self.partialled.split_at_mut(taken + 1);
        let before = earlier[taken].values();
        let after = later[0].values_mut();
        let pivot = before[term * size + term];
        if !(pivot > self.tolerance * self.products[(term, term)] && pivot > 0.0) {
            return false;
        }
        for i in term + 1..size {
            let slope = before[i * size + term] / pivot;
            for j in term + 1..=i {
                after[i * size + j] = before[i * size + j] - slope * before[j * size + term];
            }
        }
        true
    }

    fn descend(
        &mut self,
        model: Model,
        taken: usize,
        first: usize,
        each: &mut impl FnMut(Model, f64),
    ) {
        let outcome = self.products.height() - 1;
        each(model, self.partialled[taken][(outcome, outcome)]);
        for term in first..outcome {
            if self.take(term, taken) {
                self.descend(model | 1 << term, taken + 1, term + 1, each);
            }
        }
    }

    /// Calls `each` with every model of full rank that has just the terms of `start` among those before
    /// `first_free`, and with its residual sum of squares.
    pub fn visit(&mut self, start: Model, first_free: usize, mut each: impl FnMut(Model, f64)) {
        let mut steps = super::terms(start).enumerate();
        if steps.all(|(taken, term)| self.take(term, taken)) {
            self.descend(start, start.count_ones() as usize, first_free, &mut each);
        }
    }
}
