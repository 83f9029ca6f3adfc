import { parseArea, type Area } from "../../common";
import { sameName } from "../../spreadsheet/cells";
import { CONTENT_TYPES, contentType } from "./package/content-types";
import { Package } from "./package/package";
import { addPart, relationships, ROOT } from "./package/relationships";
import { damaged } from "./refusals";
import { DECLARATION, decodeCodes, isTrue, NAMESPACES, tag, type XmlElement } from "./xml";

/** A sheet, as the workbook lists it. */
export interface Tab {
  name: string;
  index: number;
  hidden: boolean;
  /** False for a chart sheet and the like. */
  isWorksheet: boolean;
  path: string;
  relationshipId: string;
  element: XmlElement;
}

/** Finds the workbook's pieces in a package. Nothing is remembered, so it stays right while the package is edited. */
export class Book {
  readonly path: string;

  constructor(readonly pack: Package) {
    const [main] = relationships(pack, ROOT, "officeDocument");
    if (!main) throw damaged("it holds no workbook");
    this.path = main.path;
  }

  /** A workbook with no sheets. */
  static blank(): Book {
    const pack = new Package();
    const defaults =
      tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }) +
      tag("Default", { Extension: "xml", ContentType: "application/xml" });
    const xmlns = "http://schemas.openxmlformats.org/package/2006/content-types";
    pack.write(CONTENT_TYPES, DECLARATION + tag("Types", { xmlns }, defaults));
    const markup = tag(
      "workbook",
      { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationship },
      "<bookViews><workbookView/></bookViews><sheets/>",
    );
    addPart(pack, ROOT, { kind: "officeDocument", path: "xl/workbook.xml", markup });
    return new Book(pack).copy();
  }

  copy(): Book {
    return new Book(this.pack.copy());
  }

  get root(): XmlElement {
    return this.pack.xml(this.path);
  }

  /** Where the workbook's parts are kept: as a rule `xl/`. */
  get folder(): string {
    return this.path.replace(/[^/]*$/, "");
  }

  get allowsMacros(): boolean {
    return /macroEnabled/i.test(contentType(this.pack, this.path) ?? "");
  }

  get date1904(): boolean {
    return isTrue(this.root.child("workbookPr")?.get("date1904"));
  }

  get structureProtected(): boolean {
    return isTrue(this.root.child("workbookProtection")?.get("lockStructure"));
  }

  /** The path of a part that the workbook has one of at most, such as `styles`. */
  partPath(kind: string): string | undefined {
    return relationships(this.pack, this.path, kind).find(({ path }) => this.pack.has(path))?.path;
  }

  tabs(): Tab[] {
    const links = new Map(relationships(this.pack, this.path).map((link) => [link.id, link]));
    return this.root.all("sheets", "sheet").map((element, index) => {
      const name = decodeCodes(element.get("name") ?? "");
      const relationshipId = element.get("*:id");
      const link = links.get(relationshipId ?? "");
      // Excel lists the macro modules of very old workbooks as sheets with an empty id.
      if (!name || (!link && relationshipId !== "")) throw damaged(`sheet ${name || index + 1} is missing`);
      const hidden = (element.get("state") ?? "visible") !== "visible";
      const isWorksheet = link?.kind === "worksheet";
      return { name, index, hidden, isWorksheet, path: link?.path ?? "", relationshipId: link?.id ?? "", element };
    });
  }

  tab(name: string): Tab | undefined {
    return this.tabs().find((tab) => sameName(tab.name, name));
  }
}

/** The cells in an element's `ref` attribute. */
export function areaOf(element: XmlElement | undefined): Area | undefined {
  return parseArea(element?.get("ref") ?? "");
}
