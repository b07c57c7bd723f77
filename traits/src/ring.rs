use std::fmt::{Debug, Write};
use std::hash::Hash;
use std::sync::Arc;

use crate::{Error, Integer, Result, Rng, RowBlock, ScalarBlock, Transform, karatsuba};

/// A commutative ring with 1.
///
/// The provided methods are right for every ring. Override them only for speed, and run the law
/// suite, which compares each with its naive form.
///
/// ```
/// # use zariski_traits::{Integer, Ring, kind};
/// #[derive(Clone, PartialEq)]
/// struct Bits;
///
/// impl Ring for Bits {
///     type Elem = bool;
///     type Kind = kind::Generic;
///
///     fn characteristic(&self) -> Integer { 2.into() }
///     fn integer(&self, n: &Integer) -> bool { n.rem_word(2) == 1 }
///     fn add(&self, a: &bool, b: &bool) -> bool { a ^ b }
///     fn neg(&self, a: &bool) -> bool { *a }
///     fn mul(&self, a: &bool, b: &bool) -> bool { a & b }
/// }
///
/// assert!(Bits.is_one(&Bits.pow(&Bits.int(3), 5)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ring",
    note = "a ring is the value that does the arithmetic, such as `Q` or `Zp::new(7)?`, not an element",
    note = "take one from `zariski::domains`, or implement `Ring` for `{Self}`"
)]
pub trait Ring: Clone + PartialEq + Send + Sync + 'static {
    /// An element in canonical form: equal elements are `==`.
    type Elem: Clone + Eq + Hash + Debug + Send + Sync + 'static;
    /// The marker from [`kind`](crate::kind) that selects the algorithms.
    type Kind;

    /// The least positive n with n·1 = 0, or 0 if there is none.
    fn characteristic(&self) -> Integer;
    /// The image of `n`.
    fn integer(&self, n: &Integer) -> Self::Elem;
    /// a + b.
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// −a.
    fn neg(&self, a: &Self::Elem) -> Self::Elem;
    /// a·b.
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;

    /// The image of a machine integer.
    #[inline]
    fn int(&self, n: i64) -> Self::Elem {
        self.integer(&n.into())
    }

    /// 0.
    #[inline]
    fn zero(&self) -> Self::Elem {
        self.int(0)
    }

    /// 1.
    #[inline]
    fn one(&self) -> Self::Elem {
        self.int(1)
    }

    /// Whether a = 0.
    #[inline]
    fn is_zero(&self, a: &Self::Elem) -> bool {
        *a == self.zero()
    }

    /// Whether a = 1.
    #[inline]
    fn is_one(&self, a: &Self::Elem) -> bool {
        *a == self.one()
    }

    /// a − b.
    #[inline]
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.add(a, &self.neg(b))
    }

    /// sum += a.
    #[inline]
    fn add_assign(&self, sum: &mut Self::Elem, a: &Self::Elem) {
        *sum = self.add(sum, a);
    }

    /// sum −= a.
    #[inline]
    fn sub_assign(&self, sum: &mut Self::Elem, a: &Self::Elem) {
        *sum = self.sub(sum, a);
    }

    /// sum += a·b.
    #[inline]
    fn add_mul(&self, sum: &mut Self::Elem, a: &Self::Elem, b: &Self::Elem) {
        self.add_assign(sum, &self.mul(a, b));
    }

    /// sum −= a·b.
    #[inline]
    fn sub_mul(&self, sum: &mut Self::Elem, a: &Self::Elem, b: &Self::Elem) {
        self.sub_assign(sum, &self.mul(a, b));
    }

    /// aⁿ, with 0⁰ = 1.
    fn pow(&self, a: &Self::Elem, n: u64) -> Self::Elem {
        self.pow_words(a, &[n])
    }

    /// aⁿ, for the n with these [words](Integer::words).
    fn pow_words(&self, a: &Self::Elem, n: &[u64]) -> Self::Elem {
        let bit = |i: usize| n[i / 64] >> (i % 64) & 1 == 1;
        let Some(last) = n.iter().rposition(|&word| word != 0) else { return self.one() };
        (0..64 * last + n[last].ilog2() as usize).rev().fold(a.clone(), |power, i| {
            let square = self.mul(&power, &power);
            if bit(i) { self.mul(&square, a) } else { square }
        })
    }

    /// Kernel: the sum of the products of the pairs.
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Elem, &'a Self::Elem)>) -> Self::Elem {
        let mut sum = self.zero();
        pairs.for_each(|(a, b)| self.add_mul(&mut sum, a, b));
        sum
    }

    /// Kernel: the inner product of two slices, as far as the shorter goes.
    fn inner_product(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        self.dot(a.iter().zip(b))
    }

    /// Kernel: y += a·x, as far as the shorter slice goes.
    fn axpy(&self, y: &mut [Self::Elem], a: &Self::Elem, x: &[Self::Elem]) {
        y.iter_mut().zip(x).for_each(|(y, x)| self.add_mul(y, a, x));
    }

    /// Kernel: overwrites `out` with the first `out.len()` coefficients of the product of two
    /// dense polynomials, constant terms first. It is thus also the short product.
    fn convolve(&self, a: &[Self::Elem], b: &[Self::Elem], out: &mut [Self::Elem]) {
        karatsuba(self, a, b, out, 16);
    }

    /// Kernel: a [`Transform`] of at least this length, for sums of up to `summands` products, if
    /// at this size it beats [`convolve`](Self::convolve).
    fn transform(
        &self,
        _length: usize,
        _summands: usize,
    ) -> Option<Arc<dyn Transform<Self::Elem>>> {
        None
    }

    /// Kernel: overwrites `out` with the product of the row-major matrices `a`, which has
    /// `inner` columns, and `b`, which has `inner` rows.
    fn mat_mul(&self, a: &[Self::Elem], b: &[Self::Elem], out: &mut [Self::Elem], inner: usize) {
        if a.is_empty() || b.is_empty() {
            return out.fill(self.zero());
        }
        let columns = b.len() / inner;
        for j in 0..columns {
            crate::control::checkpoint();
            let column: Vec<_> = b[j..].iter().step_by(columns).cloned().collect();
            for (i, row) in a.chunks_exact(inner).enumerate() {
                out[i * columns + j] = self.inner_product(row, &column);
            }
        }
    }

    /// Kernel: an empty block of rows for F4 to reduce.
    fn row_block(&self) -> impl RowBlock<Self::Elem> {
        ScalarBlock::new(self.clone())
    }

    /// Appends `a` in the syntax of the parser. The printer adds brackets around a sum.
    fn write(&self, a: &Self::Elem, out: &mut String) {
        // Writing to a `String` cannot fail.
        let _ = write!(out, "{a:?}");
    }

    /// `a` as [`write`](Self::write) spells it.
    fn show(&self, a: &Self::Elem) -> String {
        let mut text = String::new();
        self.write(a, &mut text);
        text
    }

    /// The element that the parser reads for `name`, such as the generator of an extension.
    fn named(&self, _name: &str) -> Option<Self::Elem> {
        None
    }
}

/// A ring without zero divisors.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be an integral domain",
    note = "implement `Domain` for it; a `Field` gets that from `field_is_euclidean!({Self})`"
)]
pub trait Domain: Ring {
    /// a/b, or `None` if b does not divide a. Fails if b = 0.
    fn div_exact(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Option<Self::Elem>>;

    /// a/b, where the caller knows that b divides a. Fails if it does not.
    fn div(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.div_exact(a, b)?.ok_or_else(|| Error::invalid("the division leaves a remainder"))
    }
}

/// A unique factorization domain.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a unique factorization domain",
    note = "implement `Ufd` for it; a `Field` gets that from `field_is_euclidean!({Self})`",
    note = "to use a `PolyRing` as coefficients, wrap it in `PolyUfd`"
)]
pub trait Ufd: Domain {
    /// The greatest common divisor whose unit part is 1; gcd(0, 0) = 0.
    fn gcd(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem>;
    /// The unit u for which a/u is the chosen associate of a; 1 for a = 0. It is multiplicative.
    fn unit_part(&self, a: &Self::Elem) -> Self::Elem;
}

/// A domain with division with remainder.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a Euclidean domain",
    note = "implement `EuclideanDomain` for it; a `Field` gets that from `field_is_euclidean!({Self})`"
)]
pub trait EuclideanDomain: Ufd {
    /// (q, r) with a = q·b + r, and r smaller than b. Fails if b = 0.
    fn div_rem(&self, a: &Self::Elem, b: &Self::Elem) -> Result<(Self::Elem, Self::Elem)>;
}

/// A field. [`field_is_euclidean!`](crate::field_is_euclidean) gives it the traits below it.
///
/// A quotient by a modulus that may be reducible implements this too. Field algorithms then
/// either give a right answer or fail with [`Error::ZeroDivisor`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a field",
    note = "in place of `Z` use `Q`, and in place of another UFD its `Frac`",
    note = "for a field of your own, implement `Field::inv` and call `field_is_euclidean!`"
)]
pub trait Field: EuclideanDomain {
    /// 1/a. Fails with [`Error::DivisionByZero`] if a = 0.
    fn inv(&self, a: &Self::Elem) -> Result<Self::Elem>;
}

/// A field with pⁿ elements, as a vector space over GF(p).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a finite field",
    note = "use `Zp`, `Zp64`, `ZpBig` or `Gf`, or implement `FiniteField` for a field of your own"
)]
pub trait FiniteField: Field {
    /// n, the dimension over GF(p).
    fn degree(&self) -> usize;
    /// The element with these n coordinates, in any fixed basis.
    fn element(&self, coordinates: &[Integer]) -> Self::Elem;
    /// The n coordinates of `a`, each in `0..p`.
    fn coordinates(&self, a: &Self::Elem) -> Vec<Integer>;

    /// pⁿ, the number of elements.
    fn size(&self) -> Integer {
        self.characteristic().pow(self.degree())
    }

    /// A uniformly random element.
    fn random(&self, rng: &mut Rng) -> Self::Elem {
        let p = self.characteristic();
        self.element(&(0..self.degree()).map(|_| rng.integer_below(&p)).collect::<Vec<_>>())
    }

    /// aᵖ.
    fn frobenius(&self, a: &Self::Elem) -> Self::Elem {
        if self.degree() == 1 {
            a.clone()
        } else {
            self.pow_words(a, self.characteristic().words())
        }
    }

    /// The b with bᵖ = a.
    fn pth_root(&self, a: &Self::Elem) -> Self::Elem {
        (1..self.degree()).fold(a.clone(), |b, _| self.frobenius(&b))
    }
}

/// A representation of the integers.
pub trait IntegerRing: EuclideanDomain {
    /// The inverse of [`Ring::integer`].
    fn to_integer(&self, a: &Self::Elem) -> Integer;
}

/// A representation of the rationals.
pub trait RationalField: Field {
    /// The numerator and the positive denominator of `a`, in lowest terms.
    fn to_ratio(&self, a: &Self::Elem) -> (Integer, Integer);
}

/// Implements [`Domain`], [`Ufd`] and [`EuclideanDomain`] for a [`Field`].
///
/// Generic parameters go first, in square brackets: `field_is_euclidean!([K: Field] Wrapper<K>)`.
/// Blanket implementations would do the same, but would forbid rings that forward to another.
#[macro_export]
macro_rules! field_is_euclidean {
    ([$($generics:tt)*] $field:ty) => {
        impl<$($generics)*> $crate::Domain for $field {
            fn div_exact(
                &self,
                a: &Self::Elem,
                b: &Self::Elem,
            ) -> $crate::Result<Option<Self::Elem>> {
                Ok(Some($crate::Ring::mul(self, a, &$crate::Field::inv(self, b)?)))
            }
        }

        impl<$($generics)*> $crate::Ufd for $field {
            fn gcd(&self, a: &Self::Elem, b: &Self::Elem) -> $crate::Result<Self::Elem> {
                let zero = $crate::Ring::is_zero(self, a) && $crate::Ring::is_zero(self, b);
                Ok(if zero { $crate::Ring::zero(self) } else { $crate::Ring::one(self) })
            }

            fn unit_part(&self, a: &Self::Elem) -> Self::Elem {
                if $crate::Ring::is_zero(self, a) { $crate::Ring::one(self) } else { a.clone() }
            }
        }

        impl<$($generics)*> $crate::EuclideanDomain for $field {
            fn div_rem(
                &self,
                a: &Self::Elem,
                b: &Self::Elem,
            ) -> $crate::Result<(Self::Elem, Self::Elem)> {
                Ok(($crate::Domain::div(self, a, b)?, $crate::Ring::zero(self)))
            }
        }
    };
    ($field:ty) => {
        $crate::field_is_euclidean!([] $field);
    };
}
