//! A scratch folder with specs and data, and ways to run them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use macropru::{Options, Run, Scenario};
use proptest::test_runner::{Config, RngSeed};

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..Config::default()
    }
}

fn sha256(text: &str) -> String {
    use sha2::Digest;
    sha2::Sha256::digest(text)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

pub struct Ended {
    pub status: i32,
    /// Standard output, then standard error.
    pub said: String,
}

impl Ended {
    pub fn of(process: &mut Command) -> Self {
        let output = process.output().unwrap();
        Self {
            status: output.status.code().unwrap(),
            said: String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        }
    }

    #[track_caller]
    pub fn expect(&self, status: i32, words: &str) {
        assert!(
            self.status == status && self.said.contains(words),
            "wanted {status} and `{words}`, got {}:\n{}",
            self.status,
            self.said
        );
    }
}

pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With the shipped specs and their sample data.
    pub fn with_samples() -> Self {
        let desk = Self::new();
        desk.copy(&project("specs"), "");
        desk
    }

    pub fn copy(&self, folder: &Path, to: &str) {
        for (path, bytes) in files(folder) {
            self.write(Path::new(to).join(path).to_str().unwrap(), bytes);
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    #[track_caller]
    pub fn edit(&self, name: &str, from: &str, to: &str) {
        let text = self.read(name);
        assert!(text.contains(from), "{name} has no `{from}`");
        self.write(name, text.replacen(from, to, 1));
    }

    pub fn process(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_macropru"));
        command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path());
        command
    }

    pub fn command(&self, arguments: &str) -> Ended {
        Ended::of(&mut self.process(arguments))
    }

    /// A line for `sh`, which finds macropru, and a git that has none of the user's settings.
    pub fn shell(&self, line: &str) -> Ended {
        let ours = Path::new(env!("CARGO_BIN_EXE_macropru")).parent().unwrap();
        let path = format!("{}:{}", ours.display(), std::env::var("PATH").unwrap());
        let mut shell = Command::new("sh");
        shell
            .args(["-c", line])
            .current_dir(self.0.path())
            .env("PATH", path);
        shell
            .env("GIT_CONFIG_GLOBAL", "/dev/null")
            .env("GIT_CONFIG_NOSYSTEM", "1");
        for role in ["AUTHOR", "COMMITTER"] {
            shell
                .env(format!("GIT_{role}_NAME"), "test")
                .env(format!("GIT_{role}_EMAIL"), "test@example.invalid");
        }
        Ended::of(&mut shell)
    }

    /// Changes a file of a run folder, and its hash in the manifest.
    #[track_caller]
    pub fn forge(&self, folder: &str, path: &str, content: &str) {
        let file = format!("{folder}/{path}");
        self.edit(
            &format!("{folder}/manifest.json"),
            &sha256(&self.read(&file)),
            &sha256(content),
        );
        self.write(&file, content);
    }

    #[track_caller]
    pub fn edit_manifest(&self, folder: &str, edit: impl FnOnce(&mut serde_json::Value)) {
        let file = format!("{folder}/manifest.json");
        let mut manifest = serde_json::from_str(&self.read(&file)).unwrap();
        edit(&mut manifest);
        self.write(&file, format!("{manifest:#}\n"));
    }

    pub fn try_run(&self, spec: &str, options: &Options) -> Result<Run, String> {
        self.write("spec.yaml", format!("version: 1\n{spec}"));
        Scenario::load(self.path("spec.yaml"), options)
            .and_then(|scenario| scenario.run())
            .map_err(|error| error.to_string())
    }

    /// Runs a spec, which needs no `version`.
    #[track_caller]
    pub fn run(&self, spec: &str) -> Run {
        self.try_run(spec, &Options::new())
            .unwrap_or_else(|error| panic!("{error}"))
    }

    #[track_caller]
    pub fn refuses(&self, spec: &str, words: &str) {
        let error = self
            .try_run(spec, &Options::new())
            .err()
            .expect("the spec ran");
        assert!(error.contains(words), "wanted `{words}` in:\n{error}");
    }
}

/// Seeded numbers that are close to standard normal.
pub fn noise(seed: u64, count: usize) -> Vec<f64> {
    let mut state = seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1;
    let mut uniform = || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (state >> 11) as f64 / (1u64 << 53) as f64
    };
    (0..count)
        .map(|_| (0..12).map(|_| uniform()).sum::<f64>() - 6.0)
        .collect()
}

/// A file with a column for each name. NaN is a blank cell.
pub fn wide(
    periods: impl IntoIterator<Item = impl std::fmt::Display>,
    columns: &[(&str, &[f64])],
) -> String {
    let mut text: String = ["date"]
        .into_iter()
        .chain(columns.iter().map(|(name, _)| *name))
        .collect::<Vec<_>>()
        .join(",");
    for (row, period) in periods.into_iter().enumerate() {
        text += &format!("\n{period}");
        for (_, values) in columns {
            text += &format!(",{}", values[row]).replace("NaN", "");
        }
    }
    text + "\n"
}

/// So many weekdays, from the start of 2018.
pub fn weekdays(count: usize) -> Vec<String> {
    let days = jiff::civil::date(2018, 1, 1).series(jiff::Span::new().days(1));
    let weekdays = days.filter(|day| day.weekday().to_monday_one_offset() <= 5);
    weekdays.take(count).map(|day| day.to_string()).collect()
}

#[track_caller]
pub fn assert_quiet(run: &Run) {
    assert_eq!(run.warnings(), [""; 0]);
}

/// Every file under a folder by its path there, without the publishers' data.
pub fn files(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder)
        .unwrap()
        .map(Result::unwrap)
        .filter(|entry| entry.file_name() != "publishers")
    {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            found.extend(
                files(&entry.path())
                    .into_iter()
                    .map(|(path, bytes)| (format!("{name}/{path}"), bytes)),
            );
        } else {
            found.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    found
}

/// A column that has rows, since every claim about none would hold.
#[track_caller]
pub fn numbers(run: &Run, table: &str, column: &str) -> Vec<f64> {
    let numbers = run
        .table(table)
        .unwrap_or_else(|| panic!("no table {table}"))
        .numbers(column)
        .unwrap();
    assert!(!numbers.is_empty(), "{table} has no rows");
    numbers
}

#[track_caller]
pub fn texts(run: &Run, table: &str, column: &str) -> Vec<String> {
    run.table(table)
        .unwrap_or_else(|| panic!("no table {table}"))
        .texts(column)
        .unwrap()
}

/// A series that has values, by `entity period`.
#[track_caller]
pub fn cells(run: &Run, series: &str) -> BTreeMap<String, f64> {
    let places = texts(run, series, "entity")
        .into_iter()
        .zip(texts(run, series, "period"));
    places
        .map(|(entity, period)| format!("{entity} {period}").trim().to_owned())
        .zip(numbers(run, series, "value"))
        .collect()
}

/// A series as `entity period=value`, joined by commas.
#[track_caller]
pub fn shown(run: &Run, series: &str) -> String {
    if texts(run, series, "period").is_empty() {
        return String::new();
    }
    cells(run, series)
        .iter()
        .map(|(place, value)| format!("{place}={value}"))
        .collect::<Vec<_>>()
        .join(", ")
}

#[track_caller]
pub fn assert_warns(run: &Run, words: &str) {
    assert!(
        run.warnings().iter().any(|warning| warning.contains(words)),
        "wanted `{words}` in {:#?}",
        run.warnings()
    );
}

#[track_caller]
pub fn assert_close(got: f64, want: f64, tolerance: f64) {
    assert!(
        (got - want).abs() <= tolerance,
        "got {got}, wanted {want} within {tolerance}"
    );
}

/// Notes are in the report only.
#[track_caller]
pub fn assert_notes(run: &Run, words: &str) {
    assert!(
        run.report().contains(words),
        "the report does not say `{words}`"
    );
}
