//! A logo. Only its shapes or its pixels are kept, so that no script, link or other file comes with it.

use std::io::Cursor;
use std::sync::Arc;

use usvg::tiny_skia_path::{self, PathSegment};
use usvg::{FillRule, ImageHrefResolver, Node, Paint, Resolvers, roxmltree};

use super::drawing::{Bitmap, Drawing, Mark, Pen, Point, Rectangle, Rgb};
use crate::base::words::{code, grouped};
use crate::base::{Code, Problem, limits};

/// The height at which it is kept. Coordinates are written to a tenth of a unit.
const HEIGHT: f64 = 400.0;
/// Straight pieces in each curve.
const PIECES: u8 = 12;
const MOST_POINTS: usize = 1_000_000;
/// What an SVG file may have, and we cannot draw.
const UNDRAWN: [&str; 6] = [
    "text",
    "image",
    "pattern",
    "mask",
    "filter",
    "foreignObject",
];

pub struct Logo(Drawing);

fn damaged(fault: impl std::fmt::Display) -> Problem {
    Problem::new(
        Code::DamagedFile,
        format!("it is no whole SVG or PNG picture: {fault}"),
    )
    .help("save the logo again, as SVG or PNG")
}

fn bitmap(file: &[u8]) -> Result<Bitmap, Problem> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(
        png::Transformations::normalize_to_color8() | png::Transformations::ALPHA,
    );
    let mut reader = decoder.read_info().map_err(damaged)?;
    let (width, height) = reader.info().size();
    if width.max(height) > limits::LOGO_PIXELS {
        let message = format!(
            "it has {width} by {height} pixels, and the limit is {} each way",
            grouped(limits::LOGO_PIXELS)
        );
        return Err(Problem::new(Code::LimitExceeded, message).help("save it smaller"));
    }
    let mut samples = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut samples).map_err(damaged)?;
    let pixel = |samples: &[u8]| match *samples {
        [red, green, blue, alpha] => [red, green, blue, alpha],
        [red, green, blue] => [red, green, blue, u8::MAX],
        [grey, alpha] => [grey, grey, grey, alpha],
        _ => [samples[0], samples[0], samples[0], u8::MAX],
    };
    let rgba = samples[..frame.buffer_size()]
        .chunks_exact(frame.color_type.samples())
        .flat_map(pixel)
        .collect();
    Ok(Bitmap {
        width: frame.width,
        height: frame.height,
        rgba,
    })
}

/// De Casteljau's point on a Bézier curve.
fn along(controls: &[Point], share: f64) -> Point {
    let between = |pair: &[Point]| {
        (
            pair[0].0 + share * (pair[1].0 - pair[0].0),
            pair[0].1 + share * (pair[1].1 - pair[0].1),
        )
    };
    match controls {
        [only] => *only,
        _ => along(&controls.windows(2).map(between).collect::<Vec<_>>(), share),
    }
}

fn outlines(path: &usvg::Path, scale: f64) -> Vec<Vec<Point>> {
    let placed = |mut point: tiny_skia_path::Point| {
        path.abs_transform().map_point(&mut point);
        let within = |length: f32| (scale * f64::from(length)).clamp(-1e5, 1e5);
        (within(point.x), within(point.y))
    };
    let mut all: Vec<Vec<Point>> = Vec::new();
    for segment in path.data().segments() {
        let controls = match segment {
            PathSegment::MoveTo(start) => {
                all.push(vec![placed(start)]);
                continue;
            }
            PathSegment::Close => all.last().map(|outline| outline[0]).into_iter().collect(),
            PathSegment::LineTo(end) => vec![placed(end)],
            PathSegment::QuadTo(control, end) => [control, end].map(placed).into(),
            PathSegment::CubicTo(first, second, end) => [first, second, end].map(placed).into(),
        };
        let Some(outline) = all.last_mut() else {
            continue;
        };
        let pieces = if controls.len() > 1 { PIECES } else { 1 };
        let curve = [&outline[outline.len() - 1..], &controls[..]].concat();
        outline
            .extend((1..=pieces).map(|piece| along(&curve, f64::from(piece) / f64::from(pieces))));
    }
    all
}

/// As it looks on white. A gradient has its middle colour.
fn flat(paint: &Paint, opacity: f32) -> Option<Rgb> {
    let middle = |stops: &[usvg::Stop]| stops.get(stops.len() / 2).map(usvg::Stop::color);
    let colour = match paint {
        Paint::Color(colour) => *colour,
        Paint::LinearGradient(gradient) => middle(gradient.stops())?,
        Paint::RadialGradient(gradient) => middle(gradient.stops())?,
        Paint::Pattern(_) => return None,
    };
    (opacity > 0.0).then(|| {
        Rgb::of([colour.red, colour.green, colour.blue])
            .towards(Rgb::WHITE, f64::from(1.0 - opacity))
    })
}

struct Tracer {
    scale: f64,
    marks: Vec<Mark>,
    points: usize,
    /// Whether a clipping path cuts into what it holds.
    is_clipped: bool,
}

impl Tracer {
    fn trace(&mut self, group: &usvg::Group, opacity: f32) {
        let opacity = opacity * group.opacity().get();
        if let Some((frame, content)) = group
            .clip_path()
            .and_then(|clip| clip.root().bounding_box())
            .zip(group.bounding_box())
        {
            self.is_clipped |=
                content.width() > 1.02 * frame.width() || content.height() > 1.02 * frame.height();
        }
        for node in group.children() {
            match node {
                Node::Group(inner) => self.trace(inner, opacity),
                Node::Path(path) if path.is_visible() && self.points <= MOST_POINTS => {
                    self.path(path, opacity)
                }
                _ => {}
            }
        }
    }

    fn path(&mut self, path: &usvg::Path, opacity: f32) {
        let outlines = outlines(path, self.scale);
        self.points += outlines.iter().map(Vec::len).sum::<usize>();
        if let Some(fill) = path.fill()
            && let Some(colour) = flat(fill.paint(), opacity * fill.opacity().get())
        {
            let mark = if fill.rule() == FillRule::EvenOdd {
                Mark::Holed
            } else {
                Mark::Areas
            };
            self.marks.push(mark(colour, outlines.clone()));
        }
        if let Some(stroke) = path.stroke()
            && let Some(colour) = flat(stroke.paint(), opacity * stroke.opacity().get())
        {
            let width =
                self.scale * f64::from(stroke.width().get() * path.abs_transform().get_scale().0);
            let is_round = stroke.linecap() == usvg::LineCap::Round;
            self.marks.push(Mark::Lines(
                Pen {
                    is_round,
                    ..Pen::plain(colour, width.min(HEIGHT))
                },
                outlines,
            ));
        }
    }
}

impl Logo {
    /// With the name of each kind of element that is left out.
    pub fn read(file: &[u8]) -> Result<(Self, Vec<String>), Problem> {
        if file.starts_with(b"\x89PNG") {
            let bitmap = bitmap(file)?;
            let mut drawing = Drawing::new(
                HEIGHT * f64::from(bitmap.width) / f64::from(bitmap.height),
                HEIGHT,
            );
            drawing.marks.push(Mark::Image(
                Rectangle::new(0.0, 0.0, drawing.width, HEIGHT),
                Arc::new(bitmap),
            ));
            return Ok((Self(drawing), Vec::new()));
        }

        let (text, ..) = encoding_rs::UTF_8.decode(file);
        let limited = roxmltree::ParsingOptions {
            allow_dtd: true,
            nodes_limit: limits::XML_NODES,
            ..Default::default()
        };
        let document = roxmltree::Document::parse_with_options(&text, limited).map_err(damaged)?;
        let image_href = ImageHrefResolver {
            resolve_data: Box::new(|_, _, _, _| None),
            resolve_string: Box::new(|_, _, _| None),
        };
        let tree = usvg::Tree::from_xmltree(
            &document,
            &usvg::Options::default(),
            &Resolvers { image_href },
        )
        .map_err(damaged)?;

        let scale = HEIGHT / f64::from(tree.size().height());
        let mut tracer = Tracer {
            scale,
            marks: Vec::new(),
            points: 0,
            is_clipped: false,
        };
        tracer.trace(tree.root(), 1.0);
        if tracer.points > MOST_POINTS {
            return Err(Problem::new(
                Code::LimitExceeded,
                format!("its shapes have over {} points", grouped(MOST_POINTS)),
            )
            .help("save it as PNG"));
        }
        if tracer.marks.is_empty() {
            return Err(Problem::new(Code::NoData, "it has no shape to draw")
                .help("turn its text into outlines, or save it as PNG"));
        }
        let is_there = |name: &&str| {
            document
                .descendants()
                .any(|node| node.tag_name().name() == *name)
        };
        let undrawn = UNDRAWN
            .into_iter()
            .filter(is_there)
            .chain(tracer.is_clipped.then_some("clipPath"));
        let drawing = Drawing {
            width: scale * f64::from(tree.size().width()),
            height: HEIGHT,
            marks: tracer.marks,
        };
        Ok((Self(drawing), undrawn.map(code).collect()))
    }

    /// As large as fits.
    pub(super) fn within(&self, width: f64, height: f64) -> Drawing {
        let scale = (width / self.0.width).min(height / HEIGHT);
        Drawing {
            width: scale * self.0.width,
            height: scale * HEIGHT,
            marks: vec![Mark::Scaled(scale, self.0.marks.clone())],
        }
    }

    pub(super) fn bitmap(&self) -> Option<&Bitmap> {
        match &self.0.marks[..] {
            [Mark::Image(_, bitmap)] => Some(bitmap),
            _ => None,
        }
    }
}
