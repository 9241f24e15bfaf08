//! The examples in the docs work.
//!
//! A `yaml` block that starts with `# NAME.yaml` is saved under that name and must run. In a `console`
//! block, each line after a `$` must succeed in a shell, and print the lines below it.
//!
//! Some pages read publishers' files. They run only if `MACROPRU_PUBLIC_DATA` names a folder that has those.

use std::path::Path;

use crate::support::{Desk, files, project};

fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
}

fn public_files(page: &str) -> &'static [&'static str] {
    match page {
        "tutorial.md" => &["bis/WS_CREDIT_GAP_csv_col.csv"],
        "public-files.md" => &[
            "bis/WS_SPP_csv_col.csv",
            "bis/WEBSTATS_DSR_DATAFLOW_csv_col.csv",
            "imf/SYSTEMIC BANKING CRISES DATABASE_2018.xlsx",
            "esrb/esrb.fcdb20220120.en.xlsx",
        ],
        _ => &[],
    }
}

fn try_page(name: &str, page: &str) -> usize {
    let desk = Desk::with_samples();
    for path in public_files(name) {
        let Some(public) = std::env::var_os("MACROPRU_PUBLIC_DATA") else {
            return 0;
        };
        let (_, file) = path.split_once('/').unwrap();
        desk.write(file, std::fs::read(Path::new(&public).join(path)).unwrap());
    }
    let mut tried = 0;
    for (language, text) in blocks(page) {
        if language == "yaml" {
            let file = text
                .lines()
                .next()
                .and_then(|line| line.strip_prefix("# "))
                .unwrap_or_else(|| panic!("a block in {name} has no file name"));
            let ended = desk.write(file, text).command(&format!("run {file}"));
            ended.expect(0, "report.html");
            assert!(
                !ended.said.contains("it has no values"),
                "{file}: {}",
                ended.said
            );
            tried += 1;
        }
        let text = format!("\n{text}");
        for session in text.split("\n$ ").skip(1).filter(|_| language == "console") {
            let (line, printed) = session.split_once('\n').unwrap_or((session, ""));
            let ended = desk.shell(line);
            let status = if line.starts_with("macropru diff") {
                3
            } else {
                0
            };
            ended.expect(status, "");
            printed
                .lines()
                .for_each(|line| ended.expect(status, line.trim()));
            tried += 1;
        }
    }
    tried
}

#[test]
fn every_example_runs() {
    let pages = files(&project("docs"))
        .into_iter()
        .filter(|(name, _)| name.ends_with(".md"))
        .chain([(
            "README.md".to_owned(),
            std::fs::read(project("README.md")).unwrap(),
        )]);
    assert!(
        pages
            .map(|(name, page)| try_page(&name, &String::from_utf8(page).unwrap()))
            .sum::<usize>()
            > 100
    );
}

#[test]
fn links_lead_to_files() {
    let docs = files(&project("docs"))
        .into_keys()
        .filter(|name| name.ends_with(".md"))
        .map(|name| format!("docs/{name}"));
    for page in docs
        .chain(["README.md".to_owned()])
        .map(|name| project(&name))
    {
        let text = std::fs::read_to_string(&page).unwrap();
        for target in text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
            .filter(|target| !target.contains("://"))
        {
            assert!(
                page.parent().unwrap().join(target).exists(),
                "{} links to {target}",
                page.display()
            );
        }
    }
}
