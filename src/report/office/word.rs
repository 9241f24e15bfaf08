//! A report as a Word document. It flows on without page breaks, so that it can be edited.

use maud::{Markup, PreEscaped, html};
use rayon::prelude::*;

use super::namespace::{DRAWING, LINKS, WORD};
use super::package::{Package, Picture, xml};
use super::pieces::{Item, Paragraph, Piece, Role};
use super::stationery::{CODE_STYLE, Stationery, TABLE_STYLE, content_type};
use super::{EMU_A_POINT, hex, whole};
use crate::base::Text;
use crate::report::drawing::Drawing;
use crate::report::paper::Press;
use crate::report::text::{Face, Run, literal, printable};
use crate::report::volume::Volume;
use crate::report::{Figure, Listing, Look, MOST_ROWS};

/// Twentieths of a point in a unit of a drawing, so that a chart's labels are as large as in the PDF.
const TWIPS: f64 = 14.0;
const GAP: f64 = 20.0;
/// A table of no more rows is never cut.
const SHORT: usize = 16;

struct Writer<'a> {
    look: &'a Look,
    stationery: &'a Stationery,
    package: Package,
    /// The first item of each list, and by depth the position of the open one.
    lists: Vec<Item>,
    open_lists: [usize; 8],
    pictures: usize,
}

impl Writer<'_> {
    fn runs(&self, runs: &[Run], is_bold: bool, size: Option<i64>) -> Markup {
        html! {
            @for Run { face, text } in runs {
                w:r {
                    w:rPr {
                        @if *face == Face::Code { w:rStyle w:val=(self.stationery.id(CODE_STYLE)) {} }
                        @if is_bold || *face == Face::Bold { w:b {} }
                        @if *face == Face::Italic { w:i {} }
                        @if let Some(size) = size { w:sz w:val=(size) {} }
                    }
                    w:t xml:space="preserve" { (printable(text)) }
                }
            }
        }
    }

    fn styled(&self, role: Role, settings: &Markup, content: &Markup) -> Markup {
        html! { w:p { w:pPr { w:pStyle w:val=(self.stationery.id_of(role)) {} (settings) } (content) } }
    }

    /// One that `introduces` a chart or a table stays on its page.
    fn paragraph(
        &mut self,
        Paragraph { role, runs, item }: &Paragraph,
        introduces: bool,
    ) -> Markup {
        let mut list = |item: Item| {
            let same_bullets = self.lists.iter().position(|own| {
                item.first.is_none() && (own.first, own.depth) == (None, item.depth)
            });
            if item.position == 0 {
                self.open_lists[item.depth] = same_bullets.unwrap_or(self.lists.len());
                self.lists.extend(same_bullets.is_none().then_some(item));
            }
            self.stationery.free_list + self.open_lists[item.depth] as u64
        };
        let settings = html! { @if introduces { w:keepNext {} } @if let Some(number) = item.map(&mut list) { w:numPr { w:ilvl w:val="0" {} w:numId w:val=(number) {} } } };
        self.styled(*role, &settings, &self.runs(runs, false, None))
    }

    /// Nothing for no text.
    fn text(&mut self, role: Role, text: &str) -> Markup {
        html! { @if !text.is_empty() { (self.paragraph(&Paragraph::new(role, text), false)) } }
    }

    /// For the part `from`, at `scale` times its size.
    fn picture(&mut self, from: &str, picture: &Picture, scale: f64) -> Markup {
        const PICTURE: &str = "http://schemas.openxmlformats.org/drawingml/2006/picture";
        self.pictures += 1;
        let id = 10_000 + self.pictures;
        let [cx, cy] = [picture.width, picture.height]
            .map(|length| whole(length * scale * TWIPS * EMU_A_POINT / 20.0));
        html! {
            w:r { w:drawing {
                wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a=(DRAWING) distT="0" distB="0" distL="0" distR="0" {
                    wp:extent cx=(cx) cy=(cy) {}
                    wp:docPr id=(id) name=(self.pictures) descr=(picture.description) {}
                    a:graphic { a:graphicData uri=(PICTURE) { pic:pic xmlns:pic=(PICTURE) {
                        pic:nvPicPr { pic:cNvPr id=(id) name=(self.pictures) {} pic:cNvPicPr {} }
                        pic:blipFill { (self.package.picture(from, picture)) }
                        pic:spPr { a:xfrm { a:off x="0" y="0" {} a:ext cx=(cx) cy=(cy) {} } a:prstGeom prst="rect" {} }
                    } } }
                }
            } }
        }
    }

    fn figure(&mut self, figure: &Figure, width: f64) -> Markup {
        let look = self.look;
        let press = Press::new(look);
        let mut parts = press.parts(figure, width);
        parts[0] = Drawing::column(width, [press.legend(figure, width), parts[0].clone()]);
        let description = figure
            .charts
            .first()
            .map(|chart| chart.description(&figure.title, &look.words))
            .unwrap_or_default();
        let pictures: Vec<Picture> = parts
            .par_iter()
            .map(|part| Picture::of(part, &description, look))
            .collect();
        let stationery = self.stationery;
        let note = figure.full_note(&look.words);
        html! {
            (self.text(Role::Caption, &figure.caption(&look.words)))
            (self.text(Role::Unit, &figure.unit))
            @for (position, picture) in pictures.iter().enumerate() {
                @let scale = (0.85 * stationery.height / TWIPS / picture.height).min(1.0);
                @let drawn = self.picture(&stationery.body.part, picture, scale);
                (self.styled(Role::Picture, &html! { @if position + 1 == pictures.len() && !note.is_empty() { w:keepNext {} } }, &drawn))
            }
            (self.text(Role::Note, &note))
        }
    }

    fn table(&mut self, listing: &Listing, width: f64) -> Markup {
        let grid = Press::new(self.look).grid(listing, width);
        let widths: Vec<i64> = grid
            .columns
            .iter()
            .map(|width| whole(TWIPS * width))
            .collect();
        let size = (grid.cells.size < 11.5).then(|| whole(TWIPS * grid.cells.size / 10.0));
        let shown = &listing.rows[..listing.rows.len().min(MOST_ROWS)];
        let caption = self.text(Role::Caption, &listing.caption(&self.look.words));
        // Without a paragraph after it, a table would join the next.
        let note = self.paragraph(
            &Paragraph::new(Role::Note, &listing.full_note(&self.look.words)),
            false,
        );
        // The headings are in no row.
        let row = |texts: &[Text], is_marked: bool, position: Option<usize>| {
            html! {
                w:tr {
                    w:trPr { w:cantSplit {} @if position.is_none() { w:tblHeader {} } }
                    @for (column, width) in widths.iter().enumerate() {
                        w:tc {
                            w:tcPr {
                                w:tcW w:w=(width) w:type="dxa" {}
                                @if let Some(shade) = position.and_then(|row| listing.shades.get(&(row, column))) { w:shd w:val="clear" w:color="auto" w:fill=(hex(*shade)) {} }
                                @if position.is_none() { w:vAlign w:val="bottom" {} }
                            }
                            @let settings = html! {
                                @if position.is_none() || shown.len() <= SHORT { w:keepNext {} }
                                w:jc w:val=(if column < listing.text_columns { "left" } else { "right" }) {}
                            };
                            @let text = Paragraph::new(Role::Cell, texts.get(column).map_or("", Text::as_str));
                            (self.styled(Role::Cell, &settings, &self.runs(&text.runs, is_marked, size)))
                        }
                    }
                }
            }
        };
        let rows = html! {
            (row(&listing.columns, false, None))
            @for (position, (texts, is_marked)) in shown.iter().enumerate() { (row(texts, *is_marked, Some(position))) }
        };
        html! { (caption) @if !widths.is_empty() { (framed(Some(self.stationery.id(TABLE_STYLE)), &widths, &rows)) } (note) }
    }

    /// As a table without lines.
    fn row(&mut self, columns: &[Vec<Piece>], width: f64) -> Markup {
        let each = (width + GAP) / columns.len() as f64 - GAP;
        let widths: Vec<i64> = (1..=columns.len())
            .map(|number| {
                whole(
                    TWIPS
                        * if number < columns.len() {
                            each + GAP
                        } else {
                            each
                        },
                )
            })
            .collect();
        let cells = html! {
            w:tr { w:trPr { w:cantSplit {} } @for (pieces, width) in columns.iter().zip(&widths) {
                w:tc { w:tcPr { w:tcW w:w=(width) w:type="dxa" {} } (self.pieces(pieces, each)) @if pieces.is_empty() { w:p {} } }
            } }
        };
        html! { (framed(None, &widths, &cells)) w:p { w:pPr { w:spacing w:after="0" w:line="20" w:lineRule="exact" {} } } }
    }

    fn pieces(&mut self, pieces: &[Piece], width: f64) -> Markup {
        let first_exhibit = pieces
            .iter()
            .position(|piece| !matches!(piece, Piece::Words(_)))
            .filter(|position| *position <= 2);
        let piece = |(position, piece): (usize, &Piece)| match piece {
            Piece::Words(paragraph) => self.paragraph(paragraph, Some(position) < first_exhibit).0,
            Piece::Table(listing) => self.table(listing, width).0,
            Piece::Figure(figure) => self.figure(figure, width).0,
            Piece::Row(columns) if columns.is_empty() => String::new(),
            Piece::Row(columns) => self.row(columns, width).0,
        };
        PreEscaped(pieces.iter().enumerate().map(piece).collect())
    }

    /// Adds the header or the footer that the template lacks, and returns the references to them.
    fn furniture(&mut self) -> Markup {
        let Stationery {
            has_header,
            has_footer,
            width,
            body,
            ..
        } = self.stationery;
        let mut references = Vec::new();
        if let Some(logo) = Picture::of_logo(self.look).filter(|_| !has_header) {
            let name = self
                .package
                .add("word/header*.xml", &content_type("header"), Vec::new());
            let drawn = self.picture(&name, &logo, 0.36);
            self.package.part_mut(&name).bytes = xml(
                &html! { w:hdr xmlns:w=(WORD) { (self.styled(Role::Picture, &html! { w:jc w:val="right" {} }, &drawn)) } },
            );
            references.push(html! { w:headerReference xmlns:r=(LINKS) w:type="default" r:id=(self.package.link(&body.part, "header", &name)) {} });
        }
        if !has_footer {
            let tabs = html! { w:tabs { w:tab w:val="right" w:pos=(whole(*width)) {} } };
            let text = Paragraph::new(Role::Footer, &literal(&self.look.footer));
            let line = html! { (self.runs(&text.runs, false, None)) w:r { w:tab {} } w:fldSimple w:instr="PAGE" { w:r { w:t { "1" } } } };
            let name = self.package.add(
                "word/footer*.xml",
                &content_type("footer"),
                xml(&html! { w:ftr xmlns:w=(WORD) { (self.styled(Role::Footer, &tabs, &line)) } }),
            );
            references.push(html! { w:footerReference xmlns:r=(LINKS) w:type="default" r:id=(self.package.link(&body.part, "footer", &name)) {} });
        }
        html! { @for reference in references { (reference) } }
    }

    fn list_definitions(&self) -> Markup {
        let numbered = || (self.stationery.free_list..).zip(&self.lists);
        html! {
            @for (number, list) in numbered() {
                w:abstractNum w:abstractNumId=(number) { w:lvl w:ilvl="0" {
                    w:start w:val=(list.first.unwrap_or(1)) {}
                    w:numFmt w:val=(if list.first.is_some() { "decimal" } else { "bullet" }) {}
                    w:lvlText w:val=(if list.first.is_some() { "%1." } else { "•" }) {}
                    w:pPr { w:ind w:left=(340 * (list.depth + 1)) w:hanging="340" {} }
                } }
            }
            @for (number, _) in numbered() { w:num w:numId=(number) { w:abstractNumId w:val=(number) {} } }
        }
    }
}

/// A table of fixed widths. One without a style has no margins in its cells.
fn framed(style: Option<String>, widths: &[i64], rows: &Markup) -> Markup {
    html! {
        w:tbl {
            w:tblPr {
                @if let Some(style) = &style { w:tblStyle w:val=(style) {} }
                w:tblW w:w=(widths.iter().sum::<i64>()) w:type="dxa" {}
                w:tblLayout w:type="fixed" {}
                @if style.is_some() { w:tblLook w:val="0620" w:firstRow="1" w:noHBand="1" w:noVBand="1" {} }
                @else { w:tblCellMar { w:left w:w="0" w:type="dxa" {} w:right w:w="0" w:type="dxa" {} } }
            }
            w:tblGrid { @for width in widths { w:gridCol w:w=(width) {} } }
            (rows)
        }
    }
}

impl Volume<'_> {
    pub fn docx(&self) -> Vec<u8> {
        let look = self.look;
        let stationery = &look
            .stationery
            .clone()
            .unwrap_or_else(|| Stationery::blank(look));
        let mut writer = Writer {
            look,
            stationery,
            package: stationery.package.clone(),
            lists: Vec::new(),
            open_lists: [0; 8],
            pictures: 0,
        };
        let body = html! {
            w:body {
                (writer.text(Role::Title, &literal(&self.title)))
                // The template's own footer stays as it is, and a marking must not be lost.
                @if stationery.has_footer { (writer.text(Role::Introduction, &literal(&look.footer))) }
                @for paragraph in self.front_matter() { (writer.paragraph(&paragraph, false)) }
                @for (heading, pieces) in self.chapters() {
                    (writer.text(Role::Heading, &heading))
                    (writer.pieces(&pieces, stationery.width / TWIPS))
                }
                w:sectPr { (writer.furniture()) (PreEscaped(&stationery.section)) }
            }
        };
        let lists = writer.list_definitions();
        let mut package = writer.package;
        stationery.body.fill(&mut package, &body);
        stationery
            .styles
            .fill(&mut package, &stationery.further_styles(look));
        stationery.lists.fill(&mut package, &lists);
        package.bytes(&self.title, look)
    }
}
