//! Async input: a server on loopback that adds up each line of numbers as it arrives, and a client
//! that sends it the input a few bytes at a time.
//!
//! `cargo run -p lexer-socket -- FILE`

#[path = "../input/mod.rs"]
mod input;

use std::io;
use std::net::Ipv4Addr;
use std::process::ExitCode;

use lexer_runtime::{Feed, Lexer};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

#[derive(Lexer)]
#[lexer(skip r"[ \t\r]+", skip(r"/\*", |lex| lex.bump_until("*/")))]
enum Token {
    #[regex("-?[0-9]+")]
    Number(i32),
    #[token("\n")]
    LineEnd,
    #[lexer(end)]
    End,
}

/// Answers each line with its sum, and each mistake with its place.
async fn serve(mut socket: TcpStream) -> io::Result<()> {
    let (mut feed, mut buffer, mut sum) = (Feed::<Token>::new(), [0; 4096], None);
    loop {
        match socket.read(&mut buffer).await? {
            0 => feed.finish(),
            len => feed.push(&buffer[..len]),
        }
        for item in &mut feed {
            match item? {
                Ok(Token::Number(number)) => *sum.get_or_insert(0) += i64::from(number),
                Ok(token) => {
                    if let Some(sum) = sum.take() {
                        socket.write_all(format!("{sum}\n").as_bytes()).await?;
                    }
                    if matches!(token, Token::End) {
                        return Ok(());
                    }
                }
                Err(error) => socket.write_all(format!("{error}\n").as_bytes()).await?,
            }
        }
    }
}

/// Starts a server for one client, and is that client.
async fn connect() -> io::Result<TcpStream> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let client = TcpStream::connect(listener.local_addr()?).await?;
    client.set_nodelay(true)?;
    let (socket, _) = listener.accept().await?;
    tokio::spawn(async {
        serve(socket).await.unwrap_or_else(|error| eprintln!("the server failed: {error}"));
    });
    Ok(client)
}

async fn converse(text: &str, piece: usize) -> io::Result<String> {
    let (mut reader, mut writer) = connect().await?.into_split();
    let send = async {
        for piece in text.as_bytes().chunks(piece) {
            writer.write_all(piece).await?;
            tokio::task::yield_now().await;
        }
        writer.shutdown().await
    };
    let mut answers = String::new();
    tokio::try_join!(send, reader.read_to_string(&mut answers))?;
    Ok(answers)
}

fn main() -> ExitCode {
    input::run("1 20 300\n-5 /* née 4 */ 5 ?\n", |text, out| {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build()?;
        Ok(write!(out, "{}", runtime.block_on(converse(text, 3))?)?)
    })
}

#[tokio::test]
async fn the_answers_do_not_depend_on_the_pieces() {
    for piece in [1, 2, 5, 100] {
        let answers = converse("1 20 300\n-5 /* é\n4 */ é 6", piece).await.unwrap();
        assert_eq!(answers, "321\n3:6: unexpected `é`\n1\n");
    }
}

#[tokio::test]
async fn a_line_is_answered_while_the_socket_is_open() {
    let (mut client, mut answer) = (connect().await.unwrap(), [0; 3]);
    client.write_all(b"40 2\n7").await.unwrap();
    client.read_exact(&mut answer).await.unwrap();
    assert_eq!(&answer, b"42\n");
}
