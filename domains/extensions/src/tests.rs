use zariski_finite::Zp;
use zariski_integers::{Q, Rational, Z};
use zariski_polys::dense;
use zariski_traits::{Domain, Error, Field, Integer, Result, Ring, Rng, laws};

use crate::*;

fn draw<R: Ring>(ring: &R, rng: &mut Rng, most: u64) -> Vec<R::Elem> {
    let length = if rng.below(2) == 0 { most } else { rng.below(most + 1) };
    dense::trimmed(ring, (0..length).map(|_| ring.int(rng.below(9) as i64 - 4)).collect())
}

fn adjoin<K: Field>(k: &Tower<K>, name: &str, modulus: &[i64]) -> Tower<K> {
    k.adjoin_unchecked(name, &modulus.iter().map(|&c| k.int(c)).collect::<Vec<_>>()).unwrap()
}

/// Q(a, b) with 2a² = 3 and b³ = a.
fn sextic() -> Tower<Q> {
    let k = adjoin(&Tower::new(Q), "a", &[-3, 0, 2]);
    k.adjoin_unchecked("b", &[k.neg(&k.generator()), k.zero(), k.zero(), k.one()]).unwrap()
}

#[test]
fn towers_obey_the_field_laws() {
    for k in [Tower::new(Q), adjoin(&sextic(), "c", &[1, 2])] {
        laws::field(&k, |rng| draw(&Q, rng, k.dimension() as u64));
    }
    let long: Vec<_> = (0..=34).map(|i| i64::from(i % 34 == 0)).collect();
    let k = adjoin(&Tower::new(Q), "a", &long);
    laws::ring(&k, |rng| draw(&Q, rng, 34));
}

#[test]
fn norms_traces_and_minimal_polynomials_have_their_known_values() -> Result<()> {
    let (k, ratio) = (sextic(), |n, d| Rational::new(n, d).unwrap());
    let (a, b) = (k.named("a").unwrap(), k.generator());
    assert_eq!(k.to_string(), "Q[a]/(a^2-3/2)[b]/(b^3-a)");
    assert_eq!(k.show(&k.sub(&k.inv(&b)?, &k.add(&a, &k.one()))), "2/3*a*b^2-a-1");
    assert_eq!(k.minimal_polynomial(&a)?, [ratio(-3, 2), 0.into(), 1.into()]);
    assert_eq!(k.minimal_polynomial(&b)?.len(), 7);
    assert_eq!(k.relative_norm(&b)?, a);
    assert_eq!(k.norm(&k.add(&b, &k.int(2)))?, ratio(125, 2));
    assert_eq!(k.trace(&k.pow(&k.add(&a, &k.one()), 2))?, ratio(15, 1));
    Ok(())
}

#[test]
fn a_tower_modulo_p_reveals_a_factor_of_its_modulus() -> Result<()> {
    let p = Zp::new(5)?;
    let k = sextic()
        .map_ground(&p, |c| p.div(&p.integer(c.numerator()), &p.integer(c.denominator())))?;
    let a_plus_two = k.add(&k.named("a").unwrap(), &k.int(2));
    let Err(Error::ZeroDivisor(witness)) = k.inv(&k.mul(&a_plus_two, &k.generator())) else {
        panic!("a^2 - 4 splits")
    };
    assert_eq!(witness.downcast(), Some(&a_plus_two));
    assert_eq!(k.level_of(&a_plus_two).name(), "a");
    Ok(())
}

#[test]
fn series_and_polynomials_obey_their_laws() -> Result<()> {
    let p = Zp::new(7)?;
    laws::euclidean_domain(&Univariate::new(p, "t"), |rng| draw(&p, rng, 6));
    let series = Truncated::new(p, 5)?;
    laws::ring(&series, |rng| draw(&p, rng, 5));
    assert!(matches!(series.inv(&series.generator()), Err(Error::ZeroDivisor(_))));
    let fibonacci =
        Truncated::new(Z, 7)?.lift_inverse(&[1, -1, -1].map(Integer::from), 1.into())?;
    assert_eq!(fibonacci, [1, 1, 2, 3, 5, 8, 13]);
    Ok(())
}

#[test]
fn fractions_obey_the_field_laws_and_print_with_brackets() -> Result<()> {
    let q = Frac::new(Z);
    laws::field(&q, |rng| q.fraction(&(rng.bits(9) - 256), &(rng.bits(4) * 2 - 15)).unwrap());
    let k = Frac::new(Univariate::new(Zp::new(7)?, "t"));
    let t = k.named("t").unwrap();
    let x = k.div(&k.add(&t, &k.one()), &k.mul(&t, &k.int(2)))?;
    assert_eq!([k.show(&x), k.show(&k.inv(&x)?)], ["(4*t+4)/t", "2*t/(t+1)"]);
    Ok(())
}

#[test]
fn a_tower_over_a_finite_field_is_one() -> Result<()> {
    let k = adjoin(&Tower::new(Zp::new(7)?), "a", &[-3, 0, 1]);
    let modulus = [k.neg(&k.generator()), k.zero(), k.zero(), k.one()];
    laws::finite_field(&k.adjoin_unchecked("b", &modulus)?);
    Ok(())
}
