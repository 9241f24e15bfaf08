//! The outputs of the factor model.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::columns::PanelColumn;
use super::{Component, Decomposition, Gdfm};

use crate::library::prelude::*;
use crate::library::{Class, Classes, Written};
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean};
use crate::methods::factor::drivers;

/// The top share of the variables that the composite method counts.
const COMPOSITE_TOP: f64 = 0.5;

choices! {
    pub enum Attribution {
        Composite = "composite",
        Beta = "beta",
    }
}

row! {
    pub struct VarianceShare {
        #[shown(terms, say!("series"))]
        series: Arc<str>,
        #[shown(entities)]
        entity: Entity,
        #[shown(numbers, say!("common-share"))]
        common_share: f64,
    }
}

row! {
    pub struct Loading {
        series: Arc<str>,
        entity: Entity,
        factor: usize,
        loading: f64,
    }
}

row! {
    pub struct FactorValue {
        period: Period,
        factor: usize,
        value: f64,
    }
}

row! {
    pub struct DriverShare {
        series: Arc<str>,
        /// `composite` or `beta`.
        method: Attribution,
        /// The share of the variables that count.
        top: f64,
        class: Arc<str>,
        share: f64,
    }
}

row! {
    pub struct EntityDriver {
        series: Arc<str>,
        entity: Entity,
        class: Arc<str>,
        /// Among the half of the columns with the largest composite loadings.
        share: f64,
        /// Among those whose loading reaches `cut_point`.
        share_above_cut: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct GdfmOutputs {
        /// The common component's share of each column's variance.
        variance: Rows<VarianceShare>,
        /// Each standardised column's loading on each static factor.
        loadings: Rows<Loading>,
        /// The static factors, uncorrelated and of unit variance.
        factors: Rows<FactorValue>,
        /// For each series that is integrated or has entities, each class's share among the top
        /// variables, by two methods.
        drivers: Rows<DriverShare>,
        /// With `against`: each other series' shares less that one's. Here a series' own columns count too, so that
/// both are shares of the same variables.
        #[since("0.3.0")]
        differences: Option<Rows<DriverShare>>,
        /// The number of common shocks, as given or chosen.
        dynamic_factors: usize,
        /// The number of static factors, as given or chosen.
        static_factors: usize,
        /// How many columns were used.
        columns: usize,
        /// The periods of the sample.
        observations: usize,
        /// The mean of the variance shares.
        common_share: f64,
        /// The method `composite` for each column of those series. Every other column counts, if it is in a class.
#[since("0.5.0")]
entity_drivers: Rows<EntityDriver>,
/// The common component of every series.
#[since("0.5.0")]
common: Gathered,
/// What it leaves.
#[since("0.5.0")]
idiosyncratic: Gathered,
/// The common component over the horizon.
#[since("0.5.0")]
forecast: Gathered,
components: Written<Named>,
        decomposition: Unlisted<Arc<Decomposition>>,
    }
}

impl GdfmOutputs {
    pub fn of(model: &Gdfm, found: Arc<Decomposition>) -> Self {
        let panel = &found.panel;
        let variance_share = |(column, common): (&PanelColumn, &[f64])| VarianceShare {
            series: column.label.clone(),
            entity: column.entity.clone(),
            common_share: dot(common, common) / dot(&column.values, &column.values),
        };
        let variance: Vec<VarianceShare> = panel
            .columns
            .iter()
            .zip(found.common.rows())
            .map(variance_share)
            .collect();
        let classes = model
            .classes
            .as_ref()
            .map(Classes::by_name)
            .unwrap_or_default();
        let loadings_now = &found.factors.loadings[0];
        let shares = |own: OwnColumns| {
            driver_shares(&classes, &panel.columns, loadings_now, &model.tops, own)
        };
        let components = components(model, &found);
        let [common, idiosyncratic, forecast] = Component::ALL
            .map(|component| gathered(model, &components, component, panel.frequency));
        Self {
            common,
            idiosyncratic,
            forecast,
            entity_drivers: entity_drivers(&classes, found.clone(), model.cut_point),
            differences: model
                .against
                .as_ref()
                .map(|against| differences(&shares(OwnColumns::Counted), &against.text)),
            common_share: mean(
                &variance
                    .iter()
                    .map(|row| row.common_share)
                    .collect::<Vec<f64>>(),
            ),
            variance: variance.into(),
            loadings: loadings(found.clone()),
            factors: factors(found.clone()),
            drivers: shares(OwnColumns::LeftOut).into(),
            dynamic_factors: found.settings.dynamic_factors,
            static_factors: found.static_factors(),
            columns: panel.columns.len(),
            observations: panel.periods.len(),
            components: Written {
                outputs: components,
                is_wanted: model.table_for_each,
            },
            decomposition: Unlisted(found),
        }
    }
}

fn loadings(found: Arc<Decomposition>) -> Rows<Loading> {
    let factors = found.static_factors();
    Rows::on_demand(found.panel.columns.len() * factors, move |row| {
        let column = row / factors;
        let factor = row % factors;
        let (series, entity) = found.panel.columns[column].key();
        Loading {
            series,
            entity,
            factor: factor + 1,
            loading: found.factors.loadings[0][(column, factor)],
        }
    })
}

fn factors(found: Arc<Decomposition>) -> Rows<FactorValue> {
    let factors = found.static_factors();
    Rows::on_demand(found.panel.periods.len() * factors, move |row| {
        let period = row / factors;
        let factor = row % factors;
        FactorValue {
            period: found.panel.frequency.period(found.panel.periods[period]),
            factor: factor + 1,
            value: found.factors.factors[(factor, period)],
        }
    })
}

/// Whether a series is among its own drivers.
#[derive(Clone, Copy, PartialEq)]
enum OwnColumns {
    LeftOut,
    /// As in working paper 75.
    Counted,
}

fn driver_shares(
    classes: &[Class],
    columns: &[PanelColumn],
    loadings: &Matrix,
    tops: &[f64],
    own_columns: OwnColumns,
) -> Vec<DriverShare> {
    let mut class_of = BTreeMap::new();
    for (position, class) in classes.iter().enumerate() {
        class_of.extend(class.members.iter().map(|member| (&member.label, position)));
    }
    let positions: Vec<usize> = (0..columns.len()).collect();
    let mut rows = Vec::new();
    for own in positions.chunk_by(|a, b| columns[*a].label == columns[*b].label) {
        let first = &columns[own[0]];
        if classes.is_empty() || (first.entity.is_any() && !first.is_integrated) {
            continue;
        }
        let mut add = |method: Attribution, top: f64, shares: Vec<f64>| {
            rows.extend(
                classes
                    .iter()
                    .zip(shares)
                    .map(|(class, share)| DriverShare {
                        series: first.label.clone(),
                        method,
                        top,
                        class: class.name.clone(),
                        share,
                    }),
            );
        };
        let class = |column: &PanelColumn| {
            class_of
                .get(&column.label)
                .copied()
                .filter(|_| own_columns == OwnColumns::Counted || column.label != first.label)
        };
        let others: Vec<Option<usize>> = columns.iter().map(class).collect();
        let composite = |column: &usize| {
            drivers::shares(
                &drivers::composite(loadings, *column),
                &others,
                classes.len(),
                COMPOSITE_TOP,
            )
        };
        let by_entity = Matrix::from_rows(&own.iter().map(composite).collect::<Vec<_>>());
        add(
            Attribution::Composite,
            COMPOSITE_TOP,
            by_entity.transposed().rows().map(mean).collect(),
        );

        let spreads: Vec<f64> = own.iter().map(|column| columns[*column].spread).collect();
        let scores = drivers::factor_scores(loadings, own, &spreads);
        for &top in tops {
            add(
                Attribution::Beta,
                top,
                drivers::by_factor(loadings, &scores, &others, classes.len(), top),
            );
        }
    }
    rows
}

/// Table 6b of working paper 102.
fn entity_drivers(
    classes: &[Class],
    found: Arc<Decomposition>,
    cut_point: f64,
) -> Rows<EntityDriver> {
    let columns = &found.panel.columns;
    let class_of = |column: &PanelColumn| {
        classes.iter().position(|class| {
            class
                .members
                .iter()
                .any(|member| member.label == column.label)
        })
    };
    let class_of: Vec<Option<usize>> = columns.iter().map(class_of).collect();
    let driven: Vec<usize> = (0..columns.len())
        .filter(|at| columns[*at].is_integrated || !columns[*at].entity.is_any())
        .collect();
    let names: Vec<Arc<str>> = classes.iter().map(|class| class.name.clone()).collect();
    Rows::on_demand(driven.len() * names.len(), move |row| {
        let (column, class) = (driven[row / names.len()], row % names.len());
        let mut others = class_of.clone();
        others[column] = None;
        let loadings = drivers::composite(&found.factors.loadings[0], column);
        let above_cut: Vec<f64> = loadings
            .iter()
            .map(|loading| if *loading < cut_point { 0.0 } else { *loading })
            .collect();
        let (series, entity) = found.panel.columns[column].key();
        EntityDriver {
            series,
            entity,
            class: names[class].clone(),
            share: drivers::shares(&loadings, &others, names.len(), COMPOSITE_TOP)[class],
            share_above_cut: drivers::shares(&above_cut, &others, names.len(), 1.0)[class],
        }
    })
}

/// One component of all the series.
fn gathered(
    model: &Gdfm,
    components: &Named,
    component: Component,
    frequency: Frequency,
) -> Gathered {
    let key = Word::from(super::SERIES);
    let mut tracks = BTreeMap::new();
    for (listed, _) in model.inputs() {
        let name = Word::from(crate::library::output_name(&listed.label));
        let own = components[&component.of(&listed.label)].tracks();
        tracks.extend(own.map(|(entity, track)| (entity.with(&key, &name), track.clone())));
    }
    Gathered(if tracks.is_empty() {
        Series::empty(frequency, vec![key])
    } else {
        Series::new(frequency, tracks)
    })
}

/// The series that are in no class, and so in none of the shares for another series.
pub struct Unclassed {
    pub labels: Vec<Arc<str>>,
    /// What they would have as a class of their own, by the composite method.
    pub share: f64,
}

impl Unclassed {
    /// For the series with this label. `None` if every other series is in a class.
    pub fn of(label: &str, classes: &Classes, found: &Decomposition) -> Option<Self> {
        const UNCLASSED: usize = 0;
        const CLASSED: usize = 1;
        let columns = &found.panel.columns;
        let side = |column: &PanelColumn| {
            let is_classed = classes.iter().any(|member| member.label == column.label);
            (*column.label != *label).then_some(if is_classed { CLASSED } else { UNCLASSED })
        };
        let sides: Vec<Option<usize>> = columns.iter().map(side).collect();
        let unclassed = columns
            .iter()
            .zip(&sides)
            .filter(|(_, side)| **side == Some(UNCLASSED));
        let mut labels: Vec<Arc<str>> = unclassed.map(|(column, _)| column.label.clone()).collect();
        labels.dedup();
        let share_for = |column: usize| {
            let scores = drivers::composite(&found.factors.loadings[0], column);
            drivers::shares(&scores, &sides, 2, COMPOSITE_TOP)[UNCLASSED]
        };
        let own = (0..columns.len()).filter(|column| sides[*column].is_none());
        let share = mean(&own.map(share_for).collect::<Vec<f64>>());
        (!labels.is_empty()).then_some(Self { labels, share })
    }
}

/// Every series has its rows in the same order.
fn differences(shares: &[DriverShare], against: &str) -> Rows<DriverShare> {
    let (base, others): (Vec<&DriverShare>, Vec<&DriverShare>) =
        shares.iter().partition(|row| *row.series == *against);
    let less = |(own, base): (&&DriverShare, &&DriverShare)| DriverShare {
        share: own.share - base.share,
        ..(*own).clone()
    };
    others.iter().zip(base.iter().cycle()).map(less).collect()
}

/// Each [`Component`] of each series, in its own units.
fn components(model: &Gdfm, found: &Decomposition) -> Named {
    let panel = &found.panel;
    let last = panel.last_period();
    let periods = [&panel.periods[..], &panel.ahead(found.settings.horizon)].concat();
    let mut tracks = BTreeMap::<(Component, &str), Vec<(Entity, Track)>>::new();
    for (position, column) in panel.columns.iter().enumerate() {
        let standardised = [found.common.row(position), found.forecasts.row(position)].concat();
        let whole = column.in_units(panel.before, &periods, &standardised);
        let common = whole.within(i32::MIN..=last);
        let own = column.levels.zip(&common, |level, common| level - common);
        for (component, track) in
            Component::ALL
                .into_iter()
                .zip([common, own, whole.within(last + 1..=i32::MAX)])
        {
            tracks
                .entry((component, &column.label))
                .or_default()
                .push((column.entity.clone(), track));
        }
    }
    let mut named = Named::new();
    for component in Component::ALL {
        for (listed, _) in model.inputs() {
            let tracks = tracks
                .remove(&(component, &listed.label))
                .unwrap_or_default();
            named.insert(
                component.of(&listed.label),
                Series::new(panel.frequency, tracks),
            );
        }
    }
    named
}
