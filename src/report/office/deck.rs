//! The PowerPoint file that slides are added to: the bank's, or a plain one in the house's colours. Lengths are in EMU.

use maud::{Markup, PreEscaped, html};
use usvg::roxmltree::Node;

use super::namespace::{DRAWING, LINKS, SLIDES};
use super::package::{Package, Picture, ROOT, all, damaged, parsed, source, xml};
use super::{hex, whole};
use crate::base::{Code, Problem};
use crate::report::drawing::Rectangle;
use crate::report::{Colour, Look, Rgb};

const SIZE: (f64, f64) = (12_192_000.0, 6_858_000.0);
const MARGIN: f64 = 480_000.0;

pub fn content_type(part: &str) -> String {
    format!("application/vnd.openxmlformats-officedocument.presentationml.{part}+xml")
}

/// A place that a layout keeps for a slide's text.
#[derive(Clone)]
pub struct Placeholder {
    /// Such as `title` or `ftr`.
    pub kind: String,
    pub index: Option<String>,
    pub text: String,
    place: Option<Rectangle>,
}

#[derive(Clone)]
pub struct Layout {
    pub part: String,
    kind: String,
    placeholders: Vec<Placeholder>,
}

impl Layout {
    fn read(package: &Package, part: &str) -> Result<Self, Problem> {
        let document = parsed(&package.part(part).bytes)?;
        let placeholder = |shape: Node| {
            let mark = all(shape, "ph").next()?;
            let length = |element: &'static str, key: &str| {
                all(all(shape, "xfrm").next()?, element)
                    .next()?
                    .attribute(key)?
                    .parse::<i32>()
                    .ok()
                    .map(f64::from)
            };
            let place = || {
                Some(Rectangle::new(
                    length("off", "x")?,
                    length("off", "y")?,
                    length("ext", "cx")?,
                    length("ext", "cy")?,
                ))
            };
            Some(Placeholder {
                kind: mark.attribute("type").unwrap_or("body").to_owned(),
                index: mark.attribute("idx").map(str::to_owned),
                text: all(shape, "t").filter_map(|text| text.text()).collect(),
                place: place(),
            })
        };
        Ok(Self {
            part: part.to_owned(),
            kind: document
                .root_element()
                .attribute("type")
                .unwrap_or_default()
                .to_owned(),
            placeholders: all(document.root(), "sp").filter_map(placeholder).collect(),
        })
    }

    pub fn find(&self, kinds: &[&str]) -> Option<&Placeholder> {
        self.placeholders
            .iter()
            .find(|own| kinds.contains(&own.kind.as_str()))
    }
}

#[derive(Clone)]
pub struct Deck {
    pub(super) package: Package,
    pub(super) main: String,
    /// The text of that part, before and after its list of slides.
    pub(super) around_slides: (String, String),
    pub(super) cover: Layout,
    /// With a title and nothing else.
    pub(super) page: Layout,
    pub(super) height: f64,
    /// Where a page's content goes.
    pub(super) area: Rectangle,
}

pub fn frame(place: Rectangle) -> Markup {
    html! { a:off x=(whole(place.x)) y=(whole(place.y)) {} a:ext cx=(whole(place.width)) cy=(whole(place.height)) {} }
}

/// Of a slide, a layout or a master.
pub fn shape_tree(shapes: &Markup) -> Markup {
    html! { p:spTree { p:nvGrpSpPr { p:cNvPr id="1" name="" {} p:cNvGrpSpPr {} p:nvPr {} } p:grpSpPr {} (shapes) } }
}

/// `shown` is from [`Package::picture`].
pub fn picture(id: usize, description: &str, shown: &Markup, place: Rectangle) -> Markup {
    html! {
        p:pic {
            p:nvPicPr { p:cNvPr id=(id) name=(id) descr=(description) {} p:cNvPicPr { a:picLocks noChangeAspect="1" {} } p:nvPr {} }
            p:blipFill { (shown) }
            p:spPr { a:xfrm { (frame(place)) } a:prstGeom prst="rect" {} }
        }
    }
}

/// A paragraph that follows its slide when that is moved.
pub fn slide_number(number: usize) -> Markup {
    html! { a:p { a:fld id="{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}" type="slidenum" { a:t { (number) } } } }
}

pub fn of_scheme(colour: &str) -> Markup {
    html! { a:solidFill { a:schemeClr val=(colour) {} } }
}

fn theme(look: &Look) -> Markup {
    let accents = look
        .colours
        .iter()
        .copied()
        .chain(Colour::CYCLE.map(Colour::rgb))
        .take(6)
        .zip(1..)
        .map(|(colour, number)| (format!("accent{number}"), colour));
    let named = |pairs: &[(&str, Rgb)]| {
        pairs
            .iter()
            .map(|(name, colour)| ((*name).to_owned(), *colour))
            .collect::<Vec<_>>()
    };
    let first = named(&[
        ("dk1", Rgb::INK),
        ("lt1", Rgb::WHITE),
        ("dk2", look.accent()),
        ("lt2", look.wash()),
    ]);
    let colours = first
        .into_iter()
        .chain(accents)
        .chain(named(&[("hlink", look.accent()), ("folHlink", Rgb::SOFT)]));
    let font =
        html! { a:latin typeface=(look.fonts.family()) {} a:ea typeface="" {} a:cs typeface="" {} };
    let thrice = |part: Markup| PreEscaped(part.0.repeat(3));
    html! {
        a:theme xmlns:a=(DRAWING) name="macropru" { a:themeElements {
            a:clrScheme name="macropru" { @for (name, colour) in colours { (PreEscaped(format!("<a:{name}><a:srgbClr val=\"{}\"/></a:{name}>", hex(colour)))) } }
            a:fontScheme name="macropru" { a:majorFont { (font) } a:minorFont { (font) } }
            a:fmtScheme name="macropru" {
                a:fillStyleLst { (thrice(of_scheme("phClr"))) }
                a:lnStyleLst { (thrice(html! { a:ln w="9525" { (of_scheme("phClr")) } })) }
                a:effectStyleLst { (thrice(html! { a:effectStyle { a:effectLst {} } })) }
                a:bgFillStyleLst { (thrice(of_scheme("phClr"))) }
            }
        } }
    }
}

/// One of our placeholders. Its size is in points.
struct Slot {
    kind: &'static str,
    index: Option<u8>,
    place: Rectangle,
    size: u32,
    colour: &'static str,
}

impl Slot {
    fn shape(&self, id: usize) -> Markup {
        let is_title = self.index.is_none();
        html! {
            p:sp {
                p:nvSpPr { p:cNvPr id=(id) name=(self.kind) {} p:cNvSpPr {} p:nvPr { p:ph type=(self.kind) idx=[self.index] {} } }
                p:spPr { a:xfrm { (frame(self.place)) } a:prstGeom prst="rect" {} }
                p:txBody {
                    a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor=(if is_title { "b" } else { "t" }) { a:normAutofit {} }
                    a:lstStyle { a:lvl1pPr marL="0" indent="0" algn=(if self.kind == "sldNum" { "r" } else { "l" }) { a:buNone {} a:defRPr sz=(100 * self.size) b=(u8::from(is_title)) { (of_scheme(self.colour)) } } }
                    // LibreOffice takes the style of a placeholder from its text.
                    @if self.kind == "sldNum" { (slide_number(1)) } @else { a:p { a:r { a:t { " " } } } }
                }
            }
        }
    }
}

fn band(id: usize, place: Rectangle, colour: &str) -> Markup {
    html! { p:sp { p:nvSpPr { p:cNvPr id=(id) name="band" {} p:cNvSpPr {} p:nvPr {} } p:spPr { a:xfrm { (frame(place)) } a:prstGeom prst="rect" {} (of_scheme(colour)) a:ln { a:noFill {} } } } }
}

impl Deck {
    /// Of a `.pptx` or `.potx` file.
    pub fn read(file: &[u8]) -> Result<Self, Problem> {
        Self::of(Package::read(file)?)
    }

    pub(super) fn plain(look: &Look) -> Self {
        let mut package = Package::new();
        let main = package.add("ppt/presentation.xml", "", Vec::new());
        let master = package.add(
            "ppt/slideMasters/slideMaster*.xml",
            &content_type("slideMaster"),
            Vec::new(),
        );
        let colours = package.add(
            "ppt/theme/theme*.xml",
            "application/vnd.openxmlformats-officedocument.theme+xml",
            xml(&theme(look)),
        );
        package.link(ROOT, "officeDocument", &main);
        package.link(&main, "theme", &colours);
        package.link(&master, "theme", &colours);

        let width = SIZE.0 - 2.0 * MARGIN;
        let across = |y: f64, height: f64| Rectangle::new(MARGIN, y, width, height);
        let slot = |kind, index, place, size, colour| Slot {
            kind,
            index,
            place,
            size,
            colour,
        };
        let title = slot(
            "title",
            None,
            Rectangle {
                width: width - 1_900_000.0,
                ..across(200_000.0, 600_000.0)
            },
            24,
            "tx2",
        );
        let body = slot("body", Some(1), across(1_000_000.0, 5_400_000.0), 12, "tx1");
        let footer = slot(
            "ftr",
            Some(11),
            Rectangle {
                width: width - 900_000.0,
                ..across(6_510_000.0, 220_000.0)
            },
            9,
            "tx1",
        );
        let number = slot(
            "sldNum",
            Some(12),
            Rectangle::new(
                MARGIN + width - 800_000.0,
                6_510_000.0,
                800_000.0,
                220_000.0,
            ),
            9,
            "tx1",
        );
        let cover = html! {
            (band(2, Rectangle::new(0.0, 1_050_000.0, SIZE.0, 2_750_000.0), "tx2"))
            @if look.colours.len() > 1 { (band(3, Rectangle::new(0.0, 3_800_000.0, SIZE.0, 70_000.0), "accent2")) }
            (slot("ctrTitle", None, across(1_300_000.0, 2_200_000.0), 40, "bg1").shape(4))
            (slot("subTitle", Some(1), across(4_100_000.0, 2_250_000.0), 16, "tx1").shape(5))
            (footer.shape(6))
        };
        let page = html! { (band(2, across(850_000.0, 16_000.0), "tx2")) (title.shape(3)) (footer.shape(4)) (number.shape(5)) };
        let layouts = [("title", "Title Slide", cover), ("titleOnly", "Title Only", page)].map(|(kind, name, shapes)| {
            let layout = html! { p:sldLayout xmlns:a=(DRAWING) xmlns:p=(SLIDES) type=(kind) { p:cSld name=(name) { (shape_tree(&shapes)) } } };
            let part = package.add("ppt/slideLayouts/slideLayout*.xml", &content_type("slideLayout"), xml(&layout));
            package.link(&part, "slideMaster", &master);
            package.link(&master, "slideLayout", &part)
        });

        let logo = Picture::of_logo(look).map(|logo| {
            let [wide, high] = [logo.width, logo.height].map(|length| 4400.0 * length);
            picture(
                6,
                "",
                &package.picture(&master, &logo),
                Rectangle::new(MARGIN + width - wide, 760_000.0 - high, wide, high),
            )
        });
        let shapes = html! { @for (id, slot) in (2..).zip([title, body, footer, number]) { (slot.shape(id)) } (logo.unwrap_or_default()) };
        // Masters and layouts are numbered together, from 2³¹.
        package.part_mut(&master).bytes = xml(&html! {
            p:sldMaster xmlns:a=(DRAWING) xmlns:p=(SLIDES) xmlns:r=(LINKS) {
                p:cSld { p:bg { p:bgRef idx="1001" { a:schemeClr val="bg1" {} } } (shape_tree(&shapes)) }
                p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" accent3="accent3" accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink" {}
                p:sldLayoutIdLst { @for (id, link) in (2_147_483_649_u64..).zip(layouts) { p:sldLayoutId id=(id) r:id=(link) {} } }
                p:txStyles {
                    p:titleStyle { a:lvl1pPr { a:defRPr { a:latin typeface="+mj-lt" {} } } }
                    p:bodyStyle { a:lvl1pPr { a:defRPr { a:latin typeface="+mn-lt" {} } } }
                    p:otherStyle { a:lvl1pPr { a:defRPr { a:latin typeface="+mn-lt" {} } } }
                }
            }
        });
        let link = package.link(&main, "slideMaster", &master);
        package.part_mut(&main).bytes = xml(&html! {
            p:presentation xmlns:a=(DRAWING) xmlns:p=(SLIDES) xmlns:r=(LINKS) {
                p:sldMasterIdLst { p:sldMasterId id="2147483648" r:id=(link) {} }
                p:sldSz cx=(whole(SIZE.0)) cy=(whole(SIZE.1)) {}
                p:notesSz cx="6858000" cy="9144000" {}
            }
        });
        Self::of(package).expect("our own file is whole")
    }

    fn of(mut package: Package) -> Result<Self, Problem> {
        let not_ours = || damaged("it is not PowerPoint's");
        let main = package
            .linked(ROOT, "officeDocument")
            .next()
            .ok_or_else(not_ours)?
            .to_owned();
        let own = package.part_mut(&main);
        own.content_type = content_type("presentation.main");
        // The settings of the view and of the show name slides too.
        own.links.retain(|link| {
            !["slide", "viewProps", "presProps", "changesInfo"].contains(&link.kind())
        });

        let document = parsed(&package.part(&main).bytes)?;
        let root = document.root_element();
        let size = root
            .children()
            .find(|node| node.has_tag_name((SLIDES, "sldSz")))
            .ok_or_else(not_ours)?;
        let length = |key: &str| {
            size.attribute(key)
                .and_then(|length| length.parse::<i32>().ok())
                .filter(|length| *length >= 914_400)
                .map(f64::from)
                .ok_or_else(not_ours)
        };
        let width = length("cx")?;
        let height = length("cy")?;
        let kept = |is_before: bool| -> String {
            let without_slides = root.children().filter(|node| {
                !["sldIdLst", "custShowLst", "extLst"].contains(&node.tag_name().name())
            });
            without_slides
                .filter(|node| (node.range().start < size.range().start) == is_before)
                .map(source)
                .collect()
        };
        let text = document.input_text();
        let inner = root.first_child().unwrap_or(size).range().start
            ..root.last_child().unwrap_or(size).range().end;
        let around_slides = (
            text[..inner.start].to_owned() + &kept(true),
            kept(false) + &text[inner.end..],
        );

        let master = package
            .linked(&main, "slideMaster")
            .next()
            .ok_or_else(not_ours)?;
        let layouts: Vec<Layout> = package
            .linked(master, "slideLayout")
            .map(|part| Layout::read(&package, part))
            .collect::<Result<_, _>>()?;
        let master = Layout::read(&package, master)?;
        let for_content = |layout: &Layout| {
            layout
                .placeholders
                .iter()
                .filter(|own| !["dt", "ftr", "sldNum"].contains(&own.kind.as_str()))
                .count()
        };
        let titled = layouts
            .iter()
            .filter(|layout| layout.find(&["title"]).is_some());
        let untitled = || {
            Problem::new(Code::InvalidLayout, "none of its layouts has a title")
                .help("add the layout Title Only to its first master")
        };
        let page = titled
            .min_by_key(|layout| (layout.kind != "titleOnly", for_content(layout)))
            .ok_or_else(untitled)?;
        let cover = layouts
            .iter()
            .find(|layout| layout.kind == "title" || layout.find(&["ctrTitle"]).is_some())
            .unwrap_or(page);

        let place = |kind: &str| {
            [page, &master]
                .into_iter()
                .find_map(|layout| layout.find(&[kind])?.place)
        };
        let usual = Rectangle::new(0.05 * width, 0.2 * height, 0.9 * width, 0.7 * height);
        let body = place("body")
            .filter(|body| body.width > 0.5 * width && body.height > 0.4 * height)
            .unwrap_or(usual);
        let below_title = place("title")
            .map_or(0.0, |title| title.y + title.height)
            .min(body.y + 0.3 * body.height);
        let top = body.y.max(below_title);
        let area = Rectangle {
            y: top,
            height: body.y + body.height - top,
            ..body
        };
        Ok(Self {
            main,
            around_slides,
            cover: cover.clone(),
            page: page.clone(),
            height,
            area,
            package: package.clone(),
        })
    }
}
