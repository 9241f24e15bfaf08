//! The page as HTML. maud escapes every string; only our own style, script and paths go in as they are.

use base64::prelude::{BASE64_STANDARD, Engine};
use maud::{DOCTYPE, Markup, PreEscaped, html};
use rayon::prelude::*;

use super::text::{Face, Run, runs};
use super::volume::Volume;
use super::{
    Block, Chart, Figure, Finding, Listing, Paper, Plot, Prose, Section, bars, flow, heatmap,
    legend, plot, svg, web,
};
use crate::base::words::grouped;
use crate::base::{Text, say};

/// Small charts and table rows past these numbers are folded away, then left to the CSV tables.
const OPEN_CHARTS: usize = 12;
pub const MOST_CHARTS: usize = 240;
const OPEN_ROWS: usize = 30;
pub const MOST_ROWS: usize = 600;

/// Nothing is loaded from anywhere.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; font-src data:";

/// The widths and heights at which a plot is drawn.
const WIDE: (f64, f64) = (900.0, 290.0);
const HALF: (f64, f64) = (420.0, 260.0);
const SMALL: (f64, f64) = (330.0, 190.0);
const SQUARE: (f64, f64) = (380.0, 350.0);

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

impl Volume<'_> {
    fn say(&self, text: Text) -> String {
        self.look.say(text)
    }

    /// What the house style changes in our own.
    fn house_rules(&self) -> String {
        let look = self.look;
        let mut rules = String::new();
        if !look.colours.is_empty() {
            rules += &format!(
                ":root {{ --navy: {}; --wash: {}; }}\n",
                look.accent(),
                look.wash()
            );
        }
        let faces = [
            (&look.fonts.regular, ""),
            (&look.fonts.bold, " font-weight: bold;"),
            (&look.fonts.italic, " font-style: italic;"),
        ];
        for (font, face) in faces
            .into_iter()
            .filter_map(|(font, face)| Some((font.as_ref()?, face)))
        {
            let file = BASE64_STANDARD.encode(&font.file);
            rules += &format!(
                "@font-face {{ font-family: House;{face} src: url(data:font/sfnt;base64,{file}); }}\n"
            );
        }
        if look.fonts.regular.is_some() {
            rules += "body, h1, h2, h3, .headline { font-family: House, Arial, sans-serif; }\n";
        }
        if look.paper == Paper::Letter {
            rules += "@page { size: letter; }\n";
        }
        rules
    }

    fn link(&self, section: &str) -> String {
        let file = if self.sections.is_empty() {
            "annex.html"
        } else {
            ""
        };
        format!("{file}#{section}")
    }

    pub fn html(&self) -> String {
        let is_pack = self.is_pack();
        let contents = |sections: &[Section]| {
            html! { @for section in sections { li { a href={ "#" (section.id) } { (prose(&section.title)) } } } }
        };
        let in_brief = self.in_brief();
        let page = html! {
            (DOCTYPE)
            html lang=(self.look.words.language) {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content=(POLICY);
                    link rel="icon" href="data:,";
                    title { (self.title) }
                    style { (PreEscaped(include_str!("style.css"))) (PreEscaped(self.house_rules())) }
                }
                body.pack[is_pack] {
                    header {
                        @if let Some(logo) = &self.look.logo { div.logo { (svg::inline(&logo.within(1600.0, 400.0), None, None)) } }
                        h1 { (self.title) }
                        @for paragraph in self.introduction { p { (paragraph) } }
                    }
                    main {
                        @for (text, section) in &self.whole.alerts { p.alert { a href=(self.link(section)) { (prose(text)) } } }
                        @if !in_brief.is_empty() {
                            section #in-brief {
                                h2 { (self.say(say!("in-brief"))) }
                                @for (section, finding) in in_brief { (self.boxed(finding, Some(section))) }
                            }
                        }
                        nav {
                            h2 { (self.say(say!("contents"))) }
                            @if !self.pages.is_empty() { ol { (contents(self.pages)) } }
                            @if !self.pages.is_empty() && !self.sections.is_empty() { h3 { (self.say(say!("annex"))) } }
                            @if !self.sections.is_empty() { ol.annex[is_pack] { (contents(self.sections)) } }
                        }
                        @for (number, section) in self.numbered() {
                            section id=(section.id) .page[self.starts_a_page(section)] {
                                h2 { span.number { (number) } (prose(&section.title)) }
                                @if let Some(finding) = self.finding_in(section) { (self.boxed(finding, None)) }
                                (self.blocks(&section.blocks, false))
                            }
                        }
                    }
                    footer {
                        @if !self.look.footer.is_empty() { p { strong { (self.look.footer) } } }
                        (prose(&self.whole.footer))
                    }
                    script { (PreEscaped(include_str!("script.js"))) }
                }
            }
        };
        page.into_string() + "\n"
    }

    fn authored(&self, all: &[Prose]) -> Markup {
        let listed =
            |items: &[Vec<Prose>]| html! { @for item in items { li { (self.authored(item)) } } };
        html! {
            @for part in all {
                @match part {
                    Prose::Paragraph(line) => p { (faced(line)) },
                    Prose::Heading(line) => h3 { (faced(line)) },
                    Prose::Table(listing) => (self.table(listing)),
                    Prose::List { first: None, items } => ul { (listed(items)) },
                    Prose::List { first: Some(first), items } => ol start=(first) { (listed(items)) },
                }
            }
        }
    }

    /// With a link to its section, if it stands elsewhere.
    fn boxed(&self, finding: &Finding, section: Option<&Section>) -> Markup {
        let (lead, paragraphs) = finding.paragraphs();
        html! {
            article.finding {
                @if let Some(section) = section { a.kicker href={ "#" (section.id) } { (prose(&section.title)) } }
                p.headline { (prose(&lead)) }
                @for paragraph in &paragraphs { p { (prose(paragraph)) } }
                div.beside { (self.blocks(&finding.blocks, false)) }
            }
        }
    }

    fn blocks(&self, all: &[Block], in_row: bool) -> Markup {
        html! {
            @for block in all {
                @match block {
                    Block::Heading(text) => h3 { (prose(text)) },
                    Block::Text(text) => p { (prose(text)) },
                    Block::Items(items) => ul { @for item in items { li { (prose(item)) } } },
                    Block::Table(listing) => (self.table(listing)),
                    Block::Figure(charts) => (self.figure(charts, in_row)),
                    Block::Fold(summary, inner) => details { summary { (prose(summary)) } (self.blocks(inner, in_row)) },
                    Block::Prose(text) => div.prose { (self.authored(text)) },
                    Block::Row(inner) => div.row { (self.blocks(inner, true)) },
                    Block::Finding(finding) => (self.boxed(finding, None)),
                }
            }
        }
    }

    fn footnote(&self, note: &str, left_out: usize, sources: &[String]) -> Markup {
        html! {
            @if !note.is_empty() || left_out > 0 || !sources.is_empty() {
                p.note {
                    (prose(note))
                    @if note.ends_with(char::is_alphanumeric) { "." }
                    @if left_out > 0 { " " (self.say(say!("page-not-shown", number = grouped(left_out)))) }
                    @for (position, table) in sources.iter().enumerate() {
                        @if position == 0 { " " (self.say(say!("page-data"))) " " } @else { ", " }
                        a href={ "tables/" (table) ".csv" } { (table) ".csv" }
                    }
                }
            }
        }
    }

    fn table(&self, listing: &Listing) -> Markup {
        let class = |column: usize| (column >= listing.text_columns).then_some("n");
        let shade = |place: (usize, usize)| {
            listing
                .shades
                .get(&place)
                .map(|colour| format!("background:{colour}"))
        };
        let part = |rows: &[(Vec<Text>, bool)], first: usize| {
            html! {
                div.scroll { table {
                    thead { tr { @for (column, name) in listing.columns.iter().enumerate() { th class=[class(column)] scope="col" { (prose(name)) } } } }
                    tbody {
                        @for (row, (cells, marked)) in (first..).zip(rows) {
                            tr class=[marked.then_some("marked")] {
                                @for (column, cell) in cells.iter().enumerate() { td class=[class(column)] style=[shade((row, column))] { (prose(cell)) } }
                            }
                        }
                    }
                } }
            }
        };
        let shown = &listing.rows[..listing.rows.len().min(MOST_ROWS)];
        let (open, folded) = shown.split_at(if shown.len() > OPEN_ROWS + 5 {
            OPEN_ROWS
        } else {
            shown.len()
        });
        let caption = listing.caption(&self.look.words);
        html! {
            figure {
                @if !caption.is_empty() { figcaption { (prose(&caption)) } }
                (part(open, 0))
                @if !folded.is_empty() { details { summary { (self.say(say!("page-more-rows", rows = folded.len()))) } (part(folded, open.len())) } }
                (self.footnote(&listing.note, listing.rows.len() + listing.further_rows - shown.len(), &listing.sources))
            }
        }
    }

    fn plotted(&self, drawn: &Plot, description: &str, is_small: bool, in_row: bool) -> Markup {
        let words = &self.look.words;
        let at = |(width, height): (f64, f64)| {
            svg::inline(
                &plot::draw(drawn, width, height, words),
                Some(description),
                Some(plot::readings(drawn, width, height, words)),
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

    fn figure(&self, figure: &Figure, in_row: bool) -> Markup {
        let words = &self.look.words;
        let small = figure.charts.len() > 1;
        let draw = |chart: &Chart| {
            let description = chart.description(&figure.title, words);
            let (width, _) = if in_row { HALF } else { WIDE };
            html! {
                @match chart {
                    Chart::Plot(drawn) => (self.plotted(drawn, &description, small, in_row)),
                    Chart::Bars(_) | Chart::Waterfall(_) => (bars::html(chart, &description, words)),
                    Chart::Flow(chart) => (flow::html(chart, words)),
                    Chart::Web(chart) => div.scroll.wide[!in_row] { (svg::inline(&web::draw(chart, width, 1.0), Some(&description), None)) },
                    Chart::Heatmap(map) => @for rows in heatmap::parts(map) {
                        div.scroll.wide[!in_row] { (svg::inline(&heatmap::draw(map, rows, width, 1.0, words), Some(&description), None)) }
                    },
                }
            }
        };
        let part = |charts: &[Chart]| {
            html! { div class=[small.then_some("multiples")] { @for drawn in charts.par_iter().map(draw).collect::<Vec<_>>() { (drawn) } } }
        };
        let shown = &figure.charts[..figure.charts.len().min(MOST_CHARTS)];
        let (open, folded) = shown.split_at(shown.len().min(OPEN_CHARTS));
        let keys = legend::keys(shown, words);
        html! {
            figure {
                figcaption { (prose(&figure.caption(words))) @if !figure.unit.is_empty() { span.unit { (prose(&figure.unit)) } } }
                @if !keys.is_empty() { div.legend { @for (name, key) in &keys { span { (svg::inline(key, None, None)) (prose(name)) } } } }
                @if shown.is_empty() { p.note { (self.say(say!("report-no-values-draw"))) } }
                (part(open))
                @if !folded.is_empty() { details { summary { (self.say(say!("page-more-charts", charts = folded.len()))) } (part(folded)) } }
                (self.footnote(&figure.note, figure.charts.len() - shown.len(), &figure.sources))
            }
        }
    }
}
