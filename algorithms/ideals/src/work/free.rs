//! Vectors as polynomials, with one more variable for each unit vector.

use zariski_groebner::modular::Source;
use zariski_groebner::{Basis, Groebner, Options, groebner_basis};
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Error, Field, Result, Ring, TermOrder, control};

use super::tools::extended;

/// How the order of a ring extends to vectors. An earlier position is greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModuleOrder {
    /// By monomial, then by position.
    #[default]
    TermOverPosition,
    /// By position, then by monomial, which makes a basis triangular.
    PositionOverTerm,
}

/// A free module with a term order.
#[derive(Clone)]
pub(crate) struct Free<K> {
    scalars: PolyRing<K>,
    ring: PolyRing<K>,
    /// The variable of the first unit vector.
    first: usize,
    /// The degrees of the unit vectors, if the variable before them homogenises.
    shifts: Option<Vec<u64>>,
}

fn unit_row(width: usize, var: usize, sign: i64) -> Vec<i64> {
    let mut row = vec![0; width];
    row[var] = sign;
    row
}

impl<K: Field> Free<K> {
    /// The module whose order extends that of `scalars`.
    pub(crate) fn new(scalars: &PolyRing<K>, rank: usize, order: ModuleOrder) -> Result<Self> {
        let (first, width) = (scalars.nvars(), scalars.nvars() + rank);
        let mut terms = scalars.order().weights(first)?;
        // Every term holds one unit vector, so a weight on all of them only keeps an order graded.
        terms.iter_mut().enumerate().for_each(|(at, row)| row.resize(width, i64::from(at == 0)));
        let positions = (first..width).map(|var| unit_row(width, var, 1)).collect();
        let rows = match order {
            ModuleOrder::PositionOverTerm => [positions, terms],
            ModuleOrder::TermOverPosition => [terms, positions],
        };
        let ring = extended(scalars, rank, Order::Matrix(rows.concat()))?;
        Ok(Self { scalars: scalars.clone(), ring, first, shifts: None })
    }

    /// The homogenised module whose unit vectors have these degrees. Within a degree, its order
    /// eliminates the first `dropped` positions, and is otherwise grevlex over position.
    pub(crate) fn graded(scalars: &PolyRing<K>, shifts: Vec<u64>, dropped: usize) -> Result<Self> {
        let (first, width) = (scalars.nvars() + 1, scalars.nvars() + 1 + shifts.len());
        let degree =
            std::iter::repeat_n(1, first).chain(shifts.iter().map(|&shift| shift as i64 + 1));
        let block = (0..width).map(|var| i64::from((first..first + dropped).contains(&var)));
        let mut rows = vec![degree.collect(), block.collect()];
        rows.extend((0..first).rev().map(|var| unit_row(width, var, -1)));
        rows.extend((first..width).map(|var| unit_row(width, var, 1)));
        let ring = extended(scalars, 1 + shifts.len(), Order::Matrix(rows))?;
        Ok(Self { scalars: scalars.clone(), ring, first, shifts: Some(shifts) })
    }

    /// The vector with these positions and entries. In a graded module it is homogenised, to at
    /// least `degree`.
    pub(crate) fn encode<'a>(
        &self,
        entries: impl IntoIterator<Item = (usize, &'a Poly<K>)>,
        degree: u64,
    ) -> Poly<K> {
        self.encode_entries(entries.into_iter().filter(|(_, f)| !f.is_zero()).collect(), degree)
    }

    fn encode_entries(&self, entries: Vec<(usize, &Poly<K>)>, degree: u64) -> Poly<K> {
        let shift = |position: usize| self.shifts.as_ref().map_or(0, |shifts| shifts[position]);
        let top =
            entries.iter().map(|(at, f)| f.total_degree() + shift(*at)).fold(degree, u64::max);
        let too_large = |_| control::raise(Error::limit("a degree exceeds 2^32 - 1"));
        let entry = |(position, f): (usize, &Poly<K>)| {
            f.map_monomials(&self.ring, |from, to| {
                to[..from.len()].copy_from_slice(from);
                to[self.first + position] = 1;
                if self.shifts.is_some() {
                    let lack =
                        top - shift(position) - from.iter().map(|&e| u64::from(e)).sum::<u64>();
                    to[from.len()] = lack.try_into().unwrap_or_else(too_large);
                }
            })
        };
        self.ring.sum(entries.into_iter().map(entry))
    }

    fn position(&self, m: &Monomial) -> usize {
        m[self.first..].iter().position(|&e| e > 0).expect("every term has a position")
    }

    pub(crate) fn leading_position(&self, vector: &Poly<K>) -> Option<usize> {
        vector.leading_monomial().map(|m| self.position(&m))
    }

    /// The entries of a vector, no longer homogenised.
    pub(crate) fn decode(&self, vector: &Poly<K>) -> Vec<Poly<K>> {
        let mut entries = vec![Vec::new(); self.ring.nvars() - self.first];
        for (m, c) in vector.terms() {
            entries[self.position(&m)]
                .push((Monomial::from(&m[..self.scalars.nvars()]), c.clone()));
        }
        let entry = |terms: Vec<_>| {
            if terms.is_empty() { self.scalars.zero() } else { self.scalars.polynomial(terms) }
        };
        entries.into_iter().map(entry).collect()
    }

    pub(crate) fn basis(&self, vectors: &[Poly<K>], options: Options) -> Result<Basis<K>>
    where
        K: Groebner,
    {
        groebner_basis(&self.ring, vectors, &options.positions(self.first..self.ring.nvars()))
    }

    /// The elements of the basis that lead in this `position` or a later one, and perhaps others.
    pub(super) fn members_from(
        &self,
        position: usize,
        source: &Source<K>,
        vectors: &[Poly<K>],
        options: Options,
    ) -> Result<Basis<K>> {
        let earlier: Vec<_> = (self.first..self.first + position).collect();
        let options = options.positions(self.first..self.ring.nvars()).eliminating(&earlier);
        source(&self.ring, vectors, &options)
    }

    /// The graded module of the vectors (vᵢ, eᵢ) with vᵢ of this `rank`, and those vectors. The later
    /// entries of any member tell how its first ones combine the vᵢ.
    pub(crate) fn tagging(
        scalars: &PolyRing<K>,
        rank: usize,
        vectors: &[&[Poly<K>]],
    ) -> Result<(Self, Vec<Poly<K>>)> {
        let degrees = vectors.iter().map(|v| v.iter().map(Poly::total_degree).max().unwrap_or(0));
        let free =
            Self::graded(scalars, std::iter::repeat_n(0, rank).chain(degrees).collect(), rank)?;
        let one = scalars.one();
        let tagged = |(tag, v): (usize, &&[Poly<K>])| {
            free.encode(v.iter().enumerate().chain([(tag, &one)]), 0)
        };
        let vectors = (rank..).zip(vectors).map(tagged).collect();
        Ok((free, vectors))
    }
}
