import { entriesOf, keyOf, wholeNumber } from "../common";
import { isWhole, type ValueForm } from "./value-forms";

// Settings that give some carriers a number each. Their text has a line such as `AC=22` for each of those carriers.

const lineOf = (entry: [string, number]): string => entry.join("=");

export function perCarrier(noun: string, example: string): ValueForm<Record<string, number>> {
  return {
    repeatable: true,
    parse: (text) => {
      const values = new Map<string, number>();
      for (const [carrier, written] of carrierEntries(text)) {
        const value = wholeNumber(written);
        const isContradicted = values.has(carrier) && values.get(carrier) !== value;
        values.set(carrier, isContradicted ? NaN : value);
      }
      return Object.fromEntries(values);
    },
    format: (values) => Object.entries(values).map(lineOf).sort().join("\n"),
    check: (values) => {
      const keys = Object.keys(values).map(keyOf);
      const isSound =
        keys.every(Boolean) && new Set(keys).size === keys.length && Object.values(values).every((it) => isWhole(it));
      return isSound || `Give each carrier's ${noun} once, as a whole number: ${example}.`;
    },
  };
}

/** Each line's carrier key, and its value as it is written. */
export function carrierEntries(text: string | undefined): [carrier: string, value: string][] {
  return entriesOf(text).map((entry) => {
    const at = entry.lastIndexOf("=");
    return at < 0 ? [keyOf(entry), ""] : [keyOf(entry.slice(0, at)), entry.slice(at + 1)];
  });
}
