//! The zip archive of an Office file: parts, each with a type and with links to others (ECMA-376, part 2).

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::io::{Cursor, Read, Write};

use maud::{Markup, html};
use usvg::roxmltree::{Document, Node, ParsingOptions};
use zip::write::SimpleFileOptions;
use zip::{DateTime, System, ZipArchive, ZipWriter};

use super::namespace;
use crate::base::words::grouped;
use crate::base::{Code, Problem, limits};
use crate::report::drawing::Drawing;
use crate::report::text::printable;
use crate::report::{Look, raster, svg};

/// The name of what holds the package's own links.
pub const ROOT: &str = "";
const LINKS_OF_PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006/relationships";

#[derive(Clone)]
pub struct Link {
    pub id: String,
    kind: String,
    /// A part's name, or an address outside the package.
    pub target: String,
    is_external: bool,
}

impl Link {
    /// Such as `styles` or `slide`.
    pub fn kind(&self) -> &str {
        self.kind.rsplit('/').next().unwrap_or_default()
    }
}

#[derive(Clone, Default)]
pub struct Part {
    pub content_type: String,
    pub bytes: Vec<u8>,
    pub links: Vec<Link>,
}

/// By their paths in the archive.
#[derive(Clone)]
pub struct Package(BTreeMap<String, Part>);

pub fn damaged(fault: impl Display) -> Problem {
    Problem::new(
        Code::DamagedFile,
        format!("it is no whole Office file: {fault}"),
    )
    .help("save it again from Word or PowerPoint, without a password and not as Strict Open XML")
}

pub fn parsed(bytes: &[u8]) -> Result<Document<'_>, Problem> {
    let text = std::str::from_utf8(bytes).map_err(damaged)?;
    Document::parse_with_options(
        text,
        ParsingOptions {
            nodes_limit: limits::XML_NODES,
            ..ParsingOptions::default()
        },
    )
    .map_err(damaged)
}

/// The elements of this name within another, whatever their namespace.
pub fn all<'a, 'x>(
    node: Node<'a, 'x>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'x>> + use<'a, 'x> {
    node.descendants()
        .filter(move |inner| inner.tag_name().name() == name)
}

/// An element as its file has it.
pub fn source<'x>(node: Node<'_, 'x>) -> &'x str {
    &node.document().input_text()[node.range()]
}

pub fn xml(root: &Markup) -> Vec<u8> {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{}",
        root.0
    )
    .into_bytes()
}

fn links_path(part: &str) -> String {
    let (folder, name) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    format!("{folder}_rels/{name}.rels")
}

fn folders(part: &str) -> Vec<&str> {
    let mut steps: Vec<&str> = part.split('/').collect();
    steps.pop();
    steps
}

fn absolute(from: &str, target: &str) -> String {
    let mut steps = if target.starts_with('/') {
        Vec::new()
    } else {
        folders(from)
    };
    for step in target.split('/') {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

fn relative(from: &str, target: &str) -> String {
    let own = folders(from);
    let shared = own
        .iter()
        .zip(folders(target))
        .take_while(|(one, other)| *one == other)
        .count();
    "../".repeat(own.len() - shared) + &target.split('/').skip(shared).collect::<Vec<_>>().join("/")
}

fn unpacked(file: &[u8]) -> Result<BTreeMap<String, Vec<u8>>, Problem> {
    let mut archive = ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    let mut files = BTreeMap::new();
    let mut room = limits::STYLE_BYTES;
    for position in 0..archive.len() {
        let entry = archive.by_index(position).map_err(damaged)?;
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let mut bytes = Vec::new();
        entry
            .take(room + 1)
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
        let too_large = || {
            Problem::new(
                Code::LimitExceeded,
                format!(
                    "it unpacks to more than {} bytes",
                    grouped(limits::STYLE_BYTES)
                ),
            )
            .help("save it without its pages, or with smaller pictures")
        };
        room = room.checked_sub(bytes.len() as u64).ok_or_else(too_large)?;
        files.insert(name, bytes);
    }
    Ok(files)
}

impl Package {
    pub fn new() -> Self {
        Self([(ROOT.to_owned(), Part::default())].into())
    }

    pub fn read(file: &[u8]) -> Result<Self, Problem> {
        let files = unpacked(file)?;
        let types = parsed(
            files
                .get("[Content_Types].xml")
                .ok_or_else(|| damaged("it has no list of its parts"))?,
        )?;
        let type_of = |name: &str| {
            let named = |element: &'static str, key: &str, value: &str| {
                all(types.root(), element).find(|node| {
                    node.attribute(key)
                        .is_some_and(|own| own.eq_ignore_ascii_case(value))
                })
            };
            let found = named("Override", "PartName", &format!("/{name}"))
                .or_else(|| named("Default", "Extension", name.rsplit('.').next()?));
            found
                .and_then(|node| node.attribute("ContentType"))
                .unwrap_or("application/octet-stream")
                .to_owned()
        };

        let mut parts = BTreeMap::new();
        let mut waiting = vec![ROOT.to_owned()];
        while let Some(name) = waiting.pop() {
            if parts.contains_key(&name) {
                continue;
            }
            let listed = files
                .get(&links_path(&name))
                .map(|bytes| parsed(bytes))
                .transpose()?;
            let link = |node: Node| {
                let target = node.attribute("Target")?;
                let is_external = node.attribute("TargetMode") == Some("External");
                let target = if is_external {
                    target.to_owned()
                } else {
                    absolute(&name, target)
                };
                let link = Link {
                    id: node.attribute("Id")?.to_owned(),
                    kind: node.attribute("Type")?.to_owned(),
                    target,
                    is_external,
                };
                let is_part = files.contains_key(&link.target)
                    && !link.target.ends_with(".rels")
                    && !link.target.starts_with('[');
                (is_external || is_part).then_some(link)
            };
            let links: Vec<Link> = listed
                .iter()
                .flat_map(|listed| all(listed.root(), "Relationship"))
                .filter_map(link)
                .collect();
            if links.iter().any(|link| link.kind() == "vbaProject") {
                return Err(Problem::new(Code::UnsupportedFormat, "it has macros")
                    .help("save it as `.docx` or `.pptx`, which have none"));
            }
            waiting.extend(
                links
                    .iter()
                    .filter(|link| !link.is_external)
                    .map(|link| link.target.clone()),
            );
            let part = Part {
                content_type: type_of(&name),
                bytes: files.get(&name).cloned().unwrap_or_default(),
                links,
            };
            parts.insert(name, part);
        }
        Ok(Self(parts))
    }

    /// Of a name that came from this package.
    pub fn part(&self, name: &str) -> &Part {
        &self.0[name]
    }

    pub fn part_mut(&mut self, name: &str) -> &mut Part {
        self.0.entry(name.to_owned()).or_default()
    }

    /// The names of the parts of one kind to which a part links.
    pub fn linked<'a>(
        &'a self,
        from: &str,
        kind: &'a str,
    ) -> impl Iterator<Item = &'a str> + use<'a> {
        self.0[from]
            .links
            .iter()
            .filter(move |link| link.kind() == kind && !link.is_external)
            .map(|link| link.target.as_str())
    }

    /// Returns the link's id.
    pub fn link(&mut self, from: &str, kind: &str, target: &str) -> String {
        let links = &mut self.part_mut(from).links;
        let ids = (links.len() + 1..).map(|number| format!("rId{number}"));
        let id = ids
            .into_iter()
            .find(|id| links.iter().all(|link| link.id != *id))
            .expect("numbers do not run out");
        let kind = if kind == "core-properties" {
            format!("{LINKS_OF_PACKAGE}/metadata/{kind}")
        } else {
            format!("{}/{kind}", namespace::LINKS)
        };
        links.push(Link {
            id: id.clone(),
            kind,
            target: target.to_owned(),
            is_external: false,
        });
        id
    }

    /// Under `name`, with the first number in place of its `*` that is free. Returns that name.
    pub fn add(&mut self, name: &str, content_type: &str, bytes: Vec<u8>) -> String {
        let mut names = (1..).map(|number: usize| name.replace('*', &number.to_string()));
        let name = names
            .find(|own| own == name || !self.0.contains_key(own))
            .expect("numbers do not run out");
        self.0.insert(
            name.clone(),
            Part {
                content_type: content_type.to_owned(),
                bytes,
                links: Vec::new(),
            },
        );
        name
    }

    /// Adds a picture for the part `from`, and returns the element that shows it.
    pub fn picture(&mut self, from: &str, picture: &Picture) -> Markup {
        let folder = from.split('/').next().unwrap_or_default();
        let mut linked = |ending: &str, content_type: &str, bytes: &[u8]| {
            let name = self.add(
                &format!("{folder}/media/picture*.{ending}"),
                content_type,
                bytes.to_vec(),
            );
            self.link(from, "image", &name)
        };
        let png = linked("png", "image/png", &picture.png);
        let svg = picture
            .svg
            .as_ref()
            .map(|svg| linked("svg", "image/svg+xml", svg.as_bytes()));
        html! {
            a:blip xmlns:r=(namespace::LINKS) r:embed=(png) {
                @if let Some(svg) = svg {
                    a:extLst { a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}" {
                        asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed=(svg) {}
                    } }
                }
            }
            a:stretch { a:fillRect {} }
        }
    }

    /// With a title in place of a template's author, dates and thumbnail. A part that no link reaches is left out.
    pub fn bytes(mut self, title: &str, look: &Look) -> Vec<u8> {
        self.part_mut(ROOT).links.retain(|link| {
            ![
                "core-properties",
                "extended-properties",
                "thumbnail",
                "origin",
            ]
            .contains(&link.kind())
        });
        let properties = html! {
            cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" {
                dc:title { (printable(title)) } dc:creator { "macropru" } dc:language { (look.words.language) }
            }
        };
        let name = self.add(
            "docProps/core.xml",
            "application/vnd.openxmlformats-package.core-properties+xml",
            xml(&properties),
        );
        self.link(ROOT, "core-properties", &name);

        let mut reached = BTreeSet::new();
        let mut waiting = vec![ROOT];
        while let Some(name) = waiting.pop() {
            if reached.insert(name) {
                waiting.extend(
                    self.0[name]
                        .links
                        .iter()
                        .filter(|link| !link.is_external)
                        .map(|link| link.target.as_str()),
                );
            }
        }
        let types = html! {
            Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types" {
                Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml" {}
                Default Extension="xml" ContentType="application/xml" {}
                @for name in reached.iter().skip(1) { Override PartName={ "/" (name) } ContentType=(self.0[*name].content_type) {} }
            }
        };

        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::default()
            .system(System::Unix)
            .last_modified_time(DateTime::default());
        let mut put = |name: &str, bytes: &[u8]| {
            archive
                .start_file(name, options)
                .expect("each part has a name of its own");
            archive.write_all(bytes).expect("a vector takes everything");
        };
        put("[Content_Types].xml", &xml(&types));
        for name in reached {
            let Part { bytes, links, .. } = &self.0[name];
            let listed = html! {
                Relationships xmlns=(LINKS_OF_PACKAGE) {
                    @for link in links {
                        Relationship Id=(link.id) Type=(link.kind) TargetMode=[link.is_external.then_some("External")]
                            Target=(if link.is_external { link.target.clone() } else { relative(name, &link.target) }) {}
                    }
                }
            };
            if !links.is_empty() {
                put(&links_path(name), &xml(&listed));
            }
            if name != ROOT {
                put(name, bytes);
            }
        }
        archive
            .finish()
            .expect("a vector takes everything")
            .into_inner()
    }
}

/// A drawing as SVG, and as PNG for the programs that show none.
pub struct Picture {
    pub width: f64,
    pub height: f64,
    /// For a reader who cannot see it.
    pub description: String,
    png: Vec<u8>,
    svg: Option<String>,
}

impl Picture {
    pub fn of(drawing: &Drawing, description: &str, look: &Look) -> Self {
        let svg = Some(svg::file(drawing, 0.0, "", description, &look.fonts));
        Self {
            width: drawing.width,
            height: drawing.height,
            description: printable(description),
            png: raster::of(drawing, &look.fonts).png(),
            svg,
        }
    }

    pub fn of_logo(look: &Look) -> Option<Self> {
        let logo = look.logo.as_ref()?;
        let drawing = logo.within(400.0, 100.0);
        Some(match logo.bitmap() {
            Some(bitmap) => Self {
                width: drawing.width,
                height: drawing.height,
                description: String::new(),
                png: bitmap.png(),
                svg: None,
            },
            None => Self::of(&drawing, "", look),
        })
    }
}
