//! Changing every string of a part of a report, as labels do.

use super::{Block, Chart, Figure, Finding, Listing};
use crate::base::Text;

pub trait Reword {
    fn reword(&mut self, change: &dyn Fn(&mut Text));
}

impl Reword for Finding {
    fn reword(&mut self, change: &dyn Fn(&mut Text)) {
        change(&mut self.headline);
        self.alert
            .iter_mut()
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
                Block::Fold(_, inner) | Block::Row(inner) => inner.reword(change),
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
        for chart in &mut self.charts {
            match chart {
                Chart::Plot(plot) => {
                    [
                        &mut plot.title,
                        &mut plot.x_label,
                        &mut plot.y_label,
                        &mut plot.shading.0,
                    ]
                    .into_iter()
                    .for_each(change);
                    plot.lines
                        .iter_mut()
                        .for_each(|line| change(&mut line.name));
                    plot.stacks
                        .iter_mut()
                        .for_each(|stack| change(&mut stack.name));
                }
                Chart::Bars(bars) => bars.bars.iter_mut().for_each(|bar| change(&mut bar.label)),
                Chart::Heatmap(map) => map
                    .rows
                    .iter_mut()
                    .chain([&mut map.marks.0])
                    .for_each(change),
                Chart::Flow(_) | Chart::Web(_) => {}
            }
        }
    }
}
