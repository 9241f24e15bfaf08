//! Every kind's `apply` works apart from its `fit`.

use super::{checked, evaluate_all, written};
use crate::base::progress::Silent;
use crate::base::{Code, Notices, Problem};
use crate::engine::conditions::{Conditions, Frozen};
use crate::engine::graph::Op;
use crate::library::Context;
use crate::math::random::Seed;
use crate::panel::Period;

#[test]
fn a_fit_applied_to_its_own_data_gives_the_models_outputs() {
    let graph = &checked(2019).program.graph;
    let values = evaluate_all(graph, &Conditions::default());
    for (id, node) in graph.iter() {
        let Op::Model(kind, args) = &node.op else {
            continue;
        };
        let Some(apply) = kind.apply else { continue };
        let own = values.get(id).outputs().unwrap();
        let name = &node.origin.owner;
        let mut context = Context {
            name,
            notices: Notices::default(),
            seed: Seed::new(1, name),
            cut: None,
            tables_are_read: true,
            progress: &Silent,
            grounds: graph.grounds(args),
            memo: &crate::base::memo::Memo::default(),
            rerun: &|_, _| Err(Problem::new(Code::Cancelled, "`apply` runs nothing again")),
            learner: &|_| None,
        };
        let args = values
            .of(args)
            .unwrap()
            .with_predictors(crate::methods::steady::steadied);
        let applied = apply(&args, own.fit(), &mut context).unwrap();
        assert!(
            applied
                .iter()
                .map(|(name, _)| name)
                .eq(own.iter().map(|(name, _)| name))
        );
        for ((output, applied), (_, own)) in applied.iter().zip(own.iter()) {
            assert!(
                written(applied) == written(own),
                "`{name}.{output}` differs"
            );
        }
    }
}

#[test]
fn an_earlier_fit_reaches_as_far_as_the_models_own() {
    let graph = &checked(2024).program.graph;
    let own = evaluate_all(graph, &Conditions::default());
    let frozen = Period::year(2020).map(|year| Frozen::AsOf(year.last_day()));
    let held = evaluate_all(
        graph,
        &Conditions {
            frozen,
            ..Conditions::default()
        },
    );
    let mut moved = 0;
    for (id, node) in graph.iter() {
        if let (Some(own), Some(held)) = (own.get(id).series(), held.get(id).series()) {
            let [own_end, held_end] = [own, held].map(|series| series.span().map(|span| span.last));
            assert_eq!(own_end, held_end, "`{}`", node.origin.text);
            moved += usize::from(own != held);
        }
    }
    assert!(moved > 10);
}
