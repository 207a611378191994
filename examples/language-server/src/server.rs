//! What each request and notification does.

use std::collections::HashMap;
use std::error::Error;

use lsp_server::{ErrorCode, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{Request as _, SemanticTokensFullDeltaRequest, SemanticTokensFullRequest};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    PublishDiagnosticsParams, SemanticToken, SemanticTokens, SemanticTokensDelta,
    SemanticTokensDeltaParams, SemanticTokensFullDeltaResult, SemanticTokensFullOptions,
    SemanticTokensLegend, SemanticTokensOptions, SemanticTokensParams, ServerCapabilities,
    TextDocumentSyncKind, Uri,
};
use serde_json::from_value;

use crate::document::Document;
use crate::highlight;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub fn capabilities() -> ServerCapabilities {
    let tokens = SemanticTokensOptions {
        legend: SemanticTokensLegend {
            token_types: highlight::LEGEND.into(),
            token_modifiers: Vec::new(),
        },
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
}

impl Server {
    pub fn answer(&mut self, Request { id, method, params }: Request) -> Response {
        let wanted = match method.as_str() {
            SemanticTokensFullRequest::METHOD => from_value(params)
                .map(|params: SemanticTokensParams| (params.text_document.uri, None)),
            SemanticTokensFullDeltaRequest::METHOD => {
                from_value(params).map(|params: SemanticTokensDeltaParams| {
                    (params.text_document.uri, Some(params.previous_result_id))
                })
            }
            _ => {
                return Response::new_err(
                    id,
                    ErrorCode::MethodNotFound as i32,
                    format!("no method {method}"),
                );
            }
        };
        match wanted.map_err(Box::from).and_then(|(uri, since)| self.tokens(&uri, since)) {
            Ok(result) => Response::new_ok(id, result),
            Err(error) => Response::new_err(id, ErrorCode::InvalidParams as i32, error.to_string()),
        }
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
        let data = highlight::encode(&file.document);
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
            DidOpenTextDocument::METHOD => {
                let opened = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                let document = Document::new(opened.text);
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
