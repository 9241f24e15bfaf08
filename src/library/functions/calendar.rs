//! Functions that change the frequency.

use super::X;
use super::cells::check_filled;
use crate::base::Level;
use crate::library::prelude::*;
use crate::methods::calendar::{self, Aggregate};
use crate::panel::{Day, WEEK_FROM_SUNDAY};

pub static FUNCTIONS: &[Function] = &[
    Function::of::<Resample>(),
    Function::of::<AsOf>(),
    Function::of::<Upsample>(),
];

shared_options! {
    /// The frequency of the result.
    const FREQUENCY: Frequency;
}

options! {
    /// `x` at a lower frequency. From days it uses those observed; from weeks, months or quarters it needs every
/// value it reads. A week counts in the period of its Sunday.
    struct Resample {
        #[like(X)]
        x: Input,
        #[like(FREQUENCY)]
        frequency: Frequency,
        /// How the values within a period become one.
        how: Aggregate = Aggregate::Last.name(),
    }
}

impl SeriesFunction for Resample {
    const NAME: &str = "resample";

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let from = plan.shape.frequency;
        let to = arguments.frequency;
        // Frequencies are ordered from the highest to the lowest.
        if to < from {
            let x = plan.text(Self::KEYS.x);
            let message = format!(
                "`resample` goes to a lower frequency, but {} is {from}",
                code(x)
            );
            let hint = format!(
                "as_of({x}, like) takes the latest value known in each period of a {to} series `like`"
            );
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help(hint)
                .at(Self::KEYS.frequency));
        }
        plan.shape.frequency = to;
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        let from = self.x.frequency();
        let to = self.frequency;
        Ok(self
            .x
            .map_to(to, |track| calendar::resample(track, from, to, self.how)))
    }

    /// Days count as observed, so the sum of a period that has only some reads as a fall.
    fn caution(&self, notices: &mut Notices) {
        let days =
            |track: &Track| Day::work_from_sunday(track.periods().iter().map(|day| Day(*day)));
        if (self.x.frequency(), self.frequency) == (Frequency::Daily, Frequency::Weekly) {
            let whose: Vec<&Entity> = self
                .x
                .tracks()
                .filter(|(_, track)| days(track))
                .map(|(entity, _)| entity)
                .collect();
            match whose[..] {
                [] => {}
                [only] if only.is_any() => notices.warn(WEEK_FROM_SUNDAY),
                _ => notices.warn(say!(
                    "calendar-for-whose-week-from-sunday",
                    whose = some_of(whose),
                    week_from_sunday = WEEK_FROM_SUNDAY
                )),
            }
        }
        let (level, reason) = match self.how {
            _ if self.x.frequency().is_regular() || !self.frequency.is_regular() => return,
            Aggregate::Sum => (Level::Warning, say!("calendar-sum-only-part")),
            Aggregate::Mean => (Level::Note, say!("calendar-mean-only-part")),
            Aggregate::Last => return,
        };
        let mut troubles = Troubles::default();
        for (entity, track) in self.x.tracks() {
            for period in calendar::partial_periods(track.periods(), self.frequency) {
                troubles.add_span(
                    level,
                    &reason,
                    entity,
                    PeriodRange {
                        first: period,
                        last: period,
                    },
                );
            }
        }
        troubles.tell(notices);
    }
}

options! {
    /// On each cell where `like` is present, the latest value of `x` whose period has ended by then.
    struct AsOf {
        /// The series.
        x: OwnFrequency,
        /// The series whose cells the result has.
        like: Input,
        /// The most days since the end of the value's period.
        max_days: Option<i32>,
    }
}

impl SeriesFunction for AsOf {
    const NAME: &str = "as_of";

    fn apply(&self) -> Result<Series, Problem> {
        let from = self.x.frequency();
        let to = self.like.frequency();
        let latest = |entity: Entity| {
            let track = calendar::as_of(
                self.x.track(&entity),
                from,
                self.like.track(&entity),
                to,
                self.max_days,
            );
            (entity, track)
        };
        Ok(Series::new(to, self.entities().into_iter().map(latest)))
    }

    /// Without `max_days`, a series that has stopped would pass for a current one.
    fn caution(&self, notices: &mut Notices) {
        if self.max_days.is_some() {
            return;
        }
        let years = if self.x.frequency() == Frequency::Annual {
            2
        } else {
            1
        };
        let reason = say!(
            "calendar-last-value-carried",
            years = count(years as usize, "year")
        );
        let end = |series: &Series, entity: &Entity| {
            Some(
                series
                    .frequency()
                    .period(*series.track(entity).periods().last()?),
            )
        };
        let mut troubles = Troubles::default();
        for entity in &self.entities() {
            if let Some(last) = end(&self.x, entity)
                && let Some(now) = end(&self.like, entity)
                && now.last_day().0 - last.last_day().0 > 366 * years
            {
                troubles.warn(&reason, entity, Some(last));
            }
        }
        troubles.tell(notices);
    }
}

impl AsOf {
    fn entities(&self) -> Vec<Entity> {
        let both: [&Series; 2] = [&self.x, &self.like];
        Series::entities_of(both)
    }
}

options! {
    /// `x` at a higher frequency, the same throughout its own period.
    struct Upsample {
        #[like(X)]
        x: Input,
        #[like(FREQUENCY)]
        frequency: Frequency,
    }
}

impl SeriesFunction for Upsample {
    const NAME: &str = "upsample";
    const FUTURE: Future = Future::Always;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let from = plan.shape.frequency;
        let to = arguments.frequency;
        if to > from {
            let x = plan.text(Self::KEYS.x);
            let message = format!(
                "`upsample` goes to a higher frequency, but {} is {from}",
                code(x)
            );
            let hint = format!("resample({x}, \"{to}\", how = \"mean\")");
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help(hint)
                .at(Self::KEYS.frequency));
        }
        plan.shape.frequency = to;
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        let from = self.x.frequency();
        let to = self.frequency;
        check_filled(self.x.cells().count() * to.per_year() / from.per_year())?;
        Ok(self
            .x
            .map_to(to, |track| calendar::upsample(track, from, to)))
    }
}
