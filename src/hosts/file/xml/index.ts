// Reads, edits and writes XML. Whatever is not changed is written back exactly as it was.
export * from "./element";
export * from "./escape";
export * from "./markup";
export * from "./stream";
