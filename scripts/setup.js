// Needs nothing but Node, since it runs before anything is installed.
const { spawnSync } = require("node:child_process");
const { statSync } = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");

/** Runs a program in the project's folder, and says whether it succeeded. Windows needs a shell for npm and npx. */
function succeeds(program, args, options = {}) {
  const shell = process.platform === "win32" && /^np[mx]$/.test(program);
  return spawnSync(program, args, { cwd: ROOT, stdio: "inherit", shell, ...options }).status === 0;
}

function mustSucceed(program, args) {
  if (succeeds(program, args)) return;
  console.error(`This failed: ${[program, ...args].join(" ")}`);
  process.exit(1);
}

/**
 * Installs the packages if they are missing or older than the lockfile. Unlike `npm ci`, an install also fetches this
 * system's binaries if the lockfile should list only another's.
 */
function install() {
  const changed = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed("node_modules/.package-lock.json") >= changed("package-lock.json")) return;
  const options = ["--no-save", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  mustSucceed("npm", ["install", ...options]);
}

function build() {
  mustSucceed("npm", ["run", "--silent", "build"]);
}

module.exports = { ROOT, build, install, mustSucceed, succeeds };
