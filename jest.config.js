const { availableParallelism } = require("node:os");

/** The tests that drive a browser or the built program. */
const JOURNEYS = ["test/taskpane/journeys/", "test/hosts/excel/", "test/cli/built-program.test.ts"];

// The tests run in plain Node, which loads and optimises the source once for all files, and takes half the time.
// So they share every module: jest.mock does not exist, and a test must undo what it changes in one.
const IN_PLAIN_NODE = {
  roots: ["<rootDir>/test"],
  runner: "jest-light-runner/child-process",
  setupFiles: ["<rootDir>/scripts/jest/load-typescript.js"],
};

module.exports = {
  // A test often waits for a page or another program, so one worker more than there are cores keeps them all busy.
  maxWorkers: availableParallelism() + 1,
  globalSetup: "<rootDir>/scripts/jest/global-setup.js",
  testSequencer: "<rootDir>/scripts/jest/journeys-first.js",
  projects: [
    { ...IN_PLAIN_NODE, displayName: "logic", testPathIgnorePatterns: JOURNEYS },
    { ...IN_PLAIN_NODE, displayName: "journeys", testRegex: JOURNEYS.map((start) => `${start}(.*\\.test\\.ts)?$`) },
  ],
};
