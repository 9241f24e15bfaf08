//! The section that shows how the results hang together, and each model's formula and paper.

use indexmap::IndexMap;

use crate::base::words::code;
use crate::engine::{Program, lineage};
use crate::library::{Kind, Presentation};
use crate::report::{Block, Chart, Colour, Figure, Flow, Listing, Step};

pub fn section(program: &Program) -> Option<Presentation> {
    let entries = &program.entries;
    let timings = program.timings();
    let mut names = lineage::behind(entries, program.results.keys().map(String::as_str));
    names.retain(|name| entries[*name].section != "params");
    let positions: IndexMap<&str, usize> = names.iter().copied().zip(0..).collect();
    let groups = [
        ("data", "Source", Colour::Grey),
        ("series", "Series", Colour::Blue),
        ("models", "Model", Colour::Orange),
    ];
    let step = |name: &&str| Step {
        name: (*name).to_owned(),
        detail: entries[*name].gist(),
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
    let graph = Figure::new("Where each result comes from", "A line leads down from an entry to each one that uses it", [Chart::Flow(flow)])
        .note("What rests on the whole sample, or reads the future, has hindsight. `macropru explain` gives the options, files and columns behind one result.");
    let mut kinds = IndexMap::<&str, (&Kind, Vec<String>)>::new();
    for (name, kind) in entries
        .iter()
        .filter_map(|(name, entry)| Some((name, entry.kind()?)))
    {
        kinds
            .entry(kind.name)
            .or_insert((kind, Vec::new()))
            .1
            .push(code(name));
    }
    let rows = kinds.values().map(|(kind, models)| {
        vec![
            models.join(", "),
            kind.method.formula.to_owned(),
            if kind.method.source.is_empty() {
                "–"
            } else {
                kind.method.source
            }
            .to_owned(),
        ]
    });
    let formulas = (!kinds.is_empty()).then(|| {
        Block::from(
            Listing::new("Formulas and papers", 3, ["Models", "Formula", "After"]).rows(rows),
        )
    });
    (!names.is_empty()).then(|| Presentation {
        title: "Methods".into(),
        finding: None,
        blocks: [graph.into()].into_iter().chain(formulas).collect(),
    })
}
