//! A drawing as SVG. All style is in attributes, since office programs read no style sheet.

use base64::prelude::{BASE64_STANDARD, Engine};
use maud::{Markup, PreEscaped, html};

use super::Fonts;
use super::axis::Px;
use super::drawing::{Anchor, Drawing, Inscription, Lettering, Mark, Pen, Point, Rgb, Slope};
use super::text::{Face, printable};

const FONTS: &str = "Arial, Helvetica, 'Liberation Sans', sans-serif";

fn path(lines: &[Vec<Point>]) -> Markup {
    let mut path = String::new();
    for line in lines {
        for (position, (x, y)) in line.iter().enumerate() {
            path.push(if position == 0 { 'M' } else { ' ' });
            Px(*x).push_to(&mut path);
            path.push(' ');
            Px(*y).push_to(&mut path);
        }
        // A point alone shows as the round ends of a line with next to no length.
        path += if line.len() == 1 { "h.01" } else { "" };
    }
    PreEscaped(path)
}

/// What differs from [`Lettering::LABEL`], which the `svg` element sets.
fn text(
    Inscription {
        at,
        anchor,
        slope,
        lettering,
        text,
    }: &Inscription,
) -> Markup {
    let Lettering { size, colour, face } = *lettering;
    let x = Px(at.0);
    let y = Px(at.1);
    let anchor = match anchor {
        Anchor::Start => None,
        Anchor::Middle => Some("middle"),
        Anchor::End => Some("end"),
    };
    let turn = match slope {
        Slope::Level => None,
        Slope::Slanted => Some(format!("rotate(-45 {x} {y})")),
        Slope::Upright => Some(format!("rotate(-90 {x} {y})")),
    };
    html! {
        text x=(x) y=(y) text-anchor=[anchor] transform=[turn]
            font-size=[(size != Lettering::LABEL.size).then_some(size)]
            fill=[(colour != Lettering::LABEL.colour).then_some(colour)]
            font-weight=[(face == Face::Bold).then_some("bold")] { (printable(text)) }
    }
}

fn lines(pen: Pen, lines: &[Vec<Point>]) -> Markup {
    let dashes = (!pen.dashes.is_empty()).then(|| {
        pen.dashes
            .iter()
            .map(f64::to_string)
            .collect::<Vec<_>>()
            .join(" ")
    });
    let round = pen.is_round.then_some("round");
    html! {
        path fill="none" stroke=(pen.colour) stroke-width=[(pen.width != 1.0).then_some(Px(pen.width))]
            stroke-dasharray=[dashes] stroke-linecap=[round] stroke-linejoin=[round] d=(path(lines)) {}
    }
}

fn marks(all: &[Mark]) -> Markup {
    html! {
        @for mark in all {
            @match mark {
                Mark::Lines(pen, drawn) => (lines(*pen, drawn)),
                Mark::Areas(colour, outlines) => path fill=(colour) d=(path(outlines)) {},
                Mark::Holed(colour, outlines) => path fill=(colour) fill-rule="evenodd" d=(path(outlines)) {},
                Mark::Image(place, bitmap) => image x=(Px(place.x)) y=(Px(place.y)) width=(Px(place.width)) height=(Px(place.height))
                    href={ "data:image/png;base64," (BASE64_STANDARD.encode(bitmap.png())) } {},
                Mark::Scaled(scale, inner) => g transform={ "scale(" (scale) ")" } { (marks(inner)) },
                Mark::Tile(place, colour, tip) => rect x=(Px(place.x)) y=(Px(place.y)) width=(Px(place.width)) height=(Px(place.height)) fill=(colour) {
                    @if !tip.is_empty() { title { (printable(tip)) } }
                },
                Mark::Text(written) => (text(written)),
                Mark::Group((x, y), inner) => g transform={ "translate(" (Px(*x)) " " (Px(*y)) ")" } { (marks(inner)) },
            }
        }
    }
}

/// For a page. Without a `description` it is decoration. `readings` are for the page's script.
pub fn inline(drawing: &Drawing, description: Option<&str>, readings: Option<String>) -> Markup {
    html! {
        svg viewBox={ "0 0 " (Px(drawing.width)) " " (Px(drawing.height)) }
            font-size=(Lettering::LABEL.size) fill=(Lettering::LABEL.colour)
            role=[description.map(|_| "img")] aria-label=[description] aria-hidden=[description.is_none().then_some("true")]
            data-readings=[readings] { (marks(&drawing.marks)) }
    }
}

/// A whole file, on white.
pub fn file(
    drawing: &Drawing,
    margin: f64,
    title: &str,
    description: &str,
    fonts: &Fonts,
) -> String {
    let width = Px(drawing.width + 2.0 * margin);
    let height = Px(drawing.height + 2.0 * margin);
    let svg = html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            font-family={ @if let Some(own) = &fonts.regular { "'" (own.family) "', " } (FONTS) }
            font-size=(Lettering::LABEL.size) fill=(Lettering::LABEL.colour) role="img" {
            title { (printable(title)) }
            desc { (printable(description)) }
            rect width=(width) height=(height) fill=(Rgb::WHITE) {}
            g transform={ "translate(" (margin) " " (margin) ")" } { (marks(&drawing.marks)) }
        }
    };
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n",
        svg.into_string()
    )
}
