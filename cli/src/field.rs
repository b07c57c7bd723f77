//! From the name of a domain to a call over its type.
//!
//! Each arm compiles the whole call once more, so only the commonest domains have their own. The
//! others go through [`AnyField`](zariski::AnyField).

/// `over_any_field!(job, k => call(job, k))` makes the call with `k` as the job's field, and refuses
/// Z. It has the fewest arms, for the commands that bring the most generic code.
macro_rules! over_any_field {
    ($job:expr, $field:ident => $call:expr $(, $more:pat => $arm:expr)*) => {
        match $job.coefficients()? {
            $($more => $arm,)*
            zariski::FieldSpec::Q => {
                let $field = zariski::domains::Q;
                $call
            }
            zariski::FieldSpec::Zp($field) => $call,
            other => {
                let $field = $crate::field::erased(&other)?;
                $call
            }
        }
    };
}

/// Like [`over_any_field!`], with an arm for the primes of 64 bits.
macro_rules! over_field {
    ($job:expr, $field:ident => $call:expr $(, Z => $over_z:expr)?) => {
        $crate::field::over_any_field!(
            $job,
            $field => $call,
            zariski::FieldSpec::Zp64($field) => $call
            $(, zariski::FieldSpec::Z => $over_z)?
        )
    };
}

/// Like [`over_field!`], but for Z too.
macro_rules! over_domain {
    ($job:expr, $domain:ident => $call:expr) => {
        $crate::field::over_field!($job, $domain => $call, Z => {
            let $domain = zariski::domains::Z;
            $call
        })
    };
}

pub(crate) use {over_any_field, over_domain, over_field};

/// The field with its type erased.
pub fn erased(field: &zariski::FieldSpec) -> crate::failure::Outcome<zariski::AnyField> {
    let advice = "this command needs a field, and Z is none: use --field Q";
    field.erase().map_err(|_| crate::failure::Failure::usage(advice))
}
