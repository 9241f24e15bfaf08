//! Banks at one date: their balance sheets, and the indicators of their systemic importance.

use crate::random::Random;

/// Where a bank's history ends.
#[derive(Default)]
pub struct Position {
    pub capital: f64,
    pub income: f64,
    /// By portfolio.
    pub loans: Vec<(&'static str, f64)>,
}

/// Each bank borrows from the others what the next one lends, so the totals agree.
pub fn balance_sheets(banks: &[(&str, Position)]) -> Vec<String> {
    let mut random = Random::new(31);
    let lent: Vec<f64> = banks
        .iter()
        .map(|(_, bank)| (bank.capital * random.between(0.4, 1.2)).round())
        .collect();
    let mut rows = vec!["bank,item,amount".to_owned()];
    for (at, (name, bank)) in banks.iter().enumerate() {
        let loans: f64 = bank.loans.iter().map(|(_, amount)| amount).sum();
        let [government, corporate, other] = [(0.06, 0.16), (0.02, 0.07), (0.03, 0.06)]
            .map(|(low, high)| loans * random.between(low, high));
        let items = [
            ("Government bonds", government),
            ("Corporate bonds", corporate),
            ("Lent to banks", lent[at]),
            (
                "Total assets",
                loans + government + corporate + lent[at] + other,
            ),
            ("Borrowed from banks", lent[(at + 1) % lent.len()]),
            ("Capital", bank.capital),
            ("Income a quarter", bank.income),
        ];
        rows.extend(
            bank.loans
                .iter()
                .chain(&items)
                .map(|(item, amount)| format!("{name},{item},{amount:.0}")),
        );
    }
    rows
}

/// Each bank is about two thirds of the one before. Trade across borders is more concentrated than deposits are.
pub fn indicators() -> Vec<String> {
    const BANKS: [&str; 12] = [
        "Altamar",
        "Borealis",
        "Castellan",
        "Dorrance",
        "Everholt",
        "Foxmoor",
        "Elmstead",
        "Cindervale",
        "Brookmere",
        "Ashgrove",
        "Dunhollow",
        "Greywater",
    ];
    // Each with the largest bank's amount, and its elasticity to size.
    const INDICATORS: [(&str, f64, f64); 10] = [
        ("Total assets", 900.0, 1.0),
        ("Domestic payments", 4000.0, 1.2),
        ("Private deposits", 400.0, 0.85),
        ("Private loans", 450.0, 0.85),
        ("OTC derivatives", 6000.0, 1.9),
        ("Cross-border liabilities", 200.0, 1.6),
        ("Cross-border claims", 240.0, 1.6),
        ("Liabilities to finance", 120.0, 1.2),
        ("Claims on finance", 110.0, 1.2),
        ("Debt securities", 150.0, 1.3),
    ];
    let mut random = Random::new(32);
    let mut rows = vec!["bank,indicator,amount".to_owned()];
    for (rank, bank) in (0..).zip(BANKS) {
        for (indicator, largest, elasticity) in INDICATORS {
            let amount = 1000.0
                * largest
                * libm::exp(elasticity * (-0.38 * f64::from(rank)) + random.noise(0.2));
            rows.push(format!("{bank},{indicator},{amount:.0}"));
        }
    }
    rows
}
