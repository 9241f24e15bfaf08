//! What `run --export` adds to a run folder.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use crate::base::choices;
use crate::engine::{Label, Outcome};
use crate::panel::{Cell, Entity, Frequency, Period, Series, Table};
use crate::report::{Page, pdflatex_knows, printed};

pub const FOLDER: &str = "exports";

choices! {
    pub enum Export {
        /// The report as a PDF.
        Pdf = "pdf",
        /// The report as a Word document.
        Docx = "docx",
        /// The report as slides.
        Pptx = "pptx",
        /// Each chart as an SVG file.
        Svg = "svg",
        /// Each table of the report as LaTeX.
        Tex = "tex",
        /// Each series as a CSV file with a column for each entity.
        Wide = "wide",
    }
}

impl Export {
    /// Whether it is the whole report, which lies beside the web page.
    pub fn is_document(self) -> bool {
        matches!(self, Self::Pdf | Self::Docx | Self::Pptx)
    }

    /// The export that wrote a path of a run folder.
    pub fn of_path(path: &str) -> Option<Self> {
        if let Some(ending) = path.strip_prefix("report.") {
            return Self::from_name(ending).filter(|export| export.is_document());
        }
        match path.strip_prefix(FOLDER)?.rsplit('.').next()? {
            "svg" => Some(Self::Svg),
            "tex" => Some(Self::Tex),
            "csv" => Some(Self::Wide),
            _ => None,
        }
    }
}

/// Each by its path in the folder.
#[derive(Default)]
pub struct Exported {
    pub files: Vec<(String, Vec<u8>)>,
    pub tables: Vec<(String, Table)>,
    /// The characters that the PDF, or the pictures in the other documents, cannot show.
    pub missing: BTreeSet<char>,
    /// Those in the LaTeX tables that need a newer engine.
    pub beyond_pdflatex: BTreeSet<char>,
}

impl Exported {
    pub fn of(
        exports: &BTreeSet<Export>,
        page: &Page,
        outcome: &Outcome,
        labels: &IndexMap<String, Label>,
    ) -> Self {
        let path =
            |name: &str, extension: &str| format!("{FOLDER}/{}.{extension}", Table::stem(name));
        let mut all = Self::default();
        for export in exports {
            match export {
                Export::Pdf | Export::Docx | Export::Pptx => {
                    for volume in page.volumes() {
                        let bytes = match export {
                            Export::Docx => volume.docx(),
                            Export::Pptx => volume.pptx(),
                            _ => {
                                let pdf = volume.pdf();
                                all.missing.extend(pdf.missing);
                                pdf.bytes
                            }
                        };
                        all.files
                            .push((format!("{}.{}", volume.name, export.name()), bytes));
                    }
                    if *export != Export::Pdf {
                        all.missing.extend(page.missing_in_charts());
                    }
                }
                Export::Svg => all.files.extend(
                    page.charts_as_svg()
                        .into_iter()
                        .map(|(name, text)| (path(&name, "svg"), text.into_bytes())),
                ),
                Export::Tex => {
                    for (name, text) in page.tables_as_latex() {
                        all.beyond_pdflatex
                            .extend(text.chars().filter(|c| !pdflatex_knows(*c)));
                        all.files.push((path(&name, "tex"), text.into_bytes()));
                    }
                }
                Export::Wide => {
                    for (name, table) in &outcome.tables {
                        all.tables.extend(table.series().map(|(series, _)| {
                            (
                                format!("{FOLDER}/{name}.wide.csv"),
                                wide(series, labels.get(name)),
                            )
                        }));
                    }
                    all.tables
                        .push((format!("{FOLDER}/labels.csv"), label_table(labels)));
                }
            }
        }
        all
    }
}

/// A week or a month is its first day, since neither pandas nor R reads `2008M09`.
fn date(period: Period) -> Period {
    match period.frequency {
        Frequency::Weekly | Frequency::Monthly => Frequency::Daily.containing(period.first_day()),
        _ => period,
    }
}

/// The one column of a series without entities is headed by its label.
fn wide(series: &Series, label: Option<&Label>) -> Table {
    let heading = |entity: &Entity| match label {
        _ if !entity.is_any() => entity.to_string(),
        Some(label) => printed(&label.name),
        None => "value".to_owned(),
    };
    let columns: Vec<String> = ["period".to_owned()]
        .into_iter()
        .chain(series.entities().map(heading))
        .collect();
    let series = series.clone();
    let periods = series.periods();
    Table::on_demand(columns, periods.len(), move |row| {
        let values = series
            .tracks()
            .map(|(_, track)| Cell::from(track.at(periods[row])));
        [date(series.frequency().period(periods[row])).into()]
            .into_iter()
            .chain(values)
            .collect()
    })
}

fn label_table(labels: &IndexMap<String, Label>) -> Table {
    let row = |(name, label): (&String, &Label)| {
        [name.as_str(), &label.name, &label.unit]
            .map(|text| Cell::Text(printed(text)))
            .into()
    };
    Table::new(
        ["series", "label", "unit"],
        labels.iter().map(row).collect(),
    )
}
