//! Quarterly economies in which credit and house-price booms often, but not always, end in a crisis.

use crate::Sample;
use crate::random::Random;

const COUNTRIES: [&str; 8] = [
    "Arvenia",
    "Belmarrow",
    "Corvale",
    "Dunmeria",
    "Estravia",
    "Fenwald",
    "Galdoria",
    "Halveny",
];
const FIRST_YEAR: usize = 1980;
const QUARTERS: usize = 180;

fn quarter(index: usize) -> String {
    format!("{}Q{}", FIRST_YEAR + index / 4, index % 4 + 1)
}

/// The strength of the boom in each quarter, negative in a bust, and each crisis's first and last quarter.
fn cycle(random: &mut Random) -> (Vec<f64>, Vec<(usize, usize)>) {
    let mut boom = vec![0.0; random.between(22.0, 50.0) as usize];
    let mut crises = Vec::new();
    while boom.len() < QUARTERS {
        let length = random.between(14.0, 22.0) as usize;
        let strength = random.between(0.5, 1.4);
        boom.extend(vec![strength; length]);
        boom.extend([0.0; 3]);
        if random.between(0.0, 1.0) < 0.25 + 0.55 * strength {
            let span = random.between(4.0, 10.0) as usize;
            crises.push((boom.len(), boom.len() + span));
            boom.extend(vec![-1.2 * strength; span]);
        }
        boom.extend(vec![-0.1; random.between(16.0, 50.0) as usize]);
    }
    crises.retain(|crisis| crisis.0 < QUARTERS);
    (boom, crises)
}

pub fn samples() -> Vec<Sample> {
    let mut rows = vec![
        "country,quarter,credit,house_prices,share_prices,prices,short_rate,long_rate".to_owned(),
    ];
    let mut episodes = vec!["country,start,end".to_owned()];
    for (seed, country) in (1..).zip(COUNTRIES) {
        let random = &mut Random::new(seed);
        let (boom, crises) = cycle(random);
        episodes.extend(
            crises
                .iter()
                .map(|(start, end)| format!("{country},{},{}", quarter(*start), quarter(*end))),
        );
        let mut credit = random.between(45.0, 90.0);
        let mut houses = 100.0;
        let mut shares = 100.0;
        let mut prices = 100.0;
        let mut shocks = [0.0; 5];
        for (index, boom) in boom[..QUARTERS].iter().enumerate() {
            let inflation = 2.5
                + 2.0 * libm::exp(-(index as f64) / 40.0)
                + random.step(&mut shocks[0], 0.9, 0.45);
            credit += 0.12 + 0.75 * boom + random.step(&mut shocks[1], 0.8, 0.4);
            houses *= 1.0 + (0.2 + 1.0 * boom + random.step(&mut shocks[2], 0.75, 0.9)) / 100.0;
            shares *= 1.0 + (0.8 + 2.0 * boom + random.noise(7.0)) / 100.0;
            prices *= 1.0 + inflation / 400.0;
            let short =
                1.2 + inflation - 0.7 * boom.max(0.0) + random.step(&mut shocks[3], 0.9, 0.4);
            let long = short + 1.2 - 0.4 * boom + random.step(&mut shocks[4], 0.85, 0.35);
            rows.push(format!(
                "{country},{},{credit:.1},{houses:.1},{shares:.1},{prices:.1},{short:.2},{long:.2}",
                quarter(index)
            ));
        }
    }
    vec![("economies.csv", rows), ("crises.csv", episodes)]
}
