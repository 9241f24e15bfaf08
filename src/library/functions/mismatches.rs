//! What operands lose when they line up on their keys.

use std::collections::BTreeSet;

use crate::library::prelude::*;
use crate::panel::join::Side;

/// Names the values of shared keys that `other` lacks altogether, and else the combinations that find no partner.
fn tell_of((text, side): &(&str, Side), (other_text, other): &(&str, Side), notices: &mut Notices) {
    if side.entities == other.entities {
        return;
    }
    let (has, lacks) = (code(text), code(other_text));
    let mut has_told = false;
    for key in side.keys.iter().filter(|key| other.keys.contains(key)) {
        let lost = some_of(side.values(key).difference(&other.values(key)).map(code));
        if lost.is_empty() {
            continue;
        }
        has_told = true;
        // A table of weights may well list more than a file has.
        if side.width() < other.width() {
            notices.note(say!("keys-value-unused", has, lacks, key = code(key), lost));
        } else {
            notices.warn(say!(
                "keys-value-dropped",
                has,
                lacks,
                key = code(key),
                lost
            ));
        }
    }
    let is_within = other.width() > 1
        && other.keys.iter().all(|key| side.keys.contains(key))
        && side.width() >= other.width();
    if !has_told && is_within && (side.has_names() || !other.has_names()) {
        let known: BTreeSet<&Entity> = other.entities.iter().copied().collect();
        let alone = side
            .entities
            .iter()
            .filter(|entity| entity.find(other.keys, |own| known.get(own)).is_none());
        let alone = some_of(alone);
        if !alone.is_empty() {
            notices.note(say!("keys-combination-dropped", has, lacks, alone));
        }
    }
}

/// `sides` are the operands that the result needs, each with its text.
pub fn tell(sides: &[(&str, Side)], notices: &mut Notices) {
    let keyed = || {
        sides
            .iter()
            .enumerate()
            .filter(|(_, (_, side))| !side.keys.is_empty() && !side.entities.is_empty())
    };
    for (position, one) in keyed() {
        keyed()
            .filter(|(other, _)| *other != position)
            .for_each(|(_, other)| tell_of(one, other, notices));
    }
}
