//! The keys that `inspect` adds to its guess when an error offers them.

use crate::base::Remedy;

pub const YEAR_FIRST: Remedy = Remedy {
    key: "dates",
    value: "ymd",
    comment: "a guess: the dates then lie closer together",
};

pub const DAILY: Remedy = Remedy {
    key: "frequency",
    value: "daily",
    comment: "the dates are irregular",
};

pub const KEEP_LAST: Remedy = Remedy {
    key: "repeats",
    value: "last",
    comment: "choose: some cells are given twice; or `first`, `mean` or `sum`",
};

/// In the order in which a file is read, so that each may bring the next error to light.
pub const ALL: [&Remedy; 3] = [&YEAR_FIRST, &DAILY, &KEEP_LAST];
