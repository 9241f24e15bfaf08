//! What a structural model reads, whichever it is.

use crate::library::prelude::*;

choices! {
    /// What a day needs, if it is given. Each is called by its option.
    pub enum Quantity {
        Equity = "equity",
        Assets = "assets",
        EquityVolatility = "equity_volatility",
        Volatility = "volatility",
        Debt = "debt",
        ShortDebt = "short_debt",
        LongDebt = "long_debt",
        Rate = "rate",
        LongRate = "long_rate",
        Returns = "returns",
    }
}

choices! {
    pub enum DebtInWindow {
        Latest = "latest",
        AsReported = "as_reported",
    }
}

choices! {
    pub enum RateInWindow {
        AsReported = "as_reported",
        Latest = "latest",
    }
}

/// How the days before a result's own are used.
#[derive(Clone, Copy)]
pub struct WindowRules<'a> {
    pub changes: CountOrAuto,
    /// What `auto` takes at least.
    pub fewest: usize,
    /// If not, the window serves only the correlation with the market, and may be short.
    pub measures_volatility: bool,
    pub debt: DebtInWindow,
    pub rate: RateInWindow,
    pub returns: Option<&'a Input>,
    /// Its returns, and its risk premium.
    pub market: Option<(&'a Input, &'a Operand)>,
}

impl WindowRules<'_> {
    /// For a model that reads one day at a time.
    pub const NONE: Self = Self {
        changes: CountOrAuto::Count(0),
        fewest: 0,
        measures_volatility: false,
        debt: DebtInWindow::Latest,
        rate: RateInWindow::Latest,
        returns: None,
        market: None,
    };

    /// [`Self::fewest`] for a constant volatility, or for a correlation alone.
    pub fn usual_fewest(measures_volatility: bool) -> usize {
        if measures_volatility { 4 } else { 8 }
    }
}

pub struct Inputs<'a> {
    pub scope: &'a Scope,
    /// The equity, or else the book assets. It sets the calendar.
    pub leading: (Quantity, &'a Input),
    /// The others but `returns`, each if it is given.
    pub others: Vec<(Quantity, Option<&'a Operand>)>,
    /// Of the results.
    pub frequency: Frequency,
    pub window: WindowRules<'a>,
}

/// [`Inputs::leading`].
pub fn leading<'a>(equity: Option<&'a Input>, assets: Option<&'a Input>) -> (Quantity, &'a Input) {
    let given = equity
        .map(|equity| (Quantity::Equity, equity))
        .or(assets.map(|assets| (Quantity::Assets, assets)));
    given.expect("every method needs `equity` or `assets`")
}
