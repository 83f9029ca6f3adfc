import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { InputError } from "../../../src/common";
import { openHost } from "../../../src/use-cases/open-file";
import {
  category,
  problemOf,
  quota,
  read,
  removalOf,
  SHEET,
  slotBook,
  TABLE,
  withRows,
  WORKBOOK,
} from "../../support/file-host";
import { randomCases } from "../../support/quick";
import { pack, parts, patch } from "../../support/xlsx";

// The limits on size are shrunk, so that a test can pass them with a small file.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import could not be changed
const limits = require("../../../src/spreadsheet/limits");
const realLimits = { ...limits };
beforeAll(() => Object.assign(limits, { MAX_UNPACKED_BYTES: 2 ** 20, MAX_SHEET_CELLS: 100 }));
afterAll(() => Object.assign(limits, realLimits));

const compound = (stream: string) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(stream, "utf16le")]);
const link = (target: string) => patch(slotBook(), "_rels/.rels", WORKBOOK, target);

test.each([
  ["an empty file", Buffer.alloc(0), "file-empty", "empty"],
  ["blank lines", Buffer.from("\r\n \n"), "file-empty", "empty"],
  ["an .xls", compound("Workbook"), "file-unsupported", ".xls"],
  ["an encrypted workbook", compound("EncryptedPackage"), "file-encrypted", "password"],
  ["an .xlsb", link("xl/workbook.bin"), "file-unsupported", ".xlsb"],
  ["an .ods", pack({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }), "file-unsupported", ".ods"],
  [
    "Strict Open XML",
    patch(slotBook(), WORKBOOK, /http[^"]*main/, "http://purl.oclc.org/ooxml/spreadsheetml/main"),
    "file-unsupported",
    "Strict",
  ],
  ["another kind of document", link("xl/styles.xml"), "file-unsupported", "neither"],
  ["another zip", pack({ "slots.csv": "a,b" }), "file-unsupported", "Unzip it"],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "file-unsupported", "neither"],
  ["a PDF", Buffer.from("%PDF-1.7\n"), "file-unsupported", "neither"],
  ["a web page", Buffer.from("<html><table>"), "file-unsupported", "web page"],
  ["half a workbook", slotBook().subarray(0, 900), "file-damaged", "list of parts cannot be read"],
  ["a missing sheet", patch(slotBook(), "xl/_rels/workbook.xml.rels", "sheet1", "gone"), "file-damaged", "gone.xml"],
  ["broken XML", withRows("<row><c></row>"), "file-damaged", SHEET],
  ["a missing string", withRows('<row><c r="B1" t="s"><v>99</v></c></row>'), "file-damaged", "Slots!B1"],
  ["a number that is none", withRows("<row><c><v>0x10</v></c></row>"), "file-damaged", "Slots!A1"],
  ["too much to unpack", zipSync({ big: new Uint8Array(2 ** 20 + 1) }), "file-too-large", "1 MB"],
  ["a CSV with too many cells", Buffer.from("a,b\n".repeat(51)), "file-too-large", "100 cells"],
])("%s is refused with a message", async (_, bytes, code, words) => {
  expect(await problemOf(read(bytes))).toMatchObject({ code, message: expect.stringContaining(words) });
});

test("a part that understates its size is stopped", async () => {
  const bytes = Buffer.from(zipSync({ big: new Uint8Array(2 ** 21) }));
  for (const at of [22, bytes.indexOf("PK\x01\x02") + 24]) bytes.writeUInt32LE(10, at);
  expect((await problemOf(read(bytes))).message).toContain("big: Invalid uncompressed size");
});

test("a changed digit is caught by the checksum", async () => {
  const bytes = Buffer.from(slotBook());
  expect((await read(bytes)).sheets[0].rows[2][2]).toEqual({ value: 730 });
  bytes.write("<v>930", bytes.indexOf("<v>730"));
  expect((await problemOf(read(bytes))).message).toContain("sheet1.xml: Invalid CRC32");
});

test("a sheet with too many cells is marked, and the others are read", async () => {
  const { sheets } = await read(slotBook({}, { sheets: [{ name: "Big", rows: Array(101).fill([1]) }] }));
  expect(sheets.map(({ tooLarge, rows }) => [tooLarge, rows.length])).toEqual([
    [undefined, 4],
    [true, 0],
  ]);
});

describe("damage gives an InputError, never a crash", () => {
  const stored = slotBook({ table: TABLE }, { analyst: true, names: { Cap: "Slots!$C$2" } });
  const sound = zipSync(unzipSync(stored), { level: 1, mtime: new Date(2020, 0, 1) });
  const unlessRefused = async (work: () => Promise<unknown>) => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };

  test("in the archive, nor other cells", async () => {
    const { sheets } = await read(sound);
    const change = fc.tuple(fc.integer({ min: 4, max: sound.length - 1 }), fc.nat(255));
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const bytes = sound.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      return unlessRefused(async () => expect((await read(bytes)).sheets).toEqual(sheets));
    });
    await fc.assert(property, { seed: 2, numRuns: randomCases(500) });
  });

  test("in the XML", async () => {
    const files = parts(sound);
    const column = category({ table: "Holdings" });
    const edit = fc.record({
      path: fc.constantFrom(...Object.keys(files)),
      at: fc.noBias(fc.nat()),
      length: fc.nat(12),
      insert: fc.constantFrom("", "<", ">", '"', "&", "9", "-1", "x", "/", " "),
    });
    const property = fc.asyncProperty(edit, ({ path, at, length, insert }) => {
      const cut = at % files[path].length;
      const bytes = pack({ ...files, [path]: files[path].slice(0, cut) + insert + files[path].slice(cut + length) });
      return unlessRefused(async () => {
        const host = await openHost(bytes, "book.xlsx");
        await host.apply({ steps: [column, quota()], show: "QUOTA" });
        await host.apply({ steps: [...removalOf(column), { kind: "deleteSheet", name: "QUOTA" }] });
        await host.read();
      });
    });
    await fc.assert(property, { seed: 3, numRuns: randomCases(300) });
  });

  test("in bytes of any kind", async () => {
    const property = fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), (bytes) => unlessRefused(() => read(bytes)));
    await fc.assert(property, { seed: 4, numRuns: randomCases(200) });
  });
});

test("work can be cancelled at each checkpoint, which leaves the workbook as it was", async () => {
  const host = await openHost(slotBook(), "");
  await host.read();
  const before = await host.save();
  const plan = { steps: [category(), quota()] };
  const texts: string[] = [];
  const twin = await openHost(slotBook(), "");
  await twin.read();
  await twin.apply(plan, { progress: (text) => texts.push(text) });
  expect(texts).toEqual(expect.arrayContaining(["Writing the column Category", "Writing QUOTA"]));

  for (let stop = 0; stop < texts.length; stop++) {
    const controller = new AbortController();
    let seen = 0;
    const progress = () => seen++ === stop && controller.abort("stopped");
    await expect(host.apply(plan, { signal: controller.signal, progress })).rejects.toBe("stopped");
    expect(await host.save()).toEqual(before);
  }
  const signal = AbortSignal.abort("stopped");
  await expect(openHost(slotBook(), "", { signal })).rejects.toBe("stopped");
  await expect(host.save({ signal })).rejects.toBe("stopped");
});

test("a refusal names the file", async () => {
  await expect(openHost(new Uint8Array(), "$& April.csv")).rejects.toThrow("The file $& April.csv is empty.");
});
