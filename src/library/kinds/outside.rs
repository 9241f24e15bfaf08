//! Probabilities that rest on a predictor far outside the rows of the fit, where the model's form is a guess.

use std::sync::Arc;

use indexmap::IndexMap;

use crate::library::prelude::*;
use crate::math::moments::{mean, standard_deviation};

row! {
    pub struct Extrapolation {
        entity: Entity,
        period: Period,
        term: Arc<str>,
        value: f64,
        fitted_from: f64,
        fitted_to: f64,
    }
}

/// The values that a predictor has in the rows of a fit.
#[derive(Clone)]
pub struct Support {
    pub label: Arc<str>,
    pub mean: f64,
    low: f64,
    high: f64,
    standard_deviation: f64,
}

impl Support {
    pub fn of(label: &Arc<str>, values: &[f64]) -> Self {
        Self {
            label: label.clone(),
            mean: mean(values),
            low: values.iter().copied().fold(f64::INFINITY, f64::min),
            high: values.iter().copied().fold(f64::NEG_INFINITY, f64::max),
            standard_deviation: standard_deviation(values),
        }
    }

    /// Below zero inside the range.
    fn distance(&self, value: f64) -> f64 {
        (self.low - value).max(value - self.high)
    }

    /// The cells of `probability` in which the predictor is over a standard deviation outside its range.
    fn extrapolations(&self, lagged: &Series, probability: &Series) -> Vec<Extrapolation> {
        let mut far = Vec::new();
        for (entity, track) in probability.tracks() {
            for (period, value) in track
                .periods()
                .iter()
                .zip(lagged.track(entity).along(track.periods()))
            {
                if self.distance(value) > self.standard_deviation {
                    far.push(Extrapolation {
                        entity: entity.clone(),
                        period: probability.frequency().period(*period),
                        term: self.label.clone(),
                        value,
                        fitted_from: self.low,
                        fitted_to: self.high,
                    });
                }
            }
        }
        far
    }
}

/// The table `outside`, with a warning if it has rows. Each predictor is dated like the probabilities.
pub fn check<'a>(
    probability: &Series,
    predictors: impl IntoIterator<Item = (&'a Support, &'a Series)>,
    notices: &mut Notices,
) -> Rows<Extrapolation> {
    check_results(
        say!("probabilities-within"),
        probability,
        predictors,
        notices,
    )
}

/// Likewise for other `results`, which `what` names.
pub fn check_results<'a>(
    what: Text,
    results: &Series,
    predictors: impl IntoIterator<Item = (&'a Support, &'a Series)>,
    notices: &mut Notices,
) -> Rows<Extrapolation> {
    let mut rows = Vec::new();
    let mut cases = Vec::new();
    for (support, lagged) in predictors {
        let far = support.extrapolations(lagged, results);
        let further = |a: &&Extrapolation, b: &&Extrapolation| {
            support
                .distance(a.value)
                .total_cmp(&support.distance(b.value))
        };
        let now = results.span().map(|span| span.last);
        let mut latest: Vec<&Extrapolation> =
            far.iter().filter(|cell| Some(cell.period) == now).collect();
        latest.sort_by(|a, b| further(b, a));
        let cited = |cell: &Extrapolation| {
            say!(
                "outside-value-for",
                value = Format::General.of(cell.value),
                place = cell.entity.at(cell.period)
            )
        };
        // The latest readings are those behind the headline.
        let readings = match far.iter().max_by(further) {
            None => continue,
            Some(furthest) if latest.is_empty() => {
                say!("outside-none-latest-furthest", furthest = cited(furthest))
            }
            Some(_) => say!(
                "outside-now-latest",
                latest = some_of(latest.iter().map(|cell| cited(cell)))
            ),
        };
        let case = say!(
            "outside-where-fit-saw",
            label = code(&support.label),
            cells = count(far.len(), "cell"),
            readings,
            low = Format::General.of(support.low),
            high = Format::General.of(support.high)
        );
        cases.push((latest.is_empty(), case));
        rows.extend(far);
    }
    cases.sort_by_key(|(is_past, _)| *is_past);
    if !cases.is_empty() {
        notices.warn(say!(
            "outside-some-extrapolate-predictors",
            what,
            cases = some_of(cases.iter().map(|(_, case)| case))
        ));
    }
    rows.into()
}

/// Says in the headline, and right after it, which of the `readings` that it reports are extrapolated.
pub fn qualify(
    finding: &mut Finding,
    outside: &Rows<Extrapolation>,
    readings: &[(Entity, Period)],
    view: &View,
) {
    let mut entities_by_term: IndexMap<Text, Vec<Entity>> = IndexMap::new();
    for row in outside.iter() {
        if readings.contains(&(row.entity.clone(), row.period)) {
            entities_by_term
                .entry(code(&row.term).into())
                .or_default()
                .push(row.entity);
        }
    }
    let affected = readings.iter().filter(|(entity, _)| {
        entities_by_term
            .values()
            .flatten()
            .any(|other| other == entity)
    });
    let affected: Vec<Text> = affected
        .map(|(entity, _)| view.style.name_in_sentence(entity))
        .collect();
    if affected.is_empty() {
        return;
    }
    let (subject, whose) = match affected.len() {
        _ if readings.len() == 1 => (say!("this-reading-rests"), Text::new()),
        number if number == readings.len() => (say!("every-reading-rests"), Text::new()),
        1 => (
            say!("one-reading-rests"),
            say!("outside-for-affected", affected = affected[0]),
        ),
        number => (
            say!("outside-readings-rest", number),
            say!("outside-for-affected", affected = some_of(affected)),
        ),
    };
    finding.headline += &say!("outside-values-model-never", subject);
    entities_by_term.sort_by(|_, one, _, other| other.len().cmp(&one.len()));
    finding.details.insert(
        0,
        say!(
            "outside-far-rows-fit",
            whose,
            entities_by_term = some_of(entities_by_term.keys())
        ),
    );
}
