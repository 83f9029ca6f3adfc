import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, listOf, orProblems, type Problem } from "../common";
import { holdsOurs } from "../use-cases/before-writing";
import type { NamedFile } from "../use-cases/open-file";
import { openedFrom, type Opened } from "../use-cases/open-workbook";
import type { Workbook } from "../spreadsheet/cells";
import { isSameFile, openFile } from "./files";

// What a user should be told of the files that are already where a command writes. Ask before writing.

/** A larger file is not opened to see whether it is a statement. One with 100,000 Limited slots is smaller. */
const LARGEST_STATEMENT_BYTES = 5 * 2 ** 20;

/** A file that cannot be read as a workbook is nothing of ours, and gives undefined. */
async function workbookAt(path: string): Promise<Workbook | undefined> {
  try {
    return await (await openFile(path, {})).read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function replacesOther(path: string): Problem {
  return {
    code: "replaced-file",
    message: `${path} was neither the input nor a result of ours, and has been replaced.`,
  };
}

/**
 * Warns if writing to `out` replaces a file that is neither the input nor a result of ours. A file that holds only part of
 * a result, such as a brief, gives `isLikeIt`, and then warns too of replacing a result of any other kind.
 */
export async function outputWarnings(
  input: string,
  out: string,
  isLikeIt?: (old: Opened) => boolean,
): Promise<Problem[]> {
  if (!existsSync(out) || isSameFile(input, out)) return [];
  const workbook = await workbookAt(out);
  if (!workbook || !holdsOurs({ workbook })) return [replacesOther(out)];
  if (!isLikeIt) return [];
  const old = orProblems(() => openedFrom(workbook)).value;
  const message = `${out} held more than what is written now, such as slots, scenarios or other results, and has been replaced.`;
  return old && isLikeIt(old) ? [] : [{ code: "replaced-file", message }];
}

/** Warns of statements of another draw in the folder. The same draw always gives the same bytes. */
export async function folderWarnings(folder: string, statements: NamedFile[]): Promise<Problem[]> {
  const warnings: Problem[] = [];
  const earlier = { replaced: [] as string[], left: [] as string[] };
  for (const name of readdirSync(folder).filter((it) => /\.xlsx$/i.test(it))) {
    const path = join(folder, name);
    const found = statSync(path, { throwIfNoEntry: false });
    const isSmall = !!found?.isFile() && found.size <= LARGEST_STATEMENT_BYTES;
    if (isSmall && statements.some(({ bytes }) => bytes.length === found?.size && readFileSync(path).equals(bytes)))
      continue;
    const isReplaced = statements.some((it) => isSameFile(join(folder, it.name), path));
    const workbook = isSmall ? await workbookAt(path) : undefined;
    if (workbook?.sheets.some((sheet) => sheet.name === "Statement"))
      earlier[isReplaced ? "replaced" : "left"].push(name);
    else if (isReplaced) warnings.push(replacesOther(path));
  }
  const warn = (names: string[], text: string): Problem[] =>
    names.length > 0 ? [{ code: "earlier-draw", message: `${folder} ${text}: ${listOf(names)}.` }] : [];
  return [
    ...warnings,
    ...warn(earlier.replaced, "held statements of an earlier draw or release, which have been replaced"),
    ...warn(earlier.left, "still holds statements of an earlier draw or release. Do not send them"),
  ];
}

/** Warns of zips in the folder that are not those about to be written, byte for byte. */
export async function zipWarnings(folder: string, zips: NamedFile[]): Promise<Problem[]> {
  const isCurrent = (name: string): boolean =>
    zips.some((zip) => zip.name === name && readFileSync(join(folder, name)).equals(zip.bytes));
  const others = readdirSync(folder).filter((name) => /\.zip$/i.test(name) && !isCurrent(name));
  const message = `${folder} held zips that are not of this draw: ${listOf(others)}. Those named after a carrier of this draw have been replaced. Do not send the others.`;
  return others.length > 0 ? [{ code: "earlier-draw", message }] : [];
}
