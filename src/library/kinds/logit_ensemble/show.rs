//! The early warning in the report: the answer first, then the evidence.

use crate::base::words::{code, count, grouped, some_of};
use crate::library::kinds::logit::Separators;
use crate::library::kinds::scores::{self, Performance};
use crate::library::kinds::{evidence, outside};
use crate::library::{Outputs, Presentation, Replay, View};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::scoring::roc;
use crate::panel::{Cell, Entity, Period, Series, Table};
use crate::report::{Bar, Bars, Block, Colour, Figure, Finding, Format, Heatmap, Listing, Scale, Stroke};

const PRE_CRISIS: &str = "Pre-crisis periods";

/// The model as a `realtime` node re-ran it, scored against the target as it is known now.
struct Live<'a> {
    name: &'a str,
    outputs: &'a Outputs,
    performance: Performance,
    evidence: Evidence,
    roc: Table,
}

impl<'a> Live<'a> {
    fn of(view: &View<'a>) -> Option<Self> {
        let Replay { name, outputs, .. } = *view.replays.iter().find(|replay| !replay.has_hindsight)?;
        let rows = |output: &str| {
            Observations::new(
                view.args.series("target"),
                outputs.series(output),
                &view.args.entities(),
                &(i32::MIN..=i32::MAX),
            )
        };
        let scored = rows("probability");
        let performance = Performance::of_signals(
            scored.ranking().auroc(),
            rows("signal").confusion(1.0),
            view.args.number("mu"),
        );
        let evidence = evidence::with_signals(
            &scored,
            view.args.series("target"),
            outputs.series("signal"),
            &view.args.entities(),
            view.args.number("mu"),
        );
        Some(Self { name, outputs, performance, evidence, roc: scores::roc_table(&roc(scored.pairs())) })
    }

    fn vintages(&self) -> String {
        self.outputs
            .series("selected")
            .span()
            .map_or(String::new(), |span| format!("{} to {}", span.first, span.last))
    }
}

fn alert_names(view: &View) -> Vec<String> {
    let levels = view.args.numbers("alert_levels");
    let name = |position: usize| {
        if levels.len() == 3 {
            ["Green", "Yellow", "Orange", "Red"][position].to_owned()
        } else {
            format!("Level {position}")
        }
    };
    (0..=levels.len()).map(name).collect()
}

/// Who signals at their latest reading.
fn answer(view: &View) -> Finding {
    let outputs = view.outputs;
    let style = view.style;
    let signal = outputs.series("signal");
    let Some(now) = signal.span().map(|span| span.last) else {
        return Finding::new(format!(
            "There is no warning to give: of {}, none is both selected and useful.",
            count(view.count("tried"), "model")
        ));
    };
    let at = |output: &str, (entity, period): &(Entity, Period)| {
        outputs.series(output).track(entity).at(period.index)
    };
    let latest = |entity: Entity| {
        Some((entity.clone(), now.frequency.period(*signal.track(&entity).periods().last()?)))
    };
    let mut readings: Vec<(Entity, Period)> = view.args.entities().into_iter().filter_map(latest).collect();
    readings.sort_by(|a, b| at("probability", b).total_cmp(&at("probability", a)));
    readings.sort_by_key(|reading| style.rank(&reading.0));
    let (current, stale): (Vec<_>, Vec<_>) =
        readings.iter().partition(|reading| reading.1.last_day().0 > now.last_day().0 - 365);
    let signalling: Vec<String> = current
        .iter()
        .filter(|reading| at("signal", reading) == 1.0)
        .map(|reading| style.name(&reading.0))
        .collect();
    let earliest = current.iter().map(|reading| reading.1).min().unwrap_or(now);
    let when = if earliest == now {
        format!("in {now}")
    } else {
        format!("at the latest reading ({earliest} to {now})")
    };
    let all = style.count(&current.iter().map(|reading| reading.0.clone()).collect::<Vec<_>>());
    let mut finding = Finding::new(match signalling.len() {
        0 if current.len() == 1 => format!("There is no signal {when}."),
        _ if current[0].0.is_any() => format!("The model is signalling {when}."),
        0 => format!("None of {all} is signalling {when}."),
        1 => format!("1 of {all} is signalling {when}: {}.", signalling[0]),
        number if number == current.len() => format!("All {all} are signalling {when}."),
        number => format!("{number} of {all} are signalling {when}: {}.", some_of(signalling)),
    });
    let unread: Vec<String> = view
        .args
        .entities()
        .iter()
        .filter(|entity| current.iter().all(|reading| reading.0 != **entity))
        .map(|entity| style.name(entity))
        .collect();
    if !unread.is_empty() {
        finding.details.push(format!("There is no reading within a year of {now} for {}.", some_of(unread)));
    }
    let reported: Vec<(Entity, Period)> = current.iter().map(|reading| (*reading).clone()).collect();
    outside::qualify(&mut finding, view, &reported);
    let alerts = alert_names(view);
    let partial = readings.iter().any(|reading| at("coverage", reading) < 0.995);
    let row = |reading: &(Entity, Period)| {
        let words =
            [style.name(&reading.0), reading.1.to_string(), alerts[at("alert", reading) as usize].clone()];
        let shares = ["probability", "threshold", "coverage"]
            .into_iter()
            .take(2 + usize::from(partial))
            .map(|name| Format::Percent(usize::from(name != "coverage")).of(at(name, reading)));
        (words.into_iter().chain(shares).collect(), at("signal", reading) == 1.0 && !stale.contains(&reading))
    };
    let columns = [style.heading(), "Period", "Alert", "Probability", "Threshold", "Coverage"]
        .into_iter()
        .take(5 + usize::from(partial));
    let note = if partial {
        "Bold rows signal. Coverage is the share of the models' weight that had data."
    } else {
        "Bold rows signal."
    };
    finding.blocks.push(
        Listing::new("Latest reading", 3, columns)
            .marked_rows(readings.iter().map(row))
            .note(note)
            .source(view.table_name("probability"))
            .into(),
    );
    finding
}

/// In sample and in real time, side by side.
fn add_record(finding: &mut Finding, view: &View, live: Option<&Live>) {
    let in_sample = |name: &str| view.outputs.number(name);
    let real_time = |name: &str| live.map_or(f64::NAN, |live| live.performance.statistic(name));
    if in_sample("auroc").is_nan() {
        return;
    }
    let in_sample_evidence = evidence::of_row(&view.outputs.table("evidence").row(0));
    let extent = |found: &Evidence| evidence::in_words(found, evidence::LEVEL);
    finding.details.push(format!(
        "In sample, with hindsight, the model {}. {}",
        scores::in_words(&in_sample),
        extent(&in_sample_evidence)
    ));
    finding.details.push(match live {
        Some(live) if !live.performance.auroc.is_nan() => format!("In real time, from {}, it {}. {}", live.vintages(), scores::in_words(&real_time), extent(&live.evidence)),
        Some(live) if live.outputs.series("probability").is_empty() => "Its real-time replay gave no probabilities; the warnings say why.".to_owned(),
        Some(_) => "Its real-time replay cannot be scored: the vintages do not hold both pre-crisis and calm periods.".to_owned(),
        None if !view.replays.is_empty() => "Its replay is no test in real time: a negative `offset` gives it hindsight.".to_owned(),
        None => "It has not been tested in real time, where early warnings usually do worse; a `realtime` model of it would show that.".to_owned(),
    });
    let mut columns: Vec<(String, scores::Statistics, Evidence)> =
        vec![("In sample".into(), &in_sample, in_sample_evidence)];
    if let Some(live) = live {
        columns.push(("In real time".into(), &real_time, live.evidence));
    }
    let listing = scores::comparison("How good the model was", &columns, view.args.number("mu"));
    finding.blocks.push(listing.source(view.table_name("summary")).into());
}

fn method(view: &View) -> Block {
    let args = view.args;
    let always = some_of(args.labelled("always").iter().map(|(label, _)| code(label)));
    let with = if always.is_empty() { String::new() } else { format!("{always} and ") };
    let place =
        if args.choice("weights") == "panel" { "over the whole panel" } else { "in the entity concerned" };
    let criterion =
        if args.text("select") == "true" { String::new() } else { format!(" by `{}`", args.text("select")) };
    Block::Text(format!(
        "Of {}, each with {with}{} of the candidates, {} could not be fitted and {} {} selected{criterion}. \
         The probability is their average, weighted by each model's usefulness {place}. It is the probability that `{}` is 1, \
         from data {} earlier.",
        count(view.count("tried"), "logit model"),
        args.text("choose"),
        grouped(view.count("failed")),
        grouped(view.count("selected")),
        if view.count("selected") == 1 { "was" } else { "were" },
        args.text("target"),
        count(args.count("lag"), args.series("target").frequency().unit()),
    ))
}

fn probabilities(view: &View, live: Option<&Live>, from: i32) -> Figure {
    let [probability, threshold] =
        ["probability", "threshold"].map(|name| view.outputs.series(name).within(from..=i32::MAX));
    let mut lines = vec![("Probability, in sample", &probability), ("Threshold, in sample", &threshold)];
    lines.extend(live.map(|live| ("Probability, in real time", live.outputs.series("probability"))));
    let plots = view.style.decorated_panels(&lines, Format::Percent(1), true, |mut plot, entity| {
        plot.lines[1].stroke = Stroke::Dashed;
        plot.lines.iter_mut().skip(2).for_each(|line| line.colour = Colour::Black);
        plot.including_zero().shaded(PRE_CRISIS, view.args.series("target").track(entity))
    });
    Figure::new("Probability against its threshold", "Probability of being in a pre-crisis period", plots)
        .note("A good model is above its threshold in the shaded periods and below it elsewhere. Each real-time vintage has a threshold of its own, which is not drawn.")
        .source(view.table_name("probability"))
        .source(view.table_name("threshold"))
}

fn alerts(view: &View, alert: &Series, when: &str, table: String) -> Figure {
    let levels = view.args.numbers("alert_levels");
    let meaning = |(position, name): (usize, String)| match position.checked_sub(1) {
        None => format!("{name}: no signal"),
        Some(level) => format!("{name}: signal when misses weigh {}", Format::Percent(0).of(levels[level])),
    };
    let scale = Scale::Alerts(alert_names(view).into_iter().enumerate().map(meaning).collect());
    let entities = view.style.ordered(alert.entities());
    let rows = entities.iter().map(|entity| {
        (view.style.name(entity), alert.track(entity), view.args.series("target").track(entity))
    });
    Figure::new(
        "Alert levels",
        when,
        [Heatmap::over_time(alert.frequency(), rows, scale, PRE_CRISIS)]
            .into_iter()
            .filter(|_| !alert.is_empty()),
    )
    .note("The less a miss weighs, the higher the threshold, so a signal at a low weight is a strong one.")
    .source(table)
}

/// The rows of a table by one of its numbers, the largest first, without those where it is zero.
fn largest_first(table: &Table, column: usize) -> Vec<Vec<Cell>> {
    let mut rows: Vec<Vec<Cell>> = table.rows().filter(|row| row[column].number() > 0.0).collect();
    rows.sort_by(|a, b| b[column].number().total_cmp(&a[column].number()));
    rows
}

fn risk_factors(view: &View) -> Figure {
    let legend = vec![
        ("Raises the risk in most of them".to_owned(), Colour::Blue),
        ("Lowers it in most of them".to_owned(), Colour::Orange),
    ];
    let bar = |row: Vec<Cell>| Bar {
        label: code(&row[0]),
        value: row[2].number(),
        colour: legend[usize::from(row[3].number() < 0.5)].1,
    };
    let bars = largest_first(view.outputs.table("appearance"), 1).into_iter().map(bar).collect();
    Figure::new(
        "Risk factors in the selected models",
        "Share of the selected models that use each",
        [Bars { bars, format: Format::Percent(0), legend }],
    )
    .source(view.table_name("appearance"))
}

fn costly_series(view: &View) -> Option<Block> {
    let rows = largest_first(view.outputs.table("availability"), 2);
    let row = |row: &Vec<Cell>| vec![code(&row[0]), view.style.cell(&row[2]), view.style.cell(&row[3])];
    let listing = Listing::new(
        "Series that cost the most rows",
        1,
        ["Predictor", "Rows where it is missing", "Rows gained by dropping it alone"],
    )
    .rows(rows.iter().take(6).map(row))
    .note(format!(
        "All models are fitted on the {} where the target and every predictor exist.",
        count(view.count("observations"), "row")
    ));
    (view.args.choice("rows") == "common" && !rows.is_empty())
        .then(|| listing.source(view.table_name("availability")).into())
}

pub fn show(view: &View) -> Presentation {
    let live = Live::of(view);
    let mut finding = answer(view);
    let mut blocks = vec![method(view)];
    if let Separators(Some(names)) = view.outputs.state() {
        finding
            .details
            .push(format!("It leaves out what separates pre-crisis from calm periods perfectly: {names}."));
    }
    add_record(&mut finding, view, live.as_ref());
    if !view.outputs.series("probability").is_empty() {
        let mut curves = vec![scores::roc_line("In sample", Colour::Blue, view.outputs.table("roc"))];
        curves.extend(live.iter().map(|live| scores::roc_line("In real time", Colour::Black, &live.roc)));
        let from = view.args.series("target").span().map_or(i32::MIN, |span| span.first.index);
        blocks.push(
            Figure::new("ROC curve of the averaged probability", "", [scores::roc_plot(curves)])
                .note(scores::ROC_NOTE)
                .source(view.table_name("roc"))
                .into(),
        );
        blocks.push(probabilities(view, live.as_ref(), from).into());
        blocks.push(
            alerts(
                view,
                &view.outputs.series("alert").within(from..=i32::MAX),
                "In sample",
                view.table_name("alert"),
            )
            .into(),
        );
        blocks.extend(live.iter().map(|live| {
            alerts(view, live.outputs.series("alert"), "In real time", format!("{}.alert", live.name)).into()
        }));
        blocks.push(risk_factors(view).into());
    }
    if let Some(live) = &live {
        let plots = view.style.decorated_panels(
            &[("Selected models", live.outputs.series("selected"))],
            Format::Decimals(0),
            false,
            |plot, _| plot.including_zero(),
        );
        blocks.push(
            Figure::new("Selected models over time", "Number of models, in real time", plots)
                .source(format!("{}.selected", live.name))
                .into(),
        );
    }
    blocks.extend(costly_series(view));
    Presentation { title: "Early warning".into(), finding: Some(finding), blocks }
}
