//! Naming the predictors that are constant, or a combination of others.

use std::ops::Range;
use std::sync::Arc;

use crate::library::prelude::*;
use crate::methods::regression::redundancy::{self, Redundancy};

/// What is wrong with some predictors, such as `` `c` is a combination of `a` and `b` ``. `None` if nothing is.
///
/// With fixed effects, `entities` has the rows of each.
pub fn in_words<'a>(
    labels: &[Arc<str>],
    columns: impl IntoIterator<Item = &'a [f64]>,
    entities: Option<&[Range<usize>]>,
) -> Option<Text> {
    let columns: Vec<&[f64]> = columns.into_iter().collect();
    let all = 0..columns.first()?.len();
    let found = redundancy::find(columns, entities.unwrap_or(std::slice::from_ref(&all)));
    let fault = |Redundancy { regressor, made_of }: &Redundancy| {
        let label = code(&labels[*regressor]);
        let others = all_of(made_of.iter().map(|other| code(&labels[*other])));
        match (made_of.len(), entities) {
            (0, None) => say!("redundant-does-not-vary", label),
            (0, Some(_)) => say!("redundant-does-not-vary-within", label),
            (1, _) => say!("redundant-moves-exactly", label, others),
            _ => say!("redundant-is-a-combination", label, others),
        }
    };
    (!found.is_empty()).then(|| {
        say!(
            "redundant-rows-fit",
            faults = some_of(found.iter().map(fault))
        )
    })
}

/// The refusal of a fit, with the `words` of [`in_words`].
pub fn refusal(words: Option<Text>, labels: &[Arc<str>]) -> Problem {
    let message = words.unwrap_or_else(|| {
        format!(
            "the predictors are all but collinear: {}",
            some_of(labels.iter().map(code))
        )
        .into()
    });
    Problem::new(Code::Collinearity, message)
        .help("leave it out, or give a `sample` in which it varies on its own")
}
