// Builds dist/node with tsc and dist/web with webpack, both at once.
const { spawn } = require("node:child_process");
const { ROOT } = require("./setup");

function start(script, ...args) {
  spawn(process.execPath, [require.resolve(script), ...args], { cwd: ROOT, stdio: "inherit" }).on("exit", (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}

// Checking the types would take most of the time, and `npm run typecheck` does that.
start("typescript/bin/tsc", "-p", "tsconfig.build.json", "--noCheck");
start("webpack/bin/webpack.js");
