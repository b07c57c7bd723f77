//! The trace of a run: the matrices that gave new elements.
//!
//! A replay selects no pairs, looks up no monomials, and skips every row that gave nothing new.
//!
//! Reference: Traverso, *Gröbner trace algorithms*, 1988.

use zariski_polys::packed::Monomials;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Arrange, Error, Field, FiniteField, Result, control};

use super::replay::{Replay, Tails};
use super::shortcut::{self, Need, Shortcut};
use crate::basis::{Basis, Cut, require_ring};
use crate::f4::checkpoint::FiniteHooks;
use crate::f4::elements::{Step, assemble};
use crate::f4::engine::{Engine, Next};
use crate::f4::linear::Plan;
use crate::options::Options;
use crate::problem::Problem;

/// The course of one run of F4, for solving many systems of the same shape, over any fields.
///
/// ```
/// # use zariski_finite::Zp;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_groebner::{Options, Trace};
/// let ring = PolyRing::new(Zp::new(101)?, ["x", "y"], Order::Grevlex)?;
/// let (_, trace) = Trace::learn(&ring, &ring.parse_list("x + y - 3, x*y - 5")?, &Options::new())?;
/// let basis = trace.apply(&ring, &ring.parse_list("x + y - 7, x*y - 2")?)?.unwrap();
/// assert_eq!(basis.polys()[1], ring.parse("y^2 - 7*y + 2")?);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone, Debug)]
pub struct Trace {
    order: Order,
    generators: Vec<Monomials>,
    steps: Vec<Step>,
    /// The elements of the basis from the least up, each with its monomials.
    outputs: Vec<(u32, Monomials)>,
    cut: Option<Cut>,
}

impl Trace {
    /// The basis of `generators`, as [`f4`](crate::f4()) gives it, and the trace of its computation.
    pub fn learn<K: Field>(
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        options: &Options,
    ) -> Result<(Basis<K>, Self)> {
        require_ring(ring, generators)?;
        control::catch(|| Self::learn_with(ring, generators, options, None))
    }

    fn learn_with<K: Field>(
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        options: &Options,
        hooks: Option<FiniteHooks<K>>,
    ) -> Result<(Basis<K>, Self)> {
        let mut engine = Engine::new(ring, generators, options, hooks)?;
        let trace = Self::record(&mut engine, generators, None)?;
        Ok((engine.take_basis(&trace.elements()), trace))
    }

    /// Like [`learn`](Self::learn), with the random short cuts of a finite field.
    pub(crate) fn learn_likely<K: FiniteField>(problem: &Problem<K>) -> Result<(Basis<K>, Self)> {
        Self::learn_with(&problem.ring, &problem.generators, &problem.options, FiniteHooks::SOME)
    }

    /// Learns from `problem`, while its `twin` over another field goes through the whole of each
    /// matrix too. Gives the tails of both as well. If the two part, that is a division by zero.
    pub(crate) fn learn_twice<K: FiniteField>(
        problem: &Problem<K>,
        twin: &Problem<K>,
    ) -> Result<(Basis<K>, Self, [Tails<K>; 2])> {
        let Problem { ring, generators, options } = problem;
        let mut engine = Engine::new(ring, generators, options, FiniteHooks::SOME)?;
        let twin = Replay::new(twin.ring.base(), &twin.generators, &monomials(generators))?;
        let mut twin = twin.ok_or(Error::DivisionByZero)?;
        let trace = Self::record(&mut engine, generators, Some(&mut twin))?;
        let own =
            trace.elements().iter().map(|&at| engine.store.tails[at as usize].clone()).collect();
        let basis = engine.take_basis(&trace.elements());
        let interreduction = &trace.steps[trace.steps.len() - 1..];
        let tails = twin.finish(interreduction, &trace.elements())?;
        Ok((basis, trace, [own, tails.ok_or(Error::DivisionByZero)?]))
    }

    /// Runs `engine` to its end, and a `twin` through the same matrices.
    fn record<K: Field>(
        engine: &mut Engine<K>,
        generators: &[Poly<K>],
        mut twin: Option<&mut Replay<K>>,
    ) -> Result<Self> {
        let mut steps = Vec::new();
        while let Next::Round(pending) = engine.next(u64::MAX) {
            let (matrix, plan) = (&pending.preprocessed.matrix, engine.plan(&pending, true));
            let other = Plan { traced: false, key: !plan.key, ..plan };
            let (mut own, mut twins) = (Err(Error::Cancelled), None);
            control::join(
                &mut || own = engine.echelon(&engine.store.fill(matrix), &pending, &plan),
                &mut || {
                    let filled = twin.as_ref().map(|twin| twin.fill(matrix));
                    twins = filled.map(|filled| engine.echelon(&filled, &pending, &other));
                },
            );
            let mut own = own?;
            let useful = std::mem::take(&mut own.useful);
            let pattern = engine.update(&pending, own);
            if let (Some(twin), Some(other)) = (&mut twin, twins) {
                // Else some pivot vanishes in one field and not in the other.
                twin.adopt(&pattern, other?.rows).ok_or(Error::DivisionByZero)?;
            }
            if !pattern.rows.is_empty() {
                steps.push(Step { matrix: matrix.restricted(&useful), pattern, echelon: true });
            }
        }
        let (mut elements, interreduction) = engine.interreduce(|filled| filled.remainders());
        steps.push(interreduction);
        let shapes = &engine.store.shapes;
        elements.arrange_by(|&a, &b| shapes.packing().compare(shapes.lead(a), shapes.lead(b)));
        let outputs =
            elements.iter().map(|&element| (element, shapes.monomials(element))).collect();
        let (order, generators) = (engine.store.ring.order(), monomials(generators));
        Ok(Self { order, generators, steps, outputs, cut: engine.cut() })
    }

    /// The elements of the basis.
    fn elements(&self) -> Vec<u32> {
        self.outputs.iter().map(|output| output.0).collect()
    }

    /// The basis of another system, or `None` if that takes another course: a leading coefficient
    /// vanishes, or a term appears that was absent in learning.
    ///
    /// The result lies in the ideal, but it is not certified: it is a basis if the rows that were
    /// dependent in learning are so again, as they are when the system learned from was generic.
    #[inline(never)]
    pub fn apply<K: Field>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
    ) -> Result<Option<Basis<K>>> {
        require_ring(ring, generators)?;
        if ring.order() != self.order || generators.len() != self.generators.len() {
            return Err(Error::invalid("the trace is for another order or number of generators"));
        }
        control::catch(|| {
            let Some(start) = self.start(ring.base(), generators)? else { return Ok(None) };
            let tails = self.replay(ring.base(), start)?;
            Ok(tails.map(|tails| self.assemble(ring, tails)))
        })
    }

    /// The basis with the tails that [`replay`](Self::replay) gives.
    #[inline(never)]
    pub(crate) fn assemble<K: Field>(
        &self,
        ring: &PolyRing<K>,
        tails: Vec<Vec<K::Elem>>,
    ) -> Basis<K> {
        let polys = self
            .outputs
            .iter()
            .zip(tails)
            .map(|((_, monomials), tail)| assemble(ring, monomials.clone(), tail));
        Basis::computed(ring, polys.collect(), false).cut_at(self.cut)
    }

    /// Whether a replay spends most of its effort on one row at a time, with the other lanes idle.
    pub(crate) fn is_scattered(&self) -> bool {
        let effort = |is_scattered: bool| {
            let matrices = self.steps.iter().map(|step| &step.matrix);
            let alike = matrices.filter(|matrix| matrix.is_scattered == is_scattered);
            alike.map(|matrix| matrix.pass() as f64 * matrix.rows.len() as f64).sum::<f64>()
        };
        effort(true) > effort(false)
    }

    /// What is enough to [`assemble`](Self::assemble) a basis.
    pub(crate) fn into_outline(self) -> Self {
        Self { steps: Vec::new(), ..self }
    }

    /// The number of coefficients that a replay holds.
    pub(crate) fn terms(&self) -> usize {
        let rows = self.steps.iter().flat_map(|step| &step.pattern.rows);
        rows.map(|(_, tail)| tail.len as usize).sum()
    }

    /// The tails that a replay on `generators` starts from, unless these have another shape.
    pub(crate) fn start<K: Field>(
        &self,
        field: &K,
        generators: &[Poly<K>],
    ) -> Result<Option<Tails<K>>> {
        Ok(Replay::new(field, generators, &self.generators)?.map(Replay::into_tails))
    }

    /// The tails of the basis, from those of the `start`.
    pub(crate) fn replay<K: Field>(&self, field: &K, start: Tails<K>) -> Result<Option<Tails<K>>> {
        Replay::from_tails(field, start).finish(&self.steps, &self.elements())
    }

    /// Roughly the nanoseconds of a replay modulo a small prime.
    pub(crate) fn cost(&self) -> u64 {
        self.steps.iter().map(shortcut::cost).sum()
    }

    /// The quickest way to the open elements of the basis.
    pub(crate) fn shortcut(&self, needs: Vec<Need>) -> Shortcut {
        let generators = self.generators.iter().filter(|m| !m.words.is_empty()).count();
        Shortcut::new(&self.steps, generators, &self.elements(), needs)
    }

    /// Like [`replay`](Self::replay), but the tails that are not open come back empty. `read` gives
    /// that of a known element, by its index.
    pub(crate) fn cut_short<K: Field>(
        &self,
        field: &K,
        start: Tails<K>,
        shortcut: &Shortcut,
        read: &dyn Fn(usize) -> Result<Vec<K::Elem>>,
    ) -> Result<Option<Tails<K>>> {
        Replay::from_tails(field, start).cut_short(&self.steps, &self.elements(), shortcut, read)
    }
}

fn monomials<K: Field>(polys: &[Poly<K>]) -> Vec<Monomials> {
    polys.iter().map(|f| f.packed().clone()).collect()
}
