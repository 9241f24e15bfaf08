//! Functions across the items of a list, cell by cell.

use super::cells::marked;
use crate::library::PlannedList;
use crate::library::prelude::*;

pub static FUNCTIONS: &[Function] = &[Function::of::<Mean>(), Function::of::<Sum>()];

shared_options! {
    /// The series. A cell is missing unless all of them have it.
    const LIST: SeriesList;
}

/// Σ weight × item and Σ weight, over the items that no screen has dropped. Without `weights`, each has 1.
fn weighted_sum(list: &SeriesList, weights: &[f64]) -> (Series, f64) {
    let offered = list.offered();
    let mut total: Option<Series> = None;
    let mut total_weight = 0.0;
    for (position, listed) in offered
        .iter()
        .enumerate()
        .filter(|(_, listed)| listed.is_kept)
    {
        let weight = weights.get(position).copied().unwrap_or(1.0);
        let series = &listed.item.series;
        total = Some(match total {
            None => series.map_values(|value| weight * value),
            Some(total) => total.zip(series, |total, value| marked(total + weight * value)),
        });
        total_weight += weight;
    }
    let none = || Series::new(offered[0].item.series.frequency(), []);
    (total.unwrap_or_else(none), total_weight)
}

/// `mean(x)` would be `x` itself, which is never what is meant. A list of one, such as a param gives, is taken.
fn check_several(list: &PlannedList, plan: &Plan, name: &str) -> Result<(), Problem> {
    if matches!(&list[..], [only] if *only.label == *plan.text(list.key)) {
        return Err(Problem::new(
            Code::WrongType,
            format!("`{name}` goes across the items of a list, and this is one series"),
        )
        .help(format!(
            "write `rolling_{name}(x, n)` along time, or `cross_{name}(x)` across entities"
        ))
        .at(list.key));
    }
    Ok(())
}

/// Fails unless there is no weight, or one for each item and some above zero.
pub fn check_weights(weights: &[Option<f64>], items: usize) -> Result<(), Problem> {
    if !weights.is_empty() && weights.len() != items {
        let message = format!(
            "{} cannot weigh {}",
            count(weights.len(), "weight"),
            count(items, "item")
        );
        return Err(
            Problem::new(Code::InvalidValue, message).help("give one for each, in their order")
        );
    }
    if !weights.is_empty() && weights.iter().all(|weight| *weight == Some(0.0)) {
        return Err(Problem::new(Code::InvalidValue, "every weight is 0")
            .help("give at least one above zero"));
    }
    Ok(())
}

options! {
    /// The mean of a list's items, cell by cell.
    struct Mean {
        #[like(LIST)]
        list: SeriesList,
        /// A weight for each item. By default they are equal.
        #[within(Domain::NON_NEGATIVE)]
        weights: Vec<f64> = "[]",
    }
}

impl SeriesFunction for Mean {
    const NAME: &str = "mean";
    const ALONG: Along = Along::Cells;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        check_several(&arguments.list, plan, Self::NAME)?;
        check_weights(&arguments.weights, arguments.list.len())
            .map_err(|problem| problem.at(Self::KEYS.weights))
    }

    fn apply(&self) -> Result<Series, Problem> {
        let (total, weight) = weighted_sum(&self.list, &self.weights);
        Ok(total.map_values(|total| marked(total / weight)))
    }
}

options! {
    /// The sum of a list's items, cell by cell.
    struct Sum {
        #[like(LIST)]
        list: SeriesList,
    }
}

impl SeriesFunction for Sum {
    const NAME: &str = "sum";
    const ALONG: Along = Along::Cells;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        check_several(&arguments.list, plan, Self::NAME)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(weighted_sum(&self.list, &[]).0)
    }
}
