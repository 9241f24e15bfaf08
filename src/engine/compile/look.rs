//! The report's `language`, `catalogue` and `style`. The files that they name are inputs of the run.

use std::path::Path;
use std::sync::Arc;

use super::prelude::*;
use crate::base::decode::decode;
use crate::base::inputs::{Input, ReadError, Request, Role};
use crate::base::words::{all_of, count, one_of};
use crate::base::{Catalogue, LANGUAGES, Notices, Problem, Rewording, Text, say};
use crate::report::{Deck, Font, Logo, Look, Paper, Rgb, Stationery};
use crate::spec::{Fields, Node, report_keys};

/// Characters of the footer: two lines of it fit under a page.
const LONGEST_FOOTER: usize = 200;

/// Such as `it` or `pt-BR`.
fn is_language(tag: &str) -> bool {
    let (main, variety) = tag.split_once('-').unwrap_or((tag, "XX"));
    (2..=3).contains(&main.len())
        && main.bytes().all(|letter| letter.is_ascii_lowercase())
        && (2..=4).contains(&variety.len())
        && variety.bytes().all(|sign| sign.is_ascii_alphanumeric())
}

impl Compiler<'_> {
    /// A setting as text, which a param may stand for.
    pub(super) fn setting(&mut self, yaml: &Yaml, key: &str) -> Resolved<String> {
        let plain = self.plain(yaml)?;
        Ok(self
            .diagnostics
            .absorb(plain.scalar(&code(key)))?
            .text
            .trim()
            .to_owned())
    }

    /// What `read` makes of the file that `yaml` names, beside the spec that names it.
    fn style_file<T>(
        &mut self,
        key: &str,
        yaml: &Yaml,
        read: impl FnOnce(&Input) -> Result<T, Problem>,
    ) -> Resolved<T> {
        let path = self.setting(yaml, key)?.replace('\\', "/");
        let request = Request {
            role: Role::Style(key.to_owned()),
            base: self.document.folder_of(yaml.span),
            path: Path::new(&path),
        };
        let found = self.inputs.read(&request).map_err(|error| match error {
            ReadError::Other(problem) => problem,
            ReadError::Absent(path, similar) => Problem::new(
                Code::FileNotFound,
                format!("there is no file at {}", path.display()),
            )
            .help(similar.map_or(
                "the path starts from the spec that states it".to_owned(),
                |name| format!("did you mean {}?", code(name)),
            )),
        });
        let made = found.and_then(|input| {
            read(&input).map_err(|problem| Problem {
                message: format!("cannot use {}: {}", input.name, problem.message),
                ..problem
            })
        });
        self.diagnostics
            .absorb(made.map_err(|problem| Diagnostic::from(problem).at(yaml.span)))
    }

    fn warn_of_style(&mut self, yaml: &Yaml, message: Text, hint: Text) {
        self.warnings.push((
            "report".to_owned(),
            Diagnostic::warning(Code::UnsupportedFormat, message, hint).at(yaml.span),
        ));
    }

    fn catalogue(
        &mut self,
        language: Option<&Yaml>,
        file: Option<&Yaml>,
    ) -> Resolved<Option<Catalogue>> {
        let mut tag = "en".to_owned();
        if let Some(yaml) = language {
            let written = self.setting(yaml, "language")?.replace('_', "-");
            tag = written
                .split_once('-')
                .map_or(written.to_lowercase(), |(main, variety)| {
                    format!("{}-{variety}", main.to_lowercase())
                });
            if !is_language(&tag) || (file.is_none() && Catalogue::source_of(&tag).is_none()) {
                let hint = format!(
                    "write {}; for another, write its code and give a `catalogue`",
                    one_of(LANGUAGES.map(|(name, _)| name))
                );
                return self.refuse(
                    Code::InvalidValue,
                    yaml.span,
                    format!("there is no language {}", code(written)),
                    hint,
                );
            }
        }
        let Some(yaml) = file else {
            return Ok((tag != "en").then(|| Catalogue::new(&tag, None)));
        };
        let own = self.style_file("catalogue", yaml, |file| {
            Rewording::read(&decode(&file.bytes, None, &mut Notices::default())?)
        })?;
        if !own.unusable.is_empty() {
            self.warn_of_style(
                yaml,
                say!(
                    "style-unusable-messages",
                    names = some_of(own.unusable.iter().map(code))
                ),
                say!("style-catalogue-hint"),
            );
        }
        if own.untouched > 0 && Catalogue::source_of(&tag).is_none() {
            self.warn_of_style(
                yaml,
                say!("style-stay-english", texts = count(own.untouched, "text")),
                say!("style-catalogue-hint"),
            );
        }
        Ok(Some(Catalogue::new(&tag, Some(own))))
    }

    pub(super) fn colours(&mut self, yaml: &Yaml) -> Resolved<Vec<Rgb>> {
        const HINT: &str =
            "write each in quotes, as \"#003366\", since YAML takes `#` for a comment";
        let listed = self.plain(yaml)?;
        if listed.is_null() {
            return self.refuse(
                Code::InvalidValue,
                yaml.span,
                "`colours` lists no colour",
                HINT,
            );
        }
        let written = self.diagnostics.absorb(listed.scalars("`colours`"))?;
        let colour = |name: &Scalar| match Rgb::parse(name.text.trim()) {
            Some(colour) => Ok(colour),
            None => self.refuse(
                Code::InvalidValue,
                name.span,
                format!("{} is no colour", code(&name.text)),
                HINT,
            ),
        };
        written.into_iter().map(colour).collect()
    }

    fn fonts(&mut self, yaml: &Yaml, look: &mut Look) -> Resolved<()> {
        let font = |compiler: &mut Self, face: &str, yaml: Option<&Yaml>| {
            yaml.map(|yaml| {
                compiler.style_file(&format!("font.{face}"), yaml, |file| {
                    Font::read(&file.bytes)
                })
            })
            .transpose()
        };
        if !matches!(yaml.node, Node::Map(_)) {
            look.fonts.regular = font(self, "regular", Some(yaml))?;
            return Ok(());
        }
        let faces = Fields::new(
            yaml,
            "`font`",
            &report_keys::names(&[report_keys::FONT]),
            self.diagnostics,
        )?;
        if faces.get("regular").is_none() {
            return self.refuse(
                Code::MissingKey,
                yaml.span,
                "`font` needs `regular`",
                "name its file",
            );
        }
        let [regular, bold, italic] =
            ["regular", "bold", "italic"].map(|face| font(self, face, faces.get(face)));
        (look.fonts.regular, look.fonts.bold, look.fonts.italic) = (regular?, bold?, italic?);
        Ok(())
    }

    fn template(&mut self, yaml: &Yaml, look: &mut Look) -> Resolved<()> {
        let path = self.setting(yaml, "template")?.to_lowercase();
        match path.rsplit('.').next() {
            Some("docx" | "dotx") if look.stationery.is_none() => {
                look.stationery = Some(
                    self.style_file("template.docx", yaml, |file| Stationery::read(&file.bytes))?,
                )
            }
            Some("pptx" | "potx") if look.deck.is_none() => {
                look.deck =
                    Some(self.style_file("template.pptx", yaml, |file| Deck::read(&file.bytes))?)
            }
            _ => {
                return self.refuse(
                    Code::UnsupportedFormat,
                    yaml.span,
                    "this cannot be a template",
                    "name one `.docx` or `.dotx` file, one `.pptx` or `.potx` file, or one of each",
                );
            }
        }
        Ok(())
    }

    fn style_key(&mut self, key: &str, yaml: &Yaml, look: &mut Look) -> Resolved<()> {
        match key {
            "colours" => look.colours = self.colours(yaml)?,
            // So a spec takes back what it extends.
            _ if yaml.is_null() => {}
            "font" => self.fonts(yaml, look)?,
            "template" => yaml
                .items()
                .iter()
                .try_for_each(|file| self.template(file, look))?,
            "logo" => {
                let (logo, undrawn) = self.style_file(key, yaml, |file| Logo::read(&file.bytes))?;
                if !undrawn.is_empty() {
                    self.warn_of_style(
                        yaml,
                        say!("style-logo-lacks", elements = all_of(undrawn)),
                        say!("style-logo-hint"),
                    );
                }
                look.logo = Some(logo);
            }
            "paper" => {
                let name = self.setting(yaml, key)?;
                let Some(paper) = Paper::from_name(&name.to_lowercase()) else {
                    return self.refuse(
                        Code::InvalidValue,
                        yaml.span,
                        format!("there is no paper {}", code(&name)),
                        suggest(&name, "sizes", Paper::NAMES),
                    );
                };
                look.paper = paper;
            }
            _ => {
                look.footer = self.setting(yaml, key)?;
                if look.footer.chars().count() > LONGEST_FOOTER {
                    return self.refuse(
                        Code::LimitExceeded,
                        yaml.span,
                        format!("the footer has over {LONGEST_FOOTER} characters"),
                        "put the rest under `notes`",
                    );
                }
            }
        }
        Ok(())
    }

    /// `reports` are those of the extended specs and then the spec's own. Each key of `style` is the last one's that has it.
    pub(super) fn look(&mut self, reports: &[Fields]) -> Arc<Look> {
        let mut look = Look::default();
        // A run that another one opens writes no report, so its files need not be copied.
        if self.inputs.depth() > 0 {
            return Arc::new(look);
        }
        let last = |all: &[Fields<'_>], key: &str| {
            all.iter().rev().find_map(|fields| fields.get(key)).cloned()
        };
        let [language, file] =
            ["language", "catalogue"].map(|key| last(reports, key).filter(|yaml| !yaml.is_null()));
        if let Ok(Some(words)) = self.catalogue(language.as_ref(), file.as_ref()) {
            look.words = Arc::new(words);
        }
        let keys = report_keys::names(&[report_keys::STYLE]);
        let styles = reports.iter().filter_map(|report| {
            Fields::new(report.get("style")?, "`style`", &keys, self.diagnostics).ok()
        });
        let styles: Vec<Fields> = styles.collect();
        for key in keys {
            // An error is on record.
            let _ = last(&styles, key).map(|yaml| self.style_key(key, &yaml, &mut look));
        }
        Arc::new(look)
    }
}
