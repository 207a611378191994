//! A language server for JavaScript: semantic tokens, with deltas and ranges, and lexical errors as diagnostics.
//! Each open file is a rope and a `TokenList`. A keystroke changes only a small part of each.
//!
//! `cargo build --release -p lexer-language-server`, then give the binary to an editor. It speaks
//! over standard input and output.

mod document;
mod highlight;
#[path = "../../languages/javascript.rs"]
mod javascript;
mod positions;
mod server;

use std::error::Error;
use std::process::ExitCode;

use lsp_server::{Connection, Message};
use lsp_types::notification::{Exit, Notification};

use server::Server;

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let (connection, threads) = Connection::stdio();
    connection.initialize(serde_json::to_value(server::capabilities())?)?;
    let mut server = Server::default();
    for message in &connection.receiver {
        match message {
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(notification) if notification.method == Exit::METHOD => break,
            Message::Notification(notification) => match server.take_note(notification) {
                Ok(Some(diagnostics)) => connection.sender.send(diagnostics.into())?,
                Ok(None) => {}
                Err(error) => eprintln!("ignored a notification: {error}"),
            },
            Message::Response(_) => {}
        }
    }
    drop(connection);
    threads.join()?;
    Ok(if server.is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
