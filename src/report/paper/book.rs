//! The pages of a PDF: a cover with the contents, and the sections, with their charts sized to fill the pages.

use super::blocks::{INSET, boxed};
use super::pdf::{Pdf, Sheet};
use super::strips::{Pages, Strip};
use super::{BODY, CAPTION, NOTE, Press, WIDTH};
use crate::base::say;
use crate::report::Section;
use crate::report::drawing::{Anchor, Drawing, Inscription, Lettering, Pen, Rectangle, Rgb};
use crate::report::text::{Face, literal, plain, shortened};
use crate::report::volume::Volume;

/// The heights that a page's charts may take, as multiples of their usual one.
const STRETCHES: [f64; 11] = [0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.35, 1.5, 1.65, 1.8, 2.0];
/// On a page with less than this share in use, the next heading follows at once.
const FULL_ENOUGH: f64 = 0.55;

/// A section in the contents.
struct Bookmark {
    title: String,
    /// The position of its page.
    page: usize,
}

impl Press<'_> {
    fn heading(self, text: &str) -> Strip {
        let mut drawing = self.plain(text, self.accented(22.0), WIDTH);
        drawing.line(
            Pen::plain(self.look.accent(), 1.6),
            (0.0, drawing.height + 2.0),
            (WIDTH, drawing.height + 2.0),
        );
        drawing.height += 6.0;
        Strip::leading(drawing, 30.0)
    }
}

impl Volume<'_> {
    /// The logo, and the title on a band of colour from edge to edge.
    fn masthead(&self, is_tall: bool) -> Drawing {
        let press = Press::new(self.look);
        let top = if self.look.logo.is_some() {
            100.0
        } else {
            40.0
        };
        let least_height = if is_tall { 330.0 } else { 170.0 };
        let title = press.plain(
            &literal(&self.title),
            Lettering::new(36.0, Rgb::WHITE, Face::Bold),
            WIDTH,
        );
        let band = (title.height + 80.0).max(least_height);
        let mut head = Drawing::new(WIDTH, top + band + 22.0);
        head.fill(
            Rectangle::new(-100.0, top, WIDTH + 200.0, band),
            self.look.accent(),
        );
        if let Some(second) = self.look.colours.get(1) {
            head.fill(
                Rectangle::new(-100.0, top + band, WIDTH + 200.0, 7.0),
                *second,
            );
        }
        let title_top = top + band - title.height - 36.0;
        head.place(title, (0.0, title_top));
        self.look
            .logo
            .iter()
            .for_each(|logo| head.place(logo.within(320.0, 72.0), (0.0, -6.0)));
        head
    }

    fn cover(&self, bookmarks: &[Bookmark], sheet: Sheet) -> Vec<Drawing> {
        let press = Press::new(self.look);
        let is_short = bookmarks.len() + 2 * self.whole.alerts.len() <= 16;
        let mut strips = vec![self.masthead(is_short).into()];
        for text in self.introduction {
            strips.extend(press.paragraph(
                &literal(text),
                Lettering::new(14.5, Rgb::SOFT, Face::Regular),
                WIDTH,
            ));
        }
        let alerts: Vec<Strip> = self
            .whole
            .alerts
            .iter()
            .flat_map(|(text, _)| press.paragraph(text, BODY, WIDTH - 2.0 * INSET))
            .collect();
        if !alerts.is_empty() {
            strips.extend(boxed(alerts, Rgb::ALERT, WIDTH));
        }
        strips.push(press.heading(&self.look.say(say!("contents"))));
        for Bookmark { title, page } in bookmarks {
            let mut line = press.plain(title, BODY, WIDTH - 50.0);
            line.write(Inscription {
                lettering: BODY,
                ..Inscription::label(
                    (WIDTH, 1.05 * BODY.size),
                    Anchor::End,
                    (page + 1).to_string(),
                )
            });
            line.line(
                Pen::plain(Rgb::RULE, 0.5),
                (0.0, line.height + 1.5),
                (WIDTH, line.height + 1.5),
            );
            strips.push(Strip {
                space_before: 3.5,
                ..line.into()
            });
        }
        let mut pages = Pages::new(WIDTH, sheet.height);
        pages.add(strips);
        pages.pages[0].place(
            press.plain(&self.whole.footer, NOTE, WIDTH),
            (0.0, sheet.height + 4.0),
        );
        pages.pages
    }

    fn section(&self, press: Press, title: &str, section: &Section) -> Vec<Strip> {
        let found = section
            .finding
            .iter()
            .filter(|_| self.is_pack())
            .flat_map(|found| press.finding(found, WIDTH));
        [press.heading(title)]
            .into_iter()
            .chain(found)
            .chain(press.blocks(&section.blocks, WIDTH))
            .collect()
    }

    /// With the charts at the height that leaves the least of its pages blank.
    fn filling(&self, body: &Pages, title: &str, page: &Section) -> Vec<Strip> {
        let trial = |stretch: f64| {
            let strips = self.section(
                Press {
                    stretch,
                    look: self.look,
                },
                title,
                page,
            );
            let blank: f64 = body
                .blanks_after(&strips)
                .iter()
                .map(|share| 0.3 + share * share)
                .sum();
            (blank + 0.02 * (stretch - 1.0).abs(), strips)
        };
        let best = STRETCHES
            .into_iter()
            .map(trial)
            .min_by(|a, b| a.0.total_cmp(&b.0));
        best.map(|(_, strips)| strips).unwrap_or_default()
    }

    /// What stands above and below the text of each page.
    fn furnish(&self, pages: &mut [Drawing], sheet: Sheet) {
        let count = pages.len();
        let foot = sheet.height + 44.0;
        for (position, page) in pages.iter_mut().enumerate() {
            let footer =
                Press::new(self.look).plain(&literal(&self.look.footer), NOTE, WIDTH - 110.0);
            page.place(footer, (0.0, foot - 1.05 * NOTE.size));
            if position == 0 {
                continue;
            }
            let number = self.look.say(say!("page-of", page = position + 1, count));
            page.write(Inscription {
                lettering: NOTE,
                ..Inscription::label((WIDTH, foot), Anchor::End, number)
            });
            page.line(
                Pen::plain(Rgb::RULE, 0.7),
                (0.0, foot - 18.0),
                (WIDTH, foot - 18.0),
            );
            let title = shortened(&literal(&self.title), WIDTH - 150.0);
            page.write(Inscription {
                lettering: NOTE,
                ..Inscription::label((0.0, -28.0), Anchor::Start, title)
            });
            if let Some(logo) = self.look.logo.as_ref().map(|logo| logo.within(140.0, 30.0)) {
                let corner = (WIDTH - logo.width, -18.0 - logo.height);
                page.place(logo, corner);
            }
        }
    }

    pub fn pdf(&self) -> Pdf {
        let press = Press::new(self.look);
        let sheet = Sheet::of(self.look.paper);
        let mut body = Pages::new(WIDTH, sheet.height);
        let mut bookmarks = Vec::new();
        let findings = self.in_brief();
        if !findings.is_empty() {
            let title = self.look.say(say!("in-brief"));
            let mut strips = vec![press.heading(&title)];
            for (section, found) in findings {
                strips.push(Strip::leading(
                    press.plain(&section.title, CAPTION, WIDTH),
                    20.0,
                ));
                strips.extend(press.finding(found, WIDTH));
            }
            bookmarks.push(Bookmark {
                title,
                page: body.add(strips),
            });
        }
        for (position, (number, section)) in self.numbered().enumerate() {
            if self.starts_a_page(section) && body.used() >= FULL_ENOUGH * sheet.height {
                body.turn();
            }
            let title = format!("{number}  {}", section.title);
            let strips = if position < self.pages.len() {
                self.filling(&body, &title, section)
            } else {
                self.section(press, &title, section)
            };
            bookmarks.push(Bookmark {
                title,
                page: body.add(strips),
            });
        }

        // The numbers of the pages do not change how long the contents are.
        let before = self.cover(&bookmarks, sheet).len();
        bookmarks
            .iter_mut()
            .for_each(|bookmark| bookmark.page += before);
        let mut pages = [self.cover(&bookmarks, sheet), body.pages].concat();
        self.furnish(&mut pages, sheet);
        let outline: Vec<(String, usize)> = bookmarks
            .iter()
            .map(|bookmark| (plain(&bookmark.title), bookmark.page))
            .collect();
        Pdf::of(&pages, &self.title, &outline, self.look)
    }
}
