//! A comparison of scores in the report.

use super::{CalibrationRow, Compare, CompareOutputs, PairRow, RocRow, ScoreRow};
use crate::library::kinds::{evidence, scores};
use crate::library::prelude::*;
use crate::methods::evidence::Estimate;

fn auroc(row: &ScoreRow) -> Text {
    evidence::with_interval(Estimate {
        value: row.auroc,
        low: row.auroc_low,
        high: row.auroc_high,
    })
}

fn finding(outputs: &CompareOutputs, ranked: &[ScoreRow]) -> Finding {
    let described = |row: &ScoreRow| text![code(&row.score), " (", row.earned.name(), ")"];
    let best = &ranked[0];
    let mut finding = Finding::new(say!(
        "compare-highest-auroc",
        auroc = Format::Decimals(2).of(best.auroc),
        score = described(best)
    ));
    let is_of =
        |pair: &PairRow, row: &ScoreRow| pair.first == row.score || pair.second == row.score;
    let pair = ranked.get(1).and_then(|second| {
        Some((
            second,
            outputs
                .pairs
                .iter()
                .find(|pair| is_of(pair, best) && is_of(pair, second))?,
        ))
    });
    if let Some((second, pair)) = pair {
        let verdict = if pair.low.is_nan() {
            say!("compare-one-entity-no")
        } else if (pair.low..=pair.high).contains(&0.0) {
            say!("compare-difference-may-chance")
        } else {
            say!("compare-difference-stands-when")
        };
        finding.headline += &say!(
            "compare-next-is-with",
            score = described(second),
            auroc = Format::Decimals(2).of(second.auroc),
            verdict
        );
    }
    let has_hindsight = |row: &&ScoreRow| row.earned >= Earned::Mixed;
    let flattered = some_of(
        ranked
            .iter()
            .filter(has_hindsight)
            .map(|row| code(&row.score)),
    );
    if !flattered.is_empty() && !ranked.iter().all(|row| has_hindsight(&row)) {
        finding
            .details
            .push(say!("compare-contest-uneven-had", flattered));
    }
    finding.details.push(say!(
        "compare-that-rests-on",
        cells = count(outputs.observations, "cell"),
        extent = evidence::extent(&outputs.extent)
    ));
    finding
}

fn score_listing(model: &Compare, ranked: &[ScoreRow], view: &View) -> Listing {
    Listing::of(say!("scores-best-first"), ranked)
        .words(say!("score"), |row| code(&row.score))
        .words(say!("earned"), |row| row.earned.text())
        .figures(say!("auroc"), |row| auroc(row))
        .numbers(say!("brier-score"), Format::General, |row| row.brier)
        .listing()
        .note(say!(
            "compare-intervals-brackets-auroc",
            level = Format::Percent(0).of(model.level)
        ))
        .source(view.table_name(CompareOutputs::KEYS.scores))
}

fn pair_listing(outputs: &CompareOutputs, view: &View) -> Listing {
    let difference = |pair: &PairRow| {
        evidence::with_interval(Estimate {
            value: pair.difference,
            low: pair.low,
            high: pair.high,
        })
    };
    Listing::of(say!("differences-in-auroc"), outputs.pairs.iter())
        .words(say!("first"), |pair| code(&pair.first))
        .words(say!("second"), |pair| code(&pair.second))
        .figures(say!("first-less-second"), difference)
        .numbers(say!("delong-z"), Format::Decimals(2), |pair| pair.delong_z)
        .numbers(say!("p-value"), Format::Decimals(3), |pair| pair.delong_p)
        .listing()
        .note(say!("compare-delong-test-takes"))
        .source(view.table_name(CompareOutputs::KEYS.pairs))
}

fn colour(label: &str, outputs: &CompareOutputs) -> Colour {
    Colour::nth(
        outputs
            .scores
            .iter()
            .position(|row| *row.score == *label)
            .unwrap_or(0),
    )
}

fn roc_curves(outputs: &CompareOutputs, view: &View) -> Figure {
    let rows: Vec<RocRow> = outputs.roc.iter().collect();
    let curve = |own: &[RocRow]| {
        scores::roc_line(
            code(&own[0].score),
            colour(&own[0].score, outputs),
            own.iter().map(|row| row.point),
        )
    };
    let curves = rows
        .chunk_by(|a, b| a.score == b.score)
        .map(curve)
        .collect();
    Figure::new(say!("roc-curves"), "", [scores::roc_plot(curves)])
        .note(scores::ROC_NOTE)
        .source(view.table_name(CompareOutputs::KEYS.roc))
}

fn calibration_curves(outputs: &CompareOutputs, view: &View) -> Option<Figure> {
    let rows: Vec<CalibrationRow> = outputs.calibration.iter().collect();
    let highest = rows
        .iter()
        .map(|row| row.bin.predicted.max(row.bin.observed))
        .reduce(f64::max)?;
    let curve = |own: &[CalibrationRow]| {
        let points = own.iter().map(|row| (row.bin.predicted, row.bin.observed));
        Line::new(code(&own[0].score), colour(&own[0].score, outputs), points)
    };
    let mut lines: Vec<Line> = rows
        .chunk_by(|a, b| a.score == b.score)
        .map(curve)
        .collect();
    lines.push(
        Line::new(
            say!("right-on-average"),
            Colour::Grey,
            [(0.0, 0.0), (highest, highest)],
        )
        .stroke(Stroke::Dashed),
    );
    let plot = Plot {
        x_label: say!("predicted-probability"),
        y_label: say!("compare-share-pre-crisis"),
        x_format: Format::Percent(0),
        y_format: Format::Percent(0),
        lines,
        square: true,
        ..Plot::default()
    };
    let figure = Figure::new(
        say!("calibration"),
        say!("compare-point-tenth-cells"),
        [plot],
    )
    .note(say!("compare-below-diagonal-probabilities"))
    .source(view.table_name(CompareOutputs::KEYS.calibration));
    Some(figure)
}

pub fn show(model: &Compare, outputs: &CompareOutputs, view: &View) -> Presentation {
    let mut ranked: Vec<ScoreRow> = outputs.scores.iter().collect();
    ranked.sort_by(|a, b| b.auroc.total_cmp(&a.auroc));
    let mut blocks = vec![
        Block::Text(say!(
            "compare-score-set-against",
            target = code(&model.target.text)
        )),
        score_listing(model, &ranked, view).into(),
        pair_listing(outputs, view).into(),
        roc_curves(outputs, view).into(),
    ];
    blocks.extend(calibration_curves(outputs, view).map(Block::from));
    Presentation::new(say!("comparison"), finding(outputs, &ranked), blocks)
}
