//! The author's own pages, with their values.

mod caveats;
mod chart;
mod exhibit;
mod table;
mod text;

use super::model;
use crate::base::Code;
use crate::base::words::code;
use crate::engine::labels::Vocabulary;
use crate::engine::pack::Plan;
use crate::engine::{Outcome, Program};
use crate::report::{Block, Section};
use crate::spec::Diagnostic;

pub use self::table::latest_values;

struct Filler<'a> {
    program: &'a Program,
    outcome: &'a Outcome,
    vocabulary: &'a Vocabulary,
    /// What a page asks for, and the data do not have.
    errors: Vec<Diagnostic>,
}

impl Filler<'_> {
    fn blocks(&mut self, plan: &Plan) -> Vec<Block> {
        match plan {
            Plan::Heading(heading) => vec![Block::Heading(self.line(heading))],
            Plan::Text(text) => {
                let caveats = self
                    .caveats(&text.nodes(), None)
                    .into_iter()
                    .chain(self.unranked(text));
                let caveats = caveats.collect::<Vec<_>>().join(" ");
                let caveats = (!caveats.is_empty()).then_some(Block::Text(caveats));
                [Block::Prose(self.prose(text))]
                    .into_iter()
                    .chain(caveats)
                    .collect()
            }
            Plan::Row(inner) => vec![Block::Row(
                inner.iter().flat_map(|plan| self.blocks(plan)).collect(),
            )],
            Plan::Chart(chart) => vec![self.chart(chart).into()],
            Plan::Heatmap(exhibit, scale) => vec![self.heatmap(exhibit, *scale).into()],
            Plan::Table(exhibit, columns) => vec![self.table(exhibit, columns).into()],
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

/// A section for each heading. What comes before the first is a summary.
pub fn pages(
    program: &Program,
    outcome: &Outcome,
    vocabulary: &Vocabulary,
) -> Result<Vec<Section>, Vec<Diagnostic>> {
    let mut filler = Filler {
        program,
        outcome,
        vocabulary,
        errors: Vec::new(),
    };
    let mut pages: Vec<Section> = Vec::new();
    let mut counter = Counter::default();
    for plan in &program.outline.pack.blocks {
        let page = |title: String| Section {
            id: format!("page-{}", pages.len() + 1),
            title,
            finding: None,
            blocks: Vec::new(),
        };
        if let Plan::Heading(heading) = plan {
            pages.push(page(filler.line(heading)));
            continue;
        }
        if pages.is_empty() {
            pages.push(page("Summary".to_owned()));
        }
        let mut blocks = filler.blocks(plan);
        counter.number(&mut blocks);
        let last = pages.len() - 1;
        pages[last].blocks.extend(blocks);
    }
    if filler.errors.is_empty() {
        Ok(pages)
    } else {
        Err(filler.errors)
    }
}
