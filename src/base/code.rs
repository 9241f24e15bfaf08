//! The kinds of fault that a program or a user can tell apart without reading a message.

/// Declares [`Code`]. Each variant's comment is also its row in docs/errors.md, so the two cannot differ.
macro_rules! codes {
    ($($(#[doc = $meaning:literal])+ $variant:ident = $name:literal,)+) => {
        /// What kind of fault an error or a warning reports. A message may be reworded; a code's name stays.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Code {
            $($(#[doc = $meaning])+ $variant,)+
        }

        impl Code {
            /// Every code, in the order of declaration.
            #[cfg(test)]
            const ALL: &[Self] = &[$(Self::$variant),+];

            /// The stable name, such as `unknown-name`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }

            #[cfg(test)]
            fn meaning(self) -> &'static str {
                match self {
                    $(Self::$variant => concat!($($meaning),+).trim(),)+
                }
            }
        }
    };
}

codes! {
    // Faults in a spec.

    /// The spec is not valid YAML, or an expression in it cannot be parsed.
    Syntax = "syntax",
    /// A key, an option or a named argument is not one that its owner takes.
    UnknownKey = "unknown-key",
    /// A key, an option or an argument is required, and is not given.
    MissingKey = "missing-key",
    /// Keys or options do not go together, or one has no effect beside another.
    ConflictingKeys = "conflicting-keys",
    /// A value is of the right type but is not allowed, such as a share above 1 or an empty list.
    InvalidValue = "invalid-value",
    /// A value is of the wrong type, such as a list where a series is needed.
    WrongType = "wrong-type",
    /// An entry's name is a keyword, or cannot be the name of a file on every system.
    InvalidName = "invalid-name",
    /// A name or a key is given twice, or two names differ only by case.
    DuplicateName = "duplicate-name",
    /// No entry, param, variable, output, function, kind, statistic or section has this name.
    UnknownName = "unknown-name",
    /// No entity or country has this name.
    UnknownEntity = "unknown-entity",
    /// An entry depends on itself, a spec extends itself, or a YAML alias stands inside what it repeats.
    Cycle = "cycle",
    /// Series or files differ in frequency, or one is not of the frequency that is needed.
    FrequencyMismatch = "frequency-mismatch",
    /// Series that are combined do not have the same entities, or seem to spell one differently.
    EntityMismatch = "entity-mismatch",
    /// A result uses data that had not been published in the period that it is for.
    LookAhead = "look-ahead",
    /// A result for an earlier date rests on entities that were chosen because they lasted.
    Survivorship = "survivorship",
    /// An early-warning model's target marks the crises themselves, and not the periods before them.
    CrisisAsTarget = "crisis-as-target",
    /// A scenario holds a model's lagged target as observed, so its shock does not build up.
    NoFeedback = "no-feedback",
    /// A source that a scenario follows lacks a variable, or ends before the scenario does.
    ScenarioIncomplete = "scenario-incomplete",

    // Faults in a file.

    /// There is no file at this path.
    FileNotFound = "file-not-found",
    /// The system, or a program's own storage, would not give the file's bytes.
    CannotRead = "cannot-read",
    /// The file, or a column of it, is in a format that is not read, such as JSON or a workbook with a password.
    UnsupportedFormat = "unsupported-format",
    /// The file is cut short or corrupt, or a quote in it is never closed.
    DamagedFile = "damaged-file",
    /// The text is not in the encoding that its mark or `encoding` states.
    InvalidEncoding = "invalid-encoding",
    /// A file's SHA-256 is not the one that `sha256` pins, or that a manifest records.
    HashMismatch = "hash-mismatch",
    /// The file has no column, sheet or row that matches what the source names.
    NoMatch = "no-match",
    /// Several columns, sheets or variables match what the source names.
    AmbiguousMatch = "ambiguous-match",
    /// The rows and columns are not arranged as the source's keys say.
    InvalidLayout = "invalid-layout",
    /// A file, a variable or a crisis record has no values.
    NoData = "no-data",
    /// A cell is neither a number nor a marker of a missing value.
    InvalidNumber = "invalid-number",
    /// A text is not a period, or a range of periods ends before it starts.
    InvalidPeriod = "invalid-period",
    /// The file does not make its decimal mark, its order of day and month, or its frequency clear.
    AmbiguousNotation = "ambiguous-notation",
    /// Two cells give a value for the same variable, entity and period.
    RepeatedCell = "repeated-cell",

    // Faults in estimation.

    /// The sample has too few observations, events, entities or series for the method.
    InsufficientData = "insufficient-data",
    /// The data hold a value that the method is not defined for, such as a target that is not 0 or 1.
    OutOfDomain = "out-of-domain",
    /// A predictor is constant, or a linear combination of the others.
    Collinearity = "collinearity",
    /// The predictors separate the outcomes, so the likelihood has no maximum.
    Separation = "separation",
    /// An optimiser or a matrix decomposition did not converge.
    NotConverged = "not-converged",

    // Faults of a run.

    /// A spec, a file or a computation is over one of the engine's fixed limits.
    LimitExceeded = "limit-exceeded",
    /// The machine has too little memory left, or cannot start a thread.
    OutOfResources = "out-of-resources",
    /// An output cannot be written, or writing it would destroy something.
    CannotWrite = "cannot-write",
    /// A folder is not a whole run folder that this version can read.
    InvalidRunFolder = "invalid-run-folder",
    /// A private key cannot sign, or a file of allowed signers cannot be read.
    InvalidKey = "invalid-key",
    /// A download could not be made, or did not give the data.
    DownloadFailed = "download-failed",
    /// The program that started the run cancelled it.
    Cancelled = "cancelled",
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    const INTRODUCTION: &str = "\
# Error codes

Each error has a code that says what kind of fault it is, and so has each warning that points into a spec.
A message may be reworded between releases, but a code keeps its name and its meaning. Later releases may add codes.

`macropru check SPEC --json` gives the code as `code`, which is `null` for other warnings and for notes. In Rust it is
`Diagnostic::code`. `UPDATE_DOCS=1 cargo test` writes this page from `src/base/code.rs`.

| code | meaning |
|---|---|
";

    fn page() -> String {
        let rows = Code::ALL
            .iter()
            .map(|code| format!("| `{}` | {} |\n", code.name(), code.meaning()));
        INTRODUCTION.to_owned() + &rows.collect::<String>()
    }

    #[test]
    fn the_page_of_codes_is_current() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/errors.md");
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(path, page()).unwrap();
        }
        assert!(
            std::fs::read_to_string(path).unwrap() == page(),
            "run the tests with UPDATE_DOCS=1"
        );
    }

    #[test]
    fn names_are_distinct_and_in_kebab_case() {
        let names: BTreeSet<&str> = Code::ALL.iter().map(|code| code.name()).collect();
        assert_eq!(names.len(), Code::ALL.len());
        let is_word =
            |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_lowercase());
        for name in names {
            assert!(name.split('-').all(is_word), "{name}");
        }
    }
}
