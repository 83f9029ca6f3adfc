import { damaged } from "../refusals";
import { partDecoder, XmlElement } from "../xml";
import type { Part } from "./zip";

interface Entry {
  path: string;
  /** The part as it was read. It is saved again unless the XML has come to differ from it. */
  stored?: Part;
  document?: { root: XmlElement; tail: string; storedText?: string };
}

/** The parts of an .xlsx file. Paths have no leading slash and ignore case. */
export class Package {
  private readonly entries = new Map<string, Entry>();

  constructor(parts: Part[] = []) {
    for (const part of parts) {
      if (this.has(part.path)) throw damaged(`it holds ${part.path} twice`);
      this.entries.set(part.path.toLowerCase(), { path: part.path, stored: part });
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** A part as it would be saved. An unchanged one is the same object every time, in copies of the package too. */
  part(path: string): Part {
    const entry = this.entry(path);
    const text = entry.document && this.text(path);
    if (entry.stored && text === entry.document?.storedText) return entry.stored;
    const declaredUtf8 = text?.replace(/^(\uFEFF?<\?xml[^>]*encoding=["'])utf-16\w*/i, "$1UTF-8");
    return { path: entry.path, bytes: new TextEncoder().encode(declaredUtf8) };
  }

  paths(): string[] {
    return [...this.entries.values()].map(({ path }) => path);
  }

  parts(): Part[] {
    return this.paths().map((path) => this.part(path));
  }

  /** A package with the same content, whose edits do not touch this one. */
  copy(): Package {
    return new Package(this.parts());
  }

  text(path: string): string {
    const { document } = this.entry(path);
    if (document) return document.root.toString() + document.tail;
    const { bytes } = this.part(path);
    return partDecoder(path, bytes)(bytes, true);
  }

  /** The root element of a part. Editing it edits the part. */
  xml(path: string): XmlElement {
    const entry = this.entry(path);
    if (!entry.document) {
      const storedText = this.text(path);
      entry.document = { ...XmlElement.parse(storedText), storedText };
    }
    return entry.document.root;
  }

  /** Adds or replaces a part. Elements that came from `xml` before no longer belong to it. */
  write(path: string, text: string): void {
    const key = path.toLowerCase();
    this.entries.set(key, { path: this.entries.get(key)?.path ?? path, document: XmlElement.parse(text) });
  }

  delete(path: string): void {
    this.entries.delete(path.toLowerCase());
  }

  /** The first of `stem1.xml`, `stem2.xml` and so on that is not taken. */
  freePath(stem: string): string {
    let number = 1;
    while (this.has(`${stem}${number}.xml`)) number++;
    return `${stem}${number}.xml`;
  }

  private entry(path: string): Entry {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(`${path} is missing`);
    return entry;
  }
}
