//! `scenario`: today's fits, applied to shocked data.

mod show;

use std::sync::Arc;

use super::{format_of, full_name, outputs_of};
use crate::library::kinds::reruns;
use crate::library::prelude::*;
use crate::library::{Baseline, Follow, HandedOn, Output, Rerunnables, Shocks, Type, Until};

options! {
    /// Holds every fit as it is on today's data, and applies it to shocked data. The outputs are
    /// `MODEL.OUTPUT` for a model's series, numbers and dated tables, and a series' own name. With `follow` or
    /// `baseline`, the baseline's series and numbers are outputs too, as `baseline.MODEL.OUTPUT`.
    pub struct Scenario {
        /// The models or series whose response is wanted.
        of: Rerunnables,
        /// Each replaces a source's variable or a series. In its expression, every name has its
        /// unshocked value.
        shocks: Option<Shocks>,
        /// Sources, each with another whose values its variables take wherever that has them: `{macro: severe}`. Shocks
        /// come on top. Unless `baseline` says otherwise, the baseline carries their last values on for as long.
        follow: Option<Follow>,
        /// The baseline's own `follow` and `shocks`. The scenario takes that `follow` for the variables that its own lacks.
        baseline: Option<Baseline>,
        /// First carries the last value of each source behind `of` to this period, in the baseline
        /// too. Crisis records are not carried, nor is a target that its model projects.
        until: Option<Until>,
    }
}

/// What the names of the baseline's outputs start with.
const BASELINE: &str = "baseline";

row! {
    pub struct Effect {
        output: Arc<str>,
        entity: Entity,
        period: Period,
        baseline: f64,
        scenario: f64,
        /// The scenario less the baseline.
        difference: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct ScenarioOutputs {
        shocked: HandedOn,
        /// Each cell of each series, with the shocks and without.
        effects: Rows<Effect>,
        /// For each of `of` that has a series.
        main: Unlisted<Arc<[Response]>>,
    }
}

/// One series without the shocks and with them.
#[derive(Clone)]
pub struct Response {
    name: Arc<str>,
    baseline: Series,
    shocked: Series,
    format: Format,
}

impl Response {
    fn effects(&self) -> Vec<Effect> {
        let entities: indexmap::IndexSet<&Entity> = self
            .baseline
            .entities()
            .chain(self.shocked.entities())
            .collect();
        let mut effects = Vec::new();
        for entity in entities {
            let [baseline, shocked] =
                [&self.baseline, &self.shocked].map(|series| series.track(entity));
            effects.extend(
                Track::periods_of([baseline, shocked])
                    .into_iter()
                    .map(|period| Effect {
                        output: self.name.clone(),
                        entity: entity.clone(),
                        period: self.baseline.frequency().period(period),
                        baseline: baseline.at(period),
                        scenario: shocked.at(period),
                        difference: shocked.at(period) - baseline.at(period),
                    }),
            );
        }
        effects
    }

    fn warn_if_ends_differ(&self, notices: &mut Notices) {
        let mut troubles = Troubles::default();
        for (entity, shocked) in self.shocked.tracks() {
            let [own, other] =
                [shocked, self.baseline.track(entity)].map(|track| track.periods().last());
            if own != other {
                troubles.warn(
                    say!("scenario-ends-apart", name = code(&self.name)),
                    entity,
                    own.min(other)
                        .map(|period| self.shocked.frequency().period(*period)),
                );
            }
        }
        troubles.tell(notices);
    }

    /// Says so if the baseline is not `today`'s result in a period that both have. Only `until` can cause that.
    fn warn_if_past_moves(&self, today: &Series, notices: &mut Notices) {
        /// A relative difference that rounding and the solvers' tolerances stay under.
        const NEGLIGIBLE: f64 = 1e-6;
        let moved: Vec<(&Entity, Period, f64, f64)> = self
            .baseline
            .cells()
            .filter_map(|(entity, period, baseline)| {
                let own = today.track(entity).get(period.index)?;
                let has_moved = (baseline - own).abs() > NEGLIGIBLE * own.abs().max(baseline.abs());
                has_moved.then_some((entity, period, baseline, own))
            })
            .collect();
        let first = moved.iter().map(|(_, period, ..)| period).min();
        let last = moved.iter().max_by_key(|(_, period, ..)| period);
        if let Some((first, (entity, period, baseline, own))) = first.zip(last) {
            notices.warn(say!(
                "scenario-until-changes-past",
                name = code(&self.name),
                first,
                place = entity.at(period),
                baseline = self.format.of(*baseline),
                today = self.format.of(*own)
            ));
        }
    }
}

impl Model for Scenario {
    const NAME: &str = "scenario";
    const METHOD: Method = Method {
        formula: "effect = today's fit on the shocked data − today's fit on the baseline",
        source: "",
    };
    const BASIS: Basis = Basis::Data;
    const ESTIMATES: bool = false;
    const TAKES_KEYS: bool = true;

    /// The fits are those of the models that it runs again.
    type Fit = ();
    type Outputs = ScenarioOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let has_baseline = options.follow.is_some() || options.baseline.is_some();
        let taken = [ScenarioOutputs::KEYS.effects.name(), BASELINE];
        options.of.fixed(&taken[..1 + usize::from(has_baseline)])?;
        if options.shocks.is_none() && options.follow.is_none() {
            return Err(Problem::new(Code::MissingKey, "`scenario` needs `shocks` or `follow`").help("write `shocks: {prices: 0.8 * prices}`, or `follow: {macro: severe}` for a source that has the scenario"));
        }
        if options.of.is_empty() {
            return Err(Problem::new(Code::InvalidValue, "`of` is empty")
                .help("name a model or a series")
                .at(Self::KEYS.of));
        }
        if options.until.is_some_and(|until| until.first != until.last) {
            return Err(Problem::new(Code::InvalidValue, "`until` is one period")
                .help("write `until: 2027Q4`")
                .at(Self::KEYS.until));
        }
        for item in options.of.iter() {
            for (name, part) in item.value.parts() {
                let name = full_name(&item.label, matches!(item.value, Type::Model(_)), name);
                plan.add(&name, part);
                if has_baseline {
                    plan.add(format!("{BASELINE}.{name}"), part);
                }
            }
        }
        plan.reruns = 2;
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<ScenarioOutputs, Problem> {
        let baselines = reruns::once(
            self.of.key,
            Change::Baseline,
            say!("in-the-baseline"),
            None,
            context,
        )?;
        let scenarios = reruns::once(
            self.of.key,
            Change::Shocked,
            say!("under-the-shocks"),
            Some(&baselines),
            context,
        )?;
        let mut handed_on = HandedOn::default();
        let mut all = Vec::new();
        let mut main = Vec::new();
        for (((label, today), baseline), shocked) in self
            .of
            .items
            .iter()
            .zip(&baselines.values)
            .zip(&scenarios.values)
        {
            let named = |part: &str| full_name(label, shocked.outputs().is_some(), part);
            let outputs = outputs_of(shocked, &self.scope)
                .into_iter()
                .filter(|(_, output)| moves_with_the_data(output));
            handed_on
                .0
                .extend(outputs.map(|(name, output)| (named(&name), output)));
            if self.follow.is_some() || self.baseline.is_some() {
                let values = outputs_of(baseline, &self.scope)
                    .into_iter()
                    .filter(|(_, output)| matches!(output, Output::Value(_)));
                handed_on.0.extend(
                    values.map(|(name, output)| (format!("{BASELINE}.{}", named(&name)), output)),
                );
            }
            let main_name = shocked.main_series().map(|(name, _)| name);
            for ((name, before), (_, after)) in baseline.parts().into_iter().zip(shocked.parts()) {
                let (Some(before), Some(after)) = (before.series(), after.series()) else {
                    continue;
                };
                let response = Response {
                    name: named(name).into(),
                    baseline: self.scope.narrowed(before),
                    shocked: self.scope.narrowed(after),
                    format: format_of(before, baseline),
                };
                if main_name == Some(name) {
                    if let Some((_, today)) = today.main_series().filter(|_| self.until.is_some()) {
                        response.warn_if_past_moves(today, &mut context.notices);
                    }
                    if self.follow.is_some() || self.baseline.is_some() {
                        response.warn_if_ends_differ(&mut context.notices);
                    }
                    main.push(response.clone());
                }
                all.push(response);
            }
        }
        self.warn_if_idle(&main, &mut context.notices);
        if self.scope.listed_entities().is_some() {
            context
                .notices
                .note(say!("scenario-entities-chooses-whose"));
        }
        let effects = if context.tables_are_read {
            all.iter().flat_map(Response::effects).collect()
        } else {
            Vec::new()
        };
        Ok(ScenarioOutputs {
            shocked: handed_on,
            effects: effects.into(),
            main: Unlisted(main.into()),
        })
    }

    fn main_series(&self) -> Option<String> {
        let main = |(label, value): &(Arc<str>, Value)| {
            Some(full_name(
                label,
                value.outputs().is_some(),
                value.main_series()?.0,
            ))
        };
        self.of.items.iter().rev().find_map(main)
    }

    fn offers(outputs: &ScenarioOutputs) -> Offers {
        Offers {
            responses: Some(outputs.main.0.clone()),
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &ScenarioOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Scenario {
    fn warn_if_idle(&self, main: &[Response], notices: &mut Notices) {
        let idle = some_of(
            main.iter()
                .filter(|response| response.baseline == response.shocked)
                .map(|response| code(&response.name)),
        );
        if !idle.is_empty() {
            let hint = match self.until {
                _ if self.follow.is_some() => {
                    "; check that the scenario differs from the baseline, in periods that `--as-of` leaves it"
                }
                Some(_) => {
                    "; with `until`, a path from a file comes first: `coalesce(adverse.x, x)`"
                }
                None => "; a shock after the end of the data needs `until`",
            };
            notices.warn(say!("scenario-shocks-do-not", idle, hint));
        }
    }
}

/// The other tables describe the fit, which a scenario holds.
fn moves_with_the_data(output: &Output) -> bool {
    !matches!(output, Output::Table(table) if table.columns().iter().all(|column| column != "period"))
}
