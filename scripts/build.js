// Builds dist/node with tsc and dist/web with webpack, both at once.
const { spawn } = require("node:child_process");
const { ROOT } = require("./setup");

function start(script, ...args) {
  spawn(process.execPath, [require.resolve(script), ...args], { cwd: ROOT, stdio: "inherit" }).on("exit", (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}

start("typescript/bin/tsc", "-p", "tsconfig.build.json");
start("webpack/bin/webpack.js");
