//! Gathers the licences of the crates and the font in the wheel into `NOTICES.txt`, which maturin packs.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value as Json;

/// How the files with a licence's terms start.
const NAMES: [&str; 5] = ["licen", "copying", "copyright", "notice", "unlicense"];
/// Folders in which crates keep the terms of what they bundle, as `dejavu` does for its font.
const DEEPEST: usize = 3;

fn items(json: &Json) -> impl Iterator<Item = &Json> {
    json.as_array().into_iter().flatten()
}

/// The packages that this one is linked with, directly or not.
fn linked(metadata: &Json) -> BTreeSet<&str> {
    let mut found = BTreeSet::new();
    let mut waiting = Vec::from_iter(metadata["resolve"]["root"].as_str());
    while let Some(id) = waiting.pop() {
        let node = items(&metadata["resolve"]["nodes"]).filter(|node| node["id"] == id);
        let is_linked =
            |dependency: &&Json| items(&dependency["dep_kinds"]).any(|kind| kind["kind"].is_null());
        let dependencies = node.flat_map(|node| items(&node["deps"])).filter(is_linked);
        waiting.extend(
            dependencies
                .filter_map(|dependency| dependency["pkg"].as_str())
                .filter(|id| found.insert(*id)),
        );
    }
    found
}

fn licence_texts(folder: &Path, depth: usize, texts: &mut BTreeSet<String>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        if path.is_dir() {
            if depth < DEEPEST {
                licence_texts(&path, depth + 1, texts)?;
            }
        } else if NAMES.iter().any(|start| name.starts_with(start)) && !name.ends_with(".rs") {
            texts.insert(String::from_utf8_lossy(&fs::read(&path)?).trim().to_owned());
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../Cargo.lock");
    let output = Command::new(env::var("CARGO")?)
        .args([
            "metadata",
            "--format-version",
            "1",
            "--filter-platform",
            &env::var("TARGET")?,
        ])
        .output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let metadata: Json = serde_json::from_slice(&output.stdout)?;
    let linked = linked(&metadata);

    let mut notices =
        "macropru contains these crates, and the DejaVu fonts. Their terms follow the list.\n\n"
            .to_owned();
    let mut crates_by_text = BTreeMap::<String, Vec<String>>::new();
    for package in items(&metadata["packages"]).filter(|package| !package["source"].is_null()) {
        let field = |key: &str| package[key].as_str().unwrap_or_default();
        if !linked.contains(field("id")) {
            continue;
        }
        let name = format!("{} {}", field("name"), field("version"));
        let authors: Vec<&str> = items(&package["authors"])
            .filter_map(Json::as_str)
            .collect();
        notices += &format!(
            "{name}; {}; {}; {}\n",
            field("license"),
            field("repository"),
            authors.join(", ")
        );
        let mut texts = BTreeSet::new();
        licence_texts(
            &Path::new(field("manifest_path")).with_file_name(""),
            0,
            &mut texts,
        )?;
        for text in texts {
            crates_by_text.entry(text).or_default().push(name.clone());
        }
    }
    for (text, crates) in crates_by_text {
        notices += &format!("\n==== {}\n\n{text}\n", crates.join(", "));
    }
    Ok(fs::write(
        PathBuf::from(env::var("OUT_DIR")?).join("NOTICES.txt"),
        notices,
    )?)
}
