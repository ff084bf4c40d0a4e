//! Whatever goes wrong while writing, the old output stays whole and nothing is left behind.
#![cfg(unix)]

mod common;

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use common::*;
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

const OLD: &str = "the old output\n";

/// A folder with the input `in.att` and the old output `out.json`.
fn folder(input_length: usize) -> Folder {
    let folder = Folder::new();
    folder.write("in.att", chain(input_length));
    folder.write("out.json", OLD);
    folder
}

#[track_caller]
fn assert_untouched(folder: &Folder) {
    assert_eq!(folder.read("out.json"), OLD);
    assert_eq!(folder.names(), ["in.att", "out.json"]);
}

fn set_mode(path: &str, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

fn mode(path: &str) -> u32 {
    fs::metadata(path).unwrap().mode() & 0o777
}

#[test]
fn the_output_may_be_the_input() {
    let folder = Folder::new();
    folder.write("a.json", fs::read(TEXTBOOK).unwrap());
    folder.dfamin(&["minimize", "a.json", "-o", "a.json"]).yes();
    assert_eq!(info(&folder.read("a.json"))["states"], 5);
    assert_eq!(folder.names(), ["a.json"]);
}

#[test]
fn bad_input_a_limit_or_a_refusal_leaves_the_old_output() {
    let folder = folder(300);
    for line in [
        "dfamin minimize in.att --from json -o out.json",
        "dfamin minimize in.att --max-states 10 -o out.json",
        "dfamin minimize in.att --to svg -o out.json",
    ] {
        folder.shell(line).error();
        assert_untouched(&folder);
    }
}

#[test]
fn a_write_that_fails_halfway_leaves_the_old_output() {
    let folder = folder(20_000);
    let error = folder.shell("ulimit -f 64; dfamin convert in.att -o out.json").error();
    assert_contains(&error, "out.json: file too large");
    assert_untouched(&folder);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_for_every_kind_of_result() {
    let folder = folder(3);
    for line in [
        "dfamin convert in.att >/dev/full",
        "dfamin convert in.att -o /dev/full",
        "dfamin info in.att >/dev/full",
        "dfamin check in.att --json >/dev/full",
        "dfamin run in.att aaa >/dev/full",
        "dfamin completions bash >/dev/full",
        "dfamin minimize in.att -o out.json --map /dev/full",
        "dfamin minimize in.att -o /dev/full --map out.json",
        "dfamin convert in.att --to att -o out.json --write-symbols /dev/full",
    ] {
        assert_contains(&folder.shell(line).error(), "no space left on device\nhelp: ");
        assert_untouched(&folder);
    }
}

#[test]
fn a_map_that_cannot_be_written_keeps_the_automaton_back() {
    let folder = folder(3);
    let run = folder.dfamin(&["minimize", "in.att", "--map", "none/map.json"]).exits(2);
    assert_eq!(run.stdout, "");

    // The result is tiny and fits; the map of all the unreachable states does not.
    folder.write("in.att", chain(20_000));
    let line = "ulimit -f 64; dfamin minimize in.att --start 19999 -o out.json --map map.json";
    assert_contains(&folder.shell(line).error(), "map.json: file too large");
    assert_untouched(&folder);
}

/// Runs dfamin as someone whom permissions bind: root hands a copy of it to the user `nobody`.
fn unprivileged(folder: &Folder, args: &[&str]) -> Run {
    const NOBODY: u32 = 65534;
    if fs::metadata(folder.root()).unwrap().uid() != 0 {
        return folder.dfamin(args);
    }
    let home = Folder::new();
    set_mode(&home.path(""), 0o755);
    home.shell("cp \"$(command -v dfamin)\" . && chmod 755 dfamin").yes();
    let mut command = Command::new(home.path("dfamin"));
    command.args(args).current_dir(folder.root()).uid(NOBODY).gid(NOBODY).output().unwrap().into()
}

#[test]
fn an_unwritable_folder_or_file_is_refused() {
    let folder = folder(3);
    set_mode(&folder.path("in.att"), 0o444);
    for (folder_mode, file_mode, problem) in [
        (0o555, 0o666, "out.json: no file can be made in its folder: permission denied"),
        (0o777, 0o444, "out.json: permission denied"),
    ] {
        set_mode(&folder.path("out.json"), file_mode);
        set_mode(&folder.path(""), folder_mode);
        let run = unprivileged(&folder, &["convert", "in.att", "-o", "out.json"]);
        assert_contains(&run.error(), problem);
        assert_untouched(&folder);
    }
}

#[test]
fn a_replaced_file_keeps_its_permissions_and_a_new_one_follows_the_umask() {
    let folder = folder(3);
    set_mode(&folder.path("out.json"), 0o664);
    folder
        .shell("umask 027; dfamin convert in.att -o out.json && dfamin convert in.att -o new")
        .yes();
    assert_eq!([mode(&folder.path("out.json")), mode(&folder.path("new"))], [0o664, 0o640]);
}

#[test]
fn symbolic_links_are_followed_and_kept() {
    let folder = folder(3);
    fs::create_dir(folder.path("sub")).unwrap();
    let links =
        [("sub/link", "../out.json"), ("chain", "sub/link"), ("dangling", "new"), ("loop", "loop")];
    for (link, target) in links {
        symlink(target, folder.path(link)).unwrap();
    }
    for (link, file) in [("chain", "out.json"), ("dangling", "new")] {
        folder.dfamin(&["convert", "in.att", "-o", link]).yes();
        assert_eq!(folder.read(file), chain(3));
    }
    assert_contains(&folder.dfamin(&["convert", "in.att", "-o", "loop"]).error(), "symbolic links");
    assert!(links.iter().all(|(link, _)| folder.root().join(link).is_symlink()));
}

#[test]
fn pipes_devices_and_descriptors_are_written_straight() {
    let folder = folder(3);
    let convert = "dfamin convert in.att -o";
    let through_pipe = format!("mkfifo pipe; cat pipe & {convert} pipe; wait; test -p pipe");
    assert_eq!(folder.shell(&through_pipe).yes(), chain(3));
    assert_eq!(folder.shell(&format!("{convert} /dev/null && test -c /dev/null")).yes(), "");
    let around = format!("(echo before; {convert} /dev/stdout; echo after) >log; cat log");
    assert_eq!(folder.shell(&around).yes(), format!("before\n{}after\n", chain(3)));
    folder.shell(&format!("{convert} /dev/fd/3 3>>out.json")).yes();
    assert_eq!(folder.read("out.json"), OLD.to_owned() + &chain(3));
}

#[test]
fn a_closed_pipe_ends_quietly_with_the_true_answer() {
    let folder = folder(20_000);
    folder.write("words", "a\n".repeat(20_000) + "b\n");
    for (line, code) in [
        ("dfamin minimize in.att --map map.json", 0),
        ("dfamin completions zsh", 0),
        ("dfamin equiv in.att regex:a", 1),
        ("dfamin check in.att regex:a*a", 1),
        ("dfamin run regex:a a b", 1),
        ("dfamin run regex:a <words", 1),
        // Endless words have no answer.
        ("yes a 2>/dev/null | dfamin run regex:a", 2),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut shell = Command::new("sh");
        shell.args(["-c", &line.replace("dfamin", "\"$0\""), BINARY]).current_dir(folder.root());
        let run = Run::from(shell.stdout(writer).output().unwrap());
        assert_eq!((run.code, run.stderr.as_str()), (Some(code), ""), "{line}");
    }
    assert_eq!(json(&folder.read("map.json"))["20000"], "20000");
}

fn send(child: &Child, signal: &str) {
    let kill = format!("kill -{signal} {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

/// Starts a conversion and stops it while most of its temporary file is still to be written.
fn stopped_while_writing(folder: &Folder, preamble: &str) -> Child {
    let input_length = fs::metadata(folder.path("in.att")).unwrap().len();
    let temporary_length = || {
        let name = folder.names().into_iter().find(|name| name.starts_with('.'))?;
        Some(fs::metadata(folder.path(&name)).ok()?.len()).filter(|&length| length > 0)
    };
    for _attempt in 0..50 {
        folder.write("out.json", OLD);
        let mut shell = Command::new("sh");
        let script = format!("{preamble} exec \"$0\" convert in.att -o out.json");
        shell.args(["-c", &script, BINARY]).current_dir(folder.root()).stderr(Stdio::piped());
        let mut child = shell.spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            if temporary_length().is_some() {
                send(&child, "STOP");
                // The JSON is longer than the AT&T text.
                if temporary_length().is_some_and(|length| length < input_length) {
                    return child;
                }
                send(&child, "CONT");
                break;
            }
        }
        child.wait().unwrap();
    }
    panic!("the conversion was never caught in the act");
}

#[test]
fn a_signal_removes_the_temporary_file_and_ends_the_process() {
    let folder = folder(300_000);
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        // A child inherits an ignored signal, as from a background job, but not a handled one.
        let always = Arc::new(AtomicBool::new(true));
        signal_hook::flag::register_conditional_default(signal, always).unwrap();
        let child = stopped_while_writing(&folder, "");
        send(&child, &signal.to_string());
        send(&child, "CONT");
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.signal(), &output.stderr[..]), (Some(signal), &b""[..]));
        assert_untouched(&folder);
    }
}

#[test]
fn a_hangup_that_is_ignored_stays_ignored() {
    let folder = folder(300_000);
    let mut child = stopped_while_writing(&folder, "trap '' HUP;");
    send(&child, "HUP");
    send(&child, "CONT");
    assert!(child.wait().unwrap().success());
    assert!(folder.read("out.json").ends_with("}\n"));
}
