// Strips the types from a test or a source file. `npm run typecheck` is what checks them.
const { transformSync } = require("esbuild");

const OPTIONS = {
  loader: "ts",
  format: "cjs",
  sourcemap: "inline",
  sourcesContent: false,
  supported: { "dynamic-import": false },
  banner: '"use strict";',
};

exports.process = (source, sourcefile) => ({ code: transformSync(source, { ...OPTIONS, sourcefile }).code });
