//! `scenario`: today's fits, applied to shocked data.

use std::sync::Arc;

use super::{format_of, full_name, outputs_of};
use crate::library::kinds::reruns;
use crate::library::prelude::*;
use crate::library::{HandedOn, Output, Rerunnables, Shocks, Type, Until};
use crate::math::rounding::is_negligible;

options! {
    /// Holds every fit as it is on today's data, and applies it to shocked data. The outputs are
    /// `MODEL.OUTPUT` for a model's series, numbers and dated tables, and a series' own name.
    pub struct Scenario {
        /// The models or series whose response is wanted.
        of: Rerunnables,
        /// Each replaces a source's variable or a series. In its expression, every name has its
        /// unshocked value.
        shocks: Shocks,
        /// First carries the last value of each source behind `of` to this period, in the baseline
        /// too. Crisis records are not carried.
        until: Option<Until>,
    }
}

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
        main: Unlisted<Vec<Response>>,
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

    /// A difference of probabilities is in percentage points.
    fn difference(&self, effect: &Effect) -> Text {
        let sign = if effect.difference > 0.0 { "+" } else { "" };
        match self.format {
            Format::Probability | Format::Percent(_) => say!(
                "scenario-points-sign-effect",
                sign,
                effect = Format::Decimals(2).of(100.0 * effect.difference)
            ),
            format => text![sign, format.rounded(effect.difference)],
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
        options.of.fixed(&[ScenarioOutputs::KEYS.effects.name()])?;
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
                plan.add(
                    full_name(&item.label, matches!(item.value, Type::Model(_)), name),
                    part,
                );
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
            main: Unlisted(main),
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

    fn show(&self, outputs: &ScenarioOutputs, view: &View) -> Presentation {
        let carried = self.until.as_ref().map_or(Text::new(), |until| {
            say!("scenario-both-source-last", last = until.last)
        });
        let shocks = Listing::of(say!("shocks"), &self.shocks.0)
            .words(say!("series"), |(name, _)| code(name))
            .words(say!("becomes"), |(_, shock)| {
                text!["`", shock.replace('`', ""), "`"]
            });
        let mut blocks = vec![
            Block::Text(say!("scenario-values-under-hypothetical", carried)),
            shocks.listing().into(),
        ];
        let mut sentences = Vec::new();
        for response in outputs.main.iter() {
            let response = &Response {
                format: view.style.format(&response.name, response.format),
                ..response.clone()
            };
            let effects = response.effects();
            let latest = latest(&effects, view);
            sentences.extend(sentence(response, &effects, view));
            if !response.shocked.frequency().is_timeless() {
                blocks.push(figure(response, &effects, view).into());
            }
            blocks.push(listing(response, &latest, view).into());
        }
        // The last of `of` is the furthest from the shock, and so the answer.
        let finding = sentences.pop().map(|headline| Finding {
            details: sentences,
            ..Finding::new(headline)
        });
        Presentation::new(say!("scenario"), finding, blocks)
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

/// Those of the last period that has both values: the focus entities, then the largest effect first.
fn latest<'a>(effects: &'a [Effect], view: &View) -> Vec<&'a Effect> {
    let whole = || effects.iter().filter(|effect| !effect.difference.is_nan());
    let last = whole().map(|effect| effect.period).max();
    let mut latest: Vec<&Effect> = whole()
        .filter(|effect| Some(effect.period) == last)
        .collect();
    latest.sort_by(|a, b| b.difference.abs().total_cmp(&a.difference.abs()));
    latest.sort_by_key(|effect| view.style.rank(&effect.entity));
    latest
}

/// The effect at its peak, of the first focus entity or else of any, and what is left of it in the end.
fn sentence(response: &Response, effects: &[Effect], view: &View) -> Option<Text> {
    let whole = || effects.iter().filter(|effect| !effect.difference.is_nan());
    let rank = whole()
        .map(|effect| view.style.rank(&effect.entity))
        .min()?;
    let first_in_rank = || whole().filter(|effect| view.style.rank(&effect.entity) == rank);
    let largest = first_in_rank()
        .map(|effect| effect.difference.abs())
        .fold(0.0, f64::max);
    // Of a plateau, the last period.
    let peak = first_in_rank()
        .filter(|effect| is_negligible(largest - effect.difference.abs(), largest))
        .max_by_key(|effect| effect.period)?;
    let last = whole().rfind(|effect| effect.entity == peak.entity)?;
    let mut whose = view.style.whose(&peak.entity);
    if first_in_rank().any(|effect| effect.entity != peak.entity) {
        whose += say!("scenario-where-moves-most");
    }
    let figures = |effect: &Effect| {
        let [scenario, baseline] =
            [effect.scenario, effect.baseline].map(|value| response.format.of(value));
        match effect.period {
            Period::EVERY => say!("scenario-against", scenario, baseline),
            period => say!("scenario-against-baseline", scenario, period, baseline),
        }
    };
    let mut sentence = say!(
        "scenario-under-would-baseline",
        response = code(&response.name),
        whose,
        peak = figures(peak)
    );
    if last.period != peak.period {
        sentence += &say!("scenario-peak-effect-end", last = figures(last));
    }
    Some(sentence)
}

/// From somewhat before the first period that the shocks move.
fn figure(response: &Response, effects: &[Effect], view: &View) -> Figure {
    let moved = effects
        .iter()
        .filter(|effect| effect.difference != 0.0)
        .map(|effect| effect.period.index);
    let last = effects
        .iter()
        .map(|effect| effect.period.index)
        .max()
        .unwrap_or(0);
    let from = moved
        .min()
        .map_or(i32::MIN, |first| first - (3 * (last - first)).max(12));
    let [baseline, shocked] =
        [&response.baseline, &response.shocked].map(|series| series.within(from..=last));
    let lines = [
        (say!("scenario-hypothetical"), &shocked),
        (say!("baseline"), &baseline),
    ];
    let plots = view
        .style
        .decorated_panels(&lines, response.format, false, |mut plot, _| {
            plot.lines[0].colour = Colour::Red;
            plot.lines[0].stroke = Stroke::Dashed;
            plot.lines[1].colour = Colour::Blue;
            plot
        });
    Figure::new(
        say!("scenario-baseline", response = code(&response.name)),
        "",
        plots,
    )
    .source(view.table_name(&response.name))
}

fn listing(response: &Response, latest: &[&Effect], view: &View) -> Listing {
    Listing::of(
        say!("scenario-end", response = code(&response.name)),
        latest,
    )
    .words(view.style.heading(), |row| view.style.name(&row.entity))
    .words(say!("period"), |row| row.period.text())
    .numbers(say!("baseline"), response.format, |row| row.baseline)
    .numbers(say!("scenario"), response.format, |row| row.scenario)
    .figures(say!("difference"), |row| response.difference(row))
    .marking(|row| view.style.focus.contains(&row.entity))
    .listing()
    .source(view.table_name(ScenarioOutputs::KEYS.effects))
}
