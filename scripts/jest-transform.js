// Strips the types from a test or a source file for Jest. `npm run typecheck` is what checks them.
const { transformSync } = require("esbuild");

const OPTIONS = { loader: "ts", format: "cjs", sourcemap: true, supported: { "dynamic-import": false } };

exports.process = (source, sourcefile) => transformSync(source, { ...OPTIONS, sourcefile });
