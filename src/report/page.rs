//! The page as HTML. maud escapes every string; only our own style, script and paths go in as they are.

use indexmap::IndexMap;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use rayon::prelude::*;

use super::{Bars, Block, Chart, Figure, Finding, Listing, Page, Section, flow, heatmap, plot};
use crate::base::words::grouped;

/// Small charts and table rows past these numbers are folded away, then left to the CSV tables.
const OPEN_CHARTS: usize = 12;
pub const MOST_CHARTS: usize = 240;
const OPEN_ROWS: usize = 30;
pub const MOST_ROWS: usize = 600;

/// Nothing is loaded from anywhere.
const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

impl Page {
    /// Those that come with a table or a chart are the answers, and go first.
    pub fn findings(&self) -> Vec<(&Section, &Finding)> {
        let mut findings: Vec<_> = self
            .sections
            .iter()
            .filter_map(|section| Some((section, section.finding.as_ref()?)))
            .collect();
        findings.sort_by_key(|(_, finding)| finding.blocks.is_empty());
        findings
    }

    pub fn html(&self) -> String {
        let findings = self.findings();
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content=(POLICY);
                    link rel="icon" href="data:,";
                    title { (self.title) }
                    style { (PreEscaped(include_str!("style.css"))) }
                }
                body {
                    header {
                        h1 { (self.title) }
                        @for paragraph in &self.introduction { p { (paragraph) } }
                    }
                    main {
                        @for (text, section) in &self.alerts { p.alert { a href={ "#" (section) } { (prose(text)) } } }
                        @if !findings.is_empty() {
                            section #in-brief {
                                h2 { "In brief" }
                                @for (section, finding) in findings { (brief(finding, &section.title, &section.id)) }
                            }
                        }
                        nav {
                            h2 { "Contents" }
                            ol { @for section in &self.sections { li { a href={ "#" (section.id) } { (prose(&section.title)) } } } }
                        }
                        @for (position, section) in self.sections.iter().enumerate() {
                            section id=(section.id) {
                                h2 { span.number { (position + 1) } (prose(&section.title)) }
                                (blocks(&section.blocks))
                            }
                        }
                    }
                    footer { (prose(&self.footer)) }
                    script { (PreEscaped(include_str!("script.js"))) }
                }
            }
        };
        page.into_string() + "\n"
    }
}

/// Text in which back quotes mark code.
fn prose(text: &str) -> Markup {
    html! { @for (position, part) in text.split('`').enumerate() { @if position % 2 == 1 { code { (part) } } @else { (part) } } }
}

fn brief(finding: &Finding, title: &str, id: &str) -> Markup {
    html! {
        article.finding {
            a.kicker href={ "#" (id) } { (prose(title)) }
            p.headline { (prose(&finding.headline)) }
            @for detail in &finding.details { p { (prose(detail)) } }
            div.beside { (blocks(&finding.blocks)) }
        }
    }
}

fn blocks(all: &[Block]) -> Markup {
    html! {
        @for block in all {
            @match block {
                Block::Heading(text) => h3 { (prose(text)) },
                Block::Text(text) => p { (prose(text)) },
                Block::Items(items) => ul { @for item in items { li { (prose(item)) } } },
                Block::Table(listing) => (table(listing)),
                Block::Figure(charts) => (figure(charts)),
                Block::Fold(summary, inner) => details { summary { (prose(summary)) } (blocks(inner)) },
            }
        }
    }
}

fn footnote(note: &str, left_out: usize, sources: &[String]) -> Markup {
    html! {
        @if !note.is_empty() || left_out > 0 || !sources.is_empty() {
            p.note {
                (prose(note)) @if note.ends_with(char::is_alphanumeric) { "." }
                @if left_out > 0 { " Another " (grouped(left_out)) " are not shown." }
                @for (position, table) in sources.iter().enumerate() {
                    (if position == 0 { " Data: " } else { ", " })
                    a href={ "tables/" (table) ".csv" } { (table) ".csv" }
                }
            }
        }
    }
}

fn table(listing: &Listing) -> Markup {
    let class = |column: usize| (column >= listing.text_columns).then_some("n");
    let part = |rows: &[(Vec<String>, bool)]| {
        html! {
            div.scroll {
                table {
                    thead { tr { @for (column, name) in listing.columns.iter().enumerate() { th class=[class(column)] scope="col" { (prose(name)) } } } }
                    tbody {
                        @for (cells, marked) in rows {
                            tr class=[marked.then_some("marked")] { @for (column, cell) in cells.iter().enumerate() { td class=[class(column)] { (prose(cell)) } } }
                        }
                    }
                }
            }
        }
    };
    let shown = &listing.rows[..listing.rows.len().min(MOST_ROWS)];
    let (open, folded) = shown.split_at(if shown.len() > OPEN_ROWS + 5 {
        OPEN_ROWS
    } else {
        shown.len()
    });
    html! {
        figure {
            @if !listing.title.is_empty() { figcaption { (prose(&listing.title)) } }
            (part(open))
            @if !folded.is_empty() { details { summary { (folded.len()) " more rows" } (part(folded)) } }
            (footnote(&listing.note, listing.rows.len() + listing.further_rows - shown.len(), &listing.sources))
        }
    }
}

fn bars(chart: &Bars) -> Markup {
    let values = || {
        chart
            .bars
            .iter()
            .map(|bar| bar.value)
            .filter(|value| value.is_finite())
    };
    let low = values().fold(0.0, f64::min);
    let high = values().fold(0.0, f64::max);
    let percent = |length: f64| {
        format!(
            "{:.1}%",
            if high > low && length.is_finite() {
                100.0 * length / (high - low)
            } else {
                0.0
            }
        )
    };
    html! {
        div.bars {
            @for bar in chart.bars.iter().take(MOST_ROWS) {
                span { (prose(&bar.label)) }
                span { i style={ "margin-left:" (percent(bar.value.min(0.0) - low)) ";width:" (percent(bar.value.abs())) ";background:" (bar.colour.hex()) } {} }
                span.n { (chart.format.of(bar.value)) }
            }
        }
    }
}

/// What the lines, shades and colours of all the charts mean, each once.
fn legend(charts: &[Chart]) -> Markup {
    let swatch = |class: &str, fill: &str| html! { rect class=(class) x="1" y="1" width="20" height="10" fill=(fill) {} };
    let mut keys: IndexMap<String, Markup> = IndexMap::new();
    for chart in charts {
        match chart {
            Chart::Plot(plot) => {
                for line in plot.lines.iter().filter(|_| {
                    plot.lines.len() + plot.stacks.len() > 1 || !plot.shading.1.is_empty()
                }) {
                    let path = if line.stroke == super::Stroke::Dots {
                        "M11 6h0"
                    } else {
                        "M1 6h20"
                    };
                    keys.insert(line.name.clone(), html! { path class=(plot::stroke_class(line.stroke)) stroke=(line.colour.hex()) d=(path) {} });
                }
                keys.extend(
                    plot.stacks
                        .iter()
                        .map(|stack| (stack.name.clone(), swatch("", stack.colour.hex()))),
                );
                keys.extend(plot.bands.iter().enumerate().map(|(position, band)| {
                    (band.name.clone(), swatch("", super::Band::colour(position)))
                }));
                keys.extend(
                    plot.shading
                        .1
                        .first()
                        .map(|_| (plot.shading.0.clone(), swatch("shade", "none"))),
                );
                for (number, _) in plot::events_shown(plot) {
                    let (period, name) = &plot.events[number];
                    keys.insert(
                        format!("{name} ({period})"),
                        html! { path.event d="M3 0v12" {} text x="6" y="10" { (number + 1) } },
                    );
                }
            }
            Chart::Bars(bars) => keys.extend(
                bars.legend
                    .iter()
                    .map(|(name, colour)| (name.clone(), swatch("", colour.hex()))),
            ),
            Chart::Flow(flow) => keys.extend(flow.groups.iter().map(|(name, colour)| {
                (
                    (*name).to_owned(),
                    html! { circle cx="14" cy="6" r="4.5" fill=(colour.hex()) {} },
                )
            })),
            Chart::Heatmap(map) => {
                keys.extend(
                    map.scale
                        .legend()
                        .into_iter()
                        .map(|(colour, name)| (name, swatch("", &colour))),
                );
                keys.extend(
                    map.marks
                        .1
                        .first()
                        .map(|_| (map.marks.0.clone(), swatch("mark", "none"))),
                );
            }
        }
    }
    keys.shift_remove("");
    html! { @if !keys.is_empty() { div.legend { @for (name, key) in keys { span { svg viewBox="0 0 22 12" aria-hidden="true" { (key) } (prose(&name)) } } } } }
}

fn figure(figure: &Figure) -> Markup {
    let small = figure.charts.len() > 1;
    let draw = |chart: &Chart| {
        html! {
            @match chart {
                Chart::Plot(lines) => div class=(if lines.square { "square" } else if small { "small" } else { "single" }) {
                    @if !lines.title.is_empty() { h4 { (prose(&lines.title)) } }
                    @let description = format!("{} {}", figure.title, lines.title);
                    (plot::svg(lines, small, description.trim()))
                    // A narrow screen shows this one instead.
                    @if !small && !lines.square { (plot::svg(lines, true, description.trim())) }
                },
                Chart::Bars(chart) => (bars(chart)),
                Chart::Flow(chart) => (flow::html(chart)),
                Chart::Heatmap(map) => @for rows in heatmap::parts(map) { div.scroll.wide { (heatmap::svg(map, rows, &figure.title)) } },
            }
        }
    };
    let part = |charts: &[Chart]| {
        html! { div class=[small.then_some("multiples")] { @for drawn in charts.par_iter().map(draw).collect::<Vec<_>>() { (drawn) } } }
    };
    let shown = &figure.charts[..figure.charts.len().min(MOST_CHARTS)];
    let (open, folded) = shown.split_at(shown.len().min(OPEN_CHARTS));
    html! {
        figure {
            figcaption { (prose(&figure.title)) @if !figure.unit.is_empty() { span.unit { (prose(&figure.unit)) } } }
            (legend(shown))
            @if shown.is_empty() { p.note { "There are no values to draw." } }
            (part(open))
            @if !folded.is_empty() { details { summary { (folded.len()) " more charts" } (part(folded)) } }
            (footnote(&figure.note, figure.charts.len() - shown.len(), &figure.sources))
        }
    }
}
