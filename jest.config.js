module.exports = {
  roots: ["<rootDir>/test"],
  testTimeout: 120_000,
  // @exodus/bytes is published only as ES modules, which Jest cannot load as they are.
  transform: { "\\.ts$|@exodus.bytes.+\\.js$": "<rootDir>/scripts/jest-transform.js" },
  transformIgnorePatterns: ["node_modules.(?!@exodus)"],
  globalSetup: "<rootDir>/scripts/schema-validator.js",
};
