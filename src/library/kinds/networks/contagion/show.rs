//! The section of the report on contagion.

use super::{ContagionOutputs, Round, Worst};
use crate::library::kinds::networks::moment::when;
use crate::library::prelude::*;
use crate::math::moments::sum;

/// The chart of each default has so many bars.
const MOST_BARS: usize = 20;

fn of_first_losses(
    capital: &str,
    outputs: &ContagionOutputs,
    worst: &Worst,
    rounds: &[Round],
    view: &View,
) -> Text {
    let period = worst.snapshot.period;
    let failed: Vec<&Entity> = worst
        .snapshot
        .banks
        .iter()
        .filter(|bank| outputs.failed.track(bank).at(period.index) == 1.0)
        .collect();
    let first = Format::General.of(rounds[0].loss);
    let spread = match worst.on_claims {
        0.0 => say!("contagion-none", first, when = when(period)),
        added => say!(
            "contagion-adds",
            capital,
            first,
            when = when(period),
            added = Format::General.of(added),
            share = Format::Probability.of(added / sum(&worst.capital))
        ),
    };
    if failed.is_empty() {
        return spread + say!("contagion-nobody-fails");
    }
    let names = some_of(failed.iter().map(|bank| view.style.name_in_sentence(bank)));
    spread
        + say!(
            "contagion-failures",
            failed = failed.len(),
            all = view.style.count(&worst.snapshot.banks),
            later = failed.len() - rounds[0].failures,
            names
        )
}

/// The sentence and the chart of each default in turn.
fn of_each(
    capital: &str,
    outputs: &ContagionOutputs,
    worst: &Worst,
    view: &View,
) -> Option<(Text, Block)> {
    let period = worst.snapshot.period;
    let (impact, defaults) = outputs.impact.as_ref().zip(outputs.defaults.as_ref())?;
    let (_, ranked) = impact.within(period.index..=period.index).latest()?;
    let failures = |bank: &Entity| defaults.track(bank).at(period.index) as usize;
    let (bank, loss) = ranked.first()?;
    let sentence = say!(
        "contagion-costliest",
        capital,
        bank = view.style.name_in_sentence(bank),
        when = when(period),
        loss = Format::General.of(*loss),
        share = Format::Probability.of(loss / sum(&worst.capital)),
        failures = failures(bank),
        contagious = ranked.iter().filter(|(bank, _)| failures(bank) > 0).count(),
        all = view.style.count(&worst.snapshot.banks)
    );
    let bar = |(bank, loss): &(Entity, f64)| Bar {
        label: view.style.name(bank),
        value: *loss,
        colour: if failures(bank) > 0 {
            Colour::Red
        } else {
            Colour::Sky
        },
    };
    let legend = vec![
        (say!("contagion-others-fail"), Colour::Red),
        (say!("contagion-others-stand"), Colour::Sky),
    ];
    let bars = Bars {
        bars: ranked.iter().take(MOST_BARS).map(bar).collect(),
        format: Format::General,
        legend,
    };
    Some((
        sentence,
        Figure::new(say!("contagion-each", when = when(period)), "", [bars])
            .source(view.table_name(ContagionOutputs::KEYS.impact))
            .into(),
    ))
}

/// `capital` is as the spec writes it.
pub fn show(capital: &str, outputs: &ContagionOutputs, view: &View) -> Presentation {
    let Some(worst) = &*outputs.worst else {
        return Presentation::new(say!("contagion"), None, Vec::new());
    };
    let period = worst.snapshot.period;
    let rounds: Vec<Round> = outputs
        .rounds
        .iter()
        .filter(|row| row.period == period)
        .collect();
    let (mut sentences, mut blocks): (Vec<Text>, Vec<Block>) =
        of_each(capital, outputs, worst, view).into_iter().unzip();
    let has_first_losses = rounds[0].loss != 0.0 || rounds.len() > 1 || sentences.is_empty();
    let (mut legend, all) = (Vec::new(), rounds.iter().map(|row| row.loss).sum::<f64>());
    if has_first_losses {
        sentences.insert(0, of_first_losses(capital, outputs, worst, &rounds, view));
        legend = vec![
            (say!("contagion-fails"), Colour::Red),
            (say!("contagion-stands"), Colour::Blue),
        ];
        let name = |(at, row): &(usize, &Round)| match row.round {
            0 => say!("contagion-first-losses"),
            round if round == *at => round.text(),
            last => say!("networks-rounds-to", first = *at, last),
        };
        let listing = Listing::of(
            say!("networks-by-round", when = when(period)),
            rounds.iter().enumerate(),
        )
        .words(say!("networks-round"), name)
        .numbers(say!("networks-loss"), Format::General, |(_, row)| row.loss)
        .numbers(say!("networks-share"), Format::Percent(1), |(_, row)| {
            if rounds[0].loss > 0.0 {
                row.loss / all
            } else {
                f64::NAN
            }
        })
        .figures(say!("contagion-failures-heading"), |(_, row)| {
            grouped(row.failures)
        });
        blocks.insert(
            0,
            listing
                .listing()
                .source(view.table_name(ContagionOutputs::KEYS.rounds))
                .into(),
        );
    }
    let colour = |bank: &Entity| {
        if outputs.failed.track(bank).at(period.index) == 1.0 {
            Colour::Red
        } else {
            Colour::Blue
        }
    };
    blocks.insert(
        0,
        worst
            .snapshot
            .figure(colour, legend, view.style)
            .source(view.table_name(ContagionOutputs::KEYS.failed))
            .into(),
    );
    let mut finding = Finding::new(sentences.remove(0));
    finding.details = sentences;
    finding.details.push(say!("contagion-leaves-out"));
    Presentation::new(say!("contagion"), finding, blocks)
}
