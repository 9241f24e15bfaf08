//! A tree's leaves as the Shapley values see them: the gates on the way, and the terms of the integral.

use super::Tree;

/// Points and their weights.
pub type Rule = Vec<(f64, f64)>;

/// What the splits on one predictor ask of a row, on the way to a leaf: low < x ≤ high.
#[derive(Clone, Copy)]
pub struct Gate {
    pub predictor: usize,
    pub low: f64,
    pub high: f64,
    z: f64,
}

impl Tree {
    /// Tells `each` of every leaf's value and gates. A leaf of value 0 is worth nothing, and is left out.
    /// `carried` goes down with the gates, and is `narrowed` whenever the gate in some place is.
    pub(super) fn for_each_leaf<Carried: Clone>(
        &self,
        carried: Carried,
        narrowed: impl Fn(&mut Carried, usize, &Gate),
        mut each: impl FnMut(f64, &[Gate], Carried),
    ) {
        let mut waiting = vec![(0, Vec::<Gate>::new(), carried)];
        while let Some((position, gates, carried)) = waiting.pop() {
            let node = self.0[position];
            let Some(split) = node.split else {
                if !gates.is_empty() {
                    each(node.share, &gates, carried);
                }
                continue;
            };
            let children = [split.left, split.left + 1]
                .into_iter()
                .filter(|child| self.0[*child].share > 0.0);
            let copies = std::iter::repeat_n((gates, carried), children.clone().count());
            for (child, (mut gates, mut carried)) in children.zip(copies) {
                let own = gates
                    .iter()
                    .position(|gate| gate.predictor == split.predictor)
                    .unwrap_or_else(|| {
                        gates.push(Gate {
                            predictor: split.predictor,
                            low: f64::NEG_INFINITY,
                            high: f64::INFINITY,
                            z: 1.0,
                        });
                        gates.len() - 1
                    });
                gates[own].z *= self.0[child].cover / node.cover;
                if child == split.left {
                    gates[own].high = split.threshold;
                } else {
                    gates[own].low = split.threshold;
                }
                narrowed(&mut carried, own, &gates[own]);
                waiting.push((child, gates, carried));
            }
        }
    }
}

/// One gate at one point of the rule.
#[derive(Clone, Copy)]
pub struct Factor {
    /// f, for a row that does not pass.
    pub closed: f64,
    /// By how much (o − z) / f is larger for a row that passes than for one that does not.
    pub gain: f64,
}

/// One point of the rule, for one leaf.
pub struct Point {
    pub t: f64,
    /// The leaf's value times the point's weight.
    pub weight: f64,
    /// (o − z) / f for a row that does not pass, which is −1 / (1 − t) at every gate.
    pub if_closed: f64,
}

/// A leaf, ready for any number of rows.
#[derive(Default)]
pub struct Leaf {
    pub gates: Vec<Gate>,
    pub points: Vec<Point>,
    /// By point, then by gate.
    pub factors: Vec<Factor>,
}

impl Leaf {
    /// `rules` are those of Gauss with one point, two, and so on.
    pub fn set(&mut self, value: f64, gates: &[Gate], rules: &[Rule]) {
        gates.clone_into(&mut self.gates);
        self.points.clear();
        self.factors.clear();
        for &(t, weight) in &rules[(gates.len() - 1) / 2] {
            let if_closed = -1.0 / (1.0 - t);
            self.points.push(Point {
                t,
                weight: value * weight,
                if_closed,
            });
            self.factors.extend(gates.iter().map(|gate| {
                let closed = (1.0 - t) * gate.z;
                Factor {
                    closed,
                    gain: (1.0 - gate.z) / (closed + t) - if_closed,
                }
            }));
        }
    }
}
