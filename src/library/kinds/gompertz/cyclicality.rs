//! How each measure of excess credit moves with growth: Table 2 of the paper.

use super::GompertzGap;
use crate::library::prelude::*;
use crate::methods::descriptive::pearson;
use crate::methods::regression::Cells;

choices! {
    pub enum Periods {
        All = "all",
        Crisis = "crisis",
        Calm = "calm",
    }
}

choices! {
    pub enum Measure {
        Gap = "gap",
        HpGap = "hp_gap",
        LinearGap = "linear_gap",
        Change = "change",
    }
}

row! {
    pub struct GrowthCorrelations {
        /// `all`, or with `crises` also `crisis` and `calm`.
        periods: Periods,
        observations: usize,
        gap: f64,
        hp_gap: f64,
        linear_gap: f64,
    }
}

row! {
    pub struct Comovement {
        /// Blank for all entities.
        group: Entity,
        periods: Periods,
        /// `gap`, `hp_gap`, `linear_gap` or `change`.
        measure: Measure,
        observations: usize,
        correlation: f64,
    }
}

/// Of some measures with growth, on the cells that all of them have.
struct Pooled {
    periods: Periods,
    observations: usize,
    correlations: Vec<f64>,
}

/// For all periods and, if the model has crises, for those in them and outside. None without `growth`.
fn pooled(
    model: &GompertzGap,
    measures: &[&Series],
    entities: &[Entity],
) -> Result<Vec<Pooled>, Problem> {
    let crises = model
        .crises
        .as_ref()
        .map(|crises| crises.binary())
        .transpose()?;
    let Some(growth) = &model.growth else {
        return Ok(Vec::new());
    };
    let cells = Cells::new(&[measures, &[&***growth]].concat(), entities);
    let sample = model.scope.sample(model.ratio.frequency());
    let among = |periods: Periods| {
        let (kept, _) = cells.with_outcomes(|entity, period| {
            let state = crises.and_then(|crises| crises.track(&entities[entity]).get(period));
            let counts = match periods {
                Periods::All => true,
                Periods::Crisis => state == Some(1.0),
                Periods::Calm => state == Some(0.0),
            };
            (counts && sample.contains(&period)).then_some(0.0)
        });
        let columns = kept.values.transposed();
        let correlation = |measure: usize| {
            if kept.places.is_empty() {
                f64::NAN
            } else {
                pearson(columns.row(measure), columns.row(measures.len())).0
            }
        };
        Pooled {
            periods,
            observations: kept.places.len(),
            correlations: (0..measures.len()).map(correlation).collect(),
        }
    };
    let wanted = Periods::ALL
        .into_iter()
        .filter(|periods| *periods == Periods::All || crises.is_some());
    Ok(wanted.map(among).collect())
}

/// `gaps` are the structural, the HP and the linear one.
pub fn of_gaps(
    model: &GompertzGap,
    gaps: [&Series; 3],
) -> Result<Rows<GrowthCorrelations>, Problem> {
    let row = |found: Pooled| GrowthCorrelations {
        periods: found.periods,
        observations: found.observations,
        gap: found.correlations[0],
        hp_gap: found.correlations[1],
        linear_gap: found.correlations[2],
    };
    Ok(pooled(model, &gaps, &model.scope.entities())?
        .into_iter()
        .map(row)
        .collect())
}

pub fn by_group(model: &GompertzGap, gaps: [&Series; 3]) -> Result<Rows<Comovement>, Problem> {
    let change = model
        .ratio
        .zip(&model.ratio.shifted(1), |now, before| now - before);
    let measures = [&gaps[..], &[&change]].concat();
    let all = (Entity::any(), model.scope.entities());
    let mut rows = Vec::new();
    for (group, members) in [&all].into_iter().chain(model.groups.iter().flatten()) {
        for found in pooled(model, &measures, members)? {
            let row = |(measure, correlation): (Measure, &f64)| Comovement {
                group: group.clone(),
                periods: found.periods,
                measure,
                observations: found.observations,
                correlation: *correlation,
            };
            rows.extend(Measure::ALL.into_iter().zip(&found.correlations).map(row));
        }
    }
    Ok(rows.into())
}
