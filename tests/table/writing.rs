use crate::common::{assert_contains, pipe};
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
