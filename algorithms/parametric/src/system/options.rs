use zariski_polys::Poly;
use zariski_traits::Ring;

/// A route to a comprehensive system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// The best route. Its cells are disjoint.
    #[default]
    Auto,
    /// Branches on every leading coefficient, by equations alone. The cells overlap.
    SuzukiSato,
    /// Inverts leading coefficients, so that others become redundant. The cells may overlap.
    Nabeshima,
    /// Branches only on the minimal leading monomials. The cells are disjoint.
    KapurSunWang,
}

/// Which polynomial [`Algorithm::Nabeshima`] makes monic, among those whose leading monomial
/// divides that of another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Selection {
    /// That with the least leading monomial.
    #[default]
    Least,
    /// That whose leading monomial divides the most others, and then the least.
    MostDividing,
}

/// How to compute a comprehensive system, and over which values of the parameters.
#[derive(Clone, Debug)]
pub struct Options<K: Ring> {
    pub(super) algorithm: Algorithm,
    pub(super) selection: Selection,
    pub(super) depth: usize,
    pub(super) max_terms: usize,
    pub(super) certify: bool,
    pub(super) zero: Vec<Poly<K>>,
    pub(super) nonzero: Vec<Poly<K>>,
}

impl<K: Ring> Default for Options<K> {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::Auto,
            selection: Selection::Least,
            depth: 5,
            max_terms: usize::MAX,
            certify: false,
            zero: Vec::new(),
            nonzero: Vec::new(),
        }
    }
}

impl<K: Ring> Options<K> {
    /// The best route, over all values of the parameters.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the route.
    #[must_use]
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Chooses the strategy of [`Algorithm::Nabeshima`].
    #[must_use]
    pub fn selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Lets [`Algorithm::Nabeshima`] invert at most so many coefficients in a row; 5 by default.
    #[must_use]
    pub fn depth(self, depth: usize) -> Self {
        Self { depth, ..self }
    }

    /// Lets [`Algorithm::Nabeshima`] select only polynomials with at most so many monomials in
    /// the unknowns.
    #[must_use]
    pub fn max_terms(self, max_terms: usize) -> Self {
        Self { max_terms, ..self }
    }

    /// Demands a proved result.
    #[must_use]
    pub fn certify(self, certify: bool) -> Self {
        Self { certify, ..self }
    }

    /// Keeps only the values at which this polynomial in the parameters vanishes.
    #[must_use]
    pub fn assume_zero(mut self, f: Poly<K>) -> Self {
        self.zero.push(f);
        self
    }

    /// Keeps only the values at which this polynomial in the parameters does not vanish.
    #[must_use]
    pub fn assume_nonzero(mut self, f: Poly<K>) -> Self {
        self.nonzero.push(f);
        self
    }
}
