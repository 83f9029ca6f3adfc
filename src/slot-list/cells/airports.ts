import { keyOf } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { textOf } from "./values";

/** `lga.`, `KLGA` and `New York (LGA)` are all `LGA`. Any other name stands for itself. */
export function airportKey(text: string): string {
  const name = keyOf(text)
    .normalize("NFKC")
    .replace(/[.,;*]+$/, "");
  const [, bracketed, icao] = /\(([A-Z]{3})\)|^K([A-Z]{3})$/.exec(name) ?? [];
  return bracketed ?? icao ?? name;
}

/** The airports of a route such as `YYZ / LGW`, `LGA-ORD` or `LGAORD`, in order. Empty if it is no route. */
export function readRoute(cell: Cell | undefined): string[] {
  const text = keyOf(textOf(cell));
  const codes = /^[A-Z]{6}$/.test(text) ? [text.slice(0, 3), text.slice(3)] : text.split(/ TO |[^A-Z\d]+/);
  return codes.length > 1 && codes.every((code) => /^[A-Z]{3,4}$/.test(code)) ? codes.map(airportKey) : [];
}

/** The airports that every one of these routes touches. */
export function sharedAirports(routes: string[][]): string[] {
  return [...new Set(routes[0])].filter((airport) => routes.every((route) => route.includes(airport)));
}
