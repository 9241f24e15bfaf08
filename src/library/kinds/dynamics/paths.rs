//! Fitted equations on some data: the values that they give with the observed lags, and on their own.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use crate::library::prelude::*;
use crate::math::moments::{add_scaled, least};
use crate::methods::autoregression::{Equation, start_of};

/// A limit that keeps the search for the largest root short.
pub const MOST_OWN_LAGS: usize = 60;

shared_options! {
    /// The period from which `projection` iterates, even where the target is known. It does not change the sample.
    pub const FROM: Option<PeriodRange>;
}

/// The target's own past, under the names `own_lag_1` and so on.
pub fn own_lags(target: &Series, lags: usize) -> impl Iterator<Item = Labelled> {
    (1..=lags).map(|lag| Labelled {
        label: format!("own_lag_{lag}").into(),
        series: target.shifted(lag as i32),
    })
}

/// What holds in every period stays as it is.
pub fn lagged(listed: &Labelled, lag: i32) -> Labelled {
    let is_moved = lag != 0 && !listed.series.frequency().is_timeless();
    Labelled {
        label: listed.label.clone(),
        series: if is_moved {
            listed.series.shifted(lag)
        } else {
            listed.series.clone()
        },
    }
}

/// One unit's values of a predictor.
pub enum Driver<'a> {
    Dated(&'a Track),
    Constant(f64),
}

impl<'a> Driver<'a> {
    pub fn of(series: &'a Series, unit: &Entity) -> Self {
        let track = series.track(unit);
        if series.frequency().is_timeless() {
            Self::Constant(track.at(Period::EVERY.index))
        } else {
            Self::Dated(track)
        }
    }

    fn at(&self, period: i32) -> f64 {
        match self {
            Self::Dated(track) => track.at(period),
            Self::Constant(value) => *value,
        }
    }

    pub fn along(&self, periods: &[i32]) -> Vec<f64> {
        match self {
            Self::Dated(track) => track.along(periods),
            Self::Constant(value) => vec![*value; periods.len()],
        }
    }
}

#[derive(Default)]
pub struct Equations {
    /// Of the predictors, in the order of the slopes.
    pub labels: Vec<Arc<str>>,
    /// The blank entity's holds for all units.
    pub by_unit: BTreeMap<Entity, Equation>,
    /// A period without one has their mean, which is zero.
    pub period_effects: Track,
}

impl Equations {
    fn of(&self, unit: &Entity) -> Option<&Equation> {
        self.by_unit.get(unit).or_else(|| {
            self.by_unit
                .first_key_value()
                .filter(|(first, _)| first.is_any())
                .map(|(_, common)| common)
        })
    }

    /// Names the units on which a shock never dies out.
    pub fn warn_if_explosive(&self, is_one_for_each: bool, notices: &mut Notices) {
        let mut troubles = Troubles::default();
        for (unit, equation) in
            self.by_unit
                .iter()
                .take(if is_one_for_each { usize::MAX } else { 1 })
        {
            let whose = if is_one_for_each {
                unit.clone()
            } else {
                Entity::any()
            };
            if equation.pull() <= 0.0 {
                troubles.warn(say!("paths-own-lags-sum"), &whose, None);
            } else if equation.largest_root() >= 1.0 {
                troubles.warn(say!("paths-explosive"), &whose, None);
            }
        }
        troubles.tell(notices);
    }
}

/// A model's equations, with the data that it is applied to.
pub struct Dynamics {
    pub equations: Arc<Equations>,
    pub target: Input,
    /// Dated like the target, with those that a screen has dropped.
    pub predictors: BTreeMap<Arc<str>, Series>,
    pub units: Vec<Entity>,
}

/// One unit's equation and predictors.
pub struct Driven<'a> {
    equation: &'a Equation,
    drivers: Vec<Driver<'a>>,
    period_effects: &'a Track,
    frequency: Frequency,
}

impl Driven<'_> {
    /// The `history`, and the equation's values in the later `periods`.
    pub fn iterate(&self, history: Track, periods: impl Iterator<Item = i32>) -> Track {
        let driven = |period: i32| {
            let terms = self
                .drivers
                .iter()
                .zip(&self.equation.slopes)
                .map(|(driver, slope)| slope * driver.at(period));
            self.equation.intercept
                + self.period_effects.get(period).unwrap_or(0.0)
                + terms.sum::<f64>()
        };
        self.equation
            .iterate(history, self.frequency, periods, driven)
    }

    pub fn own_lags(&self) -> usize {
        self.equation.own.len()
    }

    /// Those of the first predictor that has any. The others may lack some.
    fn periods(&self) -> Option<&[i32]> {
        self.drivers.iter().find_map(|driver| {
            if let Driver::Dated(track) = driver {
                Some(track.periods())
            } else {
                None
            }
        })
    }

    fn fitted(&self, target: &Track) -> Track {
        let periods = self.periods().unwrap_or(target.periods());
        let mut values: Vec<f64> = self
            .period_effects
            .along(periods)
            .into_iter()
            .map(|effect| self.equation.intercept + if effect.is_nan() { 0.0 } else { effect })
            .collect();
        let own = (1..=self.own_lags())
            .map(|lag| target.shifted(self.frequency, lag as i32).along(periods));
        let columns = self
            .drivers
            .iter()
            .map(|driver| driver.along(periods))
            .chain(own);
        columns
            .zip(self.equation.slopes.iter().chain(&self.equation.own))
            .for_each(|(column, slope)| add_scaled(&mut values, &column, *slope));
        periods
            .iter()
            .copied()
            .zip(values)
            .filter(|(_, value)| value.is_finite())
            .collect()
    }
}

pub struct Paths {
    /// The target, and then the computed values.
    pub projection: Series,
    /// The computed ones alone.
    pub projected: Series,
}

impl Dynamics {
    pub fn new(
        equations: Arc<Equations>,
        target: &Input,
        lists: &[&SeriesList],
        lag: i32,
        units: Vec<Entity>,
    ) -> Self {
        let offered = lists
            .iter()
            .flat_map(|list| list.offered())
            .map(|offered| lagged(&offered.item, lag));
        Self {
            equations,
            target: target.clone(),
            predictors: offered
                .map(|listed| (listed.label, listed.series))
                .collect(),
            units,
        }
    }

    /// These data under some `equations`, which may be those of another time.
    pub fn driven<'a>(&'a self, equations: &'a Equations, unit: &Entity) -> Option<Driven<'a>> {
        let drivers = equations
            .labels
            .iter()
            .map(|label| Some(Driver::of(self.predictors.get(label)?, unit)));
        Some(Driven {
            equation: equations.of(unit)?,
            drivers: drivers.collect::<Option<_>>()?,
            period_effects: &equations.period_effects,
            frequency: self.target.frequency(),
        })
    }

    fn each<T: Send>(
        &self,
        of_unit: impl Fn(&Entity, &Driven, &Track) -> T + Sync,
    ) -> Vec<(Entity, T)> {
        let one = |unit: &Entity| {
            Some((
                unit.clone(),
                of_unit(
                    unit,
                    &self.driven(&self.equations, unit)?,
                    self.target.track(unit),
                ),
            ))
        };
        self.units.par_iter().filter_map(one).collect()
    }

    /// The fitted values and the residuals.
    pub fn one_step(&self) -> (Series, Series) {
        let both = |_: &Entity, driven: &Driven, target: &Track| {
            let fitted = driven.fitted(target);
            (
                target.zip(&fitted, |target, fitted| target - fitted),
                fitted,
            )
        };
        let (fitted, residuals): (Vec<_>, Vec<_>) = self
            .each(both)
            .into_iter()
            .map(|(unit, (residuals, fitted))| ((unit.clone(), fitted), (unit, residuals)))
            .unzip();
        (
            Series::new(self.target.frequency(), fitted),
            Series::new(self.target.frequency(), residuals),
        )
    }

    /// Each unit from its last value, or from the period before `from`.
    pub fn paths(&self, from: Option<PeriodRange>, notices: &mut Notices) -> Paths {
        let frequency = self.target.frequency();
        let last_kept = from.map_or(i32::MAX, |from| from.touched(frequency).start() - 1);
        let project = |unit: &Entity, driven: &Driven, target: &Track| {
            let history = target.within(i32::MIN..=last_kept);
            let first = history
                .periods()
                .last()
                .map_or(last_kept.saturating_add(1), |last| last + 1);
            let periods = driven.periods().unwrap_or_default();
            let later = &periods[periods.partition_point(|period| *period < first)..];
            let path = driven.iterate(history, later.iter().copied());
            let troubles = self.troubles(unit, driven, &path, first, later);
            (path.within(first..=i32::MAX), path, troubles)
        };
        let mut troubles = Troubles::default();
        let (mut projection, mut projected) = (Vec::new(), Vec::new());
        for (unit, (computed, path, own)) in self.each(project) {
            troubles.extend(own);
            projected.push((unit.clone(), computed));
            projection.push((unit, path));
        }
        troubles.tell(notices);
        Paths {
            projection: Series::new(frequency, projection),
            projected: Series::new(frequency, projected),
        }
    }

    /// Why a path that is computed from `first` on stops before the `later` periods do, and whether it leaves the target's sign.
    fn troubles(
        &self,
        unit: &Entity,
        driven: &Driven,
        path: &Track,
        first: i32,
        later: &[i32],
    ) -> Troubles {
        let mut troubles = Troubles::default();
        let at = |period: i32| Some(driven.frequency.period(period));
        let lacking = |period: i32| {
            self.equations
                .labels
                .iter()
                .zip(&driven.drivers)
                .filter(move |(_, driver)| driver.at(period).is_nan())
                .map(|(label, _)| code(label))
        };
        let next = path
            .periods()
            .last()
            .map_or(first, |last| first.max(last + 1));
        if driven.frequency.is_regular()
            && later
                .iter()
                .any(|period| *period >= next && lacking(*period).next().is_none())
        {
            let predictors = all_of(lacking(next));
            match start_of(next, driven.own_lags()).find(|period| path.get(*period).is_none()) {
                Some(period) if predictors.is_empty() => troubles.warn(
                    say!("paths-no-start", target = code(&self.target.text)),
                    unit,
                    at(period),
                ),
                _ => troubles.warn(say!("paths-stops", predictors), unit, at(next)),
            }
        }
        let mut computed = path.cells().filter(|(period, _)| *period >= first);
        if let Some((period, _)) = computed
            .find(|(_, value)| *value < 0.0)
            .filter(|_| least(self.target.track(unit).values()) >= 0.0)
        {
            troubles.warn(
                say!("paths-below-zero", target = code(&self.target.text)),
                unit,
                at(period),
            );
        }
        troubles
    }
}

impl Paths {
    /// Of the first unit in focus, or else the one that moves most: where it starts, and its furthest value.
    pub fn sentence(&self, target: &str, view: &View) -> Option<Text> {
        let journey = |(unit, computed): (&'_ Entity, &Track)| {
            let start = self
                .projection
                .track(unit)
                .cells()
                .rfind(|(period, _)| Some(period) < computed.periods().first())?;
            let furthest = computed
                .cells()
                .max_by(|a, b| (a.1 - start.1).abs().total_cmp(&(b.1 - start.1).abs()))?;
            Some((unit.clone(), start, furthest))
        };
        let mut journeys: Vec<_> = self.projected.tracks().filter_map(journey).collect();
        journeys.sort_by(|(_, a, b), (_, c, d)| (d.1 - c.1).abs().total_cmp(&(b.1 - a.1).abs()));
        let (unit, start, furthest) = journeys
            .iter()
            .min_by_key(|(unit, ..)| view.style.rank(unit))?;
        let format = view.style.format(target, Format::General);
        let period = |cell: &(i32, f64)| self.projection.frequency().period(cell.0);
        Some(say!(
            "paths-goes",
            target = code(target),
            whose = view.style.whose(unit),
            from = format.of(start.1),
            start = period(start),
            to = format.of(furthest.1),
            end = period(furthest)
        ))
    }

    pub fn figure(&self, target: &Input, view: &View) -> Option<Block> {
        let span = self.projected.span()?;
        let (first, last) = (span.first.index, span.last.index);
        let observed = target.within(first - (3 * (last - first)).max(20)..=last);
        let shown = |(unit, track): (&Entity, &Track)| {
            (!track.is_empty()).then(|| (unit.clone(), observed.track(unit).clone()))
        };
        let observed = Series::new(
            target.frequency(),
            self.projected.tracks().filter_map(shown),
        );
        let projected = Series::new(
            target.frequency(),
            observed
                .entities()
                .map(|unit| (unit.clone(), self.projected.track(unit).clone())),
        );
        let plots = view.style.panels(
            &[
                (say!("observed"), &observed),
                (say!("projection-projected"), &projected),
            ],
            view.style.format(&target.text, Format::General),
            false,
        );
        Some(
            Figure::new(say!("paths-figure", target = code(&target.text)), "", plots)
                .source(view.table_name("projection"))
                .into(),
        )
    }
}
