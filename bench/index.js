// Bundles the benchmark, which uses the source and the test stand-in, and runs it. docs/speed.md gives the method.
const { join } = require("node:path");
const { build, install, mustSucceed, ROOT } = require("../scripts/setup");

install();
build();
require("../scripts/chromium").ensureChromium();
const outfile = join(ROOT, "node_modules/.cache/bench.js");
require("esbuild").buildSync({
  entryPoints: [join(__dirname, "main.ts")],
  bundle: true,
  platform: "node",
  packages: "external",
  outfile,
  logLevel: "error",
});
mustSucceed(process.execPath, ["--expose-gc", outfile, ...process.argv.slice(2)]);
