// Lets plain Node load the TypeScript of the tests and the source, as CommonJS. `npm run typecheck` is what checks the types.
const { readFileSync } = require("node:fs");
const { register } = require("node:module");
const { setFlagsFromString } = require("node:v8");
const { transformSync } = require("esbuild");

const OPTIONS = {
  loader: "ts",
  format: "cjs",
  sourcemap: "inline",
  sourcesContent: false,
  supported: { "dynamic-import": false },
  banner: '"use strict";',
};

// The runner imports each test file. This hook passes that import on to `require`.
const hook = `export const load = (url, context, next) =>
  new URL(url).pathname.endsWith(".ts") ? { format: "commonjs", shortCircuit: true } : next(url, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

process.setSourceMapsEnabled(true);
// Much code runs too briefly in a test to repay optimising it, so V8 waits about four times as long as it would.
setFlagsFromString("--interrupt-budget=500000");

require.extensions[".ts"] = (module, path) => {
  module._compile(transformSync(readFileSync(path, "utf8"), { ...OPTIONS, sourcefile: path }).code, path);
  // esbuild exports through getters. Plain values are quicker, and a test can replace one.
  module.exports = { __esModule: true, ...module.exports };
};
