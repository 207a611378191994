// Runs a program or a test built for wasm32-unknown-unknown. A panic is a trap, and so a failure.
// The program may import a clock, and ways to print and to read a file, from the module `host`.

const { readFileSync } = require("fs");
const bytes = (start, length) => Buffer.from(memory.buffer, start, length);
const host = {
  milliseconds: () => performance.now(),
  print: (start, length) => console.log(bytes(start, length).toString()),
  read: (name, nameLength, start, length) => readFileSync(bytes(name, nameLength)).copy(bytes(start, length)),
};
const binary = readFileSync(process.argv[2]);
const { main, memory } = new WebAssembly.Instance(new WebAssembly.Module(binary), { host }).exports;
process.exitCode = main(0, 0);
