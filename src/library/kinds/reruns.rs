//! Running an option again for each of many cases: vintages, folds or combinations. No case stops another.

use std::fmt::Display;

use indexmap::IndexMap;
use rayon::prelude::*;

use crate::base::{Level, Notice};
use crate::library::Rerun;
use crate::library::prelude::*;

/// One of many reruns. It displays as its name.
pub trait Case: Display + Sync {
    /// What one is called, and several.
    const NOUN: Text;
    const PLURAL: Text;
    /// For a bar of progress.
    const UNIT: &'static str;
    /// Whether notes are passed on, as warnings always are.
    const TELLS_NOTES: bool = true;

    fn change(&self) -> Change;

    fn words(&self) -> Text {
        self.to_string().into()
    }

    /// Which of them a notice is about, after "in 3 of 10 vintages".
    fn several(cases: &[&Self]) -> Text;
}

/// What `keep` takes from each case that ran. The others, and what all of them noticed, are named.
pub fn each<C: Case, T: Send>(
    option: Key,
    cases: &[C],
    context: &mut Context,
    keep: impl Fn(&C, &[Value]) -> T + Sync,
) -> Result<Vec<Option<T>>, Problem> {
    let task = context.task(C::UNIT, cases.len());
    let rerun = context.rerun;
    let run_one = |case: &C| {
        let result = rerun(option, case.change())
            .map(|Rerun { values, notices }| (keep(case, &values), notices));
        task.advance(1);
        result
    };
    let results: Vec<_> = cases.par_iter().map(run_one).panic_fuse().collect();
    if let (true, Some(Err(last))) = (results.iter().all(Result::is_err), results.last()) {
        let message = format!("every {} failed; in the last, {}", C::NOUN, last.message);
        return Err(Problem {
            message,
            option: None,
            ..last.clone()
        });
    }
    let mut noticed = Vec::new();
    let mut kept = Vec::new();
    for (case, result) in cases.iter().zip(results) {
        match result {
            Ok((value, notices)) => {
                kept.push(Some(value));
                let told = notices
                    .into_iter()
                    .filter(|(_, notice)| C::TELLS_NOTES || notice.level == Level::Warning);
                noticed.extend(told.map(|(node, notice)| {
                    (
                        case,
                        Notice {
                            text: text!["`", node, "`, ", notice.text],
                            ..notice
                        },
                    )
                }));
            }
            Err(problem) => {
                kept.push(None);
                let text = say!("reruns-no-result-because", message = problem.message);
                noticed.push((case, Notice::warning(text)));
            }
        }
    }
    tell(noticed, cases.len(), &mut context.notices);
    Ok(kept)
}

/// Notices that differ only in their figures, or after a colon, are told once.
fn tell<C: Case>(noticed: Vec<(&C, Notice)>, all: usize, notices: &mut Notices) {
    let mut kinds: IndexMap<Text, (Notice, Vec<&C>)> = IndexMap::new();
    for (case, notice) in noticed {
        let start = notice.text.split(": ").next().unwrap_or_default();
        let kind = start.replace(|c: char| c.is_ascii_digit() || c == ',', "");
        let (_, cases) = kinds.entry(kind.into()).or_insert((notice, Vec::new()));
        cases.push(case);
    }
    for (Notice { level, text }, mut cases) in kinds.into_values() {
        cases.dedup_by(|one, other| std::ptr::eq(*one, *other));
        let text = match cases[..] {
            [only] => say!(
                "reruns-in-noun-only",
                noun = C::NOUN,
                only = only.words(),
                text
            ),
            _ => say!(
                "reruns-figures-first",
                number = cases.len(),
                all,
                plural = C::PLURAL,
                which = C::several(&cases),
                text
            ),
        };
        notices.push(Notice { level, text });
    }
}

/// A single rerun, with its notices after the words `place`, but for those that an `earlier` one has told.
pub fn once(
    option: Key,
    change: Change,
    place: Text,
    earlier: Option<&Rerun>,
    context: &mut Context,
) -> Result<Rerun, Problem> {
    let task = context.task("reruns", 1);
    let rerun = (context.rerun)(option, change).map_err(|problem| Problem {
        message: format!("{place}, {}", problem.message),
        option: None,
        ..problem
    })?;
    task.advance(1);
    let is_new =
        |told: &&(String, Notice)| earlier.is_none_or(|earlier| !earlier.notices.contains(told));
    for (node, notice) in rerun.notices.iter().filter(is_new) {
        context.notices.push(Notice {
            level: notice.level,
            text: text![place, ", `", node, "`, ", notice.text],
        });
    }
    Ok(rerun)
}

/// On a kind that runs other models again, `sample` can be taken for theirs.
pub fn note_sample(scope: &Scope, notices: &mut Notices) {
    if scope.sample_range().is_some() {
        notices.note(say!("reruns-sample-here-chooses"));
    }
}
