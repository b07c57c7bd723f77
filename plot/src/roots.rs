//! The roots of a polynomial on one line of the grid.
//!
//! Descartes' rule bounds the roots in an interval, which is halved until the bound is 0 or 1. The
//! solver's isolation would find all the roots to a relative precision; a picture needs only those
//! in view, and the cell that holds each.

use zariski_integers::Z;
use zariski_polys::dense;
use zariski_traits::{Integer, control};

/// A line has up to 2^SPAN cells.
pub(crate) const SPAN: usize = 10;
/// A root is located to within 2^−FINENESS of a cell.
const FINENESS: usize = 6;
const DEPTH: usize = SPAN + FINENESS;

/// The roots of the squarefree `f` between 0 and 2^SPAN, ascending, each with its exact integer
/// part. `None` if one is an integer, or another point at which an interval is halved.
pub(crate) fn roots(f: &[Integer]) -> Option<Vec<f64>> {
    let whole: Vec<_> = f.iter().enumerate().map(|(i, c)| c << (SPAN * i)).collect();
    // On (0, 1), each g is a multiple of `whole` on (c, c + 1)/2^level. Beyond DEPTH, c stays.
    let (mut pending, mut found) = (vec![(whole, 0_u32, 0)], Vec::new());
    while let Some((g, c, level)) = pending.pop() {
        control::checkpoint();
        let reversed: Vec<_> = g.iter().rev().cloned().collect();
        if g[0].is_zero() {
            return None;
        }
        match variations(&dense::taylor_shift(&Z, &reversed, &Integer::ONE)) {
            0 => {}
            1 => found.push(narrow(f, c, level, g[0].signum())?),
            _ => {
                let left: Vec<_> = g.iter().zip((0..g.len()).rev()).map(|(c, e)| c << e).collect();
                let right = dense::taylor_shift(&Z, &left, &Integer::ONE);
                let [low, high] = if level < DEPTH { [2 * c, 2 * c + 1] } else { [c, c] };
                pending.extend([(right, high, level + 1), (left, low, level + 1)]);
            }
        }
    }
    Some(found)
}

fn variations(f: &[Integer]) -> usize {
    let signs: Vec<_> = f.iter().map(Integer::signum).filter(|&sign| sign != 0).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// Bisects an interval with one root, at whose left end `f` has the given sign.
fn narrow(f: &[Integer], mut c: u32, level: usize, sign: i32) -> Option<f64> {
    for level in level..DEPTH {
        let middle = Integer::from((2 * c + 1) << (DEPTH - level - 1));
        let terms = f.iter().rev().enumerate();
        let value = terms.fold(Integer::ZERO, |sum, (i, a)| sum * &middle + (a << (FINENESS * i)));
        if value.is_zero() {
            return None;
        }
        c = 2 * c + u32::from(value.signum() == sign);
    }
    Some((f64::from(c) + 0.5) / f64::from(1 << FINENESS))
}
