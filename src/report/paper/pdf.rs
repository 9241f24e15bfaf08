//! Drawings as the pages of a PDF. It holds no date and no random name, so its bytes are always the same.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use pdf_writer::types::{
    CidFontType, FontFlags, LineCapStyle, LineJoinStyle, SystemInfo, TextRenderingMode, UnicodeCmap,
};
use pdf_writer::{Content, Filter, Finish, Name, Rect, Ref, Str, TextStr};
use subsetter::GlyphRemapper;

use super::WIDTH;
use crate::report::drawing::{Bitmap, Drawing, Inscription, Mark, Pen, Point, Rgb};
use crate::report::font::{Font, Letter, advance};
use crate::report::text::Face;
use crate::report::{Look, Paper};

/// At each side, and at the top and the foot, in points.
const MARGIN: (f64, f64) = (45.0, 57.0);

#[derive(Clone, Copy)]
pub struct Sheet {
    /// Points in a unit.
    scale: f64,
    /// Of the text, in units.
    pub height: f64,
}

impl Sheet {
    pub fn of(paper: Paper) -> Self {
        let (width, height) = paper.size();
        let scale = (width - 2.0 * MARGIN.0) / WIDTH;
        Self {
            scale,
            height: (height - 2.0 * MARGIN.1) / scale,
        }
    }
}

const IDENTITY: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};

pub struct Pdf {
    pub bytes: Vec<u8>,
    /// The characters that show as boxes: the fonts lack them, or their script joins or reorders its letters.
    pub missing: BTreeSet<char>,
}

/// The glyphs of one font that the pages use.
struct Subset<'a> {
    font: &'a Font,
    glyphs: GlyphRemapper,
    /// By the glyph's number in the subset.
    characters: BTreeMap<u16, char>,
}

fn resource(slot: usize) -> Name<'static> {
    Name([b"F0", b"F1", b"F2", b"F3", b"F4", b"F5", b"F6"][slot])
}

/// The one bitmap that the pages can have.
const LOGO: Name = Name(b"Logo");

fn compressed(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)
}

/// To a hundredth of a unit, which keeps the file small.
fn short(length: f64) -> f32 {
    ((length * 100.0).round() / 100.0) as f32
}

fn channels(colour: Rgb) -> [f32; 3] {
    colour
        .channels()
        .map(|channel| ((f64::from(channel) / 0.255).round() / 1000.0) as f32)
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

struct Painter<'a> {
    look: &'a Look,
    /// By the font's slot.
    subsets: BTreeMap<usize, Subset<'a>>,
    logo: Option<Arc<Bitmap>>,
    missing: BTreeSet<char>,
}

impl Painter<'_> {
    fn text(&mut self, content: &mut Content, written: &Inscription) {
        let Inscription {
            lettering, text, ..
        } = written;
        let letters: Vec<Letter> = text
            .chars()
            .map(|c| self.look.fonts.letter(c, lettering.face))
            .collect();
        let width = |letters: &[Letter]| {
            lettering.size
                * letters
                    .iter()
                    .map(|letter| letter.glyph.advance)
                    .sum::<f64>()
        };
        let [a, b, c, d, mut x, mut y] = written.matrix(width(&letters));
        fill_with(content, lettering.colour);
        for alike in letters.chunk_by(|one, other| one.slot == other.slot) {
            let Letter {
                font,
                slot,
                imitates,
                ..
            } = alike[0];
            let subset = self.subsets.entry(slot).or_insert_with(|| Subset {
                font,
                glyphs: GlyphRemapper::new(),
                characters: BTreeMap::new(),
            });
            let mut codes = Vec::new();
            for Letter {
                character, glyph, ..
            } in alike
            {
                let code = subset.glyphs.remap(glyph.id);
                if glyph.id == 0 {
                    self.missing.insert(*character);
                } else if !character.is_control() {
                    subset.characters.entry(code).or_insert(*character);
                }
                codes.extend(code.to_be_bytes());
            }
            let mut mode = TextRenderingMode::Fill;
            if imitates == Some(Face::Bold) {
                take_pen(
                    content,
                    Pen::plain(lettering.colour, 0.035 * lettering.size),
                );
                mode = TextRenderingMode::FillStroke;
            }
            let slant = if imitates == Some(Face::Italic) {
                0.2
            } else {
                0.0
            };
            content
                .begin_text()
                .set_text_rendering_mode(mode)
                .set_font(resource(slot), short(lettering.size))
                .set_text_matrix([a, b, c + slant * a, d + slant * b, x, y].map(short))
                .show(Str(&codes))
                .end_text();
            x += a * width(alike);
            y += b * width(alike);
        }
    }

    fn paint(&mut self, content: &mut Content, marks: &[Mark]) {
        for mark in marks {
            match mark {
                Mark::Lines(pen, lines) => {
                    take_pen(content, *pen);
                    trace(content, lines);
                    content.stroke();
                }
                Mark::Areas(_, outlines) | Mark::Holed(_, outlines) if outlines.is_empty() => {}
                Mark::Holed(colour, outlines) => {
                    fill_with(content, *colour);
                    trace(content, outlines);
                    content.fill_even_odd();
                }
                Mark::Image(place, bitmap) => {
                    self.logo = Some(bitmap.clone());
                    let upright = [
                        place.width,
                        0.0,
                        0.0,
                        -place.height,
                        place.x,
                        place.y + place.height,
                    ];
                    content
                        .save_state()
                        .transform(upright.map(short))
                        .x_object(LOGO)
                        .restore_state();
                }
                Mark::Scaled(scale, inner) => {
                    content
                        .save_state()
                        .transform([*scale, 0.0, 0.0, *scale, 0.0, 0.0].map(|entry| entry as f32));
                    self.paint(content, inner);
                    content.restore_state();
                }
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
        let Sheet { scale, .. } = Sheet::of(self.look.paper);
        let (_, height) = self.look.paper.size();
        let mut content = Content::new();
        content.transform(
            [scale, 0.0, 0.0, -scale, MARGIN.0, height - MARGIN.1].map(|entry| entry as f32),
        );
        self.paint(&mut content, &page.marks);
        compressed(&content.finish())
    }
}

/// Returns the picture's own object.
fn embed_picture(file: &mut pdf_writer::Pdf, next: &mut Ref, bitmap: &Bitmap) -> Ref {
    let [own, mask] = [(); 2].map(|()| next.bump());
    for (object, channels) in [(own, 0..3), (mask, 3..4)] {
        let samples: Vec<u8> = bitmap
            .rgba
            .chunks(4)
            .flat_map(|pixel| &pixel[channels.clone()])
            .copied()
            .collect();
        let samples = compressed(&samples);
        let mut image = file.image_xobject(object, &samples);
        image.filter(Filter::FlateDecode);
        image
            .width(bitmap.width as i32)
            .height(bitmap.height as i32)
            .bits_per_component(8);
        if object == own {
            image.color_space().device_rgb();
            image.s_mask(mask);
        } else {
            image.color_space().device_gray();
        }
    }
    own
}

/// Returns the font's own object.
fn embed(file: &mut pdf_writer::Pdf, next: &mut Ref, slot: usize, subset: &Subset) -> Ref {
    let font = subset.font;
    let tables = font.tables();
    let is_truetype = tables.tables().glyf.is_some();
    let [own, glyphs, descriptor, program, characters] = [(); 5].map(|()| next.bump());
    // Six capitals mark a font as a subset.
    let name = format!(
        "MACRO{}+{}",
        char::from(b'A' + slot as u8),
        font.family.replace(' ', "")
    );
    let name = Name(name.as_bytes());
    let thousandths = |share: f64| short(1000.0 * share);
    file.type0_font(own)
        .base_font(name)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(glyphs)
        .to_unicode(characters);

    let mut cid = file.cid_font(glyphs);
    cid.subtype(if is_truetype {
        CidFontType::Type2
    } else {
        CidFontType::Type0
    })
    .base_font(name)
    .system_info(IDENTITY)
    .font_descriptor(descriptor);
    if is_truetype {
        cid.cid_to_gid_map_predefined(Name(b"Identity"));
    }
    cid.widths().consecutive(
        0,
        subset
            .glyphs
            .remapped_gids()
            .map(|glyph| thousandths(advance(&tables, glyph))),
    );
    cid.finish();

    let bounds = tables.global_bounding_box();
    let [left, bottom, right, top, ascent, descent] = [
        bounds.x_min,
        bounds.y_min,
        bounds.x_max,
        bounds.y_max,
        tables.ascender(),
        tables.descender(),
    ]
    .map(|units| thousandths(f64::from(units) / f64::from(tables.units_per_em())));
    file.font_descriptor(descriptor)
        .name(name)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(left, bottom, right, top))
        .italic_angle(tables.italic_angle())
        .ascent(ascent)
        .descent(descent)
        .cap_height(ascent)
        .stem_v(80.0)
        .pair(
            Name(if is_truetype {
                b"FontFile2"
            } else {
                b"FontFile3"
            }),
            program,
        );
    let outlines = subsetter::subset(&font.file, 0, &subset.glyphs)
        .expect("all of a font's glyphs are tried when it is read");
    let packed = compressed(&outlines);
    let mut stream = file.stream(program, &packed);
    stream.filter(Filter::FlateDecode);
    if is_truetype {
        stream.pair(Name(b"Length1"), outlines.len() as i32);
    } else {
        stream.pair(Name(b"Subtype"), Name(b"OpenType"));
    }
    stream.finish();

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
    pub(super) fn of(
        drawings: &[Drawing],
        title: &str,
        outline: &[(String, usize)],
        look: &Look,
    ) -> Self {
        let mut painter = Painter {
            look,
            subsets: BTreeMap::new(),
            logo: None,
            missing: BTreeSet::new(),
        };
        let contents: Vec<Vec<u8>> = drawings.iter().map(|page| painter.page(page)).collect();

        let mut file = pdf_writer::Pdf::new();
        let next = &mut Ref::new(1);
        let tree = next.bump();
        let pages: Vec<Ref> = contents.iter().map(|_| next.bump()).collect();
        let fonts: Vec<(Name, Ref)> = painter
            .subsets
            .iter()
            .map(|(slot, subset)| (resource(*slot), embed(&mut file, next, *slot, subset)))
            .collect();
        let logo = painter
            .logo
            .as_ref()
            .map(|bitmap| (LOGO, embed_picture(&mut file, next, bitmap)));
        let (width, height) = look.paper.size();
        for (page, content) in pages.iter().zip(&contents) {
            let stream = next.bump();
            file.stream(stream, content).filter(Filter::FlateDecode);
            let mut page = file.page(*page);
            page.parent(tree)
                .media_box(Rect::new(0.0, 0.0, width as f32, height as f32))
                .contents(stream);
            let mut resources = page.resources();
            resources.fonts().pairs(fonts.iter().copied());
            resources.x_objects().pairs(logo);
        }
        file.pages(tree)
            .kids(pages.iter().copied())
            .count(pages.len() as i32);
        let outline = add_outline(&mut file, next, outline, &pages);
        file.catalog(next.bump())
            .pages(tree)
            .outlines(outline)
            .lang(TextStr(&look.words.language));
        file.document_info(next.bump())
            .title(TextStr(title))
            .producer(TextStr("macropru"));
        Self {
            bytes: file.finish(),
            missing: painter.missing,
        }
    }
}
