//! A table as LaTeX, with booktabs.

use std::fmt::Write;

use super::text::{Face, Run, runs};
use super::{Listing, MOST_ROWS};
use crate::base::words::grouped;
use crate::base::{Catalogue, Text, say};

/// So many rows fit on a page with their caption, even at 12 points. A longer table runs over pages.
const ROWS_A_PAGE: usize = 30;

/// Whether pdfLaTeX sets the character with the T1 encoding and no further package.
pub fn pdflatex_knows(c: char) -> bool {
    (c < '\u{180}' && !"ĦħĸĿŀŉŦŧſ".contains(c)) || "ȘșȚț–—‘’‚“”„†‡•…‰‹›€™".contains(c)
}

/// LaTeX's own signs, and those of our formulas that pdfLaTeX does not know.
fn command(c: char) -> Option<&'static str> {
    const COMMANDS: [(char, &str); 46] = [
        ('\u{a0}', "~"),
        ('\u{202f}', r"\,"),
        ('\\', r"\textbackslash{}"),
        ('{', r"\{"),
        ('}', r"\}"),
        ('$', r"\$"),
        ('&', r"\&"),
        ('#', r"\#"),
        ('%', r"\%"),
        ('_', r"\_"),
        ('^', r"\textasciicircum{}"),
        ('~', r"\textasciitilde{}"),
        ('<', r"\textless{}"),
        ('>', r"\textgreater{}"),
        ('|', r"\textbar{}"),
        ('`', r"\textasciigrave{}"),
        ('"', "{''}"),
        // After the end of a row these would be its options, and doubled they would be a dash.
        ('[', "{[}"),
        ('*', "{*}"),
        ('-', "{-}"),
        ('−', "$-$"),
        ('≥', r"$\geq$"),
        ('≤', r"$\leq$"),
        ('√', r"$\surd$"),
        ('′', "$'$"),
        ('→', r"$\to$"),
        ('∝', r"$\propto$"),
        ('α', r"$\alpha$"),
        ('β', r"$\beta$"),
        ('γ', r"$\gamma$"),
        ('ε', r"$\varepsilon$"),
        ('ζ', r"$\zeta$"),
        ('θ', r"$\theta$"),
        ('λ', r"$\lambda$"),
        ('μ', r"$\mu$"),
        ('ξ', r"$\xi$"),
        ('ρ', r"$\rho$"),
        ('σ', r"$\sigma$"),
        ('τ', r"$\tau$"),
        ('φ', r"$\phi$"),
        ('χ', r"$\chi$"),
        ('ω', r"$\omega$"),
        ('Γ', r"$\Gamma$"),
        ('Δ', r"$\Delta$"),
        ('Σ', r"$\Sigma$"),
        ('⁻', "$^{-}$"),
    ];
    COMMANDS
        .iter()
        .find(|(sign, _)| *sign == c)
        .map(|(_, command)| *command)
}

fn escaped(text: &str, face: Face) -> String {
    let mut written = String::new();
    for Run { face, text } in runs(text, face) {
        let mut inner = String::new();
        // Greek words stay words, where a letter alone is a symbol.
        let is_greek = |c: char| ('\u{370}'..='\u{3FF}').contains(&c);
        let has_greek_words = text.chars().any(|c| is_greek(c) && command(c).is_none());
        for c in text.chars() {
            match command(c).filter(|_| !(has_greek_words && is_greek(c))) {
                Some(command) => inner += command,
                None => inner.push(if c.is_control() { ' ' } else { c }),
            }
        }
        let _ = match face {
            Face::Regular => write!(written, "{inner}"),
            Face::Bold => write!(written, r"\textbf{{{inner}}}"),
            Face::Italic => write!(written, r"\textit{{{inner}}}"),
            Face::Code => write!(written, r"\texttt{{{inner}}}"),
        };
    }
    written
}

fn row(cells: &[Text], is_marked: bool) -> String {
    let face = if is_marked { Face::Bold } else { Face::Regular };
    cells
        .iter()
        .map(|cell| escaped(cell, face))
        .collect::<Vec<_>>()
        .join(" & ")
        + " \\\\\n"
}

pub fn table(listing: &Listing, words: &Catalogue) -> String {
    let shown = &listing.rows[..listing.rows.len().min(MOST_ROWS)];
    let columns: String = (0..listing.columns.len())
        .map(|column| {
            if column < listing.text_columns {
                'l'
            } else {
                'r'
            }
        })
        .collect();
    let caption = if listing.title.is_empty() {
        String::new()
    } else {
        format!("\\caption{{{}}}", escaped(&listing.title, Face::Regular))
    };
    let head = format!("\\toprule\n{}\\midrule\n", row(&listing.columns, false));
    let body = |rows: &[(Vec<Text>, bool)]| -> String {
        rows.iter()
            .map(|(cells, is_marked)| row(cells, *is_marked))
            .collect()
    };
    let tabular = |rows| {
        format!(
            "\\begin{{tabular}}{{{columns}}}\n{head}{}\\bottomrule\n\\end{{tabular}}\n",
            body(rows)
        )
    };
    let mut note = escaped(&listing.note, Face::Regular);
    let left_out = listing.rows.len() + listing.further_rows - shown.len();
    if left_out > 0 {
        note += &escaped(
            &say!("report-rows-not-shown", rows = grouped(left_out)).in_words(words),
            Face::Regular,
        );
    }
    let note = if note.is_empty() {
        note
    } else {
        format!("\\par\\smallskip{{\\footnotesize\\raggedright {note}\\par}}\n")
    };
    let float = |caption: &str, rows, note: &str| {
        format!(
            "\\begin{{table}}[htbp]\n\\centering\n{caption}\n{}{note}\\end{{table}}\n",
            tabular(rows)
        )
    };
    if shown.len() <= ROWS_A_PAGE {
        return format!(
            "% Needs \\usepackage{{booktabs}}.\n{}",
            float(&caption, shown, &note)
        );
    }
    let pages = shown.len().div_ceil(ROWS_A_PAGE);
    let page = |(number, rows)| {
        float(
            if number == 0 { &caption } else { "" },
            rows,
            if number + 1 == pages { &note } else { "" },
        )
    };
    let floats: String = shown.chunks(ROWS_A_PAGE).enumerate().map(page).collect();
    let caption = if caption.is_empty() {
        caption
    } else {
        caption + " \\\\\n"
    };
    format!(
        "% Needs \\usepackage{{booktabs}}. With longtable it is one table, and else one for each page.\n\
         \\ifdefined\\endhead\n\\begin{{longtable}}{{{columns}}}\n\
         {caption}{head}\\endfirsthead\n{head}\\endhead\n{}\\bottomrule\n\\end{{longtable}}\n{note}\\else\n{floats}\\fi\n",
        body(shown)
    )
}
