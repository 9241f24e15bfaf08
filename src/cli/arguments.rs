//! The commands and their options.

use std::collections::BTreeSet;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand};
use encoding_rs::Encoding;

use crate::audit::Export;
use crate::base::words::code;
use crate::panel::{Period, Table};

const EXIT_STATUS: &str = "Exit status: 0 success; 1 a wrong spec, wrong data or a failed model; 2 wrong usage; \
                           3 a failed entry of `checks`, or a comparison that differs; \
                           4 with `replay --strict`, a folder of another version that agrees by value.";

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
    /// Write working scenarios with simulated data, to start from
    Init(Init),
    /// Say what a data file holds, and print a `data` entry that reads it
    Inspect(Inspect),
    /// Download the files of a spec's sources from their `url`
    Fetch(Fetch),
    /// Report every error in a spec and its data, without estimating anything
    Check(Check),
    /// Run a spec, write its report and tables, and print the headline results
    Run(Run),
    /// Run a folder's spec again, and say whether every byte is the same
    Replay(ReplayArguments),
    /// Replay a run folder, and sign it with an SSH key
    Sign(Sign),
    /// Say which options, inputs and results differ between two specs or run folders
    Diff(Diff),
    /// Trace a result of a spec or a run folder to its options, files and columns
    Explain(Explain),
    /// Explain a model kind or a function, or list them all
    Doc(Doc),
    /// Serve an editor: errors as you type, completion, hover, go to definition and rename
    Lsp(Lsp),
    /// Print the JSON Schema from which YAML editors complete a spec
    Schema,
    /// Print a script that completes macropru's commands in a shell
    Completions(Completions),
}

impl Command {
    /// Ends the process as wrong usage if a param is set twice, since only one of the values could count.
    pub fn check_settings(&self) {
        let (Self::Check(Check { spec, .. })
        | Self::Run(Run { spec, .. })
        | Self::Explain(Explain { spec, .. })) = self
        else {
            return;
        };
        if let Self::Run(Run {
            each: Some((name, _)),
            ..
        }) = self
            && spec.set.iter().any(|(other, _)| other == name)
        {
            let message = format!("{} has both `--each` and `--set`; keep one", code(name));
            Cli::command()
                .error(ErrorKind::ArgumentConflict, message)
                .exit();
        }
        for (position, (name, value)) in spec.set.iter().enumerate() {
            if let Some((_, earlier)) = spec.set[..position].iter().find(|(other, _)| other == name)
            {
                let message = format!(
                    "{} is set twice, to {} and to {}; keep one `--set` for it",
                    code(name),
                    code(earlier),
                    code(value)
                );
                Cli::command()
                    .error(ErrorKind::ArgumentConflict, message)
                    .exit();
            }
        }
    }
}

#[derive(Args)]
pub struct Spec {
    /// The spec, a YAML file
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
    /// Print the errors, warnings and notes as JSON
    #[arg(long)]
    pub json: bool,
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
    /// Also write the tables as one workbook, tables.xlsx
    #[arg(long)]
    pub xlsx: bool,
    /// Also write the report as a PDF or for Word or PowerPoint, its charts as SVG, its tables as LaTeX, or each series with a column for each entity
    #[arg(long, value_name = "FORMATS", value_delimiter = ',', value_parser = PossibleValuesParser::new(Export::ALL.map(Export::name)))]
    pub export: Vec<String>,
    /// Run again whenever the spec or one of its files changes, until Ctrl-C
    #[arg(long, conflicts_with = "json")]
    pub watch: bool,
    /// Write a run for each value of a param, as in `--each country=ES,FR`: to runs/NAME-ES, or with --out to DIR/ES
    #[arg(long, value_name = "NAME=VALUES", value_parser = values)]
    pub each: Option<(String, Vec<String>)>,
    /// Print the status, headlines, numbers, warnings, checks and the tables' paths, or the errors, as JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Folder {
    /// The run folder
    pub folder: PathBuf,
    /// Read the data files from this folder: the publishers' own, or those that --no-inputs left out
    #[arg(long, value_name = "DIR", value_parser = folder)]
    pub data: Option<PathBuf>,
}

#[derive(Args)]
pub struct ReplayArguments {
    #[command(flatten)]
    pub run: Folder,
    /// Name who signed from this file of allowed signers, and fail if nobody in it did
    #[arg(long, value_name = "FILE")]
    pub signers: Option<PathBuf>,
    /// Count no signature by a key in this file, which has one public key on each line
    #[arg(long, value_name = "FILE", requires = "signers")]
    pub revoked: Option<PathBuf>,
    /// End with status 4 if another version wrote the folder, so that its report is not verified
    #[arg(long)]
    pub strict: bool,
    /// Save the new run in this folder
    #[arg(long, value_name = "DIR")]
    pub write: Option<PathBuf>,
}

#[derive(Args)]
pub struct Sign {
    #[command(flatten)]
    pub run: Folder,
    /// A private key in OpenSSH's format; its passphrase is asked for, or read from a pipe
    #[arg(long, value_name = "FILE")]
    pub key: PathBuf,
}

#[derive(Args)]
pub struct Doc {
    /// A kind, a function, a library, `spec`, `data` or `report`; `all` for the whole reference; `fr.ftl` for a language's catalogue
    pub name: Option<String>,
    /// A spec whose own functions to look among first, or without a name to list
    #[arg(long, value_name = "FILE")]
    pub spec: Option<PathBuf>,
}

#[derive(Args)]
pub struct Diff {
    /// A spec, which is run in memory, or a run folder
    pub first: PathBuf,
    /// Another spec or run folder
    pub second: PathBuf,
    /// Numbers agree if they differ by at most this, times their size where that is above 1
    #[arg(long, value_name = "X", default_value = "0", value_parser = tolerance)]
    pub tolerance: f64,
    /// Say why each headline's latest value moved, and which signals turned on or off
    #[arg(long)]
    pub latest: bool,
    /// Also write what --latest says as a web page
    #[arg(long, value_name = "FILE")]
    pub page: Option<PathBuf>,
    /// Print the changes, or the errors, as JSON
    #[arg(long)]
    pub json: bool,
    /// A folder in which specs look for data files first, and with --latest run folders that lack theirs
    #[arg(long, value_name = "DIR", value_parser = folder)]
    pub data: Option<PathBuf>,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub spec: Spec,
    /// An entry or an output, such as `gap` or `warning.probability`
    pub name: String,
}

#[derive(Args)]
pub struct Init {
    /// Write only this scenario [default: all of them]
    #[arg(value_parser = PossibleValuesParser::new(super::samples::names()))]
    pub scenario: Option<String>,
    /// The folder to write to [default: the current one]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub struct Inspect {
    /// A CSV or TSV file, a workbook, or a Stata or Parquet file, perhaps in zip or gzip
    pub file: PathBuf,
    /// Only this sheet of a workbook, or this file of an archive
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The text encoding, if it is not UTF-8, UTF-16 or Windows-1252
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

#[derive(Args)]
pub struct Fetch {
    /// The spec, a YAML file
    pub spec: PathBuf,
    /// Save the files in this folder, where `run --data` finds them
    #[arg(long, value_name = "DIR")]
    pub data: Option<PathBuf>,
    /// Replace files that are there, except one that matches a pin of this spec
    #[arg(long)]
    pub update: bool,
    /// Give up on a server that stays silent for so long
    #[arg(long, value_name = "SECONDS", default_value_t = 120, value_parser = clap::value_parser!(u64).range(1..=86_400))]
    pub timeout: u64,
}

#[derive(Args)]
pub struct Lsp {
    /// A folder in which to look for data files first
    #[arg(long, value_name = "DIR", value_parser = folder)]
    pub data: Option<PathBuf>,
    /// Some editors pass this. The server always talks on standard input and output.
    #[arg(long, hide = true)]
    pub stdio: bool,
}

#[derive(Args)]
pub struct Completions {
    pub shell: clap_complete::Shell,
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|number| (0.0..f64::INFINITY).contains(number))
        .ok_or("write a number from 0 up, such as 1e-9")
}

fn encoding(text: &str) -> Result<&'static Encoding, &'static str> {
    crate::base::decode::encoding(text).ok_or("write a name such as utf-8, windows-1250 or gbk")
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text
        .split_once('=')
        .ok_or("write NAME=VALUE, as in mu=0.6")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

/// Each value names a folder, so no two may look alike to a file system.
fn values(text: &str) -> Result<(String, Vec<String>), &'static str> {
    let (name, values) = text
        .split_once('=')
        .ok_or("write NAME=VALUES, as in country=ES,FR")?;
    let values: Vec<String> = values
        .split(',')
        .map(|value| value.trim().to_owned())
        .collect();
    let folders: BTreeSet<String> = values
        .iter()
        .filter(|value| !value.trim_matches('.').is_empty())
        .map(|value| Table::stem(value).to_lowercase())
        .collect();
    if folders.len() < values.len() {
        return Err("each value names a folder, so none may be blank or like another");
    }
    Ok((name.trim().to_owned(), values))
}

fn period(text: &str) -> Result<Period, &'static str> {
    Period::from_literal(text.trim()).ok_or(Period::SPELLINGS)
}

fn folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text))
        .filter(|path| path.is_dir())
        .ok_or("there is no such folder")
}
