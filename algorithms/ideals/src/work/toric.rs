//! Toric ideals: the binomials of a lattice basis, saturated by all the variables.
//!
//! Reference: Sturmfels, *Gröbner bases and convex polytopes*, 1996, Algorithm 12.3.

use zariski_groebner::{Basis, Groebner};
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Error, Integer, Result, Ring, control};

use super::state::Work;

/// Up to this degree of a monomial map, an elimination takes few rounds.
const LOW_DEGREE: u64 = 1 << 12;

impl Work {
    /// The grevlex basis of all xᵘ − xᵛ with Au = Av, for the matrix A with these rows.
    pub(crate) fn toric<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        rows: &[Vec<i64>],
    ) -> Result<Basis<K>> {
        let graded = ring.with_order(Order::Grevlex)?;
        let monomial = |u: &[Integer], sign| Ok(graded.term(&part(u, sign)?, ring.base().one()));
        let binomial = |u: &Vec<Integer>| Ok(monomial(u, 1)? - monomial(u, -1)?);
        let binomials =
            kernel(rows, ring.nvars()).iter().map(binomial).collect::<Result<Vec<_>>>()?;
        let basis = self.basis(&graded, &binomials)?;
        // The terms of one such binomial are coprime.
        if binomials.len() <= 1 { Ok(basis) } else { self.saturation(&basis, &graded.vars()) }
    }
}

/// The matrix whose toric ideal is left without the `dropped` variables, if each generator sets
/// another variable to a monomial in those, and some have a high degree.
pub(super) fn monomial_map<K: Ring>(
    generators: &[Poly<K>],
    dropped: &[usize],
) -> Option<Vec<Vec<i64>>> {
    let nvars = generators.iter().find(|f| f.total_degree() > LOW_DEGREE)?.ring().nvars();
    let mut images = vec![None; nvars];
    for f in generators {
        let [a, b] = f.coefficients() else { return None };
        let is_image = |m: &Monomial| m.support().all(|var| dropped.contains(&var));
        let (image, variable) = f.monomials().partition::<Vec<_>, _>(is_image);
        let ([image], [variable]) = (&image[..], &variable[..]) else { return None };
        let var = variable.support().next().filter(|_| variable.degree() == 1)?;
        if !f.base().is_zero(&f.base().add(a, b)) || images[var].replace(image.clone()).is_some() {
            return None;
        }
    }
    let exponents =
        |&t: &usize| images.iter().map(|m| m.as_ref().map_or(0, |m| m[t].into())).collect();
    let free = (0..nvars).filter(|&var| images[var].is_none());
    let units = free.map(|var| (0..nvars).map(|other| i64::from(other == var)).collect());
    Some(dropped.iter().map(exponents).chain(units).collect())
}

/// The entries of one sign, as exponents.
fn part(u: &[Integer], sign: i32) -> Result<Monomial> {
    let size =
        |a: &Integer| if a.signum() == sign { a.abs().to_u64()?.try_into().ok() } else { Some(0) };
    u.iter()
        .map(size)
        .collect::<Option<_>>()
        .ok_or_else(|| Error::limit("an exponent exceeds 2^32 - 1"))
}

fn dot(u: &[Integer], v: &[Integer]) -> Integer {
    u.iter().zip(v).map(|(a, b)| a * b).sum()
}

fn subtract(u: &mut [Integer], times: &Integer, v: &[Integer]) {
    u.iter_mut().zip(v).for_each(|(a, b)| *a -= times * b);
}

/// A basis of the integer vectors that are orthogonal to all the rows, by Euclid's algorithm.
fn kernel(rows: &[Vec<i64>], width: usize) -> Vec<Vec<Integer>> {
    let unit = |i: usize| (0..width).map(|j| i64::from(i == j).into()).collect();
    let mut lattice: Vec<Vec<Integer>> = (0..width).map(unit).collect();
    for row in rows {
        let row: Vec<Integer> = row.iter().map(|&a| a.into()).collect();
        let (mut open, mut done): (Vec<_>, Vec<_>) =
            lattice.into_iter().partition(|u| !dot(u, &row).is_zero());
        while open.len() > 1 {
            control::checkpoint();
            open.sort_by_cached_key(|u| dot(u, &row).abs());
            let rest = open.split_off(1);
            for mut u in rest {
                let times = dot(&u, &row) / dot(&open[0], &row);
                subtract(&mut u, &times, &open[0]);
                if dot(&u, &row).is_zero() { &mut done } else { &mut open }.push(u);
            }
        }
        shorten(&mut done);
        lattice = done;
    }
    lattice
}

/// Reduces the vectors by one another while that shortens any. Short ones give low degrees.
fn shorten(lattice: &mut [Vec<Integer>]) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for j in 0..lattice.len() {
            control::checkpoint();
            let v = lattice[j].clone();
            let norm = dot(&v, &v);
            for (_, u) in lattice.iter_mut().enumerate().filter(|&(i, _)| i != j) {
                let twice = dot(u, &v) * 2;
                if twice.abs() > norm {
                    subtract(u, &(twice + &norm).div_rem_euclid(&(&norm * 2)).0, &v);
                    changed = true;
                }
            }
        }
    }
}
