import type { Job } from "../../../common";
import type { Book } from "../book";
import { decodeCodes, isTrue, streamXml, type XmlListener } from "../xml";

/** A string is `struck` if any part of it is struck through. */
export interface StoredString {
  value: string;
  struck?: true;
}

/** Gathers the text of a plain or rich string, without the phonetic guides that Excel keeps beside it. */
export class StringListener implements XmlListener {
  private gathered: StoredString = { value: "" };
  private run?: string;
  private phonetic = false;

  open(name: string, attributes: Record<string, string | undefined>): void {
    if (name === "rPh") this.phonetic = true;
    else if (name === "strike" && isTrue(attributes.val ?? "1")) this.gathered.struck = true;
    else if (name === "t" && !this.phonetic) this.run = "";
  }

  text(text: string): void {
    if (this.run !== undefined) this.run += text;
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    else if (this.run !== undefined) this.gathered.value += decodeCodes(this.run);
    this.run = undefined;
  }

  /** The text since the last call. */
  take(): StoredString {
    const { gathered } = this;
    this.gathered = { value: "" };
    return gathered;
  }
}

export async function readSharedStrings(book: Book, job?: Job): Promise<StoredString[]> {
  const path = book.partPath("sharedStrings");
  if (!path) return [];
  const strings: StoredString[] = [];
  const string = new StringListener();
  const listener: XmlListener = {
    open: (name, attributes) => string.open(name, attributes),
    text: (text) => string.text(text),
    close: (name) => (name === "si" ? strings.push(string.take()) : string.close(name)),
  };
  await streamXml(book.pack.part(path), listener, "Reading the workbook's text", job);
  return strings;
}
