//! Specs that are built into the program, for others to extend. Their texts are in `libraries/`.

use super::{Diagnostics, Files, Formula, Yaml};

pub struct Library {
    /// As `extends` names it.
    pub name: &'static str,
    /// The name of its copy in a run folder.
    pub file: &'static str,
    pub text: &'static str,
}

macro_rules! libraries {
    ($($name:literal),+) => { &[$(Library { name: concat!("macropru/", $name), file: concat!($name, ".yaml"), text: include_str!(concat!("../../libraries/", $name, ".yaml")) }),+] };
}

pub static ALL: &[Library] = libraries!("basel", "solvency", "second-rounds");

pub fn find(name: &str) -> Option<&'static Library> {
    ALL.iter().find(|library| library.name == name)
}

/// The one that has a function of this name.
pub fn defining(function: &str) -> Option<&'static Library> {
    ALL.iter().find(|library| {
        library
            .functions()
            .iter()
            .any(|formula| *formula.name.text == *function)
    })
}

impl Library {
    pub fn functions(&self) -> Vec<Formula> {
        let mut files = Files::default();
        let diagnostics = &mut Diagnostics::default();
        let root = Yaml::parse(
            files.add(self.file.to_owned(), self.text.to_owned()),
            &files,
            diagnostics,
        );
        let sections = root
            .iter()
            .flat_map(|root| root.entries("").unwrap_or_default());
        let functions = sections
            .filter(|(key, _)| &*key.text == "functions")
            .flat_map(|(_, all)| all.entries("").unwrap_or_default());
        functions
            .filter_map(|(heading, body)| Formula::read(heading, body, diagnostics).ok())
            .collect()
    }
}
