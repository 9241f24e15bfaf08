//! The commands that help to write a spec.

use super::terminal::say;
use super::{Ended, Status, arguments};
use crate::library::reference;

pub fn doc(arguments: &arguments::Doc) -> Ended {
    say(reference::topic(arguments.name.as_deref())?.trim_end());
    Ok(Status::Success)
}
