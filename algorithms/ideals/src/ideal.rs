//! An ideal, the bases that it keeps, and membership.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use zariski_groebner::{Basis, Certainty, Groebner, Options, groebner_basis};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Error, Field, Result, Ring, TermOrder, control};

use crate::work::Work;

/// An ideal of polynomials over a field. It is cheap to clone, and its clones share its bases.
///
/// An operation gives its result in the same ring and with the same [`Options`], and fails if its
/// operands lie in different rings.
///
/// ```
/// # use zariski_ideals::Ideal;
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// let (ring, [x, y]) = PolyRing::with_vars(Q, ["x", "y"], Order::Grevlex)?;
/// let ideal = Ideal::new(&ring, [&x * &x, &x * &y])?;
/// assert!(!ideal.contains(&x)? && ideal.radical_contains(&x)?);
/// let components = ideal.primary_decomposition()?;
/// let primes: Vec<_> = components.iter().map(|c| c.prime.to_string()).collect();
/// assert_eq!(primes, ["(x)", "(y, x)"]);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone)]
pub struct Ideal<K: Ring> {
    options: Options,
    shared: Arc<Shared<K>>,
}

struct Shared<K: Ring> {
    ring: PolyRing<K>,
    generators: Vec<Poly<K>>,
    /// Whether the generators are given or proved.
    is_sound: bool,
    certified: Certainty,
    /// The basis in the ring's own order.
    own: OnceLock<Arc<Basis<K>>>,
    bases: Mutex<Vec<Arc<Basis<K>>>>,
}

pub(crate) fn require_ring<K: Ring>(ring: &PolyRing<K>, other: &PolyRing<K>) -> Result<()> {
    if ring == other { Ok(()) } else { Err(Error::invalid("the operands lie in different rings")) }
}

impl<K: Field> Ideal<K> {
    /// The ideal that these polynomials of `ring` generate. Nothing is computed yet.
    pub fn new(ring: &PolyRing<K>, generators: impl IntoIterator<Item = Poly<K>>) -> Result<Self> {
        let generators: Vec<_> = generators.into_iter().collect();
        generators.iter().try_for_each(|f| require_ring(ring, f.ring()))?;
        Ok(Self::assemble(ring, generators, true, Vec::new()))
    }

    fn assemble(
        ring: &PolyRing<K>,
        generators: Vec<Poly<K>>,
        is_sound: bool,
        bases: Vec<Arc<Basis<K>>>,
    ) -> Self {
        let (ring, certified, bases) = (ring.clone(), Certainty::new(is_sound), bases.into());
        let shared = Shared { ring, generators, is_sound, certified, own: OnceLock::new(), bases };
        Self { options: Options::new(), shared: Arc::new(shared) }
    }

    /// The same ideal, computing with these options from now on.
    ///
    /// A demand for proof covers all further work, and drops the bases that lack one; it cannot
    /// prove generators that were computed without. The other options steer only a first basis in
    /// the ring's own order.
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        if !options.certifies() || self.options.certifies() {
            return Self { options, ..self };
        }
        let proved = self.bases().iter().filter(|basis| basis.is_certified()).cloned().collect();
        let (generators, is_sound) = (self.generators().to_vec(), self.shared.is_sound);
        Self { options, ..Self::assemble(self.ring(), generators, is_sound, proved) }
    }

    /// The ring.
    pub fn ring(&self) -> &PolyRing<K> {
        &self.shared.ring
    }

    /// The generators, as they were given. Those of a result, other than a sum, product or power,
    /// are its reduced grevlex basis.
    pub fn generators(&self) -> &[Poly<K>] {
        &self.shared.generators
    }

    /// Whether the generators, the bases, and every answer about this ideal so far are proved.
    /// Otherwise some rest on random choices, each wrong with probability below 2⁻⁴⁰.
    pub fn is_certified(&self) -> bool {
        self.shared.certified.holds()
    }

    fn record(&self, certified: bool) {
        self.shared.certified.rely(certified);
    }

    fn bases(&self) -> MutexGuard<'_, Vec<Arc<Basis<K>>>> {
        self.shared.bases.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs a job that rests on this ideal.
    pub(crate) fn run<T>(&self, job: impl FnOnce(&Work) -> Result<T>) -> Result<T> {
        let work = Work::new(&self.options);
        work.rely(self.is_certified());
        control::catch(|| job(&work))
    }

    /// Runs a job whose result cannot tell by itself whether it is proved.
    pub(crate) fn answer<T>(&self, job: impl FnOnce(&Work) -> Result<T>) -> Result<T> {
        self.run(|work| job(work).inspect(|_| self.record(work.is_certified())))
    }

    /// The ideal of `ring` that has this grevlex basis.
    pub(crate) fn with_basis(work: &Work, ring: &PolyRing<K>, basis: Basis<K>) -> Result<Self> {
        let generators = basis.polys().iter().map(|f| f.to_ring(ring)).collect::<Result<_>>()?;
        let (graded, certified) = (basis.ring().clone(), work.is_certified());
        let basis = Arc::new(Basis::computed(&graded, basis.into_polys(), certified));
        Ok(Self {
            options: work.options(),
            ..Self::assemble(ring, generators, certified, vec![basis])
        })
    }

    /// The ideal of `generators`, which come from those of this ideal and `other`.
    fn combined(&self, other: &Self, generators: Vec<Poly<K>>) -> Self {
        let certified = self.is_certified() && other.is_certified();
        let options = Work::new(&self.options).options();
        Self { options, ..Self::assemble(self.ring(), generators, certified, Vec::new()) }
    }

    /// I + J.
    pub fn sum(&self, other: &Self) -> Result<Self> {
        require_ring(self.ring(), other.ring())?;
        Ok(self.combined(other, [self.generators(), other.generators()].concat()))
    }

    /// I·J.
    pub fn product(&self, other: &Self) -> Result<Self> {
        require_ring(self.ring(), other.ring())?;
        let (mut products, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        for f in self.generators() {
            for g in other.generators() {
                let product = f.checked_mul(g)?;
                products.extend(seen.insert(product.clone()).then_some(product));
            }
        }
        Ok(self.combined(other, products))
    }

    /// Iⁿ.
    pub fn power(&self, n: u32) -> Result<Self> {
        if n == 0 {
            return Ok(self.combined(self, vec![self.ring().one()]));
        }
        let root = self.power(n / 2)?;
        let square = root.product(&root)?;
        if n % 2 == 1 { square.product(self) } else { Ok(square) }
    }
}

impl<K: Groebner> Ideal<K> {
    /// The reduced Gröbner basis in the order of the ring.
    pub fn basis(&self) -> Result<&Basis<K>> {
        if let Some(basis) = self.shared.own.get() {
            return Ok(basis);
        }
        let basis = self.basis_of(self.ring())?;
        Ok(self.shared.own.get_or_init(|| basis))
    }

    /// The reduced Gröbner basis in another order, from a basis that is known if there is one.
    pub fn basis_in(&self, order: impl TermOrder) -> Result<Arc<Basis<K>>> {
        self.basis_of(&self.ring().with_order(order)?)
    }

    fn basis_of(&self, ring: &PolyRing<K>) -> Result<Arc<Basis<K>>> {
        let (known, plain) = (self.bases().clone(), Work::new(&self.options).options());
        if let Some(basis) = known.iter().find(|basis| basis.ring() == ring) {
            return Ok(basis.clone());
        }
        // A basis in an order that is not graded is a worse start than the generators.
        let basis = match known.iter().find(|basis| basis.ring().grading().is_some()) {
            Some(graded) => graded.change_order(ring.order(), &plain)?,
            None if ring == self.ring() => groebner_basis(ring, self.generators(), &self.options)?,
            None => groebner_basis(ring, &crate::work::moved(self.generators(), ring)?, &plain)?,
        };
        if basis.is_truncated() {
            return Err(Error::invalid(
                "an ideal needs its whole basis, but the degree is bounded",
            ));
        }
        self.record(basis.is_certified());
        let basis = Arc::new(basis);
        self.bases().push(basis.clone());
        Ok(basis)
    }

    /// The grevlex basis, on which `work` then rests.
    pub(crate) fn graded(&self, work: &Work) -> Result<Arc<Basis<K>>> {
        self.basis_in(Order::Grevlex).inspect(|_| work.rely(self.is_certified()))
    }

    /// Whether all of `polys` lie in the ideal.
    pub(crate) fn contains_all(&self, polys: &[Poly<K>]) -> Result<bool> {
        polys.iter().try_for_each(|f| require_ring(self.ring(), f.ring()))?;
        let known = self.bases().first().cloned();
        let basis = known.map_or_else(|| self.basis_in(Order::Grevlex), Ok)?;
        crate::work::holds(&basis, &crate::work::moved(polys, basis.ring())?)
    }

    /// Whether `f` lies in the ideal.
    pub fn contains(&self, f: &Poly<K>) -> Result<bool> {
        self.contains_all(std::slice::from_ref(f))
    }

    /// Whether `other` is a subset of this ideal.
    pub fn includes(&self, other: &Self) -> Result<bool> {
        require_ring(self.ring(), other.ring())?;
        self.record(other.is_certified());
        self.contains_all(other.generators())
    }

    /// Whether the two are the same ideal.
    pub fn equals(&self, other: &Self) -> Result<bool> {
        let other = other.clone().with_options(Work::new(&self.options).options());
        require_ring(self.ring(), other.ring())?;
        Ok(other.contains_all(self.generators())? & self.includes(&other)?)
    }

    /// Whether this is the whole ring.
    pub fn is_unit(&self) -> Result<bool> {
        self.contains(&self.ring().one())
    }
}

impl<K: Ring> fmt::Display for Ideal<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let generators: Vec<_> = self.shared.generators.iter().map(Poly::to_string).collect();
        if generators.is_empty() {
            f.write_str("(0)")
        } else {
            write!(f, "({})", generators.join(", "))
        }
    }
}

impl<K: Ring> fmt::Debug for Ideal<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Ideal{self}")
    }
}
