//! Volatility in the report.

use super::fits::{EntityCoefficient, FitOutputs};
use super::garch::GarchOutputs;
use crate::library::prelude::*;

pub fn figure(lines: &[(Text, &Series)], unit: Text, format: Format, view: &View) -> Block {
    let plots = view
        .style
        .decorated_panels(lines, format, false, |plot, _| plot.including_zero());
    Figure::new(say!("volatility"), unit, plots)
        .source(view.table_name(GarchOutputs::KEYS.volatility))
        .into()
}

pub fn show_fits(
    method: Text,
    returns: &Input,
    horizon: Option<usize>,
    lines: &[(Text, &Series)],
    details: &FitOutputs,
    view: &View,
) -> Vec<Block> {
    let rows: Vec<EntityCoefficient> = details.coefficients.iter().collect();
    let fitted: Vec<&[EntityCoefficient]> = rows.chunk_by(|a, b| a.entity == b.entity).collect();
    let terms = fitted
        .first()
        .into_iter()
        .flat_map(|terms| terms.iter().map(|row| row.term.text()));
    let cell = |row: &EntityCoefficient| {
        text![
            Format::General.of(row.estimate),
            " (",
            Format::General.of(row.std_error),
            ")"
        ]
    };
    let row = |terms: &&[EntityCoefficient]| {
        [view.style.name(&terms[0].entity)]
            .into_iter()
            .chain(terms.iter().map(cell))
            .collect()
    };
    let listing = Listing::new(
        say!("estimates"),
        1,
        [view.style.heading()].into_iter().chain(terms),
    )
    .rows(fitted.iter().map(row))
    .note(say!("volatility-standard-errors-brackets"))
    .source(view.table_name(FitOutputs::KEYS.coefficients))
    .source(view.table_name(FitOutputs::KEYS.fits));
    let method = say!(
        "volatility-model-fitted-whole",
        method,
        returns = code(&returns.text),
        entities = count(fitted.len(), "entity")
    );
    let ahead =
        horizon.map(|horizon| say!("volatility-over-next", periods = count(horizon, "period")));
    let mut lines = lines.to_vec();
    lines.extend(ahead.zip(details.horizon_volatility.as_ref()));
    vec![
        Block::Text(method),
        figure(
            &lines,
            say!("volatility-annualised-unit-returns"),
            Format::General,
            view,
        ),
        listing.into(),
    ]
}
