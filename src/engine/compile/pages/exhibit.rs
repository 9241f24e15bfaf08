//! What charts, heatmaps and tables have in common, and the last two themselves.

use std::collections::BTreeSet;

use super::{PackReader, is_mapping};
use crate::base::Code;
use crate::base::words::code;
use crate::engine::compile::Resolved;
use crate::engine::compile::term::Term;
use crate::engine::graph::NodeId;
use crate::engine::pack::{Exhibit, HeatmapPlan, Periods, Plan, Quoted, Shown};
use crate::library::{Arg, Args, Param, Takes};
use crate::panel::{Entity, Period, PeriodRange};
use crate::report::Thresholds;
use crate::spec::{Fields, Yaml, report_keys};

static SERIES: Param = Param::new("series", Takes::SeriesList, "");

/// The keys of one exhibit.
pub struct Keys<'y> {
    pub whole: &'y Yaml,
    fields: Option<Fields<'y>>,
}

impl<'y> Keys<'y> {
    pub fn of(whole: &'y Yaml, fields: Fields<'y>) -> Self {
        Self {
            whole,
            fields: Some(fields),
        }
    }

    pub fn get(&self, key: &str) -> Option<&'y Yaml> {
        match &self.fields {
            Some(fields) => fields.get(key),
            None => (key == "series").then_some(self.whole),
        }
    }
}

impl PackReader<'_, '_> {
    pub(super) fn keys<'y>(
        &mut self,
        yaml: &'y Yaml,
        owner: &str,
        own: report_keys::Keys,
    ) -> Resolved<Keys<'y>> {
        let fields = is_mapping(yaml)
            .then(|| self.fields(yaml, owner, &[report_keys::EXHIBIT, own]))
            .transpose()?;
        Ok(Keys {
            whole: yaml,
            fields,
        })
    }

    /// The series under a key, or none if it is absent.
    pub(super) fn series(&mut self, keys: &Keys, key: &str) -> Resolved<Vec<Shown>> {
        let Some(yaml) = keys.get(key) else {
            return Ok(Vec::new());
        };
        let expr = self.compiler.parsed(yaml)?;
        let items = match self
            .compiler
            .bind(&SERIES, &code(key), &expr, &self.scope)?
        {
            Arg::List(items) if !items.is_empty() => items,
            _ => {
                return self.fail(
                    Code::InvalidValue,
                    yaml,
                    format!("`{key}` lists no series"),
                    "list at least one",
                );
            }
        };
        self.nodes.extend(
            items
                .iter()
                .flat_map(|item| item.guards.iter().chain([&item.value])),
        );
        Ok(items)
    }

    pub(super) fn check_one_frequency(&mut self, series: Vec<Shown>, yaml: &Yaml) -> Resolved<()> {
        let mut args = Args::default();
        args.push(&SERIES, Arg::List(series), "".into());
        self.compiler.frequency_of(&args, &[yaml.span]).map(drop)
    }

    pub(super) fn check_dated<'s>(
        &mut self,
        series: impl IntoIterator<Item = &'s Shown>,
        what: &str,
        yaml: &Yaml,
    ) -> Resolved<()> {
        let is_timeless = |item: &&Shown| {
            self.compiler.graph[item.value]
                .ty
                .shape()
                .is_some_and(|shape| shape.frequency.is_timeless())
        };
        match series.into_iter().find(is_timeless) {
            Some(item) => {
                let message = format!(
                    "{what} needs periods, but {} holds in every period",
                    code(&item.label)
                );
                self.fail(
                    Code::FrequencyMismatch,
                    yaml,
                    message,
                    "show it in a `table`, or alone in a `chart`",
                )
            }
            None => Ok(()),
        }
    }

    pub(super) fn thresholds(&mut self, keys: &Keys) -> Resolved<Vec<Quoted>> {
        let Some(yaml) = keys.get("thresholds") else {
            return Ok(Vec::new());
        };
        let expr = self.compiler.parsed(yaml)?;
        let members = self.compiler.list(&expr, &self.scope)?;
        if !(1..=Thresholds::MOST).contains(&members.len()) {
            return self.fail(
                Code::InvalidValue,
                yaml,
                "`thresholds` takes from one to three levels",
                "list them from calm to alarming, as in `[2, 10]`",
            );
        }
        members
            .iter()
            .map(|member| self.number(&member.expr))
            .collect()
    }

    /// Two fixed numbers.
    pub(super) fn pair(
        &mut self,
        keys: &Keys,
        key: &str,
        is_right: fn(f64, f64) -> bool,
        example: &str,
    ) -> Resolved<Option<(f64, f64)>> {
        let Some(yaml) = keys.get(key) else {
            return Ok(None);
        };
        let expr = self.compiler.parsed(yaml)?;
        let members = self.compiler.list(&expr, &self.scope)?;
        match members
            .iter()
            .map(|member| self.compiler.known(&member.term))
            .collect::<Vec<_>>()[..]
        {
            [Some(first), Some(second)] if is_right(first, second) => Ok(Some((first, second))),
            _ => self.fail(
                Code::InvalidValue,
                yaml,
                format!("`{key}` cannot be this"),
                format!("write {example}"),
            ),
        }
    }

    fn periods(&mut self, yaml: &Yaml) -> Resolved<Periods> {
        let plain = self.plain(yaml)?;
        let text = self
            .compiler
            .diagnostics
            .absorb(plain.scalar("`periods`"))?
            .text
            .trim();
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let end = |text: &str| {
            if text.trim().is_empty() {
                Some(None)
            } else {
                Period::from_literal(text.trim()).map(Some)
            }
        };
        let is_forward = |(first, last): &(Option<Period>, Option<Period>)| {
            first
                .zip(*last)
                .is_none_or(|(first, last)| PeriodRange::new(first, last).is_some())
        };
        match end(first).zip(end(last)).filter(is_forward) {
            Some((first, last)) => Ok(Periods { first, last }),
            None => self.fail(
                Code::InvalidPeriod,
                yaml,
                format!("{} is no range of periods", code(text)),
                "write `2000Q1..2009Q4`, or `2000..` for all from then on",
            ),
        }
    }

    /// Those that are listed, else the one that a repeat has reached. Some of the `nodes` must have each.
    fn entities(&mut self, keys: &Keys, nodes: &[NodeId]) -> Resolved<Option<Vec<Entity>>> {
        let graph = &self.compiler.graph;
        let shapes = nodes
            .iter()
            .flat_map(|node| graph[*node].ty.parts())
            .filter_map(|(_, part)| part.shape());
        let known: BTreeSet<Entity> = shapes
            .flat_map(|shape| shape.entities.iter().cloned())
            .collect();
        let Some(yaml) = keys.get("entities") else {
            let Some(entity) = self.entity.clone().filter(|_| !known.is_empty()) else {
                return Ok(None);
            };
            return Ok(Some(vec![self.compiler.entity(
                entity.as_str(),
                &known,
                "these series",
                keys.whole.span,
            )?]));
        };
        let listed = self.plain(yaml)?;
        let mut entities = Vec::new();
        for name in self
            .compiler
            .diagnostics
            .absorb(listed.scalars("`entities`"))?
        {
            let text = match self.scope.get(&name.text).map(|member| member.term.clone()) {
                Some(Term::Text(text)) => text,
                _ => self
                    .compiler
                    .plain(&name.clone().into())?
                    .as_scalar()
                    .unwrap_or(name)
                    .text
                    .clone(),
            };
            entities.push(
                self.compiler
                    .entity(&text, &known, "these series", name.span)?,
            );
        }
        if entities.is_empty() {
            return self.fail(
                Code::InvalidValue,
                yaml,
                "`entities` names no entity",
                "list some, or remove it",
            );
        }
        Ok(Some(
            entities
                .into_iter()
                .collect::<indexmap::IndexSet<_>>()
                .into_iter()
                .collect(),
        ))
    }

    /// `others` are the nodes that it draws besides its `series`.
    pub(super) fn exhibit(
        &mut self,
        keys: &Keys,
        series: Resolved<Vec<Shown>>,
        others: Vec<NodeId>,
    ) -> Resolved<Exhibit> {
        let [title, unit, note, source] = ["title", "unit", "note", "source"].map(|key| {
            keys.get(key)
                .map(|yaml| self.template(yaml, &code(key)))
                .transpose()
        });
        let periods = keys
            .get("periods")
            .map(|yaml| self.periods(yaml))
            .transpose();
        let series = series?;
        let nodes: Vec<NodeId> = series.iter().map(|item| item.value).chain(others).collect();
        if nodes.is_empty() {
            return self.fail(
                Code::MissingKey,
                keys.whole,
                "this block needs `series`",
                "list the series to show",
            );
        }
        Ok(Exhibit {
            entities: self.entities(keys, &nodes)?,
            series,
            periods: periods?.unwrap_or_default(),
            title: title?,
            unit: unit?,
            note: note?,
            source: source?,
            nodes,
            span: keys.whole.span,
        })
    }

    pub(super) fn heatmap(&mut self, yaml: &Yaml) -> Resolved<Plan> {
        let keys = self.keys(yaml, "a heatmap", report_keys::HEATMAP)?;
        let scale = self.pair(
            &keys,
            "scale",
            |calm, alarming| calm != alarming,
            "the calm value and the alarming one, such as `[0, 10]`",
        );
        let series = self.series(&keys, "series");
        let exhibit = self.exhibit(&keys, series, Vec::new())?;
        self.check_one_frequency(exhibit.series.clone(), yaml)?;
        self.check_dated(&exhibit.series, "a heatmap", yaml)?;
        if self.compiler.graph[exhibit.nodes[0]]
            .ty
            .shape()
            .is_some_and(|shape| !shape.frequency.is_regular())
        {
            return self.fail(
                Code::FrequencyMismatch,
                yaml,
                "a heatmap has a column for each period, but its series are daily",
                "use `resample`",
            );
        }
        if keys.get("scale").and(keys.get("thresholds")).is_some() {
            return self.fail(
                Code::ConflictingKeys,
                yaml,
                "a heatmap takes `scale` or `thresholds`, not both",
                "remove one",
            );
        }
        Ok(Plan::Heatmap(Box::new(HeatmapPlan {
            thresholds: self.thresholds(&keys)?,
            exhibit,
            scale: scale?,
        })))
    }
}
