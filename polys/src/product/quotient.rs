//! Exact division, which merges the products of the quotient so far with the divisor's tail.

use zariski_traits::{Domain, Error, Result, control};

use super::heap;
use super::kronecker::Grid;
use super::multiply::{require_room, sum_of_cells};
use crate::packed::Monomials;
use crate::{Poly, dense};

impl<R: Domain> Poly<R> {
    /// The quotient, or `None` if there is a remainder. Fails if `divisor` is 0.
    #[inline(never)]
    pub fn div_exact(&self, divisor: &Self) -> Result<Option<Self>> {
        control::catch(|| {
            self.require_same_ring(divisor);
            let quotient = match (self.is_zero(), divisor.is_zero()) {
                (_, true) => Err(Error::DivisionByZero),
                (true, _) => Ok(Some(self.clone())),
                _ if dense_pays(self, divisor) => dense_quotient(self, divisor),
                _ => heap_quotient(self, divisor),
            }?;
            if quotient.is_none() {
                // A refusal may rest on degrees, which zero divisors would lower.
                self.base().require_regular(divisor.coefficients())?;
            }
            Ok(quotient)
        })
    }

    /// Whether `multiple` is this times a polynomial.
    pub fn divides(&self, multiple: &Self) -> Result<bool> {
        Ok(multiple.is_zero() || !self.is_zero() && multiple.div_exact(self)?.is_some())
    }
}

/// Whether to divide under Kronecker's substitution. In characteristic 0 a failing dense division
/// would go on with ever larger coefficients, so there it serves one variable only.
fn dense_pays<R: Domain>(f: &Poly<R>, g: &Poly<R>) -> bool {
    if g.nterms() < 16 {
        return false;
    }
    let degrees = f.degrees();
    let Some(rest) = degrees.over(&g.degrees()) else { return false };
    // The quotient is taken to fill its box as the dividend does.
    let shares = rest.iter().zip(&*degrees).map(|(&q, &f)| (q as f64 + 1.0) / (f as f64 + 1.0));
    let cells = shares.product::<f64>() * f.nterms() as f64 * g.nterms() as f64;
    (degrees.support().count() == 1 || !f.base().characteristic().is_zero())
        && Grid::new(degrees).beats(f.base(), cells / 2.0)
}

fn dense_quotient<R: Domain>(f: &Poly<R>, g: &Poly<R>) -> Result<Option<Poly<R>>> {
    let grid = Grid::new(f.degrees());
    let quotient = dense::div_exact(f.base(), &grid.pack(f), &grid.pack(g))?;
    // The substitution is one-to-one only where no exponent carries.
    let fits = |q: &Poly<R>| q.degrees().times(&g.degrees()) == f.degrees();
    Ok(quotient.map(|q| grid.unpack(&f.ring, q)).filter(fits))
}

fn heap_quotient<R: Domain>(f: &Poly<R>, g: &Poly<R>) -> Result<Option<Poly<R>>> {
    let (base, layout) = (f.base(), f.ring.layout());
    let width = f.monomials.width.max(g.monomials.width);
    let (dividend, divisor) = (f.monomials.at(layout, width), g.monomials.at(layout, width));
    let packing = layout.packing(width);
    let (mut ceiling, lower) = (dividend.ceiling(layout), divisor.ceiling(layout));
    let (lead, tail) = divisor.words.split_at(packing.words());
    let last = |list: &Monomials| list.words.len() - packing.words();
    if !packing.divides(&lower, &ceiling)
        || !packing.divides(&divisor.words[last(&divisor)..], &dividend.words[last(&dividend)..])
    {
        return Ok(None);
    }
    ceiling.iter_mut().zip(&lower).for_each(|(most, word)| *most -= word);
    let inverse = base.div_exact(&base.one(), &g.coefficients[0])?;
    let mut terms = dividend.words.chunks_exact(packing.words()).zip(&f.coefficients).peekable();
    let mut table = heap::table(packing, tail);
    let mut quotient = Poly::from_packed(&f.ring, Monomials::new(width), Vec::new());
    let mut row = lead.to_vec();
    loop {
        let (monomial, c) = match table.pop(terms.peek().map(|term| term.0)) {
            Some((monomial, cells)) => {
                let sum = sum_of_cells(base, cells, &quotient.coefficients, &g.coefficients[1..]);
                match terms.next_if(|term| term.0.iter().eq(monomial)) {
                    Some((_, c)) if *c == sum => continue,
                    Some((_, c)) => (monomial, base.sub(c, &sum)),
                    None if base.is_zero(&sum) => continue,
                    None => (monomial, base.neg(&sum)),
                }
            }
            None => match terms.next() {
                Some((monomial, c)) => (monomial, c.clone()),
                None => return Ok(Some(quotient)),
            },
        };
        if !packing.divides(lead, monomial) {
            return Ok(None);
        }
        row.iter_mut().zip(monomial.iter().zip(lead)).for_each(|(row, (a, b))| *row = a - b);
        let c = match &inverse {
            Some(inverse) => Some(base.mul(&c, inverse)),
            None => base.div_exact(&c, &g.coefficients[0])?,
        };
        let Some(c) = c.filter(|_| packing.divides(&row, &ceiling)) else { return Ok(None) };
        quotient.push(&row, c);
        require_room(quotient.nterms());
        if !tail.is_empty() {
            table.add_row(&row);
        }
    }
}
