use crate::common::{Folder, assert_contains, pipe};
use crate::plain;

#[test]
fn text_is_aligned_by_display_width() {
    assert_eq!(
        plain("a b\n->*状態状態 e e\ne 状態状態 -"),
        "    state     a         b\n-> *状態状態  e         e\n    e         状態状態  -\n"
    );
}

#[test]
fn no_csv_cell_starts_a_formula_or_loses_its_zeros() {
    let table =
        "state + - @ = 007\n->\"=1+1\" \"-2\" \"@x\" - - -\n*\"-2\" - - - - -\n\"@x\" - - - - -";
    let csv = pipe(table, &["convert", "--to", "csv"]).yes();
    for cell in csv.split([',', '\n']) {
        let seen = cell.strip_prefix('"').unwrap_or(cell);
        assert!(!seen.starts_with(['=', '+', '-', '@', '0']), "{cell} in:\n{csv}");
    }
    assert_eq!(plain(&csv), plain(table));
}

#[test]
fn markdown_keeps_markup_as_text() {
    let markdown = pipe("state \"|\"\n->*\"<b>\" \"<b>\"", &["convert", "--to", "markdown"]).yes();
    assert_eq!(
        markdown,
        "| state       | \"\\|\"   |\n| ----------- | ------ |\n| -> \\*\"\\<b>\" | \"\\<b>\" |\n"
    );
}

#[test]
fn a_huge_sparse_table_is_refused_before_the_first_byte() {
    let chain: String = (0..500).map(|state| format!("{state} {} s{state}\n", state + 1)).collect();
    let run = pipe(chain + "500\n", &["convert", "--to", "csv", "--max-memory", "1"]).exits(2);
    assert_eq!(run.stdout, "");
    assert_contains(&run.stderr, "empty cells");
    assert_contains(&run.stderr, "--max-memory");
}

#[test]
fn no_csv_cell_becomes_a_truth_value_a_date_or_a_time() {
    for word in ["true", "FALSE", "Mar-1", "1-sept", "oct4", "3pm", "1e3", "123456789012"] {
        let table = format!("state {word}\n->*{word} {word}");
        let csv = pipe(&table, &["convert", "--to", "csv"]).yes();
        assert_eq!(csv.matches(&format!("\"\"{word}\"\"")).count(), 3, "{csv}");
        assert_eq!(plain(&csv), plain(&table));
    }
    assert_eq!(
        pipe("state market1 may\n->*pm pm pm", &["convert", "--to", "csv"]).yes(),
        "state,market1,may\n>*pm,pm,pm\n"
    );
}

#[test]
fn a_tsv_file_has_tabs() {
    let folder = Folder::new();
    let table = "a b\n->p {p, q} -\n*q - q";
    folder.dfamin(&["convert", &folder.write("in", table), "-o", "out.tsv"]).yes();
    assert_eq!(folder.read("out.tsv"), "state\ta\tb\n>p\t{p, q}\t\n*q\t\t{q}\n");
    assert_eq!(plain(&folder.read("out.tsv")), plain(table));
}
