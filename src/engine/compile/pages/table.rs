//! A table on a page: its columns, and which rows it has in which order.

use super::exhibit::Keys;
use super::{PackReader, is_mapping};
use crate::base::words::{code, suggest};
use crate::base::{Code, limits};
use crate::engine::compile::Resolved;
use crate::engine::pack::{Column, ColumnPlan, Order, Plan, Shown, TablePlan, Total};
use crate::panel::Period;
use crate::spec::{Yaml, report_keys};

fn column(text: &str) -> Option<ColumnPlan> {
    let periods = |number: &str| {
        number
            .parse()
            .ok()
            .filter(|periods| (1..=limits::PERIODS as i32).contains(periods))
    };
    match text.split_whitespace().collect::<Vec<_>>()[..] {
        ["latest"] => Some(ColumnPlan::Latest),
        ["percentile"] => Some(ColumnPlan::Percentile),
        ["mean"] => Some(ColumnPlan::Mean),
        ["change", number] => periods(number).map(ColumnPlan::Change),
        ["growth", number] => periods(number).map(ColumnPlan::Growth),
        [period] => Period::from_literal(period).map(ColumnPlan::At),
        _ => None,
    }
}

impl PackReader<'_, '_> {
    fn shown_as(&mut self, yaml: &Yaml) -> Resolved<ColumnPlan> {
        let name = self.compiler.diagnostics.absorb(yaml.scalar("a column"))?;
        let hint = || {
            suggest(
                &name.text,
                "columns",
                [
                    "latest",
                    "change 1",
                    "growth 4",
                    "percentile",
                    "mean",
                    "2019Q4",
                ],
            )
        };
        column(&name.text).map_or_else(
            || {
                self.fail(
                    Code::InvalidValue,
                    yaml,
                    format!("there is no column {}", code(&name.text)),
                    hint(),
                )
            },
            Ok,
        )
    }

    fn column(&mut self, yaml: &Yaml) -> Resolved<Column> {
        if !is_mapping(yaml) {
            return Ok(Column::showing(self.shown_as(yaml)?));
        }
        let keys = Keys::of(yaml, self.fields(yaml, "a column", &[report_keys::COLUMN])?);
        let series = self.one_series(&keys, "series");
        let shows = keys
            .get("show")
            .map_or(Ok(ColumnPlan::Latest), |name| self.shown_as(name));
        let title = keys
            .get("title")
            .map(|title| self.template(title, "`title`"))
            .transpose();
        Ok(Column {
            thresholds: self.thresholds(&keys)?,
            series: series?,
            shows: shows?,
            title: title?,
        })
    }

    /// By a column, unless the spec has an entry of that name.
    fn order(&mut self, keys: &Keys, columns: &[Column]) -> Resolved<Option<Order>> {
        let Some(yaml) = keys.get("sort") else {
            return Ok(None);
        };
        let text = yaml.as_scalar().map_or("", |scalar| scalar.text.trim());
        let name = text.trim_start_matches('-');
        let Some(shows) =
            column(name).filter(|_| !self.compiler.document.definitions.contains_key(name))
        else {
            return Ok(self.one_series(keys, "sort")?.map(Order::Series));
        };
        match columns.iter().position(|column| column.shows == shows) {
            Some(position) => Ok(Some(Order::Column {
                position,
                is_rising: name != text,
            })),
            None => self.fail(
                Code::InvalidValue,
                yaml,
                format!("the table has no column {}", code(name)),
                "list it under `columns`, or sort by a series",
            ),
        }
    }

    pub(super) fn top(&mut self, yaml: Option<&Yaml>) -> Resolved<Option<usize>> {
        let Some(yaml) = yaml else { return Ok(None) };
        let expr = self.compiler.parsed(yaml)?;
        let term = self.compiler.resolve(&expr, &self.scope)?;
        match self.compiler.whole(&term).filter(|number| *number > 0) {
            Some(number) => Ok(Some(number as usize)),
            None => self.fail(
                Code::InvalidValue,
                yaml,
                "`top` cannot be this",
                "write a whole number from 1 up",
            ),
        }
    }

    fn total(&mut self, yaml: &Yaml) -> Resolved<Option<Total>> {
        match &*self.compiler.setting(yaml, "total")? {
            "false" => Ok(None),
            "true" | "sum" => Ok(Some(Total::Sum)),
            "mean" => Ok(Some(Total::Mean)),
            other => self.fail(
                Code::InvalidValue,
                yaml,
                format!("`total` cannot be {}", code(other)),
                "write `sum` or `mean`",
            ),
        }
    }

    pub(super) fn table(&mut self, yaml: &Yaml) -> Resolved<Plan> {
        let keys = self.keys(yaml, "a table", report_keys::TABLE)?;
        let written = keys
            .get("columns")
            .filter(|columns| !columns.is_null())
            .map_or(&[][..], Yaml::items);
        let columns: Vec<Resolved<Column>> =
            written.iter().map(|column| self.column(column)).collect();
        let series = self.series(&keys, "series");
        let only_if = self.one_series(&keys, "where");
        let top = self.top(keys.get("top"));
        let total = keys.get("total").map(|total| self.total(total)).transpose();
        let thresholds = self.thresholds(&keys);

        let mut columns = columns.into_iter().collect::<Resolved<Vec<_>>>()?;
        if columns.is_empty() {
            columns.push(Column::showing(ColumnPlan::Latest));
        }
        let own: Vec<Shown> = columns
            .iter()
            .filter_map(|column| column.series.clone())
            .collect();
        let mut exhibit =
            self.exhibit(&keys, series, own.iter().map(|item| item.value).collect())?;
        if !own.is_empty() {
            if exhibit.series.len() > 1 || (exhibit.series.is_empty() && own.len() < columns.len())
            {
                let hint = "give each column its `series`, or the table one for the columns that have none";
                return self.fail(
                    Code::ConflictingKeys,
                    yaml,
                    "where a column has a series of its own, each shows one series",
                    hint,
                );
            }
            columns.iter_mut().for_each(|column| {
                column.series = column.series.take().or(exhibit.series.first().cloned())
            });
            exhibit.series.extend(own);
        }
        let order = self.order(&keys, &columns)?;
        Ok(Plan::Table(Box::new(TablePlan {
            exhibit,
            columns,
            order,
            only_if: only_if?,
            top: top?,
            total: total?.flatten(),
            thresholds: thresholds?,
        })))
    }
}
