//! Who is in the system in each period, with what probabilities and what correlation.

use std::collections::{BTreeMap, BTreeSet};

use super::Cimdo;
use crate::library::Pick;
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::moments::mean;
use crate::methods::cimdo::MOST_ENTITIES;
use crate::methods::cimdo::comovement::{Comovement, Unusable, correlations};

pub struct SystemMember {
    pub entity: Entity,
    pub pd: f64,
    /// Over the sample.
    pub mean_pd: f64,
    /// Over the window, with NaN for a day that it lacks.
    returns: Vec<f64>,
}

pub struct System {
    pub period: Period,
    pub members: Vec<SystemMember>,
    /// Those that have all that a member needs, whether or not `members` picks them.
    pub eligible: Vec<Entity>,
    /// Whether the returns are of dated rows, so that one after a holiday spans several days.
    has_holidays: bool,
}

/// The probabilities in the sample, kept away from 0 and 1.
fn bounded(model: &Cimdo, troubles: &mut Troubles) -> Result<Series, Problem> {
    let pd = model.pd.probabilities()?;
    let floor = model.floor;
    let mut track = |entity: &Entity| {
        let track = pd.track(entity).within(model.scope.sample(pd.frequency()));
        for (period, value) in track
            .cells()
            .filter(|(_, value)| !(floor..=1.0 - floor).contains(value))
        {
            let reason = if value < floor {
                say!("cimdo-probabilities-below-floor")
            } else {
                say!("cimdo-probabilities-above-1")
            };
            troubles.note(reason, entity, Some(pd.frequency().period(period)));
        }
        track
            .cells()
            .map(|(period, value)| (period, value.clamp(floor, 1.0 - floor)))
            .collect::<Track>()
    };
    let picked: BTreeSet<&Entity> = model
        .members
        .iter()
        .flatten()
        .flat_map(|pick| &pick.among)
        .collect();
    let entities = model
        .scope
        .entities()
        .into_iter()
        .filter(|entity| picked.is_empty() || picked.contains(entity));
    Ok(Series::new(
        pd.frequency(),
        entities.map(|entity| (entity.clone(), track(&entity))),
    ))
}

/// Keeps those that `members` picks. Of two equal probabilities, the earlier entity is the worse.
fn pick(picks: &[Pick], mut present: Vec<SystemMember>) -> Vec<SystemMember> {
    let mut chosen: BTreeSet<Entity> = BTreeSet::new();
    for pick in picks {
        let mut among: Vec<&SystemMember> = present
            .iter()
            .filter(|member| {
                pick.among.contains(&member.entity) && !chosen.contains(&member.entity)
            })
            .collect();
        among.sort_by(|a, b| b.pd.total_cmp(&a.pd));
        chosen.extend(
            among
                .into_iter()
                .take(pick.worst.unwrap_or(usize::MAX))
                .map(|member| member.entity.clone()),
        );
    }
    present.retain(|member| chosen.contains(&member.entity));
    present
}

/// What the prior is made from.
#[derive(Default)]
pub struct CimdoFit {
    /// Each entity's over the sample, which gives its threshold.
    mean_pds: BTreeMap<Entity, f64>,
    /// They stand for the correlation of any members in any period, since a shock may change who those are.
    returns: Option<Series>,
    last_period: Option<Period>,
}

impl CimdoFit {
    pub fn of(model: &Cimdo) -> Result<Self, Problem> {
        let pd = bounded(model, &mut Troubles::default())?;
        Ok(Self {
            mean_pds: pd
                .tracks()
                .map(|(entity, track)| (entity.clone(), mean(track.values())))
                .collect(),
            returns: model.returns.as_ref().map(|returns| Series::clone(returns)),
            last_period: pd.span().map(|span| span.last),
        })
    }

    /// The same thresholds, with the returns that `model` has.
    pub fn rolled_on(&self, model: &Cimdo) -> Self {
        let today = Self::of(model).ok();
        Self {
            mean_pds: self.mean_pds.clone(),
            ..today.unwrap_or_default()
        }
    }

    fn comovement(&self, model: &Cimdo) -> Option<Comovement<'_>> {
        let returns = self.returns.as_ref()?;
        Some(Comovement {
            returns,
            days: returns.periods(),
            length: model.window?,
            held_from: self.last_period,
        })
    }

    /// Each period that has at least two members.
    pub fn systems(&self, model: &Cimdo, troubles: &mut Troubles) -> Result<Vec<System>, Problem> {
        let pd = bounded(model, troubles)?;
        let comovement = self.comovement(model);
        self.check_entities(model, &pd, troubles);
        if let Some(Comovement { returns, .. }) = &comovement {
            for entity in pd.entities() {
                let own = returns.track(entity).values();
                Timeline::of(entity, returns).check_returns("returns", own, troubles);
            }
        }
        let mut systems = Vec::new();
        for period in pd
            .periods()
            .into_iter()
            .map(|index| pd.frequency().period(index))
        {
            let window = comovement
                .as_ref()
                .map(|comovement| comovement.window(period))
                .unwrap_or_default();
            let mut members = Vec::new();
            let mut absent = Vec::new();
            for (entity, track) in pd.tracks() {
                let Some(&mean_pd) = self.mean_pds.get(entity) else {
                    continue;
                };
                let member = track
                    .get(period.index)
                    .ok_or(say!("cimdo-left-out-want"))
                    .and_then(|pd| {
                        let returns = comovement
                            .as_ref()
                            .map_or(Ok(Vec::new()), |all| all.of(entity, &window))
                            .map_err(|why| match why {
                                Unusable::TooFew => {
                                    say!("cimdo-left-out-want-whole")
                                }
                                Unusable::Constant => {
                                    say!("cimdo-left-out-because")
                                }
                            })?;
                        Ok(SystemMember {
                            entity: entity.clone(),
                            pd,
                            mean_pd,
                            returns,
                        })
                    });
                match member {
                    Ok(member) => members.push(member),
                    Err(reason) => absent.push((reason, entity)),
                }
            }
            let eligible = members.iter().map(|member| member.entity.clone()).collect();
            if let Some(picks) = &model.members {
                members = pick(picks, members);
            }
            if members.len() > MOST_ENTITIES {
                let message = format!(
                    "{period} has {} members, and the limit is {MOST_ENTITIES}",
                    members.len()
                );
                let hint = "join small entities with a `pool` model, or take the riskiest with \
                            `members: [worst(group, 100)]`";
                return Err(Problem::new(Code::LimitExceeded, message)
                    .help(hint)
                    .at(Cimdo::KEYS.pd));
            }
            if members.len() < 2 {
                troubles.warn(say!("cimdo-no-result-want"), &Entity::any(), Some(period));
                continue;
            }
            absent
                .into_iter()
                .for_each(|(reason, entity)| troubles.note(reason, entity, Some(period)));
            let has_holidays = self
                .returns
                .as_ref()
                .is_some_and(|returns| !returns.frequency().is_regular());
            systems.push(System {
                period,
                members,
                eligible,
                has_holidays,
            });
        }
        Ok(systems)
    }

    /// Names those that can never be members.
    fn check_entities(&self, model: &Cimdo, pd: &Series, troubles: &mut Troubles) {
        let asked_for = model
            .scope
            .listed_entities()
            .filter(|_| model.members.is_none())
            .unwrap_or_default();
        for entity in asked_for
            .iter()
            .filter(|entity| pd.entities().all(|own| own != *entity))
        {
            troubles.warn(say!("cimdo-left-out-want-any"), entity, None);
        }
        for entity in pd
            .entities()
            .filter(|entity| !self.mean_pds.contains_key(entity))
        {
            troubles.warn(say!("cimdo-left-out-because-fit"), entity, None);
        }
    }
}

impl System {
    /// Of each pair, over the periods that both have.
    pub fn observed_correlation(&self) -> Matrix {
        let returns: Vec<&[f64]> = self
            .members
            .iter()
            .map(|member| &member.returns[..])
            .collect();
        correlations(&returns, self.has_holidays)
    }
}
