import { damaged } from "../refusals";

/** An element as it is written, cut into the pieces that can change. Joined in order, they are its source. */
export interface Source {
  /** White space, comments and instructions between the element and the one before it. */
  lead: string;
  name: string;
  /** All of the start tag between the name and the closing `>` or `/>`. */
  attributes: string;
  content: string;
  /** Empty where the element closes itself. */
  endTag: string;
}

const ASIDE = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)`;
const ATTRIBUTES = String.raw`(?:\s+[^\s=<>/]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*`;
const NEXT_START = new RegExp(String.raw`${ASIDE}|<([^\s<>/!]+)(${ATTRIBUTES})(/?)>|(<)`, "g");

/** Cuts XML into its outermost elements and what follows the last. What they hold is not looked into. */
export function scan(xml: string): { elements: Source[]; tail: string } {
  const elements: Source[] = [];
  let done = 0;
  NEXT_START.lastIndex = 0;
  for (let match = NEXT_START.exec(xml); match; match = NEXT_START.exec(xml)) {
    const [, name, attributes, closesItself, stray] = match;
    if (stray) throw damaged("its XML has a broken tag");
    if (!name) continue;
    const start = NEXT_START.lastIndex;
    const end = closesItself ? start : findEndTag(xml, name, start);
    const after = closesItself ? start : xml.indexOf(">", end) + 1;
    const lead = xml.slice(done, match.index);
    elements.push({ lead, name, attributes, content: xml.slice(start, end), endTag: xml.slice(end, after) });
    NEXT_START.lastIndex = done = after;
  }
  return { elements, tail: xml.slice(done) };
}

const tagPatterns = new Map<string, RegExp>();

function findEndTag(xml: string, name: string, from: number): number {
  let pattern = tagPatterns.get(name);
  if (!pattern) {
    const literal = name.replace(/\W/g, "\\$&");
    pattern = new RegExp(String.raw`${ASIDE}|<(/)${literal}\s*>|<${literal}${ATTRIBUTES}(>)`, "g");
    tagPatterns.set(name, pattern);
  }
  let depth = 1;
  pattern.lastIndex = from;
  for (let match = pattern.exec(xml); match; match = pattern.exec(xml)) {
    if (match[2]) depth++;
    if (match[1] && --depth === 0) return match.index;
  }
  throw damaged(`a <${name}> in its XML never ends`);
}
