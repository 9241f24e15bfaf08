//! The charts and tables of a report as files of their own.

use rayon::prelude::*;

use super::paper::Press;
use super::text::{Face, plain};
use super::{Block, Chart, Figure, Listing, MOST_CHARTS, Page, latex, reword, svg};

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

    fn figures(&self) -> Vec<(String, &Figure)> {
        self.named("chart", |block| match block {
            Block::Figure(figure) if !matches!(figure.charts[..], [Chart::Flow(_)]) => {
                Some((figure.number, figure))
            }
            _ => None,
        })
    }

    /// The characters of its charts that no font has.
    pub fn missing_in_charts(&self) -> Vec<char> {
        let mut missing = Vec::new();
        for (_, figure) in self.figures() {
            for mut chart in figure.charts.iter().take(MOST_CHARTS).cloned() {
                let texts = reword::texts(&mut chart);
                missing.extend(
                    texts
                        .iter()
                        .flat_map(|text| plain(text).chars().collect::<Vec<_>>())
                        .filter(|c| self.look.fonts.letter(*c, Face::Regular).glyph.id == 0),
                );
            }
        }
        missing
    }

    /// Each chart as SVG, by its name.
    pub fn charts_as_svg(&self) -> Vec<(String, String)> {
        let file = |(name, figure): (String, &Figure)| {
            let descriptions: Vec<String> = figure
                .charts
                .iter()
                .take(6)
                .map(|chart| chart.description(&figure.title, &self.look.words))
                .collect();
            // It gets its number from the document that it goes into.
            let drawing = Press::new(&self.look).whole_figure(&Figure {
                number: None,
                ..figure.clone()
            });
            (
                name,
                svg::file(
                    &drawing,
                    12.0,
                    &plain(&figure.title),
                    &descriptions.join(" "),
                    &self.look.fonts,
                ),
            )
        };
        self.figures().into_par_iter().map(file).collect()
    }

    /// Each table as LaTeX, by its name.
    pub fn tables_as_latex(&self) -> Vec<(String, String)> {
        let listings = self.named("table", |block| match block {
            Block::Table(listing) => Some((listing.number, listing)),
            _ => None,
        });
        listings
            .into_iter()
            .map(|(name, listing): (String, &Listing)| {
                (name, latex::table(listing, &self.look.words))
            })
            .collect()
    }
}
