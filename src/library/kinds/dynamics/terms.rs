//! What a linear regression is of, its rows for each unit, and why it may have no fit.

use std::sync::Arc;

use rayon::prelude::*;

use super::paths::Driver;
use crate::library::Type;
use crate::library::kinds::redundant;
use crate::library::prelude::*;
use crate::methods::regression::linear::{
    Errors, Fit, Intercepts, MOST_OF_FEWER, Sample, Unfit, usual_hac_lags,
};

/// With fewer clusters, their standard errors are too small (Cameron and Miller, 2015, section 6).
const FEW_CLUSTERS: usize = 20;

choices! {
    pub enum Effects {
        Pooled = "pooled",
        Fixed = "fixed",
        TwoWay = "two_way",
        Separate = "separate",
    }
}

choices! {
    pub enum ErrorKind {
        Classic = "classic",
        Robust = "robust",
        Clustered = "clustered",
        Hac = "hac",
    }
}

shared_options! {
    /// `pooled` has one intercept, `fixed` one for each unit, and `two_way` also one for each period. `separate` fits
    /// each unit by itself. A unit is an entity, with each combination of its keys.
    pub const EFFECTS: Effects = Effects::Pooled.name();
    /// The standard errors. `robust` is White's, `clustered` is by entity, and `hac` is Driscoll and Kraay's, which for
    /// one series is Newey and West's.
    pub const ERRORS: ErrorKind = ErrorKind::Classic.name();
    /// The lags of `hac`. By default 4 (T/100)^(2/9) for T periods, rounded down.
    pub const HAC_LAGS: Option<usize>;
}

const ERRORS_KEY: Key = Key::of_field("errors");

/// How a regression is estimated.
#[derive(Clone, Copy)]
pub struct Estimator {
    pub effects: Effects,
    pub errors: ErrorKind,
    pub hac_lags: Option<usize>,
}

impl Estimator {
    /// Gives the result the target's keys, and fails if another input has one that the target lacks.
    pub fn plan(
        effects: Effects,
        errors: ErrorKind,
        target: &Shape,
        plan: &mut Plan,
    ) -> Result<(), Problem> {
        let refuse = |fault: Code, message: String, hint: String, option: &'static str| {
            Err(Problem::new(fault, message)
                .help(hint)
                .at(Key::of_field(option)))
        };
        if target.frequency.is_timeless() {
            return refuse(
                Code::FrequencyMismatch,
                "the target holds in every period, and a regression needs dated rows".into(),
                "give its source a `period`, such as `2024`".into(),
                "target",
            );
        }
        for (entry, text, ty) in plan.args.written() {
            if let Some(key) = Type::shape(ty)
                .into_iter()
                .flat_map(|shape| shape.keys.keys())
                .find(|key| !target.keys.contains_key(*key))
            {
                let message = format!(
                    "{} has the key {}, and the target has not",
                    code(text),
                    code(key)
                );
                return refuse(
                    Code::WrongType,
                    message,
                    format!(
                        "choose one value, as in `x[{key} = \"…\"]`, or sum with `cross_sum(x, over = \"{key}\")`"
                    ),
                    entry.param.name,
                );
            }
        }
        if (effects, errors) == (Effects::Separate, ErrorKind::Clustered) {
            return refuse(
                Code::ConflictingKeys,
                "with `effects: separate`, each fit has one cluster".into(),
                "use `errors: hac`".into(),
                "errors",
            );
        }
        if errors != ErrorKind::Hac && plan.args.has("hac_lags") {
            return refuse(
                Code::ConflictingKeys,
                "`hac_lags` has no use with these standard errors".into(),
                "add `errors: hac`, or remove it".into(),
                "hac_lags",
            );
        }
        plan.shape.keys.clone_from(&target.keys);
        Ok(())
    }

    fn intercepts(self) -> Intercepts {
        match self.effects {
            Effects::Pooled | Effects::Separate => Intercepts::One,
            Effects::Fixed => Intercepts::ByUnit,
            Effects::TwoWay => Intercepts::ByUnitAndPeriod,
        }
    }

    pub fn errors(self, sample: &Sample) -> Errors {
        match self.errors {
            ErrorKind::Classic => Errors::Classic,
            ErrorKind::Robust => Errors::Robust,
            ErrorKind::Clustered => Errors::Clustered,
            ErrorKind::Hac => Errors::Hac(
                self.hac_lags
                    .unwrap_or_else(|| usual_hac_lags(sample.distinct_periods().len())),
            ),
        }
    }

    pub fn in_words(self) -> Text {
        let effects = match self.effects {
            Effects::Pooled => say!("regression-pooled"),
            Effects::Fixed => say!("regression-fixed"),
            Effects::TwoWay => say!("regression-two-way"),
            Effects::Separate => say!("regression-separate"),
        };
        let errors = match self.errors {
            ErrorKind::Classic => say!("regression-classic"),
            ErrorKind::Robust => say!("regression-robust"),
            ErrorKind::Clustered => say!("regression-clustered"),
            ErrorKind::Hac => say!("regression-hac"),
        };
        say!("regression-estimator", effects, errors)
    }
}

/// The target's entities and combinations of keys. If it has no entities, it applies to each of those of `others`.
pub fn units<'a>(
    target: &Series,
    others: impl Iterator<Item = &'a Series>,
    scope: &Scope,
) -> Vec<Entity> {
    let mut units: Vec<Entity> = target
        .entities()
        .filter(|unit| unit.has_name())
        .cloned()
        .collect();
    if units.is_empty() {
        let named = others
            .flat_map(Series::entities)
            .filter(|other| other.has_name());
        let names: std::collections::BTreeSet<Entity> = named.map(Entity::alone).collect();
        units.extend(
            names
                .iter()
                .flat_map(|name| target.entities().map(|unit| unit.named_as(name))),
        );
    }
    if units.is_empty() {
        return target.entities().cloned().collect();
    }
    units.sort();
    let of_entity = |entity: &Entity| {
        units
            .iter()
            .filter(|unit| unit.as_str() == entity.as_str())
            .cloned()
            .collect::<Vec<_>>()
    };
    scope.listed_entities().map_or(units.clone(), |listed| {
        listed.iter().flat_map(of_entity).collect()
    })
}

/// The series of a regression, each dated like the outcome.
pub struct Terms<'a> {
    /// As the spec writes it.
    pub target: &'a str,
    pub outcome: &'a Series,
    pub regressors: &'a [Labelled],
    /// So many first values of a unit are lost to the lags that the options ask for, which needs no note.
    pub lead_in: usize,
    pub weights: Option<&'a Series>,
    pub units: &'a [Entity],
    pub scope: &'a Scope,
    pub estimator: Estimator,
    /// The option that lists the regressors.
    pub option: Key,
}

/// The rows of one fit.
pub struct Group {
    /// Blank, unless each unit has its own fit.
    pub entity: Entity,
    pub units: Vec<Entity>,
    pub sample: Sample,
    /// In daily data the sample counts the days that have rows, and these are those days.
    days: Option<Vec<i32>>,
}

impl Group {
    fn new(entity: Entity, members: Vec<(Entity, Sample)>, frequency: Frequency) -> Self {
        let mut members = members.into_iter();
        let (first, mut sample) = members.next().expect("a group has a unit");
        let mut units = vec![first];
        for (unit, own) in members {
            let is_same_entity =
                unit.has_name() && unit.as_str() == units[units.len() - 1].as_str();
            sample
                .clusters
                .push(sample.clusters[units.len() - 1] + usize::from(!is_same_entity));
            sample
                .units
                .push(sample.outcome.len()..sample.outcome.len() + own.outcome.len());
            sample.periods.extend(own.periods);
            sample.outcome.extend(own.outcome);
            sample.weights.extend(own.weights);
            sample
                .regressors
                .iter_mut()
                .zip(own.regressors)
                .for_each(|(column, own)| column.extend(own));
            units.push(unit);
        }
        let days = (!frequency.is_regular()).then(|| sample.distinct_periods());
        if let Some(days) = &days {
            sample
                .periods
                .iter_mut()
                .for_each(|day| *day = days.partition_point(|other| other < day) as i32);
        }
        Self {
            entity,
            units,
            sample,
            days,
        }
    }

    /// The period that the sample counts as `counted`.
    pub fn period(&self, counted: i32) -> i32 {
        self.days
            .as_ref()
            .map_or(counted, |days| days[counted as usize])
    }
}

impl Terms<'_> {
    pub fn labels(&self) -> Vec<Arc<str>> {
        self.regressors
            .iter()
            .map(|listed| listed.label.clone())
            .collect()
    }

    /// A unit's periods in the sample that have every series and a weight above zero, and how many others have the outcome.
    fn rows_of(&self, unit: &Entity) -> (Sample, usize) {
        let track = self.outcome.track(unit);
        let cells = track.positions(self.scope.sample(self.outcome.frequency()));
        let periods = &track.periods()[cells.clone()];
        let along = |series: &Series| Driver::of(series, unit).along(periods);
        let mut sample = Sample {
            units: Vec::new(),
            clusters: vec![0],
            periods: periods.to_vec(),
            regressors: self
                .regressors
                .iter()
                .map(|listed| along(&listed.series))
                .collect(),
            outcome: track.values()[cells.clone()].to_vec(),
            weights: self.weights.map_or_else(|| vec![1.0; periods.len()], along),
        };
        let is_whole = |row: usize| {
            sample.weights[row] > 0.0
                && sample.regressors.iter().all(|column| !column[row].is_nan())
        };
        let are_whole: Vec<bool> = (0..periods.len()).map(is_whole).collect();
        fn keep<T>(column: &mut Vec<T>, are_whole: &[bool]) {
            let mut are_whole = are_whole.iter();
            column.retain(|_| are_whole.next() == Some(&true));
        }
        keep(&mut sample.periods, &are_whole);
        sample
            .regressors
            .iter_mut()
            .chain([&mut sample.outcome, &mut sample.weights])
            .for_each(|column| keep(column, &are_whole));
        sample.units.push(0..sample.outcome.len());
        let lost = (periods.len() - sample.outcome.len())
            .saturating_sub(self.lead_in.saturating_sub(cells.start));
        (sample, lost)
    }

    /// One group of all units, or one for each. Names the units and counts the cells that are left out.
    pub fn groups(&self, notices: &mut Notices) -> Result<Vec<Group>, Problem> {
        let all: Vec<(Sample, usize)> = self
            .units
            .par_iter()
            .map(|unit| self.rows_of(unit))
            .collect();
        let lost: usize = all.iter().map(|(_, lost)| lost).sum();
        let kept: usize = all.iter().map(|(sample, _)| sample.outcome.len()).sum();
        let named = self
            .units
            .iter()
            .cloned()
            .zip(all.into_iter().map(|(sample, _)| sample));
        let (members, without): (Vec<_>, Vec<_>) =
            named.partition(|(_, sample)| !sample.outcome.is_empty());
        if members.is_empty() {
            let is_apart = |listed: &&Labelled| {
                Terms {
                    regressors: std::slice::from_ref(listed),
                    weights: None,
                    ..*self
                }
                .has_no_row()
            };
            let apart = some_of(
                self.regressors
                    .iter()
                    .filter(is_apart)
                    .map(|listed| code(&listed.label)),
            );
            let message = match () {
                _ if self.units.iter().all(|unit| {
                    self.outcome
                        .track(unit)
                        .positions(self.scope.sample(self.outcome.frequency()))
                        .is_empty()
                }) =>
                {
                    format!("{} has no value in the sample", code(self.target))
                }
                _ if apart.is_empty() => format!(
                    "no period in the sample has {} and all the other series",
                    code(self.target)
                ),
                _ => format!(
                    "no period in the sample has both {} and {apart}",
                    code(self.target)
                ),
            };
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check `sample`, and that the series share their periods and their entities")
                .at(self.option));
        }
        if !without.is_empty() {
            notices.warn(say!(
                "regression-no-rows",
                units = some_of(without.iter().map(|(unit, _)| unit))
            ));
        }
        if lost > 0 {
            notices.note(say!(
                "regression-rows-lost",
                lost = grouped(lost),
                all = grouped(lost + kept)
            ));
        }
        let frequency = self.outcome.frequency();
        if self.estimator.effects == Effects::Separate {
            return Ok(members
                .into_iter()
                .map(|member| Group::new(member.0.clone(), vec![member], frequency))
                .collect());
        }
        let group = Group::new(Entity::any(), members, frequency);
        self.check_clusters(&group, notices)?;
        Ok(vec![group])
    }

    fn has_no_row(&self) -> bool {
        self.units
            .iter()
            .all(|unit| self.rows_of(unit).0.outcome.is_empty())
    }

    fn check_clusters(&self, group: &Group, notices: &mut Notices) -> Result<(), Problem> {
        match group.sample.cluster_count() {
            _ if self.estimator.errors != ErrorKind::Clustered => {}
            1 => {
                let only = &group.units[0];
                let which = if only.has_name() {
                    format!(", {}", only.alone())
                } else {
                    String::new()
                };
                return Err(Problem::new(
                    Code::InsufficientData,
                    format!(
                        "clustered errors need several entities, and there is one cluster{which}"
                    ),
                )
                .help("use `errors: hac`")
                .at(ERRORS_KEY));
            }
            clusters @ ..FEW_CLUSTERS => notices.warn(say!("regression-few-clusters", clusters)),
            _ => {}
        }
        Ok(())
    }

    /// What `keep` takes from the fit of each group. A unit whose own fit fails is named, and the others go on.
    pub fn each<T: Send>(
        &self,
        groups: &[Group],
        notices: &mut Notices,
        keep: impl Fn(&Group, &Fit) -> T + Sync,
    ) -> Result<Vec<T>, Problem> {
        let fit = |group: &Group| {
            Fit::of(&group.sample, self.estimator.intercepts())
                .map(|fit| keep(group, &fit))
                .map_err(|unfit| self.refusal(group, unfit))
        };
        let mut kept = Vec::new();
        let mut troubles = Troubles::default();
        let mut first_failure = None;
        for (group, result) in groups
            .iter()
            .zip(groups.par_iter().map(fit).collect::<Vec<_>>())
        {
            match result {
                Ok(value) => kept.push(value),
                Err(problem) => {
                    troubles.warn(
                        say!("regression-unit-fails", cause = problem.message),
                        &group.entity,
                        None,
                    );
                    let place = if let [only] = &group.units[..]
                        && !only.is_any()
                    {
                        format!("for {only}, ")
                    } else {
                        String::new()
                    };
                    first_failure.get_or_insert(Problem {
                        message: place + &problem.message,
                        ..problem
                    });
                }
            }
        }
        match first_failure {
            Some(problem) if kept.is_empty() => return Err(problem),
            _ => troubles.tell(notices),
        }
        Ok(kept)
    }

    fn refusal(&self, group: &Group, unfit: Unfit) -> Problem {
        let labels = self.labels();
        let (how, hint) = match self.estimator.effects {
            Effects::Pooled | Effects::Separate => (
                "does not vary in the rows of the fit",
                "leave it out, or give a `sample` in which it varies",
            ),
            Effects::Fixed => (
                "does not vary within any unit, so the units' effects absorb it",
                "leave it out, or use `effects: pooled`",
            ),
            Effects::TwoWay => (
                "is absorbed by the effects of units and periods",
                "a series that is the same for all units needs `effects: fixed`, and one that is the same in all periods `pooled`",
            ),
        };
        let problem = match unfit {
            Unfit::TooFewRows(coefficients) => Problem::new(
                Code::InsufficientData,
                format!(
                    "there are too few rows for {} coefficients",
                    grouped(coefficients)
                ),
            )
            .help(format!(
                "it has {}: widen `sample`, or take fewer predictors, lags or effects",
                count(group.sample.outcome.len(), "row")
            )),
            Unfit::TooLarge => Problem::new(
                Code::LimitExceeded,
                format!(
                    "with `two_way`, the units or the periods must be at most {}",
                    grouped(MOST_OF_FEWER)
                ),
            )
            .help("use `resample`, or `effects: fixed`"),
            Unfit::ConstantOutcome => {
                return Problem::new(
                    Code::InsufficientData,
                    format!("the target {} {how}", code(self.target)),
                )
                .help("check the target and `sample`")
                .at(Key::of_field("target"));
            }
            Unfit::Absorbed(terms) => Problem::new(
                Code::Collinearity,
                all_of(
                    terms
                        .iter()
                        .map(|term| format!("{} {how}", code(&labels[*term]))),
                ),
            )
            .help(hint),
            Unfit::Collinear(columns) => redundant::refusal(
                redundant::in_words(&labels, columns.iter().map(Vec::as_slice), None),
                &labels,
            ),
        };
        problem.at(self.option)
    }
}
