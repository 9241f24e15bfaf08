//! Measuring each firm on the days that have all its inputs.

use std::ops::RangeInclusive;

use indexmap::IndexMap;
use rayon::prelude::*;

use crate::base::words::code;
use crate::base::{Code, Notices, Problem};
use crate::library::{Context, Key, Plan, Scope, Shape, Timeline, Troubles};
use crate::panel::{Entity, Frequency, Series, Track};

pub const NO_WINDOW: &str = "there is no result, for want of a whole window with every input";

/// The results have the entities of the `returns`. Fails if the system has any.
pub fn plan(returns: &Shape, (key, system): (Key, &Shape), plan: &mut Plan) -> Result<(), Problem> {
    if !system.entities.is_empty() {
        let text = plan.text(key);
        return Err(Problem::new(
            Code::WrongType,
            format!("`{key}` is one series, but {} has entities", code(text)),
        )
        .help(format!(
            "pick one, as in `{text}[\"NAME\"]`, or take `cross_mean({text})`"
        ))
        .at(key));
    }
    plan.shape.entities = returns.entities.clone();
    Ok(())
}

/// One firm's rows that have every input.
pub struct Firm {
    pub entity: Entity,
    pub periods: Vec<i32>,
    /// One for each input.
    pub columns: Vec<Vec<f64>>,
}

impl Firm {
    /// The first of the `inputs` is the firm's returns.
    pub fn of(entity: &Entity, inputs: &[&Series], within: RangeInclusive<i32>) -> Self {
        let returns = inputs[0].track(entity);
        let days = &returns.periods()[returns.positions(within)];
        let all: Vec<Vec<f64>> = inputs
            .iter()
            .map(|input| input.track(entity).along(days))
            .collect();
        let whole: Vec<usize> = (0..days.len())
            .filter(|row| all.iter().all(|column| !column[*row].is_nan()))
            .collect();
        Self {
            entity: entity.clone(),
            periods: whole.iter().map(|row| days[*row]).collect(),
            columns: all
                .iter()
                .map(|column| whole.iter().map(|row| column[*row]).collect())
                .collect(),
        }
    }

    /// Says what its rows lack. The returns of all firms end in the period `latest`.
    fn examine(&self, returns: &Series, latest: i32, troubles: &mut Troubles) {
        let (Some(&first), Some(&last)) = (self.periods.first(), self.periods.last()) else {
            return;
        };
        let frequency = returns.frequency();
        let timeline = Timeline {
            entity: &self.entity,
            frequency,
            periods: &self.periods,
        };
        timeline.check_unbroken(troubles);
        timeline.check_returns_move(&self.columns[0], troubles);
        if returns.track(&self.entity).positions(first..=last).len() > self.periods.len() {
            troubles.note(
                "rows that lack another input, such as another market's holidays, are left out",
                &self.entity,
                None,
            );
        }
        let end = frequency.period(last);
        if frequency.period(latest).last_day().0 - end.last_day().0 > 7 {
            troubles.note(
                "the rows with every input end early, and the results with them",
                &self.entity,
                Some(end),
            );
        }
    }
}

/// The `N` series that `measure` gives, at this frequency. The first of the `inputs` is the firms' returns.
pub fn measure_each<const N: usize>(
    inputs: &[&Series],
    scope: &Scope,
    frequency: Frequency,
    context: &mut Context,
    measure: impl Fn(&Firm, &mut Troubles) -> [Track; N] + Sync,
) -> [Series; N] {
    let returns = inputs[0];
    let entities = scope.entities_of(&[returns]);
    let latest = returns.span().map_or(0, |span| span.last.index);
    let task = context.task("entities", entities.len());
    let measured = |entity: &Entity| {
        let mut troubles = Troubles::default();
        let firm = Firm::of(entity, inputs, i32::MIN..=i32::MAX);
        firm.examine(returns, latest, &mut troubles);
        let tracks = measure(&firm, &mut troubles);
        task.advance(1);
        (tracks, troubles)
    };
    let (mut tracks, each): (Vec<[Track; N]>, Vec<Troubles>) =
        entities.par_iter().map(measured).panic_fuse().unzip();
    let mut troubles = Troubles::default();
    each.into_iter().for_each(|own| troubles.extend(own));
    troubles.tell(&mut context.notices);
    std::array::from_fn(|output| {
        let own = tracks
            .iter_mut()
            .map(|tracks| std::mem::take(&mut tracks[output]));
        Series::new(frequency, entities.iter().cloned().zip(own))
    })
}

/// Each entity's fit, or `None` where it failed. Those are named, with their reasons.
pub fn name_failures<T>(
    fits: impl IntoIterator<Item = (Entity, Result<T, impl AsRef<str>>)>,
    notices: &mut Notices,
) -> IndexMap<Entity, Option<T>> {
    let mut troubles = Troubles::default();
    let mut kept = IndexMap::new();
    for (entity, fit) in fits {
        if let Err(reason) = &fit {
            troubles.warn(reason.as_ref(), &entity, None);
        }
        kept.insert(entity, fit.ok());
    }
    troubles.tell(notices);
    kept
}

/// A firm whose fit failed was named then. One that the fit never saw is named here.
pub fn estimate_of<'a, T>(
    entity: &Entity,
    fits: &'a IndexMap<Entity, Option<T>>,
    troubles: &mut Troubles,
) -> Option<&'a T> {
    if !fits.contains_key(entity) {
        troubles.warn(
            "there is no result, because the fit that is held has no estimate",
            entity,
            None,
        );
    }
    fits.get(entity)?.as_ref()
}
