//! Evaluation at many points, and interpolation, on the tree of products m = ∏ (x − xᵢ).
//!
//! Evaluation passes the fractional part of a/m down the tree: a child gets its own by one
//! product with its sibling. Interpolation sums Lagrange's formula on the way up.
//!
//! Cost: O(M(n) log n) for n points.
//!
//! Reference: Bernstein, *Scaled remainder trees* (2004); von zur Gathen and Gerhard, *Modern
//! Computer Algebra*, §10.2.

use zariski_traits::{Error, Field, Result, Ring, control};

use super::basic::{Dense, convolution, derivative, mul, trimmed};
use super::cyclic::Cyclic;
use super::division::{divide, quotient};

/// The most points in a leaf.
const LEAF: usize = 16;

/// The fewest points, and coefficients, for which a tree beats Horner's rule.
const TREE: usize = 96;

struct Tree<'a, R: Ring> {
    points: &'a [R::Elem],
    product: Dense<R>,
    children: Option<Box<[Self; 2]>>,
}

impl<'a, R: Ring> Tree<'a, R> {
    fn new(ring: &R, points: &'a [R::Elem]) -> Self {
        if points.len() <= LEAF {
            return Self { points, product: from_roots(ring, points), children: None };
        }
        control::checkpoint();
        let (left, right) = points.split_at(points.len() / 2);
        let children = [Self::new(ring, left), Self::new(ring, right)];
        let product = mul(ring, &children[0].product, &children[1].product);
        Self { points, product, children: Some(Box::new(children)) }
    }

    fn evaluate(&self, ring: &R, a: &[R::Elem]) -> Vec<R::Elem> {
        let n = self.points.len();
        if !tree_pays(ring, n) {
            return horner(ring, a, self.points);
        }
        let mut shifted = vec![ring.zero(); n];
        shifted.extend(divide(ring, a, &self.product, None).1);
        let mut values = Vec::with_capacity(n);
        let fraction = quotient(ring, &shifted, &self.product, &Some).unwrap_or_default();
        self.descend(ring, &fraction, &mut values);
        values
    }

    /// Appends the values of a, given the first n digits after the point of a/m.
    fn descend(&self, ring: &R, fraction: &[R::Elem], values: &mut Vec<R::Elem>) {
        let n = self.points.len();
        let Some([left, right]) = self.children.as_deref() else {
            let product = convolution(ring, fraction, &self.product, 2 * n);
            return values.extend(horner(ring, &product[n..], self.points));
        };
        control::checkpoint();
        let cyclic = Cyclic::new(ring, n, 1);
        let fraction = cyclic.prepare(fraction);
        for (child, sibling) in [(left, right), (right, left)] {
            let own = cyclic.mul(&sibling.product, &fraction, sibling.points.len()..n);
            child.descend(ring, &own, values);
        }
    }

    /// Σ wᵢ·m/(x − xᵢ), zeros included. It uses up the weights.
    fn combine(&self, ring: &R, weights: &mut [R::Elem]) -> Dense<R> {
        let n = self.points.len();
        let Some([left, right]) = self.children.as_deref() else {
            // The digits after the point of Σ wᵢ/(x − xᵢ) are the power sums Σ wᵢ·xᵢᵏ.
            let mut fraction = vec![ring.zero(); n];
            for sum in fraction.iter_mut().rev() {
                for (weight, x) in weights.iter_mut().zip(self.points) {
                    ring.add_assign(sum, weight);
                    *weight = ring.mul(weight, x);
                }
            }
            return convolution(ring, &fraction, &self.product, 2 * n).split_off(n);
        };
        control::checkpoint();
        let (first, second) = weights.split_at_mut(left.points.len());
        let (first, second) = (left.combine(ring, first), right.combine(ring, second));
        let cyclic = Cyclic::new(ring, n, 2);
        let [a, b, c, d] =
            [&first, &right.product, &second, &left.product].map(|factor| cyclic.prepare(factor));
        cyclic.sum(&[[&a, &b], [&c, &d]], 0..n)
    }
}

fn tree_pays<R: Ring>(ring: &R, n: usize) -> bool {
    n >= TREE && !ring.characteristic().is_zero()
}

/// Horner's rule at all points side by side, so that the products do not wait for each other.
fn horner<R: Ring>(ring: &R, a: &[R::Elem], points: &[R::Elem]) -> Vec<R::Elem> {
    let mut values = vec![a.last().cloned().unwrap_or_else(|| ring.zero()); points.len()];
    for (i, c) in a.iter().enumerate().rev().skip(1) {
        if i % 32 == 31 {
            control::checkpoint();
        }
        values.iter_mut().zip(points).for_each(|(y, x)| *y = ring.add(&ring.mul(y, x), c));
    }
    values
}

/// The product of x − r over the roots r.
#[inline(never)]
pub fn from_roots<R: Ring>(ring: &R, roots: &[R::Elem]) -> Dense<R> {
    if roots.len() > LEAF {
        control::checkpoint();
        let (left, right) = roots.split_at(roots.len() / 2);
        return mul(ring, &from_roots(ring, left), &from_roots(ring, right));
    }
    let mut f = vec![ring.zero(); roots.len()];
    f.push(ring.one());
    for (start, root) in roots.iter().enumerate().rev() {
        for j in start + 1..f.len() {
            let (below, above) = f.split_at_mut(j);
            ring.sub_mul(&mut below[j - 1], root, &above[0]);
        }
    }
    f
}

/// The values of `a` at the points.
#[inline(never)]
pub fn evaluate_many<R: Ring>(ring: &R, a: &[R::Elem], points: &[R::Elem]) -> Vec<R::Elem> {
    if !tree_pays(ring, a.len().min(points.len())) {
        return horner(ring, a, points);
    }
    points.chunks(a.len()).flat_map(|points| Tree::new(ring, points).evaluate(ring, a)).collect()
}

/// The polynomial of least degree with these values at these points. Fails if two points
/// coincide, or if the counts differ.
#[inline(never)]
pub fn interpolate<K: Field>(
    field: &K,
    points: &[K::Elem],
    values: &[K::Elem],
) -> Result<Dense<K>> {
    if points.len() != values.len() {
        return Err(Error::invalid("interpolation needs one value for each point"));
    }
    control::catch(|| {
        let tree = Tree::new(field, points);
        let slopes = tree.evaluate(field, &derivative(field, &tree.product));
        if slopes.iter().any(|slope| field.is_zero(slope)) {
            return Err(Error::invalid("two points of interpolation coincide"));
        }
        let mut weights = ratios(field, values, &slopes)?;
        Ok(trimmed(field, tree.combine(field, &mut weights)))
    })
}

/// Each aᵢ/bᵢ, with one inversion in all.
fn ratios<K: Field>(field: &K, a: &[K::Elem], b: &[K::Elem]) -> Result<Vec<K::Elem>> {
    let (mut product, mut ratios) = (field.one(), Vec::with_capacity(a.len()));
    for (a, b) in a.iter().zip(b) {
        ratios.push(field.mul(a, &product));
        product = field.mul(&product, b);
    }
    let mut inverse = field.inv(&product)?;
    for (ratio, b) in ratios.iter_mut().zip(b).rev() {
        *ratio = field.mul(ratio, &inverse);
        inverse = field.mul(&inverse, b);
    }
    Ok(ratios)
}
