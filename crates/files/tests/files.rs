//! Reading text, and writing output whole. Tables are tested as the rosters and sheets that the grader reads.

#![allow(clippy::unwrap_used)]

use flyball_files::Source;
use flyball_files::output::Staging;
use flyball_files::text::{Text, read_text};
use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;
use tempfile::{TempDir, tempdir};

fn save(folder: &TempDir, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.path().join(name);
    fs::write(&path, contents).unwrap();
    path
}

#[test]
fn text_is_decoded_and_a_guess_is_owned_up_to() {
    let unmarked: Vec<u8> = "a,b\r\né".encode_utf16().flat_map(u16::to_be_bytes).collect();
    let text = Text::decode("f", &unmarked).unwrap();
    assert_eq!((text.text.as_str(), text.warning), ("a,b\né", None));
    let text = Text::decode("f", b"name\rcaf\xe9 noir").unwrap();
    assert_eq!((text.text.as_str(), text.warning.unwrap().line), ("name\ncafé noir", Some(2)));
    assert_eq!(Text::decode("f", &["é ü\n".as_bytes(), b"\xe9"].concat()).unwrap_err().line, Some(2));
    assert_eq!(Text::decode("f", b"PK\x03\x04\0\0\0\0\xff\x01").unwrap_err().problem, "it is not a text file");
    let folder = tempdir().unwrap();
    assert!(read_text(&save(&folder, "big", vec![b'a'; 1_000_001]), 1).unwrap_err().problem.contains("larger"));
}

#[test]
fn staged_files_appear_together_or_not_at_all() {
    let folder = tempdir().unwrap();
    let kept = save(&folder, "a", "old");
    let outdated = save(&folder, "b", "old");
    let staged = || {
        let staging = Staging::new(folder.path()).unwrap();
        staging.write("a", |file| file.write_all(b"new")).unwrap();
        staging
    };
    let refusal = staged().write("c", |_| Err(io::ErrorKind::StorageFull.into())).unwrap_err();
    assert_eq!(refusal.file, folder.path().join("c").display().to_string());
    assert_eq!(refusal.problem, format!("it cannot be written: {}", io::ErrorKind::StorageFull));
    assert_eq!((fs::read_to_string(&kept).unwrap().as_str(), fs::read_dir(&folder).unwrap().count()), ("old", 2));
    staged().commit(&["b"]).unwrap();
    assert_eq!((fs::read_to_string(&kept).unwrap().as_str(), outdated.exists()), ("new", false));
}

#[test]
fn text_in_memory_is_decoded_and_limited_as_on_disk() {
    let read = |bytes: &[u8]| Text::read(Source::Bytes { name: "exam.yaml", bytes }, 1);
    assert_eq!(read(b"\xef\xbb\xbfa\r\nb").unwrap().text, "a\nb");
    assert_eq!(read(&vec![b'a'; 1_000_000]).unwrap().text.len(), 1_000_000);
    let refusal = read(&vec![b'a'; 1_000_001]).unwrap_err();
    assert_eq!(refusal.file, "exam.yaml");
    assert_eq!(refusal.problem, "it is larger than 1 MB");
}

#[test]
fn a_move_that_fails_puts_the_earlier_files_back() {
    let folder = tempdir().unwrap();
    let earlier = save(&folder, "a", "old");
    fs::create_dir(folder.path().join("z")).unwrap();
    let mut staging = Staging::new(folder.path()).unwrap();
    staging.write("a", |file| file.write_all(b"new")).unwrap();
    // Once the folder has been moved aside, the file in it is no longer there to be moved.
    let inner = save(&folder, "z/inner", "old too");
    staging.outdate("z/inner");
    let refusal = staging.commit(&["z"]).unwrap_err();
    assert_eq!(refusal.file, folder.path().join("z/inner").display().to_string());
    assert_eq!([earlier, inner].map(|path| fs::read_to_string(path).unwrap()), ["old", "old too"]);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}
