//! The kind that docs/architecture.md adds. Only tests can name it.

mod z_score;

use crate::library::Kind;
use crate::{Memory, Options, Scenario};

pub static KIND: Kind = Kind::of::<z_score::ZScore>();

const SPEC: &str = "version: 1
data:
  rates: {file: rates.csv, time: year, value: rate}
models:
  unusual: {kind: z_score, x: rates, cap: 4, sample: 2001..2003}
";

#[test]
fn the_architecture_page_prints_the_example() {
    let page = include_str!("../../../../docs/architecture.md");
    assert!(
        page.contains(include_str!("z_score.rs")),
        "copy z_score.rs into the page"
    );
    assert!(page.contains(SPEC.lines().last().unwrap().trim()));
}

#[test]
fn the_example_runs_from_a_spec() {
    let data = "year,rate\n2001,1\n2002,3\n2003,5\n2004,9\n2005,99\n";
    let files = Memory::new()
        .with("spec.yaml", SPEC)
        .with("rates.csv", data);
    let run = Scenario::load_from(&files, "spec.yaml", &Options::new())
        .unwrap()
        .run()
        .unwrap();
    let z: Vec<f64> = run
        .series("unusual.z")
        .unwrap()
        .values("")
        .map(|(_, z)| z)
        .collect();
    assert_eq!(z, [-1.0, 0.0, 1.0, 3.0, 4.0]);
}
