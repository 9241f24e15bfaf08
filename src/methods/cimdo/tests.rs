use statrs::distribution::{ChiSquared, Continuous};

use super::dual::{Tiltable, solve};
use super::mixture::Mixture;
use super::*;
use crate::math::matrix::Matrix;
use crate::math::moments::correlation;
use crate::math::nearest::nearest_correlation;
use crate::math::normal::LN_ROOT_TAU;
use crate::math::random::Seed;
use crate::math::student::Student;

fn effort(seed: u64) -> Effort<'static> {
    let seed = Seed::new(seed, "cimdo");
    Effort {
        tolerance: 0.01,
        most_draws: 1 << 17,
        seed,
        points: Box::leak(Box::new(PointSets::new(seed))),
    }
}

/// Mean probabilities from 0.5% up, and probabilities now that are about `stress` times those.
fn system(correlation: Matrix, student: Option<Student>, stress: f64) -> (Prior, Vec<f64>) {
    let means = (0..correlation.height()).map(|i| 0.005 + 0.004 * (i % 7) as f64);
    let pds = means
        .clone()
        .enumerate()
        .map(|(i, mean)| mean * stress * (0.6 + 0.2 * (i % 5) as f64))
        .collect();
    (
        Prior {
            thresholds: means.map(|mean| Prior::threshold(mean, student)).collect(),
            correlation,
            student,
        },
        pds,
    )
}

fn constant(size: usize, correlation: f64) -> Matrix {
    Matrix::from_fn(size, size, |i, j| if i == j { 1.0 } else { correlation })
}

/// Each measure's miss in standard errors, after checking that it is small.
#[track_caller]
fn misses(found: &Posterior, exact: &Measures, tolerance: f64) -> Vec<f64> {
    let measures = &found.measures;
    let errors = &found.errors;
    assert!(
        (measures.fsi / exact.fsi - 1.0).abs() < tolerance
            && (measures.fsf / exact.fsf - 1.0).abs() < tolerance,
        "{} {} against {} {}",
        measures.fsi,
        measures.fsf,
        exact.fsi,
        exact.fsf
    );
    assert!(
        (measures.jpod / exact.jpod - 1.0).abs() < 8.0 * tolerance,
        "{} against {}",
        measures.jpod,
        exact.jpod
    );
    assert!(
        measures
            .pao
            .iter()
            .zip(&exact.pao)
            .chain(
                measures
                    .dependence
                    .values()
                    .iter()
                    .zip(exact.dependence.values())
            )
            .all(|(a, b)| (a - b).abs() < 1.5 * tolerance)
    );
    let overall = [
        (measures.fsi - exact.fsi) / errors.fsi,
        (measures.fsf - exact.fsf) / errors.fsf,
        (measures.jpod - exact.jpod) / errors.jpod,
    ];
    (0..exact.pao.len())
        .map(|i| (measures.pao[i] - exact.pao[i]) / errors.pao[i])
        .chain(overall)
        .collect()
}

#[test]
fn the_posterior_returns_the_probabilities_it_was_given() {
    let (prior, pds) = system(constant(10, 0.6), None, 8.0);
    let (_, moments) = solve(&Mixture::one_factor(&prior, 0.6), &pds, &[0.0; 10]).unwrap();
    assert!(
        pds.iter()
            .enumerate()
            .all(|(i, pd)| (moments.pairs[(i, i)] / pd - 1.0).abs() < 1e-9)
    );
    // Bayes' rule holds with those probabilities on every route.
    for route in [Route::Listing, Route::Sampling] {
        let dependence = posterior(&prior, &pds, route, effort(0))
            .unwrap()
            .measures
            .dependence;
        assert!((dependence[(0, 3)] * pds[3] / (dependence[(3, 0)] * pds[0]) - 1.0).abs() < 1e-8);
    }
}

#[test]
fn independent_entities_give_the_product_formulas() {
    let (prior, pds) = system(constant(5, 0.0), None, 3.0);
    let none: f64 = pds.iter().map(|pd| 1.0 - pd).product();
    let pao = pds.iter().map(|pd| 1.0 - none / (1.0 - pd)).collect();
    let one = pds.iter().map(|pd| none * pd / (1.0 - pd)).sum::<f64>();
    let dependence = Matrix::from_fn(5, 5, |i, j| if i == j { 1.0 } else { pds[i] });
    let exact = Measures {
        jpod: pds.iter().product(),
        fsi: pds.iter().sum::<f64>() / (1.0 - none),
        fsf: 1.0 - none - one,
        pao,
        dependence,
    };
    for (route, tolerance) in [
        (Route::OneFactor(0.0), 1e-8),
        (Route::Listing, 1e-8),
        (Route::Sampling, 0.03),
    ] {
        misses(
            &posterior(&prior, &pds, route, effort(0)).unwrap(),
            &exact,
            tolerance,
        );
    }
}

#[test]
fn the_routes_agree_for_both_priors_and_for_tiny_probabilities() {
    for (student, stress) in [
        (None, 5.0),
        (None, 0.002),
        (Some(Student(5.0)), 3.0),
        (Some(Student(5.0)), 0.002),
    ] {
        let (mut prior, pds) = system(constant(6, 0.5), student, stress);
        prior.thresholds[0] = Prior::threshold(1e-5, student);
        let exact = posterior(&prior, &pds, Route::OneFactor(0.5), effort(0))
            .unwrap()
            .measures;
        misses(
            &posterior(&prior, &pds, Route::Listing, effort(0)).unwrap(),
            &exact,
            0.005,
        );
        misses(
            &posterior(&prior, &pds, Route::Sampling, effort(0)).unwrap(),
            &exact,
            0.04,
        );
    }
}

#[test]
fn a_t_prior_has_its_thresholds_probabilities() {
    let (prior, _) = system(constant(3, 0.4), Some(Student(3.0)), 1.0);
    let moments = Mixture::one_factor(&prior, 0.4).moments(&[0.0; 3]);
    assert!(moments.ln_total.abs() < 1e-9 && (moments.pairs[(1, 1)] / 0.009 - 1.0).abs() < 1e-8);
}

#[test]
fn singular_four_quarter_windows_work_on_both_general_routes() {
    let mut random = Seed::new(3, "window").stream(0);
    let returns = Matrix::from_fn(8, 4, |_, quarter| random.normal() + quarter as f64 * 0.7);
    let repaired = nearest_correlation(
        &Matrix::from_fn(8, 8, |i, j| correlation(returns.row(i), returns.row(j))),
        0.02,
    )
    .unwrap();
    let (prior, pds) = system(repaired, None, 2.0);
    let [listed, sampled] = [Route::Listing, Route::Sampling]
        .map(|route| posterior(&prior, &pds, route, effort(0)).unwrap().measures);
    assert!(
        (listed.fsi / sampled.fsi - 1.0).abs() < 0.02
            && (listed.fsf / sampled.fsf - 1.0).abs() < 0.03,
        "{listed:?} {sampled:?}"
    );
}

/// With two factors, a quadrature over both is exact.
#[test]
fn sampling_meets_a_two_factor_quadrature_and_its_errors_cover_its_misses() {
    const SIZE: usize = 24;
    let loadings = Matrix::from_fn(SIZE, 2, |i, k| {
        if k == 0 {
            0.5 + 0.01 * i as f64
        } else {
            [0.5, -0.35, 0.0][i % 3]
        }
    });
    let shared = loadings.times_transposed(&loadings);
    let mut all = Vec::new();
    for (seed, stress) in [(0, 0.1), (1, 1.0), (2, 3.0), (3, 10.0)] {
        let (prior, pds) = system(
            shared.map(|i, j, value| if i == j { 1.0 } else { value }),
            None,
            stress,
        );
        let node = |state: usize| {
            [
                (state / 100) as f64 * 0.14 - 6.0,
                (state % 100) as f64 * 0.14 - 7.0,
            ]
        };
        let ln_weights: Vec<f64> = (0..12_000)
            .map(node)
            .map(|[a, b]| 2.0 * (libm::log(0.14) - LN_ROOT_TAU) - 0.5 * (a * a + b * b))
            .collect();
        let exact = Mixture::new(&ln_weights, SIZE, |i, state| {
            (prior.thresholds[i] - crate::math::moments::dot(loadings.row(i), &node(state)))
                / (1.0 - shared[(i, i)]).sqrt()
        });
        let (exact, _) = measures(&exact, &pds, &[0.0; SIZE], exact.ln_all()).unwrap();
        all.extend(misses(
            &posterior(&prior, &pds, Route::Sampling, effort(seed)).unwrap(),
            &exact,
            0.02,
        ));
    }
    // With eight repeats, 95% lie within 2.36 errors, and half within 0.71.
    let within =
        |bound: f64| all.iter().filter(|miss| miss.abs() < bound).count() as f64 / all.len() as f64;
    assert!(
        within(2.36) > 0.88 && (0.35..0.65).contains(&within(0.71)),
        "{} {}",
        within(2.36),
        within(0.71)
    );
}

#[test]
fn the_scale_has_the_chi_square_of_statrs() {
    for (freedom, ln_scale) in [(2.0, -3.0), (5.0, 0.4), (200.0, -0.1)] {
        let square = freedom * libm::exp(2.0 * ln_scale);
        let theirs = ChiSquared::new(freedom).unwrap().ln_pdf(square) + libm::log(2.0 * square);
        assert!((prior::ln_scale_density(Student(freedom), ln_scale) - theirs).abs() < 1e-10);
    }
}
