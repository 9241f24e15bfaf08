//! The `report` key.

use std::collections::{BTreeMap, BTreeSet};

use super::prelude::*;
use crate::base::{Text, ToText};
use crate::engine::pack::Plan;
use crate::engine::program::{Outline, Part, Sketch};
use crate::engine::reviews::Review;
use crate::panel::Frequency;
use crate::sources::countries;
use crate::spec::{Fields, Node, report_keys};

static LINES: Param = Param::new("series", Takes::SeriesList, "");

fn paragraphs(text: &str) -> impl Iterator<Item = String> {
    text.split("\n\n")
        .map(|paragraph| paragraph.trim().to_owned())
        .filter(|paragraph| !paragraph.is_empty())
}

impl<'a> Compiler<'a> {
    /// Errors are reported, and what is right is kept.
    pub(super) fn outline(&mut self) -> Outline {
        let document = self.document;
        let keys = report_keys::names(&[report_keys::REPORT]);
        let all: Vec<Fields<'a>> = document
            .reports
            .iter()
            .filter_map(|report| Fields::new(report, "`report`", &keys, self.diagnostics).ok())
            .collect();
        let get = |key: &str| all.iter().rev().find_map(|fields| fields.get(key));
        let title = all
            .iter()
            .rev()
            .find_map(|fields| fields.text("title", self.diagnostics))
            .or(document.title.clone());
        let notes = get("notes")
            .and_then(|notes| self.diagnostics.absorb(notes.scalars("`notes`")).ok())
            .unwrap_or_default();
        let texts = document
            .description
            .as_deref()
            .into_iter()
            .chain(notes.iter().map(|note| &*note.text));
        let mut outline = Outline {
            untitled: title.is_none().then(|| document.file_stem.clone()),
            title: title.unwrap_or_else(|| "Scenario".into()),
            introduction: texts.flat_map(paragraphs).collect(),
            ..Outline::default()
        };
        for chart in get("charts").map_or(&[][..], Yaml::items) {
            outline
                .sketches
                .extend(self.within("report", chart.span, |compiler| compiler.sketch(chart)));
        }
        let replaced = all
            .iter()
            .rposition(|fields| fields.get("pages").is_some())
            .unwrap_or(0);
        let lists: Vec<&Yaml> = all[replaced..]
            .iter()
            .flat_map(|fields| ["pages", "more_pages"].map(|key| fields.get(key)))
            .flatten()
            .collect();
        let joined = |first: &Yaml| Yaml {
            span: first.span,
            node: Node::List(
                lists
                    .iter()
                    .flat_map(|list| list.items())
                    .cloned()
                    .collect(),
            ),
        };
        if let Some(pages) = &lists.first().map(|first| {
            if lists.len() == 1 {
                (*first).clone()
            } else {
                joined(first)
            }
        }) {
            outline.pack = self.within("report", pages.span, |compiler| compiler.pack(pages, &all));
        }
        outline.parts = self.parts(get("sections"));
        if get("sections").is_none() {
            let has_page = |name: &String| {
                outline
                    .pack
                    .blocks
                    .iter()
                    .any(|block| matches!(block, Plan::Section(own) if own == name))
            };
            outline
                .parts
                .retain(|part| !matches!(part, Part::Model(name) if has_page(name)));
        }
        for (position, fields) in all.iter().enumerate() {
            if let Some(sources) = fields.get("sources") {
                self.add_source_names(sources, &mut outline);
            }
            if let Some(labels) = fields.get("labels") {
                self.add_labels(labels, position < document.inherited_reports, &mut outline);
            }
        }
        outline.style.events = get("events")
            .map(|events| self.events(events))
            .unwrap_or_default();
        outline.style.look = self.within(
            "report",
            document
                .reports
                .last()
                .map_or(Span::default(), |report| report.span),
            |compiler| compiler.look(&all),
        );
        outline.has_separate_annex = get("annex")
            .is_some_and(|annex| self.is_separate(annex).unwrap_or(false))
            && !outline.pack.blocks.is_empty();
        let reviews = all
            .iter()
            .filter_map(|fields| fields.get("reviewed"))
            .filter(|reviews| !reviews.is_null())
            .flat_map(Yaml::items);
        outline.reviews = reviews
            .filter_map(|review| self.review(review).ok())
            .collect();
        outline.style.countries = self.countries();
        let read = self
            .variables
            .values()
            .filter_map(|node| self.graph[node.ok()?].ty.shape());
        outline.style.has_others = read
            .flat_map(|shape| shape.entities.iter())
            .any(|entity| !outline.style.countries.contains_key(entity));
        if let Some(focus) = get("focus") {
            let known = self.graph.entities();
            let focus = self.with_params(focus, &known);
            let known = self.diagnostics.check().is_ok().then_some(&known);
            outline.style.focus = self
                .listed_entities(&focus, "`focus`", known)
                .unwrap_or_default();
        }
        outline
    }

    fn is_separate(&mut self, annex: &Yaml) -> Resolved<bool> {
        match &*self.within("report", annex.span, |compiler| {
            compiler.setting(annex, "annex")
        })? {
            "separate" => Ok(true),
            "attached" => Ok(false),
            other => self.refuse(
                Code::InvalidValue,
                annex.span,
                format!("`annex` cannot be {}", code(other)),
                "write `separate` or `attached`",
            ),
        }
    }

    fn review(&mut self, yaml: &Yaml) -> Resolved<Review> {
        let fields = Fields::new(
            yaml,
            "a review",
            &report_keys::names(&[report_keys::REVIEW]),
            self.diagnostics,
        )?;
        let [about, says, because] = ["about", "says", "because"].map(|key| {
            fields
                .text(key, self.diagnostics)
                .filter(|text| !text.is_empty())
        });
        let Some((about, because)) = about.zip(because) else {
            return self.refuse(Code::MissingKey, yaml.span, "a review needs `about` and `because`", "name the entry that the warning starts with, and say why it is no cause for concern");
        };
        let entities = fields
            .get("entity")
            .map(|names| self.diagnostics.absorb(names.scalars("`entity`")))
            .transpose()?;
        Ok(Review {
            about,
            entities: entities
                .iter()
                .flatten()
                .map(|name| name.text.trim().to_owned())
                .collect(),
            says,
            because,
        })
    }

    /// A list of entities, where a param may stand for the whole or for an item that names no entity.
    fn with_params(&self, listed: &Yaml, known: &BTreeSet<Entity>) -> Yaml {
        let listed = self.document.through_param(listed);
        let Node::List(items) = &listed.node else {
            return listed.clone();
        };
        let mut filled = Vec::new();
        for item in items.iter() {
            let is_entity = |name: &Scalar| known.contains(&Entity::new(&name.text));
            let param = self.document.through_param(item);
            if std::ptr::eq(param, item) || item.as_scalar().is_some_and(is_entity) {
                filled.push(item.clone());
            } else {
                filled.extend_from_slice(param.items());
            }
        }
        Yaml {
            span: listed.span,
            node: Node::List(filled.into()),
        }
    }

    fn sketch(&mut self, chart: &Yaml) -> Resolved<Sketch> {
        let is_mapping = matches!(chart.node, Node::Map(_));
        let fields = is_mapping
            .then(|| {
                Fields::new(
                    chart,
                    "a chart",
                    &report_keys::names(&[report_keys::SKETCH]),
                    self.diagnostics,
                )
            })
            .transpose()?;
        let absent = || {
            Diagnostic::error(Code::MissingKey, "a chart needs `series`")
                .at(chart.span)
                .help("list the series to draw")
        };
        let series = self.diagnostics.absorb(
            fields
                .as_ref()
                .map_or(Some(chart), |fields| fields.get("series"))
                .ok_or_else(absent),
        )?;
        let expr = self.parsed(series)?;
        let mut args = Args::default();
        args.push(
            &LINES,
            self.bind(&LINES, "a chart's `series`", &expr, &Scope::default())?,
            "".into(),
        );
        if self.frequency_of(&args, &[expr.span])?.is_none() {
            return self.fail(absent());
        }
        let origin = self.origin("", expr.span);
        self.check_dated(
            "a chart under `charts`",
            &args,
            Frequency::Timeless,
            &origin,
        )?;
        let lines: Vec<_> = args
            .items("series")
            .iter()
            .map(|item| (item.label.clone(), item.value))
            .collect();
        let mut text = |key: &str| {
            fields
                .as_ref()
                .and_then(|fields| fields.text(key, self.diagnostics))
        };
        let title = text("title").unwrap_or_else(|| {
            crate::base::words::some_of(lines.iter().map(|(label, _)| code(label))).into()
        });
        Ok(Sketch {
            title,
            unit: text("unit").unwrap_or_default(),
            note: text("note").unwrap_or_default(),
            lines,
        })
    }

    /// The sections that were listed. Warnings, checks, methods, data and provenance cannot be left out.
    fn parts(&mut self, listed: Option<&Yaml>) -> Vec<Part> {
        let models = self
            .document
            .section(Section::Models)
            .map(|model| (&*model.name.text, Part::Model(model.name.text.to_string())));
        let known: Vec<(&str, Part)> = models.chain(Part::NAMED).collect();
        let Some(listed) = listed else {
            return known.into_iter().map(|(_, part)| part).collect();
        };
        let names = self
            .diagnostics
            .absorb(listed.scalars("`sections`"))
            .unwrap_or_default();
        let find = |name: &Scalar| {
            let hint = || suggest(&name.text, "sections", known.iter().map(|(name, _)| *name));
            let unknown = || {
                Diagnostic::error(
                    Code::UnknownName,
                    format!("there is no section {}", code(&name.text)),
                )
                .at(name.span)
                .help(hint())
            };
            self.diagnostics
                .absorb(
                    known
                        .iter()
                        .find(|(known, _)| **known == *name.text)
                        .map(|(_, part)| part.clone())
                        .ok_or_else(unknown),
                )
                .ok()
        };
        let mut parts = Vec::new();
        for part in names.into_iter().filter_map(find).chain([
            Part::Warnings,
            Part::Checks,
            Part::Methods,
            Part::Data,
            Part::Provenance,
        ]) {
            if !parts.contains(&part) {
                parts.push(part);
            }
        }
        parts
    }

    fn events(&mut self, events: &Yaml) -> Vec<(Period, Text)> {
        let entries = self
            .diagnostics
            .absorb(events.entries("`events`"))
            .unwrap_or_default();
        let event = |(period, name): &(Scalar, Yaml)| {
            let wrong = || {
                Diagnostic::error(
                    Code::InvalidPeriod,
                    format!("{} is no period", code(&period.text)),
                )
                .at(period.span)
                .help("write each event as `2008-09-15: Lehman fails`")
            };
            let event = Period::from_literal(&period.text)
                .ok_or_else(wrong)
                .and_then(|period| Ok((period, name.scalar("an event's name")?.text.text())));
            self.diagnostics.absorb(event).ok()
        };
        let mut events: Vec<(Period, Text)> = entries.iter().filter_map(event).collect();
        events.sort_by_key(|(period, _)| period.first_day());
        events
    }

    /// The names of the entities that a source read as countries.
    fn countries(&self) -> BTreeMap<Entity, &'static str> {
        let of_countries = |source: &str| {
            self.sources[source]
                .as_ref()
                .is_ok_and(|source| source.options.countries)
        };
        let read = self
            .variables
            .iter()
            .filter(|((source, _), _)| of_countries(source))
            .filter_map(|(_, node)| node.ok());
        let series = read.filter_map(|node| {
            if let Op::Data { series, .. } = &self.graph[node].op {
                Some(series)
            } else {
                None
            }
        });
        series
            .flat_map(|series| series.entities())
            .filter_map(|entity| Some((entity.alone(), countries::name(entity.as_str())?)))
            .collect()
    }
}
