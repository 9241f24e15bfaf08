//! Tests of the product from outside, through the command and the public library. One binary links fast.

mod auditing;
mod authoring;
mod default_probabilities;
mod docs;
mod early_warning;
mod editor;
mod errors;
mod factor_forecast;
mod faults;
#[cfg(feature = "fetch")]
mod fetch;
mod formats;
mod functions;
mod joint_distress;
mod language;
mod latest;
mod layouts;
mod library;
mod limits;
mod markets;
mod packs;
mod papers;
mod programs;
mod real_time;
mod robust_warnings;
mod run_folder;
mod shared_drives;
mod signatures;
mod slips;
mod sources;
mod spacing;
mod structural_gap;
mod support;
mod versions;
mod what_if;
