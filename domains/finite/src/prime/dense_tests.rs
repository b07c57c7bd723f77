//! The dense algorithms of `zariski-polys`, over the rings whose kernels switch on their fast forms.

use zariski_integers::{Q, Z};
use zariski_polys::dense::{self, Modulus, add, mul, sub};
use zariski_traits::naive::Residues;
use zariski_traits::{Field, Integer, Ring, Rng};

use super::*;

/// A source of polynomials.
struct Draw<'a, R>(&'a R, Rng);

impl<R: Ring> Draw<'_, R> {
    fn elements(&mut self, count: usize) -> Vec<R::Elem> {
        let bits = self.0.characteristic().bits() + 5;
        (0..count).map(|_| self.0.integer(&self.1.bits(bits))).collect()
    }

    /// A polynomial with exactly this many coefficients.
    fn poly(&mut self, length: usize) -> Vec<R::Elem> {
        let mut a = self.elements(length);
        if let Some(lead) = a.last_mut().filter(|lead| self.0.is_zero(lead)) {
            *lead = self.0.one();
        }
        a
    }

    fn monic(&mut self, degree: usize) -> Vec<R::Elem> {
        [self.elements(degree), vec![self.0.one()]].concat()
    }
}

/// Runs a law over several fields, with lengths on both sides of their crossovers.
macro_rules! over_fields {
    ($law:ident) => {
        $law(&Zp::new(2).unwrap(), &[0, 1, 2, 9, 70, 1100, 2500]);
        $law(&Zp::new((1 << 31) - 1).unwrap(), &[0, 1, 2, 3, 10, 33, 257, 700, 2100]);
        $law(&Zp64::new(u64::MAX - 58).unwrap(), &[1, 17, 96, 129, 600]);
        $law(&ZpBig::<4>::new(&named_prime("bn254").unwrap()).unwrap(), &[2, 40, 150]);
        $law(&Q, &[0, 1, 2, 5, 12]);
    };
}

fn pairs(lengths: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    lengths.iter().flat_map(move |&m| lengths.iter().map(move |&n| (m, n)))
}

fn division<K: Field>(k: &K, lengths: &[usize]) {
    let mut draw = Draw(k, Rng::new(1));
    for (m, n) in pairs(lengths) {
        let (q, b, r) = (draw.poly(m), draw.poly(n + 1), draw.poly(n));
        let multiple = mul(k, &q, &b);
        let a = add(k, &multiple, &r);
        assert_eq!(dense::div_rem(k, &a, &b).unwrap(), (q.clone(), r));
        assert_eq!(dense::div_exact(k, &multiple, &b).unwrap(), Some(q));
        assert_eq!(dense::div_exact(k, &a, &b).unwrap().is_some(), n == 0);
        let f = dense::monic(k, &b).unwrap();
        assert_eq!(Modulus::new(k, &f).unwrap().div_rem(&a), dense::div_rem(k, &a, &f).unwrap());
        let series: Vec<_> = dense::trimmed(k, b.iter().rev().cloned().collect());
        let inverse = dense::inverse_series(k, &series, m + 1).unwrap();
        assert_eq!(dense::mul_low(k, &series, &inverse, m + 1), [k.one()]);
    }
    assert!(dense::div_rem(k, &[k.one()], &[]).is_err());
}

#[test]
fn division_recovers_a_planted_quotient() {
    over_fields!(division);
}

#[test]
fn exact_division_needs_no_unit() {
    let mut draw = Draw(&Z, Rng::new(2));
    for (m, n) in pairs(&[1, 5, 90]) {
        let (q, b) = (draw.monic(m), dense::scale(&Z, &draw.poly(n), &2.into()));
        let a = mul(&Z, &q, &b);
        assert_eq!(dense::div_exact(&Z, &a, &b).unwrap(), Some(q));
        assert_eq!(dense::div_exact(&Z, &add(&Z, &a, &[1.into()]), &b).unwrap(), None);
    }
}

fn bezout<K: Field>(k: &K, lengths: &[usize]) {
    let mut draw = Draw(k, Rng::new(3));
    for &n in lengths {
        // A sequence built from the bottom, with now and then a long quotient.
        let g = draw.monic(n / 5);
        let (mut a, mut b) = (g.clone(), vec![]);
        while a.len() < n {
            let degree = if draw.1.below(40) == 0 { draw.1.below(n as u64 / 4 + 1) } else { 0 };
            (a, b) = (add(k, &mul(k, &draw.poly(degree as usize + 2), &a), &b), a);
        }
        for (a, b) in [(&a, &b), (&b, &a), (&add(k, &a, &b), &a)] {
            assert_eq!(dense::gcd(k, a, b).unwrap(), g);
            let (d, s, t) = dense::extended_gcd(k, a, b).unwrap();
            assert_eq!((&d, &add(k, &mul(k, &s, a), &mul(k, &t, b))), (&g, &g));
            assert!(s.len() <= b.len().max(1) && t.len() <= a.len().max(1));
        }
        let inverse = dense::inverse_mod(k, &b, &a).unwrap();
        assert_eq!(inverse.is_some(), g.len() == 1);
    }
}

#[test]
fn gcds_are_those_planted_and_satisfy_bezout() {
    over_fields!(bezout);
}

fn poisson<K: Field>(k: &K, lengths: &[usize]) {
    let mut draw = Draw(k, Rng::new(4));
    for (m, n) in pairs(lengths) {
        let (roots, b) = (draw.elements(m), draw.poly(n + 1));
        let (a, values) = (dense::from_roots(k, &roots), dense::evaluate_many(k, &b, &roots));
        assert!(roots.iter().zip(&values).step_by(7).all(|(x, y)| dense::evaluate(k, &b, x) == *y));
        let product = values.iter().fold(k.one(), |product, y| k.mul(&product, y));
        assert_eq!(dense::resultant(k, &a, &b).unwrap(), product);
        let swapped = if m * n % 2 == 1 { k.neg(&product) } else { product };
        assert_eq!(dense::resultant(k, &b, &a).unwrap(), swapped);
    }
}

#[test]
fn the_resultant_is_the_product_of_the_values_at_the_roots() {
    over_fields!(poisson);
}

fn recurrences<K: Field>(k: &K, lengths: &[usize]) {
    let mut draw = Draw(k, Rng::new(5));
    for &d in lengths {
        let (c, mut sequence) = (draw.monic(d), vec![k.zero(); d]);
        sequence.iter_mut().rev().take(1).for_each(|last| *last = k.one());
        for i in 0..d + 1 {
            sequence.push(k.neg(&k.inner_product(&c[..d], &sequence[i..])));
        }
        assert_eq!(dense::berlekamp_massey(k, &sequence).unwrap(), c);
        assert_eq!(dense::berlekamp_massey(k, &sequence[..2 * d]).unwrap(), c);
        assert_eq!(dense::berlekamp_massey(k, &sequence[..d]).unwrap().len(), d + 1);

        let r = draw.poly(d / 2 + 1);
        let m = add(k, &mul(k, &mul(k, &c, &r), &draw.monic(1)), &[k.one()]);
        let a = mul(k, &r, &dense::inverse_mod(k, &c, &m).unwrap().unwrap());
        let (top, bottom) = dense::rational_reconstruction(k, &a, &m, r.len()).unwrap().unwrap();
        assert!(top.len() <= r.len() && mul(k, &top, &c) == mul(k, &bottom, &r));
    }
}

#[test]
fn recurrences_and_fractions_are_recovered() {
    over_fields!(recurrences);
}

fn substitution<K: Field>(k: &K, lengths: &[usize]) {
    let mut draw = Draw(k, Rng::new(6));
    for &n in lengths {
        let (a, c) = (draw.poly(n), draw.elements(1).remove(0));
        let shifted = dense::taylor_shift(k, &a, &c);
        let above = Modulus::new(k, &draw.monic(n)).unwrap();
        assert_eq!(above.compose(&a, &[c.clone(), k.one()]), shifted);
        assert_eq!(dense::taylor_shift(k, &shifted, &k.neg(&c)), a);

        let (g, h) = (draw.poly(n.min(30) + 2), draw.poly(n + 1));
        let horner = g.chunks(1).rev().fold(vec![], |y, c| add(k, &above.mul(&y, &h), c));
        assert_eq!(above.composer(&h, 3).compose(&g), above.reduce(&horner));
        let power = (0..19).fold(vec![k.one()], |power, _| above.mul(&power, &h));
        assert_eq!(above.pow(&h, &Integer::from(19)), power);
    }
}

#[test]
fn compositions_powers_and_shifts_agree() {
    over_fields!(substitution);
}

fn lagrange<K: Field>(k: &K, lengths: &[usize]) {
    let mut draw = Draw(k, Rng::new(7));
    for &n in lengths {
        let (a, points) = (draw.poly(n), (0..n as i64).map(|i| k.int(i)).collect::<Vec<_>>());
        let found = dense::interpolate(k, &points, &dense::evaluate_many(k, &a, &points));
        let distinct = n <= 2 || k.characteristic() != 2;
        assert_eq!(found.ok().map(|found| sub(k, &found, &a)), distinct.then(Vec::new));
    }
}

#[test]
fn interpolation_inverts_evaluation() {
    over_fields!(lagrange);
}

#[test]
fn a_gcd_reports_the_zero_divisor_that_it_meets() {
    let fifteen: Residues = Residues::new(15);
    assert_eq!(dense::gcd(&fifteen, &[14, 0, 1], &[2, 2]).unwrap(), [1, 1]);
    let outcome = dense::gcd(&fifteen, &[1, 3, 0, 1], &[0, 0, 1]);
    assert!(
        matches!(outcome, Err(Error::ZeroDivisor(witness)) if witness.downcast() == Some(&3u64))
    );
}
