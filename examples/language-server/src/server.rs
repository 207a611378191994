//! What each request and notification does.

use std::collections::HashMap;
use std::error::Error;

use lsp_server::{ErrorCode, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{
    Initialize, Request as _, SemanticTokensFullDeltaRequest, SemanticTokensFullRequest,
    SemanticTokensRangeRequest, Shutdown,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    PublishDiagnosticsParams, SemanticToken, SemanticTokens, SemanticTokensDelta,
    SemanticTokensDeltaParams, SemanticTokensFullDeltaResult, SemanticTokensFullOptions,
    SemanticTokensLegend, SemanticTokensOptions, SemanticTokensParams, SemanticTokensRangeParams,
    ServerCapabilities, TextDocumentSyncKind, Uri,
};
use serde_json::{Value, from_value, to_value};

use crate::document::Document;
use crate::highlight;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub fn capabilities() -> ServerCapabilities {
    let tokens = SemanticTokensOptions {
        legend: SemanticTokensLegend {
            token_types: highlight::LEGEND.into(),
            token_modifiers: Vec::new(),
        },
        range: Some(true),
        full: Some(SemanticTokensFullOptions::Delta { delta: Some(true) }),
        ..SemanticTokensOptions::default()
    };
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::INCREMENTAL.into()),
        semantic_tokens_provider: Some(tokens.into()),
        ..ServerCapabilities::default()
    }
}

struct OpenFile {
    document: Document,
    /// The tokens that the editor was last sent, and the id of that result.
    sent: Option<(String, Vec<SemanticToken>)>,
}

#[derive(Default)]
pub struct Server {
    files: HashMap<String, OpenFile>,
    results: u64,
    /// After `shutdown`, the protocol allows only `exit`.
    pub is_shut_down: bool,
}

impl Server {
    pub fn answer(&mut self, Request { id, method, params }: Request) -> Response {
        let refuse = |code: ErrorCode, message| Response::new_err(id.clone(), code as i32, message);
        let result = match method.as_str() {
            _ if self.is_shut_down => {
                return refuse(ErrorCode::InvalidRequest, "the server has shut down".into());
            }
            Initialize::METHOD => {
                return refuse(
                    ErrorCode::InvalidRequest,
                    "the server is already initialized".into(),
                );
            }
            Shutdown::METHOD => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            SemanticTokensFullRequest::METHOD => self.full(params),
            SemanticTokensFullDeltaRequest::METHOD => self.delta(params),
            SemanticTokensRangeRequest::METHOD => self.range(params),
            _ => return refuse(ErrorCode::MethodNotFound, format!("no method {method}")),
        };
        match result {
            Ok(result) => Response::new_ok(id, result),
            Err(error) => refuse(ErrorCode::InvalidParams, error.to_string()),
        }
    }

    fn full(&mut self, params: Value) -> Result<Value> {
        let SemanticTokensParams { text_document, .. } = from_value(params)?;
        Ok(to_value(self.tokens(&text_document.uri, None)?)?)
    }

    fn delta(&mut self, params: Value) -> Result<Value> {
        let SemanticTokensDeltaParams { text_document, previous_result_id, .. } =
            from_value(params)?;
        Ok(to_value(self.tokens(&text_document.uri, Some(previous_result_id))?)?)
    }

    fn range(&mut self, params: Value) -> Result<Value> {
        let SemanticTokensRangeParams { text_document, range, .. } = from_value(params)?;
        let document = &self.file(&text_document.uri)?.document;
        let data = highlight::encode(document, document.span(range));
        Ok(to_value(SemanticTokens { result_id: None, data })?)
    }

    /// The change since the result with that id, or all the tokens if that was not the last one.
    fn tokens(
        &mut self,
        uri: &Uri,
        since: Option<String>,
    ) -> Result<SemanticTokensFullDeltaResult> {
        self.results += 1;
        let id = self.results.to_string();
        let file = self.file(uri)?;
        let data = highlight::encode(&file.document, 0..file.document.text.len_bytes());
        let result_id = Some(id.clone());
        Ok(match file.sent.replace((id, data.clone())) {
            Some((id, old)) if Some(&id) == since.as_ref() => {
                let edits = highlight::difference(&old, &data).into_iter().collect();
                SemanticTokensDelta { result_id, edits }.into()
            }
            _ => SemanticTokens { result_id, data }.into(),
        })
    }

    /// Gives the diagnostics of a file that has changed.
    pub fn take_note(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Result<Option<Notification>> {
        let published = match method.as_str() {
            _ if self.is_shut_down => return Ok(None),
            DidOpenTextDocument::METHOD => {
                let opened = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                let document = Document::new(&opened.text);
                let diagnostics = document.diagnostics();
                self.files.insert(opened.uri.to_string(), OpenFile { document, sent: None });
                PublishDiagnosticsParams::new(opened.uri, diagnostics, Some(opened.version))
            }
            DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document: changed, content_changes } =
                    from_value(params)?;
                let document = &mut self.file(&changed.uri)?.document;
                content_changes.into_iter().for_each(|change| document.apply(change));
                PublishDiagnosticsParams::new(
                    changed.uri,
                    document.diagnostics(),
                    Some(changed.version),
                )
            }
            DidCloseTextDocument::METHOD => {
                let uri = from_value::<DidCloseTextDocumentParams>(params)?.text_document.uri;
                self.files.remove(uri.as_str());
                PublishDiagnosticsParams::new(uri, Vec::new(), None)
            }
            _ => return Ok(None),
        };
        Ok(Some(Notification::new(PublishDiagnostics::METHOD.into(), published)))
    }

    fn file(&mut self, uri: &Uri) -> Result<&mut OpenFile> {
        Ok(self
            .files
            .get_mut(uri.as_str())
            .ok_or_else(|| format!("{} is not open", uri.as_str()))?)
    }
}
