//! The charts and tables of a report as files of their own.

use rayon::prelude::*;

use super::text::plain;
use super::{Block, Chart, Figure, Listing, Page, latex, svg};
use crate::base::Text;

/// With those that they hold.
fn flattened<'a>(blocks: &'a [Block], all: &mut Vec<&'a Block>) {
    for block in blocks {
        all.push(block);
        flattened(block.inner(), all);
    }
}

impl Page {
    /// What `pick` takes, each with a name: `chart-3` for that number on the author's pages, and else after its
    /// section, as in `model-warning-chart-2`.
    fn named<'a, T>(
        &'a self,
        noun: &str,
        pick: impl Fn(&'a Block) -> Option<(Option<usize>, &'a T)>,
    ) -> Vec<(String, &'a T)> {
        let mut named = Vec::new();
        for section in self.pages.iter().chain(&self.sections) {
            let mut all = Vec::new();
            flattened(
                section
                    .finding
                    .as_ref()
                    .map_or(&[], |finding| &finding.blocks),
                &mut all,
            );
            flattened(&section.blocks, &mut all);
            for (position, (number, picked)) in all.into_iter().filter_map(&pick).enumerate() {
                let in_section = || format!("{}-{noun}-{}", section.id, position + 1);
                named.push((
                    number.map_or_else(in_section, |number| format!("{noun}-{number}")),
                    picked,
                ));
            }
        }
        named
    }

    /// Each chart as SVG, by its name.
    pub fn charts_as_svg(&self) -> Vec<(String, String)> {
        let figures = self.named("chart", |block| match block {
            Block::Figure(figure) if !matches!(figure.charts[..], [Chart::Flow(_)]) => {
                Some((figure.number, figure))
            }
            _ => None,
        });
        let file = |(name, figure): (String, &Figure)| {
            let descriptions: Vec<Text> = figure
                .charts
                .iter()
                .take(6)
                .map(|chart| chart.description(&figure.title))
                .collect();
            // It gets its number from the document that it goes into.
            let drawing = Figure {
                number: None,
                ..figure.clone()
            }
            .drawing();
            (
                name,
                svg::file(&drawing, &plain(&figure.title), &descriptions.join(" ")),
            )
        };
        figures.into_par_iter().map(file).collect()
    }

    /// Each table as LaTeX, by its name.
    pub fn tables_as_latex(&self) -> Vec<(String, String)> {
        let listings = self.named("table", |block| match block {
            Block::Table(listing) => Some((listing.number, listing)),
            _ => None,
        });
        listings
            .into_iter()
            .map(|(name, listing): (String, &Listing)| (name, latex::table(listing)))
            .collect()
    }
}
