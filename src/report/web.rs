//! A network: its nodes on a ring, and an arrow along each link.

use std::f64::consts::TAU;

use super::Colour;
use super::drawing::{Anchor, Drawing, Inscription, Mark, Pen, Point, Rgb};
use super::text::shortened;
use crate::base::Text;

#[derive(Clone)]
pub struct Web {
    /// Clockwise from the top.
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub legend: Vec<(Text, Colour)>,
}

#[derive(Clone)]
pub struct Node {
    pub name: Text,
    /// The area of its disc, in any unit.
    pub size: f64,
    pub colour: Colour,
}

/// Between two positions among the nodes.
#[derive(Clone, Copy)]
pub struct Link {
    pub from: usize,
    pub to: usize,
    /// Its width, in any unit.
    pub size: f64,
}

const LARGEST_DISC: f64 = 13.0;
const WIDEST_LINK: f64 = 4.0;
const LINK: Rgb = Rgb(0x9aa7b4);

/// From `start`, so far in a `direction` of length 1, and so far to the left of that.
fn moved(start: Point, direction: Point, along: f64, aside: f64) -> Point {
    (
        start.0 + along * direction.0 + aside * direction.1,
        start.1 + along * direction.1 - aside * direction.0,
    )
}

/// So many directions, evenly round a circle.
fn compass(count: usize) -> impl Iterator<Item = Point> {
    (0..count)
        .map(move |at| TAU * at as f64 / count as f64)
        .map(|angle| (libm::sin(angle), -libm::cos(angle)))
}

pub fn draw(web: &Web, width: f64, stretch: f64) -> Drawing {
    let ring = (0.26 * width).min(170.0 * stretch.min(1.2));
    let mut drawing = Drawing::new(width, 2.0 * (ring + LARGEST_DISC + 22.0));
    let centre = (width / 2.0, drawing.height / 2.0);
    let directions: Vec<Point> = compass(web.nodes.len()).collect();
    let place = |node: usize| moved(centre, directions[node], ring, 0.0);
    let largest = web
        .nodes
        .iter()
        .map(|node| node.size)
        .fold(f64::MIN_POSITIVE, f64::max);
    let radius = |node: usize| (LARGEST_DISC * (web.nodes[node].size / largest).sqrt()).max(3.0);
    let widest = web
        .links
        .iter()
        .map(|link| link.size)
        .fold(f64::MIN_POSITIVE, f64::max);

    for link in &web.links {
        let (from, to) = (place(link.from), place(link.to));
        let length = libm::hypot(to.0 - from.0, to.1 - from.1);
        let direction = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        let thickness = (WIDEST_LINK * link.size / widest).max(0.4);
        // Each keeps to its left, so that the two links of a pair lie side by side.
        let at = |along: f64, aside: f64| moved(from, direction, along, 2.5 + aside);
        let tip = length - radius(link.to) - 1.0;
        let (neck, barb) = (tip - 5.0 - 1.5 * thickness, 1.5 + thickness);
        drawing.line(Pen::plain(LINK, thickness), at(0.0, 0.0), at(neck, 0.0));
        drawing.marks.push(Mark::Areas(
            Rgb::SOFT,
            vec![vec![at(tip, 0.0), at(neck, barb), at(neck, -barb)]],
        ));
    }
    for (at, node) in web.nodes.iter().enumerate() {
        drawing.marks.push(Mark::Areas(
            node.colour.rgb(),
            vec![
                compass(24)
                    .map(|direction| moved(place(at), direction, radius(at), 0.0))
                    .collect(),
            ],
        ));
        let (x, y) = moved(place(at), directions[at], LARGEST_DISC + 8.0, 0.0);
        let anchor = match directions[at].0 {
            0.01.. => Anchor::Start,
            ..-0.01 => Anchor::End,
            _ => Anchor::Middle,
        };
        let room = if anchor == Anchor::Middle {
            70.0
        } else {
            x.min(width - x)
        };
        drawing.write(Inscription::label(
            (x, y + 4.0),
            anchor,
            shortened(&node.name, room),
        ));
    }
    drawing
}
