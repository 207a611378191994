//! A language server for JavaScript: semantic tokens, with deltas, and lexical errors as diagnostics.
//! Each open file is a `TokenList`, which a keystroke mends and does not make anew.
//!
//! `cargo build --release -p lexer-language-server`, then give the binary to an editor. It speaks
//! over standard input and output.

mod document;
mod highlight;
#[path = "../../languages/javascript.rs"]
mod javascript;
mod lines;
mod server;

use std::error::Error;

use lsp_server::{Connection, Message};

use server::Server;

fn main() -> Result<(), Box<dyn Error>> {
    let (connection, threads) = Connection::stdio();
    connection.initialize(serde_json::to_value(server::capabilities())?)?;
    let mut server = Server::default();
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => break,
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(notification) => match server.take_note(notification) {
                Ok(Some(diagnostics)) => connection.sender.send(diagnostics.into())?,
                Ok(None) => {}
                Err(error) => eprintln!("ignored a notification: {error}"),
            },
            Message::Response(_) => {}
        }
    }
    drop(connection);
    Ok(threads.join()?)
}
