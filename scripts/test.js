// Sets up what the tests need, and runs Jest. With --quick it runs only the tests that need no browser, build or LibreOffice.
const { ensureChromium } = require("./chromium");
const { build, install, mustSucceed } = require("./setup");

/** The tests that drive a browser or the built program. */
const SLOW_TESTS = ["/test/pane/", "/test/hosts/excel-", "/test/cli.test.ts"];

const args = process.argv.slice(2).filter((arg) => arg !== "--quick");
install();
if (process.argv.includes("--quick")) {
  process.env.SKIP_LIBREOFFICE = "1";
  args.push(...SLOW_TESTS.map((path) => `--testPathIgnorePatterns=${path}`));
  if (!args.some((arg) => /^(-i|-w|--runInBand|--maxWorkers)/.test(arg))) args.push("--maxWorkers=100%");
} else {
  build();
  ensureChromium();
}
mustSucceed(process.execPath, [require.resolve("jest/bin/jest"), ...args]);
