// Serves the pane from memory, with source maps, and reloads it whenever a source file is saved.
const { install, mustSucceed } = require("./setup");

install();
const args = process.argv.slice(2).flatMap((arg) => (arg === "--excel" ? ["--env", "https"] : [arg]));
mustSucceed(process.execPath, [require.resolve("webpack/bin/webpack.js"), "serve", ...args]);
