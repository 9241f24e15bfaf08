//! The Word file that a report is written into: the bank's, or a blank one. Lengths are in twentieths of a point.

use std::collections::BTreeMap;

use maud::{Markup, PreEscaped, html};
use usvg::roxmltree::Node;

use super::namespace::{LINKS, WORD};
use super::package::{Package, ROOT, all, damaged, parsed, source, xml};
use super::pieces::Role;
use super::{hex, whole};
use crate::base::Problem;
use crate::report::{Look, Rgb};

/// What a body refers to, and so goes with the template's own.
const OF_THE_BODY: [&str; 11] = [
    "image",
    "hyperlink",
    "chart",
    "oleObject",
    "package",
    "comments",
    "commentsExtended",
    "commentsIds",
    "commentsExtensible",
    "people",
    "aFChunk",
];
pub const TABLE_STYLE: &str = "Pack Table";
pub const CODE_STYLE: &str = "Pack Code";

pub fn content_type(part: &str) -> String {
    format!("application/vnd.openxmlformats-officedocument.wordprocessingml.{part}+xml")
}

/// A part's text, cut where more is to go in.
#[derive(Clone)]
pub struct Splice {
    pub part: String,
    before: String,
    after: String,
}

impl Splice {
    fn around(part: &str, node: Node, gap: std::ops::Range<usize>) -> Self {
        let text = node.document().input_text();
        Self {
            part: part.to_owned(),
            before: text[..gap.start].to_owned(),
            after: text[gap.end..].to_owned(),
        }
    }

    pub fn fill(&self, package: &mut Package, content: &Markup) {
        package.part_mut(&self.part).bytes =
            format!("{}{}{}", self.before, content.0, self.after).into_bytes();
    }
}

#[derive(Clone)]
pub struct Stationery {
    pub(super) package: Package,
    pub(super) body: Splice,
    pub(super) styles: Splice,
    pub(super) lists: Splice,
    /// The first number that no list of the template has.
    pub(super) free_list: u64,
    /// Of the template's styles, by their names in lower case. The ids are in the language of whoever made it.
    ids: BTreeMap<String, String>,
    /// The references to headers and footers, and the other settings of the page.
    pub(super) section: String,
    pub(super) has_header: bool,
    pub(super) has_footer: bool,
    /// Of the text.
    pub(super) width: f64,
    pub(super) height: f64,
}

/// The part of one kind, made anew with `inner` if the file has none or an empty one.
fn ensured(
    package: &mut Package,
    main: &str,
    kind: &str,
    inner: &Markup,
) -> Result<String, Problem> {
    if let Some(name) = package.linked(main, kind).next() {
        let document = parsed(&package.part(name).bytes)?;
        if document.root_element().first_element_child().is_some()
            && document.root_element().lookup_prefix(WORD) == Some("w")
        {
            return Ok(name.to_owned());
        }
    }
    package
        .part_mut(main)
        .links
        .retain(|link| link.kind() != kind);
    let root = PreEscaped(format!(
        "<w:{kind} xmlns:w=\"{WORD}\">{}</w:{kind}>",
        inner.0
    ));
    let name = package.add(&format!("word/{kind}.xml"), &content_type(kind), xml(&root));
    package.link(main, kind, &name);
    Ok(name)
}

impl Stationery {
    /// Of a `.docx` or `.dotx` file.
    pub fn read(file: &[u8]) -> Result<Self, Problem> {
        Self::of(Package::read(file)?)
    }

    pub(super) fn blank(look: &Look) -> Self {
        let mut package = Package::new();
        let (width, height) = look.paper.size();
        let document = html! {
            w:document xmlns:w=(WORD) { w:body { w:sectPr {
                w:pgSz w:w=(whole(20.0 * width)) w:h=(whole(20.0 * height)) {}
                w:pgMar w:top="1420" w:right="1020" w:bottom="1130" w:left="1020" w:header="570" w:footer="570" w:gutter="0" {}
            } } }
        };
        let main = package.add("word/document.xml", "", xml(&document));
        package.link(ROOT, "officeDocument", &main);
        let font = look.fonts.family();
        let styles = html! {
            w:docDefaults { w:rPrDefault { w:rPr {
                w:rFonts w:ascii=(font) w:hAnsi=(font) w:cs=(font) {} w:sz w:val="20" {} w:lang w:val=(look.words.language) {}
            } } }
            w:style w:type="paragraph" w:default="1" w:styleId="Normal" { w:name w:val="Normal" {} w:qFormat {} }
        };
        let settings = html! { w:compat { w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15" {} } };
        let made = ensured(&mut package, &main, "styles", &styles).and(ensured(
            &mut package,
            &main,
            "settings",
            &settings,
        ));
        made.and_then(|_| Self::of(package))
            .expect("our own file is whole")
    }

    fn of(mut package: Package) -> Result<Self, Problem> {
        let main = package
            .linked(ROOT, "officeDocument")
            .next()
            .ok_or_else(|| damaged("it has no document"))?
            .to_owned();
        let own = package.part_mut(&main);
        own.content_type = content_type("document.main");
        own.links.retain(|link| !OF_THE_BODY.contains(&link.kind()));
        let styles = ensured(&mut package, &main, "styles", &html! { w:docDefaults {} })?;
        let lists = ensured(&mut package, &main, "numbering", &html! {})?;
        let [document, defined, numbered] =
            [&main, &styles, &lists].map(|name| parsed(&package.part(name).bytes));
        let document = document?;
        let defined = defined?;
        let numbered = numbered?;

        let body = all(document.root(), "body")
            .find(|body| body.lookup_prefix(WORD) == Some("w"))
            .ok_or_else(|| damaged("it is not Word's"))?;
        // A section takes the headers of the one before, unless it has its own.
        let references: BTreeMap<_, _> = all(body, "headerReference")
            .chain(all(body, "footerReference"))
            .map(|node| {
                (
                    (node.tag_name().name(), node.attribute((WORD, "type"))),
                    node,
                )
            })
            .collect();
        let last = all(body, "sectPr")
            .filter(|section| section.parent() == Some(body))
            .last();
        let settings = last.iter().flat_map(Node::children).filter(|node| {
            [
                "pgSz",
                "pgMar",
                "pgBorders",
                "pgNumType",
                "titlePg",
                "docGrid",
            ]
            .contains(&node.tag_name().name())
        });
        let reference = |((name, kind), node): (&(&str, Option<&str>), &Node)| {
            let attributes =
                html! { x xmlns:r=(LINKS) w:type=[kind] r:id=[node.attribute((LINKS, "id"))] {} };
            format!(
                "<w:{name}{}/>",
                attributes
                    .0
                    .trim_start_matches("<x")
                    .trim_end_matches("></x>")
            )
        };
        let length = |element: &'static str, key: &str, usual: f64| {
            last.and_then(|last| {
                all(last, element)
                    .next()?
                    .attribute((WORD, key))?
                    .parse()
                    .ok()
            })
            .filter(|length: &f64| length.is_finite())
            .map_or(usual, f64::abs)
        };
        let named = |style: Node| {
            Some((
                all(style, "name")
                    .next()?
                    .attribute((WORD, "val"))?
                    .to_lowercase(),
                style.attribute((WORD, "styleId"))?.to_owned(),
            ))
        };
        let numbers = numbered.descendants().flat_map(|node| {
            ["numId", "abstractNumId"].map(|key| node.attribute((WORD, key))?.parse::<u32>().ok())
        });

        let end = |root: Node| root.range().start + source(root).rfind("</").unwrap_or(0);
        let first_list = numbered
            .root_element()
            .children()
            .find(|node| ["num", "numIdMacAtCleanup"].contains(&node.tag_name().name()));
        let styles_at = end(defined.root_element());
        let lists_at = first_list.map_or(end(numbered.root_element()), |node| node.range().start);
        Ok(Self {
            body: Splice::around(&main, body, body.range()),
            styles: Splice::around(&styles, defined.root(), styles_at..styles_at),
            lists: Splice::around(&lists, numbered.root(), lists_at..lists_at),
            free_list: 1 + u64::from(numbers.flatten().max().unwrap_or(0)),
            ids: all(defined.root(), "style").filter_map(named).collect(),
            section: references
                .iter()
                .map(reference)
                .chain(settings.map(|node| source(node).to_owned()))
                .collect(),
            has_header: references.contains_key(&("headerReference", Some("default"))),
            has_footer: references.contains_key(&("footerReference", Some("default"))),
            width: (length("pgSz", "w", 11_906.0)
                - length("pgMar", "left", 1440.0)
                - length("pgMar", "right", 1440.0))
            .clamp(3000.0, 30_000.0),
            height: (length("pgSz", "h", 16_838.0)
                - length("pgMar", "top", 1440.0)
                - length("pgMar", "bottom", 1440.0))
            .clamp(3000.0, 30_000.0),
            package: package.clone(),
        })
    }

    /// Of the style with this name: the template's if it has one, else ours.
    pub(super) fn id(&self, name: &str) -> String {
        self.ids
            .get(&name.to_lowercase())
            .cloned()
            .unwrap_or_else(|| format!("macropru{}", name.replace(' ', "")))
    }

    /// Those of ours that the template lacks.
    pub(super) fn further_styles(&self, look: &Look) -> Markup {
        let lacks = |name: &str| !self.ids.contains_key(&name.to_lowercase());
        let accent = hex(look.accent());
        let wash = hex(look.wash());
        html! {
            @for (role, name, size, before, after) in STYLES.into_iter().filter(|(_, name, ..)| lacks(name)) {
                @let is_title = matches!(role, Role::Title | Role::Heading | Role::Subheading | Role::Lead | Role::Caption);
                @let bar = match role { Role::Lead => Some(look.accent()), Role::Alert => Some(Rgb::ALERT), _ => None };
                w:style w:type="paragraph" w:styleId=(self.id(name)) w:customStyle=[name.starts_with("Pack").then_some(1)] {
                    w:name w:val=(name) {}
                    @if let Some(normal) = self.ids.get("normal") { w:basedOn w:val=(normal) {} }
                    w:qFormat {}
                    w:pPr {
                        @if is_title || role == Role::Unit { w:keepNext {} }
                        @if role != Role::Body { w:keepLines {} }
                        @if let Some(colour) = bar {
                            w:pBdr { w:left w:val="single" w:sz="20" w:space="6" w:color=(hex(colour)) {} }
                            w:shd w:val="clear" w:color="auto" w:fill=(hex(colour.towards(Rgb::WHITE, 0.93))) {}
                        }
                        @if matches!(role, Role::Title | Role::Heading) { w:pBdr { w:bottom w:val="single" w:sz=(if role == Role::Title { 24 } else { 8 }) w:space="3" w:color=(accent) {} } }
                        w:spacing w:before=(before) w:after=(after) w:line=(if size == 20 && role != Role::Picture { 264 } else { 240 }) w:lineRule="auto" {}
                        @if bar.is_some() { w:ind w:left="170" {} }
                        @if matches!(role, Role::Heading | Role::Subheading) { w:outlineLvl w:val=(u8::from(role == Role::Subheading)) {} }
                    }
                    w:rPr {
                        @if is_title { w:b {} w:color w:val=(accent) {} }
                        @if matches!(role, Role::Introduction | Role::Unit | Role::Note | Role::Footer) { w:color w:val=(hex(Rgb::SOFT)) {} }
                        @if size != 20 { w:sz w:val=(size) {} }
                    }
                }
            }
            @if lacks(CODE_STYLE) {
                w:style w:type="character" w:styleId=(self.id(CODE_STYLE)) w:customStyle="1" { w:name w:val=(CODE_STYLE) {} w:rPr { w:rFonts w:ascii="Consolas" w:hAnsi="Consolas" {} } }
            }
            @if lacks(TABLE_STYLE) {
                w:style w:type="table" w:styleId=(self.id(TABLE_STYLE)) w:customStyle="1" {
                    w:name w:val=(TABLE_STYLE) {}
                    w:tblPr {
                        w:tblBorders { w:bottom w:val="single" w:sz="4" w:color=(hex(Rgb::RULE)) {} w:insideH w:val="single" w:sz="4" w:color=(hex(Rgb::RULE)) {} }
                        w:tblCellMar { w:left w:w="60" w:type="dxa" {} w:right w:w="60" w:type="dxa" {} }
                    }
                    w:tblStylePr w:type="firstRow" {
                        w:rPr { w:b {} }
                        w:tcPr { w:tcBorders { w:bottom w:val="single" w:sz="8" w:color=(accent) {} } w:shd w:val="clear" w:color="auto" w:fill=(wash) {} }
                    }
                }
            }
        }
    }

    pub(super) fn id_of(&self, role: Role) -> String {
        self.id(STYLES[role as usize].1)
    }
}

/// In the order of the roles: each style's name, its size in half points, and the space before and after it. Those
/// that start with `Pack` are ours, and the others are Word's own. The size 20 stands for that of the template's text.
const STYLES: [(Role, &str, u32, u32, u32); 15] = [
    (Role::Title, "Title", 48, 240, 200),
    (Role::Introduction, "Subtitle", 22, 0, 120),
    (Role::Alert, "Pack Alert", 20, 60, 60),
    (Role::Heading, "heading 1", 30, 360, 120),
    (Role::Subheading, "heading 2", 23, 240, 80),
    (Role::Body, "Body Text", 20, 60, 100),
    (Role::Lead, "Pack Finding", 20, 160, 80),
    (Role::Bullet, "List Bullet", 20, 0, 60),
    (Role::Numbered, "List Number", 20, 0, 60),
    (Role::Caption, "caption", 19, 200, 40),
    (Role::Unit, "Pack Unit", 15, 0, 20),
    (Role::Picture, "Pack Chart", 20, 0, 0),
    (Role::Note, "Pack Note", 15, 40, 80),
    (Role::Cell, "Pack Table Text", 16, 30, 30),
    (Role::Footer, "footer", 15, 0, 0),
];
