//! Functions that pick some periods of a series.

use super::X;
use crate::library::prelude::*;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<Within>(),
    Function::of::<During>(),
    Function::of::<Last>(),
    Function::of::<At>(),
];

options! {
    /// `x` in the periods that lie in a range, and missing elsewhere.
    struct Within {
        #[like(X)]
        x: Input,
        /// The periods to keep.
        range: PeriodRange,
    }
}

impl SeriesFunction for Within {
    const NAME: &str = "within";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.within(self.range.inside(self.x.frequency())))
    }

    fn step(&self) -> Step {
        Step::Recent(0)
    }
}

options! {
    /// 1 in the periods that lie in a range and 0 in the others, wherever `x` is present.
    struct During {
        #[like(X)]
        x: Input,
        /// The periods to mark.
        range: PeriodRange,
    }
}

impl SeriesFunction for During {
    const NAME: &str = "during";

    fn apply(&self) -> Result<Series, Problem> {
        let inside = self.range.inside(self.x.frequency());
        let mark = |period: &i32| (*period, f64::from(inside.contains(period)));
        Ok(self
            .x
            .map(|track| track.periods().iter().map(mark).collect()))
    }

    fn step(&self) -> Step {
        Step::Recent(0)
    }
}

/// One value in each of the track's periods.
fn throughout(track: &Track, value: Option<&f64>) -> Track {
    track
        .periods()
        .iter()
        .filter_map(|period| Some((*period, *value?)))
        .collect()
}

options! {
    /// Each entity's latest value, in all of its periods. A number if `x` has no entities.
    struct Last {
        #[like(X)]
        x: Input,
    }
}

impl SeriesFunction for Last {
    const NAME: &str = "last";
    const FUTURE: Future = Future::Always;
    const IS_CONSTANT: bool = true;

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.map(|track| throughout(track, track.values().last())))
    }
}

options! {
    /// Each entity's value in one period, in all of its periods. A number if `x` has no entities.
    struct At {
        #[like(X)]
        x: Input,
        /// The period to take. Of a longer period, or a range, the last value in it is taken.
        period: PeriodRange,
    }
}

impl At {
    fn value<'a>(&self, track: &'a Track) -> Option<&'a f64> {
        track.values()[track.positions(self.period.touched(self.x.frequency()))].last()
    }
}

impl SeriesFunction for At {
    const NAME: &str = "at";
    const FUTURE: Future = Future::Always;
    const IS_CONSTANT: bool = true;

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.map(|track| throughout(track, self.value(track))))
    }

    fn caution(&self, notices: &mut Notices) {
        let mut troubles = Troubles::default();
        for (entity, _) in self
            .x
            .tracks()
            .filter(|(_, track)| self.value(track).is_none())
        {
            troubles.warn(say!("picks-no-value", period = self.period), entity, None);
        }
        troubles.tell(notices);
    }
}
