//! The section of the report on fire sales.

use super::{FireSalesOutputs, Worst};
use crate::library::kinds::networks::moment::when;
use crate::library::prelude::*;

/// The chart of the banks' losses has so many bars.
const MOST_BARS: usize = 20;

/// The values of one period, the highest first.
fn ranked(series: &Series, period: Period) -> Vec<(Entity, f64)> {
    series
        .within(period.index..=period.index)
        .latest()
        .map(|(_, values)| values)
        .unwrap_or_default()
}

fn finding(outputs: &FireSalesOutputs, worst: &Worst, view: &View) -> Finding {
    let sold = ranked(&outputs.sold, worst.period);
    let all: Vec<Entity> = sold.iter().map(|(bank, _)| bank.clone()).collect();
    let mut finding = Finding::new(
        match ranked(&outputs.discount, worst.period)
            .first()
            .filter(|_| worst.loss > 0.0)
        {
            None => say!("sales-none"),
            Some((market, discount)) => say!(
                "sales-finding",
                sellers = sold.iter().filter(|(_, share)| *share > 0.0).count(),
                all = view.style.count(&all),
                when = when(worst.period),
                loss = Format::General.of(worst.loss),
                share = Format::Probability.of(worst.loss / worst.capital),
                market = view.style.name(market),
                discount = Format::Probability.of(*discount)
            ),
        },
    );
    if let Some((period, low, high)) = *outputs.widest_gap {
        finding.headline += say!(
            "sales-two-equilibria",
            when = when(period),
            low = Format::General.of(low),
            high = Format::General.of(high)
        );
    }
    if !worst.stuck.is_empty() {
        finding.details.push(say!(
            "sales-stuck",
            banks = some_of(
                worst
                    .stuck
                    .iter()
                    .map(|bank| view.style.name_in_sentence(bank))
            )
        ));
    }
    finding
}

pub fn show(outputs: &FireSalesOutputs, view: &View) -> Presentation {
    let Some(worst) = &*outputs.worst else {
        return Presentation::new(say!("sales"), None, Vec::new());
    };
    let (keys, when) = (FireSalesOutputs::KEYS, when(worst.period));
    let chart = |title: Text, series: &Series, format: Format, table: Key| -> Block {
        let bar = |(entity, value): &(Entity, f64)| Bar {
            label: view.style.name(entity),
            value: *value,
            colour: Colour::Sky,
        };
        let bars = Bars {
            bars: ranked(series, worst.period)
                .iter()
                .take(MOST_BARS)
                .map(bar)
                .collect(),
            format,
            legend: Vec::new(),
        };
        Figure::new(title, "", [bars])
            .source(view.table_name(table))
            .into()
    };
    let rounds = Listing::of(
        say!("networks-by-round", when),
        outputs
            .rounds
            .iter()
            .filter(|row| row.period == worst.period),
    )
    .words(say!("networks-round"), |row| row.round.text())
    .figures(say!("sales-sellers"), |row| grouped(row.sellers))
    .numbers(say!("sales-sold-so-far"), Format::General, |row| row.sold)
    .numbers(say!("sales-loss-so-far"), Format::General, |row| row.loss)
    .numbers(say!("sales-share-of-final"), Format::Percent(1), |row| {
        row.loss / worst.loss
    });
    let blocks = vec![
        chart(
            say!("sales-discounts", when),
            &outputs.discount,
            Format::Percent(2),
            keys.discount,
        ),
        chart(
            say!("sales-losses", when),
            &outputs.loss,
            Format::General,
            keys.loss,
        ),
        rounds.listing().source(view.table_name(keys.rounds)).into(),
    ];
    Presentation::new(
        say!("sales"),
        finding(outputs, worst, view),
        if worst.loss > 0.0 { blocks } else { Vec::new() },
    )
}
