// Runs once, before any test.
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { installValidator } = require("./schema-validator");

module.exports = () => {
  if (!process.env.QUICK_TESTS) installValidator();
  const folder = mkdtempSync(join(tmpdir(), "slot-allocator-"));
  process.env.SCRATCH_FOLDER = folder;
  process.on("exit", () => rmSync(folder, { recursive: true }));
};
