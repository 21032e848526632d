// Compiles tetra.ksy to Java. Usage: node compile.js OUTPUT_FOLDER
const fs = require("node:fs");
const path = require("node:path");
const compiler = require("kaitai-struct-compiler");
const yaml = require("js-yaml");

const ksy = yaml.load(fs.readFileSync(path.join(__dirname, "tetra.ksy"), "utf8"));
const folder = path.join(process.argv[2], "kaitai");
const quiet = '@SuppressWarnings({"all", "cast", "this-escape"})';

compiler.compile("java", ksy, null, false).then((files) => {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(files)) {
    // The compiler's JavaScript interface has no option for the package.
    const file = path.join(folder, path.basename(name));
    const text = `package kaitai;\n${source.replace(/^public class /m, `${quiet}\n$&`)}`;
    if (!fs.existsSync(file) || fs.readFileSync(file, "utf8") !== text) fs.writeFileSync(file, text);
  }
});
