//! Breaking text into lines.

use super::Press;
use crate::report::drawing::{Anchor, Drawing, Inscription, Lettering};
use crate::report::text::{Face, Run, runs};

/// From one baseline to the next, as a share of the size.
const LEADING: f64 = 1.42;

/// Code is wider than other text, and so is set smaller.
fn lettering_of(face: Face, lettering: Lettering) -> Lettering {
    let scale = if face == Face::Code { 0.88 } else { 1.0 };
    Lettering {
        face,
        size: scale * lettering.size,
        ..lettering
    }
}

/// Each with the space after it. A word may change its face on the way.
fn words(text: &[Run]) -> Vec<Vec<Run>> {
    let mut words = vec![Vec::new()];
    for run in text {
        for part in run.text.replace(['\n', '\t'], " ").split_inclusive(' ') {
            let last = words.len() - 1;
            words[last].push(Run {
                face: run.face,
                text: part.to_owned(),
            });
            if part.ends_with(' ') {
                words.push(Vec::new());
            }
        }
    }
    words
}

impl Press<'_> {
    fn width_of(self, text: &str, face: Face, lettering: Lettering) -> f64 {
        self.look
            .fonts
            .width(text, face, lettering_of(face, lettering).size)
    }

    /// The width of a text on one line, and that of its longest word.
    pub(super) fn widths(self, text: &str, lettering: Lettering) -> (f64, f64) {
        let words = words(&runs(text, lettering.face));
        let whole = words
            .iter()
            .flatten()
            .map(|run| self.width_of(&run.text, run.face, lettering))
            .sum();
        (
            whole,
            words
                .iter()
                .map(|word| self.visible_width(word, lettering))
                .fold(0.0, f64::max),
        )
    }

    /// Without a space at its end.
    fn visible_width(self, line: &[Run], lettering: Lettering) -> f64 {
        let width = |(position, run): (usize, &Run)| {
            let text = if position + 1 == line.len() {
                run.text.trim_end_matches(' ')
            } else {
                &run.text
            };
            self.width_of(text, run.face, lettering)
        };
        line.iter().enumerate().map(width).sum()
    }

    /// A word that is wider than a line may break after any letter.
    fn pieces(self, word: Vec<Run>, lettering: Lettering, width: f64) -> Vec<Vec<Run>> {
        if self.visible_width(&word, lettering) <= width {
            return vec![word];
        }
        let letters = |run: &Run| {
            run.text
                .chars()
                .map(|c| {
                    vec![Run {
                        face: run.face,
                        text: c.to_string(),
                    }]
                })
                .collect::<Vec<_>>()
        };
        word.iter().flat_map(letters).collect()
    }

    fn line(self, line: &[Run], lettering: Lettering, width: f64, anchor: Anchor) -> Drawing {
        let mut drawing = Drawing::new(width, LEADING * lettering.size);
        let mut x = if anchor == Anchor::End {
            width - self.visible_width(line, lettering)
        } else {
            0.0
        };
        for alike in line.chunk_by(|a, b| a.face == b.face) {
            let face = alike[0].face;
            let text: String = alike.iter().map(|run| run.text.as_str()).collect();
            let at = (x, 1.05 * lettering.size);
            x += self.width_of(&text, face, lettering);
            drawing.write(Inscription {
                lettering: lettering_of(face, lettering),
                ..Inscription::label(at, Anchor::Start, text)
            });
        }
        drawing
    }

    /// A drawing for each line, set against the start or the end of the width.
    pub fn lines_of(
        self,
        text: &[Run],
        lettering: Lettering,
        width: f64,
        anchor: Anchor,
    ) -> Vec<Drawing> {
        let mut lines: Vec<Vec<Run>> = Vec::new();
        let mut used = f64::INFINITY;
        let pieces = words(text)
            .into_iter()
            .flat_map(|word| self.pieces(word, lettering, width + 0.01));
        for piece in pieces.filter(|piece| !piece.is_empty()) {
            if used + self.visible_width(&piece, lettering) > width + 0.01 {
                lines.push(Vec::new());
                used = 0.0;
            }
            used += piece
                .iter()
                .map(|run| self.width_of(&run.text, run.face, lettering))
                .sum::<f64>();
            let last = lines.len() - 1;
            lines[last].extend(piece);
        }
        lines
            .iter()
            .map(|line| self.line(line, lettering, width, anchor))
            .collect()
    }

    /// Of text in which back quotes mark code.
    pub(super) fn lines(self, text: &str, lettering: Lettering, width: f64) -> Vec<Drawing> {
        self.lines_of(&runs(text, lettering.face), lettering, width, Anchor::Start)
    }

    /// In one face, so that a renderer with another font sets each line whole.
    pub(super) fn plain(self, text: &str, lettering: Lettering, width: f64) -> Drawing {
        Drawing::column(width, self.lines(&text.replace('`', ""), lettering, width))
    }
}
