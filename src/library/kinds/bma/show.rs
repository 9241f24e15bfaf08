//! The section of the report on an average of models.

use super::{Bma, BmaOutputs, Inclusion, Link};
use crate::library::kinds::design::probability_map;
use crate::library::kinds::track_record::Outcomes;
use crate::library::prelude::*;

impl Bma {
    pub(super) fn presentation(&self, outputs: &BmaOutputs, view: &View) -> Presentation {
        let keys = BmaOutputs::KEYS;
        let mut ranked: Vec<Inclusion> = outputs.inclusion.iter().collect();
        ranked.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        let is_forced = |row: &Inclusion| {
            self.always.iter().any(|listed| listed.label == row.term)
                || outputs
                    .inclusion
                    .iter()
                    .take(self.own_lag_count())
                    .any(|own| own.term == row.term)
        };
        ranked.retain(|row| !is_forced(row));
        let likely = some_of(
            ranked
                .iter()
                .filter(|row| row.probability > 0.5)
                .map(|row| code(&row.term)),
        );
        let mut finding = Finding::new(if likely.is_empty() {
            say!("bma-no-candidate-more")
        } else {
            say!("bma-more-likely-model", likely)
        });
        if !self.always.is_empty() {
            finding.details.push(say!(
                "bma-every-model-order",
                always = some_of(self.always.iter().map(|listed| code(&listed.label)))
            ));
        }
        if let Some(names) = &*outputs.separating {
            finding.headline += &say!("bma-ranking-leaves-out", names);
        }
        let mut best = view.listing(keys.models, say!("the-likeliest-models"));
        best.rows.truncate(10);
        let mut blocks = vec![
            self.method(outputs),
            inclusion_bars(&ranked, view).into(),
            best.into(),
        ];
        if let Some((_, paths)) = &*outputs.projected {
            finding
                .details
                .extend(paths.sentence(&self.target.text, view));
            let long_run = |term: &str| {
                outputs
                    .long_run
                    .iter()
                    .flat_map(Rows::iter)
                    .find(|row| *row.term == *term)
                    .map_or(f64::NAN, |row| row.estimate)
            };
            let coefficients = Listing::of(say!("coefficients"), outputs.inclusion.iter())
                .words(say!("term"), |row| code(&row.term))
                .numbers(
                    say!("probability-of-inclusion"),
                    Format::Percent(0),
                    |row| row.probability,
                )
                .numbers(say!("estimate"), Format::General, |row| row.mean)
                .numbers(say!("long-run"), Format::General, |row| long_run(&row.term));
            blocks.push(
                coefficients
                    .listing()
                    .source(view.table_name(keys.inclusion))
                    .into(),
            );
            blocks.extend(paths.figure(&self.target, view));
        }
        if let Some(contributions) = &outputs.contributions {
            if let Some((now, latest)) = outputs.probability.latest()
                && let Some((entity, probability)) = latest
                    .iter()
                    .min_by_key(|(entity, _)| view.style.rank(entity))
            {
                finding.headline += &say!(
                    "bma-averaged-probability",
                    probability = Format::Probability.of(*probability),
                    entity = if entity.is_any() {
                        now.text()
                    } else {
                        say!(
                            "bma-in-entity-now",
                            entity = view.style.name_in_sentence(entity),
                            now
                        )
                    },
                    movers = contributions.movers(entity, now, view)
                );
            }
            let map = probability_map(
                &outputs.probability,
                keys.probability,
                &self.target,
                &self.scope,
                view,
            );
            let bars = contributions.block(keys.contributions, view);
            blocks.push(Block::Fold(
                say!("averaged-probabilities"),
                [map].into_iter().chain(bars).collect(),
            ));
        }
        if self.family == Link::Logit || self.threshold.is_some() {
            let outcomes = Outcomes {
                target: &self.target,
                scope: &self.scope,
                mu: self.mu,
            };
            outcomes.lead(&mut finding, *outputs.scored, view);
        }
        Presentation::new(say!("model-averaging"), finding, blocks)
    }

    fn method(&self, outputs: &BmaOutputs) -> Block {
        let route = if outputs.sampling_error.is_nan() {
            say!("bma-all-them")
        } else {
            say!(
                "bma-they-sampled-chains",
                sampling_error = Format::Decimals(3).of(outputs.sampling_error)
            )
        };
        Block::Text(say!(
            "bma-weighed-cells-count",
            tried = count(
                outputs.tried,
                if self.family == Link::Logit {
                    "logit model"
                } else {
                    "linear model"
                }
            ),
            target = code(&self.target.text),
            cells = count(outputs.observations, "cell"),
            route
        ))
    }
}

fn inclusion_bars(ranked: &[Inclusion], view: &View) -> Figure {
    let legend = vec![
        (say!("raises-the-target"), Colour::Red),
        (say!("lowers-it"), Colour::Blue),
    ];
    let bar = |row: &Inclusion| Bar {
        label: code(&row.term).into(),
        value: row.probability,
        colour: if row.mean < 0.0 {
            Colour::Blue
        } else {
            Colour::Red
        },
    };
    let bars = Bars {
        bars: ranked.iter().map(bar).collect(),
        format: Format::Percent(0),
        legend,
    };
    Figure::new(
        say!("probability-of-inclusion"),
        say!("bma-before-data-50"),
        [bars],
    )
    .source(view.table_name(BmaOutputs::KEYS.inclusion))
}
