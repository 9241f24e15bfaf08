//! A scenario's shocks, and the nodes that its baseline and its shocked world give.

use std::collections::{BTreeMap, BTreeSet};

use super::follow::Followed;
use super::model::Subject;
use super::prelude::*;
use super::spelled;
use super::world::{Premises, ShockSet, Shocked};
use crate::base::say;
use crate::engine::graph::Variant;
use crate::library::Shocks;
use crate::spec::Fields;

/// How a scenario, or its baseline, differs from the data.
#[derive(Default)]
pub(super) struct Changes {
    pub follow: Option<Yaml>,
    pub shocks: Option<Yaml>,
}

impl<'a> Compiler<'a> {
    /// What the key of a shock names, with its node in the spec as it stands.
    fn shockable(&mut self, key: &Expr) -> Resolved<(Shocked<'a>, NodeId)> {
        let term = self.supposing(Premises::default(), |compiler| {
            compiler.resolve(key, &Scope::default())
        })?;
        let document = self.document;
        let named = if let Syntax::Path(path) = &*key.syntax {
            document.definitions.get(&path.head)
        } else {
            None
        };
        let hint = match (named, self.as_series(&term)) {
            (Some(named), Some((node, _))) if named.section == Section::Data => {
                return Ok((Shocked::Variable(node), node));
            }
            (Some(named), Some((node, _))) if named.section == Section::Series => {
                return Ok((Shocked::Series(&named.name.text), node));
            }
            (Some(named), _) if named.section == Section::Params => {
                "to try other values of a param, use a `sweep`"
            }
            (Some(named), None) if named.section == Section::Data => "name one of its variables",
            _ => "give it a name under `series`, use that name in the models, and shock that",
        };
        let message = format!(
            "a shock replaces a source's variable or a series, and {} is neither",
            code(key)
        );
        self.refuse(Code::WrongType, key.span, message, hint)
    }

    /// Checks that the expression can stand in for what it shocks.
    fn shock(&mut self, key: &Scalar, value: &Yaml) -> Resolved<(Shocked<'a>, Expr, Expr)> {
        let key = self.parsed(&key.clone().into())?;
        let expr = self.parsed(value)?;
        let (shocked, node) = self.shockable(&key)?;
        let term = self.resolve(&expr, &Scope::default())?;
        let Some((_, shape)) = self.as_series(&term) else {
            let error = Diagnostic::error(Code::WrongType, "a shock must be a series")
                .label(expr.span, self.describe(&term))
                .help(format!("write it in terms of the series, such as `0.8 * {key}`; for a constant, `0 * {key} + 5`"));
            return self.fail(error);
        };
        let Some(wanted) = self.graph[node].ty.shape().cloned() else {
            unreachable!("what is shocked is a series")
        };
        if shape.frequency != wanted.frequency {
            let message = format!(
                "{} is {}, but its shock is {}",
                code(&key),
                wanted.frequency,
                shape.frequency
            );
            let error = Diagnostic::error(Code::FrequencyMismatch, message).at(expr.span);
            return self.fail(error.help("convert it with `resample`, `upsample` or `as_of`"));
        }
        if !shape.keys.keys().eq(wanted.keys.keys()) {
            let message = format!(
                "{} is {}, but its shock is {}",
                code(&key),
                self.graph[node].ty,
                self.describe(&term)
            );
            return self.refuse(
                Code::WrongType,
                expr.span,
                message,
                format!("give it the same keys, as in `0 * {key} + …`"),
            );
        }
        let lost = some_of(wanted.entities.difference(&shape.entities));
        if !lost.is_empty() && self.worlds.is_actual() {
            let (message, hint) = if shape.entities.iter().all(Entity::is_any) {
                (
                    say!("check-shock-one-path", key = code(&key), lost),
                    say!("check-shock-one-path-hint", key = key.to_string()),
                )
            } else {
                (
                    say!("check-shock-lacks", key = code(&key), lost),
                    say!("check-shock-lacks-hint", key = key.to_string()),
                )
            };
            let warning = Diagnostic::warning(Code::EntityMismatch, message, hint).at(expr.span);
            self.warnings
                .push((self.origin("", expr.span).owner.to_string(), warning));
        }
        Ok((shocked, key, expr))
    }

    fn all_shocks(&mut self, changes: &Changes) -> Resolved<Vec<(Shocked<'a>, Expr, Expr)>> {
        let Some(yaml) = &changes.shocks else {
            return Ok(Vec::new());
        };
        let entries = self.diagnostics.absorb(yaml.entries("`shocks`"))?;
        if entries.is_empty() {
            let error =
                Diagnostic::error(Code::InvalidValue, "the scenario has no shock").at(yaml.span);
            return self.fail(error.help("write one as `{prices: 0.8 * prices}`"));
        }
        let shocks: Vec<_> = entries
            .iter()
            .map(|(key, value)| self.shock(key, value))
            .collect();
        let shocks: Vec<_> = shocks.into_iter().collect::<Resolved<_>>()?;
        let mut seen = BTreeSet::new();
        if let Some((_, key, _)) = shocks.iter().find(|(shocked, ..)| !seen.insert(*shocked)) {
            let error = Diagnostic::error(
                Code::DuplicateName,
                format!("{} is shocked twice", code(key)),
            )
            .at(key.span);
            return self.fail(error.help("join the two in one expression"));
        }
        Ok(shocks)
    }

    fn all_followed(&mut self, changes: &Changes) -> Resolved<Vec<Followed<'a>>> {
        changes
            .follow
            .as_ref()
            .map_or(Ok(Vec::new()), |yaml| self.followed(yaml))
    }

    pub(super) fn changes_of_baseline(&mut self, yaml: &Yaml) -> Resolved<Changes> {
        let fields = Fields::new(yaml, "`baseline`", &["follow", "shocks"], self.diagnostics)?;
        Ok(Changes {
            follow: fields.get("follow").cloned(),
            shocks: fields.get("shocks").cloned(),
        })
    }

    /// As an option's value, and its canonical text.
    pub(super) fn spelled_changes(&mut self, changes: &Changes) -> Resolved<(Arg<NodeId>, String)> {
        let (followed, shocks) = (self.all_followed(changes), self.all_shocks(changes));
        let followed = followed?.into_iter().map(|Followed { source, path, .. }| {
            (source.to_owned(), path.to_owned(), path.to_owned())
        });
        let shocks = shocks?.into_iter().map(|(_, key, expr)| {
            (
                key.to_string(),
                expr.to_string(),
                spelled::out(&expr).to_string(),
            )
        });
        let (written, spelled): (Vec<_>, Vec<String>) = followed
            .chain(shocks)
            .map(|(key, written, spelled)| ((key.clone(), written), format!("{key}: {spelled}")))
            .unzip();
        Ok((
            Arg::Shocks(Shocks(written)),
            format!("{{{}}}", spelled.join(", ")),
        ))
    }

    /// The variables behind these nodes that `until` carries on: all but crisis records.
    fn carried_behind(&self, nodes: &[NodeId]) -> Vec<NodeId> {
        let is_record = |source: &str| {
            self.sources[source]
                .as_ref()
                .is_ok_and(|source| source.options.crisis.is_some())
        };
        let mut behind = self.graph.behind(nodes.iter().copied());
        behind.retain(|id| {
            matches!(self.graph[*id].op, Op::Data { .. })
                && !is_record(&self.graph[*id].origin.owner)
        });
        behind
    }

    pub(super) fn baseline_and_shocked(
        &mut self,
        of: &Subject<'a>,
        baseline: &Changes,
        scenario: &Changes,
        until: Option<Period>,
    ) -> Resolved<Vec<Variant>> {
        let mut premises = self.worlds.premises.clone();
        let mut carried: Vec<(NodeId, Period)> = until
            .into_iter()
            .flat_map(|until| {
                self.carried_behind(&of.nodes)
                    .into_iter()
                    .map(move |variable| (variable, until))
            })
            .collect();
        let (of_baseline, of_scenario) =
            (self.all_followed(baseline)?, self.all_followed(scenario)?);
        for followed in of_baseline.iter().chain(&of_scenario) {
            let end = self.end_of_path(*followed, of, until)?;
            if let Some(end) = end.filter(|_| {
                of_baseline
                    .iter()
                    .all(|other| other.source != followed.source)
            }) {
                carried.extend(
                    self.driving_variables(followed.source, &of.nodes)
                        .into_iter()
                        .map(|(_, variable)| (variable, end)),
                );
            }
        }
        for (variable, until) in carried {
            let end = premises.carried.entry(variable).or_insert(until);
            *end = std::cmp::max_by_key(*end, until, |period| period.last_day());
        }
        let mut world = |followed: &[Followed<'a>], changes: &Changes| {
            followed.iter().for_each(|followed| {
                premises
                    .followed
                    .entry(followed.source)
                    .or_default()
                    .push(followed.path)
            });
            self.under_shocks(of, premises.clone(), changes).map(Ok)
        };
        Ok(vec![
            world(&of_baseline, baseline)?,
            world(&of_scenario, scenario)?,
        ])
    }

    /// The nodes of `of` in the world of these `premises`, with the shocks of `changes` on top.
    fn under_shocks(
        &mut self,
        of: &Subject<'a>,
        mut premises: Premises<'a>,
        changes: &Changes,
    ) -> Resolved<Vec<NodeId>> {
        let shocks = self.all_shocks(changes)?;
        let set = self.worlds.shock_sets.len();
        let expressions: BTreeMap<_, _> = shocks
            .iter()
            .map(|(shocked, _, expr)| (*shocked, expr.clone()))
            .collect();
        self.worlds.shock_sets.push(ShockSet {
            owner: of.owner,
            expressions,
            reached: BTreeSet::new(),
        });
        premises.shocks.extend((!shocks.is_empty()).then_some(set));
        let shocked = self.supposing(premises, |compiler| compiler.subject(of))?;

        let mut whole = Ok(shocked);
        for (shock, key, _) in &shocks {
            if self.worlds.is_actual() && !self.worlds.shock_sets[set].reached.contains(shock) {
                let error = Diagnostic::error(Code::ConflictingKeys, format!("the shock of {} reaches nothing in `of`", code(key)))
                    .at(key.span)
                    .help("shock a name that those use; a shock does not pass through another shock's expression");
                whole = self.fail(error);
            }
        }
        whole
    }
}
