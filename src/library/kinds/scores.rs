//! What the kinds that score signals against a target have in common.

use std::sync::Arc;

use super::evidence::{NOTE, interval};
use crate::base::words::{code, count, grouped, some_of};
use crate::base::{Code, Notices, Problem};
use crate::library::{Args, Domain, Form, OldOutput, Outputs, Param, Role, Takes, Value};
use crate::methods::evidence::Evidence;
use crate::methods::scoring::{Confusion, Cutoff, RocPoint, Scores};
use crate::panel::{Cell, Entity, Series, Table};
use crate::report::{Colour, Format, Line, Listing, Plot, Stroke};

/// Gives each statistic by its name.
pub type Statistics<'a> = &'a dyn Fn(&str) -> f64;

pub const TARGET: Param =
    Param::new("target", Takes::Series, "1 in pre-crisis periods and 0 in calm ones, as `precrisis` gives.")
        .role(Role::Target);
pub const MU: Param = Param::new(
    "mu",
    Takes::Number(Domain::SHARE),
    "The weight of missed crises in the loss; false alarms weigh 1 - mu.",
)
.or("0.5");

/// The statistics of a score at its threshold, with their meanings.
pub const STATISTICS: [(&str, &str); 11] = [
    ("threshold", "The value from which it signals; `inf` for never."),
    ("observations", "The periods that were scored."),
    ("positives", "The pre-crisis periods among them."),
    ("auroc", "The area under the ROC curve; a tie counts one half."),
    ("t1", "The share of pre-crisis periods missed."),
    ("t2", "The share of calm periods signalled."),
    ("loss", "mu t1 + (1 - mu) t2."),
    ("usefulness", "min(mu, 1 - mu) less the loss."),
    ("relative_usefulness", "Usefulness over min(mu, 1 - mu)."),
    ("noise_to_signal", "t2 / (1 - t1)."),
    ("crisis_given_signal", "The share of signals that fall in pre-crisis periods."),
];

pub const OF_ENTITIES: &[(&str, &str)] = &[(
    "usefulness_in",
    "The usefulness in one entity at the panel's threshold; missing unless it has both kinds of period.",
)];

/// All of [`STATISTICS`] but the threshold, as number outputs.
pub const SUMMARY: [OldOutput; 10] = {
    let mut outputs = [OldOutput("", Form::Number, ""); 10];
    let mut position = 0;
    while position < 10 {
        outputs[position] = OldOutput(STATISTICS[position + 1].0, Form::Number, STATISTICS[position + 1].1);
        position += 1;
    }
    outputs
};

/// How a score did.
#[derive(Clone, Copy)]
pub struct Performance {
    pub auroc: f64,
    pub cutoff: Cutoff,
    pub mu: f64,
}

impl Performance {
    /// Of signals that have no single threshold.
    pub fn of_signals(auroc: f64, confusion: Confusion, mu: f64) -> Self {
        Self { auroc, cutoff: Cutoff { threshold: f64::NAN, confusion }, mu }
    }

    pub fn scores(&self) -> Scores {
        self.cutoff.confusion.scores(self.mu)
    }

    /// One of [`STATISTICS`].
    pub fn statistic(&self, name: &str) -> f64 {
        match name {
            "threshold" => self.cutoff.threshold,
            "observations" => self.cutoff.confusion.observations() as f64,
            "positives" => self.cutoff.confusion.positives as f64,
            "auroc" => self.auroc,
            _ => Scores::NAMES
                .iter()
                .position(|known| *known == name)
                .map_or(f64::NAN, |position| self.scores().values()[position]),
        }
    }

    pub fn add_summary(&self, outputs: &mut Outputs) {
        SUMMARY.iter().for_each(|OldOutput(name, ..)| outputs.add(*name, self.statistic(name)));
    }
}

/// The columns of [`entity_cells`].
pub fn entity_columns() -> impl Iterator<Item = &'static str> {
    ["entity", "observations", "positives"].into_iter().chain(Scores::NAMES)
}

pub fn entity_cells(entity: &Entity, confusion: Confusion, mu: f64) -> impl Iterator<Item = Cell> + use<> {
    let counts = [entity.into(), confusion.observations().into(), confusion.positives.into()];
    counts.into_iter().chain(confusion.scores(mu).values().map(Cell::from))
}

/// The series of a list option that are not in `taken`, each once. Both kinds of repeat are named.
pub fn distinct<'a>(
    args: &'a Args<Value>,
    option: &str,
    taken: &[(Arc<str>, &Series)],
    notices: &mut Notices,
) -> Vec<(Arc<str>, &'a Series)> {
    let mut kept = indexmap::IndexMap::new();
    for (label, series) in args.labelled(option) {
        if taken.iter().any(|(other, _)| *other == label) {
            notices.note(format!("{} is in every model, so it was left out of `{option}`", code(&label)));
        } else if kept.insert(label.clone(), series).is_some() {
            notices.warn(format!("{} is listed twice in `{option}`, and counts once", code(&label)));
        }
    }
    kept.into_iter().collect()
}

/// Names the entities that have data but no target, and so teach the model nothing.
pub fn note_untargeted(
    target: &Series,
    entities: &[Entity],
    has_data: impl Fn(&Entity) -> bool,
    notices: &mut Notices,
) {
    let lost: Vec<&Entity> =
        entities.iter().filter(|entity| target.track(entity).is_empty() && has_data(entity)).collect();
    if !lost.is_empty() {
        let number = count(lost.len(), "entity");
        let names = some_of(&lost);
        notices.note(format!("left out for want of a target: {number} ({names}). If they had no crisis, list them under the record's `calm`, or write `calm: all`"));
    }
}

/// Scores need periods of both kinds.
pub fn check_both_kinds(observations: usize, positives: usize, hint: &str) -> Result<(), Problem> {
    let trouble = match (observations, positives) {
        (0, _) => "there is no period with both the target and its inputs".to_owned(),
        (_, 0) => format!("the target is 0 in all {}", count(observations, "usable period")),
        _ if positives == observations => {
            format!("the target is 1 in all {}", count(observations, "usable period"))
        }
        _ => return Ok(()),
    };
    Err(Problem::new(Code::InsufficientData, trouble).help(hint).at("target"))
}

pub const ROC: OldOutput = OldOutput("roc", Form::Table, "The points of the ROC curve.");

pub fn roc_table(points: &[RocPoint]) -> Table {
    let rows = points
        .iter()
        .map(|point| [point.threshold, point.false_alarm_rate, point.hit_rate].map(Cell::from).to_vec());
    Table::new(["threshold", "false_alarm_rate", "hit_rate"], rows.collect())
}

/// The curve of a [`roc_table`].
pub fn roc_line(name: impl Into<String>, colour: Colour, table: &Table) -> Line {
    Line::new(name, colour, table.rows().map(|row| (row[1].number(), row[2].number())))
}

pub fn roc_plot(mut lines: Vec<Line>) -> Plot {
    lines.push(Line::new("Chance", Colour::Grey, [(0.0, 0.0), (1.0, 1.0)]).stroke(Stroke::Dashed));
    Plot {
        x_label: "Calm periods signalled (false alarms)".into(),
        y_label: "Pre-crisis periods signalled".into(),
        x_format: Format::Percent(0),
        y_format: Format::Percent(0),
        lines,
        square: true,
        ..Plot::default()
    }
}

pub const ROC_NOTE: &str = "Each point is one threshold. The further a curve lies above the diagonal, the better; the AUROC is the area under it.";

/// A column of statistics for each way of scoring.
pub fn comparison(title: &str, columns: &[(String, Statistics, Evidence)], mu: f64) -> Listing {
    let rows = [
        ("auroc", "AUROC (0.5 is chance)", Format::Decimals(2)),
        ("t1", "Pre-crisis periods missed", Format::Percent(0)),
        ("t2", "Calm periods with a false alarm", Format::Percent(0)),
        ("loss", "Loss", Format::Decimals(3)),
        ("usefulness", "Usefulness", Format::Decimals(3)),
        ("crisis_given_signal", "Signals that were right", Format::Percent(0)),
        ("observations", "Periods scored", Format::Decimals(0)),
        ("positives", "Of which pre-crisis", Format::Decimals(0)),
    ];
    let row = |label: &str, cell: &dyn Fn(Statistics, &Evidence) -> String| {
        [label.to_owned()]
            .into_iter()
            .chain(columns.iter().map(|(_, of, evidence)| cell(of, evidence)))
            .collect()
    };
    let mut listed: Vec<Vec<String>> = Vec::new();
    for (name, label, format) in rows {
        listed.push(row(label, &|of, _| format.of(of(name))));
        match name {
            "auroc" => listed.push(row("Its interval", &|_, evidence| interval(evidence.auroc))),
            "loss" => listed.push(row("Its interval", &|_, evidence| interval(evidence.loss))),
            _ => {}
        }
    }
    listed.push(row("Crises", &|_, evidence| grouped(evidence.crises)));
    listed.push(row("Waves that they came in", &|_, evidence| grouped(evidence.waves)));
    listed.push(row("Entities", &|_, evidence| grouped(evidence.entities)));
    let weight = Format::Percent(0).of(mu);
    let guess = Format::Decimals(2).of(mu.min(1.0 - mu));
    Listing::new(title, 1, [""].into_iter().chain(columns.iter().map(|(name, ..)| name.as_str())))
        .rows(listed)
        .note(format!("The loss puts a weight of {weight} on misses and the rest on false alarms. Guessing loses {guess}; usefulness is the gain on that. {NOTE}"))
}

/// `missed 26% of pre-crisis periods and raised a false alarm in 23% of calm ones (AUROC 0.79)`.
pub fn in_words(statistic: &dyn Fn(&str) -> f64) -> String {
    let [missed, alarms] = ["t1", "t2"].map(|name| Format::Percent(0).of(statistic(name)));
    let verdict = if statistic("usefulness") <= 0.0 { ", which is no better than guessing" } else { "" };
    format!(
        "missed {missed} of pre-crisis periods and raised a false alarm in {alarms} of calm ones (AUROC {}){verdict}",
        Format::Decimals(2).of(statistic("auroc"))
    )
}
