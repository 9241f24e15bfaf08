//! Volatility in the report.

use super::fits::{EntityCoefficient, FitOutputs};
use super::garch::GarchOutputs;
use crate::base::words::{code, count};
use crate::library::{Input, View};
use crate::panel::Series;
use crate::report::{Block, Figure, Format, Listing};

pub fn figure(lines: &[(&str, &Series)], unit: &str, format: Format, view: &View) -> Block {
    let plots = view
        .style
        .decorated_panels(lines, format, false, |plot, _| plot.including_zero());
    Figure::new("Volatility", unit, plots)
        .source(view.table_name(GarchOutputs::KEYS.volatility))
        .into()
}

pub fn show_fits(
    method: &str,
    returns: &Input,
    horizon: Option<usize>,
    lines: &[(&str, &Series)],
    details: &FitOutputs,
    view: &View,
) -> Vec<Block> {
    let rows: Vec<EntityCoefficient> = details.coefficients.iter().collect();
    let fitted: Vec<&[EntityCoefficient]> = rows.chunk_by(|a, b| a.entity == b.entity).collect();
    let terms = fitted
        .first()
        .into_iter()
        .flat_map(|terms| terms.iter().map(|row| row.term.as_str()));
    let cell = |row: &EntityCoefficient| {
        format!(
            "{} ({})",
            Format::General.of(row.estimate),
            Format::General.of(row.std_error)
        )
    };
    let row = |terms: &&[EntityCoefficient]| {
        [view.style.name(&terms[0].entity)]
            .into_iter()
            .chain(terms.iter().map(cell))
            .collect()
    };
    let listing = Listing::new(
        "Estimates",
        1,
        [view.style.heading()].into_iter().chain(terms),
    )
    .rows(fitted.iter().map(row))
    .note("Standard errors are in brackets.")
    .source(view.table_name(FitOutputs::KEYS.coefficients))
    .source(view.table_name(FitOutputs::KEYS.fits));
    let method = format!(
        "{method} The model was fitted to {} for {}, on the whole sample.",
        code(&returns.text),
        count(fitted.len(), "entity")
    );
    let ahead = horizon.map(|horizon| format!("Over the next {}", count(horizon, "period")));
    let mut lines = lines.to_vec();
    lines.extend(ahead.as_deref().zip(details.horizon_volatility.as_ref()));
    vec![
        Block::Text(method),
        figure(
            &lines,
            "Annualised, in the unit of the returns",
            Format::General,
            view,
        ),
        listing.into(),
    ]
}
