import { refusal, InputError } from "../../common";
import { MAX_UNPACKED_BYTES, ONE_DAY_OF_CSV } from "../../spreadsheet/limits";

export function damaged(cause: string): InputError {
  return refusal(
    "file-damaged",
    `The file is damaged or incomplete (${cause}). Get a fresh copy, or open it in Excel and save it again as .xlsx.`,
  );
}

/** `what` completes "The file is …". */
export function unsupported(what: string): InputError {
  return refusal(
    "file-unsupported",
    `The file is ${what}, which cannot be read here. Open it in Excel and use Save As to make an Excel Workbook (.xlsx).`,
  );
}

export function notASpreadsheet(): InputError {
  return refusal(
    "file-unsupported",
    "The file is neither an Excel workbook nor a CSV file, or it is damaged: it holds bytes that are not text. Choose an .xlsx, .xlsm or .csv file.",
  );
}

export function holdsNul(line: number): InputError {
  return refusal(
    "file-unsupported",
    `The file holds NUL characters, which are not text. The first is on line ${line}. If it is a CSV file, remove them in a ` +
      "text editor or export it again. Otherwise choose an .xlsx, .xlsm or .csv file.",
  );
}

export function encrypted(): InputError {
  return refusal(
    "file-encrypted",
    "The file is protected by a password or a sensitivity label. Open it in Excel, take the protection off under " +
      "File > Info > Protect Workbook, and save a copy.",
  );
}

/** `excess` completes "The file …". */
export function tooLarge(excess?: string): InputError {
  const cause = excess ?? `unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB`;
  const remedy = `Copy the slots alone into a new workbook, and use that.${excess ? "" : ` ${ONE_DAY_OF_CSV}`}`;
  return refusal("file-too-large", `The file ${cause}. ${remedy}`);
}

/** The refusals here are raised where the file's name is not known. This puts it in. */
export function namingFile(error: unknown, fileName: string): unknown {
  if (!(error instanceof InputError) || error.constructor !== InputError) return error;
  const named = (message: string): string => message.replace(/^The file/, (start) => `${start} ${fileName}`);
  return new InputError(error.problems.map((problem) => ({ ...problem, message: named(problem.message) })));
}
