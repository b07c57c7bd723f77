//! `--checkpoint`.

use std::sync::{Arc, OnceLock};

use zariski::control::Store;
use zariski::{Checkpoint, Result};

use crate::flags::Flags;

/// A place for a checkpoint, since the run starts before the input that names it is read.
#[derive(Clone, Default)]
pub struct Slot(Arc<OnceLock<Checkpoint>>);

impl Store for Slot {
    fn recall(&self, key: u64) -> Option<Vec<u32>> {
        self.0.get()?.recall(key)
    }

    fn keep(&self, key: u64, words: &[u32]) -> Result<()> {
        self.0.get().map_or(Ok(()), |checkpoint| checkpoint.keep(key, words))
    }
}

/// Opens the checkpoint that the flags name, if any, for the problem with this input.
pub fn open(flags: &Flags, input: &str) -> Result<()> {
    let Some(folder) = &flags.checkpoint else { return Ok(()) };
    let [vars, field, order] =
        [&flags.vars, &flags.field, &flags.order].map(|flag| flag.as_deref().unwrap_or_default());
    let description = [vars, field, order, &flags.seed.to_string(), input].join("\0");
    let checkpoint = Checkpoint::open(folder, description.as_bytes())?;
    flags.store.0.get_or_init(|| checkpoint);
    Ok(())
}
