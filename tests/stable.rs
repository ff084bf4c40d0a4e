//! Files that dfamin has written stay readable. Add to `fixtures/stable`, and never rewrite it.

mod common;

use std::fs;

use common::{dfamin, fixture};

#[test]
fn each_stored_file_is_the_automaton_of_the_json_beside_it() {
    let files: Vec<_> = fs::read_dir(fixture("stable")).unwrap().flatten().collect();
    assert!(files.len() > 30);
    for path in files.iter().map(fs::DirEntry::path) {
        let json = path.with_extension("json");
        let [file, json] = [&path, &json].map(|path| path.to_str().unwrap());
        if file.ends_with(".regex") {
            let pattern = format!("regex:{}", fs::read_to_string(file).unwrap().trim_end());
            dfamin(&["equiv", &pattern, json]).yes();
            continue;
        }
        dfamin(&["equiv", file, json]).yes();
        // AT&T text keeps no names.
        if !file.ends_with(".att") {
            let read = dfamin(&["convert", file, "--to", "json"]).yes();
            assert_eq!(
                common::json(&read),
                common::json(&fs::read_to_string(json).unwrap()),
                "{file}"
            );
        }
    }
}
