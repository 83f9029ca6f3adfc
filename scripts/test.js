// Sets up what the tests need, and runs Jest. With --quick it runs only the tests that need nothing but Node.
const { ensureChromium } = require("./chromium");
const { build, install, mustSucceed } = require("./setup");

const args = process.argv.slice(2).filter((arg) => arg !== "--quick");
install();
// The tests make many short-lived objects, and with more room for those Node collects garbage less often.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --max-semi-space-size=64`;
if (process.argv.includes("--quick")) {
  process.env.QUICK_TESTS = "1";
  args.push("--selectProjects=logic");
} else {
  build();
  ensureChromium();
}
mustSucceed(process.execPath, [require.resolve("jest/bin/jest"), ...args]);
