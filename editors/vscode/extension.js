const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const server = { command: workspace.getConfiguration("tetragen").get("path"), args: ["lsp"] };
  // Not the old versions that a comparison shows.
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "tspec" }));
  client = new LanguageClient("tetragen", "Tetragen", server, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
