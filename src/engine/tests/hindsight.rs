//! Changing the data after a cut changes nothing up to it, unless the step is declared to read the future.

use std::collections::BTreeSet;
use std::sync::Arc;

use proptest::prelude::*;

use super::{checked, evaluate_all};
use crate::engine::conditions::Conditions;
use crate::engine::graph::Op;
use crate::engine::hindsight::leaks;
use crate::library::Output;
use crate::math::random::Seed;
use crate::panel::{Period, Series};

/// Other values after the cut, of the same sort, and fewer of them.
fn changed(series: &Series, cut: Period, seed: u64) -> Series {
    let last = series.frequency().ended_by(cut.last_day()).index;
    let is_binary = series
        .cells()
        .all(|(.., value)| value == 0.0 || value == 1.0);
    let mut random = Seed::new(seed, "later").stream(0);
    let mut change = |(period, value): (i32, f64)| match random.uniform() {
        _ if period <= last => (period, value),
        draw if is_binary => (period, f64::from(draw < 0.1)),
        ..0.05 => (period, f64::NAN),
        draw => (period, value * (0.95 + 0.1 * draw)),
    };
    series.map(|track| track.cells().map(&mut change).collect())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3, max_shrink_iters: 0, ..crate::testing::seeded() })]

    #[test]
    fn later_data_change_nothing_up_to_a_cut(year in 2018..2021i32, seed in 0..1000u64) {
        let cut = Period::year(year).unwrap();
        let before = checked(year).program;
        let mut after = checked(year).program;
        after.graph.replace_data(|series| Arc::new(changed(series, cut, seed)));
        let [old, new] = [&before.graph, &after.graph].map(|graph| evaluate_all(graph, &Conditions::default()));
        let leaks = leaks(&before.graph);
        let mut moved_as_declared = BTreeSet::new();
        for (id, node) in before.graph.iter() {
            let is_whole_sample = matches!(node.op, Op::Output(model, _) if &*before.graph[model].origin.text == "early");
            if let (Some(old), Some(new), false) = (old.get(id).series(), new.get(id).series(), is_whole_sample) {
                let known = i32::MIN..=old.frequency().ended_by(cut.last_day()).index;
                let is_same = old.within(known.clone()) == new.within(known);
                prop_assert!(is_same || leaks[id.0].is_some(), "`{}` reads the future", node.origin.text);
                moved_as_declared.extend((!is_same).then_some(&*node.origin.text));
            }
            // The tables of a model that is estimated up to the cut. In a race, that is the block before the split.
            if let (Op::Model(_, args), Some(old), Some(new)) = (&node.op, old.get(id).outputs(), new.get(id).outputs())
                && (args.text("sample").starts_with("1970") || args.has("split"))
            {
                for ((name, old), (_, new)) in old.iter().zip(new.iter()).filter(|((name, _), _)| !["outside", "importance", "record", "reliability"].contains(name)) {
                    let rows = |output: &Output| match output {
                        Output::Table(table) if args.has("split") => format!("{:?}", table.rows().filter(|row| row[0] == "before".into()).collect::<Vec<_>>()),
                        Output::Table(table) if ["contributions", "quantiles"].contains(&name) => format!("{:?}", table.rows().filter(|row| row[1].to_string() < (year + 1).to_string()).collect::<Vec<_>>()),
                        Output::Table(table) => format!("{:?}", table.rows().collect::<Vec<_>>()),
                        Output::Value(value) => value.number().to_string(),
                        Output::Kept(labels) => format!("{labels:?}"),
                    };
                    prop_assert!(rows(old) == rows(new), "`{}.{}` reads the future", node.origin.text, name);
                }
            }
        }
        for name in ["lead(x, 9)", "gap.hp_gap", "gap.linear_gap", "late.probability"] {
            prop_assert!(moved_as_declared.contains(name), "the change did not reach `{}`, but {:?}", name, moved_as_declared);
        }
    }
}
