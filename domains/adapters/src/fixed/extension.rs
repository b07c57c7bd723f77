use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray};
use typenum::Unsigned;
use zariski_finite::gf::{Descent, Gf};
use zariski_traits::{Error, Field, FiniteField, Integer, Result, Ring, field_is_euclidean, kind};

use super::{FixedZp, coordinatewise};
use crate::forward::kernels_by_descent;

type Digits<N> = GenericArray<u32, N>;

/// GF(Pᴺ), for a prime P below 2³¹. An element is its N coefficients, constant term first.
#[derive(Clone)]
pub struct FixedGf<P, N: ArrayLength> {
    ground: FixedZp<P>,
    /// The same field, which knows the modulus and the generator's name.
    twin: Gf,
    /// The digits of aᴺ.
    tail: Digits<N>,
    /// For each d, digit d of the p-th powers of the basis.
    conjugates: GenericArray<Digits<N>, N>,
    descent: Descent<Digits<N>>,
}

impl<P: Unsigned, N: ArrayLength> FixedGf<P, N> {
    /// The field with the default modulus of [`Gf::new`]. Fails if N = 0.
    pub fn new() -> Result<Self> {
        Self::like(Gf::new(P::U32, N::USIZE)?)
    }

    /// The field with the modulus and the generator of `twin`, which must have Pᴺ elements.
    pub fn like(twin: Gf) -> Result<Self> {
        if twin.characteristic() != P::I64 || twin.degree() != N::USIZE {
            return Err(Error::invalid(format!("{twin} is not GF({}^{})", P::U32, N::USIZE)));
        }
        let ground = FixedZp::<P>::new();
        let power =
            |i: u64| digits::<N>(&ground, &twin.coordinates(&twin.pow(&twin.generator(), i)));
        let (tail, images) =
            (power(N::U64), GenericArray::<_, N>::generate(|i| power(i as u64 * P::U64)));
        let conjugates = GenericArray::generate(|d| Digits::generate(|i| images[i][d]));
        let coordinate = |a: &Digits<N>, i: usize| a[i];
        let element = |digits: &[u32]| Digits::from_slice(digits).clone();
        let mul = |a: &_, b: &_| product(&ground, &tail, a, b);
        let descent = Descent::new(ground.twin, N::USIZE, coordinate, element, mul);
        Ok(Self { ground, twin, tail, conjugates, descent })
    }
}

fn digits<N: ArrayLength>(k: &impl Ring<Elem = u32>, coordinates: &[Integer]) -> Digits<N> {
    Digits::generate(|i| k.integer(&coordinates[i]))
}

/// a·b, where xᴺ is `tail`. Each coefficient, from the highest down, is one sum with one
/// reduction: of its own products, and of those that the higher ones fold onto it.
#[inline]
fn product<P: Unsigned, N: ArrayLength>(
    k: &FixedZp<P>,
    tail: &Digits<N>,
    a: &Digits<N>,
    b: &Digits<N>,
) -> Digits<N> {
    let mut high = Digits::<N>::default();
    for d in (0..N::USIZE - 1).rev() {
        let terms = |x, y| antidiagonal(x, y, N::USIZE + d);
        high[d] = k.dot(terms(a, b).chain(terms(&high, tail)));
    }
    Digits::generate(|d| k.dot(antidiagonal(a, b, d).chain(antidiagonal(&high, tail, d))))
}

/// The pairs of coefficients whose degrees add up to d.
#[inline]
fn antidiagonal<'a, N: ArrayLength>(
    a: &'a Digits<N>,
    b: &'a Digits<N>,
    d: usize,
) -> impl Iterator<Item = (&'a u32, &'a u32)> {
    ((d + 1).saturating_sub(N::USIZE)..N::USIZE.min(d + 1)).map(move |i| (&a[i], &b[d - i]))
}

impl<P, N: ArrayLength> PartialEq for FixedGf<P, N> {
    fn eq(&self, other: &Self) -> bool {
        self.twin == other.twin
    }
}

impl<P: Unsigned, N: ArrayLength> Ring for FixedGf<P, N> {
    type Elem = Digits<N>;
    type Kind = kind::Finite;

    coordinatewise!();

    fn mul(&self, a: &Digits<N>, b: &Digits<N>) -> Digits<N> {
        product(&self.ground, &self.tail, a, b)
    }

    kernels_by_descent!();

    fn write(&self, a: &Digits<N>, out: &mut String) {
        self.twin.write(&self.twin.element(&self.coordinates(a)), out);
    }

    fn named(&self, name: &str) -> Option<Digits<N>> {
        Some(self.element(&self.twin.coordinates(&self.twin.named(name)?)))
    }
}

impl<P: Unsigned, N: ArrayLength> Field for FixedGf<P, N> {
    /// The product of the other conjugates, over the norm.
    fn inv(&self, a: &Digits<N>) -> Result<Digits<N>> {
        let others = (1..N::USIZE).fold(self.one(), |b, _| self.frobenius(&self.mul(&b, a)));
        let scale = self.ground.inv(&self.mul(&others, a)[0])?;
        Ok(Digits::generate(|d| self.ground.mul(&others[d], &scale)))
    }
}

field_is_euclidean!([P: Unsigned, N: ArrayLength] FixedGf<P, N>);

impl<P: Unsigned, N: ArrayLength> FiniteField for FixedGf<P, N> {
    fn degree(&self) -> usize {
        N::USIZE
    }

    fn element(&self, coordinates: &[Integer]) -> Digits<N> {
        digits(&self.ground, coordinates)
    }

    fn coordinates(&self, a: &Digits<N>) -> Vec<Integer> {
        a.iter().map(|&digit| digit.into()).collect()
    }

    fn frobenius(&self, a: &Digits<N>) -> Digits<N> {
        Digits::generate(|d| self.ground.dot(self.conjugates[d].iter().zip(a)))
    }
}
