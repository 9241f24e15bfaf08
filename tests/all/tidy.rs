//! What docs/architecture.md says of the source itself: the order of its layers, and that its words are in the catalogue.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::{files, project};

/// Each file of `src` by its path there, without its tests.
fn sources() -> BTreeMap<String, String> {
    let is_code =
        |path: &str| path.ends_with(".rs") && !path.contains("tests") && !path.contains("testing");
    let without_tests = |bytes: Vec<u8>| {
        let text = String::from_utf8(bytes).unwrap();
        let code = text
            .split("#[cfg(test)]\nmod tests {")
            .next()
            .unwrap()
            .lines();
        code.filter(|line| !line.trim_start().starts_with("//"))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let all = files(&project("src"))
        .into_iter()
        .filter(|(path, _)| is_code(path));
    all.map(|(path, bytes)| (path, without_tests(bytes)))
        .collect()
}

/// The name that follows each `start`.
fn names_after<'a>(text: &'a str, start: &str) -> Vec<&'a str> {
    let name = |rest: &'a str| {
        rest.trim_start()
            .trim_start_matches('"')
            .split(|c: char| !(c.is_alphanumeric() || "_-".contains(c)))
            .next()
    };
    text.split(start).skip(1).filter_map(name).collect()
}

#[test]
fn a_module_imports_only_from_those_above_it_in_the_manuals_table() {
    let page = std::fs::read_to_string(project("docs/architecture.md")).unwrap();
    let table = page.split("\n## ").next().unwrap();
    let layers = names_after(table, "\n| `");
    let rank = |name: &str| layers.iter().position(|layer| *layer == name);
    for (path, text) in sources() {
        let Some((top, _)) = path.split_once('/') else {
            continue;
        };
        let own = rank(top).unwrap_or_else(|| panic!("the table lacks `{top}`"));
        for used in names_after(&text, "crate::") {
            assert!(rank(used) <= Some(own), "{path} imports `{used}`");
        }
    }
}

#[test]
fn the_files_of_the_engine_form_no_circle() {
    let mut needs = BTreeMap::<String, BTreeSet<String>>::new();
    for (path, text) in sources() {
        let Some(inner) = path
            .strip_prefix("engine/")
            .filter(|inner| *inner != "mod.rs")
        else {
            continue;
        };
        let own = inner.split(['/', '.']).next().unwrap();
        let is_at_top = inner == format!("{own}.rs") || inner == format!("{own}/mod.rs");
        let mut used = names_after(&text, "crate::engine::");
        if is_at_top {
            used.extend(names_after(&text, "super::"));
            used.extend(
                text.split("use super::{")
                    .skip(1)
                    .flat_map(|list| list.split('}').next().unwrap().split(',').map(str::trim)),
            );
        }
        needs.entry(own.to_owned()).or_default().extend(
            used.into_iter()
                .filter(|name| *name != own)
                .map(str::to_owned),
        );
    }
    assert!(needs["graph"].is_empty() && needs["evaluate"].contains("graph"));
    while let Some(free) = needs
        .keys()
        .find(|name| needs[*name].iter().all(|used| !needs.contains_key(used)))
        .cloned()
    {
        needs.remove(&free);
    }
    assert!(needs.is_empty(), "{needs:#?}");
}

/// The parts of a call's arguments that commas set apart. `call` starts after its opening bracket.
fn arguments(call: &str) -> Vec<&str> {
    let (mut parts, mut start, mut depth, mut is_quoted) = (Vec::new(), 0, 0, false);
    for (at, c) in call.char_indices() {
        match c {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            ',' | ')' if depth == 0 => {
                parts.push(call[start..at].trim());
                start = at + 1;
                if c == ')' {
                    break;
                }
            }
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            _ => {}
        }
    }
    parts.retain(|part| !part.is_empty());
    parts
}

#[test]
fn the_catalogue_has_each_message_with_its_arguments_and_no_other() {
    let text = std::fs::read_to_string(project("locales/en.ftl"))
        .unwrap()
        .replace("\n ", " ");
    let messages = text
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(" = "));
    let catalogue: BTreeMap<&str, BTreeSet<&str>> = messages
        .map(|(name, words)| (name, names_after(words, "$").into_iter().collect()))
        .collect();
    let mut unused: BTreeSet<&str> = catalogue
        .keys()
        .copied()
        .filter(|name| {
            !["count-", "month-", "number-"]
                .iter()
                .any(|start| name.starts_with(start))
        })
        .collect();
    let sources = sources();
    for (path, text) in &sources {
        for (at, start) in text.match_indices("say!(") {
            let parts = arguments(&text[at + start.len()..]);
            let Some(name) = parts[0]
                .strip_prefix('"')
                .map(|name| name.trim_end_matches('"'))
            else {
                continue;
            };
            let given: BTreeSet<&str> = parts[1..]
                .iter()
                .map(|part| part.split('=').next().unwrap().trim())
                .collect();
            assert_eq!(catalogue.get(name), Some(&given), "`{name}` in {path}");
            unused.remove(name);
        }
        for (at, _) in text.match_indices("count(") {
            if let [_, noun] = arguments(&text[at + 6..])[..]
                && let Some(noun) = noun.strip_prefix('"')
            {
                let name = format!("count-{}", noun.trim_end_matches('"').replace(' ', "-"));
                assert!(catalogue.contains_key(&*name), "`{name}` in {path}");
            }
        }
    }
    assert!(unused.is_empty(), "{unused:?}");
}
