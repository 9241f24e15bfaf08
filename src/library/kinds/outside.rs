//! Probabilities that rest on a predictor far outside the rows of the fit, where the model's form is a guess.

use indexmap::IndexMap;

use crate::base::Notices;
use crate::base::words::{code, count, some_of};
use crate::library::{Form, OldOutput, View};
use crate::math::moments::standard_deviation;
use crate::panel::{Cell, Entity, Period, Series, Table};
use crate::report::{Finding, Format};

pub const OUTSIDE: OldOutput = OldOutput(
    "outside",
    Form::Table,
    "Each lagged predictor behind a probability that is over one standard deviation outside the range of the fit's rows, with that range.",
);

/// A predictor of a fit.
pub struct Predictor<'a> {
    pub label: &'a str,
    /// Dated like the probabilities that it enters.
    pub lagged: &'a Series,
    /// Its values in the rows of the fit.
    pub fitted_on: Vec<f64>,
}

/// The table [`OUTSIDE`], with a warning if it has rows.
pub fn check<'a>(
    probability: &Series,
    predictors: impl IntoIterator<Item = Predictor<'a>>,
    notices: &mut Notices,
) -> Table {
    let mut rows = Vec::new();
    let mut cases = Vec::new();
    for Predictor { label, lagged, fitted_on } in predictors {
        let low = fitted_on.iter().copied().fold(f64::INFINITY, f64::min);
        let high = fitted_on.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let margin = standard_deviation(&fitted_on);
        let distance = |value: f64| (low - value).max(value - high);
        let mut far: Vec<(&Entity, Period, f64)> = Vec::new();
        for (entity, track) in probability.tracks() {
            let values = track.periods().iter().zip(lagged.track(entity).along(track.periods()));
            let values = values.filter(|(_, value)| distance(*value) > margin);
            far.extend(
                values.map(|(period, value)| (entity, probability.frequency().period(*period), value)),
            );
        }
        if let Some((entity, period, value)) =
            far.iter().max_by(|a, b| distance(a.2).total_cmp(&distance(b.2)))
        {
            let [value, low, high] = [*value, low, high].map(|number| Format::General.of(number));
            let cells = count(far.len(), "cell");
            cases.push(format!(
                "{} in {cells} ({value} for {}, where the fit saw {low} to {high})",
                code(label),
                entity.at(period)
            ));
        }
        let row = |(entity, period, value): (&Entity, Period, f64)| {
            vec![Cell::from(entity), period.into(), label.into(), value.into(), low.into(), high.into()]
        };
        rows.extend(far.into_iter().map(row));
    }
    if !cases.is_empty() {
        notices.warn(format!(
            "some probabilities extrapolate, from predictors far outside the rows of the fit: {}",
            some_of(cases)
        ));
    }
    Table::new(["entity", "period", "term", "value", "fitted_from", "fitted_to"], rows)
}

/// Says in the headline, and right after it, which of the `readings` that it reports are extrapolated.
pub fn qualify(finding: &mut Finding, view: &View, readings: &[(Entity, Period)]) {
    let mut entities_by_term: IndexMap<String, Vec<Entity>> = IndexMap::new();
    for row in view.outputs.table("outside").rows() {
        if let [Cell::Entity(entity), Cell::Period(period), term, ..] = &row[..]
            && readings.contains(&(entity.clone(), *period))
        {
            entities_by_term.entry(code(term)).or_default().push(entity.clone());
        }
    }
    let affected = readings
        .iter()
        .filter(|(entity, _)| entities_by_term.values().flatten().any(|other| other == entity));
    let affected: Vec<String> = affected.map(|(entity, _)| view.style.name(entity)).collect();
    if affected.is_empty() {
        return;
    }
    let (subject, whose) = match affected.len() {
        _ if readings.len() == 1 => ("this reading rests".to_owned(), String::new()),
        number if number == readings.len() => ("every reading rests".to_owned(), String::new()),
        1 => ("one reading rests".to_owned(), format!(", for {}", affected[0])),
        number => (format!("{number} readings rest"), format!(", for {}", some_of(affected))),
    };
    finding.headline += &format!(" But {subject} on values that the model never saw.");
    entities_by_term.sort_by(|_, one, _, other| other.len().cmp(&one.len()));
    finding.details.insert(
        0,
        format!(
            "Far outside the rows of the fit{whose}: {}. The model has no evidence on such conditions, so do not act on such a reading alone.",
            some_of(entities_by_term.keys())
        ),
    );
}
