//! Which workloads a domain gets, and how they are measured.

use std::time::Duration;

use criterion::{BenchmarkId, Criterion, SamplingMode};
use zariski_factor::Factor;
use zariski_groebner::Groebner;
use zariski_traits::{Error, FiniteField, Result, Rng};

use crate::clock::CpuTime;
use crate::workloads::{Inputs, Workload};

/// The size of the system for F4 over a finite field.
fn quadrics() -> Result<usize> {
    let Ok(count) = std::env::var("QUADRICS") else { return Ok(9) };
    count.parse().ok().filter(|&n| n > 0).ok_or_else(|| Error::invalid("QUADRICS is not a count"))
}

pub struct Suite(Criterion<CpuTime>);

impl Suite {
    /// Short measurements, unless criterion's flags ask for others.
    pub fn from_arguments() -> Self {
        let criterion = Criterion::default().with_measurement(CpuTime).sample_size(10);
        let criterion = criterion.warm_up_time(Duration::from_millis(100)).nresamples(2000);
        Self(criterion.measurement_time(Duration::from_millis(500)).configure_from_args())
    }

    /// A finite field, with coefficients from all of it.
    pub fn finite<K>(&mut self, domain: &str, backend: &str, k: K) -> Result<()>
    where
        K: FiniteField + Factor + Groebner,
    {
        let draw = |rng: &mut Rng| k.random(rng);
        let inputs = Inputs::new(&k, &draw);
        self.measure(domain, backend, inputs.of_a_ring()?);
        self.measure(domain, backend, inputs.of_a_field(quadrics()?, 7)?);
        Ok(())
    }

    /// The integers, with coefficients of 100 bits.
    pub fn integers<R: Factor>(&mut self, domain: &str, backend: &str, z: R) -> Result<()> {
        let draw = |rng: &mut Rng| z.integer(&(rng.bits(100) - rng.bits(100)));
        self.measure(domain, backend, Inputs::new(&z, &draw).of_a_ring()?);
        Ok(())
    }

    /// The rationals, with numerators of 8 bits and denominators up to 4.
    pub fn rationals<K>(&mut self, domain: &str, backend: &str, q: K) -> Result<()>
    where
        K: Factor + Groebner,
    {
        let draw = |rng: &mut Rng| {
            let (numerator, denominator) = (rng.below(511) as i64 - 255, rng.below(4) as i64 + 1);
            q.div(&q.int(numerator), &q.int(denominator)).expect("the denominator is positive")
        };
        let inputs = Inputs::new(&q, &draw);
        self.measure(domain, backend, inputs.of_a_ring()?);
        self.measure(domain, backend, inputs.of_a_field(5, 4)?);
        Ok(())
    }

    fn measure(&mut self, domain: &str, backend: &str, workloads: Vec<Workload>) {
        let mut group = self.0.benchmark_group(domain);
        group.sampling_mode(SamplingMode::Flat);
        for Workload { name, run } in workloads {
            group.bench_function(BenchmarkId::new(backend, name), |bencher| bencher.iter(&run));
        }
    }
}
