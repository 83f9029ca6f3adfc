/** Finds what would make Excel offer to repair a file. LibreOffice opens most such files without a word. */
import { execFile } from "node:child_process";
import { posix } from "node:path";
import { promisify } from "node:util";
import { VALIDATOR } from "../../scripts/jest/schema-validator";
import { scratch } from "./cli";
import { formulaErrors } from "./formula-errors";
import { IS_QUICK } from "./quick";
import { address, parts, position } from "./xlsx";

/** Errors against the OOXML schemas, and those that the schemas miss in tables, links and formulas. Empty for a sound file. */
export async function schemaErrors(bytes: Uint8Array): Promise<string[]> {
  const files = parts(bytes);
  const extension = files["[Content_Types].xml"].includes("macroEnabled") ? "xlsm" : "xlsx";
  return [
    ...(await validatorErrors(bytes, extension)),
    ...linkErrors(files),
    ...tableErrors(files),
    ...formulaErrors(files),
  ];
}

/** The validator takes half a second to start, so the quick run goes without it. */
async function validatorErrors(bytes: Uint8Array, extension: string): Promise<string[]> {
  if (IS_QUICK) return [];
  // The validator is a .NET program, which otherwise needs the system's ICU library. The second setting starts it faster.
  const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1", DOTNET_EnableWriteXorExecute: "0" };
  const file = scratch(`book.${extension}`, bytes);
  const { stdout: report } = await promisify(execFile)(VALIDATOR, [file], { maxBuffer: 1 << 26, env });
  return JSON.parse(report).errors.map((error) => `${error.path} ${error.xPath}: ${error.description}`);
}

function links(files: Record<string, string>) {
  return Object.keys(files)
    .filter((path) => path.endsWith(".rels"))
    .flatMap((path) => {
      const source = path.replace(/_rels\/([^/]*)\.rels$/, "$1");
      return tags(files[path], "Relationship")
        .filter((link) => link.TargetMode !== "External")
        .map(({ Type, Target }) => {
          return { source, type: Type, target: posix.resolve("/", posix.dirname(source), Target).slice(1) };
        });
    });
}

function linkErrors(files: Record<string, string>) {
  const named = [
    ...links(files).map(({ target }) => target),
    ...tags(files["[Content_Types].xml"], "Override").map(({ PartName }) => PartName.slice(1)),
  ];
  return named.filter((path) => !(path in files)).map((path) => `${path} is named but missing`);
}

function tableErrors(files: Record<string, string>) {
  const strings = [...(files["xl/sharedStrings.xml"] ?? "").matchAll(/<(?:\w+:)?si(?:\/>|>(.*?)<\/(?:\w+:)?si>)/gs)];
  const headerAt = (sheet: string, cell: string) => {
    const pattern = new RegExp(`<(?:\\w+:)?c\\b([^>]* r="${cell}"[^>]*)(?<!/)>(.*?)</(?:\\w+:)?c>`, "s");
    const [, attributes = "", content = ""] = pattern.exec(files[sheet]) ?? [];
    return runs(attributes.includes('t="s"') ? (strings[Number(content.replace(/<.*?>/g, ""))][1] ?? "") : content);
  };

  return links(files)
    .filter(({ type, target }) => type.endsWith("/table") && target in files)
    .flatMap(({ source, target }) => {
      const [{ ref, headerRowCount, totalsRowCount = "0" }] = tags(files[target], "table");
      const [first, last] = ref.split(":").map(position);
      const columns = tags(files[target], "tableColumn");
      const names = columns.map(({ name }) => name);
      const filtered = `${address(first.row, first.column)}:${address(last.row - Number(totalsRowCount), last.column)}`;
      const errors: string[] = [];
      const differs = (what: string, actual: unknown, wanted: unknown) => {
        if (String(actual) !== String(wanted)) errors.push(`${target}: ${what} is ${actual}, not ${wanted}`);
      };
      differs("the number of columns", columns.length, last.column - first.column + 1);
      differs("the stated count", tags(files[target], "tableColumns")[0].count ?? columns.length, columns.length);
      differs("the number of distinct names", new Set(names.map((name) => name.toLowerCase())).size, columns.length);
      differs("the number of distinct ids", new Set(columns.map(({ id }) => id)).size, columns.length);
      for (const filter of tags(files[target], "autoFilter")) differs("the filter's range", filter.ref, filtered);
      for (const [at, name] of headerRowCount === "0" ? [] : names.entries()) {
        const cell = address(first.row, first.column + at);
        differs(`the header ${cell}`, headerAt(source, cell), name);
      }
      return errors;
    });
}

/** The attributes of each element of a name. */
function tags(xml: string, name: string): Record<string, string>[] {
  return [...xml.matchAll(new RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, "g"))].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/([\w:]+)="([^"]*)"/g)].map(([, key, value]) => [key, unescape(value)])),
  );
}

function runs(xml: string) {
  const spoken = xml.replace(/<rPh.*?<\/rPh>/gs, "");
  return [...spoken.matchAll(/<(?:\w+:)?t(?:\s[^>]*)?>([^<]*)/g)].map(([, text]) => unescape(text)).join("");
}

function unescape(xml: string) {
  const entities = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
  return xml
    .replace(/&(#?)(\w+);/g, (_, numeric, name) =>
      numeric ? String.fromCodePoint(Number(`0${name}`)) : entities[name],
    )
    .replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
