//! Where the result goes. A file appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::failure::{Failure, Outcome};

const BUFFER: usize = 1 << 16;

pub enum Output {
    Standard,
    /// A pipe or a device, which cannot be replaced.
    Special(PathBuf),
    /// A file beside the target, which takes its place at the end.
    Draft(NamedTempFile, PathBuf),
}

fn cannot_write(path: &Path, cause: &io::Error) -> Failure {
    let message = format!("cannot write {}: {}", path.display(), cause.kind());
    match cause.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            Failure::limit(message)
        }
        _ => Failure::usage(message),
    }
}

impl Output {
    /// Fails if `target` cannot be written, and leaves nothing behind.
    pub fn probe(target: Option<&Path>) -> Outcome<()> {
        Self::open(target).map(drop)
    }

    pub fn open(target: Option<&Path>) -> Outcome<Self> {
        match target.filter(|&path| path != Path::new("-")) {
            Some(path) => Self::at(path).map_err(|cause| cannot_write(path, &cause)),
            None => Ok(Self::Standard),
        }
    }

    fn at(path: &Path) -> io::Result<Self> {
        let mut builder = tempfile::Builder::new();
        let path = match fs::metadata(path) {
            Ok(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
            Ok(old) if !old.is_file() => return Ok(Self::Special(path.into())),
            Ok(old) => {
                builder.permissions(old.permissions());
                fs::canonicalize(path)?
            }
            Err(_) => {
                #[cfg(unix)]
                builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
                std::path::absolute(path)?
            }
        };
        let folder = path.parent().ok_or(ErrorKind::NotFound)?;
        Ok(Self::Draft(builder.prefix(".zariski").tempfile_in(folder)?, path))
    }

    fn path(&self) -> &Path {
        match self {
            Self::Standard => Path::new("the output"),
            Self::Special(path) | Self::Draft(_, path) => path,
        }
    }

    pub fn stream(&self) -> Outcome<Box<dyn Write + Send>> {
        let file = match self {
            Self::Standard => return Ok(Box::new(BufWriter::with_capacity(BUFFER, io::stdout()))),
            Self::Special(path) => File::options().write(true).open(path),
            Self::Draft(draft, _) => draft.as_file().try_clone(),
        };
        Ok(Box::new(BufWriter::with_capacity(
            BUFFER,
            file.map_err(|cause| cannot_write(self.path(), &cause))?,
        )))
    }

    /// Puts the file in its place if all was `written`. A closed pipe is a quiet end.
    pub fn finish(self, written: io::Result<()>) -> Outcome<()> {
        let path = self.path().to_owned();
        let finished = written.and_then(|()| match self {
            Self::Draft(draft, path) => {
                draft.as_file().sync_all()?;
                draft.persist(path).map(drop).map_err(io::Error::from)
            }
            _ => Ok(()),
        });
        match finished {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(cannot_write(&path, &cause)),
            _ => Ok(()),
        }
    }
}
