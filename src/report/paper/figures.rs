//! A figure with its title, legend and note.

use std::sync::Arc;

use super::lines::{of_plain, widths};
use super::strips::Strip;
use super::{CAPTION, NOTE, note, tables};
use crate::base::{Text, say};
use crate::report::drawing::{Drawing, Lettering, Rgb};
use crate::report::legend::{self, KEY_WIDTH};
use crate::report::text::Face;
use crate::report::{Chart, Figure, Flow, Listing, MOST_CHARTS, Plot, bars, heatmap, plot};

const GAP: f64 = 14.0;
const KEY: Lettering = Lettering::new(11.5, Rgb::INK, Face::Regular);

fn legend(charts: &[Chart], width: f64) -> Drawing {
    let mut legend = Drawing::new(width, 0.0);
    let mut x = 0.0;
    let mut y = 3.0;
    for (name, key) in legend::keys(charts) {
        let indent = KEY_WIDTH + 4.0;
        let (natural, _) = widths(&name.replace('`', ""), KEY);
        let own = (indent + natural).min(width);
        if x + own > width {
            x = 0.0;
            y = legend.height;
        }
        legend.place(key, (x, y + 2.0));
        legend.place(of_plain(&name, KEY, width - indent), (x + indent, y));
        x += own + GAP + 0.04 * natural;
    }
    legend
}

fn titled(drawn: &Plot, width: f64, height: f64) -> Drawing {
    let title = of_plain(
        &drawn.title,
        Lettering {
            face: Face::Bold,
            ..KEY
        },
        width,
    );
    Drawing::column(width, [title, plot::draw(drawn, width, height)])
}

/// Rows of as many as fit side by side.
fn plots(all: &[&Plot], width: f64) -> Vec<Drawing> {
    let is_square = all.iter().any(|plot| plot.square);
    let abreast = match (all.len(), is_square) {
        (1, false) => 1,
        (2 | 4, _) | (_, true) => (width / 330.0) as usize,
        _ => (width / 230.0) as usize,
    };
    let abreast = abreast.max(1);
    let each = (width - GAP * (abreast - 1) as f64) / abreast as f64;
    let height = if is_square {
        0.85 * each
    } else {
        (0.62 * each).min(230.0)
    };
    let row = |plots: &[&Plot]| {
        let mut row = Drawing::new(width, 0.0);
        for (position, plot) in plots.iter().enumerate() {
            row.place(
                titled(plot, each, height),
                (position as f64 * (each + GAP), 4.0),
            );
        }
        row
    };
    all.chunks(abreast).map(row).collect()
}

/// On paper, each step names its inputs.
fn steps(flow: &Flow, title: &str) -> Listing {
    let inputs = |step: &&crate::report::Step| {
        Text::joined(
            step.inputs.iter().map(|input| &flow.steps[*input].name),
            ", ",
        )
    };
    Listing::of(title, &flow.steps)
        .words(say!("entry"), |step| format!("`{}`", step.name))
        .words(say!("is"), |step| step.detail.replace('`', ""))
        .words(say!("uses"), inputs)
        .words(say!("timing"), |step| step.tag.clone())
        .listing()
}

pub fn strips(figure: &Figure, width: f64) -> Vec<Strip> {
    let shown = &figure.charts[..figure.charts.len().min(MOST_CHARTS)];
    let mut drawn = Vec::new();
    let mut plotted = Vec::new();
    for chart in shown {
        match chart {
            Chart::Plot(plot) => plotted.push(plot),
            Chart::Bars(chart) => drawn.extend(
                bars::draw(chart, width)
                    .chunks(50)
                    .map(|part| Drawing::column(width, part.to_vec())),
            ),
            Chart::Heatmap(map) => {
                drawn.extend(heatmap::parts(map).map(|rows| heatmap::draw(map, rows, width)))
            }
            Chart::Web(web) => drawn.push(crate::report::web::draw(web, width)),
            Chart::Flow(flow) => {
                return tables::strips(&steps(flow, &figure.title).note(&figure.note), width);
            }
        }
    }
    drawn.extend(plots(&plotted, width));
    if drawn.is_empty() {
        drawn.push(of_plain(&say!("report-no-values-draw"), NOTE, width));
    }
    let head = Drawing::column(
        width,
        [
            of_plain(&figure.caption(), CAPTION, width),
            of_plain(&figure.unit, NOTE, width),
            legend(shown, width),
        ],
    );
    let reminder = Arc::new(head.clone());
    let last = drawn.len() - 1;
    let mut strips = vec![Strip::leading(head, 16.0)];
    for (position, drawing) in drawn.into_iter().enumerate() {
        strips.push(Strip {
            drawing,
            space_before: 2.0,
            keeps_with_next: position == last,
            reminder: (position > 0).then(|| reminder.clone()),
        });
    }
    strips.push(note(&figure.note, figure.charts.len() - shown.len(), width));
    strips
}
