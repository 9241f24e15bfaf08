//! Drawings as the pages of a PDF. It holds no date and no random name, so its bytes are always the same.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::FRAC_1_SQRT_2;

use pdf_writer::types::{
    CidFontType, FontFlags, LineCapStyle, LineJoinStyle, SystemInfo, UnicodeCmap,
};
use pdf_writer::{Content, Filter, Finish, Name, Rect, Ref, Str, TextStr};
use subsetter::GlyphRemapper;

use super::WIDTH;
use super::font::Font;
use crate::report::drawing::{Anchor, Drawing, Inscription, Mark, Pen, Point, Rgb, Slope};
use crate::report::text::Face;

/// A4 and its margins, in points.
const PAPER: (f32, f32) = (595.28, 841.89);
const MARGIN: (f32, f32) = (45.0, 48.0);
const IDENTITY: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};

pub struct Pdf {
    pub bytes: Vec<u8>,
    /// The characters that show as boxes: the font lacks them, or they run from right to left.
    pub missing: BTreeSet<char>,
}

/// The glyphs of one face that the pages use.
#[derive(Default)]
struct Subset {
    glyphs: GlyphRemapper,
    /// By the glyph's number in the subset.
    characters: BTreeMap<u16, char>,
}

/// Hebrew, Arabic and their like. Letter by letter they would come out backwards and unjoined, which is worse than a box.
fn runs_leftwards(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
}

fn resource(face: Face) -> Name<'static> {
    Name([b"F0", b"F1", b"F2", b"F3"][face as usize])
}

fn compressed(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)
}

/// To a hundredth of a unit, which keeps the file small.
fn short(length: f64) -> f32 {
    ((length * 100.0).round() / 100.0) as f32
}

fn channels(colour: Rgb) -> [f32; 3] {
    [16, 8, 0].map(|shift| ((f64::from(colour.0 >> shift & 255) / 0.255).round() / 1000.0) as f32)
}

fn trace(content: &mut Content, lines: &[Vec<Point>]) {
    for line in lines {
        content.move_to(short(line[0].0), short(line[0].1));
        // A point alone is a line to itself.
        for (x, y) in &line[usize::from(line.len() > 1)..] {
            content.line_to(short(*x), short(*y));
        }
    }
}

fn fill_with(content: &mut Content, colour: Rgb) {
    let [red, green, blue] = channels(colour);
    content.set_fill_rgb(red, green, blue);
}

fn take_pen(content: &mut Content, pen: Pen) {
    let [red, green, blue] = channels(pen.colour);
    content
        .set_stroke_rgb(red, green, blue)
        .set_line_width(short(pen.width));
    content.set_dash_pattern(pen.dashes.iter().copied().map(short), 0.0);
    if pen.is_round {
        content
            .set_line_cap(LineCapStyle::RoundCap)
            .set_line_join(LineJoinStyle::RoundJoin);
    } else {
        content
            .set_line_cap(LineCapStyle::ButtCap)
            .set_line_join(LineJoinStyle::MiterJoin);
    }
}

#[derive(Default)]
struct Painter {
    subsets: BTreeMap<Face, Subset>,
    missing: BTreeSet<char>,
}

impl Painter {
    fn text(
        &mut self,
        content: &mut Content,
        Inscription {
            at,
            anchor,
            slope,
            lettering,
            text,
        }: &Inscription,
    ) {
        let font = Font::of(lettering.face);
        let subset = self.subsets.entry(lettering.face).or_default();
        let mut codes = Vec::new();
        for c in text.chars() {
            let glyph = font.glyph(c).filter(|_| !runs_leftwards(c));
            self.missing.extend(glyph.is_none().then_some(c));
            let code = subset.glyphs.remap(glyph.unwrap_or(0));
            if glyph.is_some() && !c.is_control() {
                subset.characters.entry(code).or_insert(c);
            }
            codes.extend(code.to_be_bytes());
        }
        let back = font.width(text, lettering.size)
            * match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => 0.5,
                Anchor::End => 1.0,
            };
        let (cosine, sine) = match slope {
            Slope::Level => (1.0, 0.0),
            Slope::Slanted => (FRAC_1_SQRT_2, FRAC_1_SQRT_2),
            Slope::Upright => (0.0, 1.0),
        };
        fill_with(content, lettering.colour);
        // The page's y axis points down, and that of the letters up.
        let matrix = [
            cosine,
            0.0 - sine,
            0.0 - sine,
            0.0 - cosine,
            at.0 - back * cosine,
            at.1 + back * sine,
        ];
        content
            .begin_text()
            .set_font(resource(lettering.face), short(lettering.size))
            .set_text_matrix(matrix.map(short))
            .show(Str(&codes))
            .end_text();
    }

    fn paint(&mut self, content: &mut Content, marks: &[Mark]) {
        for mark in marks {
            match mark {
                Mark::Lines(pen, lines) => {
                    take_pen(content, *pen);
                    trace(content, lines);
                    content.stroke();
                }
                Mark::Areas(_, outlines) if outlines.is_empty() => {}
                Mark::Areas(colour, outlines) => {
                    fill_with(content, *colour);
                    trace(content, outlines);
                    content.fill_nonzero();
                }
                Mark::Tile(place, colour, _) => {
                    fill_with(content, *colour);
                    content
                        .rect(
                            short(place.x),
                            short(place.y),
                            short(place.width),
                            short(place.height),
                        )
                        .fill_nonzero();
                }
                Mark::Text(text) => self.text(content, text),
                Mark::Group((x, y), inner) => {
                    content
                        .save_state()
                        .transform([1.0, 0.0, 0.0, 1.0, short(*x), short(*y)]);
                    self.paint(content, inner);
                    content.restore_state();
                }
            }
        }
    }

    fn page(&mut self, page: &Drawing) -> Vec<u8> {
        let scale = (PAPER.0 - 2.0 * MARGIN.0) / WIDTH as f32;
        let mut content = Content::new();
        content.transform([scale, 0.0, 0.0, -scale, MARGIN.0, PAPER.1 - MARGIN.1]);
        self.paint(&mut content, &page.marks);
        compressed(&content.finish())
    }
}

/// Returns the font's own object.
fn embed(file: &mut pdf_writer::Pdf, next: &mut Ref, face: Face, subset: &Subset) -> Ref {
    let font = Font::of(face);
    let [own, glyphs, descriptor, program, characters] = [(); 5].map(|()| next.bump());
    // Six capitals mark a font as a subset.
    let name = format!("MACROP+{}", font.name);
    let name = Name(name.as_bytes());
    let thousandths = |share: f64| short(1000.0 * share);
    file.type0_font(own)
        .base_font(name)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(glyphs)
        .to_unicode(characters);

    let mut cid = file.cid_font(glyphs);
    cid.subtype(CidFontType::Type2)
        .base_font(name)
        .system_info(IDENTITY)
        .font_descriptor(descriptor)
        .cid_to_gid_map_predefined(Name(b"Identity"));
    cid.widths().consecutive(
        0,
        subset
            .glyphs
            .remapped_gids()
            .map(|glyph| thousandths(font.advance(glyph))),
    );
    cid.finish();

    let tables = &font.tables;
    let bounds = tables.global_bounding_box();
    let [left, bottom, right, top, ascent, descent] = [
        bounds.x_min,
        bounds.y_min,
        bounds.x_max,
        bounds.y_max,
        tables.ascender(),
        tables.descender(),
    ]
    .map(|units| thousandths(font.share(units)));
    file.font_descriptor(descriptor)
        .name(name)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(left, bottom, right, top))
        .italic_angle(tables.italic_angle())
        .ascent(ascent)
        .descent(descent)
        .cap_height(ascent)
        .stem_v(80.0)
        .font_file2(program);
    let outlines = subsetter::subset(font.file, 0, &subset.glyphs)
        .expect("the fonts that are built in are sound");
    file.stream(program, &compressed(&outlines))
        .filter(Filter::FlateDecode)
        .pair(Name(b"Length1"), outlines.len() as i32);

    // With this map, text can be searched and copied.
    let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
    subset
        .characters
        .iter()
        .for_each(|(code, c)| map.pair(*code, *c));
    file.cmap(characters, &map.finish());
    own
}

/// Each title with its page. Returns the outline's own object.
fn add_outline(
    file: &mut pdf_writer::Pdf,
    next: &mut Ref,
    entries: &[(String, usize)],
    pages: &[Ref],
) -> Ref {
    let root = next.bump();
    let items: Vec<Ref> = entries.iter().map(|_| next.bump()).collect();
    let mut outline = file.outline(root);
    if let Some((first, last)) = items.first().zip(items.last()) {
        outline.first(*first).last(*last).count(items.len() as i32);
    }
    outline.finish();
    for (position, (title, page)) in entries.iter().enumerate() {
        let mut item = file.outline_item(items[position]);
        item.parent(root).title(TextStr(title));
        if position > 0 {
            item.prev(items[position - 1]);
        }
        if let Some(following) = items.get(position + 1) {
            item.next(*following);
        }
        item.dest().page(pages[*page]).fit();
    }
    root
}

impl Pdf {
    pub(super) fn of(drawings: &[Drawing], title: &str, outline: &[(String, usize)]) -> Self {
        let mut painter = Painter::default();
        let contents: Vec<Vec<u8>> = drawings.iter().map(|page| painter.page(page)).collect();

        let mut file = pdf_writer::Pdf::new();
        let next = &mut Ref::new(1);
        let tree = next.bump();
        let pages: Vec<Ref> = contents.iter().map(|_| next.bump()).collect();
        let fonts: Vec<(Name, Ref)> = painter
            .subsets
            .iter()
            .map(|(face, subset)| (resource(*face), embed(&mut file, next, *face, subset)))
            .collect();
        for (page, content) in pages.iter().zip(&contents) {
            let stream = next.bump();
            file.stream(stream, content).filter(Filter::FlateDecode);
            let mut page = file.page(*page);
            page.parent(tree)
                .media_box(Rect::new(0.0, 0.0, PAPER.0, PAPER.1))
                .contents(stream);
            page.resources().fonts().pairs(fonts.iter().copied());
        }
        file.pages(tree)
            .kids(pages.iter().copied())
            .count(pages.len() as i32);
        let outline = add_outline(&mut file, next, outline, &pages);
        file.catalog(next.bump()).pages(tree).outlines(outline);
        file.document_info(next.bump())
            .title(TextStr(title))
            .producer(TextStr("macropru"));
        Self {
            bytes: file.finish(),
            missing: painter.missing,
        }
    }
}
