//! `cgs`.

mod cells;

use clap::{Args, Subcommand, ValueEnum};
use zariski::factor::Factor;
use zariski::groebner::Groebner;
use zariski::parametric::{Algorithm, Options, Selection, comprehensive_system};
use zariski::{Field, Order, PolyRing};

use crate::failure::{Failure, Outcome};
use crate::field::over_any_field;
use crate::flags::Flags;
use crate::input::Source;
use crate::job::{self, Job};
use crate::report::Report;

#[derive(Subcommand)]
pub enum Command {
    /// A comprehensive Gröbner system: one basis for each case of the parameters
    #[command(after_help = "Example: zariski cgs -e 'a*x + b*y = 1, b*x + a*y = 1' --params a,b")]
    Cgs(Cgs),
}

#[derive(Args)]
pub struct Cgs {
    #[command(flatten)]
    source: Source,
    /// The parameters; --order is for the other variables
    #[arg(long, value_name = "NAMES")]
    params: String,
    /// Assume that these polynomials in the parameters all vanish
    #[arg(long, value_name = "POLYS", allow_hyphen_values = true)]
    zero: Option<String>,
    /// Assume that none of these polynomials in the parameters vanishes
    #[arg(long, value_name = "POLYS", allow_hyphen_values = true)]
    nonzero: Option<String>,
    /// Give only the cell of a point, such as '1,2' or 'a=1,b=2', and the reduced basis there
    #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
    at: Option<String>,
    /// Give bases that lie in the ideal of the input
    #[arg(long)]
    faithful: bool,
    /// Give one list of polynomials in the ideal that is a basis in every case
    #[arg(long, conflicts_with_all = ["at", "faithful"])]
    comprehensive_basis: bool,
    /// The route; all but auto are for comparing
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Route,
    /// For nabeshima: which polynomial is made monic [default: least]
    #[arg(long, value_enum)]
    selection: Option<Strategy>,
    /// For nabeshima: the most inversions in a row [default: 5]
    #[arg(long, value_name = "U")]
    depth: Option<usize>,
    /// For nabeshima: select only polynomials with at most so many terms
    #[arg(long, value_name = "S")]
    max_terms: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Route {
    Auto,
    SuzukiSato,
    Nabeshima,
    KapurSunWang,
}

#[derive(Clone, Copy, ValueEnum)]
enum Strategy {
    Least,
    MostDividing,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        let Self::Cgs(cgs) = self;
        let job = Job::new(flags, &cgs.source)?;
        over_any_field!(job, field => cgs.run(&job, field))
    }
}

impl Cgs {
    fn run<K: Groebner + Factor>(&self, job: &Job, field: K) -> Outcome<Report> {
        let names = job::names("--params", &self.params)?;
        let ring = ring(job, field.clone(), &names)?;
        let space = PolyRing::new(field, &names, Order::Grevlex)?;
        let point = self.at.as_deref().map(|text| point(text, &space)).transpose()?;
        let parameters: Vec<_> = (ring.nvars() - names.len()..ring.nvars()).collect();
        let options = self.options(job, &ring)?;
        let mut system =
            comprehensive_system(&ring, &job.polynomials(&ring)?, &parameters, &options)?;
        if self.comprehensive_basis {
            let basis = system.comprehensive_basis()?;
            let report = Report::new().polys("basis", basis.polys().to_vec());
            return Ok(report.certified(basis.is_certified()));
        }
        if self.faithful {
            system = system.faithful()?;
        }
        let Some(point) = point else {
            return Ok(
                cells::report(system.cells(), job.flags.json).certified(system.is_certified())
            );
        };
        let (cell, basis) = (system.cell_at(&point)?, system.basis_at(&point)?);
        let report =
            cells::report(std::slice::from_ref(cell), job.flags.json).text("\nat the point:");
        Ok(report.polys("basis", basis.polys().to_vec()).certified(basis.is_certified()))
    }

    fn options<K: Field>(&self, job: &Job, ring: &PolyRing<K>) -> Outcome<Options<K>> {
        let algorithm = match self.algorithm {
            Route::Auto => Algorithm::Auto,
            Route::SuzukiSato => Algorithm::SuzukiSato,
            Route::Nabeshima => Algorithm::Nabeshima,
            Route::KapurSunWang => Algorithm::KapurSunWang,
        };
        let is_tuned = self.selection.is_some() || self.depth.or(self.max_terms).is_some();
        if is_tuned && algorithm != Algorithm::Nabeshima {
            return Err(Failure::usage(
                "--selection, --depth and --max-terms need --algorithm nabeshima",
            ));
        }
        let selection = match self.selection {
            None | Some(Strategy::Least) => Selection::Least,
            Some(Strategy::MostDividing) => Selection::MostDividing,
        };
        let listed = |flag: &str, text: &Option<String>| {
            text.as_ref().map_or(Ok(Vec::new()), |text| job::polynomials(flag, text, ring))
        };
        let options =
            Options::new().algorithm(algorithm).selection(selection).certify(job.flags.certify);
        let options = self.depth.into_iter().fold(options, Options::depth);
        let options = self.max_terms.into_iter().fold(options, Options::max_terms);
        let options = listed("--zero", &self.zero)?.into_iter().fold(options, Options::assume_zero);
        Ok(listed("--nonzero", &self.nonzero)?.into_iter().fold(options, Options::assume_nonzero))
    }
}

/// The unknowns in the job's order, and then the parameters.
fn ring<K: Field>(job: &Job, field: K, parameters: &[String]) -> Outcome<PolyRing<K>> {
    if parameters.iter().any(|name| name == "_t") {
        return Err(Failure::usage("the name _t is reserved for results"));
    }
    let mut unknowns = job.variables(&|name| field.named(name).is_some())?;
    unknowns.retain(|name| !parameters.contains(name));
    let mut blocks = vec![(job.order()?, unknowns.len()), (Order::Grevlex, parameters.len())];
    blocks.retain(|&(_, size)| size > 0);
    Ok(PolyRing::new(field, unknowns.iter().chain(parameters), Order::Block(blocks))?)
}

/// The values of `--at`: in the sequence of the parameters, or each in an equation with its name.
fn point<K: Field>(text: &str, space: &PolyRing<K>) -> Outcome<Vec<K::Elem>> {
    let entries = job::polynomials("--at", text, space)?;
    let value = |var: usize| match entries.get(var) {
        Some(entry) if entry.is_constant() => Some(entry.constant_term()),
        _ => entries
            .iter()
            .map(|f| space.var(var) - f)
            .find(|c| c.is_constant())
            .map(|c| c.constant_term()),
    };
    let point: Option<Vec<_>> = (0..space.nvars()).map(value).collect();
    point.filter(|point| point.len() == entries.len()).ok_or_else(|| {
        Failure::usage(format!("--at needs one value for each of {}", space.names().join(", ")))
    })
}
