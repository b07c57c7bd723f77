//! The resultant of two arrays, from its values on a grid of points.

use zariski_polys::dense;
use zariski_traits::{FiniteField, Integer, Result, control};

use super::plan::Plan;
use crate::grid::powers;
use crate::newton::Newton;

/// Beyond this many points, a subproduct tree beats Newton's vector operations.
const MOST_NEWTON_POINTS: usize = 2000;
/// Fewer values are not worth another thread.
const VALUES_PER_TASK: usize = 256;

/// The whole array of the resultant.
pub(super) fn resultant<K: FiniteField>(
    field: &K,
    pair: [Vec<K::Elem>; 2],
    plan: &Plan,
) -> Result<Vec<K::Elem>> {
    let points: Vec<_> = (0..plan.points()).map(|i| numbered_element(field, i)).collect();
    let mut array = values(field, pair, &points, plan, 0)?;
    for &size in &plan.output.sizes {
        array = interpolate_first(field, &array, &points[..size])?;
    }
    Ok(array)
}

/// The element whose coordinates are the digits of i.
fn numbered_element<K: FiniteField>(field: &K, i: usize) -> K::Elem {
    let (p, mut rest) = (field.characteristic(), Integer::from(i));
    let digits = (0..field.degree()).map(|_| {
        let digit;
        (rest, digit) = rest.div_rem(&p);
        digit
    });
    field.element(&digits.collect::<Vec<_>>())
}

/// The values at all points of the variables from `level` on, the first the most significant.
fn values<K: FiniteField>(
    field: &K,
    pair: [Vec<K::Elem>; 2],
    points: &[K::Elem],
    plan: &Plan,
    level: usize,
) -> Result<Vec<K::Elem>> {
    control::checkpoint();
    let Some(&count) = plan.output.sizes.get(level) else {
        return Ok(vec![sylvester(field, pair, plan.degrees)?]);
    };
    let inner: usize = plan.input.sizes[level + 1..].iter().product();
    let at = |point: &K::Elem| {
        let powers = powers(field, point, plan.input.sizes[level]);
        let pair = pair.each_ref().map(|array| {
            let mut value = vec![field.zero(); inner];
            array
                .chunks(inner)
                .zip(&powers)
                .for_each(|(c, power)| field.axpy(&mut value, power, c));
            value
        });
        values(field, pair, points, plan, level + 1)
    };
    if level == 0 && plan.output.len() > VALUES_PER_TASK {
        return Ok(control::in_parallel(&points[..count], &at)?.concat());
    }
    let mut all = Vec::new();
    for point in &points[..count] {
        all.extend(at(point)?);
    }
    Ok(all)
}

/// The Sylvester determinant for the degrees m and n, which the polynomials need not reach.
fn sylvester<K: FiniteField>(
    field: &K,
    pair: [Vec<K::Elem>; 2],
    [m, n]: [usize; 2],
) -> Result<K::Elem> {
    let [f, g] = pair.map(|h| dense::trimmed(field, h));
    let factor = match (m + 1 - f.len(), n + 1 - g.len()) {
        (0, lack) => field.pow(&f[m], lack as u64),
        (lack, 0) if n % 2 == 1 => field.pow(&field.neg(&g[n]), lack as u64),
        (lack, 0) => field.pow(&g[n], lack as u64),
        _ => return Ok(field.zero()),
    };
    Ok(field.mul(&factor, &dense::resultant(field, &f, &g)?))
}

/// Interpolates the most significant variable, and makes it the least significant.
fn interpolate_first<K: FiniteField>(
    field: &K,
    array: &[K::Elem],
    points: &[K::Elem],
) -> Result<Vec<K::Elem>> {
    let inner = array.len() / points.len();
    let polys = if points.len() > MOST_NEWTON_POINTS.min(64 * inner) {
        let column = |i| array[i..].iter().step_by(inner).cloned().collect::<Vec<_>>();
        (0..inner).map(|i| dense::interpolate(field, points, &column(i))).collect::<Result<_>>()?
    } else {
        let mut newton = Newton::new(field);
        for (point, values) in points.iter().zip(array.chunks(inner)) {
            newton.add(point, values.to_vec())?;
        }
        newton.finish()
    };
    let mut turned = vec![field.zero(); array.len()];
    for (row, poly) in turned.chunks_mut(points.len()).zip(polys) {
        row[..poly.len()].clone_from_slice(&poly);
    }
    Ok(turned)
}
