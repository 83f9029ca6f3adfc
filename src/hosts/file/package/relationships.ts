import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { DECLARATION, NAMESPACES, tag } from "../xml";
import { setContentType } from "./content-types";
import type { Package } from "./package";

/** A link from one part to another. */
export interface Relationship {
  id: string;
  type: string;
  /** The last word of the type, such as `worksheet`. */
  kind: string;
  path: string;
}

/** The package itself, as the source of a relationship. */
export const ROOT = "";

const LIST_NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships";

/** The parts that can be added, by the kind of relationship that leads to them, with the end of their content type. */
const NEW_PARTS = {
  officeDocument: "spreadsheetml.sheet.main+xml",
  worksheet: "spreadsheetml.worksheet+xml",
  styles: "spreadsheetml.styles+xml",
  table: "spreadsheetml.table+xml",
  drawing: "drawing+xml",
  chart: "drawingml.chart+xml",
};

/** The links from a part to others in the package, of one kind or of all. */
export function relationships(pack: Package, source: string, kind?: string): Relationship[] {
  if (!pack.has(listPath(source))) return [];
  return pack
    .xml(listPath(source))
    .all("Relationship")
    .flatMap((link) => {
      const type = link.get("Type") ?? "";
      const linkKind = type.slice(type.lastIndexOf("/") + 1);
      if ((kind !== undefined && linkKind !== kind) || link.get("TargetMode") === "External") return [];
      return { id: link.get("Id") ?? "", type, kind: linkKind, path: resolve(pack, source, link.get("Target") ?? "") };
    });
}

type NewPart = { kind: keyof typeof NEW_PARTS; path: string; markup: string };

/** Adds a part with its content type and a link from `source`, and gives the link's id. */
export function addPart(pack: Package, source: string, { kind, path, markup }: NewPart): string {
  pack.write(path, DECLARATION + markup);
  setContentType(pack, path, `application/vnd.openxmlformats-officedocument.${NEW_PARTS[kind]}`);

  if (!pack.has(listPath(source))) {
    pack.write(listPath(source), DECLARATION + tag("Relationships", { xmlns: LIST_NAMESPACE }));
  }
  const list = pack.xml(listPath(source));
  const taken = new Set(list.children.map((link) => link.get("Id")));
  let number = 1;
  while (taken.has(`rId${number}`)) number++;
  const id = `rId${number}`;
  const type = `${NAMESPACES.relationship}/${kind}`;
  list.append(tag("Relationship", { Id: id, Type: type, Target: relative(source, path) }));
  return id;
}

/** Removes a link, and every part that could be reached only through it. */
export function removeRelationship(pack: Package, source: string, id: string): void {
  const before = reachable(pack);
  const list = pack.xml(listPath(source));
  list.remove((link) => link.get("Id") === id);
  if (list.children.length === 0) pack.delete(listPath(source));
  const after = reachable(pack);
  for (const path of before) {
    if (after.has(path)) continue;
    for (const orphan of [path, listPath(path)]) {
      pack.delete(orphan);
      setContentType(pack, orphan, undefined);
    }
  }
}

function reachable(pack: Package): Set<string> {
  const found = new Set([ROOT]);
  for (const source of found) for (const { path } of relationships(pack, source)) found.add(path.toLowerCase());
  return found;
}

function listPath(source: string): string {
  return source.replace(/[^/]*$/, "_rels/$&.rels");
}

function resolve(pack: Package, source: string, target: string): string {
  const segments = /^[\\/]/.test(target) ? [] : source.split("/").slice(0, -1);
  for (const segment of target.split(/[\\/]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  const path = segments.join("/");
  // A target is a URI, but some programs store the part under the unescaped name.
  const unescape = (run: string): string =>
    new TextDecoder().decode(Uint8Array.from(run.split("%").slice(1), (hex) => parseInt(hex, 16)));
  return pack.has(path) ? path : path.replace(/(?:%[\da-f]{2})+/gi, unescape);
}

function relative(source: string, path: string): string {
  const from = source.split("/").slice(0, -1);
  const to = path.split("/");
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return [...from.map(() => ".."), ...to].join("/");
}
