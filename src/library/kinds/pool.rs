//! `pool`: groups of entities, each treated as one.

use std::sync::Arc;

use crate::library::absence::{Absentees, Aggregation, Counted, name_absences, with_weights};
use crate::library::prelude::*;
use crate::library::{Groups, output_name};
use crate::math::moments;
use crate::methods::cross_section::{across, weighted_mean};

choices! {
    pub enum Pooling {
        Sum = "sum",
        Mean = "mean",
    }
}

options! {
    /// Adds up or averages each of some series over groups of entities, such as size classes. Each is an output
    /// under its own name, with the groups as entities: `classes.assets`. A group takes the members that are
    /// present, and the others are named.
    pub struct Pool {
        /// The series to pool.
        series: OwnFrequency<SeriesList>,
        /// Each group's name and members.
        groups: Groups,
        /// Amounts add up; rates and probabilities are averaged.
        how: Pooling = Pooling::Sum.name(),
        /// The weights, for a weighted mean.
        weights: Option<Input>,
        /// Keeps the single entities beside the groups.
        keep: bool = "false",
    }
}

row! {
    pub struct Membership {
        group: Entity,
        entity: Entity,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct PoolOutputs {
        pooled: Named,
        /// The members of each group.
        members: Rows<Membership>,
    }
}

impl Model for Pool {
    const NAME: &str = "pool";
    const METHOD: Method = Method {
        formula: "x(group) = Σ x(member), or Σ w x / Σ w",
        source: "",
    };
    const BASIS: Basis = Basis::Data;

    without_fit!();
    type Outputs = PoolOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.weights.is_some() && options.how == Pooling::Sum {
            return Err(
                Problem::new(Code::ConflictingKeys, "a sum takes no `weights`")
                    .help("write `how: mean`")
                    .at(Self::KEYS.weights),
            );
        }
        let mut entities = if options.keep {
            (*plan.shape.entities).clone()
        } else {
            Default::default()
        };
        if let Some((name, _)) = options
            .groups
            .iter()
            .find(|(name, _)| !entities.insert(name.clone()))
        {
            let message = format!("the group {} has the name of an entity", code(name));
            return Err(Problem::new(Code::DuplicateName, message)
                .help("rename the group")
                .at(Self::KEYS.groups));
        }
        let entities = Arc::new(entities);
        for (label, shape) in options.series.fixed(&[PoolOutputs::KEYS.members.name()])? {
            let frequency = shape.frequency;
            if let Some(weights) = options
                .weights
                .as_ref()
                .filter(|weights| weights.frequency != frequency)
            {
                let message = format!(
                    "{} is {frequency}, but the weights are {}",
                    code(label),
                    weights.frequency
                );
                return Err(Problem::new(Code::FrequencyMismatch, message)
                    .help("convert one with `resample` or `as_of`")
                    .at(Self::KEYS.weights));
            }
            plan.add_series(output_name(label), Shape::new(frequency, entities.clone()));
        }
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<PoolOutputs, Problem> {
        let weights = self.weights.as_ref().map(Input::weights).transpose()?;
        let entities = self.scope.entities();

        let mut pooled = Named::new();
        for listed in self.series.iter() {
            pooled.insert(
                output_name(&listed.label),
                self.pooled(listed, &entities, weights, &mut context.notices),
            );
        }
        let members = self.groups.iter().flat_map(|(group, members)| {
            members.iter().map(|member| Membership {
                group: group.clone(),
                entity: member.clone(),
            })
        });
        Ok(PoolOutputs {
            pooled,
            members: members.collect(),
        })
    }

    /// Each group names its own absentees.
    fn counted(_: &PoolOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, _: &PoolOutputs, view: &View) -> Presentation {
        let pooled = some_of(self.series.iter().map(|listed| code(&listed.label)));
        let method = say!(
            "pool-group-treated-one",
            how = term(self.how.name()),
            pooled
        );
        let names =
            |members: &[Entity]| all_of(members.iter().map(|member| view.style.name(member)));
        let listing = Listing::of("", self.groups.iter())
            .words(say!("group"), |(group, _)| group.text())
            .words(say!("members"), |(_, members)| names(members))
            .listing()
            .source(view.table_name(PoolOutputs::KEYS.members));
        Presentation::new(
            say!("groups"),
            None,
            vec![Block::Text(method), listing.into()],
        )
    }
}

impl Pool {
    /// One series with the groups as its entities.
    fn pooled(
        &self,
        listed: &Labelled,
        entities: &[Entity],
        weights: Option<&Series>,
        notices: &mut Notices,
    ) -> Series {
        let frequency = listed.series.frequency();
        let series = listed
            .series
            .within(self.scope.sample(frequency))
            .restricted(entities);
        let singles = series.tracks().filter(|_| self.keep);
        let mut tracks: Vec<_> = singles
            .map(|(entity, track)| (entity.clone(), track.clone()))
            .collect();
        for (group, members) in &self.groups {
            let expected = members
                .iter()
                .filter(|member| entities.contains(member))
                .cloned()
                .collect();
            let members = members
                .iter()
                .map(|member| (member.clone(), series.track(member).clone()));
            let members = Series::new(frequency, members);

            let counted = with_weights(&members, weights);
            let figure = say!("pool-of-label-group", label = code(&listed.label), group);
            let how = if self.how == Pooling::Sum {
                Aggregation::Total
            } else {
                Aggregation::Average
            };
            name_absences(&counted, figure.clone(), how, notices);
            if let Some(absentees) = Absentees::of(&counted, &expected) {
                notices.warn(say!(
                    "pool-absentees",
                    figure,
                    absentees = absentees.in_words(Entity::text)
                ));
            }

            let pooled = across(&members, weights, |values, weights| match self.how {
                Pooling::Sum => moments::sum(values),
                Pooling::Mean => weighted_mean(values, weights),
            });
            tracks.push((group.clone(), pooled));
        }
        Series::new(frequency, tracks)
    }
}
