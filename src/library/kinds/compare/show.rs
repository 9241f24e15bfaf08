//! A comparison of scores in the report.

use super::{CalibrationRow, Compare, CompareOutputs, PairRow, RocRow, ScoreRow};
use crate::base::words::{code, count, some_of};
use crate::library::kinds::{evidence, scores};
use crate::library::{Earned, Presentation, View};
use crate::methods::evidence::Estimate;
use crate::report::{Block, Colour, Figure, Finding, Format, Line, Listing, Plot, Stroke};

fn auroc(row: &ScoreRow) -> String {
    evidence::with_interval(Estimate {
        value: row.auroc,
        low: row.auroc_low,
        high: row.auroc_high,
    })
}

fn finding(outputs: &CompareOutputs, ranked: &[ScoreRow]) -> Finding {
    let described = |row: &ScoreRow| format!("{} ({})", code(&row.score), row.earned.name());
    let best = &ranked[0];
    let mut finding = Finding::new(format!(
        "The highest AUROC, {}, is that of {}.",
        Format::Decimals(2).of(best.auroc),
        described(best)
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
            "with one entity there is no telling whether that is chance"
        } else if (pair.low..=pair.high).contains(&0.0) {
            "the difference may be chance"
        } else {
            "the difference stands when entities are resampled"
        };
        finding.headline += &format!(
            " Next is {} with {}, and {verdict}.",
            described(second),
            Format::Decimals(2).of(second.auroc)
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
        finding.details.push(format!("The contest is uneven: {flattered} had hindsight on these cells, and the others did not."));
    }
    finding.details.push(format!(
        "That rests on {}, with {}.",
        count(outputs.observations, "cell"),
        evidence::extent(&outputs.extent)
    ));
    finding
}

fn score_listing(model: &Compare, ranked: &[ScoreRow], view: &View) -> Listing {
    let row = |row: &ScoreRow| {
        vec![
            code(&row.score),
            row.earned.name().to_owned(),
            auroc(row),
            Format::General.of(row.brier),
        ]
    };
    Listing::new("Scores, best first", 2, ["Score", "Earned", "AUROC", "Brier score"])
        .rows(ranked.iter().map(row))
        .note(format!(
            "{} intervals are in brackets. An AUROC of 0.5 is chance. The Brier score is the mean squared \
             error of a probability, so lower is better.",
            Format::Percent(0).of(model.level)
        ))
        .source(view.table_name(CompareOutputs::KEYS.scores))
}

fn pair_listing(outputs: &CompareOutputs, view: &View) -> Listing {
    let row = |pair: PairRow| {
        vec![
            code(&pair.first),
            code(&pair.second),
            evidence::with_interval(Estimate {
                value: pair.difference,
                low: pair.low,
                high: pair.high,
            }),
            Format::Decimals(2).of(pair.delong_z),
            Format::Decimals(3).of(pair.delong_p),
        ]
    };
    Listing::new(
        "Differences in AUROC",
        2,
        [
            "First",
            "Second",
            "First less second",
            "DeLong's z",
            "p-value",
        ],
    )
    .rows(outputs.pairs.iter().map(row))
    .note(
        "DeLong's test takes periods as independent, so trust the interval, which resamples whole \
             entities. Neither allows for crises that come in waves.",
    )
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
    Figure::new("ROC curves", "", [scores::roc_plot(curves)])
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
            "Right on average",
            Colour::Grey,
            [(0.0, 0.0), (highest, highest)],
        )
        .stroke(Stroke::Dashed),
    );
    let plot = Plot {
        x_label: "Predicted probability".into(),
        y_label: "Share that were pre-crisis".into(),
        x_format: Format::Percent(0),
        y_format: Format::Percent(0),
        lines,
        square: true,
        ..Plot::default()
    };
    let figure = Figure::new("Calibration", "Each point is a tenth of the cells", [plot])
        .note("Below the diagonal, the probabilities were too high.")
        .source(view.table_name(CompareOutputs::KEYS.calibration));
    Some(figure)
}

pub fn show(model: &Compare, outputs: &CompareOutputs, view: &View) -> Presentation {
    let mut ranked: Vec<ScoreRow> = outputs.scores.iter().collect();
    ranked.sort_by(|a, b| b.auroc.total_cmp(&a.auroc));
    let mut blocks = vec![
        Block::Text(format!(
            "Each score is set against {}, on the cells that all of them have.",
            code(&model.target.text)
        )),
        score_listing(model, &ranked, view).into(),
        pair_listing(outputs, view).into(),
        roc_curves(outputs, view).into(),
    ];
    blocks.extend(calibration_curves(outputs, view).map(Block::from));
    Presentation {
        title: "Comparison".into(),
        finding: Some(finding(outputs, &ranked)),
        blocks,
    }
}
