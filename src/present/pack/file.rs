//! A model's file: what its validator needs to see, on about two pages.

use std::collections::BTreeSet;

use super::Filler;
use crate::base::words::{code, grouped};
use crate::base::{Level, Text, ToText, say, text};
use crate::engine::graph::{NodeId, Op};
use crate::engine::lineage;
use crate::library::{Arg, Args, Kind, Output, Outputs, Presentation, Scope};
use crate::panel::{Cell, Series, Table};
use crate::present::{evidence, methods, model};
use crate::report::{Block, Finding, Format, Listing, Reword};

/// Of each list. The run folder has the rest.
const MOST_ITEMS: usize = 8;
const NUMBERS_ABREAST: usize = 3;
/// The tables in which kinds keep their estimates, and their tests.
const ESTIMATES: [&str; 5] = [
    "coefficients",
    "parameters",
    "inclusion",
    "importance",
    "curve",
];
const TESTS: [&str; 3] = ["diagnostics", "tests", "gsadf"];

fn shortened(mut listing: Listing) -> Block {
    listing.further_rows += listing.rows.len().saturating_sub(MOST_ITEMS);
    listing.rows.truncate(MOST_ITEMS);
    listing.into()
}

/// A finding without its charts and tables.
fn sentences(finding: Finding) -> Text {
    Text::joined([finding.headline].into_iter().chain(finding.details), " ")
}

/// The table of the model's own section that shows this one of the run folder.
fn shown_table(blocks: &[Block], table: &str) -> Option<Listing> {
    blocks.iter().find_map(|block| match block {
        Block::Table(listing) if listing.sources.first().is_some_and(|own| own == table) => {
            Some(listing.clone())
        }
        other => shown_table(other.inner(), table),
    })
}

struct File<'a> {
    filler: &'a Filler<'a>,
    name: &'a str,
    node: NodeId,
    kind: &'a Kind,
    args: &'a Args<NodeId>,
    outputs: &'a Outputs,
    shown: Presentation,
}

impl File<'_> {
    fn equation(&self) -> Vec<Block> {
        let method = self.kind.method;
        let options = self.filler.program.entries[self.name]
            .options
            .iter()
            .filter(|(_, value)| !value.is_null());
        let written = |(key, value)| {
            code(format!(
                "{key}: {}",
                lineage::option_text(value).replace('`', "")
            ))
        };
        let after = if method.source.is_empty() {
            Text::new()
        } else {
            say!("file-after", paper = method.source)
        };
        vec![
            Block::Text(text![methods::formula(self.kind), after]),
            Block::Text(say!(
                "file-settings",
                settings = Text::joined(options.map(written), ", ")
            )),
        ]
    }

    /// Each series under an option.
    fn inputs(&self) -> Vec<(&str, &str, NodeId, &Series)> {
        let mut inputs = Vec::new();
        for entry in self.args.entries() {
            let written: Vec<(&str, NodeId)> = match &entry.arg {
                Arg::One(node) => vec![(&*entry.text, *node)],
                Arg::List(items) => items
                    .iter()
                    .map(|item| (&*item.label, item.value))
                    .collect(),
                _ => Vec::new(),
            };
            let series = |(text, node)| {
                Some((
                    entry.param.name,
                    text,
                    node,
                    self.filler.outcome.values.get(node).series()?,
                ))
            };
            inputs.extend(written.into_iter().filter_map(series));
        }
        inputs
    }

    fn data(&self) -> Vec<Block> {
        let inputs = self.inputs();
        let listing = Listing::of(say!("series"), &inputs)
            .words(say!("option"), |(option, ..)| text!["`", option, ":`"])
            .words(say!("series"), |(_, text, ..)| code(text.replace('`', "")))
            .words(say!("span-heading"), |(.., series)| evidence::span(series))
            .figures(say!("entities"), |(.., series)| {
                grouped(evidence::entities(series))
            })
            .figures(say!("values"), |(.., series)| grouped(series.cell_count()))
            .figures(say!("holes"), |(.., series)| {
                grouped(evidence::holes(series))
            })
            .listing()
            .note(self.filler.sources(&[self.node]));
        let sample = match self.args.get(Scope::SAMPLE.name()) {
            Some(Arg::Range(range)) => say!("file-sample", first = range.first, last = range.last),
            _ => say!("file-whole-sample"),
        };
        let mut blocks = vec![Block::Text(sample)];
        blocks.extend((!inputs.is_empty()).then(|| shortened(listing)));
        blocks
    }

    /// As its own section has it, else as the run folder does.
    fn table(&self, output: &str) -> Option<Block> {
        let Output::Table(table) = self.outputs.get(output)? else {
            return None;
        };
        let stem = Table::stem(&format!("{}.{output}", self.name));
        let plain = || {
            let words = table.rows().next().map_or(0, |row| {
                row.iter()
                    .take_while(|cell| !matches!(cell, Cell::Number(_)))
                    .count()
            });
            let cells = |row: Vec<Cell>| {
                row.iter()
                    .map(|cell| self.filler.program.outline.style.cell(cell))
                    .collect()
            };
            let listing = Listing::new(
                "",
                words,
                table.columns().iter().map(|column| text!["`", column, "`"]),
            )
            .rows(table.rows().take(MOST_ITEMS).map(cells));
            Listing {
                further_rows: table.len().saturating_sub(MOST_ITEMS),
                ..listing
            }
            .source(stem.clone())
        };
        (table.len() > 0).then(|| {
            shortened(Listing {
                title: code(&stem).into(),
                ..shown_table(&self.shown.blocks, &stem).unwrap_or_else(plain)
            })
        })
    }

    fn numbers(&self) -> Option<Block> {
        let numbers = self
            .outputs
            .values()
            .map(|(name, value)| (name, value.number()))
            .filter(|(_, number)| !number.is_nan());
        let numbers: Vec<Text> = numbers
            .map(|(name, number)| text!["`", name, " = ", Format::General.of_output(number), "`"])
            .take(NUMBERS_ABREAST * MOST_ITEMS)
            .collect();
        (!numbers.is_empty()).then(|| {
            Block::Text(say!(
                "file-numbers",
                earned = self.outputs.earned.heading(),
                numbers = Text::joined(numbers, ", ")
            ))
        })
    }

    /// The findings of the other models for which `counts` holds, given their kind and all that they rest on.
    fn findings(&self, counts: impl Fn(&Kind, &[NodeId]) -> bool) -> Vec<Text> {
        let Filler {
            program,
            outcome,
            vocabulary,
            ..
        } = self.filler;
        let finding = |(name, node): (&String, &NodeId)| {
            let Op::Model(kind, _) = program.graph[*node].op else {
                return None;
            };
            let shown = (*node != self.node && counts(kind, &program.graph.behind([*node])))
                .then(|| model(name, program, outcome, vocabulary))??;
            Some(text![shown.title, ". ", sentences(shown.finding?)])
        };
        program
            .results
            .iter()
            .filter_map(finding)
            .take(MOST_ITEMS)
            .collect()
    }

    fn diagnostics(&self) -> Vec<Block> {
        let inputs: BTreeSet<NodeId> = self
            .inputs()
            .iter()
            .map(|(_, _, node, _)| *node)
            .chain([self.node])
            .collect();
        let tests = self.findings(|kind, behind| {
            matches!(kind.name, "stationarity" | "bubbles")
                && behind.iter().any(|node| inputs.contains(node))
        });
        let tables = TESTS.into_iter().filter_map(|output| self.table(output));
        self.numbers()
            .into_iter()
            .chain(tables)
            .chain((!tests.is_empty()).then_some(Block::Items(tests)))
            .collect()
    }

    /// Its own table of records, and what the models that judge it found.
    fn record(&self) -> Vec<Block> {
        let judges = |kind: &Kind| {
            matches!(
                kind.name,
                "backtest"
                    | "forecast_scores"
                    | "cross_validate"
                    | "frozen"
                    | "evaluate"
                    | "coverage"
                    | "calibrate"
            )
        };
        let found = self.findings(|kind, behind| judges(kind) && behind.contains(&self.node));
        let of_finding = self
            .shown
            .finding
            .iter()
            .flat_map(|finding| &finding.blocks);
        let scores = of_finding.filter(|block| matches!(block, Block::Table(listing) if listing.title == say!("record-how-good-model")));
        let mut blocks: Vec<Block> = scores.cloned().chain(self.table("record")).collect();
        blocks.extend((!found.is_empty()).then_some(Block::Items(found)));
        if blocks.is_empty() {
            blocks.push(Block::Text(say!("file-no-record")));
        }
        blocks
    }

    fn warnings(&self) -> Vec<Block> {
        let behind = lineage::behind(&self.filler.program.entries, [self.name]);
        let open =
            self.filler.outcome.remarks.iter().filter(|remark| {
                remark.level == Level::Warning && behind.contains(&&*remark.about)
            });
        let mut open: Vec<Text> = open.map(|remark| remark.text()).collect();
        if open.len() > MOST_ITEMS {
            let further = open.split_off(MOST_ITEMS).len();
            open.push(say!("file-more-warnings", further));
        }
        vec![if open.is_empty() {
            Block::Text(say!("file-no-warnings"))
        } else {
            Block::Items(open)
        }]
    }
}

impl Filler<'_> {
    pub(super) fn file_title(&self, name: &str) -> Text {
        let label = self.program.label(name, self.program.results[name]);
        say!(
            "file-title",
            name = label.map_or(code(name).into(), |label| label.name)
        )
    }

    pub(super) fn file(&self, name: &str) -> Option<Vec<Block>> {
        let node = self.program.results[name];
        let Op::Model(kind, args) = &self.program.graph[node].op else {
            return None;
        };
        let shown = model(name, self.program, self.outcome, self.vocabulary)?;
        let outputs = self.outcome.values.get(node).outputs()?;
        let file = File {
            filler: self,
            name,
            node,
            kind,
            args,
            outputs,
            shown,
        };
        let finding = file.shown.finding.clone().map(|finding| {
            Block::Finding(Finding {
                blocks: Vec::new(),
                ..finding
            })
        });
        let mut data = file.data();
        data.reword(&|text| self.vocabulary.apply(text));
        let parts = [
            (say!("file-equation"), file.equation()),
            (say!("file-data"), data),
            (
                say!("estimates"),
                ESTIMATES
                    .into_iter()
                    .find_map(|output| file.table(output))
                    .into_iter()
                    .collect(),
            ),
            (say!("regression-diagnostics"), file.diagnostics()),
            (say!("file-record"), file.record()),
            (say!("file-warnings"), file.warnings()),
        ];
        let filled = parts.into_iter().filter(|(_, blocks)| !blocks.is_empty());
        Some(
            finding
                .into_iter()
                .chain(filled.flat_map(|(heading, blocks)| {
                    [Block::Heading(heading)].into_iter().chain(blocks)
                }))
                .collect(),
        )
    }
}
