//! A report as slides: a cover, and for each page one slide, or more if one cannot hold it.

use maud::{Markup, PreEscaped, html};

use super::deck::{self, Deck, Layout, Placeholder, content_type, frame, of_scheme, shape_tree};
use super::namespace::{DRAWING, LINKS, SLIDES};
use super::package::{Package, Picture, xml};
use super::pieces::{Paragraph, Piece, Role, paragraphs};
use super::slide_layout::{INDENT, PARAGRAPH_GAP, Planner, Words, lettering};
use super::{EMU_A_POINT, hex, whole};
use crate::base::{Text, say};
use crate::report::drawing::Rectangle;
use crate::report::paper::{CAPTION, Grid, Press};
use crate::report::text::{Face, Run, literal, printable};
use crate::report::volume::Volume;
use crate::report::{Figure, Listing, Rgb};

/// Units of a drawing in the height of a slide. Its labels then have 10 points.
const UNITS: f64 = 620.0;

fn filled(colour: Rgb) -> Markup {
    html! { a:solidFill { a:srgbClr val=(hex(colour)) {} } }
}

struct Projector<'a> {
    deck: &'a Deck,
    planner: &'a Planner<'a>,
    package: Package,
    /// The links to the slides so far.
    slides: Vec<String>,
    /// The open slide's part, and its shapes.
    part: String,
    shapes: Vec<Markup>,
}

impl Projector<'_> {
    fn emu(&self, units: f64) -> f64 {
        units * self.deck.height / UNITS
    }

    /// On the slide, of a place within the area for content.
    fn placed(&self, place: Rectangle) -> Rectangle {
        Rectangle::new(
            self.deck.area.x + self.emu(place.x),
            self.deck.area.y + self.emu(place.y),
            self.emu(place.width),
            self.emu(place.height.max(1.0)),
        )
    }

    fn hundredths_of_points(&self, units: f64) -> i64 {
        whole(10.0 * self.emu(units) / EMU_A_POINT) * 10
    }

    fn next_id(&self) -> usize {
        self.shapes.len() + 2
    }

    /// Without a `size` they are as their placeholder says.
    fn runs(&self, runs: &[Run], size: Option<f64>, is_bold: bool, colour: &Markup) -> Markup {
        html! {
            @for Run { face, text } in runs {
                a:r {
                    a:rPr lang=(self.planner.press.look.words.language) sz=[size.map(|size| self.hundredths_of_points(if *face == Face::Code { 0.88 * size } else { size }))]
                        b=[(is_bold || *face == Face::Bold).then_some(1)] i=[(*face == Face::Italic).then_some(1)] {
                        (colour) @if *face == Face::Code { a:latin typeface="Consolas" {} } @else if size.is_some() { a:latin typeface="+mn-lt" {} }
                    }
                    a:t { (printable(text)) }
                }
            }
        }
    }

    fn paragraph(&self, Paragraph { role, runs, item }: &Paragraph) -> Markup {
        let lettering = lettering(*role);
        let colour = match role {
            Role::Subheading | Role::Lead | Role::Caption => of_scheme("tx2"),
            Role::Unit | Role::Note => filled(Rgb::SOFT),
            Role::Alert => filled(Rgb::ALERT.towards(Rgb(0), 0.25)),
            _ => html! {},
        };
        let indent = whole(self.emu(INDENT));
        html! {
            a:p {
                a:pPr marL=(item.map_or(0, |item| indent * (item.depth as i64 + 1))) indent=(item.map_or(0, |_| -indent)) {
                    @if lettering.size > CAPTION.size { a:spcAft { a:spcPts val=(self.hundredths_of_points(PARAGRAPH_GAP)) {} } }
                    @match item.map(|item| item.first) {
                        Some(Some(first)) => a:buAutoNum type="arabicPeriod" startAt=(first.clamp(1, 32_767)) {},
                        Some(None) => a:buChar char="•" {},
                        None => a:buNone {},
                    }
                }
                (self.runs(runs, Some(lettering.size), lettering.face == Face::Bold, &colour))
            }
        }
    }

    fn text_box(&mut self, paragraphs: &[Paragraph], place: Rectangle) {
        let shape = html! {
            p:sp {
                p:nvSpPr { p:cNvPr id=(self.next_id()) name=(self.next_id()) {} p:cNvSpPr txBox="1" {} p:nvPr {} }
                p:spPr { a:xfrm { (frame(self.placed(place))) } a:prstGeom prst="rect" {} }
                p:txBody { a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" { a:noAutofit {} } @for paragraph in paragraphs { (self.paragraph(paragraph)) } }
            }
        };
        self.shapes
            .extend((!paragraphs.is_empty()).then_some(shape));
    }

    /// `scale` is the per cent of their usual size that the letters have.
    fn fill(&mut self, placeholder: &Placeholder, scale: usize, paragraphs: &Markup) {
        self.shapes.push(html! {
            p:sp {
                p:nvSpPr { p:cNvPr id=(self.next_id()) name=(placeholder.kind) {} p:cNvSpPr {} p:nvPr { p:ph type=(placeholder.kind) idx=[placeholder.index.as_ref()] {} } }
                p:spPr {}
                p:txBody { a:bodyPr { @if scale < 100 { a:normAutofit fontScale=(1000 * scale) {} } } (paragraphs) }
            }
        });
    }

    fn line(&self, text: &str) -> Markup {
        html! { a:p { (self.runs(&Paragraph::new(Role::Body, text).runs, None, false, &html! {})) } }
    }

    /// Returns its height.
    fn figure(&mut self, figure: &Figure, place: Rectangle) -> f64 {
        let look = self.planner.press.look;
        let description = figure
            .charts
            .first()
            .map(|chart| chart.description(&figure.title, &look.words))
            .unwrap_or_default();
        let picture = Picture::of(
            &self.planner.fitted(figure, place.width, place.height),
            &description,
            look,
        );
        let scale = (place.height / picture.height).clamp(0.2, 1.0);
        let place = Rectangle {
            width: scale * picture.width,
            height: scale * picture.height,
            ..place
        };
        let shown = self.package.picture(&self.part, &picture);
        self.shapes.push(deck::picture(
            self.next_id(),
            &picture.description,
            &shown,
            self.placed(place),
        ));
        place.height
    }

    /// Returns its height.
    fn table(&mut self, listing: &Listing, place: Rectangle) -> f64 {
        let (grid, mut heights) = self.planner.rows(listing, place.width);
        let margin =
            ((place.height - heights.iter().sum::<f64>()) / heights.len() as f64).clamp(0.0, 16.0);
        heights.iter_mut().for_each(|height| *height += margin);
        let place = Rectangle {
            height: heights.iter().sum(),
            ..place
        };
        let padding = whole(self.emu(Grid::PADDING));
        let rows = [(&listing.columns, true)].into_iter().chain(
            listing
                .rows
                .iter()
                .map(|(cells, is_marked)| (cells, *is_marked)),
        );
        // The headings are in no row.
        let cell = |text: &str, is_bold: bool, row: Option<usize>, column: usize| {
            html! {
                a:tc {
                    a:txBody { a:bodyPr {} a:p {
                        a:pPr algn=(if column < listing.text_columns { "l" } else { "r" }) {}
                        (self.runs(&Paragraph::new(Role::Cell, text).runs, Some(grid.cells.size), is_bold, &html! {}))
                        a:endParaRPr sz=(self.hundredths_of_points(grid.cells.size)) {}
                    } }
                    a:tcPr marL=(padding) marR=(padding) marT="0" marB="0" anchor="ctr" {
                        a:lnL w="0" { a:noFill {} } a:lnR w="0" { a:noFill {} }
                        @match row {
                            None => { a:lnT w="0" { a:noFill {} } a:lnB w="12700" { (of_scheme("tx2")) } (filled(self.planner.press.look.wash())) }
                            Some(row) => { a:lnB w="6350" { (filled(Rgb::RULE)) } @if let Some(shade) = listing.shades.get(&(row, column)) { (filled(*shade)) } @else { a:noFill {} } }
                        }
                    }
                }
            }
        };
        let shape = html! {
            p:graphicFrame {
                p:nvGraphicFramePr { p:cNvPr id=(self.next_id()) name=(self.next_id()) {} p:cNvGraphicFramePr {} p:nvPr {} }
                p:xfrm { (frame(self.placed(place))) }
                a:graphic { a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table" { a:tbl {
                    a:tblPr firstRow="1" {}
                    a:tblGrid { @for width in &grid.columns { a:gridCol w=(whole(self.emu(*width))) {} } }
                    @for (position, ((texts, is_bold), height)) in rows.zip(&heights).enumerate() {
                        a:tr h=(whole(self.emu(*height))) {
                            @for column in 0..grid.columns.len() { (cell(texts.get(column).map_or("", Text::as_str), is_bold, position.checked_sub(1), column)) }
                        }
                    }
                } } }
            }
        };
        self.shapes
            .extend((!grid.columns.is_empty()).then_some(shape));
        place.height
    }

    fn exhibit(&mut self, piece: &Piece, place: Rectangle) {
        let Words { head, note } = self.planner.words(piece);
        let [above, below] =
            [&head, &note].map(|words| self.planner.text_height(words, place.width));
        self.text_box(
            &head,
            Rectangle {
                height: above,
                ..place
            },
        );
        let room = Rectangle {
            y: place.y + above,
            height: place.height - above - below,
            ..place
        };
        let height = match piece {
            Piece::Figure(figure) => self.figure(figure, room),
            Piece::Table(listing) => self.table(listing, room),
            Piece::Words(_) | Piece::Row(_) => 0.0,
        };
        self.text_box(
            &note,
            Rectangle {
                y: room.y + height + 2.0,
                height: below,
                ..place
            },
        );
    }

    /// Paragraphs that follow one another share a box.
    fn content(&mut self, pieces: &[(Piece, Rectangle)]) {
        for together in pieces.chunk_by(|(one, _), (other, _)| {
            matches!((one, other), (Piece::Words(_), Piece::Words(_)))
        }) {
            let words: Vec<Paragraph> = together
                .iter()
                .flat_map(|(piece, _)| paragraphs(std::slice::from_ref(piece)))
                .collect();
            let (first, place) = &together[0];
            if words.is_empty() {
                self.exhibit(first, *place);
            } else {
                self.text_box(
                    &words,
                    Rectangle {
                        height: self.planner.text_height(&words, place.width),
                        ..*place
                    },
                );
            }
        }
    }

    fn slide(&mut self, layout: &Layout, title: &str, content: impl FnOnce(&mut Self)) {
        self.part = self
            .package
            .add("ppt/slides/slide*.xml", &content_type("slide"), Vec::new());
        self.package.link(&self.part, "slideLayout", &layout.part);
        self.slides
            .push(self.package.link(&self.deck.main, "slide", &self.part));
        if let Some(place) = layout.find(&["title", "ctrTitle"]) {
            self.fill(
                place,
                (5000 / title.chars().count().max(1)).max(55),
                &self.line(title),
            );
        }
        content(self);

        let footer = literal(&self.planner.press.look.footer);
        match layout.find(&["ftr"]) {
            Some(place) if !footer.is_empty() => self.fill(place, 100, &self.line(&footer)),
            Some(place) if !place.text.is_empty() => {
                self.fill(place, 100, &self.line(&literal(&place.text)))
            }
            None if !footer.is_empty() => self.text_box(
                &[Paragraph::new(Role::Note, &footer)],
                Rectangle::new(0.0, self.planner.height + 2.0, self.planner.width, 14.0),
            ),
            _ => {}
        }
        if let Some(place) = layout.find(&["sldNum"]).filter(|_| self.slides.len() > 1) {
            self.fill(place, 100, &deck::slide_number(self.slides.len()));
        }
        let shapes = PreEscaped(self.shapes.drain(..).map(Markup::into_string).collect());
        self.package.part_mut(&self.part).bytes = xml(
            &html! { p:sld xmlns:a=(DRAWING) xmlns:p=(SLIDES) { p:cSld { (shape_tree(&shapes)) } } },
        );
    }
}

impl Volume<'_> {
    pub fn pptx(&self) -> Vec<u8> {
        let deck = &self
            .look
            .deck
            .clone()
            .unwrap_or_else(|| Deck::plain(self.look));
        let [width, height] =
            [deck.area.width, deck.area.height].map(|length| length * UNITS / deck.height);
        let planner = &Planner {
            press: Press::new(self.look),
            width,
            height,
        };
        let mut projector = Projector {
            deck,
            planner,
            package: deck.package.clone(),
            slides: Vec::new(),
            part: String::new(),
            shapes: Vec::new(),
        };

        // What the cover has no room for gets a slide of its own.
        let front = self.front_matter();
        let subtitle = deck
            .cover
            .find(&["subTitle", "body"])
            .filter(|_| planner.text_height(&front, width) <= 190.0);
        projector.slide(&deck.cover, &literal(&self.title), |projector| {
            if let Some(place) = subtitle {
                projector.fill(
                    place,
                    100,
                    &html! { @for paragraph in &front { (projector.paragraph(paragraph)) } },
                );
            }
        });
        let overflow = subtitle.is_none().then(|| {
            (
                literal(&self.title),
                front.into_iter().map(Piece::Words).collect(),
            )
        });
        for (heading, pieces) in overflow.into_iter().chain(self.chapters()) {
            let mut slides = planner.slides(pieces);
            slides.resize_with(slides.len().max(1), Vec::new);
            for (position, pieces) in slides.iter().enumerate() {
                let title = if slides.len() == 1 {
                    heading.clone()
                } else {
                    self.look.say(say!(
                        "slide-of",
                        heading,
                        slide = position + 1,
                        count = slides.len()
                    ))
                };
                projector.slide(&deck.page, &title, |projector| projector.content(pieces));
            }
        }

        let Projector {
            mut package,
            slides,
            ..
        } = projector;
        let listed = html! { p:sldIdLst xmlns:p=(SLIDES) xmlns:r=(LINKS) { @for (id, link) in (256..).zip(&slides) { p:sldId id=(id) r:id=(link) {} } } };
        let (before, after) = &deck.around_slides;
        package.part_mut(&deck.main).bytes = format!("{before}{}{after}", listed.0).into_bytes();
        package.bytes(&self.title, self.look)
    }
}
