//! The kernels of the rings whose elements are dense polynomials over another ring.
//!
//! A product of polynomials in x over R\[y\] is one product over R, after putting yˢ for x with s
//! above every degree in y (Kronecker). A sum of products takes one dot product over R for each
//! coefficient, so it inherits the delayed reduction of R.

use zariski_polys::dense;
use zariski_traits::{Ring, control};

/// Up to this length of the shorter factor, sums of products go coefficient by coefficient.
const SHORT: usize = 24;

/// The methods of [`Ring`] that act coefficient by coefficient, where `$base()` is the ring below.
macro_rules! coefficientwise {
    ($base:ident) => {
        fn characteristic(&self) -> zariski_traits::Integer {
            self.$base().characteristic()
        }

        fn integer(&self, n: &zariski_traits::Integer) -> Self::Elem {
            $crate::nested::constant(self.$base(), self.$base().integer(n))
        }

        fn zero(&self) -> Self::Elem {
            Vec::new()
        }

        fn is_zero(&self, a: &Self::Elem) -> bool {
            a.is_empty()
        }

        fn is_one(&self, a: &Self::Elem) -> bool {
            matches!(&a[..], [c] if self.$base().is_one(c))
        }

        fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
            dense::add(self.$base(), a, b)
        }

        fn neg(&self, a: &Self::Elem) -> Self::Elem {
            dense::neg(self.$base(), a)
        }

        fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
            dense::sub(self.$base(), a, b)
        }

        fn add_assign(&self, sum: &mut Self::Elem, a: &Self::Elem) {
            $crate::nested::update(self.$base(), sum, a, Ring::add_assign);
        }

        fn sub_assign(&self, sum: &mut Self::Elem, a: &Self::Elem) {
            $crate::nested::update(self.$base(), sum, a, Ring::sub_assign);
        }

        fn convolution_cost(&self, length: usize) -> f64 {
            self.$base().convolution_cost(length)
        }
    };
}
pub(crate) use coefficientwise;

pub(crate) fn constant<R: Ring>(ring: &R, c: R::Elem) -> Vec<R::Elem> {
    if ring.is_zero(&c) { Vec::new() } else { vec![c] }
}

/// The dense polynomial with these coefficients, each in canonical form.
pub(crate) fn canonical<R: Ring>(ring: &R, a: Vec<R::Elem>) -> Vec<R::Elem> {
    dense::trimmed(ring, a.into_iter().map(|c| ring.canonical(c)).collect())
}

/// Applies `step` to each coefficient of `sum` and the matching one of `a`.
pub(crate) fn update<R: Ring>(
    ring: &R,
    sum: &mut Vec<R::Elem>,
    a: &[R::Elem],
    step: impl Fn(&R, &mut R::Elem, &R::Elem),
) {
    if sum.len() < a.len() {
        sum.resize(a.len(), ring.zero());
    }
    sum.iter_mut().zip(a).for_each(|(sum, c)| step(ring, sum, c));
    dense::trim(ring, sum);
}

/// Two factors.
pub(crate) type Pair<'a, E> = (&'a [E], &'a [E]);

/// The pairs whose product is not plainly zero.
pub(crate) fn nonzero<'a, E>(
    pairs: impl Iterator<Item = (&'a Vec<E>, &'a Vec<E>)>,
) -> Vec<Pair<'a, E>> {
    pairs.filter(|(a, b)| !a.is_empty() && !b.is_empty()).map(|(a, b)| (&a[..], &b[..])).collect()
}

/// The sum of the products of the pairs, modulo y^keep.
pub(crate) fn dot<R: Ring>(ring: &R, pairs: &[Pair<R::Elem>], keep: usize) -> Vec<R::Elem> {
    if pairs.len() == 1 || pairs.iter().any(|(a, b)| a.len().min(b.len()) > SHORT) {
        let products = pairs.iter().map(|(a, b)| dense::mul_low(ring, a, b, keep));
        return products
            .reduce(|sum, product| dense::add(ring, &sum, &product))
            .unwrap_or_default();
    }
    let length = pairs.iter().map(|(a, b)| a.len() + b.len() - 1).max().unwrap_or(0);
    let coefficient = |k: usize| {
        ring.dot(pairs.iter().flat_map(|&(a, b)| {
            let indices = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
            indices.map(move |i| (&a[i], &b[k - i]))
        }))
    };
    dense::trimmed(ring, (0..length.min(keep)).map(coefficient).collect())
}

/// Σ `blocks[i]`·y^(i·stride), where no block is longer than the stride.
pub(crate) fn pack<R: Ring>(ring: &R, blocks: &[Vec<R::Elem>], stride: usize) -> Vec<R::Elem> {
    let mut packed = Vec::with_capacity(blocks.len() * stride);
    for (i, block) in blocks.iter().enumerate().filter(|(_, block)| !block.is_empty()) {
        packed.resize(i * stride, ring.zero());
        packed.extend_from_slice(block);
    }
    packed
}

/// [`Ring::convolve`] over R\[y\]/(y^keep).
#[inline(never)]
pub(crate) fn convolve<R: Ring>(
    ring: &R,
    a: &[Vec<R::Elem>],
    b: &[Vec<R::Elem>],
    out: &mut [Vec<R::Elem>],
    keep: usize,
) {
    let (a, b) = (&a[..a.len().min(out.len())], &b[..b.len().min(out.len())]);
    let width = |a: &[Vec<R::Elem>]| a.iter().map(Vec::len).max().unwrap_or(0);
    out.fill(Vec::new());
    if width(a) == 0 || width(b) == 0 {
        return;
    }
    let stride = width(a) + width(b) - 1;
    if a.len().min(b.len()) > 2 {
        control::checkpoint();
        let product = dense::mul_low(
            ring,
            &pack(ring, a, stride),
            &pack(ring, b, stride),
            out.len() * stride,
        );
        for (out, c) in out.iter_mut().zip(product.chunks(stride)) {
            *out = dense::trimmed(ring, c[..c.len().min(keep)].to_vec());
        }
        return;
    }
    for (k, out) in out.iter_mut().enumerate() {
        let indices = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
        *out = dot(ring, &nonzero(indices.map(|i| (&a[i], &b[k - i]))), keep);
    }
}
