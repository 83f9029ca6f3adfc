module.exports = {
  roots: ["<rootDir>/test"],
  testTimeout: 120_000,
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: { target: "ES2022", module: "commonjs", isolatedModules: true, rootDir: "." } }],
  },
};
