//! The quantile regressions of growth, on the model's own rows.

use std::sync::Arc;

use super::super::firms::EntityRows;
use super::{Effects, GrowthAtRisk, Slope};
use crate::library::kinds::outside::Support;
use crate::library::kinds::{redundant, scores};
use crate::library::prelude::*;
use crate::methods::regression::quantile::Unsolved;
use crate::methods::regression::quantile_panel::QuantilePanel;

pub struct GrowthFit {
    pub levels: Vec<f64>,
    pub labels: Vec<Arc<str>>,
    /// Those with an intercept of their own, or `None` if there is one for all.
    entities: Option<Vec<Entity>>,
    /// For each level: the intercepts, then the slopes.
    pub estimates: Vec<Vec<f64>>,
    std_errors: Vec<Vec<f64>>,
    pub supports: Vec<Support>,
    pub observations: usize,
}

/// Each entity's first column is its outcome.
fn stacked(entities: &[EntityRows], effects: Effects) -> QuantilePanel {
    let stacked = |column: usize| -> Vec<f64> {
        entities
            .iter()
            .flat_map(|own| &own.columns[column])
            .copied()
            .collect()
    };
    let ones = |of: Option<&Entity>| -> Vec<f64> {
        let own_rows = |own: &EntityRows| {
            vec![f64::from(of.is_none_or(|entity| *entity == own.entity)); own.periods.len()]
        };
        entities.iter().flat_map(own_rows).collect()
    };
    let mut columns = match effects {
        Effects::Pooled => vec![ones(None)],
        Effects::Fixed => entities.iter().map(|own| ones(Some(&own.entity))).collect(),
    };
    columns.extend((1..entities[0].columns.len()).map(stacked));
    QuantilePanel {
        periods: entities
            .iter()
            .flat_map(|own| &own.periods)
            .copied()
            .collect(),
        outcomes: stacked(0),
        has_fixed_effects: effects == Effects::Fixed,
        columns,
    }
}

/// By level and term. NaN without draws.
fn std_errors(
    design: &QuantilePanel,
    model: &GrowthAtRisk,
    levels: &[f64],
    context: &mut Context,
) -> Vec<Vec<f64>> {
    let wanted = if context.tables_are_read {
        model.draws
    } else {
        0
    };
    let task = context.task("draws", wanted);
    let draws = design.bootstrap(levels, model.horizon, wanted, context.seed, || {
        task.advance(1)
    });
    if draws.len() < wanted {
        context.notices.note(say!(
            "growth-standard-errors-leave",
            failed = wanted - draws.len(),
            wanted
        ));
    }
    design.std_errors(levels, &draws)
}

impl GrowthFit {
    pub fn of(model: &GrowthAtRisk, context: &mut Context) -> Result<Self, Problem> {
        let keys = GrowthAtRisk::KEYS;
        let listed = scores::distinct(&model.predictors, &[], &mut context.notices);
        if listed.is_empty() {
            return Err(Problem::new(Code::InvalidValue, "there is no predictor")
                .help("list at least one, such as growth itself")
                .at(keys.predictors));
        }
        // Growth after the sample is no outcome either, so that the fit knows nothing of later times.
        let sample = model.scope.sample(model.growth.frequency());
        let outcome = model
            .growth
            .within(i32::MIN..=*sample.end())
            .map(|track| model.outcome(track));
        let inputs: Vec<&Series> = [&outcome]
            .into_iter()
            .chain(listed.iter().map(|listed| &listed.series))
            .collect();
        let all = model
            .scope
            .entities()
            .into_iter()
            .map(|entity| EntityRows::of(&entity, &inputs, sample.clone()));
        let (entities, without): (Vec<EntityRows>, Vec<EntityRows>) =
            all.partition(|own| !own.periods.is_empty());

        let levels = model.levels();
        let observations: usize = entities.iter().map(|own| own.periods.len()).sum();
        let thinnest_tail = observations as f64 * levels[0].min(1.0 - levels[levels.len() - 1]);
        if thinnest_tail < 1.0 {
            let message = format!(
                "{} with growth ahead and every predictor leave none in the outermost tail",
                count(observations, "row")
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("give a longer `sample`, or `quantiles` and a `level` nearer to the median")
                .at(keys.growth));
        }
        let mut troubles = Troubles::default();
        without
            .iter()
            .for_each(|own| troubles.warn(say!("growth-left-out-estimation"), &own.entity, None));
        troubles.tell(&mut context.notices);

        let design = stacked(&entities, model.effects);
        if thinnest_tail < design.columns.len() as f64 {
            context.notices.warn(say!("growth-outermost-tail-fewer"));
        }
        let labels: Vec<Arc<str>> = listed.iter().map(|listed| listed.label.clone()).collect();
        let predictors = &design.columns[design.columns.len() - listed.len()..];
        let mut end = 0;
        let rows_of = |own: &EntityRows| {
            end += own.periods.len();
            end - own.periods.len()..end
        };
        let groups = (model.effects == Effects::Fixed)
            .then(|| entities.iter().map(rows_of).collect::<Vec<_>>());
        let faults = redundant::in_words(
            &labels,
            predictors.iter().map(Vec::as_slice),
            groups.as_deref(),
        );
        let estimates = design.fit(&levels).map_err(|why| match why {
            Unsolved::NotConverged if faults.is_none() => {
                Problem::new(Code::NotConverged, "a quantile regression did not converge")
                    .help("look for predictors that are nearly the same")
            }
            _ => redundant::refusal(faults, &labels).at(keys.predictors),
        })?;
        Ok(Self {
            std_errors: std_errors(&design, model, &levels, context),
            supports: listed
                .iter()
                .zip(predictors)
                .map(|(listed, values)| Support::of(&listed.label, values))
                .collect(),
            levels,
            labels,
            entities: (model.effects == Effects::Fixed)
                .then(|| entities.into_iter().map(|own| own.entity).collect()),
            estimates,
            observations,
        })
    }

    /// Its position among the estimates.
    pub fn intercept_of(&self, entity: &Entity) -> Option<usize> {
        self.entities.as_ref().map_or(Some(0), |entities| {
            entities.iter().position(|own| own == entity)
        })
    }

    pub fn coefficients(&self) -> Rows<Slope> {
        let intercept = |entity: &Entity| {
            if entity.is_any() {
                "intercept".into()
            } else {
                format!("intercept[{entity}]").into()
            }
        };
        let intercepts = self.entities.clone().unwrap_or(vec![Entity::any()]);
        let terms: Vec<Arc<str>> = intercepts
            .iter()
            .map(intercept)
            .chain(self.labels.clone())
            .collect();
        let mut rows = Vec::new();
        for (level, quantile) in self.levels.iter().enumerate() {
            rows.extend(terms.iter().enumerate().map(|(position, term)| Slope {
                quantile: *quantile,
                term: term.clone(),
                estimate: self.estimates[level][position],
                std_error: self.std_errors[level][position],
            }));
        }
        rows.into()
    }
}
