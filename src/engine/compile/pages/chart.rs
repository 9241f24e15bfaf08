//! A chart on a page.

use super::exhibit::Keys;
use super::{PackReader, is_mapping};
use crate::base::Code;
use crate::base::words::{code, one_of, suggest};
use crate::engine::compile::Resolved;
use crate::engine::compile::term::Term;
use crate::engine::graph::{NodeId, Op};
use crate::engine::pack::{ChartPlan, ChartType, Quoted, Shown};
use crate::library::kinds::Contributions;
use crate::library::{Basis, Item, OutputType, Type};
use crate::report::literal;
use crate::spec::{Yaml, report_keys};

impl PackReader<'_, '_> {
    fn chart_type(&mut self, keys: &Keys) -> Resolved<ChartType> {
        let Some(yaml) = keys.get("type") else {
            return Ok(if keys.get("against").is_some() {
                ChartType::Scatter
            } else {
                ChartType::Lines
            });
        };
        let name = self
            .compiler
            .diagnostics
            .absorb(yaml.scalar("`type`"))?
            .text
            .trim();
        match ChartType::from_name(name) {
            Some(kind) => Ok(kind),
            None => self.fail(
                Code::InvalidValue,
                yaml,
                format!("a chart's `type` cannot be {}", code(name)),
                suggest(name, "types", ChartType::NAMES),
            ),
        }
    }

    pub(super) fn one_series(&mut self, keys: &Keys, key: &str) -> Resolved<Option<Shown>> {
        let mut series = self.series(keys, key)?;
        match keys.get(key) {
            Some(yaml) if series.len() > 1 => self.fail(
                Code::WrongType,
                yaml,
                format!("`{key}` takes one series"),
                "draw a chart for each",
            ),
            _ => Ok(series.pop()),
        }
    }

    fn contributions(&mut self, yaml: &Yaml) -> Resolved<Shown> {
        let name = self.model_name(yaml)?;
        let Term::Node(node) = self.compiler.named(&name, yaml.span)? else {
            unreachable!("a model is a node")
        };
        let graph = &self.compiler.graph;
        let has_them = |node: NodeId| matches!(&graph[node].ty, Type::Model(outputs) if matches!(outputs.get(Contributions::OUTPUT), Some(OutputType::Table)));
        let is_frozen = matches!(graph[node].op, Op::Model(kind, _) if kind.basis == Basis::Frozen);
        let holds_some = is_frozen
            && graph[node]
                .rerun_options()
                .flat_map(|entry| entry.arg.values())
                .any(|of| has_them(*of));
        if !has_them(node) && !holds_some {
            return self.fail(
                Code::WrongType,
                yaml,
                format!("{} has no contributions", code(&name)),
                "name a model that has that table, such as a `logit` or a `composite`",
            );
        }
        Ok(Item {
            label: name.into(),
            class: None,
            value: node,
            guards: Vec::new(),
        })
    }

    fn references(&mut self, yaml: &Yaml) -> Resolved<Vec<(String, Quoted)>> {
        let named: Vec<(String, &Yaml)> = if is_mapping(yaml) {
            let entries = self
                .compiler
                .diagnostics
                .absorb(yaml.entries("`reference`"))?;
            entries
                .iter()
                .map(|(name, level)| (literal(&name.text), level))
                .collect()
        } else {
            yaml.items()
                .iter()
                .map(|level| (String::new(), level))
                .collect()
        };
        let level = |(name, level): (String, &Yaml)| {
            let expr = self.compiler.parsed(level)?;
            Ok((name, self.number(&expr)?))
        };
        named
            .into_iter()
            .map(level)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }

    /// A key that the chart's type would pass over is an error.
    fn check_keys(&mut self, keys: &Keys, kind: ChartType, series: usize) -> Resolved<()> {
        const NEED_AXES: &[&str] = &[
            "right",
            "band",
            "fan",
            "shade",
            "against",
            "reference",
            "limits",
        ];
        let has = |key: &str| keys.get(key).is_some();
        let (what, banned): (&str, &[&str]) = match kind {
            _ if has("contributions") => (
                "a chart of `contributions`",
                &["series", "type", "band", "fan", "against", "right"],
            ),
            ChartType::Scatter => ("a scatter", &["right", "band", "fan", "shade"]),
            ChartType::Ranking => ("a ranking", NEED_AXES),
            ChartType::Waterfall | ChartType::Network => ("this type of chart", NEED_AXES),
            ChartType::Bars | ChartType::Stacked => {
                ("a chart of bars", &["band", "fan", "against"])
            }
            ChartType::Lines => ("a chart of lines", &["against"]),
        };
        let end = ["end"].iter().filter(|_| kind != ChartType::Waterfall);
        if let Some((key, yaml)) = banned
            .iter()
            .chain(end)
            .find_map(|key| Some((key, keys.get(key)?)))
        {
            return self.fail(
                Code::ConflictingKeys,
                yaml,
                format!("{what} takes no `{key}`"),
                "remove it, or draw a second chart",
            );
        }
        if kind == ChartType::Scatter && !has("against") {
            return self.fail(
                Code::MissingKey,
                keys.whole,
                "a scatter needs `against`",
                "name the series along the bottom",
            );
        }
        if series != 1
            && (has("band")
                || matches!(
                    kind,
                    ChartType::Scatter | ChartType::Ranking | ChartType::Network
                ))
        {
            let message = format!(
                "with {}, a chart has one series",
                one_of(["band", "scatter", "ranking", "network"])
            );
            return self.fail(
                Code::InvalidValue,
                keys.whole,
                message,
                "draw a chart for each",
            );
        }
        if series == 0 && has("right") {
            return self.fail(
                Code::MissingKey,
                keys.whole,
                "a second axis needs a first",
                "list `series` too",
            );
        }
        Ok(())
    }

    pub(super) fn chart(&mut self, yaml: &Yaml) -> Resolved<ChartPlan> {
        let keys = self.keys(yaml, "a chart", report_keys::CHART)?;
        let kind = self.chart_type(&keys);
        let [series, right, fan] = ["series", "right", "fan"].map(|key| self.series(&keys, key));
        let [against, shade] = ["against", "shade"].map(|key| self.one_series(&keys, key));
        let contributions = keys
            .get("contributions")
            .map(|model| self.contributions(model))
            .transpose();
        let band = self.pair(
            &keys,
            "band",
            |low, high| 0.0 <= low && low < high && high <= 1.0,
            "two quantiles, such as `[0.25, 0.75]`",
        );
        let references = keys
            .get("reference")
            .map(|levels| self.references(levels))
            .transpose();

        let right = right?;
        let fan = fan?;
        let against = against?;
        let contributions = contributions?;
        let others: Vec<Shown> = right.iter().chain(&fan).chain(&against).cloned().collect();
        let nodes = others
            .iter()
            .chain(&contributions)
            .map(|item| item.value)
            .collect();
        let mut exhibit = self.exhibit(&keys, series, nodes)?;
        let is_timeless = |item: &Shown| {
            self.compiler.graph[item.value]
                .ty
                .shape()
                .is_some_and(|shape| shape.frequency.is_timeless())
        };
        let kind = match &exhibit.series[..] {
            [only]
                if is_timeless(only)
                    && keys.get("against").is_none()
                    && matches!(kind, Ok(ChartType::Bars | ChartType::Lines)) =>
            {
                ChartType::Ranking
            }
            _ => kind?,
        };
        if matches!(
            kind,
            ChartType::Lines | ChartType::Bars | ChartType::Stacked
        ) {
            self.check_dated(
                exhibit.series.iter().chain(&others),
                "a chart over time",
                yaml,
            )?;
        }
        self.check_keys(&keys, kind, exhibit.series.len())?;
        if kind != ChartType::Waterfall {
            self.check_one_frequency([exhibit.series.clone(), others].concat(), yaml)?;
        }
        let is_of_pairs = self.compiler.graph[exhibit.nodes[0]]
            .ty
            .shape()
            .is_some_and(|shape| shape.keys.len() == 1 && !shape.entities.is_empty());
        if kind == ChartType::Network && !is_of_pairs {
            return self.fail(Code::WrongType, yaml, "a network needs a series by lender and borrower", "give it the lender as its entity and the borrower as its one key, as `exposures` of a `network` model has");
        }
        let limits = self.pair(
            &keys,
            "limits",
            |low, high| low < high && (high - low).is_finite(),
            "the two ends of the axis, such as `[0, 10]`",
        );
        let colours = keys
            .get("colours")
            .map(|colours| self.compiler.colours(colours))
            .transpose();
        let end = keys
            .get("end")
            .map(|name| self.template(name, "`end`"))
            .transpose();
        if let Some(ends) = keys.get("fan").filter(|_| fan.len() % 2 == 1) {
            return self.fail(
                Code::InvalidValue,
                ends,
                "a fan needs an upper end for each lower one",
                "write `[[low, high], [inner_low, inner_high]]`",
            );
        }
        let has_entities = self.compiler.graph[exhibit.nodes[0]]
            .ty
            .shape()
            .is_some_and(|shape| !shape.is_single());
        if !has_entities && (keys.get("band").is_some() || kind == ChartType::Ranking) {
            return self.fail(
                Code::WrongType,
                yaml,
                "a band or a ranking goes across entities, and this series has none",
                "name the whole series, and pick with `entities`",
            );
        }
        let shade = shade?;
        exhibit.nodes.extend(shade.iter().map(|item| item.value));
        Ok(ChartPlan {
            exhibit,
            kind,
            right,
            contributions,
            band: band?,
            fan,
            against,
            references: references?.unwrap_or_default(),
            shade,
            limits: limits?,
            colours: colours?.unwrap_or_default(),
            end: end?,
        })
    }
}
