//! `composite`: one index of several indicators, with weights that are given and not estimated.

mod show;
mod warning;

use std::sync::Arc;

use self::warning::{WarningFit, WarningOutputs};
use super::contributions::{Contributions, Unit};
use super::design::LAG;
use super::scores::{MU, THRESHOLD};
use crate::library::PreCrisis;
use crate::library::absence::Incomplete;
use crate::library::functions::lists::check_weights;
use crate::library::prelude::*;
use crate::math::moments::sum;
use crate::methods::composite::{IndexReading, Ingredient};
use crate::methods::scoring::Threshold;

options! {
    /// The weighted mean of some indicators, each less its median and over its standard deviation. Both are
    /// pooled over the entities in the sample. With a target, a pooled logit on the lagged index makes it a warning.
    pub struct Composite {
        /// The series to combine. Higher must mean riskier.
        indicators: Predictors,
        /// A weight for each indicator. By default they are equal.
        #[within(Domain::NON_NEGATIVE)]
        weights: Vec<f64> = "[]",
        /// The share of the weight that must be present for a cell to get an index.
        #[within(Domain::SHARE)]
        min_coverage: f64 = "0.5",
        /// 1 in pre-crisis periods and 0 in calm ones, as `precrisis` gives.
        target: Option<PreCrisis>,
        #[like(LAG)]
        lag: i32 = "0",
        #[like(MU)]
        mu: f64,
        #[like(THRESHOLD)]
        threshold: Threshold,
    }
}

row! {
    pub struct IndicatorRow {
        #[shown(terms, say!("indicator"))]
        term: Arc<str>,
        /// Its share of all the weight.
        #[shown(numbers, say!("weight"))]
        weight: f64,
        #[shown(numbers, say!("median"))]
        median: f64,
        #[shown(numbers, say!("standard-deviation"))]
        sd: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct CompositeOutputs {
        /// The composite, in standard deviations from the median.
        index: Series,
        /// The share of the weight whose indicators are present.
        coverage: Series,
        /// Each indicator's part of the index; 0 where it is missing.
        contributions: Contributions,
        /// How each is standardised and weighted.
        indicators: Rows<IndicatorRow>,
        warning: Option<WarningOutputs>,
    }
}

struct Recipe {
    labels: Vec<Arc<str>>,
    ingredients: Vec<Ingredient>,
}

pub struct CompositeFit {
    recipe: Recipe,
    warning: Option<WarningFit>,
}

/// The index on some data.
struct Mixed {
    index: Series,
    coverage: Series,
    contributions: Vec<Series>,
}

impl Model for Composite {
    const NAME: &str = "composite";
    const METHOD: Method = Method {
        formula: "index = Σ w (x − median) / sd / Σ w; P = 1 / (1 + exp(−α − β index(−lag)))",
        source: "Lang, Izzo, Fahr and Ruzicka (2019), ECB occasional paper 219",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = CompositeFit;
    type Outputs = CompositeOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let indicators = &options.indicators;
        if indicators.is_empty() {
            return Err(
                Problem::new(Code::InvalidValue, "the index has no indicator")
                    .help("list at least one")
                    .at(Self::KEYS.indicators),
            );
        }
        let is_repeat = |position: &usize| {
            indicators[..*position]
                .iter()
                .any(|item| item.label == indicators[*position].label)
        };
        if let Some(position) = (0..indicators.len()).find(is_repeat) {
            return Err(Problem::new(
                Code::DuplicateName,
                format!("{} is listed twice", code(&indicators[position].label)),
            )
            .help("to make it count more, use `weights`")
            .at(Self::KEYS.indicators));
        }
        if options.target.is_none() {
            plan.omit_all::<WarningOutputs>();
        }
        check_weights(&options.weights, indicators.len())
            .map_err(|problem| problem.at(Self::KEYS.weights))
    }

    fn fit(&self, context: &mut Context) -> Result<CompositeFit, Problem> {
        let recipe = self.recipe(&mut context.notices)?;
        let warning = match &self.target {
            Some(target) => Some(WarningFit::of(
                self,
                target,
                &self.mixed(&recipe)?.index,
                &mut context.notices,
            )?),
            None => None,
        };
        Ok(CompositeFit { recipe, warning })
    }

    fn apply(
        &self,
        fit: &CompositeFit,
        context: &mut Context,
    ) -> Result<CompositeOutputs, Problem> {
        let Recipe {
            labels,
            ingredients,
        } = &fit.recipe;
        let Mixed {
            index,
            coverage,
            contributions,
        } = self.mixed(&fit.recipe)?;
        let thin = coverage.cells().count() - index.cells().count();
        if thin > 0 {
            context
                .notices
                .note(say!("composite-no-index-less", cells = count(thin, "cell")));
        }
        let all_weight: f64 = ingredients.iter().map(|ingredient| ingredient.weight).sum();
        let row = |(label, ingredient): (&Arc<str>, &Ingredient)| IndicatorRow {
            term: label.clone(),
            weight: ingredient.weight / all_weight,
            median: ingredient.median,
            sd: ingredient.sd,
        };
        Ok(CompositeOutputs {
            warning: fit
                .warning
                .as_ref()
                .map(|warning| warning.apply(self, &index, &mut context.notices)),
            index,
            coverage,
            contributions: Contributions {
                terms: labels.iter().cloned().zip(contributions).collect(),
                unit: Unit::StandardDeviations,
            },
            indicators: labels.iter().zip(ingredients).map(row).collect(),
        })
    }

    fn incomplete(&self, outputs: &CompositeOutputs) -> Vec<Incomplete> {
        let of_entity = |(entity, track): (&Entity, &Track)| {
            let period = outputs.index.frequency().period(*track.periods().last()?);
            let is_partial = outputs.coverage.track(entity).at(period.index) < 1.0 - 1e-9;
            let absent = self
                .indicators
                .iter()
                .filter(|listed| listed.series.track(entity).get(period.index).is_none());
            let lacks: Vec<Arc<str>> = absent.map(|listed| listed.label.clone()).collect();
            (is_partial && !lacks.is_empty()).then(|| Incomplete {
                entity: entity.clone(),
                period,
                lacks,
            })
        };
        outputs.index.tracks().filter_map(of_entity).collect()
    }

    fn main_series(&self) -> Option<String> {
        self.target
            .as_ref()
            .map(|_| WarningOutputs::KEYS.probability.to_string())
    }

    fn show(&self, outputs: &CompositeOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Composite {
    /// A series without entities counts once for each of the model's.
    fn recipe(&self, notices: &mut Notices) -> Result<Recipe, Problem> {
        let entities = self.scope.entities();
        let mut recipe = Recipe {
            labels: Vec::new(),
            ingredients: Vec::new(),
        };
        for (position, offered) in self
            .indicators
            .offered()
            .into_iter()
            .enumerate()
            .filter(|(_, offered)| offered.is_kept)
        {
            let Labelled { label, series } = offered.item;
            let sampled = series.within(self.scope.sample(series.frequency()));
            let values = entities
                .iter()
                .flat_map(|entity| sampled.track(entity).values());
            recipe.labels.push(label);
            recipe.ingredients.push(Ingredient::of(
                values.copied().collect(),
                self.weights.get(position).copied().unwrap_or(1.0),
            ));
        }
        if recipe
            .ingredients
            .iter()
            .all(|ingredient| ingredient.sd.is_nan())
        {
            return Err(
                Problem::new(Code::InsufficientData, "no indicator varies in the sample")
                    .help("check `sample` and `entities`")
                    .at(Self::KEYS.indicators),
            );
        }
        let flat = recipe
            .labels
            .iter()
            .zip(&recipe.ingredients)
            .filter(|(_, ingredient)| ingredient.sd.is_nan());
        let flat = all_of(flat.map(|(label, _)| code(label)));
        if !flat.is_empty() {
            notices.warn(say!("composite-indicator-does-not", flat));
        }
        Ok(recipe)
    }

    fn mixed(&self, recipe: &Recipe) -> Result<Mixed, Problem> {
        let indicators = with_labels(&recipe.labels, &[&self.indicators])?;
        let readings = |entity: Entity| {
            let tracks: Vec<&Track> = indicators
                .iter()
                .map(|listed| listed.series.track(&entity))
                .collect();
            let read = |period: i32| {
                let values: Vec<f64> = tracks.iter().map(|track| track.at(period)).collect();
                Some((period, IndexReading::of(&recipe.ingredients, &values)?))
            };
            let readings: Vec<(i32, IndexReading)> = Track::periods_of(tracks.iter().copied())
                .into_iter()
                .filter_map(read)
                .collect();
            (entity, readings)
        };
        let readings: Vec<(Entity, Vec<(i32, IndexReading)>)> =
            self.scope.entities().into_iter().map(readings).collect();
        // Weights such as 0.1 + 0.4 must reach a half.
        let is_covered = |reading: &IndexReading| reading.coverage >= self.min_coverage - 1e-12;
        let series = |value: &dyn Fn(&IndexReading) -> Option<f64>| {
            let track = |own: &[(i32, IndexReading)]| {
                own.iter()
                    .filter_map(|(period, reading)| Some((*period, value(reading)?)))
                    .collect()
            };
            Series::new(
                indicators[0].series.frequency(),
                readings
                    .iter()
                    .map(|(entity, own)| (entity.clone(), track(own))),
            )
        };
        let contribution = |term: usize| {
            series(&|reading| is_covered(reading).then_some(reading.contributions[term]))
        };
        Ok(Mixed {
            index: series(&|reading| is_covered(reading).then(|| sum(&reading.contributions))),
            coverage: series(&|reading| Some(reading.coverage)),
            contributions: (0..indicators.len()).map(contribution).collect(),
        })
    }
}
