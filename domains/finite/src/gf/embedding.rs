//! Embeddings of a finite field K, known only through its traits, into a [`Gf`].
//!
//! Let ℓ be the first coordinate, and let θ generate K, of degree m. The sequence ℓ(θⁱ) has the
//! minimal polynomial g of θ, which Berlekamp and Massey's algorithm finds. A root ρ of g in the
//! larger field is the image of θ. For any a, Σ ℓ(aθⁱ) x⁻ⁱ⁻¹ is a fraction Nₐ/g, and
//! a = Nₐ(θ)/N₁(θ). That expresses a basis of K in θ, and so gives its images, with no matrix to
//! invert. With the two fields exchanged it gives the way back.
//!
//! Cost: O(m M(m) log p) operations in the larger field, to find ρ.
//!
//! Reference: Shoup, *Fast construction of irreducible polynomials over finite fields*, 1994.

use zariski_polys::dense;
use zariski_traits::{Error, Field, FiniteField, Integer, Result, Ring, Rng, control};

use super::modulus::{TRIALS, images, one_factor, residues};
use super::{Element, Gf};

/// A finite field `K` as a subfield of a [`Gf`].
///
/// ```
/// # use zariski_finite::gf::{Embedding, Gf};
/// let k = Gf::new(3, 2)?;
/// let up = Embedding::with_size(&k, &1000.into())?;
/// assert_eq!(up.relative_degree(), 4);
/// assert_eq!(up.preimage(&up.apply(&k.generator())), Some(k.generator()));
/// assert_eq!(up.preimage(&up.field().generator()), None);
/// # Ok::<(), zariski_traits::Error>(())
/// ```
#[derive(Clone)]
pub struct Embedding<K: FiniteField> {
    source: K,
    field: Gf,
    /// The images of the basis of K.
    images: Vec<Element>,
    /// The images of the larger field's basis, under a linear map that undoes the embedding.
    projections: Vec<K::Elem>,
}

impl<K: FiniteField> Embedding<K> {
    /// Embeds `k` in its extension of this degree, which must be at least 1.
    pub fn new(k: &K, relative_degree: usize) -> Result<Self> {
        control::catch(|| {
            let (theta, g) = generator(k)?;
            let (field, rho) = field_with_root(k.characteristic(), &g, relative_degree)?;
            let images = transport(k, &theta, &field, &rho, &g)?;
            let projections = transport(&field, &rho, k, &theta, &g)?;
            Ok(Self { source: k.clone(), field, images, projections })
        })
    }

    /// Embeds `k` in its least extension that has at least this many elements.
    pub fn with_size(k: &K, at_least: &Integer) -> Result<Self> {
        let q = k.size();
        let mut degree = (at_least.bits() / q.bits()).max(1);
        let mut size = q.pow(degree);
        while size < *at_least {
            (degree, size) = (degree + 1, size * &q);
        }
        Self::new(k, degree)
    }

    /// The larger field.
    pub fn field(&self) -> &Gf {
        &self.field
    }

    /// The degree of the larger field over `K`.
    pub fn relative_degree(&self) -> usize {
        self.projections.len() / self.images.len()
    }

    /// The image of `a`.
    pub fn apply(&self, a: &K::Elem) -> Element {
        combination(&self.field, &self.source.coordinates(a), &self.images)
    }

    /// The element whose image is `b`, if there is one.
    pub fn preimage(&self, b: &Element) -> Option<K::Elem> {
        let a = combination(&self.source, &self.field.coordinates(b), &self.projections);
        (self.apply(&a) == *b).then_some(a)
    }

    /// b^|K|. This map generates the automorphisms of the larger field over `K`.
    pub fn conjugate(&self, b: &Element) -> Element {
        self.images.iter().fold(b.clone(), |b, _| self.field.frobenius(&b))
    }
}

fn combination<R: Ring>(ring: &R, coordinates: &[Integer], basis: &[R::Elem]) -> R::Elem {
    let mut sum = ring.zero();
    for (c, vector) in coordinates.iter().zip(basis).filter(|(c, _)| !c.is_zero()) {
        ring.add_mul(&mut sum, &ring.integer(c), vector);
    }
    sum
}

fn basis_vector<K: FiniteField>(k: &K, i: usize) -> K::Elem {
    k.element(&(0..k.degree()).map(|j| Integer::from(i == j)).collect::<Vec<_>>())
}

/// ℓ(aθⁱ), for i below `length`.
fn sequence<K: FiniteField>(k: &K, a: K::Elem, theta: &K::Elem, length: usize) -> Vec<Integer> {
    control::checkpoint();
    let terms = std::iter::successors(Some(a), |term| Some(k.mul(term, theta)));
    terms.take(length).map(|term| k.coordinates(&term).swap_remove(0)).collect()
}

/// A generator of `k` over GF(p), and its minimal polynomial.
fn generator<K: FiniteField>(k: &K) -> Result<(K::Elem, Vec<Integer>)> {
    let (m, prime) = (k.degree(), Gf::new(k.characteristic(), 1)?);
    let mut rng = Rng::new(k.size());
    // In a basis of powers the second vector generates, and has the simplest polynomial.
    let mut theta = basis_vector(k, 1 % m);
    for _ in 0..TRIALS {
        let terms = images(&prime, &sequence(k, k.one(), &theta, 2 * m));
        let g = dense::berlekamp_massey(&prime, &terms)?;
        if g.len() == m + 1 {
            return Ok((theta, residues(&prime, &g)));
        }
        theta = k.random(&mut rng);
    }
    Err(Error::invalid(format!("no element generates the field: its degree is not {m}")))
}

/// The extension of `GF(p)[x]/(g)` of this degree, and a root of g in it.
fn field_with_root(p: Integer, g: &[Integer], relative_degree: usize) -> Result<(Gf, Element)> {
    let m = g.len() - 1;
    if relative_degree == 1 {
        let field = Gf::with_modulus(p, g, "a")?;
        let root = field.generator();
        return Ok((field, root));
    }
    let field = Gf::new(p.clone(), m.saturating_mul(relative_degree))?;
    let (norm, mut rng) = ((field.size() - 1) / (p.pow(m) - 1), Rng::new(g));
    let mut in_subfield = || field.pow_words(&field.random(&mut rng), norm.words());
    let root = field.neg(&one_factor(&field, images(&field, g), 1, m, &mut in_subfield)?[0]);
    Ok((field, root))
}

/// The images of the basis of `from` under a linear map that takes each θⁱ to ρⁱ. Both have the
/// minimal polynomial g, and ℓ is not 0 on all the powers of θ.
fn transport<A: FiniteField, B: Field>(
    from: &A,
    theta: &A::Elem,
    to: &B,
    rho: &B::Elem,
    g: &[Integer],
) -> Result<Vec<B::Elem>> {
    // Nₐ(ρ) = Σ ℓ(aθⁱ) wᵢ, where Σ wᵢxⁱ = g/(x − ρ).
    let (weights, _) = dense::div_rem(to, &images(to, g), &[to.neg(rho), to.one()])?;
    let numerator = |a| combination(to, &sequence(from, a, theta, weights.len()), &weights);
    let scale = to.inv(&numerator(from.one()))?;
    Ok((0..from.degree()).map(|i| to.mul(&scale, &numerator(basis_vector(from, i)))).collect())
}
