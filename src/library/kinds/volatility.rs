//! `garch`, `garch_midas` and `riskmetrics`.

use rayon::prelude::*;

use crate::base::Problem;
use crate::base::words::{code, count};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OutputDecl, Outputs, Param, Presentation, Takes,
    Troubles, Value, View,
};
use crate::methods::volatility::quasi::{Coefficient, MOST_PERSISTENT, Unfitted};
use crate::methods::volatility::{garch, midas, riskmetrics};
use crate::panel::{Cell, Entity, Series, Table, Track};
use crate::report::{Block, Figure, Format, Listing};

const RETURNS: Param =
    Param::new("returns", Takes::Series, "Returns, in any unit. The volatility comes out in the same.");
const OUTPUTS: &[OutputDecl] = &[
    OutputDecl(
        "volatility",
        Form::Series,
        "The annualised volatility of the next period, as forecast in each.",
    ),
    OutputDecl(
        "coefficients",
        Form::Table,
        "Each entity's estimates and their standard errors. One on a bound has none.",
    ),
    OutputDecl("fits", Form::Table, "Each entity's status, observations and log likelihood."),
];

pub static GARCH: Kind = Kind {
    name: "garch",
    doc: "GARCH(1,1) with an autoregressive mean for each entity, by Gaussian quasi-likelihood with sandwich errors.",
    method: Method {
        formula: "r = μ + Σ φ(i) r(−i) + e; h = ω + α e(−1)² + β h(−1)",
        source: "Bollerslev (1986), started as in Fiorentini, Calzolari and Panattoni (1996)",
    },
    options: &[
        RETURNS,
        Param::new("ar", Takes::Number(Domain::whole(0, garch::MOST_LAGS)), "Lags in the mean.").or("0"),
        Param::new("mean", Takes::Choice(&["constant", "zero"]), "Whether the mean has a constant."),
    ],
    outputs: &[OUTPUTS],
    basis: Basis::InSample,
    plan: |_| Ok(()),
    run: |args, context| {
        let design = garch::Design {
            has_constant: args.choice("mean") == "constant",
            lags: args.count("ar"),
            with_errors: true,
        };
        Ok(fit_each(args, context, &["volatility"], |returns| {
            let fit = garch::fit(returns, design)?;
            Ok(Fit {
                coefficients: fit.coefficients,
                log_likelihood: fit.log_likelihood,
                variances: vec![fit.variances[1..].to_vec()],
            })
        }))
    },
    show: |view| {
        show_fits(
            view,
            "GARCH",
            "Each period's variance depends on the last one's and on the last surprise.",
            &[("Volatility", "volatility")],
        )
    },
};

pub static MIDAS: Kind = Kind {
    name: "garch_midas",
    doc: "GARCH around a long-run variance that smooths realised variance, for each entity. Errors are Newey and West's.",
    method: Method {
        formula: "r = μ + √(τg) z; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1); τ = m + θ Σ φ(k; w) RV(−k)",
        source: "Engle, Ghysels and Sohn (2008), as in Banque centrale du Luxembourg working paper 65",
    },
    options: &[
        RETURNS,
        Param::new("span", Takes::Number(Domain::periods_from(1)), "Periods in each realised variance.")
            .or("22"),
        Param::new(
            "lags",
            Takes::Number(Domain::periods_from(2)),
            "Realised variances in the long-run component.",
        )
        .or("252"),
    ],
    outputs: &[
        OUTPUTS,
        &[OutputDecl("long_run", Form::Series, "The volatility of the long-run component alone.")],
    ],
    basis: Basis::InSample,
    plan: |_| Ok(()),
    run: |args, context| {
        Ok(fit_each(args, context, &["volatility", "long_run"], |returns| {
            let fit = midas::fit(returns, args.count("span"), args.count("lags"))?;
            let (total, long_run) = fit.forecasts.into_iter().unzip();
            Ok(Fit {
                coefficients: fit.coefficients,
                log_likelihood: fit.log_likelihood,
                variances: vec![total, long_run],
            })
        }))
    },
    show: |view| {
        show_fits(
            view,
            "GARCH-MIDAS",
            "Volatility moves from day to day around a slow, long-run component.",
            &[("Total", "volatility"), ("Long run", "long_run")],
        )
    },
};

pub static RISKMETRICS: Kind = Kind {
    name: "riskmetrics",
    doc: "An exponentially weighted volatility of log changes, with one decay for all entities. It starts from the mean square of an entity's first year, and steps over holes.",
    method: Method {
        formula: "h′ = (1 − ζ) ln(V / V(−1))² + ζ h",
        source: "Jin and Nadal De Simone (2011), Banque centrale du Luxembourg working paper 65",
    },
    options: &[
        Param::new("values", Takes::Series, "Levels above zero, such as total assets."),
        Param::new(
            "decay",
            Takes::Number(Domain::SHARE.exclusive()),
            "The weight of the last variance. By default it is fitted.",
        )
        .optional(),
    ],
    outputs: &[&[
        OUTPUTS[0],
        OutputDecl("decay", Form::Number, "As given or fitted."),
        OutputDecl("observations", Form::Number, "The changes after each first year, in the sample."),
        OutputDecl("log_likelihood", Form::Number, "Their Gaussian log likelihood."),
    ]],
    basis: Basis::InSample,
    plan: |_| Ok(()),
    run: run_riskmetrics,
    show: |view| {
        let method = format!(
            "Each variance is a weighted mean of the last one and the last squared change in `{}`. The last one weighs {}.",
            view.args.text("values"),
            Format::Decimals(3).of(view.outputs.number("decay"))
        );
        Presentation {
            title: "Volatility by RiskMetrics".into(),
            finding: None,
            blocks: vec![
                Block::Text(method),
                figure(view, &[("", "volatility")], "Annual volatility", Format::Percent(1)),
            ],
        }
    },
};

struct Fit {
    coefficients: Vec<Coefficient>,
    log_likelihood: f64,
    /// For each output, the forecasts made in the last periods.
    variances: Vec<Vec<f64>>,
}

/// Annualised volatilities in the last of `periods`.
fn annualised(variances: &[f64], periods: &[i32], per_year: usize) -> Track {
    periods[periods.len() - variances.len()..]
        .iter()
        .zip(variances)
        .map(|(period, variance)| (*period, (variance * per_year as f64).sqrt()))
        .collect()
}

fn fit_each(
    args: &Args<Value>,
    context: &mut Context,
    names: &[&str],
    fit: impl Fn(&[f64]) -> Result<Fit, Unfitted> + Sync,
) -> Outputs {
    let (returns, entities) = (args.series("returns"), args.entities());
    let (frequency, task) = (returns.frequency(), context.task("entities", entities.len()));
    let fit_one = |entity: &Entity| {
        let track = returns.track(entity).within(args.sample(frequency));
        let fitted = fit(track.values());
        task.advance(1);
        (track, fitted)
    };
    let (mut troubles, mut coefficients, mut fits, mut tracks) =
        (Troubles::default(), Vec::new(), Vec::new(), vec![Vec::new(); names.len()]);
    for (entity, (track, fitted)) in entities.iter().zip(entities.par_iter().map(fit_one).collect::<Vec<_>>())
    {
        if track.stretches(frequency).count() > 1 {
            troubles.note("the returns on either side of a hole count as neighbours", entity, None);
        }
        let fit = match fitted {
            Ok(fit) => fit,
            Err(why) => {
                let (status, reason) = match why {
                    Unfitted::TooShort => ("too_short", "not fitted, for too few returns"),
                    Unfitted::Constant => ("constant", "not fitted, because the returns do not vary"),
                    Unfitted::NotConverged => {
                        ("not_converged", "there is no result, because the fit did not converge")
                    }
                };
                troubles.warn(reason, entity, None);
                fits.push(vec![entity.into(), status.into(), track.len().into(), f64::NAN.into()]);
                continue;
            }
        };
        if fit
            .coefficients
            .iter()
            .filter(|term| ["alpha", "beta"].contains(&term.term.as_str()))
            .map(|term| term.estimate)
            .sum::<f64>()
            > MOST_PERSISTENT - 1e-9
        {
            troubles.note(
                "alpha plus beta is at its bound of 1, so shocks to the variance do not fade",
                entity,
                None,
            );
        }
        fits.push(vec![entity.into(), "ok".into(), fit.variances[0].len().into(), fit.log_likelihood.into()]);
        coefficients.extend(
            fit.coefficients.into_iter().map(|term| {
                vec![entity.into(), term.term.into(), term.estimate.into(), term.std_error.into()]
            }),
        );
        tracks.iter_mut().zip(&fit.variances).for_each(|(tracks, variances)| {
            tracks.push((entity.clone(), annualised(variances, track.periods(), frequency.per_year())))
        });
    }
    troubles.tell(&mut context.notices);
    let mut outputs = Outputs::default();
    names.iter().zip(tracks).for_each(|(name, tracks)| outputs.add(*name, Series::new(frequency, tracks)));
    outputs.add("coefficients", Table::new(["entity", "term", "estimate", "std_error"], coefficients));
    outputs.add("fits", Table::new(["entity", "status", "observations", "log_likelihood"], fits));
    outputs
}

fn run_riskmetrics(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let (values, entities, mut troubles) = (args.series("values"), args.entities(), Troubles::default());
    let (frequency, year) = (values.frequency(), values.frequency().per_year());
    let mut changes_of = |entity: &Entity| {
        let (positive, other): (Vec<_>, Vec<_>) = values.track(entity).cells().partition(|cell| cell.1 > 0.0);
        other.iter().for_each(|(period, _)| {
            troubles.warn(
                "left out, because `values` must be above zero",
                entity,
                Some(frequency.period(*period)),
            )
        });
        let track: Track = positive.into_iter().collect();
        let changes = track.zip(&track.shifted(frequency, 1), |now, last| libm::log(now / last));
        if changes.len() < year {
            troubles.warn("there is no result, for want of a year of changes", entity, None);
        }
        changes
    };
    let changes: Vec<Track> = entities.iter().map(&mut changes_of).collect();
    troubles.tell(&mut context.notices);
    let sampled: Vec<&[f64]> = changes
        .iter()
        .map(|track| {
            let kept = track.positions(args.sample(frequency));
            &track.values()[kept.start.saturating_sub(year)..kept.end]
        })
        .collect();
    let decay = if args.has("decay") { args.number("decay") } else { riskmetrics::fit_decay(&sampled, year) };
    let (log_likelihood, observations) = riskmetrics::log_likelihood(&sampled, year, decay);
    if !args.has("decay") && observations < 2 {
        return Err(Problem::new("there are too few changes after the first year to fit the decay")
            .help("give `decay`, such as 0.94")
            .at("values"));
    }
    if !args.has("decay") && [riskmetrics::DECAYS.0, riskmetrics::DECAYS.1].contains(&decay) {
        context.notices.warn(format!("the fitted decay is at its bound of {decay}; consider giving `decay`"));
    }
    let tracks = changes
        .iter()
        .map(|track| annualised(&riskmetrics::variances(track.values(), year, decay), track.periods(), year));
    let mut outputs = Outputs::default();
    outputs.add("volatility", Series::new(frequency, entities.iter().cloned().zip(tracks)));
    outputs.add("decay", decay);
    outputs.add("observations", observations);
    outputs.add("log_likelihood", log_likelihood);
    Ok(outputs)
}

fn figure(view: &View, shown: &[(&str, &str)], unit: &str, format: Format) -> Block {
    let lines: Vec<(&str, &Series)> =
        shown.iter().map(|(name, output)| (*name, view.outputs.series(output))).collect();
    let plots = view.style.decorated_panels(&lines, format, false, |plot, _| plot.including_zero());
    Figure::new("Volatility", unit, plots).source(view.table_name("volatility")).into()
}

fn show_fits(view: &View, model: &str, method: &str, shown: &[(&str, &str)]) -> Presentation {
    let rows: Vec<Vec<Cell>> = view.outputs.table("coefficients").rows().collect();
    let fitted: Vec<&[Vec<Cell>]> = rows.chunk_by(|a, b| a[0] == b[0]).collect();
    let terms = fitted.first().into_iter().flat_map(|terms| terms.iter().map(|row| row[1].to_string()));
    let row = |terms: &&[Vec<Cell>]| {
        [view.style.cell(&terms[0][0])]
            .into_iter()
            .chain(
                terms
                    .iter()
                    .map(|row| format!("{} ({})", view.style.cell(&row[2]), view.style.cell(&row[3]))),
            )
            .collect()
    };
    let listing = Listing::new("Estimates", 1, [view.style.heading().to_owned()].into_iter().chain(terms))
        .rows(fitted.iter().map(row))
        .note("Standard errors are in brackets.");
    let method = format!(
        "{method} The model was fitted to {} for {}, on the whole sample.",
        code(view.args.text("returns")),
        count(fitted.len(), "entity")
    );
    let blocks = vec![
        Block::Text(method),
        figure(view, shown, "Annualised, in the unit of the returns", Format::General),
        listing.source(view.table_name("coefficients")).source(view.table_name("fits")).into(),
    ];
    Presentation { title: format!("Volatility by {model}"), finding: None, blocks }
}
