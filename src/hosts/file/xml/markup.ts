import { escapeAttribute } from "./escape";

/** An undefined value stands for no attribute. */
export type Attributes = Record<string, string | number | undefined>;

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export const NAMESPACES = {
  sheet: "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
  relationship: "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
  drawing: "http://schemas.openxmlformats.org/drawingml/2006/main",
  sheetDrawing: "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing",
  chart: "http://schemas.openxmlformats.org/drawingml/2006/chart",
};

/** One element. `content` is markup, so text in it must be escaped already. */
export function tag(name: string, attributes: Attributes = {}, content = ""): string {
  let start = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) start += ` ${key}="${typeof value === "number" ? value : escapeAttribute(value)}"`;
  }
  return content === "" ? `${start}/>` : `${start}>${content}</${name}>`;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
