//! A run as a report: the sections that models write, and those that every run has.

mod evidence;
mod methods;
mod pack;
mod series;
mod vocabulary;

use self::vocabulary::Glossary;
use crate::base::progress::Progress;
use crate::base::words::count;
use crate::base::{Level, Text, say, text};
use crate::engine::graph::{NodeId, Op};
use crate::engine::program::{Part, Program};
use crate::engine::{Outcome, hindsight, roll_call};
use crate::library::{Basis, Presentation, Repetition, View};
use crate::report::{Page, Reword, Section};
use crate::spec::Diagnostic;

pub use evidence::Provenance;

/// With labels in place of code.
fn in_words(mut shown: Presentation, vocabulary: &Glossary) -> Presentation {
    if !vocabulary.is_empty() {
        let change = |text: &mut Text| vocabulary.apply(text);
        change(&mut shown.title);
        shown
            .finding
            .iter_mut()
            .for_each(|finding| finding.reword(&change));
        shown.blocks.reword(&change);
    }
    shown
}

fn model(
    name: &str,
    program: &Program,
    outcome: &Outcome,
    vocabulary: &Glossary,
) -> Option<Presentation> {
    let outputs = |node: NodeId| outcome.values.find(node)?.outputs();
    let id = Some(program.results[name]).filter(|id| outcome.values.has_all([*id]))?;
    let Op::Model(kind, args) = &program.graph[id].op else {
        return None;
    };
    let rerun_with = |bases: &[Basis]| -> Vec<Repetition> {
        let mut found = Vec::new();
        for (name, node) in &program.results {
            let other = &program.graph[*node];
            let mut subjects = other.rerun_options().flat_map(|entry| entry.arg.values());
            if let Op::Model(kind, _) = other.op
                && bases.contains(&kind.basis)
                && subjects.any(|of| *of == id)
// A backtest keeps no output by vintage.
&& outputs(*node).is_some_and(|outputs| kind.basis != Basis::RealTime || outputs.offers.revisions.is_some())
            {
                found.extend(outputs(*node).map(|outputs| Repetition {
                    name,
                    basis: kind.basis,
                    outputs,
                    has_hindsight: hindsight::keeps_later_vintages(&program.graph, *node),
                }));
            }
        }
        found
    };
    let subjects = |node: NodeId| -> Vec<NodeId> {
        program.graph[node]
            .rerun_options()
            .flat_map(|entry| entry.arg.values())
            .copied()
            .collect()
    };
    let is_alike = |other: NodeId| {
        matches!(program.graph[other].op, Op::Model(own, _) if own.name == kind.name)
            && program.graph[id].reruns()
            && subjects(other) == subjects(id)
    };
    let alike = program
        .results
        .iter()
        .filter(|(_, other)| is_alike(**other));
    let mut siblings: Vec<Repetition> = alike
        .filter_map(|(name, other)| {
            Some(Repetition {
                name,
                basis: kind.basis,
                outputs: outputs(*other)?,
                has_hindsight: false,
            })
        })
        .collect();
    if siblings.pop().is_some_and(|last| last.name != name) {
        siblings.clear();
    }
    let args = args.map(|node| outcome.values.get(*node).clone());
    let view = View {
        name,
        args: &if kind.takes_keys {
            args
        } else {
            args.aligned().ok()?
        },
        outputs: outputs(id)?,
        reads_future: hindsight::keeps_later_vintages(&program.graph, id),
        replays: rerun_with(&[Basis::RealTime]),
        retests: rerun_with(&[Basis::HeldOut, Basis::Frozen]),
        siblings,
        style: &program.outline.style,
    };
    let mut shown = (kind.show)(&view);
    if let Some(finding) = &mut shown.finding
        && let Some(absentees) = roll_call::absentees(&program.graph, &outcome.values, id)
    {
        let words = absentees.in_words(|entity| view.style.name_in_sentence(entity));
        finding.headline += &say!("report-the-result-for", words);
    }
    let mut inputs = program.graph[id].inputs().into_iter();
    if let Some(finding) = &mut shown.finding
        && !program.graph[id].reruns()
        && inputs.any(|input| program.graph.knowledge(input).is_hypothetical)
    {
        finding.qualify(|headline| say!("report-rests-scenario-hypothetical") + headline);
    }
    shown.title = match program.label(name, id) {
        Some(label) => label.name,
        None => text![shown.title, ": `", name, "`"],
    };
    Some(in_words(shown, vocabulary))
}

/// With `--as-of`, a block of the author's pages that has no values yet is left out, and fails a check.
pub fn page(
    program: &Program,
    outcome: &mut Outcome,
    provenance: &Provenance,
    progress: &dyn Progress,
) -> Result<Page, Vec<Diagnostic>> {
    let vocabulary = &program.vocabulary();
    let (pages, left_out) = pack::pages(program, outcome, vocabulary, provenance.as_of, progress)?;
    outcome.verdicts.extend(left_out);
    let outcome = &*outcome;
    let worded = |shown: Option<Presentation>| shown.map(|shown| in_words(shown, vocabulary));
    let section = |part: &Part| {
        let (id, shown) = match part {
            Part::Model(name) => (
                format!("model-{name}"),
                model(name, program, outcome, vocabulary),
            ),
            Part::Charts => ("charts".into(), worded(series::sketched(program, outcome))),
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
                say!(
                    "report-of-failed-failed",
                    failed,
                    checks = count(outcome.verdicts.len(), "check")
                ),
                "checks",
            )
        }),
        (warnings > 0).then(|| {
            (
                if program.outline.has_separate_annex {
                    say!(
                        "report-unreviewed",
                        number = warnings,
                        digits = crate::base::words::grouped(warnings)
                    )
                } else {
                    say!(
                        "report-read-before-relying",
                        warnings = count(warnings, "warning")
                    )
                },
                "warnings",
            )
        }),
        provenance
            .as_of
            .map(|period| (say!("report-only-data-published", period), "provenance")),
    ];
    let sections: Vec<Section> = program.outline.parts.iter().filter_map(section).collect();
    let of_section =
        |section: &Section| Some((section.finding.as_ref()?.alert.clone()?, section.id.clone()));
    let of_run = alerts
        .into_iter()
        .flatten()
        .map(|(text, section)| (text, section.to_owned()));
    let reviewed = outcome
        .remarks
        .iter()
        .any(|remark| remark.reviewed.is_some());
    let all_reviewed = if reviewed && warnings == 0 {
        say!("report-all-reviewed")
    } else {
        Text::new()
    };
    let mut page = Page {
        pages,
        title: program
            .outline
            .untitled
            .as_ref()
            .unwrap_or(&program.outline.title)
            .into(),
        look: program.outline.style.look.clone(),
        has_separate_annex: program.outline.has_separate_annex,
        introduction: program
            .outline
            .introduction
            .iter()
            .map(Text::from)
            .collect(),
        alerts: sections
            .iter()
            .filter_map(of_section)
            .chain(unlisted_alerts(program, outcome, vocabulary))
            .chain(of_run)
            .collect(),
        sections,
        footer: all_reviewed
            + say!(
                "report-made-macropru-macropru",
                version = crate::base::VERSION
            ),
    };
    page.dress();
    Ok(page)
}

/// Of the models that the author's pages rest on, and that have no section of their own.
fn unlisted_alerts(
    program: &Program,
    outcome: &Outcome,
    vocabulary: &Glossary,
) -> Vec<(Text, String)> {
    let behind = program
        .graph
        .behind(program.outline.pack.nodes.iter().copied());
    let unlisted = program.results.iter().filter(|(name, node)| {
        behind.binary_search(node).is_ok()
            && !program
                .outline
                .parts
                .contains(&Part::Model((*name).clone()))
    });
    let alert = |(name, _): (&String, &NodeId)| {
        Some((
            model(name, program, outcome, vocabulary)?.finding?.alert?,
            "methods".to_owned(),
        ))
    };
    unlisted.filter_map(alert).collect()
}
