//! A drawing as pixels, for the office programs that show no SVG.

use tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};
use ttf_parser::{GlyphId, OutlineBuilder};

use super::Fonts;
use super::drawing::{Bitmap, Drawing, Inscription, Mark, Pen, Point, Rgb};
use super::text::Face;

/// Pixels in a unit: about 250 in an inch of a page.
const DENSITY: f64 = 2.5;

impl Bitmap {
    pub(super) fn png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Fast);
        let written = encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(&self.rgba));
        written.expect("a bitmap has a pixel for each place");
        file
    }
}

struct Outline(PathBuilder);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}

/// Of straight pieces alone. To stroke a curve, tiny-skia would call the platform's trigonometry.
fn path(lines: &[Vec<Point>]) -> Option<Path> {
    let mut path = PathBuilder::new();
    for line in lines {
        path.move_to(line[0].0 as f32, line[0].1 as f32);
        for (x, y) in &line[usize::from(line.len() > 1)..] {
            path.line_to(*x as f32, *y as f32);
        }
    }
    path.finish()
}

fn paint(colour: Rgb) -> Paint<'static> {
    let [red, green, blue] = colour.channels();
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn stroke(pen: Pen) -> Stroke {
    let (line_cap, line_join) = if pen.is_round {
        (LineCap::Round, LineJoin::Round)
    } else {
        (LineCap::Butt, LineJoin::Miter)
    };
    let dash = StrokeDash::new(
        pen.dashes.iter().map(|length| *length as f32).collect(),
        0.0,
    );
    Stroke {
        width: pen.width as f32,
        line_cap,
        line_join,
        dash,
        ..Stroke::default()
    }
}

struct Painter<'a> {
    pixels: Pixmap,
    fonts: &'a Fonts,
}

impl Painter<'_> {
    fn fill(&mut self, path: Option<Path>, colour: Rgb, rule: FillRule, place: Transform) {
        if let Some(path) = path {
            self.pixels
                .fill_path(&path, &paint(colour), rule, place, None);
        }
    }

    fn text(&mut self, written: &Inscription, place: Transform) {
        let Inscription {
            lettering, text, ..
        } = written;
        let [a, b, c, d, e, f] = written
            .matrix(self.fonts.width(text, lettering.face, lettering.size))
            .map(|entry| entry as f32);
        let baseline = place.pre_concat(Transform::from_row(a, b, c, d, e, f));
        let mut x = 0.0;
        for letter in text.chars().map(|c| self.fonts.letter(c, lettering.face)) {
            let tables = letter.font.tables();
            let mut outline = Outline(PathBuilder::new());
            tables.outline_glyph(GlyphId(letter.glyph.id), &mut outline);
            let outline = outline.0.finish();
            let scale = lettering.size as f32 / f32::from(tables.units_per_em());
            // Bold is imitated by printing twice.
            for shift in [0.0, 0.04]
                .into_iter()
                .take(if letter.imitates == Some(Face::Bold) {
                    2
                } else {
                    1
                })
            {
                let at = baseline.pre_translate((x + shift * lettering.size) as f32, 0.0);
                self.fill(
                    outline.clone(),
                    lettering.colour,
                    FillRule::Winding,
                    at.pre_scale(scale, scale),
                );
            }
            x += lettering.size * letter.glyph.advance;
        }
    }

    fn marks(&mut self, marks: &[Mark], place: Transform) {
        for mark in marks {
            match mark {
                Mark::Lines(pen, lines) => {
                    if let Some(path) = path(lines) {
                        self.pixels.stroke_path(
                            &path,
                            &paint(pen.colour),
                            &stroke(*pen),
                            place,
                            None,
                        );
                    }
                }
                Mark::Areas(colour, outlines) => {
                    self.fill(path(outlines), *colour, FillRule::Winding, place)
                }
                Mark::Holed(colour, outlines) => {
                    self.fill(path(outlines), *colour, FillRule::EvenOdd, place)
                }
                Mark::Tile(tile, colour, _) => {
                    self.fill(path(&[tile.corners()]), *colour, FillRule::Winding, place)
                }
                Mark::Text(text) => self.text(text, place),
                Mark::Group((x, y), inner) => {
                    self.marks(inner, place.pre_translate(*x as f32, *y as f32))
                }
                Mark::Scaled(scale, inner) => {
                    self.marks(inner, place.pre_scale(*scale as f32, *scale as f32))
                }
                // Only a logo has one, and that is taken as it is.
                Mark::Image(..) => {}
            }
        }
    }
}

/// On white.
pub fn of(drawing: &Drawing, fonts: &Fonts) -> Bitmap {
    let [width, height] = [drawing.width, drawing.height]
        .map(|length| ((DENSITY * length).ceil() as u32).clamp(1, 8000));
    let mut painter = Painter {
        pixels: Pixmap::new(width, height).expect("its size is within bounds"),
        fonts,
    };
    painter.pixels.fill(tiny_skia::Color::WHITE);
    painter.marks(
        &drawing.marks,
        Transform::from_scale(DENSITY as f32, DENSITY as f32),
    );
    Bitmap {
        width,
        height,
        rgba: painter.pixels.take(),
    }
}
