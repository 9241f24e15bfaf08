//! The section that shows how the results hang together, and each model's formula and paper.

use indexmap::IndexMap;

use crate::base::words::code;
use crate::base::{Text, ToText, say};
use crate::engine::{Program, lineage};
use crate::library::{Kind, Presentation};
use crate::report::{Block, Chart, Colour, Figure, Flow, Listing, Step};

pub(super) fn formula(kind: &Kind) -> Text {
    Text::or_english(format!("formula-{}", kind.name), kind.method.formula)
}

pub fn section(program: &Program) -> Option<Presentation> {
    let entries = &program.entries;
    let timings = program.timings();
    let mut names = lineage::behind(entries, program.results.keys().map(String::as_str));
    names.retain(|name| !["params", "functions"].contains(&entries[*name].section.as_str()));
    let positions: IndexMap<&str, usize> = names.iter().copied().zip(0..).collect();
    let groups = [
        ("data", say!("source"), Colour::Grey),
        ("series", say!("series"), Colour::Blue),
        ("models", say!("model"), Colour::Orange),
    ];
    let step = |name: &&str| Step {
        name: (*name).text(),
        detail: entries[*name]
            .gist()
            .map_or(say!("methods-written-in-spec"), |gist| {
                format!("`{}`", gist.replace('`', "")).into()
            }),
        tag: timings[name].label(),
        group: groups
            .iter()
            .position(|group| group.0 == entries[*name].section)
            .unwrap_or(0),
        inputs: entries[*name]
            .uses
            .iter()
            .filter_map(|used| positions.get(used.as_str()).copied())
            .collect(),
    };
    let flow = Flow {
        steps: names.iter().map(step).collect(),
        groups: groups.map(|(_, name, colour)| (name, colour)).into(),
    };
    let graph = Figure::new(
        say!("methods-where-result-comes"),
        say!("methods-line-leads-down"),
        [Chart::Flow(flow)],
    )
    .note(say!("methods-what-rests-whole"));
    let mut kinds = IndexMap::<&str, (&Kind, Vec<Text>)>::new();
    for (name, kind) in entries
        .iter()
        .filter_map(|(name, entry)| Some((name, entry.kind()?)))
    {
        kinds
            .entry(kind.name)
            .or_insert((kind, Vec::new()))
            .1
            .push(code(name).into());
    }
    let listing = Listing::of(say!("formulas-and-papers"), kinds.values())
        .words(say!("models"), |(_, models)| Text::joined(models, ", "))
        .words(say!("formula"), |(kind, _)| formula(kind))
        .words(say!("after"), |(kind, _)| {
            if kind.method.source.is_empty() {
                "–"
            } else {
                kind.method.source
            }
        });
    let formulas = (!kinds.is_empty()).then(|| Block::from(listing.listing()));
    (!names.is_empty()).then(|| {
        Presentation::new(
            say!("methods"),
            None,
            [graph.into()].into_iter().chain(formulas).collect(),
        )
    })
}
