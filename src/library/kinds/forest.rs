//! `forest`: many classification trees, and each predictor's Shapley value.

use crate::library::prelude::*;
use std::sync::Arc;

use super::contributions::{Contributions, Unit};
use super::design::{CRISIS_TARGET, Design, LAG, probability_map};
use super::outside::{Extrapolation, Support};
use super::scores::{self, MU, THRESHOLD};
use super::track_record::{Outcomes, Readings};
use crate::math::moments::mean;
use crate::methods::forest::{self, Planting, Rules};
use crate::methods::scoring::{Ranking, Threshold, base_rate};

options! {
    /// A forest of classification trees with Gini splits, as in scikit-learn. It can reproduce any target in
    /// sample, so it has no scores of its own: put it under `cross_validate` or `realtime`.
    pub struct Forest {
        #[like(CRISIS_TARGET)]
        target: Target,
        /// The explanatory series.
        predictors: Predictors,
        #[like(LAG)]
        lag: i32,
        /// `extra` trees cut at random places, on all the rows. A `random` forest seeks the best cut, on a
        /// bootstrap sample.
        method: Planting = Planting::Extra.name(),
        /// The number of trees.
        #[within(Domain::whole(1, 100_000))]
        trees: usize = "1000",
        /// The fewest rows in a leaf.
        #[within(Domain::whole(1, 1_000_000))]
        min_leaf: usize = "1",
        /// How many predictors compete for each split. By default the root of their number, rounded down.
        #[within(Domain::whole(1, 100_000))]
        features: Option<usize>,
        #[like(MU)]
        mu: f64,
        #[like(THRESHOLD)]
        threshold: Threshold,
    }
}

row! {
    pub struct Importance {
        term: Arc<str>,
        /// The mean size of its Shapley value.
        importance: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct ForestOutputs {
        /// The mean, over the trees, of the share of ones in the cell's leaf.
        probability: Series,
        /// 1 where the probability reaches the threshold.
        signal: Series,
        /// The probability from which it signals.
        threshold: Trigger,
        /// The probability when no predictor is known. The contributions count from it.
        expected: f64,
        /// The cells it is fitted on.
        observations: usize,
        /// The ones among them.
        positives: usize,
        /// Exact Shapley values, by the path-dependent TreeSHAP.
        contributions: Contributions,
        /// How much each predictor matters, over all cells.
        importance: Rows<Importance>,
        /// Each lagged predictor that is over one standard deviation outside the range of the fit's rows.
        outside: Rows<Extrapolation>,
    }
}

pub struct ForestFit {
    labels: Vec<Arc<str>>,
    forest: forest::Forest,
    supports: Vec<Support>,
    threshold: f64,
    observations: usize,
    positives: usize,
}

impl Model for Forest {
    const NAME: &str = "forest";
    const METHOD: Method = Method {
        formula: "P = the mean over trees of the share of ones in the leaf of x(−lag)",
        source: "Geurts, Ernst and Wehenkel (2006); Breiman (2001); Lundberg and others (2020)",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = ForestFit;
    type Outputs = ForestOutputs;

    fn plan(options: &Planned<Self>, _: &mut Plan) -> Result<(), Problem> {
        let predictors = options.predictors.len();
        if predictors == 0 {
            return Err(
                Problem::new(Code::InvalidValue, "the model has no predictor")
                    .help("list at least one")
                    .at(Self::KEYS.predictors),
            );
        }
        if options
            .features
            .flatten()
            .is_some_and(|features| features > predictors)
        {
            let message = format!(
                "`features` is more than the {}",
                count(predictors, "predictor")
            );
            return Err(Problem::new(Code::InvalidValue, message)
                .help("take fewer")
                .at(Self::KEYS.features));
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<ForestFit, Problem> {
        let target = self.target.binary()?;
        let predictors = scores::distinct(&self.predictors, &[], &mut context.notices);
        let design = Design::new(
            &predictors,
            self.lag,
            self.scope.entities(),
            target.frequency(),
        );
        let (rows, outcomes) = design.rows(target, &self.scope, &mut context.notices);
        let positives = outcomes.iter().filter(|outcome| **outcome == 1.0).count();
        let hint = "check `sample`, `entities`, and that the predictors overlap the target";
        scores::check_both_kinds(&self.target, outcomes.len(), positives, hint)?;
        if context.tables_are_read {
            // A tree has about two nodes of 48 bytes for each of the rarer outcome that it can set apart.
            let needed =
                self.trees * positives.min(outcomes.len() - positives) / self.min_leaf * 96;
            memory::check(
                needed as u64,
                &count(self.trees, "tree"),
                "take fewer `trees`, or a larger `min_leaf`",
            )
            .map_err(|problem| problem.at(Self::KEYS.trees))?;
        }

        let rules = Rules {
            planting: self.method,
            min_leaf: self.min_leaf,
            features: self.features.unwrap_or(predictors.len().isqrt()),
        };
        let task = context.task("trees", self.trees);
        let forest = forest::Forest::grow(
            &rows.values,
            &outcomes,
            self.trees,
            rules,
            context.seed,
            || task.advance(1),
        );
        let threshold = match self.threshold {
            Threshold::BaseRate => base_rate(mean(&outcomes), self.mu),
            Threshold::Optimal => {
                context.notices.warn(say!("forest-knows-own-rows"));
                let fitted = forest.predict(&rows.values);
                Ranking::of(
                    outcomes
                        .iter()
                        .map(|outcome| *outcome == 1.0)
                        .zip(fitted.iter().copied()),
                )
                .best(self.mu)
                .threshold
            }
        };
        Ok(ForestFit {
            supports: design.supports(&rows),
            labels: design.labels,
            forest,
            threshold,
            observations: outcomes.len(),
            positives,
        })
    }

    fn apply(&self, fit: &ForestFit, context: &mut Context) -> Result<ForestOutputs, Problem> {
        let predictors = with_labels(&fit.labels, &[&self.predictors])?;
        let design = Design::new(
            &predictors,
            self.lag,
            self.scope.entities(),
            self.target.frequency(),
        );
        let predicted = fit.forest.predict(&design.cells.values);
        let probability = design.series(|cell| predicted[cell]);
        let mut terms = Vec::new();
        let mut importance = Vec::new();
        if context.tables_are_read {
            let values = fit.forest.shapley(&design.cells.values).transposed();
            for (label, values) in fit.labels.iter().zip(values.rows()) {
                let sizes: Vec<f64> = values.iter().map(|value| value.abs()).collect();
                terms.push((label.clone(), design.series(|cell| values[cell])));
                importance.push(Importance {
                    term: label.clone(),
                    importance: mean(&sizes),
                });
            }
        }
        Ok(ForestOutputs {
            signal: probability.map_values(|probability| f64::from(probability >= fit.threshold)),
            outside: design.outside(&probability, &fit.supports, &mut context.notices),
            probability,
            threshold: Trigger::of(fit.threshold),
            expected: fit.forest.expected(),
            observations: fit.observations,
            positives: fit.positives,
            contributions: Contributions {
                terms,
                unit: Unit::Shapley,
            },
            importance: importance.into(),
        })
    }

    fn offers(_: &ForestOutputs) -> Offers {
        Offers {
            fits_any_target: true,
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &ForestOutputs, view: &View) -> Presentation {
        let keys = ForestOutputs::KEYS;
        let readings = Readings {
            probability: &outputs.probability,
            threshold: outputs.threshold,
            outside: &outputs.outside,
            contributions: &outputs.contributions,
        };
        let mut finding = readings.finding(view);
        let is_learnt = |(now, _)| {
            self.target
                .within(self.scope.sample(self.target.frequency()))
                .span()
                .is_some_and(|span| span.last >= now)
        };
        if outputs.probability.latest().is_some_and(is_learnt) {
            finding.headline += say!("forest-fitted-period-outcomes");
        }
        finding.details.extend(self.close_calls(outputs, view));
        let outcomes = Outcomes {
            target: &self.target,
            scope: &self.scope,
            mu: self.mu,
        };
        outcomes.lead(&mut finding, None, view);
        let method = say!(
            "forest-grown-data-earlier",
            trees = say!(
                "forest-trees-of-method",
                number = self.trees,
                digits = grouped(self.trees),
                method = self.method.name()
            ),
            cells = count(outputs.observations, "cell"),
            target = code(&self.target.text),
            periods = count(self.lag as usize, self.target.frequency().unit()),
            threshold = Format::Probability.threshold(outputs.threshold),
            number = self.trees
        );
        let mut blocks = vec![
            Block::Text(method),
            importance(outputs, view).into(),
            probability_map(
                &outputs.probability,
                keys.probability,
                &self.target,
                &self.scope,
                view,
            ),
        ];
        blocks.extend(outputs.contributions.block(keys.contributions, view));
        Presentation::new(say!("forest"), finding, blocks)
    }
}

impl Forest {
    /// Names the latest readings that other draws could put on the other side of the threshold.
    fn close_calls(&self, outputs: &ForestOutputs, view: &View) -> Option<Text> {
        let (_, latest) = outputs.probability.latest()?;
        let Trigger::At(threshold) = outputs.threshold else {
            return None;
        };
        // Each tree gives a number from 0 to 1.
        let error = (threshold * (1.0 - threshold) / self.trees as f64).sqrt();
        let close = latest
            .iter()
            .filter(|(_, probability)| (probability - threshold).abs() < 2.0 * error)
            .map(|(entity, _)| view.style.whose(entity));
        let close: Vec<Text> = close.collect();
        (!close.is_empty()).then(|| {
            say!(
                "forest-another-seed-could",
                close = Text::joined(&close, ",")
            )
        })
    }
}

fn importance(outputs: &ForestOutputs, view: &View) -> Figure {
    let mut ranked: Vec<Importance> = outputs.importance.iter().collect();
    ranked.sort_by(|a, b| b.importance.total_cmp(&a.importance));
    let bar = |row: Importance| Bar {
        label: code(&row.term).into(),
        value: row.importance,
        colour: Colour::Blue,
    };
    let bars = Bars {
        bars: ranked.into_iter().map(bar).collect(),
        format: Format::Percent(1),
        legend: Vec::new(),
    };
    Figure::new(
        say!("forest-what-relies"),
        say!("forest-mean-size-predictor"),
        [bars],
    )
    .source(view.table_name(ForestOutputs::KEYS.importance))
}
