//! Changing every string of a part of a report, as labels and languages do.

use super::{Block, Chart, Figure, Finding, Listing, Page, Scale, Section};
use crate::base::Text;

pub trait Reword {
    fn reword(&mut self, change: &dyn Fn(&mut Text));
}

impl Page {
    /// Puts it into the language and the colours of its look.
    pub fn dress(&mut self) {
        fn recolour(blocks: &mut [Block], colours: &[super::Rgb]) {
            for block in blocks {
                match block {
                    Block::Figure(figure) => figure
                        .charts
                        .iter_mut()
                        .for_each(|chart| chart.recolour(colours)),
                    other => recolour(other.inner_mut(), colours),
                }
            }
        }

        let look = self.look.clone();
        for section in self.pages.iter_mut().chain(&mut self.sections) {
            recolour(&mut section.blocks, &look.colours);
            section
                .finding
                .iter_mut()
                .for_each(|finding| recolour(&mut finding.blocks, &look.colours));
        }
        if !look.words.is_english() {
            let translate = |text: &mut Text| *text = text.in_words(&look.words).into();
            self.alerts
                .iter_mut()
                .map(|(alert, _)| alert)
                .chain([&mut self.footer])
                .for_each(translate);
            self.pages
                .iter_mut()
                .chain(&mut self.sections)
                .for_each(|section| section.reword(&translate));
        }
    }
}

impl Reword for Section {
    fn reword(&mut self, change: &dyn Fn(&mut Text)) {
        change(&mut self.title);
        self.finding
            .iter_mut()
            .for_each(|finding| finding.reword(change));
        self.blocks.reword(change);
    }
}

impl Reword for Finding {
    fn reword(&mut self, change: &dyn Fn(&mut Text)) {
        change(&mut self.headline);
        self.alert
            .iter_mut()
            .chain(&mut self.reading)
            .chain(&mut self.details)
            .for_each(change);
        self.blocks.reword(change);
    }
}

impl Reword for [Block] {
    fn reword(&mut self, change: &dyn Fn(&mut Text)) {
        for block in self {
            match block {
                Block::Heading(text) | Block::Text(text) => change(text),
                Block::Items(items) => items.iter_mut().for_each(change),
                Block::Table(listing) => listing.reword(change),
                Block::Figure(figure) => figure.reword(change),
                Block::Fold(summary, inner) => {
                    change(summary);
                    inner.reword(change);
                }
                Block::Row(inner) => inner.reword(change),
                Block::Finding(finding) => finding.reword(change),
                Block::Prose(_) => {}
            }
        }
    }
}

impl Reword for Listing {
    fn reword(&mut self, change: &dyn Fn(&mut Text)) {
        let cells = self.rows.iter_mut().flat_map(|(cells, _)| cells);
        [&mut self.title, &mut self.note]
            .into_iter()
            .chain(&mut self.columns)
            .chain(cells)
            .for_each(change);
    }
}

impl Reword for Figure {
    fn reword(&mut self, change: &dyn Fn(&mut Text)) {
        [&mut self.title, &mut self.unit, &mut self.note]
            .into_iter()
            .for_each(change);
        self.charts.iter_mut().flat_map(texts).for_each(change);
    }
}

pub fn texts(chart: &mut Chart) -> Vec<&mut Text> {
    let mut all = Vec::new();
    match chart {
        Chart::Plot(plot) => {
            all.extend([
                &mut plot.title,
                &mut plot.x_label,
                &mut plot.y_label,
                &mut plot.shading.0,
            ]);
            all.extend(
                plot.lines
                    .iter_mut()
                    .chain(&mut plot.right)
                    .map(|line| &mut line.name),
            );
            all.extend(plot.stacks.iter_mut().map(|stack| &mut stack.name));
            all.extend(plot.bands.iter_mut().map(|band| &mut band.name));
            all.extend(plot.names.iter_mut().map(|(_, name)| name));
        }
        Chart::Bars(bars) | Chart::Waterfall(bars) => {
            all.extend(bars.bars.iter_mut().map(|bar| &mut bar.label));
            all.extend(bars.legend.iter_mut().map(|(name, _)| name));
        }
        Chart::Heatmap(map) => {
            all.extend(
                map.rows
                    .iter_mut()
                    .chain(&mut map.columns)
                    .chain([&mut map.marks.0]),
            );
            all.extend(map.ticks.iter_mut().map(|(_, label)| label));
            if let Scale::Alerts(names) = &mut map.scale {
                all.extend(names);
            }
        }
        Chart::Flow(flow) => {
            all.extend(
                flow.steps
                    .iter_mut()
                    .flat_map(|step| [&mut step.detail, &mut step.tag]),
            );
            all.extend(flow.groups.iter_mut().map(|(name, _)| name));
        }
        Chart::Web(web) => {
            all.extend(web.nodes.iter_mut().map(|node| &mut node.name));
            all.extend(web.legend.iter_mut().map(|(name, _)| name));
        }
    }
    all
}
