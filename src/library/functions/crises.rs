//! Functions that make a target out of a crisis record.

use crate::library::Ahead;
use crate::library::prelude::*;
use crate::methods::precrisis::{onset, precrisis};

pub static FUNCTIONS: &[Function] = &[Function::of::<Precrisis>(), Function::of::<Onset>()];

shared_options! {
    /// A crisis record, or any series of 0 and 1.
    const CRISIS: Input;
}

fn needs_calendar(crisis: Key, plan: &Plan) -> Result<(), Problem> {
    if plan.shape.frequency.is_regular() {
        return Ok(());
    }
    let message = "this function counts calendar periods, but its record is daily";
    Err(Problem::new(Code::FrequencyMismatch, message)
        .help("give the record a lower `frequency`")
        .at(crisis))
}

options! {
    /// 1 if a crisis falls in the window, else 0. Missing if a crisis falls from t-after until the window opens, or
    /// if the record is unknown anywhere from t to the window's end.
    struct Precrisis {
        #[like(CRISIS)]
        crisis: Input,
        /// The window, in periods from now. The defaults are for quarters.
        ahead: Ahead = "5..12",
        /// How many periods after a crisis are left out.
        after: i32 = "12",
    }
}

impl SeriesFunction for Precrisis {
    const NAME: &str = "precrisis";
    const FUTURE: Future = Future::Always;

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        needs_calendar(Self::KEYS.crisis, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self
            .crisis
            .binary()?
            .map(|track| precrisis(track, &self.ahead, self.after)))
    }

    /// The defaults are the paper's, which counts quarters.
    fn caution(&self, notices: &mut Notices) {
        let frequency = self.crisis.frequency();
        if frequency != Frequency::Quarterly && *self.ahead == (5..=12) && self.after == 12 {
            notices.warn(say!("crises-default-window-5", units = frequency.units().1));
        }
    }
}

options! {
    /// 1 in the first period of each crisis, missing in its later ones, and 0 in calm.
    struct Onset {
        #[like(CRISIS)]
        crisis: Input,
    }
}

impl SeriesFunction for Onset {
    const NAME: &str = "onset";

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        needs_calendar(Self::KEYS.crisis, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.crisis.binary()?.map(onset))
    }

    /// A crisis that goes on across a hole in its record would count twice.
    fn caution(&self, notices: &mut Notices) {
        let reason = say!("crises-crisis-both-sides");
        let mut troubles = Troubles::default();
        for (entity, track) in self.crisis.tracks() {
            for ((earlier, before), (period, now)) in track.cells().zip(track.cells().skip(1)) {
                if period > earlier + 1 && before == 1.0 && now == 1.0 {
                    troubles.warn(
                        &reason,
                        entity,
                        Some(self.crisis.frequency().period(period)),
                    );
                }
            }
        }
        troubles.tell(notices);
    }
}
