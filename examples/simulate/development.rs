//! Annual economies whose credit deepens with income, and whose crises follow excess credit and high world rates.

use crate::Sample;
use crate::random::Random;

const STEMS: [&str; 8] = ["Ard", "Bel", "Cors", "Dav", "Elm", "Fenn", "Gald", "Hov"];
const ENDINGS: [&str; 4] = ["ania", "eshia", "ovar", "umbra"];
const YEARS: std::ops::RangeInclusive<usize> = 1970..=2024;

pub fn samples() -> Vec<Sample> {
    let random = &mut Random::new(1502);
    let mut cycle = 0.0;
    let rates: Vec<f64> = YEARS
        .map(|_| 4.0 + random.step(&mut cycle, 0.7, 1.3))
        .collect();
    let world = ["year,rate".to_owned()].into_iter().chain(
        YEARS
            .zip(&rates)
            .map(|(year, rate)| format!("{year},{rate:.2}")),
    );
    let mut rows = vec![
        "country,year,credit,income,growth,current_account,loans_to_deposits,crisis".to_owned(),
    ];
    for country in STEMS
        .iter()
        .flat_map(|stem| ENDINGS.map(|ending| format!("{stem}{ending}")))
    {
        let mut incomes = vec![libm::exp(random.between(-0.3, 3.2))];
        let own = random.noise(0.06);
        let mut shocks = [0.0; 4];
        let mut risks = vec![-9.0, -9.0];
        let mut crisis = 0;
        for (year, rate) in YEARS.zip(&rates) {
            let starts =
                random.between(0.0, 1.0) < 1.0 / (1.0 + libm::exp(-risks[risks.len() - 2]));
            crisis = if crisis == 0 && starts {
                random.between(2.0, 5.0) as usize
            } else {
                crisis.max(1) - 1
            };
            let growth = 2.0 + random.step(&mut shocks[0], 0.4, 1.8) - 2.5 * f64::from(crisis > 0);
            incomes.push(incomes[incomes.len() - 1] * (1.0 + growth / 100.0));
            let recent = &incomes[incomes.len().saturating_sub(15)..];
            let structural = libm::exp(
                4.8 * libm::exp(
                    -0.45 * libm::exp(-0.1 * recent.iter().sum::<f64>() / recent.len() as f64),
                ),
            );
            shocks[1] -= 0.04 * f64::from(crisis > 0);
            let excess = random.step(&mut shocks[1], 0.9, 0.08);
            let account = random.step(&mut shocks[2], 0.7, 2.2);
            let funding = random.step(&mut shocks[3], 0.8, 7.0);
            let credit = structural * libm::exp(own + excess);
            risks.push(-4.0 + 0.06 * (credit - structural) + 0.4 * (rate - 4.0) - 0.15 * account);
            rows.push(format!(
                "{country},{year},{credit:.1},{:.2},{growth:.1},{account:.1},{:.0},{}",
                recent[recent.len() - 1],
                95.0 + 30.0 * excess + funding,
                u8::from(crisis > 0)
            ));
        }
    }
    vec![("development.csv", rows), ("world.csv", world.collect())]
}
