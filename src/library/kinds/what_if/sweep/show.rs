//! A sweep in the report: the ranking of its combinations, and how far they spread.

use std::collections::BTreeMap;

use super::{Run, Sweep, SweepOutputs, number_names};
use crate::library::kinds::what_if::format_of;
use crate::library::prelude::*;
use crate::math::moments::{quantile, sorted};
use crate::report::Band;

/// The numbers that can rank combinations, the most telling first, each with whether more is better.
const MERITS: [(&str, bool); 4] = [
    ("auroc", true),
    ("rmse", false),
    ("explained", true),
    ("log_likelihood", true),
];
/// The numbers that the ranking shows beside its own, if there are such.
const BESIDE: [&str; 5] = ["loss", "usefulness", "t1", "t2", "observations"];
const MOST_NUMBERS: usize = 6;

struct Ranking {
    name: Text,
    earned: Earned,
    more_is_better: bool,
}

/// By a number of the last model that has one.
fn ranking(model: &Sweep, names: &[&str]) -> Option<Ranking> {
    model.of.items.iter().rev().find_map(|item| {
        let mut merits = MERITS
            .iter()
            .map(|(merit, more)| (model.name(item, merit), *more));
        let (name, more_is_better) = merits
            .find(|(name, _)| item.1.outputs().is_some() && names.contains(&name.as_str()))?;
        Some(Ranking {
            name: name.into(),
            earned: item.1.outputs()?.earned,
            more_is_better,
        })
    })
}

fn number(run: &Option<Run>, name: &str) -> f64 {
    run.as_ref()
        .and_then(|run| run.numbers.get(name).copied())
        .unwrap_or(f64::NAN)
}

/// The combinations from the best down, and last those without the number.
fn order(runs: &[Option<Run>], ranking: Option<&Ranking>) -> Vec<usize> {
    let mut order: Vec<usize> = (0..runs.len()).collect();
    if let Some(Ranking {
        name,
        more_is_better,
        ..
    }) = ranking
    {
        let merit = |combination: &usize| {
            let value = number(&runs[*combination], name);
            if value.is_nan() {
                f64::NEG_INFINITY
            } else if *more_is_better {
                value
            } else {
                -value
            }
        };
        order.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
    }
    order
}

fn finding(
    model: &Sweep,
    outputs: &SweepOutputs,
    ranking: Option<&Ranking>,
    latest: Option<&Latest>,
    order: &[usize],
) -> Finding {
    let combinations = count(outputs.combinations, "combination");
    let mut finding = Finding::new(say!(
        "sweep-of-were-run",
        combinations,
        over = some_of(model.over.0.iter().map(|(name, _)| code(name)))
    ));
    if let Some(Ranking { name, earned, .. }) = ranking {
        let values = sorted(
            outputs
                .runs
                .iter()
                .map(|run| number(run, name))
                .filter(|value| !value.is_nan())
                .collect(),
        );
        let earned = earned.heading().changed(|words, _| words.to_lowercase());
        if !values.is_empty() {
            let [least, median, most] =
                [0.0, 0.5, 1.0].map(|level| Format::General.of_output(quantile(&values, level)));
            finding.headline = say!(
                "sweep-over-runs-best",
                combinations,
                name = code(name),
                least,
                most,
                earned,
                describe = code(model.over.describe(order[0]))
            );
            finding
                .details
                .push(say!("sweep-best-many-flattered", median));
        }
    }
    match latest.and_then(Latest::in_words) {
        Some(range) if ranking.is_some() => finding.details.push(say!("sweep-across-them", range)),
        Some(range) => {
            finding.headline = say!("sweep-over-combinations-range", combinations, range)
        }
        None if let (None, [name]) = (ranking, &number_names(&outputs.runs)[..]) => {
            let values = sorted(
                outputs
                    .runs
                    .iter()
                    .map(|run| number(run, name))
                    .filter(|value| !value.is_nan())
                    .collect(),
            );
            let [least, most] =
                [0.0, 1.0].map(|level| Format::General.of_output(quantile(&values, level)));
            let name = if let [(label, Value::Number(_))] = &model.of.items[..] {
                label
            } else {
                *name
            };
            finding.headline += say!("sweep-one-number", name = code(name), least, most);
        }
        None => {}
    }
    if outputs.failed > 0 {
        finding.headline += &say!(
            "sweep-failed-warnings-name",
            combinations = count(outputs.failed, "combination")
        );
    }
    finding
}

fn listing(
    model: &Sweep,
    outputs: &SweepOutputs,
    ranking: Option<&Ranking>,
    latest: Option<&Latest>,
    order: &[usize],
    view: &View,
) -> Listing {
    let mut shown = number_names(&outputs.runs);
    if let Some(Ranking { name, .. }) = ranking {
        let prefix = &name[..name.rfind('.').map_or(0, |dot| dot + 1)];
        let beside = BESIDE.iter().filter_map(|own| {
            shown
                .iter()
                .copied()
                .find(|known| known.strip_prefix(prefix) == Some(own))
        });
        shown = [name.as_str()].into_iter().chain(beside).collect();
    }
    shown.truncate(MOST_NUMBERS);
    let row = |combination: &usize| {
        let run = &outputs.runs[*combination];
        let params = model
            .over
            .settings(*combination)
            .map(|(_, value)| value.text());
        let numbers = shown.iter().map(|name| {
            if run.is_some() {
                Format::General.of_output(number(run, name))
            } else {
                say!("failed-within")
            }
        });
        let latest = latest.map(|latest| latest.format.of(latest.values[*combination]));
        params.chain(numbers).chain(latest).collect()
    };
    let headings = model
        .over
        .0
        .iter()
        .map(|(name, _)| code(name))
        .chain(shown.iter().map(code))
        .map(Text::from)
        .chain(latest.map(|latest| latest.subject.clone()));
    let title = if ranking.is_some() {
        say!("combinations-best-first")
    } else {
        say!("combinations")
    };
    Listing::new(title, model.over.0.len(), headings)
        .rows(order.iter().map(row))
        .note(say!("sweep-param-changes-target"))
        .source(view.table_name(SweepOutputs::KEYS.results))
}

/// The latest value of the main series under each combination, for the first focus entity or else the highest.
struct Latest {
    /// Such as `` `banks.pd` for A in 2024Q4 ``.
    subject: Text,
    format: Format,
    values: Vec<f64>,
}

impl Latest {
    fn of(model: &Sweep, outputs: &SweepOutputs, view: &View) -> Option<Self> {
        let (item, (part, own)) = model
            .of
            .items
            .iter()
            .rev()
            .find_map(|item| Some((item, item.1.main_series()?)))?;
        let name = model.name(item, part);
        let (now, latest) = model.scope.narrowed(own).latest()?;
        let (entity, _) = latest
            .iter()
            .min_by_key(|(entity, _)| view.style.rank(entity))?;
        let value = |run: &Option<Run>| {
            let series = run
                .as_ref()?
                .series
                .get(&name)
                .filter(|series| series.frequency() == now.frequency)?;
            series.track(entity).get(now.index)
        };
        let whose = view.style.whose(entity);
        Some(Self {
            subject: say!("sweep-in-name-whose", name = code(&name), whose, now),
            format: view.style.format(&name, format_of(own, &item.1)),
            values: outputs
                .runs
                .iter()
                .map(|run| value(run).unwrap_or(f64::NAN))
                .collect(),
        })
    }

    fn in_words(&self) -> Option<Text> {
        let values = sorted(
            self.values
                .iter()
                .copied()
                .filter(|value| !value.is_nan())
                .collect(),
        );
        Some(say!(
            "sweep-runs-from-to",
            subject = self.subject,
            low = self.format.of(*values.first()?),
            high = self.format.of(*values.last()?)
        ))
    }
}

/// The range of the last model's main series over the combinations, around the spec's own settings.
fn spread(model: &Sweep, outputs: &SweepOutputs, view: &View) -> Option<Figure> {
    let (item, (part, own)) = model
        .of
        .items
        .iter()
        .rev()
        .find_map(|item| Some((item, item.1.main_series()?)))?;
    let name = model.name(item, part);
    let all = outputs
        .runs
        .iter()
        .flatten()
        .filter_map(|run| run.series.get(&name));
    let all: Vec<&Series> = all
        .filter(|series| series.frequency() == own.frequency())
        .collect();
    let band = |entity: &Entity| {
        let mut ranges = BTreeMap::<i32, (f64, f64)>::new();
        for (period, value) in all.iter().flat_map(|series| series.track(entity).cells()) {
            let (low, high) = ranges.entry(period).or_insert((value, value));
            *low = low.min(value);
            *high = high.max(value);
        }
        let points = ranges
            .into_iter()
            .map(|(period, (low, high))| (f64::from(period), low, high));
        Band {
            name: say!("sweep-range-combinations"),
            points: points.collect(),
        }
    };
    let lines = [(say!("sweep-spec-own-settings"), &model.scope.narrowed(own))];
    let plots = view.style.decorated_panels(
        &lines,
        view.style.format(&name, format_of(own, &item.1)),
        false,
        |mut plot, entity| {
            plot.bands.push(band(entity));
            plot
        },
    );
    let figure = Figure::new(say!("sweep-how-far-depends", name = code(&name)), "", plots)
        .note(say!("sweep-line-params-spec"))
        .source(view.table_name(SweepOutputs::KEYS.series));
    Some(figure)
}

pub fn show(model: &Sweep, outputs: &SweepOutputs, view: &View) -> Presentation {
    let ranking = ranking(model, &number_names(&outputs.runs));
    let ranking = ranking.as_ref();
    let order = order(&outputs.runs, ranking);
    let latest = Latest::of(model, outputs, view);
    let latest = latest.as_ref();
    let method = say!(
        "sweep-ran-again-combination",
        items = some_of(model.of.items.iter().map(|(label, _)| code(label)))
    );
    let mut blocks = vec![
        Block::Text(method),
        listing(model, outputs, ranking, latest, &order, view).into(),
    ];
    blocks.extend(spread(model, outputs, view).map(Block::from));
    Presentation::new(
        say!("sweep"),
        finding(model, outputs, ranking, latest, &order),
        blocks,
    )
}
