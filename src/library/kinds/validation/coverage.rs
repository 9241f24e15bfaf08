//! `coverage`: the record of a forecast quantile, such as a value at risk.

use super::SIGNIFICANT;
use crate::library::prelude::*;
use crate::math::chi_square::chi_square_tail;
use crate::math::moments::vary;
use crate::methods::validation::breaches::{Zone, independence, kupiec};
use crate::report::MOST_ROWS;

const FEWEST_PERIODS: usize = 10;
/// With fewer breaches to expect, the tests' p-values are rough and their power is small.
const FEW_BREACHES: f64 = 5.0;

options! {
    /// Tests whether `x` falls below a forecast quantile as often as `level` says, and at random times.
    pub struct Coverage {
        /// What happened.
        x: Target,
        /// Its forecast quantile, dated like the outcome and with its sign. A value at risk that is a positive loss needs a minus.
        quantile: Predictor,
        /// How often `x` should be below it.
        #[within(Domain::SHARE.exclusive())]
        level: f64,
    }
}

row! {
    pub struct CoverageTest {
        entity: Entity,
        observations: usize,
        breaches: usize,
        /// The likelihood ratio of their number.
        kupiec: f64,
        kupiec_p_value: f64,
        /// Christoffersen's likelihood ratio of one breach following another. No pair spans a hole.
        independence: f64,
        independence_p_value: f64,
        /// Basel's `green`, `yellow` or `red`, on all the observations.
        zone: Zone,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct CoverageOutputs {
        /// 1 where `x` is below the quantile.
        breach: Series,
        /// A row for each entity.
        tests: Rows<CoverageTest>,
        /// The share of all cells that are breaches.
        rate: f64,
        earned: Unlisted<Earned>,
    }
}

impl Coverage {
    fn test(&self, entity: &Entity, breach: &Track) -> CoverageTest {
        let observations = breach.len();
        let breaches = breach
            .values()
            .iter()
            .filter(|value| **value == 1.0)
            .count();
        let pairs = breach
            .stretches(self.x.frequency())
            .flat_map(|stretch| breach.values()[stretch].windows(2));
        let kupiec = kupiec(observations, breaches, self.level);
        let independence = independence(pairs.map(|pair| (pair[0] == 1.0, pair[1] == 1.0)));
        CoverageTest {
            entity: entity.clone(),
            observations,
            breaches,
            kupiec,
            kupiec_p_value: chi_square_tail(kupiec, 1),
            independence,
            independence_p_value: chi_square_tail(independence, 1),
            zone: Zone::of(observations, breaches, self.level),
        }
    }

    fn finding(&self, outputs: &CoverageOutputs, view: &View) -> Finding {
        let tests: Vec<CoverageTest> = outputs.tests.iter().collect();
        let mut finding = Finding::new(say!(
            "coverage-rate",
            x = code(&self.x.text),
            rate = Format::Probability.of(outputs.rate),
            level = Format::Probability.of(self.level)
        ));
        let failing = |p_value: fn(&CoverageTest) -> f64| {
            let failing: Vec<&CoverageTest> = tests
                .iter()
                .filter(|test| p_value(test) < SIGNIFICANT)
                .collect();
            let names = some_of(
                failing
                    .iter()
                    .map(|test| view.style.name_in_sentence(&test.entity)),
            );
            (!failing.is_empty()).then(|| {
                if names.is_empty() {
                    names
                } else {
                    say!("view-for-entity", entity = names)
                }
            })
        };
        let wrong_number =
            failing(|test| test.kupiec_p_value).map(|whose| say!("coverage-wrong-number", whose));
        let dependent = failing(|test| test.independence_p_value)
            .map(|whose| say!("coverage-dependent", whose));
        finding
            .details
            .extend(wrong_number.into_iter().chain(dependent));
        if finding.details.is_empty() {
            finding.details.push(say!("coverage-passes"));
        }
        if matches!(*outputs.earned, Earned::InSample | Earned::Mixed) {
            finding.details.push(say!("coverage-in-sample"));
        }
        finding
    }
}

impl Model for Coverage {
    const NAME: &str = "coverage";
    const METHOD: Method = Method {
        formula: "LR = 2 (k ln(k / (n p)) + (n − k) ln((n − k) / (n − n p)))",
        source: "Kupiec (1995); Christoffersen (1998)",
    };
    const BASIS: Basis = Basis::InSample;

    without_fit!();
    type Outputs = CoverageOutputs;

    fn apply(&self, (): &(), context: &mut Context) -> Result<CoverageOutputs, Problem> {
        let frequency = self.x.frequency();
        let mut troubles = Troubles::default();
        let (mut tracks, mut tests) = (Vec::new(), Vec::new());
        for entity in self.scope.entities() {
            let outcomes = self.x.track(&entity).within(self.scope.sample(frequency));
            let breach = outcomes.zip(self.quantile.track(&entity), |x, quantile| {
                f64::from(x < quantile)
            });
            if breach.len() < FEWEST_PERIODS || !vary(outcomes.values()) {
                troubles.warn(
                    say!("coverage-left-out", periods = FEWEST_PERIODS),
                    &entity,
                    None,
                );
            } else {
                let test = self.test(&entity, &breach);
                let rate = test.breaches as f64 / test.observations as f64;
                if (rate - self.level).abs() > 0.5 {
                    troubles.warn(say!("coverage-wrong-side"), &entity, None);
                } else if test.observations as f64 * self.level.min(1.0 - self.level) < FEW_BREACHES
                {
                    troubles.note(say!("coverage-few-breaches"), &entity, None);
                }
                tests.push(test);
            }
            tracks.push((entity, breach));
        }
        if tests.is_empty() {
            let message = format!(
                "{} must vary, and share {FEWEST_PERIODS} periods with the quantile",
                code(&self.x.text)
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check `sample`, and that the two overlap")
                .at(Self::KEYS.x));
        }
        troubles.tell(&mut context.notices);
        let breach = Series::new(frequency, tracks);
        let total = |of: fn(&CoverageTest) -> usize| tests.iter().map(of).sum::<usize>() as f64;
        let knowledge = context.grounds.of(&[Self::KEYS.quantile]);
        Ok(CoverageOutputs {
            rate: total(|test| test.breaches) / total(|test| test.observations),
            earned: Unlisted(knowledge.earned(breach.cells().map(|(_, period, _)| period))),
            tests: tests.into(),
            breach,
        })
    }

    fn earned(outputs: &CoverageOutputs) -> Earned {
        *outputs.earned
    }

    fn show(&self, outputs: &CoverageOutputs, view: &View) -> Presentation {
        let mut columns = Listing::of(say!("tests"), outputs.tests.iter().take(MOST_ROWS));
        if outputs.tests.iter().any(|test| !test.entity.is_any()) {
            columns = columns.words(view.style.heading(), |test| view.style.name(&test.entity));
        }
        let listing = columns
            .words(say!("coverage-zone"), |test| match test.zone {
                Zone::Green => say!("green"),
                Zone::Yellow => say!("yellow"),
                Zone::Red => say!("red"),
            })
            .figures(say!("observations"), |test| grouped(test.observations))
            .figures(say!("coverage-breaches"), |test| grouped(test.breaches))
            .numbers(say!("coverage-expected"), Format::Decimals(1), |test| {
                test.observations as f64 * self.level
            })
            .numbers(say!("coverage-p-number"), Format::Share(3), |test| {
                test.kupiec_p_value
            })
            .numbers(say!("coverage-p-independence"), Format::Share(3), |test| {
                test.independence_p_value
            })
            .listing()
            .note(say!("coverage-note"))
            .source(view.table_name(CoverageOutputs::KEYS.tests));
        let listing = Listing {
            further_rows: outputs.tests.len().saturating_sub(MOST_ROWS),
            ..listing
        };
        let [x, quantile] =
            [&*self.x, &*self.quantile].map(|input| outputs.breach.zip(input, |_, value| value));
        let lines = [(say!("observed"), &x), (say!("quantile"), &quantile)];
        let plots =
            view.style
                .decorated_panels(&lines, Format::General, false, |mut plot, entity| {
                    let breaches = x
                        .track(entity)
                        .cells()
                        .filter(|(period, _)| outputs.breach.track(entity).at(*period) == 1.0);
                    let points = breaches.map(|(period, value)| (f64::from(period), value));
                    plot.lines.push(
                        Line::new(say!("coverage-breaches"), Colour::Black, points)
                            .stroke(Stroke::Dots),
                    );
                    plot
                });
        let figure = Figure::new(say!("coverage-figure", x = code(&self.x.text)), "", plots)
            .source(view.table_name(CoverageOutputs::KEYS.breach));
        Presentation::new(
            say!("coverage"),
            self.finding(outputs, view),
            vec![listing.into(), figure.into()],
        )
    }
}
