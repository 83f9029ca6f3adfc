import type { Job } from "../../../common";
import type { Book } from "../book";
import { decodeCodes, streamXml, type XmlListener } from "../xml";

/** Gathers the text of a plain or rich string, without the phonetic guides that Excel keeps beside it. */
export class StringListener implements XmlListener {
  private gathered = "";
  private run?: string;
  private phonetic = false;

  open(name: string): void {
    if (name === "rPh") this.phonetic = true;
    else if (name === "t" && !this.phonetic) this.run = "";
  }

  text(text: string): void {
    if (this.run !== undefined) this.run += text;
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    else if (this.run !== undefined) this.gathered += decodeCodes(this.run);
    this.run = undefined;
  }

  /** The text since the last call. */
  take(): string {
    const { gathered } = this;
    this.gathered = "";
    return gathered;
  }
}

export async function readSharedStrings(book: Book, job?: Job): Promise<string[]> {
  const path = book.partPath("sharedStrings");
  if (!path) return [];
  const strings: string[] = [];
  const string = new StringListener();
  const listener: XmlListener = {
    open: (name) => string.open(name),
    text: (text) => string.text(text),
    close: (name) => (name === "si" ? strings.push(string.take()) : string.close(name)),
  };
  await streamXml(book.pack.part(path), listener, "Reading the workbook's text", job);
  return strings;
}
