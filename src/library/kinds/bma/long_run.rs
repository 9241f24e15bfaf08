//! An average of linear models as an equation through time, and what is expected of each model's long run.

use std::sync::Arc;

use super::{Bma, BmaFit};
use crate::library::kinds::dynamics::paths::Equations;
use crate::library::prelude::*;
use crate::methods::autoregression::Equation;
use crate::methods::regression::averaging::{Expected, Model as Terms};

row! {
    pub struct LongRun {
        term: Arc<str>,
        estimate: f64,
    }
}

/// Whether a term is the series that is written as `label`, or a `lag` of that.
fn is_of(term: &str, label: &str) -> bool {
    let rest = term
        .strip_prefix("lag(")
        .and_then(|inner| inner.strip_prefix(label));
    term == label
        || rest.is_some_and(|rest| {
            rest == ")" || (rest.starts_with(", ") && rest.find(')') == Some(rest.len() - 1))
        })
}

impl Bma {
    pub(super) fn own_lag_count(&self) -> usize {
        self.own_lags.as_deref().copied().unwrap_or(0)
    }

    /// `None` without `positive` and `negative`. The `labels` start with the own lags.
    pub(super) fn expected(&self, labels: &[Arc<str>]) -> Result<Option<Expected>, Problem> {
        let mut signs: Vec<(Terms, f64)> = Vec::new();
        for (list, sign) in [(&self.positive, 1.0), (&self.negative, -1.0)] {
            for listed in list.iter() {
                let set: Terms = (0..labels.len())
                    .filter(|term| is_of(&labels[*term], &listed.label))
                    .map(|term| 1 << term)
                    .sum();
                let refuse = |fault: Code, what: &str, hint: &str| {
                    Err(
                        Problem::new(fault, format!("{} {what}", code(&listed.label)))
                            .help(hint)
                            .at(list.key),
                    )
                };
                if set == 0 {
                    return refuse(
                        Code::UnknownName,
                        "has an expected sign, but is no predictor",
                        "write it as it stands under `candidates` or `always`, without `lag`",
                    );
                }
                if signs.contains(&(set, -sign)) {
                    return refuse(
                        Code::ConflictingKeys,
                        "is both `positive` and `negative`",
                        "remove one",
                    );
                }
                signs.push((set, sign));
            }
        }
        Ok((!signs.is_empty()).then(|| Expected {
            own_lags: (1 << self.own_lag_count()) - 1,
            signs,
        }))
    }

    /// The one with the mean coefficients.
    pub(super) fn equations(&self, fit: &BmaFit) -> Equations {
        let (own, slopes) = fit.average.slopes.split_at(self.own_lag_count());
        let equation = Equation {
            intercept: fit.average.intercept,
            slopes: slopes.to_vec(),
            own: own.to_vec(),
        };
        Equations {
            labels: fit.labels[own.len()..].to_vec(),
            by_unit: [(Entity::any(), equation)].into(),
            ..Equations::default()
        }
    }
}

pub fn rows(equations: &Equations) -> Rows<LongRun> {
    let equation = &equations.by_unit[&Entity::any()];
    equations
        .labels
        .iter()
        .zip(&equation.slopes)
        .map(|(term, slope)| LongRun {
            term: term.clone(),
            estimate: slope / equation.pull(),
        })
        .collect()
}
