//! The workloads. Their inputs depend on the domain, and not on its backend.

use std::hint::black_box;

use zariski_factor::{Factor, PolyFactor};
use zariski_gcd::PolyGcd;
use zariski_groebner::{Groebner, Options, groebner_basis};
use zariski_polys::{Order, Poly, PolyRing, dense};
use zariski_traits::{Result, Ring, Rng, RowBlock};

pub struct Workload<'a> {
    pub name: String,
    pub run: Box<dyn Fn() + 'a>,
}

fn workload<'a, T>(name: &str, job: impl Fn() -> Result<T> + 'a) -> Workload<'a> {
    let run = move || drop(black_box(job().expect("the workload succeeds")));
    Workload { name: name.into(), run: Box::new(run) }
}

/// The exponents of all the monomials of at most this total degree.
fn monomials(nvars: usize, degree: u32) -> Vec<Vec<u32>> {
    let Some(others) = nvars.checked_sub(1) else { return vec![Vec::new()] };
    let times = |e| monomials(others, degree - e).into_iter().map(move |m| [m, vec![e]].concat());
    (0..=degree).flat_map(times).collect()
}

/// A source of random inputs.
pub struct Inputs<'a, R: Ring> {
    base: &'a R,
    draw: &'a dyn Fn(&mut Rng) -> R::Elem,
}

impl<'a, R: Ring> Inputs<'a, R> {
    pub fn new(base: &'a R, draw: &'a dyn Fn(&mut Rng) -> R::Elem) -> Self {
        Self { base, draw }
    }

    fn elements(&self, count: usize, key: &str) -> Vec<R::Elem> {
        let mut rng = Rng::new(key);
        (0..count).map(|_| (self.draw)(&mut rng)).collect()
    }

    /// Dense polynomials of this total degree, in the graded reverse lexicographic order.
    fn polys(&self, count: usize, nvars: usize, degree: u32) -> Result<Vec<Poly<R>>> {
        let names = (0..nvars).map(|i| format!("x{i}"));
        let ring = PolyRing::new(self.base.clone(), names, Order::Grevlex)?;
        let (monomials, mut rng) = (monomials(nvars, degree), Rng::new((nvars, degree)));
        let poly = |_| ring.polynomial(monomials.iter().map(|m| (m, (self.draw)(&mut rng))));
        Ok((0..count).map(poly).collect())
    }
}

impl<'a, R: Factor> Inputs<'a, R> {
    pub fn of_a_ring(&self) -> Result<Vec<Workload<'a>>> {
        let r = self.base;
        let [a, b] = ["a", "b"].map(|key| self.elements(1000, key));
        let (x, y) = (a.clone(), b.clone());
        let operations = move || {
            for (x, y) in x.iter().zip(&y) {
                black_box(r.add(&r.mul(x, y), x));
            }
            Ok(())
        };
        let (f, g, h) = (self.polys(2, 4, 8)?, self.polys(3, 3, 8)?, self.polys(2, 3, 6)?);
        let (multiples, reducible) = ([&g[0] * &g[1], &g[0] * &g[2]], &h[0] * &h[1]);
        Ok(vec![
            workload("operations", operations),
            workload("product 1", move || Ok(dense::mul(r, &a, &b))),
            workload("product 4", move || Ok(&f[0] * &f[1])),
            workload("gcd", move || multiples[0].gcd(&multiples[1])),
            workload("factor", move || reducible.factor()),
        ])
    }
}

impl<K: Groebner> Inputs<'_, K> {
    /// 2²⁰ products in the kernel of F4, from 16 sources into 128 columns.
    fn row_operations(&self) -> Workload<'static> {
        let (field, entries) = (self.base.clone(), self.elements(16 * 128, "rows"));
        let (sources, targets): (Vec<u32>, Vec<u32>) = ((0..16).collect(), (16..144).collect());
        workload("row operations", move || {
            let (mut block, rows) = (field.row_block(), entries.chunks(128).collect::<Vec<_>>());
            block.reset(144);
            for (at, entry) in entries[..16 * block.lanes()].iter().enumerate() {
                block.set(at % 16, at / 16, entry);
            }
            for _ in 0..512 / block.lanes() {
                block.subtract(&sources, &rows, &targets);
            }
            Ok(block.settle(16))
        })
    }

    /// F4 and FGLM, each on n quadrics in n variables.
    pub fn of_a_field(&self, f4: usize, fglm: usize) -> Result<Vec<Workload<'static>>> {
        let basis = |system: &[Poly<K>]| groebner_basis(system[0].ring(), system, &Options::new());
        let (system, graded) = (self.polys(f4, f4, 2)?, basis(&self.polys(fglm, fglm, 2)?)?);
        Ok(vec![
            self.row_operations(),
            workload(&format!("F4 {f4}"), move || basis(&system)),
            workload(&format!("FGLM {fglm}"), move || {
                graded.change_order(Order::Lex, &Options::new())
            }),
        ])
    }
}
