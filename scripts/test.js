const { ensureChromium } = require("./chromium");
const { mustSucceed, setUp } = require("./setup");

setUp();
ensureChromium();
mustSucceed(process.execPath, [require.resolve("jest/bin/jest"), ...process.argv.slice(2)]);
