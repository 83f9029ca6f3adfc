// Strips the types from a test or a source file for Jest. `npm run typecheck` is what checks them.
const { transformSync } = require("esbuild");

/** Looking up a global is very slow inside Jest's sandbox, so each file takes those that it uses most as variables. */
const GLOBALS = `Array BigInt Boolean Float64Array Infinity Int32Array JSON Map Math NaN Number Object RegExp Set String
  Uint8Array Uint16Array Uint32Array`.split(/\s+/);

const OPTIONS = {
  loader: "ts",
  format: "cjs",
  sourcemap: true,
  supported: { "dynamic-import": false },
  banner: `"use strict"; var { ${GLOBALS.join(", ")} } = globalThis;`,
};

exports.process = (source, sourcefile) => transformSync(source, { ...OPTIONS, sourcefile });
