//! The folder that `--out` names.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

#[derive(Debug)]
pub(crate) struct OutDir {
    path: PathBuf,
}

impl OutDir {
    /// Makes the folder and its parents. Call it before long work, so a bad path fails at once.
    pub(crate) fn create(path: &Path) -> Result<Self> {
        if path.is_file() {
            let path = path.display();
            return Err(Error::Input(format!(
                "--out needs a folder, but {path} is a file"
            )));
        }
        fs::create_dir_all(path).map_err(Error::file("create the folder", path))?;
        Ok(Self {
            path: path.to_owned(),
        })
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// Writes one file, replacing any of that name. Any part of the name that comes from a user
    /// goes through [`crate::names::FileNames`] first.
    pub(crate) fn write(&self, file_name: &str, contents: &str) -> Result<()> {
        self.write_with(file_name, |file| file.write_all(contents.as_bytes()))
    }

    /// The same, for contents too large to hold in memory.
    ///
    /// The file gets its name only once it is whole, so an interrupted run leaves nothing that
    /// could be taken for a result.
    pub(crate) fn write_with(
        &self,
        file_name: &str,
        fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<()> {
        let path = self.path.join(file_name);
        let partial = self.path.join(format!("{file_name}.partial"));
        let written = File::create(&partial)
            .and_then(|file| {
                let mut file = BufWriter::new(file);
                fill(&mut file)?;
                file.flush()
            })
            .and_then(|()| fs::rename(&partial, &path));
        if written.is_err() {
            let _ = fs::remove_file(&partial);
        }
        written.map_err(Error::file("write", &path))
    }
}
