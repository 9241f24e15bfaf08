//! A graph as a list: a row for each step, and in the margin an arc to it from each of its inputs.
//!
//! Unlike boxes in layers, it stays readable with a hundred steps, on a phone and on paper.

use maud::{Markup, html};

use super::Flow;
use super::page::prose;
use super::text::plain;
use crate::base::words::grouped;
use crate::base::{Catalogue, say};

/// In pixels, as in style.css.
const ROW: usize = 24;
const MARGIN: f64 = 96.0;
const MOST_STEPS: usize = 400;

pub fn html(flow: &Flow, words: &Catalogue) -> Markup {
    let steps = &flow.steps[..flow.steps.len().min(MOST_STEPS)];
    let x = MARGIN - 8.0;
    let y = |row: usize| row * ROW + ROW / 2;
    let arc = |from: usize, to: usize| {
        let rows = to.abs_diff(from) as f64;
        // Longer arcs bend further, so that they nest, but all stay inside the margin.
        let bend = x - 1.3 * x * rows / (rows + 6.0);
        format!(
            "M{x} {}C{bend:.0} {0} {bend:.0} {1} {x} {1}",
            y(from),
            y(to)
        )
    };
    html! {
        div.flow {
            svg width=(MARGIN) height=(steps.len() * ROW) aria-hidden="true" {
                @for (row, step) in steps.iter().enumerate() {
                    @for input in &step.inputs { path data-ends={ (input) " " (row) } d=(arc(*input, row)) {} }
                }
                @for (row, step) in steps.iter().enumerate() { circle cx=(x) cy=(y(row)) r="4.5" fill=(flow.groups[step.group].1.rgb()) {} }
            }
            div {
                @for step in steps {
                    @let inputs = step.inputs.iter().map(|input| steps[*input].name.as_str()).collect::<Vec<_>>().join(", ");
                    div title={ (plain(&step.detail)) @if !inputs.is_empty() { "\n" (say!("uses").in_words(words)) " " (inputs) } } {
                        code { (step.name) } span { (prose(&step.detail)) } @if !step.tag.is_empty() { em { (step.tag) } }
                    }
                }
            }
        }
        @if flow.steps.len() > steps.len() { p.note { (say!("page-not-shown", number = grouped(flow.steps.len() - steps.len())).in_words(words)) } }
    }
}
