//! Names and order change no estimate.

use std::collections::BTreeMap;
use std::path::Path;

use proptest::prelude::*;

use super::SPEC;
use crate::audit::{Checked, Disk, Settings};
use crate::base::progress::Silent;
use crate::engine::run;
use crate::math::moments::sorted;
use crate::math::random::{Random, Seed};
use crate::panel::{Cell, Table};

/// The models whose draws follow the order of their entities or predictors. Each kind tests its own error.
const DRAWN: [&str; 4] = ["trees", "out", "fan", "record"];
/// Likewise the tables of other models that have a bootstrap's figures, or follow a list's order by design.
const IN_ORDER: [&str; 4] = [
    "scores.summary",
    "scores.evidence",
    "duel.pairs",
    "system.responses",
];

/// Their searches stop where rounding hides the likelihood's slope, which fixes an estimate to about eight digits.
/// A gap near zero or a p-value has fewer, so their tables are held to a millionth of the largest number.
const SEARCHED: [&str; 2] = ["gap.", "smooth."];

fn spec() -> String {
    SPEC.replace("SAMPLE", "sample: 1970..2019")
        .replace("SPLIT", "2019")
}

/// Each table of the spec on the sample data, whose rows of cells are passed through `edit`.
fn tables(
    spec: &str,
    mut edit: impl FnMut(&str, &mut Vec<Vec<String>>),
) -> BTreeMap<String, Table> {
    let folder = tempfile::tempdir().unwrap();
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("specs/data");
    for file in [
        "economies",
        "crises",
        "development",
        "market-values",
        "market",
        "balance-sheets",
        "filings",
        "indicators",
        "loan-books",
    ] {
        let name = format!("{file}.csv");
        let text = std::fs::read_to_string(samples.join(&name)).unwrap();
        let mut rows = text
            .lines()
            .skip(1)
            .map(|line| line.split(',').map(str::to_owned).collect())
            .collect();
        edit(file, &mut rows);
        let lines: Vec<String> = rows.iter().map(|row| row.join(",") + "\n").collect();
        std::fs::write(folder.path().join(name), lines.concat()).unwrap();
    }
    let path = folder.path().join("spec.yaml");
    std::fs::write(&path, spec).unwrap();
    let checked = Checked::new(&path, Settings::default(), &Disk::new(None))
        .unwrap_or_else(|failure| panic!("{failure:?}"));
    let outcome =
        run(&checked.program, None, &Silent).unwrap_or_else(|errors| panic!("{errors:?}"));
    outcome.tables.into_iter().collect()
}

/// A series' values by entity and period, or the sizes of any other table's numbers in rising order.
fn numbers(table: &Table) -> Vec<f64> {
    let is_number = |cell: &Cell| cell.number().is_finite();
    if table.series().is_none() {
        return sorted(
            table
                .rows()
                .flatten()
                .filter(is_number)
                .map(|cell| cell.number().abs())
                .collect(),
        );
    }
    let cell = |mut row: Vec<Cell>| {
        let value = row.pop().unwrap().number();
        let plain = |cell: &Cell| {
            cell.to_string()
                .trim_start_matches(['X', 'Y', 'Z'])
                .to_owned()
        };
        (row.iter().map(plain).collect::<Vec<_>>(), value)
    };
    let cells: BTreeMap<_, f64> = table.rows().map(cell).collect();
    cells.into_values().collect()
}

fn shuffle<T>(items: &mut [T], random: &mut Random) {
    (1..items.len()).for_each(|last| items.swap(last, random.below(last + 1)));
}

#[test]
fn with_a_seed_of_its_own_a_models_name_changes_no_number() {
    let seeded = spec().replace("{kind:", "{seed: 7, kind:");
    let (head, models) = seeded.split_once("models:\n").unwrap();
    let names: Vec<&str> = models
        .lines()
        .filter_map(|line| Some(line.split_once(": {seed")?.0.trim()))
        .collect();
    let mut renamed = seeded.clone();
    for name in &names {
        for (before, after) in [
            ("\n  ", ": {seed"),
            ("of: ", ","),
            (": ", ".pd"),
            (": ", ".asset_value"),
            (": ", ".exposures"),
            ("lookup(", ".coefficients"),
        ] {
            renamed = renamed.replace(
                &format!("{before}{name}{after}"),
                &format!("{before}my_{name}{after}"),
            );
        }
    }
    assert!(renamed.len() > head.len() + models.len() + 3 * names.len());
    let [old, new] = [&seeded, &renamed].map(|spec| tables(spec, |_, _| ()));
    let new: BTreeMap<String, Vec<f64>> = new
        .iter()
        .map(|(name, table)| (name.replace("my_", ""), numbers(table)))
        .collect();
    for (name, table) in &old {
        assert!(numbers(table) == new[name], "`{name}` depends on a name");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2, max_shrink_iters: 0, ..crate::testing::seeded() })]

    #[test]
    fn no_order_of_entities_rows_columns_or_items_changes_an_estimate(seed in 0..1000u64) {
        // Entities are sorted inside, so only other names put them in another order.
        let alias = |name: &str| {
            let mut random = Seed::new(seed, name).stream(0);
            (0..3).map(|_| ['X', 'Y', 'Z'][random.below(3)]).collect::<String>() + name
        };
        let mut random = Seed::new(seed, "order").stream(0);
        let edit = |file: &str, rows: &mut Vec<Vec<String>>| match file {
            "market" => {}
            "market-values" | "indicators" => {
                let mut order: Vec<usize> = (0..rows[0].len()).collect();
                shuffle(&mut order[1..], &mut random);
                if file == "market-values" {
                    rows[0][1..].iter_mut().for_each(|name| *name = alias(name));
                }
                rows.iter_mut().for_each(|row| *row = order.iter().map(|column| row[*column].clone()).collect());
            }
            _ => {
                rows[1..].iter_mut().for_each(|row| row[0] = alias(&row[0]));
                shuffle(&mut rows[1..], &mut random);
            }
        };
        let spec = spec().replace("dynamic_factors: 1, static_factors: 2, ", "");
        let mut other = spec.replace("[rise, boom]", "[boom, rise]").replace("[rise, boom, x]", "[x, rise, boom]");
        other = other.replace("[Altamar, Borealis]", "[Borealis, Altamar]");
        other = other.replace("{credit: [rise], homes: [boom]}", "{homes: [boom], credit: [rise]}");
        for name in ["Altamar", "Borealis", "Corvale"] {
            other = other.replace(name, &alias(name));
        }
        let (old, new) = (tables(&spec, |_, _| ()), tables(&other, edit));
        let is_drawn = |name: &str| DRAWN.contains(&name.split('.').next().unwrap()) || IN_ORDER.contains(&name);
        let differs = |(name, table): &(&String, &Table)| {
            let [old, new] = [*table, &new[*name]].map(numbers);
            let is_searched = SEARCHED.iter().any(|model| name.starts_with(model));
            let least_size = if is_searched { crate::math::moments::largest_magnitude(&old) } else { 1e-3 };
            old.len() != new.len() || old.iter().zip(&new).any(|(a, b)| (a - b).abs() > 1e-6 * a.abs().max(least_size))
        };
        let moved: Vec<&String> = old.iter().filter(|(name, _)| !is_drawn(name)).filter(differs).map(|(name, _)| name).collect();
        prop_assert!(moved.is_empty(), "{:?}", moved);
    }
}
