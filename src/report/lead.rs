//! The one sentence that leads a finding.

use super::Finding;

/// Up to the first full stop that is in no code, and ends no abbreviation such as `St.` or `Corp.`.
fn first_sentence(text: &str) -> &str {
    const ABBREVIATIONS: [&str; 7] = ["St", "Inc", "Corp", "Co", "Ltd", "Rep", "Bros"];
    let ends_there = |(at, _): &(usize, &str)| {
        let word = text[..*at].rsplit([' ', '.']).next().unwrap_or_default();
        let is_initial = word.len() == 1
            && word.starts_with(char::is_uppercase)
            && text[..at - 1].ends_with('.');
        text[..*at].matches('`').count().is_multiple_of(2)
            && !is_initial
            && !ABBREVIATIONS.contains(&word)
    };
    text.match_indices(". ")
        .find(ends_there)
        .map_or(text, |(at, _)| &text[..=at])
}

impl Finding {
    /// That sentence, and the paragraphs that follow it in plain type. A warning against the model comes before its reading.
    pub(super) fn paragraphs(&self) -> (String, Vec<String>) {
        let lead = first_sentence(
            self.alert
                .as_ref()
                .or(self.reading.as_ref())
                .unwrap_or(&self.headline),
        );
        let rest = match self.headline.split_once(lead) {
            Some((before, after)) => format!("{before}{}", after.trim_start()),
            None => self.headline.to_string(),
        };
        let paragraphs = [rest.trim()]
            .into_iter()
            .chain(self.details.iter().map(|detail| &**detail));
        (
            lead.to_owned(),
            paragraphs
                .filter(|paragraph| !paragraph.is_empty())
                .map(str::to_owned)
                .collect(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_reading_leads_and_no_word_is_lost() {
        let finding = Finding {
            reading: Some((&"St. Kitts and `a. b` signal. It is new.").into()),
            ..Finding::new("It missed 7.3%. St. Kitts and `a. b` signal. It is new.")
        };
        assert_eq!(
            finding.paragraphs(),
            (
                "St. Kitts and `a. b` signal.".to_owned(),
                vec!["It missed 7.3%. It is new.".to_owned()]
            )
        );
    }
}
