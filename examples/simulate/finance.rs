//! A financial system in which one cycle drives listed groups, local banks, funds and monthly indicators.

use jiff::ToSpan;
use jiff::civil::{Date, Weekday, date};

use crate::Sample;
use crate::random::Random;

const GROUPS: [&str; 6] = [
    "Altamar",
    "Borealis",
    "Castellan",
    "Dorrance",
    "Everholt",
    "Fairmount",
];
const BANKS: [&str; 9] = [
    "Ashgrove",
    "Brookmere",
    "Cindervale",
    "Dunhollow",
    "Elmstead",
    "Foxmoor",
    "Greywater",
    "Hartwick",
    "Ivybridge",
];
const FUNDS: [&str; 7] = [
    "Equity funds",
    "Bond funds",
    "Mixed funds",
    "Property funds",
    "Hedge funds",
    "Other funds",
    "Money funds",
];
const FIRST_YEAR: i16 = 2013;
const MONTHS: usize = 144;

/// A working day, the common shock on it, and how turbulent it is.
struct Day {
    date: Date,
    month: usize,
    shock: f64,
    stress: f64,
}

fn days(random: &mut Random) -> Vec<Day> {
    let dates = date(FIRST_YEAR, 1, 1)
        .series(1.day())
        .filter(|day| !matches!(day.weekday(), Weekday::Saturday | Weekday::Sunday));
    let mut variance = 1.0f64;
    let mut slow = 0.0;
    let day = |date: Date| {
        let month = (date.year() - FIRST_YEAR) as usize * 12 + date.month() as usize - 1;
        let crisis = libm::exp(-libm::pow((month as f64 - 70.0) / 6.0, 2.0))
            + 0.5 * libm::exp(-libm::pow((month as f64 - 124.0) / 4.0, 2.0));
        let stress = variance.sqrt()
            * (0.85 + 0.9 * crisis)
            * libm::exp(random.step(&mut slow, 0.995, 0.012));
        let surprise = random.noise(1.0);
        variance = 0.08 + (0.08 * surprise * surprise + 0.84) * variance;
        Day {
            date,
            month,
            shock: stress * surprise + 0.03 - 0.15 * crisis,
            stress,
        }
    };
    dates
        .map(day)
        .take_while(|day| day.month < MONTHS)
        .collect()
}

fn quarter(month: usize) -> String {
    format!(
        "{}Q{}",
        FIRST_YEAR as usize + month / 12,
        month % 12 / 3 + 1
    )
}

/// Each day's assets and debt. At each quarter's end, debt moves part of the way to the usual leverage.
fn balance(
    days: &[Day],
    size: f64,
    leverage: f64,
    volatility: f64,
    random: &mut Random,
) -> Vec<(f64, f64)> {
    let mut assets = size;
    let mut debt = size * leverage;
    let exposure = random.between(0.5, 0.8);
    let step = |(position, day): (usize, &Day)| {
        let own = (1.0 - exposure * exposure).sqrt() * random.noise(day.stress.sqrt());
        assets *= libm::exp(volatility / 252f64.sqrt() * (exposure * day.shock + own));
        if day.month % 3 == 2
            && days
                .get(position + 1)
                .is_none_or(|next| next.month > day.month)
        {
            debt += 0.35 * (leverage * assets - debt);
        }
        (assets, debt)
    };
    days.iter().enumerate().map(step).collect()
}

fn rate(month: usize) -> f64 {
    0.02 + 0.012 * libm::cos(month as f64 / 22.0)
}

/// Equity as a one-year call on the assets.
fn equity((assets, debt): (f64, f64), rate: f64, volatility: f64) -> f64 {
    let cdf = |x: f64| 0.5 * libm::erfc(-x / std::f64::consts::SQRT_2);
    let d1 = (libm::log(assets / debt) + rate) / volatility + volatility / 2.0;
    assets * cdf(d1) - debt * libm::exp(-rate) * cdf(d1 - volatility)
}

fn markets(days: &[Day], groups: &[Vec<(f64, f64)>]) -> [Sample; 2] {
    let mut values = vec![format!("date,{}", GROUPS.join(","))];
    let mut market = vec!["date,index,rate".to_owned()];
    let mut index = 1000.0;
    for (position, day) in days.iter().enumerate() {
        // One group lists late, and one is taken over.
        let is_listed =
            |group: usize| (group != 4 || day.month >= 18) && (group != 5 || day.month < 130);
        let value = |(group, balance): (usize, &Vec<(f64, f64)>)| {
            if is_listed(group) {
                format!("{:.0}", equity(balance[position], rate(day.month), 0.05))
            } else {
                String::new()
            }
        };
        values.push(format!(
            "{},{}",
            day.date,
            groups
                .iter()
                .enumerate()
                .map(value)
                .collect::<Vec<_>>()
                .join(",")
        ));
        index *= libm::exp(0.009 * day.shock);
        market.push(format!("{},{index:.1},{:.4}", day.date, rate(day.month)));
    }
    [("market-values.csv", values), ("market.csv", market)]
}

/// Balance sheets, and the groups' long debt as filed: with slips in the quarters, and true in the years.
fn books(days: &[Day], firms: &[(&str, Vec<(f64, f64)>)], random: &mut Random) -> [Sample; 2] {
    let mut sheets = vec!["firm,quarter,assets,short_debt,long_debt".to_owned()];
    let mut filed = vec!["firm,period,long_debt".to_owned()];
    let ends: Vec<usize> = (1..=MONTHS / 3)
        .map(|quarter| days.partition_point(|day| day.month < 3 * quarter) - 1)
        .collect();
    for (name, balance) in firms {
        let share = random.between(0.8, 0.95);
        for (month, (assets, debt)) in ends.iter().map(|end| (days[*end].month, balance[*end])) {
            let long = debt * (1.0 - share);
            sheets.push(format!(
                "{name},{},{assets:.0},{:.0},{long:.0}",
                quarter(month),
                debt * share
            ));
            if GROUPS.contains(name) {
                let slip = if random.between(0.0, 1.0) > 0.03 {
                    1.0
                } else {
                    f64::from(month % 12 == 11) * 0.1
                };
                filed.push(format!("{name},{},{:.0}", quarter(month), long * slip));
                filed.extend(
                    (month % 12 == 11)
                        .then(|| format!("{name},{},{long:.0}", &quarter(month)[..4])),
                );
            }
        }
    }
    [("balance-sheets.csv", sheets), ("filings.csv", filed)]
}

/// Indicators in four classes, in the layout of FRED-MD. Each follows the common shock with its own delay.
fn indicators(days: &[Day], random: &mut Random) -> Sample {
    let shocks: Vec<f64> = days
        .chunk_by(|a, b| a.month == b.month)
        .map(|month| month.iter().map(|day| day.shock).sum::<f64>() / 5.0)
        .collect();
    let mut cycle = 0.0;
    let second: Vec<f64> = (0..MONTHS)
        .map(|_| random.step(&mut cycle, 0.6, 0.8))
        .collect();
    let mut rows: Vec<String> = ["month".to_owned(), "Transform:".to_owned()]
        .into_iter()
        .chain(
            (0..MONTHS)
                .map(|month| format!("{}M{:02}", FIRST_YEAR as usize + month / 12, month % 12 + 1)),
        )
        .collect();
    for (class, code, delay, sign) in [
        ("output", 5, 1, 1.0),
        ("spread", 2, 0, -1.0),
        ("credit", 5, 2, 1.0),
        ("confidence", 2, 0, 1.0),
    ] {
        for number in 1..=8 {
            rows[0] += &format!(",{class}.{number}");
            rows[1] += &format!(",{code}");
            let loadings = (sign * random.between(0.4, 1.0), random.between(-0.7, 0.7));
            let mut level = 100.0;
            for (month, row) in rows[2..].iter_mut().enumerate() {
                level += loadings.0 * shocks[month.saturating_sub(delay)]
                    + loadings.1 * second[month]
                    + random.noise(0.6);
                *row += &format!(",{level:.1}");
            }
        }
    }
    ("indicators.csv", rows)
}

pub fn samples() -> Vec<Sample> {
    let random = &mut Random::new(65);
    let days = days(random);
    let mut firms = Vec::new();
    for (names, size, leverage, volatility) in [
        (&GROUPS[..], 4e5, 0.91, 0.045),
        (&BANKS[..], 6e4, 0.9, 0.055),
        (&FUNDS[..], 2e5, 0.77, 0.12),
    ] {
        for (rank, name) in (0u8..).zip(names) {
            let size = size * libm::exp(-0.3 * f64::from(rank));
            let leverage = leverage + random.between(-0.02, 0.02);
            firms.push((*name, balance(&days, size, leverage, volatility, random)));
        }
    }
    let groups: Vec<_> = firms[..GROUPS.len()]
        .iter()
        .map(|(_, balance)| balance.clone())
        .collect();
    [
        &markets(&days, &groups)[..],
        &books(&days, &firms, random),
        &[indicators(&days, random)],
    ]
    .concat()
}
