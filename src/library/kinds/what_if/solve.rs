//! `solve`: the value of a param at which a result is zero.

use std::sync::Mutex;

use argmin::core::{CostFunction, Error, Executor, State};
use argmin::solver::brent::BrentRoot;
use rayon::prelude::*;

use crate::library::absence::Counted;
use crate::library::kinds::reruns;
use crate::library::prelude::*;
use crate::library::{HandedOn, Output, ParamName, Type};
use crate::panel::exact;

/// The root is found to this share of the range.
const PRECISION: f64 = 1e-12;
const MOST_TRIALS: u64 = 200;
/// For the limit on nested runs.
const USUAL_TRIALS: usize = 12;
/// Where `root_of` is still this share of its span at the ends, it jumps over zero.
const JUMP: f64 = 1e-6;

options! {
    /// Finds the value of a param that brings a result to zero, by running the spec again as `sweep` does. The output
    /// `value` is a number or, if `root_of` has one for each entity, a series that holds in every period. Each
    /// entity's value is that of the param for all at which its own result is zero.
    pub struct Solve {
        /// The param, which must be a number.
        vary: ParamName,
        /// The lowest value and the highest. `root_of` must have different signs at the two.
        between: Vec<f64>,
        /// A number, or one value for each entity, such as `trough(ratio) - 8`.
        root_of: Rerunnable,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct SolveOutputs {
        value: HandedOn,
        /// For each entity, what was found.
        roots: Rows<Root>,
    }
}

row! {
    pub struct Root {
        #[shown(entities)]
        entity: Entity,
        /// Blank if the sign never changes.
        #[shown(numbers, say!("value"))]
        value: f64,
        /// `root_of` at the lowest value of the param.
        #[shown(numbers, say!("solve-at-low"))]
        at_low: f64,
        /// And at the highest.
        #[shown(numbers, say!("solve-at-high"))]
        at_high: f64,
        /// And at `value`.
        #[shown(numbers, say!("solve-at-root"))]
        at_value: f64,
    }
}

/// One entity's result, as a function of the param.
struct Search<'a>(&'a (dyn Fn(f64) -> Option<f64> + Sync));

impl CostFunction for Search<'_> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, trial: &f64) -> Result<f64, Error> {
        self.0(*trial).ok_or_else(|| Error::msg("the trial has no result"))
    }
}

/// NaN if it has none.
fn result_for(entity: &Entity, value: &Value) -> f64 {
    value.series().map_or(value.number(), |series| {
        series
            .track(entity)
            .values()
            .last()
            .copied()
            .unwrap_or(f64::NAN)
    })
}

impl Root {
    fn changes_sign(&self) -> bool {
        self.at_low.min(self.at_high) <= 0.0
            && self.at_low.max(self.at_high) >= 0.0
            && !(self.at_low + self.at_high).is_nan()
    }

    fn has_one_sign(&self) -> bool {
        !self.changes_sign() && !(self.at_low + self.at_high).is_nan()
    }
}

impl Model for Solve {
    const NAME: &str = "solve";
    const METHOD: Method = Method {
        formula: "value = the p between the ends at which root_of(p) = 0",
        source: "Brent (1973)",
    };
    const BASIS: Basis = Basis::Data;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = SolveOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        check_ends(&options.between)?;
        let ty = match &options.root_of {
            Type::Model(_) => {
                let hint = "write a number of it less its target, such as `fit.auroc - 0.8`";
                return Err(Problem::new(Code::WrongType, "`root_of` is a model")
                    .help(hint)
                    .at(Self::KEYS.root_of));
            }
            Type::Series(shape) => Type::of(Shape {
                frequency: Frequency::Timeless,
                ..shape.clone()
            }),
            Type::Number(_) => Type::Number(None),
        };
        plan.reruns = USUAL_TRIALS * ty.shape().map_or(1, |shape| shape.entities.len().max(1));
        plan.add("value", &ty);
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<SolveOutputs, Problem> {
        check_ends(&self.between.iter().copied().map(Some).collect::<Vec<_>>())?;
        // What is doubtful at an end says nothing about the answer.
        let at_end = |end: f64| {
            (context.rerun)(self.root_of.key, self.trial(end))
                .map_err(|problem| self.failed_at(end, problem))
        };
        let (low, high) = (at_end(self.between[0])?, at_end(self.between[1])?);
        let ends = [&low.values[0], &high.values[0]];
        ends.iter()
            .filter_map(|end| end.series())
            .try_for_each(|series| self.check_one_value(series))?;
        let mut entities = Series::entities_of(
            ends.iter()
                .filter_map(|end| end.series())
                .chain(self.root_of.series()),
        );
        entities.retain(|entity| {
            !entity.has_name()
                || self
                    .scope
                    .listed_entities()
                    .is_none_or(|listed| listed.contains(&entity.alone()))
        });
        if entities.is_empty() {
            entities.push(Entity::any());
        }
        let task = context.task("entities", entities.len());
        let rerun = context.rerun;
        let search = |entity: &Entity| {
            let result = |trial: f64| {
                Ok(result_for(
                    entity,
                    &rerun(self.root_of.key, self.trial(trial))?.values[0],
                ))
            };
            self.root(entity, ends.map(|end| result_for(entity, end)), result)
                .inspect(|_| task.advance(1))
        };
        let roots = entities
            .par_iter()
            .map(search)
            .collect::<Vec<_>>()
            .into_iter()
            .collect::<Result<Vec<Root>, Problem>>()?;
        self.check_roots(&roots, &mut context.notices)?;
        if let Some(highest) = roots
            .iter()
            .map(|root| root.value)
            .filter(|value| !value.is_nan())
            .max_by(f64::total_cmp)
        {
            let place = say!(
                "solve-with-highest",
                param = code(&self.vary.0),
                value = Format::General.of(highest)
            );
            reruns::once(self.root_of.key, self.trial(highest), place, None, context)?;
        }

        let track = |root: &Root| {
            (
                root.entity.clone(),
                Track::from_iter([(Period::EVERY.index, root.value)]),
            )
        };
        let value = match &roots[..] {
            [only]
                if only.entity.is_any()
                    && self
                        .root_of
                        .series()
                        .is_none_or(|series| !series.is_empty()) =>
            {
                Value::Number(only.value)
            }
            _ => Series::new(Frequency::Timeless, roots.iter().map(track)).into(),
        };
        Ok(SolveOutputs {
            value: HandedOn([("value".to_owned(), Output::Value(value))].into()),
            roots: roots.into(),
        })
    }

    /// It names those without a value itself.
    fn counted(_: &SolveOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &SolveOutputs, view: &View) -> Presentation {
        let mut found: Vec<Root> = outputs
            .roots
            .iter()
            .filter(|root| !root.value.is_nan())
            .collect();
        found.sort_by(|one, other| one.value.total_cmp(&other.value));
        let (of, param) = (code(&self.root_of.text), code(&self.vary.0));
        let figure = |root: &Root| Format::General.of(root.value) + view.style.whose(&root.entity);
        let mut headline = match &found[..] {
            [] => say!("solve-none", of, param),
            [only] => say!("solve-one", of, param, value = figure(only)),
            [lowest, .., highest] => say!(
                "solve-range",
                of,
                param,
                lowest = figure(lowest),
                highest = figure(highest)
            ),
        };
        let others = outputs.roots.iter().filter(|root| root.value.is_nan());
        let others = some_of(others.map(|root| view.style.name_in_sentence(&root.entity)));
        let [low, high] = [0, 1].map(|end| Format::General.of(self.between[end]));
        if !others.is_empty() && !found.is_empty() {
            headline += say!("solve-not-for", low, high, others);
        }
        let mut blocks = vec![Block::Text(say!("solve-method", of, param, low, high))];
        if found.len() > 1 {
            let bar = |root: &Root| Bar {
                label: view.style.name(&root.entity),
                value: root.value,
                colour: Colour::Sky,
            };
            let bars = Bars {
                bars: found.iter().map(bar).collect(),
                format: Format::General,
                legend: Vec::new(),
            };
            blocks.push(
                Figure::new(say!("solve-chart", of, param), "", [bars])
                    .source(view.table_name("value"))
                    .into(),
            );
        }
        blocks.push(view.listing(SolveOutputs::KEYS.roots, "").into());
        Presentation::new(say!("solve"), Finding::new(headline), blocks)
    }
}

fn check_ends(between: &[Option<f64>]) -> Result<(), Problem> {
    match between {
        [low, high] if low.zip(*high).is_none_or(|(low, high)| low < high) => Ok(()),
        _ => Err(Problem::new(
            Code::InvalidValue,
            "`between` needs two numbers, the lower first",
        )
        .help("write `between: [0, 5]`")
        .at(Solve::KEYS.between)),
    }
}

impl Solve {
    fn trial(&self, value: f64) -> Change {
        Change::Trial(self.vary.0.clone(), value)
    }

    fn at(&self, value: f64) -> Text {
        say!(
            "solve-with",
            setting = code(format!("{} = {}", self.vary.0, exact(value)))
        )
    }

    fn failed_at(&self, trial: f64, problem: Problem) -> Problem {
        Problem {
            message: format!("{}, {}", self.at(trial), problem.message),
            option: None,
            ..problem
        }
    }

    /// `last` and `at` give one value in many periods.
    fn check_one_value(&self, series: &Series) -> Result<(), Problem> {
        if series
            .tracks()
            .all(|(_, track)| track.values().windows(2).all(|pair| pair[0] == pair[1]))
        {
            return Ok(());
        }
        let message = format!(
            "`root_of` must be one value for each entity, but {} changes over time",
            code(&self.root_of.text)
        );
        Err(Problem::new(Code::WrongType, message)
            .help("take one with `trough`, `peak`, `total`, `last` or `at`")
            .at(Self::KEYS.root_of))
    }

    fn root(
        &self,
        entity: &Entity,
        [at_low, at_high]: [f64; 2],
        result: impl Fn(f64) -> Result<f64, Problem> + Sync,
    ) -> Result<Root, Problem> {
        let mut root = Root {
            entity: entity.clone(),
            value: f64::NAN,
            at_low,
            at_high,
            at_value: f64::NAN,
        };
        if !root.changes_sign() {
            return Ok(root);
        }
        let (low, high) = (self.between[0], self.between[1]);
        let tried = Mutex::new((vec![(low, at_low), (high, at_high)], None));
        let remembered = |trial: f64| {
            let lock = || {
                tried
                    .lock()
                    .unwrap_or_else(std::sync::PoisonError::into_inner)
            };
            let known = lock()
                .0
                .iter()
                .find(|(earlier, _)| *earlier == trial)
                .map(|(_, found)| *found);
            let found = known
                .map_or_else(|| result(trial), Ok)
                .map_err(|problem| lock().1 = Some((trial, problem)))
                .ok()?;
            lock().0.push((trial, found));
            Some(found).filter(|found| !found.is_nan())
        };
        let solver = BrentRoot::new(low, high, PRECISION * (high - low));
        let search = Executor::new(Search(&remembered), solver)
            .configure(|state| state.max_iters(MOST_TRIALS))
            .timer(false)
            .run();
        let is_found = search.is_ok_and(|search| search.state().get_iter() < MOST_TRIALS);
        let (tried, failure) = tried
            .into_inner()
            .unwrap_or_else(std::sync::PoisonError::into_inner);
        if let Some((trial, problem)) = failure {
            return Err(self.failed_at(trial, problem));
        }
        // Of trials that are equally near zero, as on either side of a jump, the latest is nearest to the root.
        if let Some(best) = tried
            .iter()
            .rev()
            .min_by(|one, other| one.1.abs().total_cmp(&other.1.abs()))
            .filter(|_| is_found)
        {
            let last = tried[tried.len() - 1];
            let is_jump = best.1.abs() > JUMP * (at_high - at_low).abs();
            (root.value, root.at_value) = if is_jump { last } else { *best };
        }
        Ok(root)
    }

    /// Fails if the one result has one sign throughout.
    fn check_roots(&self, roots: &[Root], notices: &mut Notices) -> Result<(), Problem> {
        let of = code(&self.root_of.text);
        let [low, high] = [0, 1].map(|end| exact(self.between[end]));
        if roots.iter().all(Root::has_one_sign) {
            let Root {
                entity,
                at_low,
                at_high,
                ..
            } = &roots[0];
            let [at_low, at_high] = [at_low, at_high].map(|result| Format::General.of(*result));
            let whose = if entity.is_any() {
                String::new()
            } else {
                format!("for every entity; for {entity} ")
            };
            let message = format!(
                "{of} has the same sign at both ends: {whose}it is {at_low} at {low} and {at_high} at {high}"
            );
            if entity.is_any() {
                return Err(Problem::new(Code::InvalidValue, message)
                    .help("widen `between`, or check that zero can be reached")
                    .at(Self::KEYS.between));
            }
            notices.warn(say!("solve-nobody", of, low, high));
        }
        let named = |test: &dyn Fn(&Root) -> bool| {
            Some(some_of(
                roots
                    .iter()
                    .filter(|root| test(root))
                    .map(|root| &root.entity),
            ))
            .filter(|cases| !cases.is_empty())
        };
        if let Some(cases) = named(&|root| root.has_one_sign() && root.at_low > 0.0) {
            notices.note(say!("solve-stays-above", of, low, high, cases));
        }
        if let Some(cases) = named(&|root| root.has_one_sign() && root.at_low < 0.0) {
            notices.note(say!("solve-stays-below", of, low, high, cases));
        }
        if let Some(cases) = named(&|root| root.value.is_nan() && !root.has_one_sign()) {
            notices.warn(say!("solve-no-result", of, cases));
        }
        if let Some(cases) =
            named(&|root| root.at_value.abs() > JUMP * (root.at_high - root.at_low).abs())
        {
            notices.warn(say!("solve-jumps", of, cases));
        }
        if let Some(cases) = named(&|root| root.changes_sign() && root.at_low * root.at_high == 0.0)
        {
            notices.warn(say!("solve-at-end", of, cases));
        }
        Ok(())
    }
}
