//! Polynomials as flat arrays over a box of exponents.

use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::{Error, Result, Ring};

const MOST_PLACES: f64 = (1 << 27) as f64;

/// The monomials in some variables, below a size in each, in lexicographic order. So the last
/// non-zero entry of an array is the lexicographically leading coefficient.
#[derive(Clone)]
pub(crate) struct Grid {
    pub(crate) vars: Vec<usize>,
    pub(crate) sizes: Vec<usize>,
}

impl Grid {
    /// The box up to these degrees, unless it is too large.
    pub(crate) fn new(vars: &[usize], degrees: &[u32]) -> Result<Self> {
        if places(vars, degrees) > MOST_PLACES {
            return Err(Error::limit("a dense array would exceed 2^27 coefficients"));
        }
        let sizes = vars.iter().map(|&var| degrees[var] as usize + 1).collect();
        Ok(Self { vars: vars.to_vec(), sizes })
    }

    /// The number of places.
    pub(crate) fn len(&self) -> usize {
        self.sizes.iter().product()
    }

    /// The exponent of the first variable at a place.
    pub(crate) fn first_exponent(&self, place: usize) -> u32 {
        (place / (self.len() / self.sizes[0])) as u32
    }

    /// The place of each term, whatever its other variables.
    pub(crate) fn places<R: Ring>(&self, f: &Poly<R>) -> Vec<usize> {
        let mut places = vec![0; f.nterms()];
        for (&var, size) in self.vars.iter().zip(&self.sizes) {
            let exponents = places.iter_mut().zip(f.exponents_of(var));
            exponents.for_each(|(place, e)| *place = *place * size + e as usize);
        }
        places
    }

    /// Writes the exponents at a place.
    pub(crate) fn decode(&self, mut place: usize, exponents: &mut [u32]) {
        for (&var, size) in self.vars.iter().zip(&self.sizes).rev() {
            (exponents[var], place) = ((place % size) as u32, place / size);
        }
    }

    /// The array of a polynomial in no other variables, without trailing zeros.
    pub(crate) fn pack<R: Ring>(&self, f: &Poly<R>) -> Vec<R::Elem> {
        let places = self.places(f);
        let mut array = vec![f.base().zero(); places.iter().max().map_or(0, |top| top + 1)];
        places.iter().zip(f.coefficients()).for_each(|(&place, c)| array[place].clone_from(c));
        array
    }

    /// The inverse of [`pack`](Self::pack).
    pub(crate) fn unpack<R: Ring>(&self, ring: &PolyRing<R>, array: Vec<R::Elem>) -> Poly<R> {
        let terms = array.into_iter().enumerate().rev().filter(|(_, c)| !ring.base().is_zero(c));
        ring.polynomial(terms.map(|(place, c)| {
            let mut monomial = Monomial::one(ring.nvars());
            self.decode(place, &mut monomial);
            (monomial, c)
        }))
    }
}

/// The number of monomials in `vars` up to these degrees.
pub(crate) fn places(vars: &[usize], degrees: &[u32]) -> f64 {
    vars.iter().map(|&var| f64::from(degrees[var]) + 1.0).product()
}

/// C(n + k, k), the number of monomials in k variables up to total degree n, unless it is vast.
pub(crate) fn multisets(n: u64, k: u64) -> f64 {
    let (small, large) = (n.min(k).min(200), n.max(k) as f64);
    (1..=small).map(|i| large / i as f64 + 1.0).product()
}

/// 1, a, a², ...
pub(crate) fn powers<R: Ring>(ring: &R, a: &R::Elem, count: usize) -> Vec<R::Elem> {
    std::iter::successors(Some(ring.one()), |power| Some(ring.mul(power, a))).take(count).collect()
}
