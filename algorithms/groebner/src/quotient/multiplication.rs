//! Multiplication by a fixed element, with the products that are standard kept as mere indices.

use std::borrow::Cow;

use zariski_polys::linear::Matrix;
use zariski_polys::{Poly, dense};
use zariski_traits::{Field, Result, control};

use super::staircase::Place;
use super::{Quotient, Span, Vector, require_room};

/// The fewest entries of a matrix that are worth a thread at each step.
const SHARE: usize = 1 << 17;

/// A linear map of the quotient, by the images of the standard monomials.
pub struct Multiplication<'a, K: Field> {
    pub(crate) field: &'a K,
    /// (i, j) where the image of monomial i is monomial j.
    pub(crate) shifts: Vec<(u32, u32)>,
    /// The other monomials, with the coordinates of their images.
    pub(crate) rows: Vec<(usize, Cow<'a, [K::Elem]>)>,
}

impl<K: Field> Quotient<'_, K> {
    /// Multiplication by `f`.
    #[doc(hidden)]
    #[inline(never)]
    pub fn multiplication(&self, f: &Poly<K>) -> Result<Multiplication<'_, K>> {
        self.require_member(f)?;
        let variable = |(m, c): (zariski_polys::Monomial, _)| {
            m.support().next().filter(|_| m.degree() == 1).map(|var| (var, c))
        };
        let form: Option<Vec<(usize, &K::Elem)>> = f.terms().map(variable).collect();
        if let Some([(var, c)]) = form.as_deref()
            && self.field().is_one(c)
        {
            return self.by_variable(*var);
        }
        require_room(self.degree(), self.degree())?;
        let images = match form {
            Some(form) => (0..self.degree()).map(|i| self.form_times(&form, i)).collect(),
            None => self.spread(self.coordinates(f)?, |var, image| self.times(var, image)),
        };
        let rows = images.into_iter().map(Cow::Owned).enumerate().collect();
        Ok(Multiplication { field: self.field(), shifts: Vec::new(), rows })
    }

    fn by_variable(&self, var: usize) -> Result<Multiplication<'_, K>> {
        let products = &self.staircase.products[var];
        let dense_rows = products.iter().filter(|place| matches!(place, Place::Border(_))).count();
        require_room(dense_rows, self.degree())?;
        let (mut shifts, mut rows) = (Vec::new(), Vec::new());
        for (i, &place) in products.iter().enumerate() {
            match place {
                Place::Standard(j) => shifts.push((i as u32, j)),
                Place::Border(at) => rows.push((i, Cow::Borrowed(self.border(at)))),
            }
        }
        Ok(Multiplication { field: self.field(), shifts, rows })
    }

    /// A linear form times the standard monomial i.
    fn form_times(&self, form: &[(usize, &K::Elem)], i: usize) -> Vector<K> {
        control::checkpoint();
        let mut image = vec![self.field().zero(); self.degree()];
        for &(var, c) in form {
            self.add_multiple(&mut image, c, self.staircase.products[var][i]);
        }
        dense::trimmed(self.field(), image)
    }

    /// A vector for each standard monomial: `first` for 1, and `step(x, v)` for x times the
    /// monomial that has v.
    pub(super) fn spread(
        &self,
        first: Vector<K>,
        step: impl Fn(usize, &[K::Elem]) -> Vector<K>,
    ) -> Vec<Vector<K>> {
        let mut vectors = vec![first; self.degree().min(1)];
        for &(var, parent) in &self.staircase.parents {
            vectors.push(step(var, &vectors[parent]));
        }
        vectors
    }
}

impl<K: Field> Multiplication<'_, K> {
    /// The dimension of the quotient.
    pub fn degree(&self) -> usize {
        self.shifts.len() + self.rows.len()
    }

    /// The image of a vector.
    fn apply(&self, vector: &[K::Elem]) -> Vector<K> {
        control::checkpoint();
        let mut image = vec![self.field.zero(); self.degree()];
        for &(i, j) in self.shifts.iter().take_while(|shift| (shift.0 as usize) < vector.len()) {
            image[j as usize].clone_from(&vector[i as usize]);
        }
        for (i, row) in &self.rows {
            if let Some(c) = vector.get(*i).filter(|c| !self.field.is_zero(c)) {
                self.field.axpy(&mut image, c, row);
            }
        }
        dense::trimmed(self.field, image)
    }

    /// For each target v, the values of a linear functional at fᵏ·v, for k below `steps`.
    pub fn project(
        &self,
        mut functional: Vector<K>,
        targets: &[Vector<K>],
        steps: usize,
    ) -> Vec<Vector<K>> {
        let mut terms = vec![Vec::new(); targets.len()];
        self.project_further(&mut functional, targets, steps, &mut terms);
        terms
    }

    /// Appends so many `terms` of [`project`](Self::project), and moves the functional on.
    #[inline(never)]
    pub fn project_further(
        &self,
        functional: &mut Vector<K>,
        targets: &[Vector<K>],
        steps: usize,
        terms: &mut [Vector<K>],
    ) {
        let rows = self.rows.iter().map(|(_, row)| &**row).chain(targets.iter().map(|v| &**v));
        let rows: Vec<&[K::Elem]> = rows.collect();
        let entries: usize = rows.iter().map(|row| row.len()).sum();
        let threads = rayon::current_num_threads().min(entries / SHARE).max(1);
        let mut next = functional.clone();
        let mut products = vec![self.field.zero(); rows.len()];
        for _ in 0..steps {
            control::checkpoint();
            let multiply = |rows: &[&[K::Elem]], products: &mut [K::Elem]| {
                for (product, row) in products.iter_mut().zip(rows) {
                    *product = self.field.inner_product(row, functional);
                }
            };
            in_parts(&rows, &mut products, threads, &multiply);
            for &(i, j) in &self.shifts {
                next[i as usize].clone_from(&functional[j as usize]);
            }
            let mut values = products.iter();
            self.rows.iter().zip(&mut values).for_each(|((i, _), c)| next[*i].clone_from(c));
            terms.iter_mut().zip(values).for_each(|(terms, c)| terms.push(c.clone()));
            std::mem::swap(functional, &mut next);
        }
    }

    /// The minimal polynomial of f, and the span of the powers below its degree.
    pub(crate) fn powers(&self) -> Result<(Vector<K>, Span<K>)> {
        let mut span = Span::new(self.field, self.degree());
        let mut power = vec![self.field.one(); self.degree().min(1)];
        loop {
            if let Some(lower) = span.insert(&power)? {
                let mut minimal: Vec<_> = lower.iter().map(|c| self.field.neg(c)).collect();
                minimal.push(self.field.one());
                return Ok((minimal, span));
            }
            power = self.apply(&power);
        }
    }

    pub(super) fn matrix(&self) -> Result<Matrix<K>> {
        require_room(self.degree(), self.degree())?;
        let mut matrix = Matrix::zero(self.field, self.degree(), self.degree());
        for &(j, i) in &self.shifts {
            matrix[(i as usize, j as usize)] = self.field.one();
        }
        for (j, image) in &self.rows {
            image.iter().enumerate().for_each(|(i, c)| matrix[(i, *j)].clone_from(c));
        }
        Ok(matrix)
    }
}

/// Runs `work` on so many parts of two slices side by side. The first stays on this thread, and so
/// in its cache.
fn in_parts<A: Sync, B: Send>(
    inputs: &[A],
    outputs: &mut [B],
    parts: usize,
    work: &(impl Fn(&[A], &mut [B]) + Sync),
) {
    if parts == 1 {
        return work(inputs, outputs);
    }
    let (half, middle) = (parts / 2, inputs.len() * (parts / 2) / parts);
    let (inputs, outputs) = (inputs.split_at(middle), outputs.split_at_mut(middle));
    control::join(&mut || in_parts(inputs.0, outputs.0, half, work), &mut || {
        in_parts(inputs.1, outputs.1, parts - half, work)
    });
}

#[cfg(test)]
mod tests {
    use zariski_finite::Zp;
    use zariski_traits::{Control, FiniteField, Ring, Rng};

    use super::*;

    #[test]
    fn a_projection_on_threads_follows_the_images() -> Result<()> {
        let (field, mut rng, degree) = (Zp::new(65521)?, Rng::new(0), 700);
        let mut random = || (0..degree).map(|_| field.random(&mut rng)).collect::<Vec<_>>();
        let rows = (1..degree).map(|i| (i, Cow::Owned(random()))).collect();
        let map = Multiplication { field: &field, shifts: vec![(0, 1)], rows };
        let (functional, target) = (random(), random());
        let images = std::iter::successors(Some(target.clone()), |v| Some(map.apply(v)));
        let expected: Vec<_> =
            images.take(4).map(|v| field.inner_product(&v, &functional)).collect();
        for threads in [1, 3] {
            let project = || Ok(map.project(functional.clone(), std::slice::from_ref(&target), 4));
            assert_eq!(Control::new().threads(threads).run(project)?[0], expected);
        }
        Ok(())
    }
}
