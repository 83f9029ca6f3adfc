// Import this before any source file. It shrinks the limits on size, so that a test can pass them with a small file.
jest.mock("../../src/workbook/limits", () => ({
  ...jest.requireActual("../../src/workbook/limits"),
  MAX_UNPACKED_BYTES: 2 ** 20,
  MAX_SHEET_CELLS: 100,
}));
