//! Wang and Trager's squarefree decomposition.
//!
//! The factor of the highest multiplicity k is a simple factor of the (k − 1)-th derivative. So it
//! can be lifted from an image in one variable, without any gcd of large polynomials.
//!
//! Reference: Wang and Trager, *New algorithms for polynomial square-free decomposition over the
//! integers*, 1979.

use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result, Ring, Rng};

use super::{Powers, require_characteristic_zero, require_nonzero, split_off_monomial, yun};
use crate::shape::{self, quotient};
use crate::{Factorization, Gcd, PolyGcd, hensel};

/// The coordinates of the points double their range this often.
const TRIES: u32 = 24;

/// Wang and Trager's algorithm. Fails on 0, and unless the characteristic is 0.
pub fn wang_trager<K: Field + Gcd>(f: &Poly<K>) -> Result<Factorization<K>> {
    require_characteristic_zero(f.base())?;
    require_nonzero(f)?;
    control::report(Event::Route("wang-trager"));
    control::catch(|| split_off_monomial(f, &powers))
}

fn powers<K: Field + Gcd>(mut f: Poly<K>) -> Result<Powers<K>> {
    let (mut found, mut rng) = (Vec::new(), Rng::new(shape::fingerprint(&f, &f)));
    for var in f.degrees().support() {
        let content = f.content_in(var)?;
        let (mut rest, mut failures) = (quotient(&f, &content)?, 0);
        while !rest.is_constant() && failures < TRIES {
            let mut draw = |other| (other, f.base().int(rng.below(1 << failures) as i64));
            let point: Vec<_> =
                f.degrees().support().filter(|&v| v != var).map(&mut draw).collect();
            match highest_power(&rest, var, &point)? {
                Some(([factor, cofactor], multiplicity)) => {
                    found.push((factor, multiplicity));
                    rest = cofactor;
                }
                None => failures += 1,
            }
        }
        found.extend(yun(&rest)?.factors);
        f = content;
    }
    Ok(found)
}

/// For a monic f without content in `var`: its factor of highest multiplicity with the cofactor
/// of that power, and the multiplicity, unless the point is unlucky.
fn highest_power<K: Field + Gcd>(
    f: &Poly<K>,
    var: usize,
    point: &hensel::Point<K>,
) -> Result<Option<([Poly<K>; 2], u32)>> {
    let Some(image) = hensel::image(f, var, point)? else { return Ok(None) };
    let Some((factor, k @ 2..)) = yun(&f.ring().univariate(var, &image))?.factors.pop() else {
        return Ok(Some(([f.clone(), f.ring().one()], 1)));
    };
    let derivative = (1..k).fold(f.clone(), |derivative, _| derivative.derivative(var));
    let lead = f.leading_coefficient_in(var);
    let lifted = hensel::lift(&derivative, &lead, &factor.to_dense(var)?, var, point)?;
    let Some(lifted) = lifted else { return Ok(None) };
    let factor = quotient(&lifted, &lifted.content_in(var)?)?.monic()?;
    Ok(f.div_exact(&factor.pow(k))?.map(|cofactor| ([factor, cofactor], k)))
}
