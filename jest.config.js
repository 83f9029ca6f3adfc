module.exports = {
  roots: ["<rootDir>/test"],
  testTimeout: 120_000,
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.js" },
};
