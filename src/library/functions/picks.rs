//! Functions that pick some periods or entities of a series.

use std::sync::Arc;

use super::X;
use crate::library::prelude::*;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<Within>(),
    Function::of::<Only>(),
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
}

options! {
    /// `x` for some of its entities, and missing for the others. `coalesce(only(y, "US"), x)` is `x` with one entity replaced.
    struct Only {
        #[like(X)]
        x: Input,
        /// The entity to keep, or a list of them.
        entities: Vec<Entity>,
    }
}

impl SeriesFunction for Only {
    const NAME: &str = "only";

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.shape.entities = Arc::new(arguments.entities.iter().cloned().collect());
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.restricted(&self.entities))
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
