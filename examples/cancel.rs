//! Stops a long job from another thread: `cargo run --example cancel`.

use std::thread;
use std::time::Duration;

use dfamin::{Control, Error, ErrorKind, MinimizeOptions, ReadOptions};

fn main() -> Result<(), Error> {
    // Its minimal DFA has 2^41 states.
    let nfa = dfamin::read_regex("[ab]*a[ab]{40}", &ReadOptions::default())?.automaton;
    let control = Control::new();
    let mut options = MinimizeOptions::default();
    options.limits.control = Some(control.handle());

    let job = thread::spawn(move || dfamin::minimize(&nfa, &options));
    thread::sleep(Duration::from_millis(200));
    if let Some(progress) = control.take_progress() {
        println!("so far: {progress}");
    }
    control.cancel();

    match job.join().expect("the job does not panic") {
        Err(error) if error.kind() == ErrorKind::Cancelled => println!("{error}"),
        result => println!("it finished first, with {} states", result?.state_count()),
    }
    Ok(())
}
