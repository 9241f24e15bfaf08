//! Newton's method in several variables, with steps that are shortened until they improve on the point before.
//!
//! For one variable, see [`super::inverse`].

/// What to do at a point.
pub enum Step {
    /// Move in this direction, as far as the line search allows.
    Towards(Vec<f64>),
    /// Take this step whole, and stop: it is too short to go wrong.
    Last(Vec<f64>),
    Converged,
    /// There is no direction to go in.
    Failed,
}

/// A point, and what the problem makes of it.
pub struct Iterate<Evaluation> {
    pub point: Vec<f64>,
    pub evaluation: Evaluation,
}

/// An optimum or a root to find.
pub trait Equations {
    /// The objective at a point, with whatever else the step from there needs.
    type Evaluation;

    fn most_steps(&self) -> usize;

    /// `None` where the problem is not defined.
    fn evaluate(&self, point: &[f64]) -> Option<Self::Evaluation>;

    fn step(&self, now: &Iterate<Self::Evaluation>) -> Step;

    /// The multiples of the step to try, in turn.
    fn lengths(&self, point: &[f64], step: &[f64]) -> impl Iterator<Item = f64>;

    /// Whether the `trial`, which lies `length` times the `step` from `now`, is good enough to move to.
    fn accepts(
        &self,
        now: &Self::Evaluation,
        trial: &Self::Evaluation,
        step: &[f64],
        length: f64,
    ) -> bool;

    /// The point that lies `length` times the `step` from `now`.
    fn moved(&self, now: &Iterate<Self::Evaluation>, step: &[f64], length: f64) -> Vec<f64> {
        now.point
            .iter()
            .zip(step)
            .map(|(value, step)| value + length * step)
            .collect()
    }
}

/// `first`, and then `factor` times the one before, for ever.
pub fn geometric(first: f64, factor: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(first), move |term| Some(term * factor))
}

fn iterate<P: Equations>(problem: &P, point: Vec<f64>) -> Option<Iterate<P::Evaluation>> {
    Some(Iterate {
        evaluation: problem.evaluate(&point)?,
        point,
    })
}

/// Where the search stopped, and whether it had converged. `None` if the problem is not defined there.
pub fn search<P: Equations>(
    problem: &P,
    start: Vec<f64>,
) -> Option<(Iterate<P::Evaluation>, bool)> {
    let mut now = iterate(problem, start)?;
    for _ in 0..problem.most_steps() {
        let step = match problem.step(&now) {
            Step::Towards(step) => step,
            Step::Last(step) => {
                return Some((iterate(problem, problem.moved(&now, &step, 1.0))?, true));
            }
            Step::Converged => return Some((now, true)),
            Step::Failed => break,
        };
        let accepted = problem.lengths(&now.point, &step).find_map(|length| {
            let trial = iterate(problem, problem.moved(&now, &step, length))?;
            problem
                .accepts(&now.evaluation, &trial.evaluation, &step, length)
                .then_some(trial)
        });
        let Some(next) = accepted else { break };
        now = next;
    }
    Some((now, false))
}

/// `None` unless the search converges.
pub fn solve<P: Equations>(problem: &P, start: Vec<f64>) -> Option<Iterate<P::Evaluation>> {
    let (end, converged) = search(problem, start)?;
    converged.then_some(end)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The root of the arc tangent, from which whole steps run away beyond 1.39.
    struct ArcTangent {
        trials: usize,
    }

    impl Equations for ArcTangent {
        type Evaluation = f64;

        fn most_steps(&self) -> usize {
            20
        }

        fn evaluate(&self, point: &[f64]) -> Option<f64> {
            Some(libm::atan(point[0]))
        }

        fn step(&self, now: &Iterate<f64>) -> Step {
            let x = now.point[0];
            let step = vec![-now.evaluation * (1.0 + x * x)];
            if x.abs() < 1e-6 {
                Step::Last(step)
            } else {
                Step::Towards(step)
            }
        }

        fn lengths(&self, _: &[f64], _: &[f64]) -> impl Iterator<Item = f64> {
            geometric(1.0, 0.5).take(self.trials)
        }

        fn accepts(&self, now: &f64, trial: &f64, _: &[f64], _: f64) -> bool {
            trial.abs() < now.abs()
        }
    }

    #[test]
    fn shorter_steps_reach_a_root_that_whole_ones_miss() {
        assert!(solve(&ArcTangent { trials: 10 }, vec![10.0]).unwrap().point[0].abs() < 1e-17);
        let (end, converged) = search(&ArcTangent { trials: 1 }, vec![10.0]).unwrap();
        assert_eq!((end.point, converged), (vec![10.0], false));
    }
}
