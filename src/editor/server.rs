//! The protocol: messages in, answers and diagnostics out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use gen_lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, Location,
    Position, PublishDiagnosticsParams, RenameParams, TextDocumentContentChangeEvent,
    TextDocumentPositionParams, Uri,
};
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value as Json, json};

use super::analysis::Analysis;
use super::diagnose::{diagnose, is_spec};
use super::rename::{Renaming, renamable};
use super::workspace::{Store, Texts, normalised};
use super::{complete, hover, places};
use crate::audit::STACK_BYTES;
use crate::base::{Code, Problem, VERSION};

/// Why a request has no answer.
type Refusal = (ErrorCode, String);

fn params<T: DeserializeOwned>(json: Json) -> Result<T, Refusal> {
    serde_json::from_value(json).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}

/// A file that the editor has open.
struct Open {
    /// As the editor spells it.
    uri: Uri,
    version: i32,
    /// The files that its diagnostics rest on.
    chain: BTreeSet<PathBuf>,
}

struct Server {
    texts: Texts,
    open: BTreeMap<PathBuf, Open>,
    /// The files that changed since diagnostics were last sent.
    changed: BTreeSet<PathBuf>,
    store: Store,
    roots: Vec<PathBuf>,
}

impl Server {
    fn uri(&self, path: &Path) -> Uri {
        self.open
            .get(path)
            .map_or_else(|| places::uri(path), |open| open.uri.clone())
    }

    fn analyse(&self, path: &Path) -> Analysis {
        Analysis::new(path, &self.texts, &self.store)
    }

    fn rename(&self, analysis: Analysis, position: Position, new: &str) -> Result<Json, Refusal> {
        let failed = |message: String| (ErrorCode::RequestFailed, message);
        let (old, span) = renamable(&analysis, position).ok_or_else(|| {
            failed("only a param, a source, a series or a model can be renamed".to_owned())
        })?;
        if old == new {
            return Ok(Json::Null);
        }
        let renaming = Renaming {
            old: &old,
            new,
            texts: &self.texts,
            store: &self.store,
            roots: &self.roots,
        };
        let edits = renaming
            .edits(analysis, span)
            .map_err(|problem| failed(crate::spec::Diagnostic::from(problem).with_hints()))?;
        let changes: Map<String, Json> = edits
            .into_iter()
            .map(|(path, edits)| (self.uri(&path).0, json!(edits)))
            .collect();
        Ok(json!({"changes": changes}))
    }

    fn answer(&self, request: Request) -> Result<Json, Refusal> {
        const METHODS: [&str; 5] = [
            "completion",
            "hover",
            "definition",
            "prepareRename",
            "rename",
        ];
        let method = request
            .method
            .strip_prefix("textDocument/")
            .unwrap_or_default();
        if !METHODS.contains(&method) {
            return Err((
                ErrorCode::MethodNotFound,
                format!("macropru does not answer {}", request.method),
            ));
        }
        let TextDocumentPositionParams {
            text_document,
            position,
        } = params(request.params.clone())?;
        let path = places::path(&text_document.uri);
        // A file without any key yet may become a spec.
        let Some(text) = self
            .texts
            .get(&path)
            .filter(|text| is_spec(text) || !text.contains(':'))
        else {
            return Ok(Json::Null);
        };
        let analysis = self.analyse(&path);
        Ok(match method {
            "completion" => json!(complete::complete(&analysis, &self.store, text, position)),
            "hover" => json!(hover::hover(&analysis, position)),
            "definition" => {
                json!(
                    hover::definition(&analysis, position).map(|(path, range)| Location {
                        uri: self.uri(path),
                        range,
                    })
                )
            }
            "prepareRename" => {
                json!(renamable(&analysis, position).map(|(_, span)| analysis.specs[0].range(span)))
            }
            _ => self.rename(
                analysis,
                position,
                params::<RenameParams>(request.params)?.new_name.trim(),
            )?,
        })
    }

    fn set_text(&mut self, uri: Uri, version: i32, text: &str) {
        let path = places::path(&uri);
        self.texts.insert(path.clone(), normalised(text));
        let chain = BTreeSet::from([path.clone()]);
        self.open.insert(
            path.clone(),
            Open {
                uri,
                version,
                chain,
            },
        );
        self.changed.insert(path);
    }

    /// Returns the diagnostics that it makes void.
    fn note(
        &mut self,
        notification: Notification,
    ) -> Result<Option<PublishDiagnosticsParams>, Refusal> {
        match notification.method.as_str() {
            "textDocument/didOpen" => {
                let opened =
                    params::<DidOpenTextDocumentParams>(notification.params)?.text_document;
                self.set_text(opened.uri, opened.version, &opened.text);
            }
            "textDocument/didChange" => {
                let DidChangeTextDocumentParams {
                    text_document,
                    content_changes,
                } = params(notification.params)?;
                // The server asks for whole texts.
                if let Some(
                    TextDocumentContentChangeEvent::TextDocumentContentChangeWholeDocument(whole),
                ) = content_changes.last()
                {
                    self.set_text(
                        text_document.text_document_identifier.uri,
                        text_document.version,
                        &whole.text,
                    );
                }
            }
            "textDocument/didClose" => {
                let uri = params::<DidCloseTextDocumentParams>(notification.params)?
                    .text_document
                    .uri;
                let path = places::path(&uri);
                self.texts.remove(&path);
                self.open.remove(&path);
                self.changed.insert(path);
                return Ok(Some(PublishDiagnosticsParams {
                    uri,
                    version: None,
                    diagnostics: Vec::new(),
                }));
            }
            // A data file may have changed too.
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.changed.extend(self.open.keys().cloned());
            }
            _ => {}
        }
        Ok(None)
    }

    /// Those of each open spec that a change has reached.
    fn fresh_diagnostics(&mut self) -> Vec<PublishDiagnosticsParams> {
        let changed = std::mem::take(&mut self.changed);
        let reached = self
            .open
            .iter()
            .filter(|(_, open)| !open.chain.is_disjoint(&changed));
        let reached: Vec<PathBuf> = reached.map(|(path, _)| path.clone()).collect();
        let mut all = Vec::new();
        for path in reached {
            let analysis = is_spec(&self.texts[&path]).then(|| self.analyse(&path));
            let diagnostics = analysis
                .iter()
                .flat_map(|analysis| diagnose(analysis, &|path| self.uri(path)))
                .collect();
            if let Some(open) = self.open.get_mut(&path) {
                let specs = analysis.into_iter().flat_map(|analysis| analysis.specs);
                open.chain = specs.map(|spec| spec.path).chain([path]).collect();
                all.push(PublishDiagnosticsParams {
                    uri: open.uri.clone(),
                    version: Some(open.version),
                    diagnostics,
                });
            }
        }
        all
    }

    /// Returns whether the editor asked it to shut down, and did not just go away.
    fn listen(&mut self, connection: &Connection) -> bool {
        // If the editor has gone, the next message says so.
        let send = |message: Message| _ = connection.sender.send(message);
        let publish = |diagnostics: PublishDiagnosticsParams| {
            send(
                Notification::new("textDocument/publishDiagnostics".to_owned(), diagnostics).into(),
            );
        };
        let mut is_shut_down = false;
        for message in &connection.receiver {
            match message {
                Message::Notification(notification) if notification.method == "exit" => break,
                Message::Request(request) if is_shut_down => {
                    let refusal = "the server has been shut down".to_owned();
                    send(
                        Response::new_err(request.id, ErrorCode::InvalidRequest as i32, refusal)
                            .into(),
                    );
                }
                _ if is_shut_down => {}
                Message::Request(request) if request.method == "shutdown" => {
                    is_shut_down = true;
                    self.changed.clear();
                    send(Response::new_ok(request.id, ()).into());
                }
                Message::Request(request) => {
                    let id = request.id.clone();
                    send(Message::Response(match self.answer(request) {
                        Ok(answer) => Response::new_ok(id, answer),
                        Err((code, message)) => Response::new_err(id, code as i32, message),
                    }));
                }

                // Nobody waits for an answer to a notification, so a wrong one is passed over.
                Message::Notification(notification) => {
                    self.note(notification)
                        .into_iter()
                        .flatten()
                        .for_each(publish);
                }
                Message::Response(_) => {}
            }
            // Only the last of a burst of keystrokes is checked.
            if connection.receiver.is_empty() {
                self.fresh_diagnostics().into_iter().for_each(publish);
            }
        }
        is_shut_down
    }
}

fn roots(initialize: &Json) -> Vec<PathBuf> {
    let folders = initialize["workspaceFolders"]
        .as_array()
        .into_iter()
        .flatten();
    let uris = folders
        .map(|folder| &folder["uri"])
        .chain([&initialize["rootUri"]]);
    uris.filter_map(|uri| Some(places::path(&Uri::from(uri.as_str()?))))
        .collect()
}

fn talk(connection: &Connection, data: Option<PathBuf>) -> Result<bool, lsp_server::ProtocolError> {
    const WHOLE_TEXTS: u8 = 1;
    let (id, initialize) = connection.initialize_start()?;
    let capabilities = json!({
        "textDocumentSync": {"openClose": true, "change": WHOLE_TEXTS, "save": true},
        "completionProvider": {"triggerCharacters": [".", "(", "[", "{", "\"", "`"]},
        "hoverProvider": true,
        "definitionProvider": true,
        "renameProvider": {"prepareProvider": true},
    });
    let about = json!({"name": "macropru", "version": VERSION});
    connection.initialize_finish(
        id,
        json!({"capabilities": capabilities, "serverInfo": about}),
    )?;
    // An editor tells of changes on disk only when it is asked to. A data file may have any name.
    if initialize["capabilities"]["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"]
        == true
    {
        let watch = json!({"registrations": [{
            "id": "files",
            "method": "workspace/didChangeWatchedFiles",
            "registerOptions": {"watchers": [{"globPattern": "**/*"}]},
        }]});
        let request = Request::new(
            "files".to_owned().into(),
            "client/registerCapability".to_owned(),
            watch,
        );
        _ = connection.sender.send(request.into());
    }
    let mut server = Server {
        texts: Texts::new(),
        open: BTreeMap::new(),
        changed: BTreeSet::new(),
        store: Store::new(data),
        roots: roots(&initialize),
    };
    Ok(server.listen(connection))
}

/// Serves an editor on standard input and output. Returns whether it ended by asking for that.
pub fn serve(data: Option<PathBuf>) -> Result<bool, Problem> {
    let failed = |error: &dyn std::fmt::Display| {
        Problem::new(
            Code::CannotRead,
            format!("the language server stopped: {error}"),
        )
        .help("an editor starts `macropru lsp` itself; docs/editors.md says how to set that up")
    };
    let (connection, threads) = Connection::stdio();
    let talking = std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || talk(&connection, data))
        .map_err(|error| failed(&error))?;
    let was_shut_down = talking
        .join()
        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        .map_err(|error| failed(&error))?;
    if was_shut_down {
        threads.join().map_err(|error| failed(&error))?;
    }
    Ok(was_shut_down)
}
