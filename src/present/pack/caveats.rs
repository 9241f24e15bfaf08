//! What the figures on a page leave out, to be said beside them.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::Filler;
use crate::base::{Text, say};
use crate::engine::graph::{NodeId, Op};
use crate::engine::pack::{Blank, Piece, Summary, Template};
use crate::engine::roll_call;
use crate::library::absence::{Absentees, Incomplete};
use crate::panel::Entity;

impl Filler<'_> {
    /// A sentence for each total that lacks someone, and each index that lacks a part. `shown` are the entities on
    /// the page, if not all. What lies behind a model is left to its own warnings.
    pub(super) fn caveats(&self, nodes: &[NodeId], shown: Option<&[Entity]>) -> IndexSet<Text> {
        let graph = &self.program.graph;
        let mut sentences = IndexSet::new();
        let mut waiting: BTreeSet<(NodeId, Option<Vec<Entity>>)> = nodes
            .iter()
            .map(|node| (*node, shown.map(<[Entity]>::to_vec)))
            .collect();
        while let Some((id, shown)) = waiting.pop_last() {
            match &graph[id].op {
                Op::Select(of, entity) => _ = waiting.insert((*of, Some(vec![entity.clone()]))),
                Op::Output(model, _) => {
                    let is_across = graph[id]
                        .ty
                        .shape()
                        .is_some_and(|shape| shape.entities.is_empty());
                    sentences.extend(self.absentees(*model).filter(|_| is_across));
                    sentences.extend(
                        self.incomplete(*model, shown.as_deref())
                            .filter(|_| graph[id].ty.shape().is_some()),
                    );
                }
                Op::Model(..) => sentences.extend(self.incomplete(id, shown.as_deref())),
                _ => {
                    sentences.extend(self.absentees(id));
                    waiting.extend(
                        graph[id]
                            .inputs()
                            .into_iter()
                            .map(|input| (input, shown.clone())),
                    );
                }
            }
        }
        sentences
    }

    /// A sentence for each `highest` or `lowest` of a text that passes over someone.
    pub(super) fn unranked(&self, text: &Template) -> IndexSet<Text> {
        let style = &self.program.outline.style;
        let sentence = |piece: &Piece| {
            let Piece::Blank(Blank::Of(Summary::Highest | Summary::Lowest, quoted)) = piece else {
                return None;
            };
            let absentees = Absentees::of(
                self.outcome.values.get(quoted.node).series()?,
                &BTreeSet::new(),
            )?;
            Some(say!(
                "pack-the-ranking-for",
                absentees = absentees.in_words(|entity| style.name_in_sentence(entity))
            ))
        };
        text.0.iter().filter_map(sentence).collect()
    }

    fn absentees(&self, node: NodeId) -> Option<Text> {
        let absentees = roll_call::absentees(&self.program.graph, &self.outcome.values, node)?;
        let style = &self.program.outline.style;
        Some(say!(
            "pack-the-figure-for",
            absentees = absentees.in_words(|entity| style.name_in_sentence(entity))
        ))
    }

    fn incomplete(&self, model: NodeId, shown: Option<&[Entity]>) -> Option<Text> {
        let all = &self.outcome.values.get(model).outputs()?.incomplete;
        let on_the_page = all
            .iter()
            .filter(|own| shown.is_none_or(|shown| shown.contains(&own.entity)));
        let words = Incomplete::in_words(on_the_page, &self.program.outline.style)?;
        let mut sentence = say!("pack-latest-index-lacks", words);
        self.vocabulary.apply(&mut sentence);
        Some(sentence)
    }
}
