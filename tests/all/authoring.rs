//! `init`, `inspect`, `schema`, `completions` and `check --json`.

use serde_json::{Value, json};

use crate::support::{Desk, files, project};

#[test]
fn init_gives_scenarios_that_work_and_replaces_nothing() {
    let desk = Desk::new();
    desk.command("init full-monitor")
        .expect(0, "macropru run full-monitor.yaml");
    desk.command("run full-monitor.yaml")
        .expect(0, "2 of 2 checks passed");
    desk.command("init").expect(0, "simulated");
    let written = files(&desk.path(""));
    assert_eq!(
        written
            .keys()
            .filter(|name| name.ends_with(".yaml") && !name.contains('/'))
            .map(|name| desk
                .command(&format!("check {name}"))
                .expect(0, "no errors"))
            .count(),
        14
    );
    desk.write("early-warning.yaml", "mine")
        .command("init")
        .expect(1, "nothing was written");
    assert_eq!(desk.read("early-warning.yaml"), "mine");
}

#[test]
fn what_inspect_prints_reads_the_file() {
    for (file, wanted) in [
        (
            "name,iso,year,x,y\nFrance,FRA,2000,1,2\nSpain,ESP,2000,3,4\nItaly,ITA,2001,3,4\n",
            "2 series for 3 entities, annual from 2000 to 2001: f.x and f.y",
        ),
        (
            "bank;date;x\nA;31.03.2000;1,5\nA;30.06.2000;2\nB;31.03.2000;3\n",
            "1 series for 2 entities, quarterly",
        ),
        (
            "geo,bank,t,x\nFR,a,2000,1\nFR,b,2000,2\nDE,c,2000,3\n",
            "entity: bank",
        ),
        ("t,DE,FR\n2000M01,1,2\n2000M02,3,4\n", "across: countries"),
        (
            "Title\n\nCountry,Series,2000,2001\nFR,a,1,2\nFR,b,3,4\nDE,a,5,6\n",
            "2 series for 2 entities",
        ),
        (
            "geo,unit,s,TIME_PERIOD,OBS_VALUE\nFR,a,x,2000,1\nFR,b,x,2000,2\nFR,a,y,2000,3\nDE,a,x,2000,4\n",
            "where: {unit: a}",
        ),
        (
            "date,a,b\nTransform:,2,1\n1/1/2000,1,1\n2/1/2000,4,2\n3/1/2000,9,6\n",
            "monthly from 2000M01",
        ),
        (
            "Country,Start,End\nFrance,2008,2009\nSpain 2/,1977,1981 1/\nItaly,2008,ongoing\n",
            "covers: 1977..2009",
        ),
    ] {
        let desk = Desk::new();
        let ended = desk.write("f.csv", file).command("inspect f.csv");
        ended.expect(0, wanted);
        ended.expect(0, "This entry gives");
        desk.write("s.yaml", format!("version: 1\n{}", ended.said))
            .command("check s.yaml")
            .expect(0, "1 source");
    }
    Desk::new()
        .write("f.csv", "a,b\nx,1\n")
        .command("inspect f.csv")
        .expect(0, "gives no series");
    Desk::new()
        .write("data.csv", "")
        .command("inspect dato.csv")
        .expect(1, "did you mean `data.csv`");
}

#[test]
fn the_schema_accepts_every_shipped_spec_and_rejects_wrong_ones() {
    let mut schemas = boon::Schemas::new();
    let mut compiler = boon::Compiler::new();
    compiler
        .add_resource(
            "schema.json",
            serde_json::from_str(&Desk::new().command("schema").said).unwrap(),
        )
        .unwrap();
    let schema = compiler.compile("schema.json", &mut schemas).unwrap();
    let verdict = |spec: &str| {
        let spec: Value = serde_saphyr::from_str(spec).unwrap_or_else(|error| panic!("{error}"));
        schemas
            .validate(&spec, schema)
            .map_err(|error| format!("{error:#}"))
    };
    for (name, spec) in files(&project("specs"))
        .into_iter()
        .filter(|(name, _)| name.ends_with(".yaml"))
    {
        assert_eq!(verdict(&String::from_utf8(spec).unwrap()), Ok(()), "{name}");
    }
    let right = "version: 1\ndata: {d: {file: f, across: periods}}\nmodels: {m: {kind: logit, target: a, predictors: [b], lag: 2, effects: fixed}}\nreport: {focus: a}";
    assert_eq!(verdict(right), Ok(()));
    let amended = "version: 1\nextends: a.yaml\nmodels: {m: {lag: 2}, n.lag: 3}";
    assert_eq!(verdict(amended), Ok(()));
    for (from, to) in [
        ("version: 1", "title: x"),
        ("version: 1", "version: 2"),
        ("models", "model"),
        ("file", "path"),
        ("periods", "years"),
        ("logit", "probit"),
        ("kind: logit,", ""),
        ("target: a,", ""),
        ("lag", "lags"),
        ("lag: 2", "lag: -1"),
        ("fixed", "mixed"),
        ("focus", "fokus"),
        ("{m:", "{a b:"),
    ] {
        assert!(verdict(&right.replace(from, to)).is_err(), "{to}");
    }
}

#[test]
fn check_gives_its_errors_as_json() {
    let desk = Desk::new();
    let ended = desk
        .write("s.yaml", "version: 1\nseries:\n  one: 1\n  two: 1 + oen\n")
        .command("check s.yaml --json");
    let found: Value = serde_json::from_str(&ended.said).unwrap();
    let error = &found["diagnostics"][0];
    let place = &found["diagnostics"][0]["places"][0];
    assert_eq!(
        json!([
            ended.status,
            found["ok"],
            error["help"],
            place["line"],
            place["column"],
            place["end_column"]
        ]),
        json!([1, false, "did you mean `one`?", 4, 12, 15])
    );
    desk.write("s.yaml", "version: 1\nseries: {one: 1}")
        .command("check s.yaml --json")
        .expect(0, "\"ok\": true");
}

#[test]
fn shells_get_completions() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Desk::new()
            .command(&format!("completions {shell}"))
            .expect(0, "no-inputs");
    }
}
