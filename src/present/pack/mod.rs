//! The author's own pages, with their values.

mod caveats;
mod changes;
mod chart;
mod exhibit;
mod file;
mod rows;
mod snapshot;
mod table;
mod text;

use super::model;
use crate::base::progress::Progress;
use crate::base::words::code;
use crate::base::{Code, Text, say};
use crate::engine::pack::Plan;
use crate::engine::{Outcome, Program, Verdict};
use crate::panel::Period;
use crate::present::vocabulary::Glossary;
use crate::report::{Block, Section};
use crate::spec::Diagnostic;

pub use self::table::latest_values;

struct Filler<'a> {
    program: &'a Program,
    outcome: &'a Outcome,
    vocabulary: &'a Glossary,
    progress: &'a dyn Progress,
    /// What a page asks for, and the data do not have.
    errors: Vec<Diagnostic>,
    as_of: Option<Period>,
    /// Why each block that came too early for `as_of` is left out.
    left_out: Vec<String>,
}

impl Filler<'_> {
    /// With `--as-of`, a sentence stands in for a block that lacks its values.
    fn blocks(&mut self, plan: &Plan) -> Vec<Block> {
        let Some(as_of) = self.as_of.filter(|_| !matches!(plan, Plan::Row(_))) else {
            return self.filled_blocks(plan);
        };
        let mut nodes = plan.nodes();
        if let Plan::Finding(name, _) | Plan::Section(name) | Plan::File(name) = plan {
            nodes.push(self.program.results[name]);
        }
        // The model that failed has its own check.
        if self.outcome.values.has_all(nodes) {
            let earlier = self.errors.len();
            let blocks = self.filled_blocks(plan);
            let lacks = self
                .errors
                .extract_if(earlier.., |error| error.code == Code::InsufficientData);
            let lacks: Vec<String> = lacks.map(|error| error.message).collect();
            if lacks.is_empty() {
                return blocks;
            }
            self.left_out.extend(lacks);
        }
        vec![Block::Text(say!("pack-block-left-out", as_of))]
    }

    fn filled_blocks(&mut self, plan: &Plan) -> Vec<Block> {
        match plan {
            Plan::Heading(heading) => vec![Block::Heading(self.line(heading))],
            Plan::Text(text) => {
                let caveats = self
                    .caveats(&text.nodes(), None)
                    .into_iter()
                    .chain(self.unranked(text));
                let caveats = Text::joined(caveats, " ");
                let caveats = (!caveats.is_empty()).then_some(Block::Text(caveats));
                [Block::Prose(self.prose(text))]
                    .into_iter()
                    .chain(caveats)
                    .collect()
            }
            Plan::Row(inner) => vec![Block::Row(
                inner.iter().flat_map(|plan| self.blocks(plan)).collect(),
            )],
            Plan::File(name) => self.file(name).unwrap_or_default(),
            Plan::Chart(chart) => vec![self.chart(chart).into()],
            Plan::Heatmap(map) => vec![self.heatmap(map).into()],
            Plan::Table(table) => vec![self.table(table).into()],
            Plan::Changes(changes) => self.changes(changes),
            Plan::Finding(name, _) | Plan::Section(name) => {
                let Some(shown) = model(name, self.program, self.outcome, self.vocabulary) else {
                    return Vec::new();
                };
                if let (Plan::Finding(_, span), None) = (plan, &shown.finding) {
                    let error = Diagnostic::error(
                        Code::InvalidValue,
                        format!("{} has no finding", code(name)),
                    );
                    self.errors.push(error.at(*span).help("write `section` for its charts; a record in real time is in the finding of the model that was replayed"));
                }
                let mut blocks: Vec<Block> =
                    shown.finding.map(Block::Finding).into_iter().collect();
                if matches!(plan, Plan::Section(_)) {
                    blocks.extend(shown.blocks);
                }
                self.name_sources(&mut blocks, self.program.results[name]);
                blocks
            }
        }
    }
}

/// How many charts and tables have their numbers.
#[derive(Default)]
struct Counter {
    charts: usize,
    tables: usize,
}

impl Counter {
    /// What is folded away is not on paper, and gets none.
    fn number(&mut self, blocks: &mut [Block]) {
        for block in blocks {
            match block {
                Block::Figure(figure) => {
                    self.charts += 1;
                    figure.number = Some(self.charts);
                }
                Block::Table(listing) => {
                    self.tables += 1;
                    listing.number = Some(self.tables);
                }
                Block::Fold(..) => {}
                other => self.number(other.inner_mut()),
            }
        }
    }
}

/// A section for each heading. What comes before the first is a summary. A failed check counts the blocks that are left out.
pub fn pages(
    program: &Program,
    outcome: &Outcome,
    vocabulary: &Glossary,
    as_of: Option<Period>,
    progress: &dyn Progress,
) -> Result<(Vec<Section>, Option<Verdict>), Vec<Diagnostic>> {
    let mut filler = Filler {
        program,
        outcome,
        vocabulary,
        progress,
        errors: Vec::new(),
        as_of,
        left_out: Vec::new(),
    };
    let mut pages: Vec<Section> = Vec::new();
    let mut counter = Counter::default();
    for plan in &program.outline.pack.blocks {
        let page = |title: Text| Section {
            id: format!("page-{}", pages.len() + 1),
            title,
            finding: None,
            blocks: Vec::new(),
        };
        if let Plan::Heading(_) = plan {
            let title = match filler.blocks(plan).pop() {
                Some(Block::Heading(title)) => title,
                _ => say!("left-out"),
            };
            pages.push(page(title));
            continue;
        }
        if let Plan::File(name) = plan {
            pages.push(page(filler.file_title(name)));
        } else if pages.is_empty() {
            pages.push(page(say!("summary")));
        }
        let mut blocks = filler.blocks(plan);
        counter.number(&mut blocks);
        let last = pages.len() - 1;
        pages[last].blocks.extend(blocks);
    }
    if filler.errors.is_empty() {
        let first = filler.left_out.first();
        Ok((
            pages,
            first.map(|why| Verdict::too_early(say!("check-every-block"), why.clone())),
        ))
    } else {
        Err(filler.errors)
    }
}
