//! What the kinds that score signals against a target have in common.

use indexmap::{IndexMap, IndexSet};

use super::evidence::{NOTE, interval};
use crate::library::prelude::*;
use crate::library::{OutputDecl, Outputs, Part, PreCrisis};
use crate::methods::evaluation::Rates;
use crate::methods::evidence::Evidence;
use crate::methods::scoring::{Confusion, Cutoff, RocPoint, Scores, Threshold};

shared_options! {
    /// 1 in pre-crisis periods and 0 in calm ones, as `precrisis` gives.
    pub const TARGET: PreCrisis;
    /// The weight of missed crises in the loss; false alarms weigh 1 - mu.
    #[within(Domain::SHARE)]
    pub const MU: f64 = "0.5";
    /// From which probability it signals. `optimal` has the least loss on the rows of the fit. `base_rate`
    /// follows from `mu` and the share of ones there, and is steadier with few crises.
    pub const THRESHOLD: Threshold = Threshold::BaseRate.name();
    /// Further values of `window`, for the table `rates`.
    pub const WINDOWS: Vec<i32> = "[]";
}

choices! {
    /// What is said of a score at its threshold.
    pub enum Statistic {
        /// The value from which it signals; `inf` for never.
        Threshold = "threshold",
        /// The periods that were scored.
        Observations = "observations",
        /// The pre-crisis periods among them.
        Positives = "positives",
        /// The area under the ROC curve; a tie counts one half.
        Auroc = "auroc",
        /// The share of pre-crisis periods missed.
        T1 = "t1",
        /// The share of calm periods signalled.
        T2 = "t2",
        /// mu t1 + (1 - mu) t2.
        Loss = "loss",
        /// min(mu, 1 - mu) less the loss.
        Usefulness = "usefulness",
        /// Usefulness over min(mu, 1 - mu).
        RelativeUsefulness = "relative_usefulness",
        /// t2 / (1 - t1).
        NoiseToSignal = "noise_to_signal",
        /// The share of signals that fall in pre-crisis periods.
        CrisisGivenSignal = "crisis_given_signal",
    }
}

pub const OF_ENTITIES: &[(&str, &str)] = &[(
    "usefulness_in",
    "The usefulness in one entity at the panel's threshold; missing unless it has both kinds of period.",
)];

/// How a score did.
#[derive(Clone, Copy, Debug)]
pub struct Performance {
    pub threshold: f64,
    pub observations: usize,
    pub positives: usize,
    pub auroc: f64,
    pub scores: Scores,
}

impl Performance {
    pub fn at(cutoff: Cutoff, auroc: f64, mu: f64) -> Self {
        Self {
            threshold: cutoff.threshold,
            observations: cutoff.confusion.observations(),
            positives: cutoff.confusion.positives,
            auroc,
            scores: cutoff.confusion.scores(mu),
        }
    }

    /// Of signals that have no single threshold.
    pub fn of_signals(confusion: Confusion, auroc: f64, mu: f64) -> Self {
        Self::at(
            Cutoff {
                threshold: f64::NAN,
                confusion,
            },
            auroc,
            mu,
        )
    }

    pub fn statistic(&self, statistic: Statistic) -> f64 {
        match statistic {
            Statistic::Threshold => self.threshold,
            Statistic::Observations => self.observations as f64,
            Statistic::Positives => self.positives as f64,
            Statistic::Auroc => self.auroc,
            Statistic::T1 => self.scores.t1,
            Statistic::T2 => self.scores.t2,
            Statistic::Loss => self.scores.loss,
            Statistic::Usefulness => self.scores.usefulness,
            Statistic::RelativeUsefulness => self.scores.relative_usefulness,
            Statistic::NoiseToSignal => self.scores.noise_to_signal,
            Statistic::CrisisGivenSignal => self.scores.crisis_given_signal,
        }
    }

    /// For a criterion, whose names were checked against [`Statistic::MEANINGS`].
    pub fn named(&self, name: &str) -> f64 {
        Statistic::from_name(name).map_or(f64::NAN, |statistic| self.statistic(statistic))
    }

    /// `missed 26% of pre-crisis periods and raised a false alarm in 23% of calm ones (AUROC 0.79)`.
    pub fn in_words(&self) -> Text {
        if self.scores.loss.is_nan() {
            return say!(
                "scores-has-an-auroc",
                auroc = Format::Decimals(2).of(self.auroc)
            );
        }
        let missed = Format::Percent(0).of(self.scores.t1);
        let alarms = Format::Percent(0).of(self.scores.t2);
        let auroc = Format::Decimals(2).of(self.auroc);
        let verdict = if self.scores.usefulness <= 0.0 {
            say!("scores-no-better-guessing")
        } else {
            Text::new()
        };
        say!("scores-missed-pre-crisis", missed, alarms, auroc, verdict)
    }
}

/// Each statistic is a number output, but for the threshold, which the kinds give in their own ways.
impl Part for Performance {
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
        for (name, doc) in Statistic::MEANINGS {
            if *name != Statistic::Threshold.name() {
                declared.push(OutputDecl {
                    name,
                    doc,
                    ..field.clone()
                });
            }
        }
    }

    fn list(&self, _: &str, outputs: &mut Outputs) {
        for statistic in Statistic::ALL {
            if statistic != Statistic::Threshold {
                outputs.add(statistic.name(), self.statistic(statistic));
            }
        }
    }
}

row_of! {
    Scores as scores {
        #[shown(formatted, say!("missed"), Format::Percent(0))]
        t1 = scores.t1,
        #[shown(formatted, say!("false-alarms"), Format::Percent(0))]
        t2 = scores.t2,
        #[shown(formatted, say!("loss"), Format::Decimals(3))]
        loss = scores.loss,
        #[shown(formatted, say!("usefulness"), Format::Decimals(3))]
        usefulness = scores.usefulness,
        relative_usefulness = scores.relative_usefulness,
        noise_to_signal = scores.noise_to_signal,
        crisis_given_signal = scores.crisis_given_signal,
    }
}

row_of! {
    RocPoint as point {
        threshold = point.threshold,
        false_alarm_rate = point.false_alarm_rate,
        hit_rate = point.hit_rate,
    }
}

row_of! {
    Rates as rates {
        #[shown(numbers, say!("window"))]
        window = rates.window as usize,
        /// With near misses forgiven, so a wider window raises it even for a useless score.
        #[shown(numbers, say!("auroc"))]
        auroc = rates.auroc,
        /// 1 - t1.
        #[shown(numbers, say!("true-positives"))]
        true_positive_rate = 1.0 - rates.scores.t1,
        /// t2.
        #[shown(numbers, say!("false-positives"))]
        false_positive_rate = rates.scores.t2,
        #[shown(numbers, say!("noise-to-signal"))]
        noise_to_signal = rates.scores.noise_to_signal,
        #[shown(numbers, say!("loss"))]
        loss = rates.scores.loss,
    }
}

/// A model's own `window`, and then each other one once.
pub fn windows(window: i32, further: &[i32]) -> Vec<i32> {
    let all: IndexSet<i32> = [window]
        .into_iter()
        .chain(further.iter().copied())
        .collect();
    all.into_iter().collect()
}

pub const RATES_NOTE: Text = say!("scores-wider-window-forgives");

row! {
    pub struct EntityScores {
        #[shown(entities)]
        entity: Entity,
        #[shown(numbers, say!("periods"))]
        observations: usize,
        #[shown(numbers, say!("pre-crisis"))]
        positives: usize,
        scores: Scores,
    }
}

impl EntityScores {
    pub fn new(entity: &Entity, confusion: Confusion, mu: f64) -> Self {
        Self {
            entity: entity.clone(),
            observations: confusion.observations(),
            positives: confusion.positives,
            scores: confusion.scores(mu),
        }
    }
}

/// The series of a list that are not in `taken`, each once. Both kinds of repeat are named.
pub fn distinct(list: &SeriesList, taken: &[Labelled], notices: &mut Notices) -> Vec<Labelled> {
    let option = list.key;
    let mut kept = IndexMap::new();
    for listed in list.iter() {
        let label = code(&listed.label);
        if taken.iter().any(|other| other.label == listed.label) {
            notices.note(say!("scores-every-model-left", label, option));
        } else if kept.insert(&listed.label, listed).is_some() {
            notices.warn(say!("scores-listed-twice-counts", label, option));
        }
    }
    kept.into_values().cloned().collect()
}

/// Names the entities that have data but no target, and so teach the model nothing.
pub fn note_untargeted(
    target: &Series,
    entities: &[Entity],
    has_data: impl Fn(&Entity) -> bool,
    notices: &mut Notices,
) {
    let lost: Vec<&Entity> = entities
        .iter()
        .filter(|entity| target.track(entity).is_empty() && has_data(entity))
        .collect();
    if !lost.is_empty() {
        let number = count(lost.len(), "entity");
        let names = some_of(&lost);
        notices.note(say!("scores-left-out-want", number, names));
    }
}

/// Scores need periods of both kinds.
pub fn check_both_kinds(
    target: &Input,
    observations: usize,
    positives: usize,
    hint: &str,
) -> Result<(), Problem> {
    let trouble = match (observations, positives) {
        (0, _) => "there is no period with both the target and its inputs".to_owned(),
        (_, 0) => format!(
            "the target is 0 in all {}",
            count(observations, "usable period")
        ),
        _ if positives == observations => {
            format!(
                "the target is 1 in all {}",
                count(observations, "usable period")
            )
        }
        _ => return Ok(()),
    };
    Err(Problem::new(Code::InsufficientData, trouble)
        .help(hint)
        .at(target.key))
}

pub fn roc_line(
    name: impl Into<Text>,
    colour: Colour,
    points: impl IntoIterator<Item = RocPoint>,
) -> Line {
    Line::new(
        name,
        colour,
        points
            .into_iter()
            .map(|point| (point.false_alarm_rate, point.hit_rate)),
    )
}

pub fn roc_plot(mut lines: Vec<Line>) -> Plot {
    lines.push(
        Line::new(say!("chance"), Colour::Grey, [(0.0, 0.0), (1.0, 1.0)]).stroke(Stroke::Dashed),
    );
    Plot {
        x_label: say!("scores-calm-periods-signalled"),
        y_label: say!("scores-pre-crisis-periods"),
        x_format: Format::Percent(0),
        y_format: Format::Percent(0),
        lines,
        square: true,
        ..Plot::default()
    }
}

pub const ROC_NOTE: Text = say!("scores-point-one-threshold");

/// One way of scoring a model, such as in sample.
pub struct Record {
    pub heading: Text,
    pub performance: Performance,
    pub evidence: Evidence,
}

/// A column of statistics for each record.
pub fn comparison(title: Text, records: &[Record], mu: f64) -> Listing {
    let row = |label: Text, cell: &dyn Fn(&Record) -> Text| -> Vec<Text> {
        [label]
            .into_iter()
            .chain(records.iter().map(cell))
            .collect()
    };
    let statistic = |label: Text, statistic: Statistic, format: Format| {
        row(label, &|record| {
            format.of(record.performance.statistic(statistic))
        })
    };
    let rows = [
        statistic(
            say!("scores-auroc-0-5"),
            Statistic::Auroc,
            Format::Decimals(2),
        ),
        row(say!("its-interval"), &|record| {
            interval(record.evidence.auroc)
        }),
        statistic(
            say!("scores-pre-crisis-periods-missed"),
            Statistic::T1,
            Format::Percent(0),
        ),
        statistic(
            say!("scores-calm-periods-false"),
            Statistic::T2,
            Format::Percent(0),
        ),
        statistic(say!("loss"), Statistic::Loss, Format::Decimals(3)),
        row(say!("its-interval"), &|record| {
            interval(record.evidence.loss)
        }),
        statistic(
            say!("usefulness"),
            Statistic::Usefulness,
            Format::Decimals(3),
        ),
        statistic(
            say!("scores-signals-right"),
            Statistic::CrisisGivenSignal,
            Format::Percent(0),
        ),
        statistic(
            say!("periods-scored"),
            Statistic::Observations,
            Format::Decimals(0),
        ),
        statistic(
            say!("scores-pre-crisis"),
            Statistic::Positives,
            Format::Decimals(0),
        ),
        row(say!("crises"), &|record| grouped(record.evidence.crises)),
        row(say!("scores-waves-they-came"), &|record| {
            grouped(record.evidence.waves)
        }),
        row(say!("entities"), &|record| {
            grouped(record.evidence.entities)
        }),
    ];
    let weight = Format::Percent(0).of(mu);
    let guess = Format::Decimals(2).of(mu.min(1.0 - mu));
    let headings = [Text::new()]
        .into_iter()
        .chain(records.iter().map(|record| record.heading.clone()));
    Listing::new(title, 1, headings).rows(rows).note(say!(
        "scores-loss-puts-weight",
        weight,
        guess,
        note = NOTE
    ))
}
