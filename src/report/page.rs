//! The page as HTML. maud escapes every string; only our own style, script and paths go in as they are.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use rayon::prelude::*;

use super::text::{Face, Run, runs};
use super::{
    Block, Chart, Figure, Finding, Listing, Page, Plot, Prose, Section, bars, flow, heatmap,
    legend, plot, svg,
};
use crate::base::words::grouped;
use crate::base::{Text, say};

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

    /// What is told of a run outside its report: the findings of its sections, else those on its pages.
    pub fn headlines(&self) -> Vec<(&Section, &Finding)> {
        let findings = self.findings();
        if findings.is_empty() {
            self.placed_findings()
        } else {
            findings
        }
    }

    /// Those that the author has placed on the pages.
    pub fn placed_findings(&self) -> Vec<(&Section, &Finding)> {
        let mut findings = Vec::new();
        for page in &self.pages {
            for block in &page.blocks {
                if let Block::Finding(finding) = block {
                    findings.push((page, finding));
                }
            }
        }
        findings
    }

    pub fn html(&self) -> String {
        let is_pack = !self.pages.is_empty();
        let contents = |sections: &[Section]| {
            html! {
                @for section in sections { li { a href={ "#" (section.id) } { (prose(&section.title)) } } }
            }
        };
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
                body.pack[is_pack] {
                    header {
                        h1 { (self.title) }
                        @for paragraph in &self.introduction { p { (paragraph) } }
                    }
                    main {
                        @for (text, section) in &self.alerts { p.alert { a href={ "#" (section) } { (prose(text)) } } }
                        @if !is_pack { (self.in_brief()) }
                        nav {
                            h2 { (say!("contents")) }
                            @if is_pack { ol { (contents(&self.pages)) } h3 { (say!("annex")) } }
                            ol.annex[is_pack] { (contents(&self.sections)) }
                        }
                        @for (number, section) in self.numbered() {
                            section id=(section.id) .page[self.starts_a_page(section)] {
                                h2 { span.number { (number) } (prose(&section.title)) }
                                @if let Some(finding) = section.finding.as_ref().filter(|_| is_pack) { (boxed(finding, None)) }
                                (blocks(&section.blocks, false))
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

    /// The author's pages and then the sections, each with its number: `3`, or in an annex `A3`.
    pub(super) fn numbered(&self) -> impl Iterator<Item = (String, &Section)> {
        let annex = if self.pages.is_empty() { "" } else { "A" };
        let pages = (1..)
            .zip(&self.pages)
            .map(|(number, page): (usize, _)| (number.to_string(), page));
        pages.chain(
            (1..)
                .zip(&self.sections)
                .map(move |(number, section): (usize, _)| (format!("{annex}{number}"), section)),
        )
    }

    /// On paper, each of the author's pages does, and so does their annex.
    pub(super) fn starts_a_page(&self, section: &Section) -> bool {
        let mut starting = self.pages.iter().chain(self.sections.first());
        !self.pages.is_empty() && starting.any(|other| other.id == section.id)
    }

    fn in_brief(&self) -> Markup {
        let findings = self.findings();
        html! {
            @if !findings.is_empty() {
                section #in-brief {
                    h2 { (say!("in-brief")) }
                    @for (section, finding) in findings { (boxed(finding, Some(section))) }
                }
            }
        }
    }
}

fn faced(all: &[Run]) -> Markup {
    html! {
        @for Run { face, text } in all {
            @match face {
                Face::Regular => (text),
                Face::Bold => strong { (text) },
                Face::Italic => em { (text) },
                Face::Code => code { (text) },
            }
        }
    }
}

/// Text in which back quotes mark code.
pub(super) fn prose(text: &str) -> Markup {
    faced(&runs(text, Face::Regular))
}

fn authored(all: &[Prose]) -> Markup {
    let listed = |items: &[Vec<Prose>]| html! { @for item in items { li { (authored(item)) } } };
    html! {
        @for part in all {
            @match part {
                Prose::Paragraph(line) => p { (faced(line)) },
                Prose::Heading(line) => h3 { (faced(line)) },
                Prose::List { first: None, items } => ul { (listed(items)) },
                Prose::List { first: Some(first), items } => ol start=(first) { (listed(items)) },
            }
        }
    }
}

/// With a link to its section, if it stands elsewhere.
fn boxed(finding: &Finding, section: Option<&Section>) -> Markup {
    html! {
        article.finding {
            @if let Some(section) = section { a.kicker href={ "#" (section.id) } { (prose(&section.title)) } }
            p.headline { (prose(&finding.headline)) }
            @for detail in &finding.details { p { (prose(detail)) } }
            div.beside { (blocks(&finding.blocks, false)) }
        }
    }
}

fn blocks(all: &[Block], in_row: bool) -> Markup {
    html! {
        @for block in all {
            @match block {
                Block::Heading(text) => h3 { (prose(text)) },
                Block::Text(text) => p { (prose(text)) },
                Block::Items(items) => ul { @for item in items { li { (prose(item)) } } },
                Block::Table(listing) => (table(listing)),
                Block::Figure(charts) => (figure(charts, in_row)),
                Block::Fold(summary, inner) => details { summary { (prose(summary)) } (blocks(inner, in_row)) },
                Block::Prose(text) => div.prose { (authored(text)) },
                Block::Row(inner) => div.row { (blocks(inner, true)) },
                Block::Finding(finding) => (boxed(finding, None)),
            }
        }
    }
}

fn footnote(note: &str, left_out: usize, sources: &[String]) -> Markup {
    html! {
        @if !note.is_empty() || left_out > 0 || !sources.is_empty() {
            p.note {
                (prose(note)) @if note.ends_with(char::is_alphanumeric) { "." }
                @if left_out > 0 { " " (say!("page-not-shown", number = grouped(left_out))) }
                @for (position, table) in sources.iter().enumerate() {
                    @if position == 0 { " " (say!("page-data")) " " } @else { ", " }
                    a href={ "tables/" (table) ".csv" } { (table) ".csv" }
                }
            }
        }
    }
}

fn table(listing: &Listing) -> Markup {
    let class = |column: usize| (column >= listing.text_columns).then_some("n");
    let part = |rows: &[(Vec<Text>, bool)]| {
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
            @if !listing.caption().is_empty() { figcaption { (prose(&listing.caption())) } }
            (part(open))
            @if !folded.is_empty() { details { summary { (say!("page-more-rows", rows = folded.len())) } (part(folded)) } }
            (footnote(&listing.note, listing.rows.len() + listing.further_rows - shown.len(), &listing.sources))
        }
    }
}

fn legend(charts: &[Chart]) -> Markup {
    let keys = legend::keys(charts);
    html! {
        @if !keys.is_empty() {
            div.legend { @for (name, key) in &keys { span { (svg::inline(key, None, None)) (prose(name)) } } }
        }
    }
}

/// The widths and heights at which a plot is drawn.
const WIDE: (f64, f64) = (900.0, 290.0);
const HALF: (f64, f64) = (420.0, 260.0);
const SMALL: (f64, f64) = (330.0, 190.0);
const SQUARE: (f64, f64) = (380.0, 350.0);

fn plotted(drawn: &Plot, description: &str, is_small: bool, in_row: bool) -> Markup {
    let at = |(width, height): (f64, f64)| {
        svg::inline(
            &plot::draw(drawn, width, height),
            Some(description),
            Some(plot::readings(drawn, width, height)),
        )
    };
    let (class, sizes): (&str, &[(f64, f64)]) = match () {
        _ if drawn.square => ("square", &[SQUARE]),
        _ if is_small => ("small", &[SMALL]),
        _ if in_row => ("small", &[HALF]),
        // A narrow screen shows the second.
        _ => ("single", &[WIDE, SMALL]),
    };
    html! {
        div class=(class) {
            @if !drawn.title.is_empty() { h4 { (prose(&drawn.title)) } }
            @for size in sizes { (at(*size)) }
        }
    }
}

fn figure(figure: &Figure, in_row: bool) -> Markup {
    let small = figure.charts.len() > 1;
    let draw = |chart: &Chart| {
        let description = chart.description(&figure.title);
        let (width, _) = if in_row { HALF } else { WIDE };
        html! {
            @match chart {
                Chart::Plot(drawn) => (plotted(drawn, &description, small, in_row)),
                Chart::Bars(chart) => (bars::html(chart, &description)),
                Chart::Flow(chart) => (flow::html(chart)),
                Chart::Web(chart) => div.scroll.wide[!in_row] { (svg::inline(&super::web::draw(chart, width), Some(&description), None)) },
                Chart::Heatmap(map) => @for rows in heatmap::parts(map) {
                    div.scroll.wide[!in_row] { (svg::inline(&heatmap::draw(map, rows, width), Some(&description), None)) }
                },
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
            figcaption { (prose(&figure.caption())) @if !figure.unit.is_empty() { span.unit { (prose(&figure.unit)) } } }
            (legend(shown))
            @if shown.is_empty() { p.note { (say!("report-no-values-draw")) } }
            (part(open))
            @if !folded.is_empty() { details { summary { (say!("page-more-charts", charts = folded.len())) } (part(folded)) } }
            (footnote(&figure.note, figure.charts.len() - shown.len(), &figure.sources))
        }
    }
}
