//! The kinds that run other models again to ask "what if", and what they share.

mod cross_validate;
mod frozen;
mod record;
mod scenario;
mod solve;
mod sweep;

pub use self::cross_validate::CrossValidate;
pub use self::frozen::Frozen;
pub use self::scenario::{Response, Scenario};
pub use self::solve::Solve;
pub use self::sweep::Sweep;

use crate::library::prelude::*;
use crate::library::{Output, output_name};

/// The name of one of the [`Value::parts`] of what has this label: `banks.pd`, or `mean_pd`.
fn full_name(label: &str, is_model: bool, part: &str) -> String {
    if is_model {
        format!("{}.{part}", output_name(label))
    } else {
        output_name(label)
    }
}

/// A model's outputs, and anything else as its own output `value`. Series are cut to the `scope`.
fn outputs_of(value: &Value, scope: &Scope) -> Vec<(String, Output)> {
    let narrowed = |output: &Output| match output {
        Output::Value(Value::Series(series)) => scope.narrowed(series).into(),
        other => other.clone(),
    };
    match value.outputs() {
        Some(outputs) => {
            let usable = outputs
                .iter()
                .filter(|(_, output)| !matches!(output, Output::Kept(_)));
            usable
                .map(|(name, output)| (name.to_owned(), narrowed(output)))
                .collect()
        }
        None => vec![("value".to_owned(), narrowed(&Output::Value(value.clone())))],
    }
}

/// Percentages for a model's series that looks like a probability.
fn format_of(series: &Series, of: &Value) -> Format {
    let values = || series.cells().map(|(.., value)| value);
    let is_share = values().all(|value| (0.0..=1.0).contains(&value))
        && values().any(|value| value != value.trunc());
    if of.outputs().is_some() && is_share {
        Format::Probability
    } else {
        Format::General
    }
}
