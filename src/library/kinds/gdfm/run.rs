//! Estimating the model, and its outputs.

use std::collections::BTreeMap;

use super::columns::{Column, Panel};
use super::{PARTS, Scale};
use crate::base::{Code, Problem};
use crate::library::{Args, Context, Outputs, Value, output_name};
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean};
use crate::math::random::Random;
use crate::methods::factor::counts::{self, Count};
use crate::methods::factor::{Factors, drivers};
use crate::panel::{Cell, Entity, Series, Table, Track};

/// What a forecast needs of the model.
pub struct Decomposition {
    pub panel: Panel,
    /// Standardised, a row for each column: over the sample, and over the horizon.
    pub common: Matrix,
    pub forecasts: Matrix,
    /// The numbers of dynamic and of static factors.
    counts: (usize, usize),
    /// The option `floor`.
    pub floor: f64,
}

impl Decomposition {
    fn new(panel: Panel, model: &Factors, counts: (usize, usize), floor: f64) -> Self {
        let forecasts: Vec<Vec<f64>> =
            (0..panel.columns.len()).map(|column| model.forecast(column)).collect();
        Self { panel, common: model.common(), forecasts: Matrix::from_rows(&forecasts), counts, floor }
    }

    /// Estimated again with as many factors, and with each column on the scale that `scale` gives it.
    pub fn rescaled(&self, scale: impl Fn(&Column) -> Scale) -> Result<Self, Problem> {
        let panel = self.panel.rescaled(scale)?;
        let (dynamic, fixed) = self.counts;
        if panel.columns.len() < fixed.max(dynamic + 1) {
            return Err(Problem::new(
                Code::InsufficientData,
                "on this scale, too few series vary for the model's factors",
            )
            .help("lower the factor model's `floor`, or ask it for fewer factors")
            .at("transform"));
        }
        let model =
            Factors::estimate(&panel.data(), dynamic, fixed, self.forecasts.width()).ok_or_else(failed)?;
        Ok(Self::new(panel, &model, self.counts, self.floor))
    }
}

fn failed() -> Problem {
    Problem::new(Code::NotConverged, "a decomposition of the data failed")
        .help("look for series with extreme values")
}

fn count(
    args: &Args<Value>,
    option: &'static str,
    choose: fn(&Matrix, &mut Random) -> Option<Count>,
    data: &Matrix,
    context: &mut Context,
) -> Result<usize, Problem> {
    let most = data.height().min(data.width() - 1) - usize::from(option == "dynamic_factors");
    if !args.is_auto(option) {
        let too_many = || {
            Problem::new(
                Code::InsufficientData,
                format!(
                    "`{option}` can be at most {most} with {} columns and {} periods",
                    data.height(),
                    data.width()
                ),
            )
            .help("ask for fewer")
            .at(option)
        };
        return Some(args.count(option)).filter(|count| *count <= most).ok_or_else(too_many);
    }
    let found = choose(data, &mut context.seed.stream(0)).ok_or_else(failed)?;
    if !found.is_clear {
        context.notices.warn(format!(
            "the data do not make `{option}` clear, and {} was taken; try giving other numbers",
            found.factors
        ));
    }
    Ok(found.factors)
}

fn drivers(args: &Args<Value>, panel: &Panel, loadings: &Matrix) -> Table {
    let classes = args.classes("classes");
    let class_of: BTreeMap<&str, usize> = classes
        .iter()
        .enumerate()
        .flat_map(|(class, (_, items))| items.iter().map(move |item| (&*item.label, class)))
        .collect();
    let (positions, mut rows): (Vec<usize>, _) =
        ((0..panel.columns.len()).filter(|_| !classes.is_empty()).collect(), Vec::new());
    for own in positions.chunk_by(|a, b| panel.columns[*a].label == panel.columns[*b].label) {
        let first = &panel.columns[own[0]];
        if first.entity.is_any() && !first.is_integrated {
            continue;
        }
        let others: Vec<Option<usize>> = panel
            .columns
            .iter()
            .map(|column| class_of.get(&*column.label).copied().filter(|_| column.label != first.label))
            .collect();
        let each: Vec<Vec<f64>> = own
            .iter()
            .map(|column| {
                drivers::shares(&drivers::composite(loadings, *column), &others, classes.len(), 0.5)
            })
            .collect();
        let scores = drivers::factor_scores(
            loadings,
            own,
            &own.iter().map(|column| panel.columns[*column].spread).collect::<Vec<f64>>(),
        );
        let by_beta = [0.1, 0.2, 0.3, 0.5, 1.0]
            .map(|top| ("beta", top, drivers::by_factor(loadings, &scores, &others, classes.len(), top)));
        for (method, top, shares) in
            [("composite", 0.5, Matrix::from_rows(&each).transposed().rows().map(mean).collect())]
                .into_iter()
                .chain(by_beta)
        {
            rows.extend(classes.iter().zip(shares).map(|((class, _), share)| {
                vec![Cell::from(&*first.label), method.into(), top.into(), (*class).into(), share.into()]
            }));
        }
    }
    Table::new(["series", "method", "top", "class", "share"], rows)
}

fn add_parts(args: &Args<Value>, found: &Decomposition, outputs: &mut Outputs) {
    let panel = &found.panel;
    let ahead = found.panel.ahead(found.forecasts.width());
    let periods = [&panel.periods[..], &ahead].concat();
    let mut parts = BTreeMap::<&str, [Vec<(Entity, Track)>; 3]>::new();
    for (position, column) in panel.columns.iter().enumerate() {
        let whole = column.in_units(
            panel.before,
            &periods,
            &[found.common.row(position), found.forecasts.row(position)].concat(),
        );
        let last = panel.periods[panel.periods.len() - 1];
        let common = whole.within(i32::MIN..=last);
        let forecast = whole.within(last + 1..=i32::MAX);
        let own = column.levels.zip(&common, |level, common| level - common);
        parts
            .entry(&column.label)
            .or_default()
            .iter_mut()
            .zip([common, own, forecast])
            .for_each(|(part, track)| part.push((column.entity.clone(), track)));
    }
    for (index, part) in PARTS.iter().enumerate() {
        for (label, _) in ["series", "integrated"].into_iter().flat_map(|option| args.labelled(option)) {
            let tracks =
                parts.get_mut(&*label).map(|parts| std::mem::take(&mut parts[index])).unwrap_or_default();
            outputs.add(format!("{part}.{}", output_name(&label)), Series::new(panel.frequency, tracks));
        }
    }
}

pub fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let panel = Panel::new(args, &mut context.notices)?;
    let horizon = args.count("horizon");
    let data = panel.data();
    let dynamic = count(args, "dynamic_factors", counts::dynamic, &data, context)?;
    let asked = count(args, "static_factors", counts::fixed, &data, context)?
        .max(if args.is_auto("static_factors") { dynamic } else { 0 });
    let model = Factors::estimate(&data, dynamic, asked, horizon).ok_or_else(failed)?;
    let fixed = model.factors.height();
    let lags = data.width().isqrt();
    if fixed < asked {
        context.notices.warn(format!(
            "the common part has only {fixed} dimensions, so that many static factors were used"
        ));
    }
    if fixed < dynamic {
        context.notices.warn(format!(
            "{fixed} static factors cannot carry {dynamic} dynamic ones; raise `static_factors`"
        ));
    }
    if horizon > lags {
        context.notices.warn(format!("the spectrum of this sample reaches {lags} periods, so forecasts past that mean little; lower `horizon`"));
    }
    let found = Decomposition::new(panel, &model, (dynamic, asked), args.number("floor"));
    let Decomposition { panel, common, .. } = &found;
    let shares: Vec<f64> =
        common.rows().zip(data.rows()).map(|(common, all)| dot(common, common) / dot(all, all)).collect();
    let keyed = |column: usize, rest: &[Cell]| {
        [&[Cell::from(&*panel.columns[column].label), (&panel.columns[column].entity).into()], rest].concat()
    };
    let loadings = (0..data.height() * fixed).map(|cell| {
        keyed(cell / fixed, &[(cell % fixed + 1).into(), model.loadings[0].values()[cell].into()])
    });
    let factors = (0..data.width() * fixed).map(|cell| {
        vec![
            panel.frequency.period(panel.periods[cell / fixed]).into(),
            (cell % fixed + 1).into(),
            model.factors[(cell % fixed, cell / fixed)].into(),
        ]
    });
    let mut outputs = Outputs::of(
        "variance",
        Table::new(
            ["series", "entity", "common_share"],
            shares.iter().enumerate().map(|(column, share)| keyed(column, &[(*share).into()])).collect(),
        ),
    );
    outputs.add("loadings", Table::new(["series", "entity", "factor", "loading"], loadings.collect()));
    outputs.add("factors", Table::new(["period", "factor", "value"], factors.collect()));
    outputs.add("drivers", drivers(args, panel, &model.loadings[0]));
    [
        ("dynamic_factors", dynamic),
        ("static_factors", fixed),
        ("columns", data.height()),
        ("observations", data.width()),
    ]
    .into_iter()
    .for_each(|(name, count)| outputs.add(name, count));
    outputs.add("common_share", mean(&shares));
    add_parts(args, &found, &mut outputs);
    Ok(outputs.with_state(found))
}
