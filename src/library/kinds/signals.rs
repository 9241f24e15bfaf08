//! `signals`: each indicator on its own as an early warning.

use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::evidence::{self, EVIDENCE};
use super::scores::{self, MU, Performance, STATISTICS, TARGET};
use crate::base::Problem;
use crate::base::words::{code, count, grouped, some_of};
use crate::library::criterion::Subject;
use crate::library::{
    Args, Basis, Context, Form, Kind, Method, OldOutput, Output, Outputs, Param, Presentation, Role, Takes,
    Value, View, Vocabulary,
};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::scoring::{Confusion, Scores, roc};
use crate::panel::{Cell, Entity, Table};
use crate::report::{Block, Colour, Figure, Finding, Format, Listing};

const KEEP: Vocabulary =
    Vocabulary { statistics: &[&STATISTICS], of_slopes: &[], of_entities: scores::OF_ENTITIES };

pub static KIND: Kind = Kind {
    name: "signals",
    doc: "Scores each indicator on its own against a target, and keeps those that meet a criterion. Higher must mean riskier: \
          negate an indicator whose risk lies in low values.",
    method: Method {
        formula: "signal = x ≥ θ; θ minimises μ t1 + (1 − μ) t2; usefulness = min(μ, 1 − μ) − loss",
        source: "Banque de France working paper 609",
    },
    options: &[
        TARGET.role(Role::PreCrisis),
        Param::new("indicators", Takes::SeriesList, "The indicators to score.").role(Role::Predictor),
        MU,
        Param::new("keep", Takes::Criterion(&KEEP), "Which indicators to keep.").or("auroc > 0.5"),
    ],
    outputs: &[&[
        OldOutput("kept", Form::Kept("indicators"), "The indicators that meet `keep`, in their order."),
        OldOutput("indicators", Form::Table, "Each indicator's statistics."),
        OldOutput(
            "by_entity",
            Form::Table,
            "Each indicator's scores in each entity, at the panel's threshold.",
        ),
        EVIDENCE,
        OldOutput("tried", Form::Number, "How many indicators were scored."),
        OldOutput("selected", Form::Number, "How many were kept."),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run,
    show,
};

struct Indicator<'a> {
    label: Arc<str>,
    performance: Performance,
    entities: &'a [Entity],
    by_entity: Vec<Confusion>,
    /// Left out inside a vintage, whose tables nobody reads.
    evidence: Option<Evidence>,
}

impl Subject for Indicator<'_> {
    fn statistic(&self, name: &str) -> f64 {
        self.performance.statistic(name)
    }

    fn of_entity(&self, _: &str, entity: &Entity) -> f64 {
        let position = self.entities.iter().position(|known| known == entity);
        position.map_or(f64::NAN, |position| self.by_entity[position].scores(self.performance.mu).usefulness)
    }
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let target = args.binary("target")?;
    let entities = args.entities();
    let mu = args.number("mu");
    let sample = args.sample(target.frequency());
    let all = Observations::new(target, target, &entities, &sample).confusion(1.0);
    scores::check_both_kinds(
        all.observations(),
        all.positives,
        "check `sample`, `entities` and the crisis record",
    )?;
    let listed = scores::distinct(args, "indicators", &[], &mut context.notices);
    scores::note_untargeted(
        target,
        &entities,
        |entity| listed.iter().any(|(_, series)| !series.track(entity).is_empty()),
        &mut context.notices,
    );
    let tables_are_read = context.tables_are_read;
    let scored = listed.into_par_iter().map(|(label, series)| {
        let rows = Observations::new(target, series, &entities, &sample);
        let ranking = rows.ranking();
        let performance = Performance { auroc: ranking.auroc(), cutoff: ranking.best(mu), mu };
        let by_entity = (0..entities.len())
            .map(|entity| rows.of_entity(entity).confusion(performance.cutoff.threshold))
            .collect();
        let evidence = tables_are_read.then(|| {
            Evidence::of(&rows, &rows.signalling(performance.cutoff.threshold), mu, evidence::LEVEL)
        });
        Indicator { label, performance, entities: &entities, by_entity, evidence }
    });
    let indicators: Vec<Indicator> = scored.collect();
    let (keep, inputs) = args.criterion("keep");
    let is_scored = |indicator: &Indicator| !indicator.performance.auroc.is_nan();
    let is_kept = |indicator: &Indicator| is_scored(indicator) && keep.holds(indicator, inputs);
    let unscored: Vec<String> = indicators
        .iter()
        .filter(|indicator| !is_scored(indicator))
        .map(|indicator| code(&indicator.label))
        .collect();
    if !unscored.is_empty() {
        context
            .notices
            .warn(format!("not scored, for want of both pre-crisis and calm periods: {}", some_of(unscored)));
    }
    let kept: Vec<Arc<str>> = indicators
        .iter()
        .filter(|indicator| is_kept(indicator))
        .map(|indicator| indicator.label.clone())
        .collect();
    if kept.is_empty() {
        context.notices.warn("no indicator meets `keep`");
    }

    let statistics = || ["observations", "positives", "auroc", "threshold"].into_iter().chain(Scores::NAMES);
    let mut overall = Vec::new();
    let mut by_entity = Vec::new();
    for indicator in &indicators {
        let label = || [Cell::from(&*indicator.label)].into_iter();
        overall.push(
            label()
                .chain(statistics().map(|name| indicator.statistic(name).into()))
                .chain([is_kept(indicator).into()])
                .collect(),
        );
        let present =
            entities.iter().zip(&indicator.by_entity).filter(|(entity, _)| !target.track(entity).is_empty());
        by_entity.extend(present.map(|(entity, confusion)| {
            label().chain(scores::entity_cells(entity, *confusion, mu)).collect()
        }));
    }
    let mut outputs = Outputs::default();
    outputs.add(
        "indicators",
        Table::new(["indicator"].into_iter().chain(statistics()).chain(["kept"]), overall),
    );
    outputs
        .add("by_entity", Table::new(["indicator"].into_iter().chain(scores::entity_columns()), by_entity));
    let evidence_row = |indicator: &Indicator| {
        Some(
            [Cell::from(&*indicator.label)]
                .into_iter()
                .chain(evidence::cells(&indicator.evidence?))
                .collect(),
        )
    };
    outputs.add(
        "evidence",
        Table::new(
            ["indicator"].into_iter().chain(evidence::COLUMNS),
            indicators.iter().filter_map(evidence_row).collect(),
        ),
    );
    outputs.add("tried", indicators.len());
    outputs.add("selected", kept.len());
    outputs.add("kept", Output::Kept(kept.into_iter().collect()));
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    const CURVES: usize = 5;
    let args = view.args;
    let table = view.outputs.table("indicators");
    let number = |row: &[Cell], column: &str| row[table.column(column)].number();
    let mut rows: Vec<Vec<Cell>> = table.rows().collect();
    rows.sort_by(|a, b| number(b, "auroc").max(0.0).total_cmp(&number(a, "auroc").max(0.0)));

    let columns = [
        ("threshold", "Threshold", Format::General),
        ("t1", "Missed", Format::Percent(0)),
        ("t2", "False alarms", Format::Percent(0)),
        ("usefulness", "Usefulness", Format::Decimals(3)),
        ("noise_to_signal", "Noise to signal", Format::Decimals(2)),
    ];
    let evidence_of: IndexMap<String, Evidence> = view
        .outputs
        .table("evidence")
        .rows()
        .map(|row| (row[0].to_string(), evidence::of_row(&row)))
        .collect();
    let listed = rows.iter().map(|row| {
        let found = &evidence_of[&row[0].to_string()];
        let mut cells = vec![code(&row[0]), if number(row, "kept") == 1.0 { "yes" } else { "no" }.to_owned()];
        cells.extend([found.auroc, found.loss].map(evidence::with_interval));
        cells.extend(columns.map(|(name, _, format)| format.of(number(row, name))));
        cells.extend([found.crises, found.entities].map(grouped));
        cells
    });
    let headings = ["Indicator", "Kept", "AUROC", "Loss"]
        .into_iter()
        .chain(columns.map(|column| column.1))
        .chain(["Crises", "Entities"]);
    let ranking = Listing::new("Indicators, best first", 2, headings)
        .rows(listed)
        .note(format!("In sample, with 95% intervals in brackets. An AUROC of 0.5 is chance and 1 is perfect. Usefulness is how far the loss falls below that of guessing. {}", evidence::NOTE))
        .source(view.table_name("evidence"))
        .source(view.table_name("indicators"))
        .source(view.table_name("by_entity"));

    let target = args.series("target");
    let entities = args.entities();
    let series = args.labelled("indicators");
    let curves = rows.iter().take(CURVES).enumerate().filter_map(|(position, row)| {
        let (label, indicator) = series.iter().find(|(label, _)| **label == row[0].to_string())?;
        let points =
            roc(Observations::new(target, indicator, &entities, &args.sample(target.frequency())).pairs());
        Some(scores::roc_line(code(label), Colour::nth(position), &scores::roc_table(&points)))
    });
    let curves =
        Figure::new("ROC curves of the best indicators", "In sample", [scores::roc_plot(curves.collect())])
            .note(scores::ROC_NOTE);

    let mut finding = Finding::new(format!(
        "Kept {} of {}.",
        view.count("selected"),
        count(view.count("tried"), "indicator")
    ));
    finding.details.extend(rows.first().filter(|best| !number(best, "auroc").is_nan()).map(|best| {
        format!(
            "The best on its own is {}: in sample it {}. {}",
            code(&best[0]),
            scores::in_words(&|name| number(best, name)),
            evidence::in_words(&evidence_of[&best[0].to_string()], evidence::LEVEL)
        )
    }));
    let method = format!(
        "An indicator signals when it is at or above its threshold, which is common to all entities and chosen for the least loss. \
         It is kept when `{}`.",
        args.text("keep")
    );
    Presentation {
        title: "Indicator ranking".into(),
        finding: Some(finding),
        blocks: vec![Block::Text(method), ranking.into(), curves.into()],
    }
}
