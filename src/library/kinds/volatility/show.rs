//! Volatility in the report.

use crate::base::words::{code, count};
use crate::library::{Presentation, View};
use crate::panel::{Cell, Series};
use crate::report::{Block, Figure, Format, Listing};

pub fn figure(view: &View, shown: &[(&str, &str)], unit: &str, format: Format) -> Block {
    let lines: Vec<(&str, &Series)> =
        shown.iter().map(|(name, output)| (*name, view.outputs.series(output))).collect();
    let plots = view.style.decorated_panels(&lines, format, false, |plot, _| plot.including_zero());
    Figure::new("Volatility", unit, plots).source(view.table_name("volatility")).into()
}

pub fn show_fits(view: &View, model: &str, method: &str, shown: &[(&str, &str)]) -> Presentation {
    let rows: Vec<Vec<Cell>> = view.outputs.table("coefficients").rows().collect();
    let fitted: Vec<&[Vec<Cell>]> = rows.chunk_by(|a, b| a[0] == b[0]).collect();
    let terms = fitted.first().into_iter().flat_map(|terms| terms.iter().map(|row| row[1].to_string()));
    let row = |terms: &&[Vec<Cell>]| {
        [view.style.cell(&terms[0][0])]
            .into_iter()
            .chain(
                terms
                    .iter()
                    .map(|row| format!("{} ({})", view.style.cell(&row[2]), view.style.cell(&row[3]))),
            )
            .collect()
    };
    let listing = Listing::new("Estimates", 1, [view.style.heading().to_owned()].into_iter().chain(terms))
        .rows(fitted.iter().map(row))
        .note("Standard errors are in brackets.");
    let method = format!(
        "{method} The model was fitted to {} for {}, on the whole sample.",
        code(view.args.text("returns")),
        count(fitted.len(), "entity")
    );
    let ahead = view
        .args
        .has("horizon")
        .then(|| format!("Over the next {}", count(view.args.count("horizon"), "period")));
    let shown: Vec<(&str, &str)> =
        shown.iter().copied().chain(ahead.as_deref().map(|name| (name, "horizon_volatility"))).collect();
    let blocks = vec![
        Block::Text(method),
        figure(view, &shown, "Annualised, in the unit of the returns", Format::General),
        listing.source(view.table_name("coefficients")).source(view.table_name("fits")).into(),
    ];
    Presentation { title: format!("Volatility by {model}"), finding: None, blocks }
}
