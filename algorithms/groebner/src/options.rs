use std::ops::Range;

use crate::hilbert::Numerator;

/// A route to a Gröbner basis. One that does not apply to the input is refused.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// The best route for the field and the order.
    #[default]
    Auto,
    /// F4 in the field's own arithmetic, straight in the given order.
    F4,
    /// Buchberger's algorithm, one pair at a time.
    Buchberger,
    /// Over Q and number fields: F4 modulo many primes, and rational reconstruction.
    Modular,
    /// Over Q: Buchberger's algorithm on the pairs that were useful modulo a prime.
    Trace,
    /// Over Q: [`Trace`](Self::Trace) on the homogenised input.
    HomogenizedTrace,
    /// Over Q: F4, with each matrix reduced modulo primes and then checked.
    ModularMatrix,
    /// A grevlex basis, then linear algebra in the quotient. For dimension 0.
    Fglm,
    /// Over Q: a grevlex basis, then a template modulo p whose coefficients are lifted.
    ModularChange,
}

/// Which pair Buchberger's algorithm treats next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Selection {
    /// That with the least degree, had the input been homogenised.
    #[default]
    Sugar,
    /// That with the least lcm.
    Normal,
}

/// How to compute a Gröbner basis.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) algorithm: Algorithm,
    pub(crate) selection: Selection,
    pub(crate) certify: bool,
    pub(crate) max_degree: Option<u64>,
    pub(crate) positions: Range<usize>,
    pub(crate) hilbert: Option<Numerator>,
    /// Whether that series comes from a basis, and not from the caller.
    pub(crate) hilbert_is_proved: bool,
    pub(crate) eliminated: Vec<usize>,
    pub(crate) budget: Option<u64>,
    /// How many of the first generators are a reduced basis.
    pub(crate) extended: usize,
    pub(crate) most_primes: Option<usize>,
    /// Whether to leave out even the proofs that are cheap.
    pub(crate) spares_proofs: bool,
}

impl Options {
    /// The best route, with random short cuts whose chance of error is below 2⁻⁴⁰.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the route.
    #[must_use]
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Chooses the selection strategy of [`Algorithm::Buchberger`].
    #[must_use]
    pub fn selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Demands a proved result.
    #[must_use]
    pub fn certify(self, certify: bool) -> Self {
        Self { certify, ..self }
    }

    /// Whether a proved result is demanded.
    #[doc(hidden)]
    pub fn certifies(&self) -> bool {
        self.certify
    }

    /// Leaves out the generators and pairs of greater degree. If there were any, the result is
    /// [truncated](crate::Basis::is_truncated). Degrees are weighted as the order's first row is, if that is positive.
    #[must_use]
    pub fn max_degree(self, degree: u64) -> Self {
        Self { max_degree: Some(degree), ..self }
    }

    /// Computes in a free module, whose unit vectors are the variables with these indices. Every
    /// term must hold exactly one of them, to the first power.
    #[doc(hidden)]
    #[must_use]
    pub fn positions(self, variables: Range<usize>) -> Self {
        Self { positions: variables, ..self }
    }

    /// Asks only for the elements whose leads are free of these variables. A route that saves work
    /// by it leaves out the others, so the result serves only as a list of polynomials.
    #[doc(hidden)]
    #[must_use]
    pub fn eliminating(self, variables: &[usize]) -> Self {
        Self { eliminated: variables.to_vec(), ..self }
    }

    /// Ends a run of F4 with [`Error::Limit`](zariski_traits::Error::Limit) once it has done this
    /// much work, in entries of matrices. The count is the same on every machine.
    #[doc(hidden)]
    #[must_use]
    pub fn budget(self, work: u64) -> Self {
        Self { budget: Some(work), ..self }
    }

    /// Takes the caller's word that so many of the first generators are a reduced basis.
    #[doc(hidden)]
    #[must_use]
    pub fn extending(self, count: usize) -> Self {
        Self { extended: count, ..self }
    }

    /// Ends a lift with [`Error::Limit`](zariski_traits::Error::Limit) if it needs more primes.
    #[doc(hidden)]
    #[must_use]
    pub fn most_primes(self, count: usize) -> Self {
        Self { most_primes: Some(count), ..self }
    }

    /// Chooses whether to leave out the proofs that are not demanded, for a caller with no use for them.
    #[doc(hidden)]
    #[must_use]
    pub fn sparing_proofs(self, spares_proofs: bool) -> Self {
        Self { spares_proofs, ..self }
    }

    /// Whether the element with this lead is asked for.
    pub(crate) fn wants(&self, lead: &[u32]) -> bool {
        self.eliminated.iter().all(|&var| lead[var] == 0)
    }

    /// Spares F4 its reductions to zero, given the numerator of the ideal's Hilbert series.
    ///
    /// The input must be homogeneous, for the degree of [`max_degree`](Self::max_degree). A
    /// result that rests on the series is not certified, and a run that must be leaves it aside.
    #[must_use]
    pub fn hilbert_series(self, numerator: Numerator) -> Self {
        Self { hilbert: Some(numerator), ..self }
    }

    /// Whether this asks for the whole basis of an ideal, which any route can give.
    pub(crate) fn is_plain(&self) -> bool {
        self.max_degree.is_none() && self.positions.is_empty() && self.hilbert.is_none()
    }

    /// The options for a plain basis on the way to this one.
    pub(crate) fn auxiliary(&self) -> Self {
        let Self { certify, budget, most_primes, spares_proofs, .. } = *self;
        Self { certify, budget, most_primes, spares_proofs, ..Self::new() }
    }
}
