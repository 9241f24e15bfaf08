//! The kinds of model. A new one is a file here and a line in [`ALL`].

mod evaluate;
mod logit_ensemble;
mod realtime;
mod scores;
mod signals;
mod vintages;

use super::Kind;

pub static ALL: &[&Kind] = &[&signals::KIND, &logit_ensemble::KIND, &evaluate::KIND, &realtime::KIND];

pub fn find(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}
