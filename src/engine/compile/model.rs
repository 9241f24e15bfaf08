//! Entries under `models`.

use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::IndexMap;

use super::entities::written;
use super::prelude::*;
use super::shocks::Changes;
use crate::engine::graph::{Node, Runs, WhatIf};
use crate::engine::lineage::option_text;
use crate::library::{Fallback, Form, Kind, OutputDecl, Plan, Role, kinds};
use crate::panel::Frequency;
use crate::spec::{Definition, Fields};

/// What a model runs again.
pub(super) struct Subject<'a> {
    /// The model's name.
    pub owner: &'a str,
    pub param: &'static Param,
    pub expr: Expr,
    /// In the world of the model itself.
    pub nodes: Vec<NodeId>,
}

fn rerun_inputs(args: &Args<NodeId>) -> Vec<NodeId> {
    let entries = args
        .entries()
        .iter()
        .filter(|entry| matches!(entry.param.takes, Takes::Node | Takes::Nodes));
    entries
        .flat_map(|entry| entry.arg.values())
        .copied()
        .collect()
}

/// The options that were bound, each one's place, and the first failure among the others.
struct Bound {
    args: Args<NodeId>,
    spans: Vec<Span>,
    whole: Resolved<()>,
}

impl<'a> Compiler<'a> {
    fn kind(&mut self, definition: &Definition) -> Resolved<&'static Kind> {
        let names = || kinds::ALL.iter().map(|kind| kind.name);
        let entries =
            definition
                .body
                .entries("a model")
                .map_err(|error| match definition.body.as_scalar() {
                    Some(_) => error.help(
                        "an expression belongs under `series`; a model has a `kind` and options",
                    ),
                    None => error,
                });
        let found = entries.and_then(|entries| {
            let absent = || {
                Diagnostic::error(Code::MissingKey, "a model needs a `kind`")
                    .at(definition.name.span)
                    .help(suggest("", "kinds", names()))
            };
            let name = entries
                .iter()
                .find(|(key, _)| &*key.text == "kind")
                .ok_or_else(absent)?
                .1
                .scalar("`kind`")?;
            let unknown = || {
                Diagnostic::error(
                    Code::UnknownName,
                    format!("there is no kind {}", code(&name.text)),
                )
                .at(name.span)
                .help(suggest(&name.text, "kinds", names()))
            };
            kinds::find(name.text.trim()).ok_or_else(unknown)
        });
        self.diagnostics.absorb(found)
    }

    pub(super) fn model(&mut self, definition: &'a Definition) -> Resolved<NodeId> {
        let kind = self.kind(definition)?;
        let keys: Vec<&str> = ["kind"]
            .into_iter()
            .chain(kind.params().map(|param| param.name))
            .collect();
        let fields = Fields::new(
            &definition.body,
            &format!("`{}`", kind.name),
            &keys,
            self.diagnostics,
        )?;
        self.note_options("kind", kind.name.into());
        let mut bound = Bound {
            args: Args::default(),
            spans: Vec::new(),
            whole: Ok(()),
        };
        // Names of entities are checked against the series, so they come after them.
        let (mut late, early): (Vec<&Param>, Vec<&Param>) = kind.params().partition(|param| {
            matches!(
                param.takes,
                Takes::Entities | Takes::Groups | Takes::Members | Takes::Criterion(_)
            )
        });
        early.into_iter().for_each(|param| {
            self.option(kind, param, &fields, definition.name.span, None, &mut bound)
        });
        let mut entities = self.entities_of(&bound.args);
        late.sort_by_key(|param| {
            (
                !matches!(param.takes, Takes::Entities),
                !matches!(param.takes, Takes::Groups),
            )
        });
        for param in late {
            self.option(
                kind,
                param,
                &fields,
                definition.name.span,
                Some(&*entities).filter(|_| bound.whole.is_ok()),
                &mut bound,
            );
            entities = bound.args.entities_listed().map_or(entities, |listed| {
                Arc::new(listed.iter().cloned().collect())
            });
        }
        let Bound {
            mut args,
            spans,
            whole,
        } = bound;
        let frequency = self.frequency_of(&args, &spans)?;
        whole?;
        self.leave_unextended(&fields, &mut args)?;
        let arguments = kind
            .params()
            .filter_map(|param| Some((param.name, fields.get(param.name)?.span)))
            .collect();
        let origin = Origin {
            arguments,
            ..self.origin(definition.name.text.clone(), definition.name.span)
        };
        let shape = Shape::new(frequency.unwrap_or(Frequency::Annual), entities);
        if !kind.takes_keys {
            self.check_without_keys(kind, &args, shape.frequency, &origin)?;
        }
        let behind = self.graph.behind(rerun_inputs(&args));
        let has_learner = behind.iter().any(|id| self.graph[*id].learnt().is_some());
        let planner = |plan: &mut Plan| {
            plan.has_learner = has_learner;
            (kind.plan)(plan)
        };
        let finish = |plan: Plan| {
            (
                Runs {
                    vintages: plan.vintages,
                    others: plan.reruns,
                },
                output_types(kind, plan),
            )
        };
        let (own_runs, outputs) = self.plan(&args, shape, &origin, planner, finish)?;
        let runs = self.nested_runs(own_runs, &behind, &origin)?;
        let what_if = WhatIf {
            runs,
            ..self.what_if(definition, &fields, &mut args)?
        };
        let node = Node {
            what_if,
            ..Node::new(
                Op::Model(kind, args),
                Type::Model(Arc::new(outputs)),
                origin,
            )
        };
        self.add_model(kind, node, definition)
    }

    /// What a model carries on by itself starts from its own last value. A projected target may still follow a path.
    fn leave_unextended(&mut self, fields: &Fields, args: &mut Args<NodeId>) -> Resolved<()> {
        let params: Vec<&'static Param> = args.entries().iter().map(|entry| entry.param).collect();
        for param in params {
            let mut premises = self.worlds.premises.clone();
            match param.role {
                Role::History => premises.followed.clear(),
                role if role.is_learnt() && args.has_role(Role::OwnLags) => {}
                _ => continue,
            }
            premises.carried.clear();
            if let Some(yaml) = fields
                .get(param.name)
                .filter(|_| premises != self.worlds.premises)
            {
                let expr = self.parsed(yaml)?;
                let unextended = self.supposing(premises, |compiler| {
                    compiler.bind(param, &code(param.name), &expr, &Scope::default())
                })?;
                args.replace(param.name, unextended);
            }
        }
        Ok(())
    }

    /// On shocked or carried data, a model applies the fit that it has on today's.
    fn add_model(
        &mut self,
        kind: &Kind,
        mut node: Node,
        definition: &Definition,
    ) -> Resolved<NodeId> {
        if let Some(premises) = self.worlds.of_fits().filter(|_| kind.apply.is_some()) {
            let name = &definition.name;
            if let Term::Node(today) =
                self.supposing(premises, |compiler| compiler.named(&name.text, name.span))?
            {
                node.what_if.held =
                    (self.graph[today].bindings() != node.bindings()).then_some(today);
            }
        }
        Ok(self.graph.add(node))
    }

    /// Refuses a nest that multiplies past the limit. `behind` are the nodes that the model runs again.
    fn nested_runs(&mut self, own: Runs, behind: &[NodeId], origin: &Origin) -> Resolved<Runs> {
        let inner = behind.iter().map(|id| self.graph[*id].what_if.runs);
        let nested = inner.chain([Runs::default()]).map(|inner| Runs {
            vintages: own.vintages.max(inner.vintages),
            others: own.others.saturating_mul(inner.others),
        });
        let runs = nested.max_by_key(|runs| runs.total()).unwrap_or_default();
        if runs.total() <= limits::NESTED_RUNS {
            return Ok(runs);
        }
        let message = format!(
            "{} would run a model {} times, and the limit is {}",
            code(&origin.text),
            grouped(runs.total()),
            grouped(limits::NESTED_RUNS)
        );
        let hint = "the counts of a nest multiply: take fewer values, folds, repeats or vintages";
        self.refuse(Code::LimitExceeded, origin.span, message, hint)
    }

    /// The variants and the approved run that the model's options ask for.
    fn what_if(
        &mut self,
        definition: &'a Definition,
        fields: &Fields,
        args: &mut Args<NodeId>,
    ) -> Resolved<WhatIf> {
        let mut what_if = WhatIf::default();
        let written = |wanted: fn(Takes) -> bool| {
            let entry = args
                .entries()
                .iter()
                .find(|entry| wanted(entry.param.takes))?;
            Some((entry.param, fields.get(entry.param.name)?))
        };
        let Some((param, of)) = written(|takes| matches!(takes, Takes::Node | Takes::Nodes)) else {
            return Ok(what_if);
        };
        let of = Subject {
            owner: &definition.name.text,
            param,
            expr: self.parsed(of)?,
            nodes: rerun_inputs(args),
        };
        if let Some((_, grid)) = written(|takes| matches!(takes, Takes::Grid)) {
            what_if.variants = self.combinations(&of, grid)?;
        }
        if let Some((_, param)) = written(|takes| matches!(takes, Takes::Param)) {
            what_if.variants = vec![Ok(self.with_trial(&of, param)?)];
        }
        let yaml = |found: Option<(&Param, &Yaml)>| found.map(|(_, yaml)| yaml.clone());
        let changes = Changes {
            follow: yaml(written(|takes| matches!(takes, Takes::Follow))),
            shocks: yaml(written(|takes| matches!(takes, Takes::Shocks))),
        };
        if changes.follow.is_some() || changes.shocks.is_some() {
            let baseline = yaml(written(|takes| matches!(takes, Takes::Baseline)))
                .map(|yaml| self.changes_of_baseline(&yaml))
                .transpose()?;
            let until = args.entries().iter().find_map(|entry| match &entry.arg {
                Arg::Range(range) if entry.param.role == Role::Until => Some(range.last),
                _ => None,
            });
            what_if.variants =
                self.baseline_and_shocked(&of, &baseline.unwrap_or_default(), &changes, until)?;
        }
        if let Some((param, folder)) = written(|takes| matches!(takes, Takes::Folder)) {
            let (approved, facts) = self.approved_run(&of, &definition.base, folder)?;
            what_if.approved = Some(Arc::new(approved));
            args.replace(param.name, Arg::Folder(facts));
        }
        Ok(what_if)
    }

    /// The nodes that a model's `of` stands for in the current world.
    pub(super) fn subject(&mut self, of: &Subject) -> Resolved<Vec<NodeId>> {
        let arg = self.bind(of.param, &code(of.param.name), &of.expr, &Scope::default())?;
        Ok(arg.values().into_iter().copied().collect())
    }

    fn option(
        &mut self,
        kind: &Kind,
        param: &'static Param,
        fields: &Fields,
        model: Span,
        entities: Option<&BTreeSet<Entity>>,
        bound: &mut Bound,
    ) {
        let yaml = match (fields.get(param.name), param.fallback) {
            (Some(yaml), _) => yaml.clone(),
            (None, Fallback::Default(text)) => Scalar::implied(text, model).into(),
            (None, Fallback::Nothing) => {
                return self.note_options(param.name, serde_json::Value::Null);
            }
            (None, Fallback::Required) => {
                // A misspelt key has its own error.
                let misspelt = fields.keys().any(|key| {
                    kind.params().all(|known| known.name != key)
                        && crate::base::words::nearest(key, [param.name]).is_some()
                });
                let absent = Diagnostic::error(
                    Code::MissingKey,
                    format!("`{}` needs `{}`", kind.name, param.name),
                )
                .at(model)
                .help(format!("give it {}. {}", param.takes, param.doc));
                bound.whole = if misspelt {
                    self.diagnostics.check()
                } else {
                    self.fail(absent)
                };
                return;
            }
        };
        match self.option_value(
            param,
            &yaml,
            fields.get(param.name).is_some(),
            entities,
            &bound.args,
        ) {
            Ok((arg, text)) => {
                bound.args.push(param, arg, text.into());
                bound.spans.push(yaml.span);
            }
            Err(reported) => bound.whole = Err(reported),
        }
    }

    /// The option's value and its canonical text. A default never refers to the spec's params.
    fn option_value(
        &mut self,
        param: &'static Param,
        yaml: &Yaml,
        is_given: bool,
        entities: Option<&BTreeSet<Entity>>,
        earlier: &Args<NodeId>,
    ) -> Resolved<(Arg<NodeId>, String)> {
        let what = code(param.name);
        if let Takes::Choice(_)
        | Takes::Choices(_)
        | Takes::Entities
        | Takes::Groups
        | Takes::Members = param.takes
        {
            let plain = &if is_given {
                self.plain(yaml)?
            } else {
                yaml.clone()
            };
            let (arg, text) = match param.takes {
                Takes::Choice(choices) => {
                    let text = self.diagnostics.absorb(plain.scalar(&what))?.text.trim();
                    (
                        Arg::Choice(self.choice(text, choices, &what, plain.span)?),
                        text.to_owned(),
                    )
                }
                Takes::Choices(choices) => {
                    let items = self.diagnostics.absorb(plain.scalars(&what))?;
                    let words = items.iter().flat_map(|item| {
                        item.text
                            .trim_matches(['[', ']'])
                            .split(',')
                            .map(|word| (word.trim(), item.span))
                    });
                    let mut chosen = words
                        .map(|(word, span)| self.choice(word, choices, &what, span))
                        .collect::<Resolved<Vec<_>>>()?;
                    chosen.dedup();
                    if chosen.is_empty() {
                        self.choice("", choices, &what, plain.span)?;
                    }
                    (
                        Arg::Choices(chosen.clone()),
                        format!("[{}]", chosen.join(", ")),
                    )
                }
                Takes::Members => {
                    let items: Vec<&str> = plain
                        .items()
                        .iter()
                        .filter_map(Yaml::as_scalar)
                        .map(|item| item.text.trim())
                        .collect();
                    (
                        Arg::Members(self.picks(plain, &what, earlier.named_groups(), entities)?),
                        format!("[{}]", items.join(", ")),
                    )
                }
                Takes::Groups => {
                    let groups = self.groups(plain, &what, entities)?;
                    let text: Vec<String> = groups
                        .iter()
                        .map(|(name, members)| format!("{name}: {}", written(members)))
                        .collect();
                    (Arg::Groups(groups), format!("{{{}}}", text.join(", ")))
                }
                _ => self
                    .listed_entities(plain, &what, entities)
                    .map(|listed| (Arg::Entities(listed.clone()), written(&listed)))?,
            };
            self.note_options(param.name, text.clone().into());
            return Ok((arg, text));
        }
        if let Takes::Histories | Takes::Equations = param.takes {
            let is_history = matches!(param.takes, Takes::Histories);
            let arg = if is_history {
                self.histories(yaml, &what)?
            } else {
                self.equations(yaml, &what, earlier)?
            };
            let spelled = self.spelled_by_name(yaml)?;
            self.note_options(param.name, spelled.clone());
            return Ok((arg, option_text(&spelled)));
        }
        if let Takes::Shocks
        | Takes::Follow
        | Takes::Baseline
        | Takes::Grid
        | Takes::Folder
        | Takes::Param = param.takes
        {
            let (arg, text) = match param.takes {
                Takes::Shocks => self.spelled_changes(&Changes {
                    shocks: Some(yaml.clone()),
                    follow: None,
                })?,
                Takes::Follow => self.spelled_changes(&Changes {
                    follow: Some(yaml.clone()),
                    shocks: None,
                })?,
                Takes::Baseline => {
                    let changes = self.changes_of_baseline(yaml)?;
                    self.spelled_changes(&changes)?
                }
                Takes::Grid => self.grid(yaml, &what)?,
                Takes::Param => self.varied(yaml, &what)?,
                _ => self.folder(yaml, &what)?,
            };
            self.note_options(param.name, text.clone().into());
            return Ok((arg, text));
        }
        if let Takes::Classes = param.takes {
            return self
                .classes(param, yaml, &what)
                .inspect(|(_, text)| self.note_options(param.name, text.clone().into()));
        }
        let expr = self.parsed(yaml)?;
        self.note_expression(param.name, &expr);
        let arg = match param.takes {
            Takes::Criterion(vocabulary) => self.criterion(&expr, vocabulary, entities)?,
            _ => self.bind(param, &what, &expr, &Scope::default())?,
        };
        Ok((arg, expr.to_string()))
    }
}

/// The declared outputs, which have the plan's shape unless the plan says otherwise, and the plan's own.
fn output_types(kind: &Kind, plan: Plan) -> IndexMap<String, OutputType> {
    let declared = kind
        .declared_outputs()
        .filter(|output| !plan.omitted.contains(&output.name))
        .map(|OutputDecl { name, form, .. }| {
            let ty = match form {
                Form::Series | Form::SeriesFromFuture => {
                    OutputType::Value(Type::Series(plan.shape.clone()))
                }
                Form::Number => OutputType::Value(Type::Number(None)),
                Form::Table => OutputType::Table,
                Form::Kept(option) => OutputType::Kept(option),
            };
            (name.to_owned(), ty)
        });
    declared
        .collect::<Vec<_>>()
        .into_iter()
        .chain(plan.outputs)
        .collect()
}
