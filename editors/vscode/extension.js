// Starts `macropru lsp` for YAML files.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const settings = workspace.getConfiguration("macropru");
  const data = settings.get("data");
  const server = { command: settings.get("command"), args: data ? ["lsp", "--data", data] : ["lsp"] };
  client = new LanguageClient("macropru", server, { documentSelector: [{ scheme: "file", language: "yaml" }] });
  return client.start();
};

exports.deactivate = () => client?.stop();
