//! `growth_at_risk`: the distribution of future growth, and above all its bad tail.

mod fit;
mod show;

use std::sync::Arc;

use self::fit::GrowthFit;
use super::LEVEL;
use super::firms::EntityRows;
use crate::library::kinds::outside::{self, Extrapolation};
use crate::library::prelude::*;
use crate::math::moments::{dot, sorted};
use crate::methods::markets::density::{FEWEST_QUANTILES, Shapes};
use crate::panel::exact;

choices! {
    pub enum Effects {
        Pooled = "pooled",
        Fixed = "fixed",
    }
}

options! {
    /// Quantile regressions of the mean growth over the next `horizon` periods on today's predictors. Results are dated
    /// today, and each period's quantiles are sorted. Each quantile is also a series, named by its per cent: `q5`, `q2_5`.
    pub struct GrowthAtRisk {
        /// The growth of each period.
        growth: Predictor,
        /// Today's readings, such as growth itself and an index of financial conditions.
        predictors: Predictors,
        /// The periods ahead.
        #[within(Domain::whole(1, 1000))]
        horizon: usize = "4",
        /// The quantiles to fit. `level` and the median are always among them.
        #[within(Domain::between(0.001, 0.999))]
        quantiles: Vec<f64> = "[0.05, 0.25, 0.5, 0.75, 0.95]",
        #[like(LEVEL)]
        level: f64,
        /// One intercept for all entities, or one for each.
        effects: Effects = Effects::Pooled.name(),
        /// The number of draws of the block bootstrap behind the standard errors. With 0 there are none.
        #[within(Domain::whole(0, 100_000))]
        draws: usize = "200",
    }
}

row! {
    pub struct Quantile {
        entity: Entity,
        period: Period,
        quantile: f64,
        value: f64,
    }
}

row! {
    pub struct Slope {
        #[shown(words, say!("quantile"))]
        quantile: f64,
        #[shown(terms, say!("term"))]
        term: Arc<str>,
        #[shown(numbers, say!("estimate"))]
        estimate: f64,
        /// From a bootstrap of blocks of periods, with all entities together.
        #[shown(numbers, say!("standard-error"))]
        std_error: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct GrowthOutputs {
        /// The `level` quantile, as a rate of growth.
        at_risk: Series,
        /// The median of future growth.
        median: Series,
        /// With four quantiles or more, from the skewed t nearest to them: the mean growth in the worst `level` of cases.
        shortfall: Option<Series>,
        /// Likewise the probability that the mean growth is below zero.
        recession: Option<Series>,
        each: Named,
        /// All the quantiles.
        quantiles: Rows<Quantile>,
        /// Each term's estimate in the regression for each quantile.
        coefficients: Rows<Slope>,
        /// Each predictor that is over one standard deviation outside the range of the fit's rows.
        outside: Rows<Extrapolation>,
        /// The rows of the fit.
        observations: usize,
    }
}

/// In rising order, each once.
fn levels(quantiles: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut levels = sorted(quantiles.into_iter().chain([0.5]).collect());
    levels.dedup_by(|a, b| series_name(*a) == series_name(*b));
    levels
}

fn series_name(level: f64) -> String {
    format!("q{}", exact((level * 1e8).round() / 1e6)).replace(['.', '-'], "_")
}

/// Of the median or of `level`, which are always among the `levels`.
fn position(levels: &[f64], level: f64) -> usize {
    levels
        .iter()
        .position(|own| series_name(*own) == series_name(level))
        .expect("it is among the levels")
}

impl GrowthAtRisk {
    fn levels(&self) -> Vec<f64> {
        levels(self.quantiles.iter().copied().chain([self.level]))
    }

    /// In each period, the mean of the growth in the next `horizon`, if it has them all.
    fn outcome(&self, growth: &Track) -> Track {
        let horizon = self.horizon as i32;
        let ahead = |first: &i32| {
            let values = &growth.values()[growth.positions(*first..=first + horizon - 1)];
            (values.len() == self.horizon)
                .then(|| (first - 1, values.iter().sum::<f64>() / f64::from(horizon)))
        };
        growth.periods().iter().filter_map(ahead).collect()
    }

    /// For each of an entity's periods, its sorted quantiles.
    fn predicted(
        fit: &GrowthFit,
        entity: &Entity,
        predictors: &[&Series],
        troubles: &mut Troubles,
    ) -> Vec<(i32, Vec<f64>)> {
        let Some(intercept) = fit.intercept_of(entity) else {
            troubles.warn(say!("growth-no-result-because"), entity, None);
            return Vec::new();
        };
        let rows = EntityRows::of(entity, predictors, i32::MIN..=i32::MAX);
        let mut quantiles = |(row, period): (usize, &i32)| {
            let x: Vec<f64> = rows.columns.iter().map(|column| column[row]).collect();
            let value = |estimates: &Vec<f64>| {
                estimates[intercept] + dot(&estimates[estimates.len() - x.len()..], &x)
            };
            let values: Vec<f64> = fit.estimates.iter().map(value).collect();
            if !values.is_sorted() {
                troubles.note(
                    say!("growth-fitted-quantiles-cross"),
                    entity,
                    Some(predictors[0].frequency().period(*period)),
                );
            }
            (*period, sorted(values))
        };
        rows.periods
            .iter()
            .enumerate()
            .map(&mut quantiles)
            .collect()
    }
}

impl Model for GrowthAtRisk {
    const NAME: &str = "growth_at_risk";
    const METHOD: Method = Method {
        formula: "Q(τ) of mean(growth(+1), …, growth(+h)) = a(τ) + b(τ)' x",
        source: "Adrian, Boyarchenko and Giannone (2019)",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = GrowthFit;
    type Outputs = GrowthOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let keys = Self::KEYS;
        if !plan.shape.frequency.is_regular() {
            return Err(Problem::new(
                Code::FrequencyMismatch,
                "growth at risk counts periods ahead, but its series are daily",
            )
            .help("use `resample`")
            .at(keys.growth));
        }
        let Some(given) = options
            .quantiles
            .iter()
            .copied()
            .chain([options.level])
            .collect::<Option<Vec<f64>>>()
        else {
            return Err(Problem::new(
                Code::InvalidValue,
                "the quantiles name outputs, so they cannot come from a model",
            )
            .help("write numbers or params")
            .at(keys.quantiles));
        };
        let levels = levels(given);
        if levels.len() < FEWEST_QUANTILES {
            plan.omit(&[GrowthOutputs::KEYS.shortfall, GrowthOutputs::KEYS.recession]);
        }
        for level in levels {
            plan.add_series(series_name(level), plan.shape.clone());
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<GrowthFit, Problem> {
        GrowthFit::of(self, context)
    }

    fn apply(&self, fit: &GrowthFit, context: &mut Context) -> Result<GrowthOutputs, Problem> {
        let levels = self.levels();
        if levels != fit.levels {
            return Err(Problem::new(
                Code::InvalidValue,
                "the fit that is held has other quantiles",
            )
            .help("list the same as it had")
            .at(Self::KEYS.quantiles));
        }
        let listed = with_labels(&fit.labels, &[&self.predictors])?;
        let predictors: Vec<&Series> = listed.iter().map(|listed| &listed.series).collect();
        let frequency = self.growth.frequency();
        let entities = self.scope.entities();
        let mut troubles = Troubles::default();
        let predicted: Vec<Vec<(i32, Vec<f64>)>> = entities
            .iter()
            .map(|entity| Self::predicted(fit, entity, &predictors, &mut troubles))
            .collect();
        troubles.tell(&mut context.notices);

        let quantile = |position: usize| {
            let track = |own: &Vec<(i32, Vec<f64>)>| {
                own.iter()
                    .map(|(period, values)| (*period, values[position]))
                    .collect()
            };
            Series::new(
                frequency,
                entities.iter().cloned().zip(predicted.iter().map(track)),
            )
        };
        let tail = position(&levels, self.level);
        let of_density = (levels.len() >= FEWEST_QUANTILES).then(|| {
            let shapes = Shapes::of(&levels);
            let tracks = |own: &Vec<(i32, Vec<f64>)>| -> (Track, Track) {
                let densities: Vec<_> = own
                    .iter()
                    .filter_map(|(period, values)| Some((*period, shapes.nearest(values)?)))
                    .collect();
                (
                    densities
                        .iter()
                        .map(|(period, density)| (*period, density.mean_below(tail)))
                        .collect(),
                    densities
                        .iter()
                        .map(|(period, density)| (*period, density.probability_below(0.0)))
                        .collect(),
                )
            };
            let (shortfall, recession): (Vec<Track>, Vec<Track>) =
                predicted.iter().map(tracks).unzip();
            let series =
                |tracks: Vec<Track>| Series::new(frequency, entities.iter().cloned().zip(tracks));
            (series(shortfall), series(recession))
        });
        let (shortfall, recession) = of_density.unzip();
        let mut rows = Vec::new();
        for (entity, own) in entities.iter().zip(&predicted) {
            for (period, values) in own {
                let row = |(quantile, value): (&f64, &f64)| Quantile {
                    entity: entity.clone(),
                    period: frequency.period(*period),
                    quantile: *quantile,
                    value: *value,
                };
                rows.extend(levels.iter().zip(values).map(row));
            }
        }
        let at_risk = quantile(tail);
        Ok(GrowthOutputs {
            outside: outside::check_results(
                say!("quantiles-within"),
                &at_risk,
                fit.supports.iter().zip(predictors),
                &mut context.notices,
            ),
            at_risk,
            median: quantile(position(&levels, 0.5)),
            shortfall,
            recession,
            each: levels
                .iter()
                .enumerate()
                .map(|(position, level)| (series_name(*level), quantile(position)))
                .collect(),
            quantiles: rows.into(),
            coefficients: fit.coefficients(),
            observations: fit.observations,
        })
    }

    fn show(&self, outputs: &GrowthOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}
