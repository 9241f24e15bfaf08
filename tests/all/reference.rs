//! Each folder of tests/reference has a spec, and the values that its `make.py` got from independent tools.

use macropru::{Options, Scenario};
use serde::Deserialize;

use crate::support::{files, numbers, project, texts};

#[derive(Debug, Deserialize)]
struct Expected {
    table: String,
    /// The keys of one row, as `column=text;column=text`.
    row: String,
    column: String,
    value: f64,
    absolute: f64,
    relative: f64,
}

#[test]
fn results_match_independent_tools() {
    let files = files(&project("tests/reference"));
    let specs = files
        .keys()
        .filter_map(|path| path.strip_suffix("/spec.yaml"));
    let cases: Vec<&str> = specs.collect();
    assert!(!cases.is_empty());
    let mut misses = Vec::new();
    for case in cases {
        let spec = project(&format!("tests/reference/{case}/spec.yaml"));
        let run = Scenario::load(spec, &Options::new())
            .and_then(|scenario| scenario.run())
            .unwrap_or_else(|error| panic!("{case}: {error}"));
        let stored = csv::Reader::from_reader(&files[&format!("{case}/expected.csv")][..]);
        let stored: Vec<Expected> = stored.into_deserialize().map(Result::unwrap).collect();
        assert!(!stored.is_empty(), "{case} has no values");
        for want in stored {
            let values = numbers(&run, &want.table, &want.column);
            let mut rows: Vec<usize> = (0..values.len()).collect();
            for (column, key) in want.row.split(';').map(|key| key.split_once('=').unwrap()) {
                let keys = texts(&run, &want.table, column);
                rows.retain(|row| keys[*row] == key);
            }
            let got: Vec<f64> = rows.iter().map(|row| values[*row]).collect();
            let tolerance = want.absolute + want.relative * want.value.abs();
            if !matches!(got[..], [only] if (only - want.value).abs() <= tolerance) {
                misses.push(format!("{case}: got {got:?} for {want:?}"));
            }
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}
