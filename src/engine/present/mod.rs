//! A run as a report: the sections that models write, and those that every run has.

mod evidence;
mod methods;
mod series;

use super::graph::{NodeId, Op};
use super::program::{Part, Program};
use super::{Outcome, hindsight};
use crate::base::Level;
use crate::base::words::count;
use crate::library::{Basis, Presentation, Replay, View};
use crate::report::{Page, Section};

pub use evidence::Provenance;

fn model(name: &str, program: &Program, outcome: &Outcome) -> Option<Presentation> {
    let outputs = |node: NodeId| outcome.values.get(node).outputs();
    let id = program.results[name];
    let Op::Model(kind, args) = &program.graph[id].op else {
        return None;
    };
    let rerun_with = |bases: &[Basis]| -> Vec<Replay> {
        let mut found = Vec::new();
        for (name, node) in &program.results {
            let other = &program.graph[*node];
            let mut subjects = other.rerun_options().flat_map(|entry| entry.arg.values());
            if matches!(other.op, Op::Model(kind, _) if bases.contains(&kind.basis))
                && subjects.any(|of| *of == id)
            {
                found.extend(outputs(*node).map(|outputs| Replay {
                    name,
                    outputs,
                    has_hindsight: hindsight::keeps_later_vintages(&program.graph, *node),
                }));
            }
        }
        found
    };
    let view = View {
        name,
        args: &args.map(|node| outcome.values.get(*node).clone()),
        outputs: outputs(id)?,
        reads_future: hindsight::keeps_later_vintages(&program.graph, id),
        replays: rerun_with(&[Basis::RealTime]),
        retests: rerun_with(&[Basis::HeldOut, Basis::Frozen]),
        style: &program.outline.style,
    };
    let mut shown = (kind.show)(&view);
    let mut inputs = program.graph[id].inputs().into_iter();
    if let Some(finding) = &mut shown.finding
        && !program.graph[id].reruns()
        && inputs.any(|input| program.graph.knowledge(input).is_hypothetical)
    {
        finding
            .headline
            .insert_str(0, "This rests on a scenario, so it is hypothetical. ");
    }
    Some(Presentation {
        title: format!("{}: `{name}`", shown.title),
        ..shown
    })
}

pub fn page(program: &Program, outcome: &Outcome, provenance: &Provenance) -> Page {
    let section = |part: &Part| {
        let (id, shown) = match part {
            Part::Model(name) => (format!("model-{name}"), model(name, program, outcome)),
            Part::Charts => ("charts".into(), series::sketched(program, outcome)),
            Part::Series => ("series".into(), series::named(program, outcome)),
            Part::Warnings => ("warnings".into(), Some(evidence::remarks(&outcome.remarks))),
            Part::Checks => ("checks".into(), evidence::checks(&outcome.verdicts)),
            Part::Methods => ("methods".into(), methods::section(program)),
            Part::Data => ("data".into(), evidence::data(program, outcome)),
            Part::Provenance => (
                "provenance".into(),
                Some(evidence::provenance(program, provenance)),
            ),
        };
        shown.map(
            |Presentation {
                 title,
                 finding,
                 blocks,
             }| Section {
                id,
                title,
                finding,
                blocks,
            },
        )
    };
    let failed = outcome
        .verdicts
        .iter()
        .filter(|verdict| !verdict.passed)
        .count();
    let warnings = outcome
        .remarks
        .iter()
        .filter(|remark| remark.level == Level::Warning)
        .count();
    let alerts = [
        (failed > 0).then(|| {
            (
                format!(
                    "{failed} of {} failed.",
                    count(outcome.verdicts.len(), "check")
                ),
                "checks",
            )
        }),
        (warnings > 0).then(|| {
            (
                format!(
                    "Read {} before relying on these results.",
                    count(warnings, "warning")
                ),
                "warnings",
            )
        }),
        provenance.as_of.map(|period| {
            (
                format!("Only data published by the end of {period} are used."),
                "provenance",
            )
        }),
    ];
    let sections: Vec<Section> = program.outline.parts.iter().filter_map(section).collect();
    let of_section =
        |section: &Section| Some((section.finding.as_ref()?.alert.clone()?, section.id.clone()));
    let of_run = alerts
        .into_iter()
        .flatten()
        .map(|(text, section)| (text, section.to_owned()));
    Page {
        title: program.outline.title.clone(),
        introduction: program.outline.introduction.clone(),
        alerts: sections
            .iter()
            .filter_map(of_section)
            .chain(of_run)
            .collect(),
        sections,
        footer: format!(
            "Made by macropru {}. `macropru replay` on this report's folder checks every figure in it.",
            crate::base::VERSION
        ),
    }
}
