//! The commands and their options.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::panel::Period;

const EXIT_STATUS: &str = "Exit status: 0 success; 1 a wrong spec, wrong data or a failed model; 2 wrong usage; \
                           3 a failed entry of `checks`, or a comparison that differs.";

/// Checks, runs and replays macroprudential risk scenarios written in YAML.
#[derive(Parser)]
#[command(name = "macropru", version, after_help = EXIT_STATUS)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// How many threads to use; it never changes a result [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report every error in a spec and its data, without estimating anything
    Check(Check),
    /// Run a spec, write its report and tables, and print the headline results
    Run(Run),
    /// Run a folder's spec again, and say whether every byte is the same
    Replay(Replay),
    /// Explain a model kind or a function, or list them all
    Doc(Doc),
}

#[derive(Args)]
pub struct Spec {
    /// The YAML scenario
    pub spec: PathBuf,
    /// Override a param, as in `--set mu=0.6`
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment)]
    pub set: Vec<(String, String)>,
    /// A folder in which to look for data files first
    #[arg(long, value_name = "DIR", value_parser = folder)]
    pub data: Option<PathBuf>,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub spec: Spec,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub spec: Spec,
    /// The run folder [default: runs/NAME, for NAME.yaml]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Use only what had been published by the end of this period
    #[arg(long, value_name = "PERIOD", value_parser = period)]
    pub as_of: Option<Period>,
    /// Leave the data files out of the run folder
    #[arg(long)]
    pub no_inputs: bool,
}

#[derive(Args)]
pub struct Replay {
    /// The run folder
    pub folder: PathBuf,
    /// The folder with the data files, for a run written with --no-inputs
    #[arg(long, value_name = "DIR", value_parser = folder)]
    pub data: Option<PathBuf>,
}

#[derive(Args)]
pub struct Doc {
    /// A kind, a function, `data` or `report`; `all` for the whole reference
    pub name: Option<String>,
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("write NAME=VALUE, as in mu=0.6")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

fn period(text: &str) -> Result<Period, &'static str> {
    Period::from_literal(text.trim()).ok_or(Period::SPELLINGS)
}

fn folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text)).filter(|path| path.is_dir()).ok_or("there is no such folder")
}
