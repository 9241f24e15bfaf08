//! A scenario's path joined to its history, and the ways in which the two may not fit.

use crate::library::prelude::*;
use crate::math::moments::{differences, largest_magnitude, least};

/// What a scenario's `follow` calls for each variable.
pub static FOLLOW: Function = Function::of::<Follow>();

/// A first step that is so many times as large as any other is a break.
const BREAK: f64 = 3.0;
/// With fewer values, a history does not show how large a step can be.
const FEWEST_VALUES: usize = 8;

options! {
    /// `path` wherever it has a value, and `x` elsewhere. Unlike `coalesce`, it warns if the two do not join.
    struct Follow {
        /// The history.
        x: Input,
        /// A scenario for it, with the same keys. One without entities applies to all.
        path: Input,
    }
}

/// Whether the step from the end of `history` to the start of `path` is out of all proportion to their own steps.
/// What is always above zero, as an index is, must be so in per cent too.
fn is_break(history: &[f64], path: &[f64]) -> bool {
    let is_in = |scale: fn(f64) -> f64| {
        let [history, path] =
            [history, path].map(|values| values.iter().copied().map(scale).collect::<Vec<f64>>());
        let usual = largest_magnitude(&[differences(&history), differences(&path)].concat());
        usual > 0.0 && (path[0] - history[history.len() - 1]).abs() > BREAK * usual
    };
    history.len() >= FEWEST_VALUES
        && if least(history) > 0.0 && least(path) > 0.0 {
            is_in(libm::log)
        } else {
            is_in(std::convert::identity)
        }
}

impl SeriesFunction for Follow {
    const NAME: &str = "follow";
    const JOINS: bool = false;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let (own, other) = (&arguments.x, &arguments.path);
        let [x, path] = [Self::KEYS.x, Self::KEYS.path].map(|key| code(plan.text(key)));
        let refuse = |fault: Code, message: String, hint: &str| {
            Err(Problem::new(fault, message).help(hint).at(Self::KEYS.path))
        };
        if own.frequency != other.frequency {
            return refuse(
                Code::FrequencyMismatch,
                format!(
                    "{x} is {}, but {path} is {}",
                    own.frequency, other.frequency
                ),
                "give both sources the same `frequency`",
            );
        }
        if !own.keys.keys().eq(other.keys.keys())
            || (own.entities.is_empty() && !other.entities.is_empty())
        {
            return refuse(
                Code::WrongType,
                format!("{path} has other entities or keys than {x}"),
                "choose one scenario of a file with its source's `where`",
            );
        }
        plan.shape = own.clone();
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        let joined = |(entity, own): (&Entity, &Track)| {
            let path = self.path.track(entity);
            let periods = Track::periods_of([own, path]);
            (
                entity.clone(),
                periods
                    .into_iter()
                    .map(|period| (period, path.get(period).unwrap_or_else(|| own.at(period))))
                    .collect(),
            )
        };
        Ok(Series::new(self.x.frequency(), self.x.tracks().map(joined)))
    }

    fn caution(&self, notices: &mut Notices) {
        let (x, path, frequency) = (
            code(&self.x.text),
            code(&self.path.text),
            self.x.frequency(),
        );
        let mut troubles = Troubles::default();
        for (entity, own) in self.x.tracks().filter(|(_, own)| !own.is_empty()) {
            let given = self.path.track(entity);
            let Some((&first, &last)) = given.periods().first().zip(given.periods().last()) else {
                troubles.warn(say!("follow-lacks", path, x), entity, None);
                continue;
            };
            let history = own.within(i32::MIN..=first - 1);
            match history.periods().last() {
                Some(end) if frequency.is_regular() && end + 1 < first => troubles.warn_over(
                    say!("follow-gap", path, x),
                    entity,
                    frequency.period(end + 1),
                    frequency.period(first - 1),
                ),
                Some(_) if is_break(history.values(), given.values()) => troubles.warn(
                    say!("follow-jump", path, x),
                    entity,
                    Some(frequency.period(first)),
                ),
                _ => {}
            }
            if let Some((period, _)) = own.cells().find(|(period, _)| *period > last) {
                troubles.warn(
                    say!("follow-ends-inside", path, x),
                    entity,
                    Some(frequency.period(period)),
                );
            }
            for (period, _) in given
                .cells()
                .filter(|(period, value)| own.get(*period).is_some_and(|known| known != *value))
            {
                troubles.note(
                    say!("follow-replaces", path, x),
                    entity,
                    Some(frequency.period(period)),
                );
            }
        }
        troubles.tell(notices);
    }
}
