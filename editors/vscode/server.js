// How to start the language server. Windows runs a .cmd only through its shell, which also finds the
// extension of a bare name. That shell gets one line, so the path is quoted for its spaces.
exports.serverOptions = (path, platform) => {
  if (platform !== "win32") {
    return { command: path, args: ["lsp"] };
  }
  const bare = path.replaceAll('"', "").replaceAll("/", "\\");
  // In a script that was found on the PATH by a quoted name, %~dp0 is the wrong folder.
  const word = /^[\w.-]+$/.test(bare) ? bare : `"${bare}"`;
  // Otherwise the shell would look in the opened folder first.
  const env = { ...process.env, NoDefaultCurrentDirectoryInExePath: "1" };
  return { command: `${word} lsp`, args: [], options: { shell: true, env } };
};
