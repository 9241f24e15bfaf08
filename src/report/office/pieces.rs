//! Blocks as what Word and PowerPoint have: paragraphs, tables and pictures.

use crate::base::say;
use crate::report::paper::Press;
use crate::report::text::{Face, Run, literal, runs};
use crate::report::volume::Volume;
use crate::report::{Block, Figure, Finding, Listing, Prose};

/// What a paragraph is, which gives it its style.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Title,
    Introduction,
    Alert,
    Heading,
    Subheading,
    Body,
    /// The first sentence of a finding.
    Lead,
    Bullet,
    Numbered,
    Caption,
    Unit,
    Picture,
    Note,
    Cell,
    Footer,
}

/// An item's place in its list.
#[derive(Clone, Copy, Default)]
pub struct Item {
    /// How many lists are around its own.
    pub depth: usize,
    /// The number of the list's first item, if they have numbers.
    pub first: Option<u64>,
    pub position: u64,
}

#[derive(Clone)]
pub struct Paragraph {
    pub role: Role,
    pub runs: Vec<Run>,
    pub item: Option<Item>,
}

#[derive(Clone)]
pub enum Piece {
    Words(Paragraph),
    Table(Listing),
    Figure(Figure),
    /// Columns side by side.
    Row(Vec<Vec<Piece>>),
}

impl Paragraph {
    /// Of text in which back quotes mark code.
    pub fn new(role: Role, text: &str) -> Self {
        Self {
            role,
            runs: runs(text, Face::Regular),
            item: None,
        }
    }
}

/// Those among the pieces, and in their rows.
pub fn paragraphs(pieces: &[Piece]) -> Vec<Paragraph> {
    let of_piece = |piece: &Piece| match piece {
        Piece::Words(paragraph) => vec![paragraph.clone()],
        Piece::Row(columns) => columns
            .iter()
            .flat_map(|column| paragraphs(column))
            .collect(),
        Piece::Table(_) | Piece::Figure(_) => Vec::new(),
    };
    pieces.iter().flat_map(of_piece).collect()
}

fn words(role: Role, text: &str) -> Piece {
    Piece::Words(Paragraph::new(role, text))
}

fn authored(all: &[Prose], depth: usize) -> Vec<Piece> {
    let line = |role: Role, runs: &[Run]| {
        Piece::Words(Paragraph {
            role,
            runs: runs.to_vec(),
            item: None,
        })
    };
    let mut pieces = Vec::new();
    for part in all {
        match part {
            Prose::Paragraph(runs) => pieces.push(line(Role::Body, runs)),
            Prose::Heading(runs) => pieces.push(line(Role::Subheading, runs)),
            Prose::Table(listing) => pieces.push(Piece::Table(listing.clone())),
            Prose::List { first, items } => {
                for (position, body) in (0..).zip(items) {
                    let mut own = authored(body, depth + 1);
                    if let Some(Piece::Words(opening)) = own.first_mut() {
                        opening.role = if first.is_some() {
                            Role::Numbered
                        } else {
                            Role::Bullet
                        };
                        opening.item.get_or_insert(Item {
                            depth,
                            first: *first,
                            position,
                        });
                    }
                    pieces.extend(own);
                }
            }
        }
    }
    pieces
}

impl Volume<'_> {
    fn pieces_of_finding(&self, finding: &Finding) -> Vec<Piece> {
        let (lead, paragraphs) = finding.paragraphs();
        let plain = paragraphs
            .iter()
            .map(|paragraph| words(Role::Body, paragraph));
        [words(Role::Lead, &lead)]
            .into_iter()
            .chain(plain)
            .chain(self.pieces(&finding.blocks))
            .collect()
    }

    fn pieces(&self, blocks: &[Block]) -> Vec<Piece> {
        let bullet = |text: &str| {
            Piece::Words(Paragraph {
                item: Some(Item::default()),
                ..Paragraph::new(Role::Bullet, text)
            })
        };
        let of_block = |block: &Block| match block {
            Block::Heading(text) => vec![words(Role::Subheading, text)],
            Block::Text(text) => vec![words(Role::Body, text)],
            Block::Items(items) => items.iter().map(|text| bullet(text)).collect(),
            Block::Table(listing) => vec![Piece::Table(listing.clone())],
            Block::Figure(figure) => vec![
                Press::new(self.look)
                    .as_table(figure)
                    .map_or_else(|| Piece::Figure(figure.clone()), Piece::Table),
            ],
            Block::Fold(summary, _) => vec![words(
                Role::Note,
                &self.look.say(say!("report-see-html", summary)),
            )],
            Block::Prose(text) => authored(text, 0),
            Block::Row(inner) => vec![Piece::Row(
                inner.chunks(1).map(|block| self.pieces(block)).collect(),
            )],
            Block::Finding(finding) => self.pieces_of_finding(finding),
        };
        blocks.iter().flat_map(of_block).collect()
    }

    /// What stands under the title.
    pub(super) fn front_matter(&self) -> Vec<Paragraph> {
        let introduction = self
            .introduction
            .iter()
            .map(|text| Paragraph::new(Role::Introduction, &literal(text)));
        let alerts = self
            .whole
            .alerts
            .iter()
            .map(|(text, _)| Paragraph::new(Role::Alert, text));
        introduction
            .chain(alerts)
            .chain([Paragraph::new(Role::Note, &self.whole.footer)])
            .collect()
    }

    /// Each with its heading.
    pub(super) fn chapters(&self) -> Vec<(String, Vec<Piece>)> {
        let briefly = self.in_brief().into_iter().flat_map(|(section, finding)| {
            [
                vec![words(Role::Subheading, &section.title)],
                self.pieces_of_finding(finding),
            ]
            .concat()
        });
        let in_brief = Some((self.look.say(say!("in-brief")), briefly.collect::<Vec<_>>()))
            .filter(|(_, pieces)| !pieces.is_empty());
        let sections = self.numbered().map(|(_, section)| {
            let finding = self
                .finding_in(section)
                .map(|finding| self.pieces_of_finding(finding));
            (
                section.title.to_string(),
                [finding.unwrap_or_default(), self.pieces(&section.blocks)].concat(),
            )
        });
        in_brief.into_iter().chain(sections).collect()
    }
}
