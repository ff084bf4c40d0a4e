//! Steps through the HTML trace in a real browser.

use serde_json::json;

use crate::common::{Folder, json, pipe};
use crate::with_markup;

/// Uses the page as a reader does, and leaves what it saw where the dumped page shows it.
const READER: &str = r#"<style>* { transition: none !important }</style><script>
const press = (key) => dispatchEvent(new KeyboardEvent("keydown", { key }));
const click = (id) => document.getElementById(id).click();
const shown = (selector) =>
  [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility());
const texts = (selector) => shown(selector).map((it) => it.textContent);
const look = () => ({
  headings: texts("h2"),
  badges: texts(".badge").join(" "),
  fills: new Set(shown(".state > rect:first-child").map((it) => getComputedStyle(it).fill)).size,
  names: texts(".state").join(" "),
  reasons: texts("section p").join(" "),
});
const moves = [() => {}, () => click("next"), () => press("ArrowRight"), () => click("next"),
  () => click("previous"), () => press("ArrowLeft"), () => press("End"), () => click("next")];
const seen = moves.map((move) => (move(), look()));
const report = { seen, images: document.images.length,
  requests: performance.getEntriesByType("resource").length };
document.body.textContent = `REPORT${JSON.stringify(report).replace(/[<>&]/g,
  (sign) => "\\u00" + sign.charCodeAt(0).toString(16))}REPORT`;
</script></body>"#;

#[test]
#[ignore = "needs Chromium; .ci/run installs it"]
fn the_page_steps_by_button_and_key_and_shows_names_as_text() {
    let folder = Folder::new();
    let page = pipe(with_markup(), &["trace", "--format", "html"]).yes();
    folder.write("trace.html", page.replace("</body>", READER));
    // Chromium refuses to start as root with its sandbox on.
    let script = r#"[ "$(id -u)" = 0 ] && unconfined=--no-sandbox
        chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
            --disable-background-networking --disable-component-update $unconfined \
            --user-data-dir="$PWD/profile" --dump-dom "file://$PWD/trace.html""#;
    let dumped = folder.shell(script).yes();
    let report = json(dumped.split("REPORT").nth(1).unwrap());
    let seen = report["seen"].as_array().unwrap();

    let headings = [
        "Input",
        "Initial partition",
        "Round 1",
        "Round 2",
        "Round 1",
        "Initial partition",
        "Minimal automaton",
        "Minimal automaton",
    ];
    assert_eq!(seen.len(), headings.len());
    for (step, heading) in seen.iter().zip(headings) {
        assert_eq!(step["headings"], json!([heading]));
        assert!(step["names"].as_str().unwrap().contains("<img"), "{step}");
    }
    assert_eq!(seen[1]["badges"], "G2 G2 G1 G2 G2 G2 G2 G1");
    assert_eq!(seen[2]["badges"], "G2 G3 G1 G2 G2 G2 G3 G1");
    assert_eq!([1, 2, 3, 6].map(|step| &seen[step]["fills"]), [2, 3, 4, 5]);
    assert!(seen[2]["reasons"].as_str().unwrap().contains("G2 splits on b"));
    assert_eq!([&report["images"], &report["requests"]], [0, 0]);
}
