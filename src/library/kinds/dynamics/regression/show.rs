//! A regression's section of the report.

use super::estimates::{Check, Coefficient, Diagnostic};
use super::{Regression, RegressionOutputs};
use crate::library::kinds::dynamics::SIGNIFICANT;
use crate::library::kinds::dynamics::terms::{Effects, ErrorKind};
use crate::library::prelude::*;
use crate::math::moments::{quantile, sorted};
use crate::report::MOST_ROWS;

/// Below this p-value, the finding says what a test of the residuals has found.
const REJECTED: f64 = 0.01;
/// From this variance inflation, the finding says that a predictor overlaps with the others.
const INFLATED: f64 = 10.0;

fn is_significant(row: &Coefficient) -> bool {
    row.figures.p_value < SIGNIFICANT
}

/// A sentence for each predictor that can be told from zero, the clearest first, and one for the others.
fn effects(model: &Regression, outputs: &RegressionOutputs) -> Vec<Text> {
    let mut rows: Vec<_> = outputs
        .coefficients
        .iter()
        .zip(outputs.long_run.iter())
        .collect();
    rows.sort_by(|(a, _), (b, _)| b.figures.t.abs().total_cmp(&a.figures.t.abs()));
    let has_long_run = *model.own_lags > 0
        && outputs
            .dynamics
            .equations
            .by_unit
            .values()
            .take(1)
            .all(|equation| equation.largest_root() < 1.0);
    let (clear, unclear): (Vec<_>, Vec<_>) = rows.iter().partition(|(row, _)| is_significant(row));
    let mut sentences = Vec::new();
    for (row, long_run) in clear {
        let later = if has_long_run {
            say!(
                "regression-in-long-run",
                effect = Format::General.of(long_run.estimate)
            )
        } else {
            Text::new()
        };
        sentences.push(say!(
            "regression-effect",
            term = code(&row.term),
            effect = Format::General.of(row.figures.estimate),
            target = code(&model.target.text),
            later
        ));
    }
    if !unclear.is_empty() {
        sentences.push(say!(
            "regression-not-from-zero",
            terms = some_of(unclear.iter().map(|(row, _)| code(&row.term)))
        ));
    }
    sentences
}

/// A sentence for each predictor on its slopes across the units.
fn effects_by_unit(outputs: &RegressionOutputs, view: &View) -> Vec<Text> {
    let sentence = |term: &std::sync::Arc<str>| {
        let rows: Vec<Coefficient> = outputs
            .coefficients
            .iter()
            .filter(|row| row.term == *term)
            .collect();
        let slopes = sorted(rows.iter().map(|row| row.figures.estimate).collect());
        let [least, median, greatest] =
            [0.0, 0.5, 1.0].map(|level| Format::General.of(quantile(&slopes, level)));
        let units: Vec<Entity> = rows.iter().map(|row| row.entity.clone()).collect();
        say!(
            "regression-slopes",
            term = code(term),
            least,
            median,
            greatest,
            clear = rows.iter().filter(|row| is_significant(row)).count(),
            all = view.style.count(&units)
        )
    };
    outputs
        .dynamics
        .equations
        .labels
        .iter()
        .map(sentence)
        .collect()
}

fn doubts(model: &Regression, outputs: &RegressionOutputs) -> Vec<Text> {
    let of = |test: Check| {
        outputs
            .diagnostics
            .iter()
            .filter(move |row| row.test == test)
    };
    let is_rejected =
        |test: Check| 2 * of(test).filter(|row| row.p_value < REJECTED).count() > of(test).count();
    let mut doubts = Vec::new();
    if is_rejected(Check::LjungBox) {
        let remedy = if matches!(model.errors, ErrorKind::Classic | ErrorKind::Robust) {
            say!("regression-use-hac")
        } else {
            Text::new()
        };
        doubts.push(say!("regression-autocorrelated", remedy));
    } else if is_rejected(Check::BreuschPagan) && model.errors == ErrorKind::Classic {
        doubts.push(say!("regression-unequal-variance"));
    }
    let inflated = of(Check::VarianceInflation)
        .filter(|row| row.statistic >= INFLATED && !row.term.starts_with("own_lag_"));
    let terms = some_of(
        inflated
            .map(|row| code(row.term))
            .collect::<indexmap::IndexSet<_>>(),
    );
    doubts.extend((!terms.is_empty()).then(|| say!("regression-overlap", terms)));
    doubts
}

fn finding(model: &Regression, outputs: &RegressionOutputs, view: &View) -> Finding {
    let mut sentences =
        if outputs.dynamics.equations.by_unit.len() > 1 && model.effects == Effects::Separate {
            effects_by_unit(outputs, view)
        } else {
            effects(model, outputs)
        };
    let rows = count(outputs.observations, "row");
    let explained = match model.effects {
        Effects::Pooled => say!(
            "regression-explains",
            share = Format::Percent(0).of(outputs.r_squared),
            rows
        ),
        _ => say!(
            "regression-explains-within",
            share = Format::Percent(0).of(outputs.r_squared_within),
            rows
        ),
    };
    sentences.push(if *model.own_lags > 0 {
        explained + say!("regression-own-past")
    } else {
        explained
    });
    sentences.extend(outputs.paths.sentence(&model.target.text, view));
    sentences.extend(doubts(model, outputs));
    let headline = sentences.remove(0);
    Finding {
        details: sentences,
        ..Finding::new(headline)
    }
}

/// The terms down the side, with the fit's statistics under them.
fn as_in_a_paper(model: &Regression, outputs: &RegressionOutputs) -> Listing {
    let long_run = |row: &Coefficient| {
        let found = outputs.long_run.iter().find(|own| own.term == row.term);
        found.map_or(Text::new(), |own| {
            text![
                Format::General.of(own.estimate),
                " (",
                Format::General.of(own.std_error),
                ")"
            ]
        })
    };
    let of_terms = outputs.coefficients.iter().map(|row| {
        [
            code(&row.term).into(),
            row.figures.printed(),
            long_run(&row),
        ]
    });
    let mut statistics = vec![
        (say!("observations"), grouped(outputs.observations)),
        ("R²".into(), Format::Decimals(3).of(outputs.r_squared)),
    ];
    statistics.extend((model.effects != Effects::Pooled).then(|| {
        (
            say!("regression-r-squared-within"),
            Format::Decimals(3).of(outputs.r_squared_within),
        )
    }));
    statistics.push((say!("regression-sigma"), Format::General.of(outputs.sigma)));
    let rows = of_terms.chain(
        statistics
            .into_iter()
            .map(|(name, value)| [name, value, Text::new()]),
    );
    let width = if *model.own_lags > 0 { 3 } else { 2 };
    Listing::new(
        say!("coefficients"),
        1,
        [say!("term"), say!("estimate"), say!("long-run")]
            .into_iter()
            .take(width),
    )
    .rows(rows.map(|row| row[..width].to_vec()))
}

/// A row for each unit, and a column for each term.
fn by_unit(outputs: &RegressionOutputs, view: &View) -> Listing {
    let all: Vec<Coefficient> = outputs.coefficients.iter().collect();
    let mut units: Vec<&[Coefficient]> = all.chunk_by(|a, b| a.entity == b.entity).collect();
    units.sort_by_key(|own| view.style.rank(&own[0].entity));
    let headings = [view.style.heading_of(std::slice::from_ref(&all[0].entity))]
        .into_iter()
        .chain(units[0].iter().map(|row| code(&row.term).into()));
    let row = |own: &&[Coefficient]| {
        [view.style.name(&own[0].entity)]
            .into_iter()
            .chain(own.iter().map(|row| row.figures.printed()))
            .collect()
    };
    Listing {
        further_rows: units.len().saturating_sub(MOST_ROWS),
        ..Listing::new(say!("coefficients"), 1, headings)
            .rows(units.iter().take(MOST_ROWS).map(row))
    }
}

fn diagnostics(outputs: &RegressionOutputs, view: &View) -> Listing {
    let name = |row: &Diagnostic| {
        let test = match row.test {
            Check::LjungBox => say!("regression-ljung-box"),
            Check::BreuschPagan => say!("regression-breusch-pagan"),
            Check::JarqueBera => say!("regression-jarque-bera"),
            Check::VarianceInflation => say!("regression-inflation", term = code(&row.term)),
        };
        test + view.style.whose(&row.entity)
    };
    let columns = Listing::of(
        say!("regression-diagnostics"),
        outputs.diagnostics.iter().take(MOST_ROWS),
    )
    .words(say!("regression-test"), name)
    .numbers(say!("regression-statistic"), Format::General, |row| {
        row.statistic
    })
    .numbers(say!("p-value"), Format::Share(3), |row| row.p_value);
    Listing {
        further_rows: outputs.diagnostics.len().saturating_sub(MOST_ROWS),
        ..columns.listing()
    }
    .source(view.table_name(RegressionOutputs::KEYS.diagnostics))
}

pub fn show(model: &Regression, outputs: &RegressionOutputs, view: &View) -> Presentation {
    let is_by_unit =
        model.effects == Effects::Separate && outputs.dynamics.equations.by_unit.len() > 1;
    let coefficients = if is_by_unit {
        by_unit(outputs, view)
    } else {
        as_in_a_paper(model, outputs)
    };
    let target = &model.target;
    let observed = Series::new(
        target.frequency(),
        outputs
            .fitted
            .entities()
            .map(|unit| (unit.clone(), target.track(unit).clone())),
    );
    let plots = view.style.panels(
        &[
            (say!("observed"), &observed),
            (say!("regression-fitted"), &outputs.fitted),
        ],
        view.style.format(&target.text, Format::General),
        false,
    );
    let mut blocks: Vec<Block> = vec![
        coefficients
            .note(model.estimator().in_words() + say!("dynamics-stars"))
            .source(view.table_name(RegressionOutputs::KEYS.coefficients))
            .into(),
        Figure::new(
            say!("regression-fit", target = code(&target.text)),
            "",
            plots,
        )
        .source(view.table_name(RegressionOutputs::KEYS.fitted))
        .into(),
    ];
    blocks.extend(outputs.paths.figure(target, view));
    blocks.push(Block::Fold(
        say!("regression-diagnostics"),
        vec![diagnostics(outputs, view).into()],
    ));
    Presentation::new(say!("regression"), finding(model, outputs, view), blocks)
}
