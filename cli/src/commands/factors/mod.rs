//! `factor`.

use clap::{Args, Subcommand, ValueEnum};
use zariski::factor::{Factor, FactorAlgorithm, PolyFactor};

use super::gcds::{exactly, factorization};
use crate::failure::Outcome;
use crate::field::over_domain;
use crate::flags::Flags;
use crate::input::Source;
use crate::job::Job;
use crate::report::Report;

#[derive(Subcommand)]
pub enum Command {
    /// The irreducible factors of a polynomial
    #[command(after_help = "Example: zariski factor -e 'x^4 + y^4' --field 'Q[a]/(a^2-2)'")]
    Factor(FactorArgs),
}

#[derive(Args)]
pub struct FactorArgs {
    #[command(flatten)]
    source: Source,
    /// The route in one variable; all but auto are for comparing
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Route,
}

#[derive(Clone, Copy, ValueEnum)]
enum Route {
    Auto,
    Berlekamp,
    CantorZassenhaus,
    KaltofenShoup,
    Zassenhaus,
    VanHoeij,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        let Self::Factor(factor) = self;
        let job = Job::new(flags, &factor.source)?;
        over_domain!(job, domain => factor.run(&job, domain))
    }
}

impl FactorArgs {
    fn run<R: Factor>(&self, job: &Job, base: R) -> Outcome<Report> {
        let algorithm = match self.algorithm {
            Route::Auto => FactorAlgorithm::Auto,
            Route::Berlekamp => FactorAlgorithm::Berlekamp,
            Route::CantorZassenhaus => FactorAlgorithm::CantorZassenhaus,
            Route::KaltofenShoup => FactorAlgorithm::KaltofenShoup,
            Route::Zassenhaus => FactorAlgorithm::Zassenhaus,
            Route::VanHoeij => FactorAlgorithm::VanHoeij,
        };
        let (ring, polys) = job.read(base)?;
        let [f] = exactly(polys, "one polynomial")?;
        Ok(factorization(&ring, &f.factor_with(algorithm)?))
    }
}
