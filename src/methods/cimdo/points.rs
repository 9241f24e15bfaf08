//! Scrambled Sobol points. All periods of a model take the same ones, so each is made once, when it is first wanted.

use std::sync::OnceLock;

use super::MOST_ENTITIES;
use super::posterior::REPEATS;
use crate::math::lanes::{Lanes, fill};
use crate::math::random::Seed;

/// Four coordinates of a point, each in all the repeats.
type Four = [[f32; REPEATS]; 4];

/// Points that are made together.
const CHUNK: usize = 128;
/// A point has at most a coordinate for each entity, and one for the scale.
const SETS_OF_FOUR: usize = (MOST_ENTITIES + 1).div_ceil(4);

/// [`CHUNK`] points, by set of four coordinates.
type Chunk = [OnceLock<Vec<Four>>; SETS_OF_FOUR];

/// With an independent scramble for each repeat.
pub struct Points {
    scrambles: [u32; REPEATS],
    made: Vec<OnceLock<Box<Chunk>>>,
}

/// Independent points for each integral.
pub struct PointSets {
    pub none_in_distress: Points,
    pub all_in_distress: Points,
    /// For the orthants of a small prior, or the states of a large one's factors.
    pub orthants: Points,
}

impl PointSets {
    pub fn new(seed: Seed) -> Self {
        Self {
            none_in_distress: Points::new(seed, 0),
            all_in_distress: Points::new(seed, 1),
            orthants: Points::new(seed, 2),
        }
    }
}

/// The middle of the step that Sobol's 24 bits leave, which is strictly between 0 and 1.
fn centred(unit: f32) -> f64 {
    f64::from(unit) + 0.5 / f64::from(1 << 24)
}

impl Points {
    pub const MOST: usize = 1 << 16;

    fn new(seed: Seed, purpose: u64) -> Self {
        let mut random = seed.stream(purpose);
        Self {
            scrambles: [0; REPEATS].map(|_| random.below(u32::MAX as usize) as u32),
            made: vec![OnceLock::new(); Self::MOST / CHUNK],
        }
    }

    fn make(&self, index: usize, set: usize) -> Four {
        let repeats = self
            .scrambles
            .map(|scramble| sobol_burley::sample_4d(index as u32, set as u32, scramble));
        std::array::from_fn(|coordinate| repeats.map(|four| four[coordinate]))
    }

    fn get(&self, index: usize, set: usize) -> &Four {
        let first = index / CHUNK * CHUNK;
        let make_chunk = || {
            (first..first + CHUNK)
                .map(|index| self.make(index, set))
                .collect()
        };
        let sets = self.made[index / CHUNK].get_or_init(Box::default);
        &sets[set].get_or_init(make_chunk)[index - first]
    }

    /// Four coordinates of one repeat's point, from the `4 * set`-th on.
    pub fn four(&self, repeat: usize, index: usize, set: usize) -> [f64; 4] {
        self.get(index, set).map(|repeats| centred(repeats[repeat]))
    }

    /// The coordinates of each repeat's point, a repeat to a lane.
    pub fn fill(&self, index: usize, coordinates: &mut [Lanes]) {
        for (set, coordinates) in coordinates.chunks_mut(4).enumerate() {
            for (coordinate, repeats) in coordinates.iter_mut().zip(self.get(index, set)) {
                *coordinate = Lanes(fill(|repeat| centred(repeats[repeat])));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kept_points_are_those_made_one_by_one() {
        let points = Points::new(Seed::new(1, "points"), 0);
        let mut coordinates = [Lanes::ZERO; MOST_ENTITIES + 1];
        for index in [Points::MOST - 1, 0, CHUNK, CHUNK - 1, 0] {
            points.fill(index, &mut coordinates);
            for (k, repeat) in [(0, 0), (5, 3), (MOST_ENTITIES, 7)] {
                let plain =
                    sobol_burley::sample_4d(index as u32, k as u32 / 4, points.scrambles[repeat]);
                assert_eq!(coordinates[k].0[repeat], centred(plain[k % 4]));
                assert_eq!(points.four(repeat, index, k / 4), plain.map(centred));
            }
        }
    }
}
