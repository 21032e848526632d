const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { serverOptions } = require("./server");

let client;

exports.activate = () => {
  const server = serverOptions(workspace.getConfiguration("tetragen").get("path"), process.platform);
  // Not the old versions that a comparison shows.
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "tspec" }));
  client = new LanguageClient("tetragen", "Tetragen", server, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
