//! An editor's side of the protocol. In a text, `‸` marks the cursor.

use std::collections::BTreeMap;
use std::io::BufReader;
use std::process::{Child, ChildStdout, Stdio};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::support::Desk;

pub struct Editor {
    pub desk: Desk,
    server: Child,
    answers: BufReader<ChildStdout>,
    pub diagnostics: BTreeMap<String, Vec<Value>>,
    texts: BTreeMap<String, String>,
}

pub fn position(before: &str) -> Value {
    let line = before.rsplit('\n').next().unwrap();
    json!({"line": before.matches('\n').count(), "character": line.encode_utf16().count()})
}

fn offset(text: &str, place: &Value) -> usize {
    let start: usize = text
        .split_inclusive('\n')
        .take(place["line"].as_u64().unwrap() as usize)
        .map(str::len)
        .sum();
    let units = text[start..]
        .encode_utf16()
        .take(place["character"].as_u64().unwrap() as usize);
    start
        + String::from_utf16(&units.collect::<Vec<_>>())
            .unwrap()
            .len()
}

pub fn bytes(text: &str, range: &Value) -> std::ops::Range<usize> {
    offset(text, &range["start"])..offset(text, &range["end"])
}

impl Editor {
    pub fn new() -> Self {
        Self::with_capabilities(json!({}))
    }

    pub fn with_capabilities(capabilities: Value) -> Self {
        let desk = Desk::with_samples();
        let mut command = desk.process("lsp");
        let mut server = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut editor = Self {
            desk,
            answers: BufReader::new(server.stdout.take().unwrap()),
            server,
            diagnostics: BTreeMap::new(),
            texts: BTreeMap::new(),
        };
        editor
            .request("initialize", json!({"capabilities": capabilities}))
            .unwrap();
        editor.notify("initialized", json!({}));
        editor
    }

    fn uri(&self, file: &str) -> String {
        format!("file://{}", self.desk.path(file).display())
    }

    fn send(&mut self, message: Message) {
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.to_owned(), params).into());
    }

    /// Returns a response or a request, and notes diagnostics.
    pub fn receive(&mut self) -> Option<Value> {
        let message = json!(
            Message::read(&mut self.answers)
                .unwrap()
                .expect("the server ended")
        );
        if !message["id"].is_null() {
            return Some(message);
        }
        let params = &message["params"];
        let found = params["diagnostics"].as_array().unwrap().clone();
        self.diagnostics
            .insert(params["uri"].as_str().unwrap().to_owned(), found);
        None
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        self.send(Request::new(1.into(), method.to_owned(), params).into());
        let response = std::iter::repeat_with(|| self.receive())
            .flatten()
            .next()
            .unwrap();
        match response["error"]["message"].as_str() {
            Some(message) => Err(message.to_owned()),
            None => Ok(response["result"].clone()),
        }
    }

    /// Opens or changes a file without saving it, and returns its diagnostics.
    pub fn write(&mut self, file: &str, text: &str) -> Vec<Value> {
        let uri = self.uri(file);
        self.diagnostics.clear();
        if self
            .texts
            .insert(file.to_owned(), text.to_owned())
            .is_some()
        {
            let change = json!({"textDocument": {"uri": uri, "version": 2}, "contentChanges": [{"text": text}]});
            self.notify("textDocument/didChange", change);
        } else {
            let document = json!({"uri": uri, "languageId": "yaml", "version": 1, "text": text});
            self.notify("textDocument/didOpen", json!({"textDocument": document}));
        }
        self.diagnostics_of(file)
    }

    /// Waits for those since the last change to any file.
    pub fn diagnostics_of(&mut self, file: &str) -> Vec<Value> {
        let uri = self.uri(file);
        while !self.diagnostics.contains_key(&uri) {
            self.receive();
        }
        self.diagnostics[&uri].clone()
    }

    pub fn ask(
        &mut self,
        method: &str,
        file: &str,
        text: &str,
        new_name: &str,
    ) -> Result<Value, String> {
        let (before, after) = text.split_once('‸').unwrap();
        self.write(file, &format!("{before}{after}"));
        let params = json!({"textDocument": {"uri": self.uri(file)}, "position": position(before), "newName": new_name});
        self.request(&format!("textDocument/{method}"), params)
    }

    /// Each changed file's new text.
    pub fn rename(
        &mut self,
        file: &str,
        text: &str,
        new_name: &str,
    ) -> Result<BTreeMap<String, String>, String> {
        let answer = self.ask("rename", file, text, new_name)?;
        let changed = answer["changes"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(uri, edits)| {
                let file = uri.strip_prefix(&self.uri("")).unwrap();
                let mut text = self
                    .texts
                    .get(file)
                    .cloned()
                    .unwrap_or_else(|| self.desk.read(file));
                for edit in edits.as_array().unwrap().iter().rev() {
                    text.replace_range(
                        bytes(&text, &edit["range"]),
                        edit["newText"].as_str().unwrap(),
                    );
                }
                (file.to_owned(), text)
            });
        Ok(changed.collect())
    }

    pub fn quit(mut self) -> i32 {
        self.request("shutdown", Value::Null).unwrap();
        self.notify("$/cancelRequest", json!({"id": 1}));
        assert!(
            self.request("textDocument/hover", Value::Null)
                .unwrap_err()
                .contains("shut down")
        );
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code().unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
