//! `granger` and `spectrum`: whether one series leads another.

mod granger;
mod spectrum;

pub use self::granger::Granger;
pub use self::spectrum::Spectrum;

use crate::library::prelude::*;

/// Two series' values over periods without a hole.
#[derive(Default)]
struct Stretch {
    first: Vec<f64>,
    second: Vec<f64>,
}

/// Each entity's stretches of the sample that both series have.
fn paired(first: &Series, second: &Series, scope: &Scope) -> Vec<(Entity, Vec<Stretch>)> {
    let frequency = first.frequency();
    let of_entity = |entity: Entity| {
        let own = first
            .track(&entity)
            .within(scope.sample(frequency))
            .zip(second.track(&entity), |value, _| value);
        let other = second.track(&entity).along(own.periods());
        let stretches = own
            .stretches(frequency)
            .map(|positions| Stretch {
                first: own.values()[positions.clone()].to_vec(),
                second: other[positions].to_vec(),
            })
            .collect();
        (entity, stretches)
    };
    let mut all: Vec<(Entity, Vec<Stretch>)> = scope
        .entities_of(&[first, second])
        .into_iter()
        .map(of_entity)
        .collect();
    // An entity that only one of them has is no failure, unless it was asked for or there is no other.
    if scope.listed_entities().is_none() && all.iter().any(|(_, stretches)| !stretches.is_empty()) {
        all.retain(|(_, stretches)| !stretches.is_empty());
    }
    all
}
