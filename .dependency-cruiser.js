module.exports = {
  forbidden: [
    {
      name: "no-import-circles",
      comment: "Move what both files need into a third. Imports of types count too.",
      severity: "error",
      from: {},
      to: { circular: true },
    },
    {
      name: "only-the-reader-imports-migrations",
      comment: "Other code sees today's state alone. Hand it what it needs as part of LastWrite or StatementForm.",
      severity: "error",
      from: { pathNot: "^src/record/(formats/|read-[a-z-]+\\.ts$)" },
      to: { path: "^src/record/formats/" },
    },
    {
      name: "no-particular-format",
      comment: "Even the record's reader does not know one format from another.",
      severity: "error",
      from: { pathNot: "^src/record/formats/" },
      to: { path: "^src/record/formats/format-\\d" },
    },
  ],
  options: { includeOnly: "^src/", tsPreCompilationDeps: true },
};
