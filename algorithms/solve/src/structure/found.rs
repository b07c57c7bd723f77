//! The solutions of a node, in pieces. Each has all the coordinates of the input's ring, and those
//! that are not the node's own are 0.

use rustc_hash::{FxHashMap, FxHashSet};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Field, Result};

use crate::combine::transform::Definition;
use crate::{Dense, Rur, Solutions};

/// Solutions of any dimension.
pub(super) enum Found<K: Field> {
    Finite(Finite<K>),
    Infinite(Infinite<K>),
}

/// Finitely many solutions, or none.
pub(super) struct Finite<K: Field> {
    /// Different solutions with coordinates in the field, and their multiplicities.
    pub(super) points: Vec<(Dense<K>, usize)>,
    pub(super) pieces: Vec<Piece<K>>,
    /// The degree and the number of all the solutions, if they have no representation. Then there
    /// are no pieces, and the multiplicities of the points are unknown.
    pub(super) counts: Option<[usize; 2]>,
}

/// Two or more solutions.
pub(super) struct Piece<K: Field> {
    pub(super) rur: Rur<K>,
    /// Whether those with coordinates in the field have been taken out.
    pub(super) is_sifted: bool,
}

/// Infinitely many solutions.
pub(super) struct Infinite<K: Field> {
    pub(super) free: Vec<usize>,
    /// The other unknowns in terms of the free ones, if the solutions fill a linear space.
    pub(super) family: Option<Vec<Definition<K>>>,
}

fn spread<T>(values: Vec<T>, places: &[usize], mut all: Vec<T>) -> Vec<T> {
    places.iter().zip(values).for_each(|(&at, value)| all[at] = value);
    all
}

impl<K: Field> Found<K> {
    pub(super) fn none() -> Self {
        Self::Finite(Finite::of_points(Vec::new()))
    }

    /// All the values of these unknowns.
    pub(super) fn everything(ring: &PolyRing<K>, unknowns: Vec<usize>) -> Self {
        if unknowns.is_empty() {
            return Self::Finite(Finite::origin(ring));
        }
        Self::Infinite(Infinite { free: unknowns, family: Some(Vec::new()) })
    }

    pub(super) fn is_empty(&self) -> bool {
        matches!(self, Self::Finite(finite) if finite.degree() == 0)
    }

    /// From the solutions in a ring of just these unknowns.
    pub(super) fn of(
        ring: &PolyRing<K>,
        unknowns: &[usize],
        solutions: Solutions<K>,
    ) -> Result<Self> {
        if solutions.dimension != Some(0) {
            let free: Vec<_> = solutions.free_variables.iter().map(|&at| unknowns[at]).collect();
            let infinite = Self::Infinite(Infinite { free, family: None });
            return Ok(solutions.dimension.map_or_else(Self::none, |_| infinite));
        }
        let Some(rur) = solutions.rur else {
            let points = solutions.points.unwrap_or_default();
            let counts = solutions.degree.zip(solutions.distinct).map(Into::into);
            return Ok(Self::Finite(Finite {
                counts,
                ..Finite::of_simple_points(ring, unknowns, points)
            }));
        };
        let numerators = spread(rur.numerators, unknowns, vec![Vec::new(); ring.nvars()]);
        Finite::of_rur(Rur { form: rur.form.to_ring(ring)?, numerators, ..rur }).map(Self::Finite)
    }
}

impl<K: Field> Finite<K> {
    pub(super) fn of_points(points: Vec<(Dense<K>, usize)>) -> Self {
        Self { points, pieces: Vec::new(), counts: None }
    }

    /// From points with a coordinate for just these unknowns.
    pub(super) fn of_simple_points(
        ring: &PolyRing<K>,
        unknowns: &[usize],
        points: Vec<Dense<K>>,
    ) -> Self {
        let zeros = vec![ring.base().zero(); ring.nvars()];
        Self::of_points(
            points.into_iter().map(|p| (spread(p, unknowns, zeros.clone()), 1)).collect(),
        )
    }

    /// The one solution of no equations in no unknowns.
    pub(super) fn origin(ring: &PolyRing<K>) -> Self {
        Self::of_points(vec![(vec![ring.base().zero(); ring.nvars()], 1)])
    }

    pub(super) fn of_rur(mut rur: Rur<K>) -> Result<Self> {
        let (field, mut finite) = (rur.form.base(), Self::of_points(Vec::new()));
        match &rur.minimal[..] {
            [_] => {}
            [constant, lead] => {
                finite.points.push(rur.take_point(&field.neg(&field.div(constant, lead)?))?)
            }
            _ => finite.pieces.push(Piece { rur, is_sifted: false }),
        }
        Ok(finite)
    }

    /// The number of solutions with multiplicity.
    pub(super) fn degree(&self) -> usize {
        let pieces = self.pieces.iter().map(|piece| piece.rur.degree());
        let sum = || self.points.iter().map(|point| point.1).chain(pieces).sum();
        self.counts.map_or_else(sum, |[degree, _]| degree)
    }

    /// The one solution, if there is just one.
    pub(super) fn single(&self) -> Option<&(Dense<K>, usize)> {
        self.points
            .first()
            .filter(|_| self.points.len() == 1 && self.pieces.is_empty() && self.counts.is_none())
    }

    pub(super) fn scale_multiplicities(&mut self, factor: usize) {
        let classes = self.pieces.iter_mut().flat_map(|piece| &mut piece.rur.factors);
        classes.chain(&mut self.points).for_each(|(_, multiplicity)| *multiplicity *= factor);
    }

    /// Adds up the multiplicities of equal points, and tells whether there were any.
    pub(super) fn merge_points(&mut self) -> bool {
        let mut totals: FxHashMap<Dense<K>, usize> = FxHashMap::default();
        self.points.iter().for_each(|(point, m)| *totals.entry(point.clone()).or_default() += m);
        let has_repeats = totals.len() < self.points.len();
        self.points.retain_mut(|(point, m)| totals.remove(point).map(|total| *m = total).is_some());
        has_repeats
    }

    /// The variables that may take more than one value.
    pub(super) fn varying(&self, nvars: usize) -> Vec<usize> {
        let in_forms = self
            .pieces
            .iter()
            .flat_map(|piece| piece.rur.form.degrees().support().collect::<Vec<_>>());
        let in_forms: FxHashSet<_> = in_forms.collect();
        let varies = |&var: &usize| {
            let mut values = FxHashSet::default();
            values.extend(self.points.iter().map(|(point, _)| Some(point[var].clone())));
            values.extend(self.pieces.iter().map(|piece| piece.rur.constant_value(var)));
            in_forms.contains(&var) || values.len() > 1 || values.contains(&None)
        };
        (0..nvars).filter(varies).collect()
    }
}

impl<K: Field> Infinite<K> {
    /// Adds the variables that these define, each in terms of those before it.
    pub(super) fn define(&mut self, definitions: &[Definition<K>]) {
        let family =
            self.family.take().filter(|_| definitions.iter().all(|(_, f)| f.total_degree() <= 1));
        let Some(mut family) = family else { return };
        let mut places: FxHashMap<_, _> = family.iter().map(|(var, _)| *var).zip(0..).collect();
        for (var, f) in definitions {
            let (degrees, mut value): (_, Poly<K>) = (f.degrees(), f.clone());
            for (other, &at) in
                degrees.support().filter_map(|other| Some((other, places.get(&other)?)))
            {
                let known: &Definition<K> = &family[at];
                value = value.substitute(other, &known.1);
            }
            places.insert(*var, family.len());
            family.push((*var, value));
        }
        self.family = Some(family);
    }
}
