//! One economy, two scenarios for it, and banks whose losses follow its unemployment and house prices.

use crate::Sample;
use crate::random::Random;
use crate::sheets::{self, Position};

const BANKS: [&str; 6] = [
    "Ashgrove",
    "Brookmere",
    "Cindervale",
    "Dunhollow",
    "Elmstead",
    "Foxmoor",
];
const FIRST_YEAR: usize = 1995;
const QUARTERS: usize = 120;
const SCENARIO_QUARTERS: usize = 12;

/// The quarterly loss rate in per cent is `level`, plus half of the last one, plus these effects.
struct Portfolio {
    name: &'static str,
    risk_weight: f64,
    level: f64,
    unemployment: f64,
    house_prices: f64,
}

const PORTFOLIOS: [Portfolio; 3] = [
    Portfolio {
        name: "Consumers",
        risk_weight: 0.75,
        level: 0.05,
        unemployment: 0.06,
        house_prices: 0.0,
    },
    Portfolio {
        name: "Firms",
        risk_weight: 1.0,
        level: -0.05,
        unemployment: 0.035,
        house_prices: -0.002,
    },
    Portfolio {
        name: "Homes",
        risk_weight: 0.35,
        level: 0.03,
        unemployment: 0.008,
        house_prices: -0.004,
    },
];

/// All in per cent. Growth and house prices are changes at an annual rate.
#[derive(Clone, Copy)]
struct Economy {
    growth: f64,
    unemployment: f64,
    house_prices: f64,
    rate: f64,
}

const USUAL: Economy = Economy {
    growth: 2.0,
    unemployment: 5.5,
    house_prices: 3.0,
    rate: 3.0,
};

impl Economy {
    /// A quarter later, after a `blow` to growth, with shocks of this `size`.
    fn next(self, blow: f64, size: f64, random: &mut Random) -> Self {
        let growth = 0.5 * (self.growth - USUAL.growth) - blow + random.noise(1.4 * size);
        let slack = self.unemployment - USUAL.unemployment;
        Self {
            growth: USUAL.growth + growth,
            unemployment: USUAL.unemployment + 0.92 * slack - 0.1 * growth
                + random.noise(0.08 * size),
            house_prices: USUAL.house_prices
                + 0.7 * (self.house_prices - USUAL.house_prices)
                + 0.8 * growth
                + random.noise(1.8 * size),
            rate: USUAL.rate
                + 0.9 * (self.rate - USUAL.rate)
                + 0.05 * growth
                + random.noise(0.15 * size),
        }
    }

    fn row(self, quarter: usize) -> String {
        format!(
            "{},{:.1},{:.1},{:.1},{:.2}",
            name_of(quarter),
            self.growth,
            self.unemployment,
            self.house_prices,
            self.rate
        )
    }
}

fn name_of(quarter: usize) -> String {
    format!("{}Q{}", FIRST_YEAR + quarter / 4, quarter % 4 + 1)
}

/// With a deep recession from 2008 and a short one in 2020.
fn history(random: &mut Random) -> Vec<Economy> {
    let mut economy = USUAL;
    let step = |quarter: usize| {
        let blow = match quarter {
            53..=57 => 3.2,
            100..=101 => 3.5,
            _ => 0.0,
        };
        economy = economy.next(blow, 1.0, random);
        economy
    };
    (0..QUARTERS).map(step).collect()
}

fn scenarios(today: Economy, random: &mut Random) -> Vec<String> {
    let mut rows = vec!["scenario,quarter,growth,unemployment,house_prices,rate".to_owned()];
    for (name, first_blows) in [("Baseline", 0.0), ("Severe", 5.0)] {
        let mut economy = today;
        for ahead in 0..SCENARIO_QUARTERS {
            economy = economy.next(if ahead < 6 { first_blows } else { 0.0 }, 0.0, random);
            rows.push(format!("{name},{}", economy.row(QUARTERS + ahead)));
        }
    }
    rows
}

/// Adds a bank's rows to the files of loans and of capital, and gives its last position.
fn bank(
    name: &str,
    history: &[Economy],
    books: &mut Vec<String>,
    accounts: &mut Vec<String>,
    random: &mut Random,
) -> Position {
    let mut position = Position::default();
    let size = random.between(2_000.0, 30_000.0);
    let mut loans = [0.2, 0.6, 1.0].map(|share| size * share * random.between(0.3, 1.0));
    let mut loss_rates = [0.7, 0.3, 0.1];
    let laxity = random.between(0.0, 0.06);
    let capital_ratio = random.between(0.11, 0.16);
    let margin = random.between(0.0030, 0.0045);
    for (quarter, economy) in history.iter().enumerate() {
        let mut weighted = 0.0;
        for ((portfolio, loans), rate) in PORTFOLIOS.iter().zip(&mut loans).zip(&mut loss_rates) {
            *loans *= 1.0 + (economy.growth + 2.0 + random.noise(2.0)) / 400.0;
            *rate = portfolio.level
                + laxity * portfolio.risk_weight
                + 0.5 * *rate
                + portfolio.unemployment * economy.unemployment
                + portfolio.house_prices * economy.house_prices
                + random.noise(0.04 * portfolio.risk_weight);
            weighted += *loans * portfolio.risk_weight;
            books.push(format!(
                "{name},{},{},{loans:.0},{:.2}",
                portfolio.name,
                name_of(quarter),
                *loans * *rate / 100.0
            ));
        }
        let capital = weighted * (capital_ratio + random.noise(0.001));
        let income = loans.iter().sum::<f64>() * (margin + random.noise(0.0002));
        accounts.push(format!(
            "{name},{},{capital:.0},{income:.1}",
            name_of(quarter)
        ));
        position = Position {
            capital,
            income,
            loans: PORTFOLIOS
                .iter()
                .map(|portfolio| portfolio.name)
                .zip(loans)
                .collect(),
        };
    }
    position
}

pub fn samples() -> Vec<Sample> {
    let mut random = Random::new(29);
    let history = history(&mut random);
    let mut economy = vec!["quarter,growth,unemployment,house_prices,rate".to_owned()];
    economy.extend(
        history
            .iter()
            .enumerate()
            .map(|(quarter, state)| state.row(quarter)),
    );
    let mut books = vec!["bank,portfolio,quarter,loans,losses".to_owned()];
    let mut accounts = vec!["bank,quarter,capital,income".to_owned()];
    let positions = BANKS.map(|name| {
        (
            name,
            bank(name, &history, &mut books, &mut accounts, &mut random),
        )
    });
    vec![
        ("loan-books.csv", books),
        ("bank-accounts.csv", accounts),
        ("banks.csv", sheets::balance_sheets(&positions)),
        ("bank-indicators.csv", sheets::indicators()),
        ("economy.csv", economy),
        (
            "scenarios.csv",
            scenarios(history[QUARTERS - 1], &mut random),
        ),
    ]
}
