module.exports = {
  forbidden: [
    {
      name: "no-import-circles",
      comment: "Move what both files need into a third. Imports of types count too.",
      severity: "error",
      from: {},
      to: { circular: true },
    },
  ],
  options: { includeOnly: "^src/", tsPreCompilationDeps: true },
};
