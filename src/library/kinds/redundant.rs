//! Naming the predictors that are constant, or a combination of others.

use std::ops::Range;
use std::sync::Arc;

use crate::base::words::{all_of, code, some_of};
use crate::base::{Code, Problem};
use crate::methods::regression::redundancy::{self, Redundancy};

/// What is wrong with some predictors, such as `` `c` is a combination of `a` and `b` ``. `None` if nothing is.
///
/// With fixed effects, `entities` has the rows of each.
pub fn in_words<'a>(
    labels: &[Arc<str>],
    columns: impl IntoIterator<Item = &'a [f64]>,
    entities: Option<&[Range<usize>]>,
) -> Option<String> {
    let columns: Vec<&[f64]> = columns.into_iter().collect();
    let all = 0..columns.first()?.len();
    let found = redundancy::find(columns, entities.unwrap_or(std::slice::from_ref(&all)));
    let fault = |Redundancy { regressor, made_of }: &Redundancy| {
        let label = code(&labels[*regressor]);
        let others = all_of(made_of.iter().map(|other| code(&labels[*other])));
        match (made_of.len(), entities) {
            (0, None) => format!("{label} does not vary"),
            (0, Some(_)) => format!("{label} does not vary within entities"),
            (1, _) => format!("{label} moves exactly with {others}"),
            _ => format!("{label} is a combination of {others}"),
        }
    };
    (!found.is_empty()).then(|| {
        format!(
            "in the rows of the fit, {}",
            some_of(found.iter().map(fault))
        )
    })
}

/// The refusal of a fit, with the `words` of [`in_words`].
pub fn refusal(words: Option<String>, labels: &[Arc<str>]) -> Problem {
    let message = words.unwrap_or_else(|| {
        format!(
            "the predictors are all but collinear: {}",
            some_of(labels.iter().map(code))
        )
    });
    Problem::new(Code::Collinearity, message)
        .help("leave it out, or give a `sample` in which it varies on its own")
}
