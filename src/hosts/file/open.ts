import { refusal, type Job } from "../../common";
import { Book } from "./book";
import { CONTENT_TYPES, contentType, setContentType } from "./package/content-types";
import { Package } from "./package/package";
import { unzip } from "./package/unzip";
import { damaged, encrypted, notASpreadsheet, unsupported } from "./refusals";
import { NAMESPACES } from "./xml";

const ZIP = "PK\x03\x04";
const EMPTY_ZIP = "PK\x05\x06";
/** The container of both .xls files and encrypted .xlsx files. */
const COMPOUND_FILE = "\xD0\xCF\x11\xE0";
const PDF = "%PDF-";
const ENCRYPTED_STREAM = [..."EncryptedPackage"].join("\0");

/** Opens a file that is not text by what it holds, whatever it is called. */
export async function openBook(bytes: Uint8Array, job?: Job): Promise<Book> {
  if (holds(bytes, COMPOUND_FILE)) {
    const isEncrypted = bytes.some((byte, at) => byte === 0x45 && holds(bytes, ENCRYPTED_STREAM, at));
    throw isEncrypted ? encrypted() : unsupported("in the old Excel 97–2003 format (.xls)");
  }
  if (holds(bytes, PDF)) throw notASpreadsheet();
  return openPackage(new Package(await unzip(bytes, job)));
}

/** Whether a file that starts with these bytes is to be read as text. */
export function isCsv(start: Uint8Array): boolean {
  return ![ZIP, EMPTY_ZIP, COMPOUND_FILE, PDF].some((signature) => holds(start, signature));
}

function openPackage(pack: Package): Book {
  if (pack.has("mimetype")) throw unsupported("an OpenDocument file (.ods)");
  if (!pack.has(CONTENT_TYPES))
    throw refusal(
      "file-unsupported",
      "The file is a zip of other files. Unzip it, and open the workbook that is inside.",
    );
  const book = new Book(pack);
  if (book.path.endsWith(".bin")) throw unsupported("a binary workbook (.xlsb)");
  if (book.root.name !== "workbook") throw notASpreadsheet();
  if (!book.root.attributeNames.some((name) => book.root.get(name) === NAMESPACES.sheet)) {
    throw unsupported("a Strict Open XML spreadsheet");
  }
  if (book.tabs().length === 0) throw damaged("it has no sheets");

  // Excel refuses a template that is called .xlsx, so one is opened as a workbook made from it.
  const type = contentType(pack, book.path);
  if (type?.includes(".template.")) setContentType(pack, book.path, type.replace(".template.", ".sheet."));
  return book.copy();
}

function holds(bytes: Uint8Array, signature: string, at = 0): boolean {
  for (let index = 0; index < signature.length; index++) {
    if (bytes[at + index] !== signature.charCodeAt(index)) return false;
  }
  return true;
}
