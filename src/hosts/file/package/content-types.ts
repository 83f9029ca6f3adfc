import { tag, type XmlElement } from "../xml";
import type { Package } from "./package";

export const CONTENT_TYPES = "[Content_Types].xml";

export function contentType(pack: Package, path: string): string | undefined {
  const types = pack.xml(CONTENT_TYPES);
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  const entry =
    types.children.find(overrides(path)) ??
    types.all("Default").find((entry) => entry.get("Extension")?.toLowerCase() === extension);
  return entry?.get("ContentType");
}

export function setContentType(pack: Package, path: string, type: string | undefined): void {
  const types = pack.xml(CONTENT_TYPES);
  types.remove(overrides(path));
  if (type) types.append(tag("Override", { PartName: `/${path}`, ContentType: type }));
}

function overrides(path: string): (entry: XmlElement) => boolean {
  return (entry) => entry.get("PartName")?.toLowerCase() === `/${path.toLowerCase()}`;
}
