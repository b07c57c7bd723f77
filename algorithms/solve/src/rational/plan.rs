//! The choice of a separating form modulo one prime, which the other primes then follow.

use zariski_finite::Zp;
use zariski_groebner::change::Shape;
use zariski_groebner::change::tasks::in_parallel;
use zariski_groebner::quotient::Quotient;
use zariski_polys::Poly;
use zariski_traits::{Result, Rng};

use crate::traces::Traces;
use crate::{Rur, forms};

/// Each form may take a dense matrix. Those that are tried together have at most so many entries.
const WAVE_ENTRIES: usize = 1 << 26;

pub(super) struct Plan {
    /// The coefficients of the form, for the last variables.
    pub(super) form: Vec<i64>,
    /// Whether Wiedemann's method applies: the powers of the form span the quotient.
    pub(super) cyclic: bool,
    pub(super) template: Rur<Zp>,
}

impl Plan {
    /// The first small form in the last `nvars` variables that does; `None` if the prime is
    /// unlucky.
    #[inline]
    pub(super) fn new(
        quotient: &Quotient<Zp>,
        nvars: usize,
        by_traces: bool,
    ) -> Result<Option<Self>> {
        let ring = quotient.ring();
        let rng = Rng::new(ring.base());
        if !by_traces && let Some((form, template)) = spanning_form(quotient, nvars, &rng)? {
            return Ok(Some(Self { form, cyclic: true, template }));
        }
        let traces = Traces::new(quotient)?;
        let distinct = traces.rank()?;
        for form in forms::small(nvars, rng) {
            if let Some(template) =
                self::by_traces(&traces, &forms::integral(ring, &form), distinct)?
            {
                return Ok(Some(Self { form, cyclic: false, template }));
            }
        }
        Ok(None)
    }

    /// The representation at another prime, if it has the same degrees as the template. The
    /// quotient's form is `t`.
    #[inline]
    pub(super) fn follow(&self, quotient: &Quotient<Zp>, t: Poly<Zp>) -> Result<Option<Rur<Zp>>> {
        let rur = if self.cyclic {
            by_wiedemann(quotient, t)?
        } else {
            by_traces(&Traces::new(quotient)?, &t, self.template.distinct())?
        };
        let pattern =
            |rur: &Rur<Zp>| rur.factors.iter().map(|(f, m)| (f.len(), *m)).collect::<Vec<_>>();
        Ok(rur.filter(|rur| pattern(rur) == pattern(&self.template)))
    }
}

/// The first small form whose powers span the quotient, and its representation.
#[inline]
fn spanning_form(
    quotient: &Quotient<Zp>,
    nvars: usize,
    rng: &Rng,
) -> Result<Option<(Vec<i64>, Rur<Zp>)>> {
    let (ring, mut forms) = (quotient.ring(), forms::small(nvars, rng.clone()));
    let room = WAVE_ENTRIES / quotient.degree().saturating_pow(2).max(1);
    for tried in 0.. {
        // The last variable mostly does, so it goes alone.
        let count = if tried == 0 { 1 } else { room.clamp(1, rayon::current_num_threads()) };
        let wave: Vec<_> = forms.by_ref().take(count).collect();
        if wave.is_empty() {
            break;
        }
        // An error counts only if no form before it does.
        let attempt = |form: &Vec<i64>| Ok(by_wiedemann(quotient, forms::integral(ring, form)));
        for (outcome, form) in in_parallel(&wave, &attempt)?.into_iter().zip(wave) {
            if let Some(template) = outcome? {
                return Ok(Some((form, template)));
            }
        }
        // If any form spans the quotient, a random one does.
        if tried == 0
            && let Some(random) = forms::over_finite_field(ring, nvars, rng.clone()).nth(1)
            && by_wiedemann(quotient, random)?.is_none()
        {
            break;
        }
    }
    Ok(None)
}

#[inline]
fn by_wiedemann(quotient: &Quotient<Zp>, form: Poly<Zp>) -> Result<Option<Rur<Zp>>> {
    let shape = Shape::by_wiedemann(quotient, &form, &mut Rng::new((form.base(), &form)))?;
    shape.map(|shape| Rur::from_shape(form, shape)).transpose()
}

#[inline]
fn by_traces(traces: &Traces<Zp>, form: &Poly<Zp>, distinct: usize) -> Result<Option<Rur<Zp>>> {
    let sums = traces.power_sums(form)?;
    let eliminant = sums.eliminant()?;
    (eliminant.minimal.len() == distinct + 1).then(|| sums.represent(eliminant)).transpose()
}
