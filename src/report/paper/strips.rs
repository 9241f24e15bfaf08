//! A document as strips across the page, and their division into pages.

use crate::report::drawing::Drawing;

/// What cannot be cut by the end of a page.
#[derive(Clone, Default)]
pub struct Strip {
    pub drawing: Drawing,
    /// Dropped at the top of a page.
    pub space_before: f64,
    /// Whether it must be on the same page as the next.
    pub keeps_with_next: bool,
    /// What stands above it if it opens a page: a table's headings, or a chart's legend.
    pub reminder: Option<std::sync::Arc<Drawing>>,
}

impl From<Drawing> for Strip {
    fn from(drawing: Drawing) -> Self {
        Self {
            drawing,
            ..Self::default()
        }
    }
}

impl Strip {
    fn height(&self) -> f64 {
        self.space_before + self.drawing.height
    }

    /// A title, which stays with what follows.
    pub fn leading(drawing: Drawing, space_before: f64) -> Self {
        Self {
            drawing,
            space_before,
            keeps_with_next: true,
            reminder: None,
        }
    }
}

/// Lines or rows, of which neither the first nor the last is left alone on a page.
pub fn run_of(drawings: Vec<Drawing>, space_before: f64) -> Vec<Strip> {
    let count = drawings.len();
    let strip = |(position, drawing): (usize, Drawing)| Strip {
        drawing,
        space_before: if position == 0 { space_before } else { 0.0 },
        keeps_with_next: position + 1 < count && (position == 0 || position + 2 == count),
        reminder: None,
    };
    drawings.into_iter().enumerate().map(strip).collect()
}

/// All in one drawing, without the space before the first.
pub fn joined(strips: Vec<Strip>, width: f64) -> Drawing {
    let mut all = Drawing::new(width, 0.0);
    for (position, strip) in strips.into_iter().enumerate() {
        let space = if position == 0 {
            0.0
        } else {
            strip.space_before
        };
        all.place(strip.drawing, (0.0, all.height + space));
    }
    all
}

/// Pages that are being filled.
pub struct Pages {
    pub pages: Vec<Drawing>,
    width: f64,
    height: f64,
}

impl Pages {
    pub fn new(width: f64, height: f64) -> Self {
        Self {
            pages: vec![Drawing::new(width, 0.0)],
            width,
            height,
        }
    }

    pub fn used(&self) -> f64 {
        self.pages.last().map_or(0.0, |page| page.height)
    }

    pub fn turn(&mut self) {
        if self.used() > 0.0 {
            self.pages.push(Drawing::new(self.width, 0.0));
        }
    }

    fn put(&mut self, strip: Strip) {
        if self.used() + strip.height() > self.height {
            self.turn();
        }
        let last = self.pages.len() - 1;
        let page = &mut self.pages[last];
        let mut space = strip.space_before;
        if page.height == 0.0 {
            space = 0.0;
            strip
                .reminder
                .into_iter()
                .for_each(|reminder| page.place((*reminder).clone(), (0.0, 0.0)));
        }
        page.place(strip.drawing, (0.0, page.height + space));
    }

    /// The share of each page, from the open one on, that would be blank once these were added.
    pub fn blanks_after(&self, strips: &[Strip]) -> Vec<f64> {
        let mut trial = Self {
            pages: vec![Drawing::new(self.width, self.used())],
            ..*self
        };
        let bare = |strip: &Strip| Strip {
            drawing: Drawing::new(self.width, strip.drawing.height),
            reminder: strip.reminder.clone(),
            ..*strip
        };
        trial.add(strips.iter().map(bare).collect());
        trial
            .pages
            .iter()
            .map(|page| 1.0 - page.height / self.height)
            .collect()
    }

    /// Returns the position of the page on which they start.
    pub fn add(&mut self, strips: Vec<Strip>) -> usize {
        let mut start = None;
        for together in strips.chunk_by(|strip, _| strip.keeps_with_next) {
            let height: f64 = together.iter().map(Strip::height).sum();
            if self.used() + height > self.height && height <= self.height {
                self.turn();
            }
            start.get_or_insert(self.pages.len() - 1);
            together.iter().cloned().for_each(|strip| self.put(strip));
        }
        start.unwrap_or(self.pages.len() - 1)
    }
}
