import { damaged } from "../refusals";

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const ESCAPES = new Map([...ENTITIES].map(([name, character]) => [character, `&${name};`]));

function reference(character: string): string {
  return ESCAPES.get(character) ?? `&#${character.charCodeAt(0)};`;
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}

/** The text that XML character data stands for. */
export function unescapeXml(xml: string): string {
  if (!/[&<]/.test(xml)) return xml;
  return xml.replace(/<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|&(#?\w+);/g, (_, literal?: string, entity?: string) => {
    if (entity === undefined) return literal ?? "";
    const code = entity.startsWith("#") ? Number(`0${entity.slice(1)}`) : NaN;
    const character = Number.isInteger(code) && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(entity);
    if (character === undefined) throw damaged(`&${entity}; is not a character`);
    return character;
  });
}

/** Spells as `_xHHHH_` what XML cannot hold, and the underscore of any text that would read as such a code. */
export function encodeCodes(text: string): string {
  return text.replace(/_(?=x[\da-fA-F]{4})|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, toCode);
}

export function toCode(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

export function decodeCodes(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}
