//! The scenarios and the simulated data that come with the command.

/// Files of specs/, by their paths there.
macro_rules! shipped {
    ($($path:literal),*) => { [$(($path, include_str!(concat!("../../specs/", $path)))),*] };
}

pub const SCENARIOS: [(&str, &str); 14] = shipped!(
    "early-warning.yaml",
    "default-probabilities.yaml",
    "joint-distress.yaml",
    "factor-forecast.yaml",
    "structural-gap.yaml",
    "stress.yaml",
    "capital-path.yaml",
    "credit-losses.yaml",
    "stress-test.yaml",
    "o-sii.yaml",
    "market-risk.yaml",
    "full-monitor.yaml",
    "quarterly-pack.yaml",
    "quarterly-pack-fr.yaml"
);

/// What the scenarios name besides their data.
pub const HOUSE: [(&str, &str); 2] = shipped!("house/style.yaml", "house/logo.svg");
pub const DATA: [(&str, &str); 15] = shipped!(
    "data/balance-sheets.csv",
    "data/bank-accounts.csv",
    "data/bank-indicators.csv",
    "data/banks.csv",
    "data/crises.csv",
    "data/development.csv",
    "data/economies.csv",
    "data/economy.csv",
    "data/filings.csv",
    "data/indicators.csv",
    "data/loan-books.csv",
    "data/market-values.csv",
    "data/market.csv",
    "data/scenarios.csv",
    "data/world.csv"
);

pub fn names() -> impl Iterator<Item = &'static str> {
    SCENARIOS
        .iter()
        .map(|(file, _)| file.trim_end_matches(".yaml"))
}
