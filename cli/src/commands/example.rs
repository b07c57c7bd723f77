//! `example`.

use clap::Args;
use zariski::domains::Z;
use zariski::families::Family;
use zariski::{FieldSpec, Ring};

use crate::dialect::Dialect;
use crate::failure::{Failure, Outcome};
use crate::field::erased;
use crate::flags::Flags;
use crate::report::Report;

#[derive(Args)]
pub struct Example {
    #[arg(value_name = "NAME-N", value_parser = member, help = families())]
    member: (Family, usize),
}

fn families() -> String {
    let names: Vec<_> = Family::ALL.iter().map(Family::to_string).collect();
    format!("A family and a size. The families are {}", names.join(", "))
}

fn member(text: &str) -> Result<(Family, usize), String> {
    let name = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let family = name.trim_end_matches('-').parse::<Family>().map_err(|error| error.to_string())?;
    let size = text[name.len()..].parse().map_err(|_| format!("give a size, as in {family}-5"))?;
    Ok((family, size))
}

impl Example {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        if flags.vars.is_some() || flags.order.is_some() {
            return Err(Failure::usage("an example has its own variables, and no order"));
        }
        let report = match flags.field()? {
            None if self.member.0 == Family::Hfe => self.over(erased(&"GF(2)".parse()?)?),
            None | Some(FieldSpec::Z | FieldSpec::Q) => self.over(Z),
            Some(field) => self.over(erased(&field)?),
        }?;
        if flags.json { Ok(report) } else { report.translate(Dialect::Msolve) }
    }

    fn over<R: Ring>(&self, base: R) -> Outcome<Report> {
        Ok(Report::new().polys("polys", self.member.0.system(base, self.member.1)?.1))
    }
}
