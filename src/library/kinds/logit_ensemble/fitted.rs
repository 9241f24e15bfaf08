//! The models of a search, as a criterion and as the output tables see them.

use std::sync::Arc;

use crate::library::criterion::Subject;
use crate::library::kinds::scores::Performance;
use crate::math::normal;
use crate::methods::ensemble::{Availability, Candidate, Frame, ModelScore, Search, Space};
use crate::methods::logit::Status;
use crate::panel::{Cell, Entity, Table};

fn performance(score: &ModelScore, mu: f64) -> Performance {
    Performance { auroc: score.auroc, cutoff: score.cutoff, mu }
}

/// One model before `select`.
pub struct Applicant<'a> {
    pub model: &'a Candidate<'a>,
    pub space: &'a Space,
    pub entities: &'a [Entity],
    pub mu: f64,
}

impl Subject for Applicant<'_> {
    fn statistic(&self, name: &str) -> f64 {
        let score = &self.model.score();
        let parameters = self.model.terms.len() as f64 + 1.0;
        match name {
            "log_likelihood" => score.log_likelihood,
            "pseudo_r2" => self.model.pseudo_r2(),
            "aic" => 2.0 * (parameters - score.log_likelihood),
            "bic" => {
                parameters * libm::log(score.cutoff.confusion.observations() as f64)
                    - 2.0 * score.log_likelihood
            }
            _ => performance(score, self.mu).statistic(name),
        }
    }

    fn of_entity(&self, _: &str, entity: &Entity) -> f64 {
        let position = self.entities.iter().position(|known| known == entity);
        position.map_or(f64::NAN, |position| self.model.in_entity(position).scores(self.mu).usefulness)
    }

    fn slopes(&self) -> usize {
        self.model.terms.len()
    }

    fn of_slope(&self, name: &str, slope: usize) -> f64 {
        let estimate = self.model.fit.estimates[slope + 1];
        let std_error = self.model.fit.std_errors[slope + 1];
        match name {
            "estimate" => estimate,
            "std_error" => std_error,
            "z" => estimate / std_error,
            "p_value" => normal::two_sided_p(estimate / std_error),
            _ => f64::from(self.space.is_always(self.model.terms[slope])),
        }
    }
}

/// A finished search with the labels of its predictors.
pub struct Fitted {
    pub search: Search,
    pub labels: Vec<Arc<str>>,
    pub mu: f64,
}

impl Fitted {
    pub fn name(&self, model: usize) -> String {
        self.search.space.terms(model).iter().map(|term| &*self.labels[*term]).collect::<Vec<_>>().join(" + ")
    }

    pub fn models_table(self: Arc<Self>) -> Table {
        const STATISTICS: [&str; 7] =
            ["auroc", "threshold", "t1", "t2", "loss", "usefulness", "observations"];
        let columns = ["model", "status", "selected", "log_likelihood"].into_iter().chain(STATISTICS);
        Table::on_demand(columns, self.search.space.len(), move |model| {
            let outcome = self.search.outcome(model);
            let status = outcome.err().unwrap_or(Status::Ok).name();
            let outcome = outcome.ok().flatten();
            let likelihood = outcome.map_or(f64::NAN, |score| score.log_likelihood);
            let statistics = STATISTICS.map(|name| {
                outcome.map_or(f64::NAN, |score| performance(&score, self.mu).statistic(name)).into()
            });
            [self.name(model).into(), status.into(), self.search.is_selected(model).into(), likelihood.into()]
                .into_iter()
                .chain(statistics)
                .collect()
        })
    }

    pub fn coefficients_table(self: Arc<Self>) -> Table {
        // Each model that has coefficients, with the number of its first row.
        let mut starts = Vec::new();
        let mut rows = 0;
        for model in 0..self.search.space.len() {
            let terms = self.search.coefficients(model).0.len();
            starts.extend((terms > 0).then_some((model, rows)));
            rows += terms;
        }
        Table::on_demand(["model", "term", "estimate", "std_error", "z", "p_value"], rows, move |row| {
            let (model, first) = starts[starts.partition_point(|(_, first)| *first <= row) - 1];
            let position = row - first;
            let (estimates, std_errors) = self.search.coefficients(model);
            let term = position
                .checked_sub(1)
                .map_or("intercept", |slope| &self.labels[self.search.space.terms(model)[slope]]);
            let z = estimates[position] / std_errors[position];
            let numbers = [estimates[position], std_errors[position], z, normal::two_sided_p(z)];
            [self.name(model).into(), term.into()].into_iter().chain(numbers.map(Cell::from)).collect()
        })
    }

    pub fn appearance_table(&self) -> Table {
        let mut uses = vec![(0usize, 0usize); self.labels.len()];
        let mut selected = 0.0;
        for model in self.search.selected() {
            selected += 1.0;
            for (term, estimate) in
                self.search.space.terms(model).into_iter().zip(&self.search.coefficients(model).0[1..])
            {
                uses[term] = (uses[term].0 + 1, uses[term].1 + usize::from(*estimate > 0.0));
            }
        }
        let row = |(label, (models, positive)): (&Arc<str>, (usize, usize))| {
            vec![
                Cell::from(&**label),
                models.into(),
                (models as f64 / selected).into(),
                (positive as f64 / models as f64).into(),
            ]
        };
        Table::new(
            ["term", "models", "share", "share_positive"],
            self.labels.iter().zip(uses).map(row).collect(),
        )
    }
}

pub fn availability_table(frame: &Frame, labels: &[Arc<str>]) -> Table {
    let counts = frame.availability();
    let row = |(label, count): (&Arc<str>, _)| {
        let Availability { present, absent, absent_alone } = count;
        vec![Cell::from(&**label), present.into(), absent.into(), absent_alone.into()]
    };
    Table::new(["term", "rows", "missing", "missing_alone"], labels.iter().zip(counts).map(row).collect())
}
