//! `plot`.

use clap::Args;
use zariski::domains::Q;
use zariski::plot::{self, Options};
use zariski::{FieldSpec, Order, Poly, PolyRing};

use crate::failure::{Failure, Outcome};
use crate::flags::Flags;
use crate::input::Source;
use crate::job::{self, Job};
use crate::report::Report;

#[derive(Args)]
pub struct Plot {
    #[command(flatten)]
    source: Source,
    /// The ranges to show [default: around the special points]
    #[arg(long, value_name = "X0,X1,Y0,Y1", allow_hyphen_values = true)]
    window: Option<String>,
    /// Leave the common points of the curves unmarked
    #[arg(long)]
    curves_only: bool,
}

impl Plot {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        if flags.format.is_some() {
            return Err(Failure::usage("a plot is SVG, and has no other --format"));
        }
        let job = Job::new(flags, &self.source)?;
        if !matches!(job.coefficients()?, FieldSpec::Q | FieldSpec::Z) {
            return Err(Failure::usage("a plot needs the field Q"));
        }
        let ring = PolyRing::new(Q, axes(&job)?, Order::Grevlex)?;
        let plot = plot::Plot::new(&ring, &job.polynomials(&ring)?, &self.options(&job)?)?;
        let svg = plot.to_svg();
        Ok(Report::new().text(&svg).json("svg", svg).json("certified", plot.is_certified()))
    }

    fn options(&self, job: &Job) -> Outcome<Options> {
        let options = Options::new().curves_only(self.curves_only).certify(job.flags.certify);
        let Some(window) = &self.window else { return Ok(options) };
        let ends = job::polynomials("--window", window, &PolyRing::new(Q, [""; 0], Order::Lex)?)?;
        let ends: Vec<_> = ends.iter().map(Poly::constant_term).collect();
        let wrong = |_| Failure::usage("--window takes four numbers, as in -2,2,-1.5,1.5");
        let [left, right, bottom, top] = ends.try_into().map_err(wrong)?;
        Ok(options.window(left..right, bottom..top))
    }
}

/// The variables. Their first appearance is no guide here: `y^2 = x^3` should not lie on its side.
fn axes(job: &Job) -> Outcome<Vec<String>> {
    let mut names = job.variables(&|_| false)?;
    if !job.declares_variables() {
        if names.iter().all(|name| name == "x" || name == "y") {
            names = vec!["x".into(), "y".into()];
        }
        names.sort();
    }
    Ok(names)
}
