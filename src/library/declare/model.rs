//! How a kind of model is declared.

use std::any::Any;
use std::sync::Arc;

use super::outputs::declared;
use super::{Context, Earned, Key, Options, OutputDecl, Part, Plan, Planned, Planner, Scope};
use crate::base::Problem;
use crate::library::absence::{Counted, Incomplete};
use crate::library::{Args, Offers, Outputs, Param, Presentation, Type, Value, View};

/// What kind of knowledge a result rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// Nothing estimated on later data.
    Data,
    /// Each value comes from a run on the data of its time.
    RealTime,
    /// Each value comes from a fit that did not see the target there.
    HeldOut,
    /// Parameters estimated on the data of an earlier time.
    Frozen,
    /// Parameters estimated on the whole sample.
    InSample,
}

/// What a kind computes, in one line, and whose method it is.
#[derive(Clone, Copy, Debug)]
pub struct Method {
    pub formula: &'static str,
    /// Empty for textbook statistics.
    pub source: &'static str,
}

/// An output that has an error of sampling, so that a release which samples otherwise gives another value.
#[derive(Clone, Copy, Debug)]
pub struct Sampled {
    pub output: Key,
    /// The series of its standard errors, or a table with them under `std_error`.
    pub errors: Key,
}

/// A kind of model, implemented by the struct of its options.
pub trait Model: Options {
    const NAME: &'static str;
    const METHOD: Method;
    const BASIS: Basis;
    /// See [`without_fit!`].
    const ESTIMATES: bool = true;
    /// Whether it estimates only on rolling windows, which roll on when fits are frozen.
    const IS_ROLLING: bool = false;
    /// Whether its series may have keys, and come as they are if they hold in every period.
    const TAKES_KEYS: bool = false;
    const SAMPLED: &[Sampled] = &[];

    /// What is estimated.
    type Fit: Send + Sync + 'static;
    /// A struct that `outputs!` declares.
    type Outputs: Part;

    /// [`Self::BASIS`], unless these options estimate nothing on later data.
    fn basis(_options: &Planned<Self>) -> Basis {
        Self::BASIS
    }

    /// Checks the options together, and says which outputs they give.
    fn plan(_options: &Planned<Self>, _plan: &mut Plan) -> Result<(), Problem> {
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<Self::Fit, Problem>;

    /// The fit may come from other data: earlier, unshocked, or with other entities. So it is matched to the
    /// inputs by names and periods, never by positions, and what it does not cover is named in a notice.
    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<Self::Outputs, Problem>;

    /// Both steps on the same data. A kind whose estimation gives its outputs on the way may save the second pass.
    fn fit_and_apply(&self, context: &mut Context) -> Result<(Self::Fit, Self::Outputs), Problem> {
        let fit = self.fit(context)?;
        let outputs = self.apply(&fit, context)?;
        Ok((fit, outputs))
    }

    /// For a fit that is partly on rolling windows: that part taken anew, on the data at hand.
    fn rolled_on(&self, _fit: &Self::Fit) -> Option<Self::Fit> {
        None
    }

    /// What other kinds and the report may take of it, whatever its kind.
    fn offers(_outputs: &Self::Outputs) -> Offers {
        Offers::default()
    }

    /// The series that stands for the model in a scenario or a sweep, if not its first.
    fn main_series(&self) -> Option<String> {
        None
    }

    /// Whoever is not counted in the last period is named beside the headline, and in a warning.
    fn counted(_outputs: &Self::Outputs) -> Counted {
        Counted::InMainSeries
    }

    /// A page that shows one of these results says what it lacks.
    fn incomplete(&self, _outputs: &Self::Outputs) -> Vec<Incomplete> {
        Vec::new()
    }

    /// On what its numbers, such as `auroc`, were earned.
    fn earned(_outputs: &Self::Outputs) -> Earned {
        if Self::BASIS == Basis::RealTime {
            Earned::RealTime
        } else {
            Earned::InSample
        }
    }

    /// The model's section of the report.
    fn show(&self, outputs: &Self::Outputs, view: &View) -> Presentation;
}

/// In the `impl` of a kind that estimates nothing, and so has nothing to freeze.
macro_rules! without_fit {
    () => {
        const ESTIMATES: bool = false;
        type Fit = ();

        fn fit(&self, _: &mut Context) -> Result<(), Problem> {
            Ok(())
        }
    };
}
pub(crate) use without_fit;

/// The fit of a model of any kind.
pub type AnyFit = Arc<dyn Any + Send + Sync>;

/// A kind as the engine sees it, without its types.
pub struct Kind {
    pub name: &'static str,
    pub doc: &'static str,
    pub method: Method,
    /// Besides [`Scope::PARAMS`].
    pub options: &'static [Param],
    declared: fn() -> Vec<OutputDecl>,
    pub basis: Basis,
    /// With a model's own options.
    pub basis_of: fn(&Args<Type>) -> Basis,
    pub plan: Planner,
    /// Fits and applies.
    pub run: fn(&Args<Value>, &mut Context) -> Result<Outputs, Problem>,
    /// Applies a fit of this kind. `None` for a kind that estimates nothing.
    pub apply: Option<Applier>,
    pub is_rolling: bool,
    pub takes_keys: bool,
    pub sampled: &'static [Sampled],
    /// Fits alone.
    pub fit: fn(&Args<Value>, &mut Context) -> Result<AnyFit, Problem>,
    pub roll_on: fn(&Args<Value>, &AnyFit) -> AnyFit,
    pub show: fn(&View) -> Presentation,
}

type Applier = fn(&Args<Value>, &AnyFit, &mut Context) -> Result<Outputs, Problem>;

fn run<M: Model>(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let model = M::read(Scope::new(args.clone()));
    let (fit, outputs) = model.fit_and_apply(context)?;
    Ok(Outputs::new(&model, outputs, Arc::new(fit)))
}

fn fit<M: Model>(args: &Args<Value>, context: &mut Context) -> Result<AnyFit, Problem> {
    Ok(Arc::new(M::read(Scope::new(args.clone())).fit(context)?))
}

fn typed<M: Model>(fit: &AnyFit) -> &M::Fit {
    fit.downcast_ref()
        .expect("a fit is applied by the kind that made it")
}

fn apply<M: Model>(
    args: &Args<Value>,
    fit: &AnyFit,
    context: &mut Context,
) -> Result<Outputs, Problem> {
    let model = M::read(Scope::new(args.clone()));
    let outputs = model.apply(typed::<M>(fit), context)?;
    Ok(Outputs::new(&model, outputs, fit.clone()))
}

fn roll_on<M: Model>(args: &Args<Value>, fit: &AnyFit) -> AnyFit {
    let rolled = M::read(Scope::new(args.clone())).rolled_on(typed::<M>(fit));
    rolled.map_or(fit.clone(), |rolled| Arc::new(rolled))
}

fn show<M: Model>(view: &View) -> Presentation {
    let outputs = view
        .outputs
        .typed::<M>()
        .expect("outputs are shown by the kind that made them");
    M::read(Scope::new(view.args.clone())).show(&outputs, view)
}

impl Kind {
    pub const fn of<M: Model>() -> Self {
        Self {
            name: M::NAME,
            doc: M::DOC,
            method: M::METHOD,
            options: M::PARAMS,

            declared: declared::<M::Outputs>,
            basis: M::BASIS,
            basis_of: |args| M::basis(&M::planned(args)),
            plan: |plan| M::plan(&M::planned(plan.args), plan),
            run: run::<M>,
            apply: if M::ESTIMATES { Some(apply::<M>) } else { None },
            is_rolling: M::IS_ROLLING,
            takes_keys: M::TAKES_KEYS,
            sampled: M::SAMPLED,
            fit: fit::<M>,
            roll_on: roll_on::<M>,
            show: show::<M>,
        }
    }

    pub fn can_be_frozen(&self) -> bool {
        self.apply.is_some() && !self.is_rolling
    }

    pub fn params(&self) -> impl Iterator<Item = &'static Param> + use<> {
        self.options.iter().chain(Scope::PARAMS)
    }

    pub fn declared_outputs(&self) -> impl Iterator<Item = OutputDecl> + use<> {
        (self.declared)().into_iter()
    }
}
