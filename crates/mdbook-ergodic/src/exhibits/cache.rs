//! Keeps finished exhibits on disk, so that editing a page runs no simulation again.
//!
//! An exhibit depends on nothing but this program. So the cache lies beside the program, under
//! `target/`, and an entry is good for as long as cargo has not built the program anew.

use std::fs;
use std::path::PathBuf;
use std::time::SystemTime;

use anyhow::Result;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// When the program was built, and its size.
type Stamp = (SystemTime, u64);

pub(super) struct Cache {
    folder: PathBuf,
    stamp: Stamp,
}

impl Cache {
    pub(super) fn beside_program() -> Result<Self> {
        let program = std::env::current_exe()?;
        let file = fs::metadata(&program)?;
        Ok(Self {
            folder: program.with_file_name("book-cache"),
            stamp: (file.modified()?, file.len()),
        })
    }

    /// The entry `name`, computed only if it is missing, stale or damaged.
    pub(super) fn get<T: Serialize + DeserializeOwned>(
        &self,
        name: &str,
        compute: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let path = self.folder.join(format!("{name}.json"));
        let stored = fs::read_to_string(&path)
            .ok()
            .and_then(|text| serde_json::from_str::<(Stamp, T)>(&text).ok());
        if let Some((_, value)) = stored.filter(|(stamp, _)| *stamp == self.stamp) {
            return Ok(value);
        }
        let value = compute()?;
        let text = serde_json::to_string(&(self.stamp, &value))?;
        // A cache that cannot be written costs only time.
        let _ = fs::create_dir_all(&self.folder).and_then(|()| fs::write(&path, text));
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_entry_lasts_until_the_program_changes_or_its_file_is_damaged() {
        let folder = tempfile::tempdir().unwrap();
        let cache = |size| Cache {
            folder: folder.path().into(),
            stamp: (SystemTime::UNIX_EPOCH, size),
        };
        assert_eq!(cache(1).get("a", || Ok(10)).unwrap(), 10);
        assert_eq!(cache(1).get("a", || Ok(20)).unwrap(), 10);
        assert_eq!(cache(2).get("a", || Ok(30)).unwrap(), 30);
        fs::write(folder.path().join("a.json"), "[[").unwrap();
        assert_eq!(cache(2).get("a", || Ok(40)).unwrap(), 40);
    }
}
