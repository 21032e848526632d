// Run with `npm test`.
const assert = require("node:assert");
const { test } = require("node:test");
const { serverOptions } = require("./server");

test("only Windows needs a shell", () => {
  assert.deepStrictEqual(serverOptions("/my tools/tetragen", "linux"), { command: "/my tools/tetragen", args: ["lsp"] });
  assert.strictEqual(serverOptions("tetragen", "win32").options.shell, true);
});

test("a path is quoted once, and a bare name is not", () => {
  const line = '"C:\\R&D tools\\tetragen.cmd" lsp';
  assert.strictEqual(serverOptions("C:/R&D tools/tetragen.cmd", "win32").command, line);
  assert.strictEqual(serverOptions('"C:\\R&D tools\\tetragen.cmd"', "win32").command, line);
  assert.strictEqual(serverOptions("tetragen", "win32").command, "tetragen lsp");
});
