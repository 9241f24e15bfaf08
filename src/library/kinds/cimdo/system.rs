//! Who is in the system in each period, with what probabilities and what correlation.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::{Code, Problem};
use crate::library::{Args, Timeline, Troubles, Value};
use crate::math::matrix::Matrix;
use crate::math::moments::{correlation, mean, vary};
use crate::methods::cimdo::MOST_ENTITIES;
use crate::panel::{Entity, Period, Series, Track};

/// The share of a window of days that an entity must have. On a calendar it must have all.
const FEWEST_DAYS: f64 = 0.9;

pub struct Member {
    pub entity: Entity,
    pub pd: f64,
    /// Over the sample.
    pub mean_pd: f64,
    /// Over the window, with NaN for a day that it lacks.
    returns: Vec<f64>,
}

pub struct System {
    pub period: Period,
    pub members: Vec<Member>,
}

/// The probabilities in the sample, kept away from 0 and 1.
fn bounded(args: &Args<Value>, troubles: &mut Troubles) -> Result<Series, Problem> {
    let pd = args.probabilities("pd")?;
    let floor = args.number("floor");
    let mut track = |entity: &Entity| {
        let track = pd.track(entity).within(args.sample(pd.frequency()));
        for (period, value) in track.cells().filter(|(_, value)| !(floor..=1.0 - floor).contains(value)) {
            let reason = if value < floor {
                "probabilities below `floor` were raised to it"
            } else {
                "probabilities above 1 less `floor` were lowered to that"
            };
            troubles.note(reason, entity, Some(pd.frequency().period(period)));
        }
        track.cells().map(|(period, value)| (period, value.clamp(floor, 1.0 - floor))).collect::<Track>()
    };
    let picked: BTreeSet<&Entity> = args.picks("members").iter().flat_map(|pick| &pick.among).collect();
    let entities = args.entities().into_iter().filter(|entity| picked.is_empty() || picked.contains(entity));
    Ok(Series::new(pd.frequency(), entities.map(|entity| (entity.clone(), track(&entity)))))
}

/// The periods of the returns in the window that ends with `period`.
fn window(returns: &Series, days: &[i32], length: usize, period: Period) -> Vec<i32> {
    let last = returns.frequency().ended_by(period.last_day()).index;
    if returns.frequency().is_regular() {
        return (last + 1 - length as i32..=last).collect();
    }
    let end = days.partition_point(|day| *day <= last);
    // Returns that stopped long before say nothing about this period.
    let is_current = end > 0 && days[end - 1] >= period.first_day().0 - 7;
    days[end.saturating_sub(length)..end].iter().copied().filter(|_| is_current).collect()
}

/// Keeps those that `members` picks. Of two equal probabilities, the earlier entity is the worse.
fn pick(args: &Args<Value>, mut present: Vec<Member>) -> Vec<Member> {
    let mut chosen: BTreeSet<Entity> = BTreeSet::new();
    for pick in args.picks("members") {
        let mut among: Vec<&Member> = present
            .iter()
            .filter(|member| pick.among.contains(&member.entity) && !chosen.contains(&member.entity))
            .collect();
        among.sort_by(|a, b| b.pd.total_cmp(&a.pd));
        chosen.extend(
            among.into_iter().take(pick.worst.unwrap_or(usize::MAX)).map(|member| member.entity.clone()),
        );
    }
    present.retain(|member| !args.has("members") || chosen.contains(&member.entity));
    present
}

/// Each period that has at least two members.
pub fn systems(args: &Args<Value>, troubles: &mut Troubles) -> Result<Vec<System>, Problem> {
    let pd = bounded(args, troubles)?;
    let returns = args.has("returns").then(|| args.series("returns"));
    let means: BTreeMap<&Entity, f64> =
        pd.tracks().map(|(entity, track)| (entity, mean(track.values()))).collect();
    let days = returns.map(Series::periods).unwrap_or_default();
    let mut systems = Vec::new();
    for entity in args
        .listed_entities("entities")
        .into_iter()
        .flatten()
        .filter(|entity| !args.has("members") && !means.contains_key(entity))
    {
        troubles.warn("left out, for want of any `pd` in the sample", entity, None);
    }
    if let Some(returns) = returns {
        for entity in pd.entities() {
            let track = returns.track(entity);
            let timeline = Timeline { entity, frequency: returns.frequency(), periods: track.periods() };
            timeline.check_returns_move(track.values(), troubles);
        }
    }
    for period in pd.periods().into_iter().map(|index| pd.frequency().period(index)) {
        let window = returns.map(|returns| window(returns, &days, args.count("window"), period));
        let member = |(entity, track): (&Entity, &Track)| {
            let pd = track.get(period.index).ok_or("left out, for want of `pd`")?;
            let own = returns
                .zip(window.as_ref())
                .map(|(returns, window)| returns.track(entity).along(window))
                .unwrap_or_default();
            let seen: Vec<f64> = own.iter().copied().filter(|value| !value.is_nan()).collect();
            match returns.map(|returns| {
                args.number("window") * if returns.frequency().is_regular() { 1.0 } else { FEWEST_DAYS }
            }) {
                Some(needed) if (seen.len() as f64) < needed => {
                    Err("left out, for want of a whole `window` of returns")
                }
                Some(_) if !vary(&seen) => Err("left out, because its returns do not vary in the window"),
                _ => Ok(Member { entity: entity.clone(), pd, mean_pd: means[entity], returns: own }),
            }
        };
        let mut present = Vec::new();
        let mut absent = Vec::new();
        pd.tracks().for_each(|own| {
            member(own).map_or_else(|reason| absent.push((reason, own.0)), |member| present.push(member))
        });
        let members = pick(args, present);
        if members.len() > MOST_ENTITIES {
            let message = format!("{period} has {} members, and the limit is {MOST_ENTITIES}", members.len());
            return Err(Problem::new(Code::LimitExceeded, message).help("join small entities with a `pool` model, or take the riskiest with `members: [worst(group, 100)]`").at("pd"));
        }
        if members.len() < 2 {
            troubles.warn(
                "there is no result, for want of two members with data",
                &Entity::any(),
                Some(period),
            );
            continue;
        }
        absent.into_iter().for_each(|(reason, entity)| troubles.note(reason, entity, Some(period)));
        systems.push(System { period, members });
    }
    Ok(systems)
}

impl System {
    /// Of each pair, over the periods that both have.
    pub fn observed_correlation(&self) -> Matrix {
        let of_pair = |i: usize, j: usize| {
            let pairs = self.members[i]
                .returns
                .iter()
                .zip(&self.members[j].returns)
                .filter(|(a, b)| !a.is_nan() && !b.is_nan());
            let (a, b): (Vec<f64>, Vec<f64>) = pairs.unzip();
            Some(correlation(&a, &b)).filter(|value| !value.is_nan()).unwrap_or(0.0)
        };
        let lower =
            Matrix::from_fn(
                self.members.len(),
                self.members.len(),
                |i, j| if j < i { of_pair(i, j) } else { 1.0 },
            );
        lower.map(|i, j, _| lower[(i.max(j), i.min(j))])
    }
}
