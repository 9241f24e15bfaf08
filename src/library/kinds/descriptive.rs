//! `describe`: the moments of each series.

use crate::library::{Basis, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Role, Takes};
use crate::methods::descriptive::{STATISTICS, describe};
use crate::panel::{Cell, Entity, Table};

pub static DESCRIBE: Kind = Kind {
    name: "describe",
    doc: "Four moments, the range and the first autocorrelation of each series in each entity. Kurtosis is raw: 3 for a normal variable.",
    method: Method {
        formula: "sd divides by n − 1; skewness, kurtosis and the autocorrelation by n",
        source: "",
    },
    options: &[
        Param::new("series", Takes::SeriesList, "The series, of any frequencies.").role(Role::OwnFrequency)
    ],
    outputs: &[&[OldOutput("statistics", Form::Table, "A row for each series and entity.")]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run: |args, _| {
        let mut rows = Vec::new();
        for (label, series) in args.labelled("series") {
            let row = |entity: Entity| {
                let statistics = describe(
                    &series.track(&entity).within(args.sample(series.frequency())),
                    series.frequency(),
                );
                [Cell::from(&*label), (&entity).into()]
                    .into_iter()
                    .chain(statistics.map(Cell::from))
                    .collect()
            };
            rows.extend(args.entities_of(&[series]).into_iter().map(row));
        }
        Ok(Outputs::of("statistics", Table::new(["series", "entity"].into_iter().chain(STATISTICS), rows)))
    },
    show: |view| {
        let columns = [
            "Series",
            view.style.heading(),
            "Observations",
            "Mean",
            "SD",
            "Skewness",
            "Kurtosis",
            "Least",
            "Greatest",
            "Autocorrelation",
        ];
        let listing =
            view.listing("statistics", "", 2, &columns).note("Kurtosis is 3 for a normal variable.");
        Presentation { title: "Descriptive statistics".into(), finding: None, blocks: vec![listing.into()] }
    },
};
