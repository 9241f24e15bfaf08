//! What goes into one file: the whole report or, where the annex is separate, the pages or the annex.

use super::{Block, Finding, Look, Page, Section};
use crate::base::{Text, say};

pub struct Volume<'a> {
    /// Of its file.
    pub name: &'static str,
    pub(super) title: Text,
    pub(super) introduction: &'a [Text],
    pub(super) pages: &'a [Section],
    pub(super) sections: &'a [Section],
    pub(super) whole: &'a Page,
    pub(super) look: &'a Look,
}

impl Page {
    pub fn volumes(&self) -> Vec<Volume<'_>> {
        let whole = || Volume {
            name: "report",
            title: self.title.clone(),
            introduction: &self.introduction,
            pages: &self.pages,
            sections: &self.sections,
            whole: self,
            look: &self.look,
        };
        if !self.has_separate_annex {
            return vec![whole()];
        }
        let title = self.look.say(say!("annex-of", title = self.title)).into();
        vec![
            Volume {
                sections: &[],
                ..whole()
            },
            Volume {
                name: "annex",
                title,
                introduction: &[],
                pages: &[],
                ..whole()
            },
        ]
    }

    /// Of the first volume.
    pub fn html(&self) -> String {
        self.volumes()[0].html()
    }

    /// Those that come with a table or a chart are the answers, and go first.
    pub fn findings(&self) -> Vec<(&Section, &Finding)> {
        let mut findings: Vec<_> = self
            .sections
            .iter()
            .filter_map(|section| Some((section, section.finding.as_ref()?)))
            .collect();
        findings.sort_by_key(|(_, finding)| finding.blocks.is_empty());
        findings
    }

    /// What is told of a run outside its report: the findings of its sections, else those on its pages.
    pub fn headlines(&self) -> Vec<(&Section, &Finding)> {
        let findings = self.findings();
        if findings.is_empty() {
            self.placed_findings()
        } else {
            findings
        }
    }

    /// Those that the author has placed on the pages.
    pub fn placed_findings(&self) -> Vec<(&Section, &Finding)> {
        let mut findings = Vec::new();
        for page in &self.pages {
            for block in &page.blocks {
                if let Block::Finding(finding) = block {
                    findings.push((page, finding));
                }
            }
        }
        findings
    }
}

impl<'a> Volume<'a> {
    /// Whether the report has pages of the author's, in this volume or the other.
    pub(super) fn is_pack(&self) -> bool {
        !self.whole.pages.is_empty()
    }

    /// The findings that open a report. In a pack, each stands in its section.
    pub(super) fn in_brief(&self) -> Vec<(&'a Section, &'a Finding)> {
        if self.is_pack() {
            Vec::new()
        } else {
            self.whole.findings()
        }
    }

    pub(super) fn finding_in(&self, section: &'a Section) -> Option<&'a Finding> {
        section.finding.as_ref().filter(|_| self.is_pack())
    }

    /// The author's pages and then the sections, each with its number: `3`, or in an annex `A3`.
    pub(super) fn numbered(&self) -> impl Iterator<Item = (String, &'a Section)> + use<'a> {
        let annex = if self.is_pack() { "A" } else { "" };
        let pages = (1..)
            .zip(self.pages)
            .map(|(number, page): (usize, _)| (number.to_string(), page));
        pages.chain(
            (1..)
                .zip(self.sections)
                .map(move |(number, section): (usize, _)| (format!("{annex}{number}"), section)),
        )
    }

    /// On paper, each of the author's pages does, and so does their annex.
    pub(super) fn starts_a_page(&self, section: &Section) -> bool {
        let mut starting = self.pages.iter().chain(self.sections.first());
        self.is_pack() && starting.any(|other| other.id == section.id)
    }
}
