//! Rows that are not trading days, suspensions and stale prices, in every step that annualises.

use jiff::civil::{Date, Weekday, date};
use macropru::Run;

use crate::support::{Desk, assert_close, assert_notes, assert_warns, numbers};

/// The days of 2001 to 2020 that `keep` accepts.
fn days(keep: impl Fn(Date) -> bool) -> Vec<Date> {
    date(2001, 1, 1)
        .series(jiff::Span::new().days(1))
        .take_while(|day| day.year() < 2021)
        .filter(|day| keep(*day))
        .collect()
}

fn is_weekday(day: Date) -> bool {
    day.weekday().to_monday_zero_offset() < 5
}

/// A log price that wanders by about 2% a row.
fn ln_price(row: usize) -> f64 {
    let row = row as f64;
    4.0 + 0.02 * libm::sin(row * row * 0.37) + 0.3 * libm::sin(row / 40.0)
}

fn run(days: &[Date], price: impl Fn(usize) -> f64, rest: &str) -> Run {
    let rows: String = days
        .iter()
        .enumerate()
        .map(|(row, day)| format!("Alder,{day},{}\n", libm::exp(price(row))))
        .collect();
    let data =
        "data:\n  d: {file: d.csv, entity: firm, time: date, value: price, frequency: daily}\n";
    Desk::new()
        .write("d.csv", format!("firm,date,price\n{rows}"))
        .run(&format!("{data}{rest}"))
}

fn last(run: &Run, table: &str) -> f64 {
    *numbers(run, table, "value").last().unwrap()
}

/// The last `count` log changes before row `end`.
fn changes(end: usize, count: usize) -> Vec<f64> {
    (end - count..end)
        .map(|row| ln_price(row) - ln_price(row - 1))
        .collect()
}

fn deviation(changes: &[f64]) -> f64 {
    let mean = changes.iter().sum::<f64>() / changes.len() as f64;
    (changes
        .iter()
        .map(|change| (change - mean) * (change - mean))
        .sum::<f64>()
        / (changes.len() - 1) as f64)
        .sqrt()
}

const STEPS: &str = "series: {book: book_volatility(d)}
models:
  merton: {kind: merton, equity: d, debt: 0, rate: 0, frequency: annual}
  geske: {kind: geske, equity: d, short_debt: 1e-9, long_debt: 1e-9, rate: 0, frequency: annual}
  smooth: {kind: riskmetrics, values: d, decay: 0.5}
  garch: {kind: garch, returns: change(log(d)), horizon: 1}
";

#[test]
fn each_spacing_is_annualised_by_its_own_year_and_the_default_window_is_that_year() {
    let mut downloaded = days(|day| day.day() == 1);
    downloaded.push(date(2020, 12, 18));
    let cases = [
        (days(|_| true), 365.0, 365, "every calendar day"),
        (
            days(|day| day.weekday() == Weekday::Friday),
            52.0,
            52,
            "1 week apart",
        ),
        (downloaded, 12.0, 12, "1 month apart"),
        (
            days(|day| day == day.last_of_month() && day.month() % 6 == 0),
            2.0,
            4,
            "6 months apart",
        ),
    ];
    for (days, per_year, window, words) in cases {
        let run = run(&days, ln_price, STEPS);
        let year = changes(days.len(), window);
        for model in ["merton", "geske"] {
            assert_close(
                last(&run, &format!("{model}.asset_volatility")),
                deviation(&year) * f64::sqrt(per_year),
                1e-8,
            );
        }
        let mean_square = year.iter().map(|change| change * change).sum::<f64>() / window as f64;
        assert_close(last(&run, "book"), (mean_square * per_year).sqrt(), 1e-12);
        let smoothed = changes(days.len(), 39)
            .iter()
            .fold(0.0, |variance, change| {
                0.5 * variance + 0.5 * change * change
            });
        assert_close(
            last(&run, "smooth.volatility"),
            (smoothed * per_year).sqrt(),
            1e-9,
        );
        assert_close(
            last(&run, "garch.volatility"),
            (numbers(&run, "garch.forecasts", "variance")[0] * per_year).sqrt(),
            1e-12,
        );
        assert_notes(&run, words);
        assert!(
            !run.warnings()
                .iter()
                .any(|warning| warning.contains("irregular")),
            "{words}"
        );
    }
}

#[test]
fn holidays_change_nothing() {
    let days = days(|day| {
        is_weekday(day) && !(day.month() == 10 && day.day() <= 8) && day.day_of_year() % 37 != 0
    });
    let run = run(&days, ln_price, STEPS);
    assert_close(
        last(&run, "merton.asset_volatility"),
        deviation(&changes(days.len(), 250)) * 252f64.sqrt(),
        1e-8,
    );
    // These firms have next to no debt, so that their assets are their equity.
    assert!(matches!(&run.warnings()[..], [only] if only.contains("always under 0.05 times")));
}

#[test]
fn a_firm_that_reports_twice_a_year_among_quarterly_ones_has_its_own_year() {
    let row = |(firm, step): (&'static str, usize)| {
        (0..24).map(move |row| {
            format!(
                "{firm},{}Q{},{}\n",
                2000 + row * step / 4,
                row * step % 4 + 1,
                libm::exp(ln_price(row))
            )
        })
    };
    let rows: String = [("Alder", 1), ("Birch", 2)]
        .into_iter()
        .flat_map(row)
        .collect();
    let run = Desk::new()
        .write("d.csv", format!("firm,quarter,assets\n{rows}"))
        .run(
            "data:\n  d: {file: d.csv, entity: firm, time: quarter, value: assets}
series: {often: book_volatility(d, 6)[\"Alder\"], seldom: book_volatility(d, 6)[\"Birch\"]}",
        );
    assert_close(
        last(&run, "often") / last(&run, "seldom"),
        2f64.sqrt(),
        1e-12,
    );
}

#[test]
fn daily_market_returns_are_added_up_over_a_firms_weeks() {
    let fridays = "d * weekly";
    let days = days(is_weekday);
    let rows: String = days
        .iter()
        .filter(|day| day.weekday() == Weekday::Friday)
        .map(|day| format!("{day},1\n"))
        .collect();
    let prices: String = days
        .iter()
        .enumerate()
        .map(|(row, day)| format!("{day},{}\n", libm::exp(ln_price(row))))
        .collect();
    let run = Desk::new().write("w.csv", format!("date,x\n{rows}")).write("d.csv", format!("date,x\n{prices}")).run(&format!(
        "data:\n  weekly: {{file: w.csv, time: date, value: x}}\n  d: {{file: d.csv, time: date, value: x}}
models:\n  m:\n    kind: merton\n    equity: {fridays}\n    debt: 1e-9\n    rate: 0\n    market: change(log(d))\n    premium: 0.06"
    ));
    // The firm is the market, so it earns the whole premium.
    assert_close(
        last(&run, "m.actual_distance") - last(&run, "m.distance"),
        0.06 / last(&run, "m.asset_volatility"),
        1e-9,
    );
}

#[test]
fn a_suspension_a_stale_price_and_irregular_rows_are_named_by_every_step() {
    let suspended =
        days(|day| is_weekday(day) && !(day.year() == 2019 && (3..=8).contains(&day.month())));
    let all = days(is_weekday);
    let irregular =
        days(|day| is_weekday(day) && (day.year() < 2019 || day.weekday() == Weekday::Friday));
    let cases = [
        (
            run(&suspended, ln_price, STEPS),
            "suspension",
            "Alder (2019-02-28 to 2019-09-02)",
        ),
        (
            run(&all, |row| ln_price(row.min(all.len() - 24)), STEPS),
            "unchanged",
            "Alder (2020-11-30 to 2020-12-31)",
        ),
        (
            run(&irregular, ln_price, STEPS),
            "irregular",
            "to 2020-12-25)",
        ),
    ];
    for (run, trouble, place) in cases {
        assert_warns(&run, place);
        let named = run
            .warnings()
            .iter()
            .filter(|warning| warning.contains(trouble) && warning.contains(place))
            .count();
        assert_eq!(named, 5, "{:#?}", run.warnings());
    }
}

#[test]
fn a_stretch_of_weeks_after_days_is_annualised_as_weeks() {
    let rows = days(|day| {
        if day.year() < 2018 {
            is_weekday(day)
        } else {
            day.weekday() == Weekday::Friday
        }
    });
    let run = run(
        &rows,
        ln_price,
        "models: {g: {kind: garch, returns: change(log(d)), horizon: 1}}",
    );
    let variance = numbers(&run, "g.forecasts", "variance")[0];
    assert_close(last(&run, "g.volatility"), (52.0 * variance).sqrt(), 1e-12);
}
