//! The roots of a squarefree polynomial over Z.

mod aberth;
mod ball;
mod bernstein;
mod float;
mod isolate;
mod rational;
mod refine;

use zariski_traits::Integer;

pub(crate) use self::aberth::ComplexRoots;
pub(crate) use self::ball::{Ball, Point};
pub(crate) use self::isolate::isolate;
pub(crate) use self::rational::split_rational_roots;
pub(crate) use self::refine::RealRoot;

/// `f` over the gcd of its coefficients.
pub(crate) fn primitive(f: Vec<Integer>) -> Vec<Integer> {
    let shrink = |d: Integer, c: &Integer| if d.is_one() { d } else { d.gcd(c) };
    let content = f.iter().fold(Integer::ZERO, shrink);
    if content.is_one() { f } else { f.into_iter().map(|c| c / &content).collect() }
}
