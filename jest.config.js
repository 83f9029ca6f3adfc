/** The tests that drive a browser or the built program. */
const JOURNEYS = ["test/taskpane/journeys/", "test/hosts/excel/", "test/cli/built-program.test.ts"];

module.exports = {
  testTimeout: 120_000,
  maxWorkers: "100%",
  globalSetup: "<rootDir>/scripts/jest/global-setup.js",
  projects: [
    {
      // These run in plain Node, which loads and optimises the source once for all files, and takes half the time.
      // So they share every module: jest.mock does not exist, and a test must undo what it changes in one.
      displayName: "logic",
      roots: ["<rootDir>/test"],
      testPathIgnorePatterns: JOURNEYS,
      runner: "jest-light-runner/child-process",
      setupFiles: ["<rootDir>/scripts/jest/load-typescript.js"],
    },
    {
      displayName: "journeys",
      roots: ["<rootDir>/test"],
      testRegex: JOURNEYS.map((start) => `${start}(.*\\.test\\.ts)?$`),
      // @exodus/bytes is published only as ES modules, which Jest cannot load as they are.
      transform: { "\\.ts$|@exodus.bytes.+\\.js$": "<rootDir>/scripts/jest/transform.js" },
      transformIgnorePatterns: ["node_modules.(?!@exodus)"],
      // In Jest's sandbox each use of a global is a slow call, unless it is named here.
      sandboxInjectedGlobals: [
        ...["Array", "Boolean", "JSON", "Map", "Math", "Number", "Object", "Set", "String", "Symbol"],
        ...["Int32Array", "Uint8Array", "Uint16Array"],
      ],
    },
  ],
};
