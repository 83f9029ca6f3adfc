import { ExcelError } from "../model";

/** What Office.js can address. Members have the PascalCase names of its protocol; no others are reachable. */
export type ApiObject = { type: string } & Record<string, any>;

export function found<T>(item: T | null | undefined): T {
  if (item === null || item === undefined) throw new ExcelError("ItemNotFound");
  return item;
}

/** An object with nothing but properties to set, each of which calls its function. */
export function settable(type: string, setters: Record<string, (value: any) => void>, members: object = {}): ApiObject {
  const object = { type, ...members };
  for (const [name, set] of Object.entries(setters)) Object.defineProperty(object, name, { set });
  return object;
}

export function color(value: string) {
  if (!/^#[0-9A-F]{6}$/i.test(value)) throw new ExcelError("InvalidArgument");
  return value;
}

export function oneOf(value: string, ...allowed: string[]) {
  if (!allowed.includes(value)) throw new Error(`The stand-in does not know the value "${value}".`);
  return value;
}
