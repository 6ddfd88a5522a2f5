//! Terminals and pipes.

use crate::support::*;

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    for arguments in [
        &[MONITOR, TELEVISION][..],
        &["--json", MONITOR],
        &["raw", MONITOR],
        &["diff", MONITOR, TELEVISION],
        &["html", MONITOR],
        &["convert", "--to=bin", MONITOR],
        &["completions", "bash"],
        &["--help"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let outcome = piaf(arguments).stdout(writer).run();
        assert_eq!((outcome.status, &*outcome.stderr), (0, ""), "{arguments:?}");
    }
}

#[test]
fn foreign_text_cannot_steer_a_terminal() {
    let hostile = monitor_named(b"A\x1b[2J\x07\x9b\x08B");
    for arguments in [
        &[][..],
        &["--timings"],
        &["--modelines"],
        &["--json"],
        &["raw"],
        &["raw", "--json"],
        &["diff", MONITOR, "-"],
        &["diff", "--json", MONITOR, "-"],
        &["html"],
    ] {
        // With colour forced, nothing is stripped on the way out.
        let text = piaf(arguments)
            .env("CLICOLOR_FORCE", "1")
            .feed(&hostile)
            .text();
        let is_stray = |letter: char| letter.is_control() && !"\n\x1b".contains(letter);
        assert!(
            !text.contains(is_stray) && !text.contains("\x1b[2J"),
            "{arguments:?}"
        );
    }
    piaf(&["gone\x1b[2J\n.bin"])
        .run()
        .fails_with(r"gone\u{1b}[2J\n.bin");
}

#[cfg(unix)]
mod terminal {
    use std::{fs::File, io::Read, process::Command, thread};

    use rustix::{
        fs::{Mode, OFlags},
        pty::{self, OpenptFlags},
    };

    use crate::support::*;

    /// Runs the command that `make` makes of a new terminal's path, with its output on that terminal.
    fn on_terminal(make: impl FnOnce(&str) -> Command) -> Outcome {
        let screen = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
        pty::grantpt(&screen).unwrap();
        pty::unlockpt(&screen).unwrap();
        let path = pty::ptsname(&screen, []).unwrap();
        let flags = OFlags::WRONLY | OFlags::NOCTTY | OFlags::CLOEXEC;
        let terminal = rustix::fs::open(&path, flags, Mode::empty()).unwrap();
        let shown = thread::spawn(|| {
            let mut shown = Vec::new();
            // On Linux the end is an error.
            let _ = File::from(screen).read_to_end(&mut shown);
            shown
        });
        let outcome = make(path.to_str().unwrap())
            .env("TERM", "xterm")
            .stdout(terminal)
            .run();
        Outcome {
            stdout: shown.join().unwrap(),
            ..outcome
        }
    }

    #[test]
    fn colour_is_for_terminals_that_want_it() {
        let coloured = on_terminal(|_| piaf(&[MONITOR])).text();
        let declined = on_terminal(|_| {
            let mut command = piaf(&[MONITOR]);
            command.env("NO_COLOR", "1");
            command
        });
        let piped = piaf(&[MONITOR]).run().text();
        assert!(coloured.contains("\x1b[") && !piped.contains('\x1b'));
        assert_eq!(declined.text().replace("\r\n", "\n"), piped);
    }

    #[test]
    fn no_binary_goes_to_a_terminal() {
        on_terminal(|_| piaf(&["convert", "--to=bin", MONITOR])).fails_with("--to hex");
        on_terminal(|path| piaf(&["convert", "--to=bin", MONITOR, "-o", path]))
            .fails_with("--to hex");
        let hex = on_terminal(|_| piaf(&["convert", "--to=hex", MONITOR])).text();
        assert!(hex.starts_with("00 ff ff ff"));
    }
}
