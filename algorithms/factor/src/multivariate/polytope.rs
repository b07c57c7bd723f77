//! Irreducibility from the Newton polytope, at a cost that the degree does not raise.
//!
//! The polytope of a product is the sum of those of its factors, and so is its shadow on any plane.
//! A polygon is a sum only if parts of its edges close up to a smaller one. If none do, one factor
//! casts a single point; and that is a monomial if no other term shares the shadow of a vertex.
//!
//! Reference: Gao and Lauder, *Decomposition of polytopes and polynomials*, 2001.

use rustc_hash::FxHashSet;
use zariski_polys::Monomial;
use zariski_traits::{Integer, Rng};

/// How many planes are tried.
const PLANES: usize = 12;
/// The most sums of parts of edges, in either half of a polygon.
const MOST_SUMS: u128 = 1 << 16;

type Point = [i128; 2];

/// Whether the exponents show that no polynomial with these terms has two factors that are not
/// monomials, over any domain.
pub(crate) fn is_indecomposable(monomials: &[Monomial]) -> bool {
    let (nvars, mut rng) = (monomials[0].len(), Rng::new(monomials));
    let occurring: Vec<_> =
        (0..nvars).filter(|&var| monomials.iter().any(|m| m[var] > 0)).collect();
    // In two variables all planes are alike.
    (0..if occurring.len() > 2 { PLANES } else { 1 }).any(|turn| {
        let mut axes =
            [(); 2].map(|()| Vec::from_iter((0..nvars).map(|_| (rng.word() % 15) as i128 - 7)));
        // Two variables span the plane, or else all edges might have a common divisor.
        for k in 0..2 {
            let var = occurring[(turn + k) % occurring.len()];
            (axes[k][var], axes[1 - k][var]) = (1, 0);
        }
        let cast = |m: &Monomial| {
            axes.each_ref().map(|axis| m.iter().zip(axis).map(|(&e, w)| i128::from(e) * w).sum())
        };
        let mut shadows: Vec<Point> = monomials.iter().map(cast).collect();
        shadows.sort_unstable();
        shadows.first() != shadows.get(1) && is_primitive(&edges(&shadows))
    })
}

/// The edges of the convex hull of sorted points, by Andrew's monotone chains.
fn edges(points: &[Point]) -> Vec<Point> {
    let minus = |a: Point, b: Point| [a[0] - b[0], a[1] - b[1]];
    let chain = |points: &mut dyn Iterator<Item = &Point>| {
        let mut hull: Vec<Point> = Vec::new();
        for &point in points {
            while let [.., a, b] = hull[..]
                && let ([p, q], [r, s]) = (minus(b, a), minus(point, a))
                && p * s <= q * r
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull.windows(2).map(|pair| minus(pair[1], pair[0])).collect::<Vec<_>>()
    };
    [chain(&mut points.iter()), chain(&mut points.iter().rev())].concat()
}

/// Whether the lattice polygon with these edges is shown to be no sum of two others.
fn is_primitive(edges: &[Point]) -> bool {
    let step = |&[x, y]: &Point| {
        let length = Integer::from(x).gcd(&y.into()).to_u64()? as i128;
        Some(([x.checked_div(length)?, y / length], length))
    };
    let Some(mut steps) = edges.iter().map(step).collect::<Option<Vec<_>>>() else { return false };
    // One summand or the other lacks a step of the first edge, so it is not the whole polygon.
    steps[0].1 -= 1;
    let (left, right) = steps.split_at(steps.len() / 2);
    let (Some(left), Some(right)) = (sums(left), sums(right)) else { return false };
    let closes = |&[x, y]: &Point| [x, y] == [0, 0] || right.contains(&[-x, -y]);
    !right.contains(&[0, 0]) && !left.iter().any(closes)
}

/// The sums of one or more steps, each taken up to so many times, unless they are too many.
fn sums(steps: &[(Point, i128)]) -> Option<FxHashSet<Point>> {
    let count = steps.iter().try_fold(1, |count: u128, step| count.checked_mul(step.1 as u128 + 1));
    count.filter(|&count| count <= MOST_SUMS)?;
    let mut sums = vec![[0, 0]];
    for &([x, y], most) in steps {
        sums = (0..=most)
            .flat_map(|k| sums.iter().map(move |s| [s[0] + k * x, s[1] + k * y]))
            .collect();
    }
    Some(sums.into_iter().skip(1).collect())
}
