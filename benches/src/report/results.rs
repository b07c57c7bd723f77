//! The files that criterion leaves.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::Result;

/// The measurements of one domain. Names are in the order in which they were measured.
#[derive(Default)]
pub struct Domain {
    pub name: String,
    pub backends: Vec<String>,
    pub workloads: Vec<String>,
    /// The median in nanoseconds, by backend and workload.
    times: HashMap<(String, String), f64>,
}

impl Domain {
    pub fn time(&self, backend: &str, workload: &str) -> Option<f64> {
        self.times.get(&(backend.into(), workload.into())).copied()
    }

    /// The time of the fastest backend.
    pub fn best(&self, workload: &str) -> f64 {
        let times = self.backends.iter().filter_map(|backend| self.time(backend, workload));
        times.fold(f64::INFINITY, f64::min)
    }
}

/// Appends `name` unless it is there.
pub fn note(names: &mut Vec<String>, name: &str) {
    if !names.iter().any(|known| known == name) {
        names.push(name.into());
    }
}

/// The folders of the latest measurements.
fn measurements(folder: &Path) -> Vec<PathBuf> {
    if folder.ends_with("new") {
        return vec![folder.into()];
    }
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.flat_map(|entry| measurements(&entry.path())).collect()
}

pub fn read(criterion: &Path) -> Result<Vec<Domain>> {
    let mut folders = measurements(criterion);
    folders.sort_by_cached_key(|folder| folder.metadata().and_then(|data| data.modified()).ok());
    let mut domains: Vec<Domain> = Vec::new();
    for folder in folders {
        let json =
            |file| Result::<Value>::Ok(serde_json::from_slice(&fs::read(folder.join(file))?)?);
        let (id, estimates) = (json("benchmark.json")?, json("estimates.json")?);
        let names = ["group_id", "function_id", "value_str"].map(|key| id[key].as_str());
        let [Some(name), Some(backend), Some(workload)] = names else { continue };
        let time = estimates["median"]["point_estimate"].as_f64().ok_or("a median is missing")?;
        let at = domains.iter().position(|domain| domain.name == name).unwrap_or_else(|| {
            domains.push(Domain { name: name.into(), ..Domain::default() });
            domains.len() - 1
        });
        note(&mut domains[at].backends, backend);
        note(&mut domains[at].workloads, workload);
        domains[at].times.insert((backend.into(), workload.into()), time);
    }
    Ok(domains)
}

/// A time, to two or three digits.
pub fn spell_time(nanoseconds: f64) -> String {
    let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
    let (scale, unit) = units.into_iter().find(|unit| nanoseconds >= unit.0).unwrap_or((1.0, "ns"));
    let value = nanoseconds / scale;
    format!("{value:.*} {unit}", usize::from(value < 10.0))
}
