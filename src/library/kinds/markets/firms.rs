//! Measuring each firm on the days that have all its inputs.

use std::ops::RangeInclusive;

use indexmap::IndexMap;
use rayon::prelude::*;

use crate::library::prelude::*;
use crate::methods::markets::align::over_shared_days;

pub const NO_WINDOW: Text = say!("firms-no-result-want");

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
pub struct EntityRows {
    pub entity: Entity,
    pub periods: Vec<i32>,
    /// One for each input.
    pub columns: Vec<Vec<f64>>,
}

impl EntityRows {
    /// The first of the `inputs` sets the rows.
    pub fn of(entity: &Entity, inputs: &[&Series], within: RangeInclusive<i32>) -> Self {
        let tracks: Vec<&Track> = inputs.iter().map(|input| input.track(entity)).collect();
        Self::of_tracks(entity, &tracks, within)
    }

    /// The first two `inputs` are the firm's returns and the system's, which on dated rows get the same spans.
    pub fn beside_system(entity: &Entity, inputs: &[&Series], within: RangeInclusive<i32>) -> Self {
        let mut tracks: Vec<&Track> = inputs.iter().map(|input| input.track(entity)).collect();
        if inputs[0].frequency().is_regular() || tracks[0].periods() == tracks[1].periods() {
            return Self::of_tracks(entity, &tracks, within);
        }
        let [returns, system] = over_shared_days(tracks[0], tracks[1]);
        tracks[..2].copy_from_slice(&[&returns, &system]);
        Self::of_tracks(entity, &tracks, within)
    }

    fn of_tracks(entity: &Entity, tracks: &[&Track], within: RangeInclusive<i32>) -> Self {
        let days = &tracks[0].periods()[tracks[0].positions(within)];
        let all: Vec<Vec<f64>> = tracks.iter().map(|track| track.along(days)).collect();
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

    /// Says what is odd about its rows.
    fn examine(&self, returns: &Series, troubles: &mut Troubles) {
        let (Some(&first), Some(&last)) = (self.periods.first(), self.periods.last()) else {
            return;
        };
        let frequency = returns.frequency();
        let timeline = Timeline::new(&self.entity, frequency, &self.periods);
        timeline.check_unbroken(troubles);
        timeline.check_returns("returns", &self.columns[0], troubles);
        timeline.check_dates_agree("system", &self.columns[0], &self.columns[1], troubles);
        if returns.track(&self.entity).positions(first..=last).len() > self.periods.len() {
            troubles.note(say!("firms-rows-lack-another"), &self.entity, None);
        }
    }
}

/// The `N` series that `measure` gives, at this frequency. The first two `inputs` are the firms' returns and the system's.
pub fn measure_each<const N: usize>(
    inputs: &[&Series],
    scope: &Scope,
    frequency: Frequency,
    context: &mut Context,
    measure: impl Fn(&EntityRows, &mut Troubles) -> [Track; N] + Sync,
) -> [Series; N] {
    let returns = inputs[0];
    let entities = scope.entities_of(&[returns]);

    let task = context.task("entities", entities.len());
    let measured = |entity: &Entity| {
        let mut troubles = Troubles::default();
        let firm = EntityRows::beside_system(entity, inputs, i32::MIN..=i32::MAX);
        firm.examine(returns, &mut troubles);
        let tracks = measure(&firm, &mut troubles);
        task.advance(1);
        (tracks, troubles)
    };
    let (mut tracks, each): (Vec<[Track; N]>, Vec<Troubles>) =
        entities.par_iter().map(measured).panic_fuse().unzip();
    let mut troubles = Troubles::default();
    for (entity, track) in inputs[1].tracks() {
        Timeline::of(entity, inputs[1]).check_returns("system", track.values(), &mut troubles);
    }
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
    fits: impl IntoIterator<Item = (Entity, Result<T, impl ToText>)>,
    notices: &mut Notices,
) -> IndexMap<Entity, Option<T>> {
    let mut troubles = Troubles::default();
    let mut kept = IndexMap::new();
    for (entity, fit) in fits {
        if let Err(reason) = &fit {
            troubles.warn(reason, &entity, None);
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
        troubles.warn(say!("firms-no-result-because"), entity, None);
    }
    fits.get(entity)?.as_ref()
}
