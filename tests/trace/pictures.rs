use std::fmt::Write;

use crate::common::{TEXTBOOK, assert_contains, chain, dfamin, pipe};
use crate::with_markup;

/// A ring with seeded chords and loops.
fn ring(count: usize) -> String {
    let mut random = fastrand::Rng::with_seed(count as u64);
    let mut text = String::new();
    for state in 0..count {
        let other = if state % 3 == 0 { state } else { random.usize(..count) };
        writeln!(text, "{state} {} a\n{state} {other} b", (state + 1) % count).unwrap();
    }
    text + "1\n"
}

/// The left, top, right and bottom of each state.
fn boxes(svg: &str) -> Vec<[f64; 4]> {
    let outlines = svg.lines().filter_map(|line| line.strip_prefix("<g class=\"state\"><rect "));
    let edges = |outline: &str| {
        let values: Vec<f64> =
            outline.split('"').skip(1).step_by(2).take(4).map(|it| it.parse().unwrap()).collect();
        [values[0], values[1], values[0] + values[2], values[1] + values[3]]
    };
    outlines.map(edges).collect()
}

#[test]
fn states_never_overlap_and_the_same_input_gives_the_same_picture() {
    for count in [2, 5, 15, 40] {
        let draw = || pipe(ring(count), &["convert", "--to", "svg"]).yes();
        let svg = draw();
        assert_eq!(svg, draw());
        assert_eq!(svg.matches("class=\"start\"").count(), 1);
        assert_contains(&svg, "data-link=\"0-0\"");
        let boxes = boxes(&svg);
        assert_eq!(boxes.len(), count);
        for (index, a) in boxes.iter().enumerate() {
            let is_apart = |b: &[f64; 4]| a[2] < b[0] || b[2] < a[0] || a[3] < b[1] || b[3] < a[1];
            assert!(a[0] >= 0.0 && a[1] >= 0.0 && boxes[..index].iter().all(is_apart), "{svg}");
        }
    }
}

#[test]
fn mermaid_has_the_start_the_accepting_state_and_joined_labels() {
    let diagram = dfamin(&["minimize", TEXTBOOK, "--to", "mermaid"]).yes();
    for line in [":::hidden --> n0", "n2(((\"s2\")))", "n3 -->|\"a, b\"| n3"] {
        assert_contains(&diagram, line);
    }
}

#[test]
fn names_stay_text_in_every_picture() {
    let draw = |format| pipe(with_markup(), &["convert", "--to", format]).yes();
    assert!(draw("svg").contains("&lt;img") && !draw("svg").contains("<img"));
    assert!(draw("mermaid").contains("onerror") && !draw("mermaid").contains("<img"));
    assert!(draw("tikz").contains("onerror") && !draw("tikz").contains("$_"));
}

#[test]
fn whole_pictures_stay_as_they_are() {
    for format in ["svg", "mermaid", "tikz"] {
        insta::assert_snapshot!(format, dfamin(&["minimize", TEXTBOOK, "--to", format]).yes());
    }
}

#[test]
fn a_picture_too_large_to_read_is_refused() {
    assert_contains(&pipe(chain(200), &["convert", "--to", "svg"]).error(), "--max-picture-states");
    let svg = pipe(chain(200), &["convert", "--to", "svg", "--max-picture-states", "201"]).yes();
    assert_eq!(boxes(&svg).len(), 201);
}

#[test]
fn weights_other_than_zero_follow_a_slash() {
    let draw = |format| pipe("0 1 a 1.5\n1 1 b\n1 0.25\n", &["convert", "--to", format]);
    let svg = draw("svg").yes();
    for text in [">a/1.5<", ">b<", ">/0.25<"] {
        assert_contains(&svg, text);
    }
    assert_contains(&draw("tikz").yes(), "{a/1.5}");
    assert_contains(&draw("mermaid").error(), "cannot hold weights");
}
