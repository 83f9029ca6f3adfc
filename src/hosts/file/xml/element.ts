import { damaged } from "../refusals";
import { escapeAttribute, escapeText, unescapeXml } from "./escape";
import { localName, type Attributes } from "./markup";
import { scan, type Source } from "./scan";

const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

/**
 * XML that can be edited without loss: whatever is not changed is written back as it was read. Children are parsed
 * only when they are asked for, so a large sheet costs little. Elements are found by name without regard to prefix.
 */
export class XmlElement {
  private parsed?: { children: XmlElement[]; tail: string };

  private constructor(private readonly source: Source) {}

  /** A document's root element, and what follows it. */
  static parse(xml: string): { root: XmlElement; tail: string } {
    const { elements, tail } = scan(xml);
    if (elements.length !== 1) throw damaged("a part of it is not XML");
    return { root: new XmlElement(elements[0]), tail };
  }

  get name(): string {
    return localName(this.source.name);
  }

  get text(): string {
    return unescapeXml(this.content());
  }

  set text(text: string) {
    this.source.content = escapeText(text);
    this.parsed = undefined;
  }

  /** The live list: changing it changes the element. */
  get children(): XmlElement[] {
    return this.expand().children;
  }

  set children(children: XmlElement[]) {
    this.expand().children = children;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** The elements at the end of a path of names. */
  all(...path: string[]): XmlElement[] {
    return path.reduce<XmlElement[]>(
      (parents, name) => parents.flatMap((parent) => parent.children.filter((child) => child.name === name)),
      [this],
    );
  }

  /** An attribute's value. `*:id` stands for `id` with any prefix. */
  get(name: string): string | undefined {
    const match = this.findAttribute(name);
    return match && unescapeXml(match[2] ?? match[3]);
  }

  /** Changes, adds or removes attributes. Those that are there keep their order. */
  set(attributes: Attributes): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (this.get(name) === value?.toString()) continue;
      const written = value === undefined ? "" : ` ${name}="${escapeAttribute(String(value))}"`;
      const all = this.source.attributes;
      const match = this.findAttribute(name);
      const start = match?.index ?? all.trimEnd().length;
      this.source.attributes = all.slice(0, start) + written + all.slice(start + (match?.[0].length ?? 0));
    }
  }

  get attributeNames(): string[] {
    return [...this.source.attributes.matchAll(new RegExp(ATTRIBUTE, "g"))].map((match) => match[1]);
  }

  /** Makes an element that is fit to be a child: tags without a prefix take this element's. */
  create(markup: string): XmlElement {
    const prefix = this.source.name.slice(0, -this.name.length);
    return XmlElement.parse(prefix ? markup.replace(/<\/?(?=\w+[\s/>])/g, (start) => start + prefix) : markup).root;
  }

  append(markup: string): XmlElement {
    const child = this.create(markup);
    this.children.push(child);
    return child;
  }

  /** Adds a child where the schema's `order` of names wants it, after its namesakes. */
  insert(markup: string, order: readonly string[]): XmlElement {
    const child = this.create(markup);
    const earlier = order.slice(0, order.indexOf(child.name) + 1);
    this.children.splice(this.children.findLastIndex(({ name }) => earlier.includes(name)) + 1, 0, child);
    return child;
  }

  /** Puts a child in place of its namesake, or else where the schema's `order` of names wants it. */
  put(markup: string, order: readonly string[]): XmlElement {
    const name = /[^<\s/>]+/.exec(markup)![0];
    const namesake = this.children.findIndex((child) => child.name === name);
    return namesake < 0 ? this.insert(markup, order) : (this.children[namesake] = this.create(markup));
  }

  /** The child of this name, which is added if there is none. */
  ensure(name: string, order: readonly string[]): XmlElement {
    return this.child(name) ?? this.put(`<${name}/>`, order);
  }

  /** Removes the children that have this name or pass this test, and tells whether there were any. */
  remove(which: string | ((child: XmlElement) => boolean)): boolean {
    const count = this.children.length;
    this.children = this.children.filter((child) => (typeof which === "string" ? child.name !== which : !which(child)));
    return this.children.length < count;
  }

  clone(): XmlElement {
    return XmlElement.parse(this.toString().slice(this.source.lead.length)).root;
  }

  /** Frees the memory of the parsed children. Those that a caller still holds are no longer part of the element. */
  collapse(): void {
    const content = this.content();
    if (content === "" && this.source.content !== "") this.source.endTag = "";
    this.source.content = content;
    this.parsed = undefined;
  }

  toString(): string {
    const { lead, name, attributes, endTag } = this.source;
    const content = this.content();
    const closesItself = content === "" && (endTag === "" || this.source.content !== "");
    return `${lead}<${name}${attributes}${closesItself ? "/>" : `>${content}${endTag || `</${name}>`}`}`;
  }

  private content(): string {
    if (!this.parsed) return this.source.content;
    return this.parsed.children.join("") + this.parsed.tail;
  }

  private expand(): { children: XmlElement[]; tail: string } {
    if (this.parsed) return this.parsed;
    const { elements, tail } = scan(this.source.content);
    return (this.parsed = { children: elements.map((source) => new XmlElement(source)), tail });
  }

  private findAttribute(name: string): RegExpExecArray | undefined {
    const suffix = name.startsWith("*") ? name.slice(1) : undefined;
    const { attributes } = this.source;
    ATTRIBUTE.lastIndex = 0;
    for (let match = ATTRIBUTE.exec(attributes); match; match = ATTRIBUTE.exec(attributes)) {
      if (suffix ? match[1].endsWith(suffix) && !match[1].startsWith("xmlns:") : match[1] === name) return match;
    }
    return undefined;
  }
}
