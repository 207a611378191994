// Prints the kind and byte range of each token and comment that acorn sees as it parses a file.
// Run it in a folder where acorn is installed: node listing.js FILE

const acorn = require(require.resolve("acorn", { paths: [process.cwd()] }));
const file = process.argv.at(-1);
const text = require("fs").readFileSync(file, "utf8");

const KINDS = {
  name: "Word",
  privateId: "Word",
  num: "Number",
  string: "String",
  regexp: "Regex",
  template: "TemplateText",
  invalidTemplate: "TemplateText",
  "`": "Backquote",
};
const kind = ({ keyword, label }) => (keyword ? "Word" : (KINDS[label] ?? "Punctuator"));

const tokens = [];
acorn.parse(text, {
  ecmaVersion: "latest",
  sourceType: "module",
  onToken: ({ type, start, end }) => start < end && tokens.push([kind(type), start, end]),
  onComment: (_block, _text, start, end) => tokens.push(["Comment", start, end]),
});

// acorn counts UTF-16 code units.
let [units, bytes] = [0, 0];
function offset(next) {
  bytes += Buffer.byteLength(text.slice(units, next));
  units = next;
  return bytes;
}
tokens.sort((a, b) => a[1] - b[1]);
process.stdout.write(tokens.map(([kind, start, end]) => `${kind} ${offset(start)}..${offset(end)}\n`).join(""));
