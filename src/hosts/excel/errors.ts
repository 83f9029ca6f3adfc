import { refusal, type Job, type Problem, type ProblemCode } from "../../common";

interface Explanation {
  code: ProblemCode;
  advice: string;
}

const FOCUS: Explanation = {
  code: "focus-lost",
  advice: "Another workbook may have taken the focus. Click in this workbook, stay in it, and try again.",
};
const PAYLOAD: Explanation = {
  code: "too-much-data",
  advice: "It is more than Excel on the web takes at once. Open the workbook in desktop Excel and try again.",
};

const EXPLANATIONS: Record<string, Explanation | undefined> = {
  InsertDeleteConflict: {
    code: "table-blocked",
    advice: "Another table, or other cells that cannot move, lie to the right of the table. Move them and try again.",
  },
  FilteredRangeConflict: {
    code: "filter-in-the-way",
    advice: "A filter is in the way. Clear it (Data > Clear) and try again.",
  },
  MergedRangeConflict: {
    code: "merged-cells",
    advice: "Merged cells are in the way. Unmerge the cells beside the list and try again.",
  },
  PivotTableRangeConflict: {
    code: "pivot-table-in-the-way",
    advice: "A PivotTable is in the way. Move it to another sheet and try again.",
  },
  AccessDenied: {
    code: "protected",
    advice:
      "The sheet or the workbook may be protected or read-only. Unprotect it (Review tab) and try again. " +
      "If it is neither, antivirus software may be blocking the add-in.",
  },
  InvalidOperationInCellEditMode: {
    code: "cell-being-edited",
    advice: "A cell is being edited. Press Enter or Esc in Excel and try again.",
  },
  ItemNotFound: {
    code: "workbook-changed",
    advice: "A sheet, table or name was deleted or renamed in the meantime. Try again.",
  },
  InactiveWorkbook: FOCUS,
  RequestPayloadSizeLimitExceeded: PAYLOAD,
  ResponsePayloadSizeLimitExceeded: PAYLOAD,
};

/** The members that fail with a general code when another workbook has the focus. */
const NEEDS_FOCUS =
  /^(WorksheetCollection\.add|Worksheet\.(activate|delete)|Range\.select|Table\.clearFilters|WorksheetFreezePanes\.)/i;

function isExcelError(error: unknown): error is OfficeExtension.Error {
  return error instanceof OfficeExtension.Error;
}

export function isTooMuchData(error: unknown): boolean {
  return isExcelError(error) && EXPLANATIONS[error.code] === PAYLOAD;
}

/** Excel refused a batch for its size, or because a cell is being edited. The work as a whole must start again. */
export function callsForRestart(error: unknown): boolean {
  return isTooMuchData(error) || isCellBeingEdited(error);
}

function isCellBeingEdited(error: unknown): boolean {
  return isExcelError(error) && error.code === "InvalidOperationInCellEditMode";
}

/** An error that names no cause. Excel on the web has given one for a write that was too large. */
export function isGeneralError(error: unknown): boolean {
  return isExcelError(error) && error.code === "GeneralException";
}

/** Excel did not take a defined name's formula, as it may not when the R1C1 style is on. */
export function isNameFormulaRefused(error: unknown): boolean {
  return isExcelError(error) && /^NamedItem\.formula$/i.test(error.debugInfo?.errorLocation ?? "");
}

/** What the batch that failed said it was doing last. */
export function wasDoing(error: unknown): string | undefined {
  return isExcelError(error) ? error.traceMessages?.at(-1) : undefined;
}

/** Excel's code for an error, and the member that raised it. */
function sourceOf({ code, debugInfo }: OfficeExtension.Error): string {
  return debugInfo?.errorLocation ? `${code} in ${debugInfo.errorLocation}` : code;
}

/** Words an error of Excel's in work that we can do without. Any other error is thrown on. */
export function asWarning(error: unknown, doing: string): Problem {
  if (!isExcelError(error)) throw error;
  return { code: "excel-refused", message: `Excel could not ${doing} (${sourceOf(error)}).` };
}

/** Words an error of Excel's for the user. Any other error is given back as it is. */
export function explain(error: unknown, doing: string): unknown {
  if (!isExcelError(error)) return error;
  const location = error.debugInfo?.errorLocation ?? "";
  const lostFocus = ["GeneralException", "InvalidSelection"].includes(error.code) && NEEDS_FOCUS.test(location);
  const { code, advice } = (lostFocus ? FOCUS : EXPLANATIONS[error.code]) ?? {
    code: "excel-error",
    advice: `It said: "${error.message}" It is safe to try again.`,
  };
  return refusal(code, `Excel could not ${wasDoing(error) ?? doing}. ${advice} (${sourceOf(error)})`);
}

/**
 * Runs work against Excel, and words its errors. If a cell is being edited, waits for the edit to end and starts the
 * work again: the edit may have changed what the work has checked. `doing` completes "Excel could not…".
 */
export async function askExcel<T>(doing: string, job: Job | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!isCellBeingEdited(error)) throw explain(error, doing);
  }
  job?.progress?.("Waiting for you to finish editing a cell. Press Enter or Esc in Excel.");
  await new Promise((resolve, reject) => {
    job?.signal?.throwIfAborted();
    job?.signal?.addEventListener("abort", () => reject(job.signal?.reason));
    // Excel cannot take back a delayed batch, so the one that waits changes nothing.
    Excel.run({ delayForCellEdit: true }, async (context) => void context.workbook.protection.load("protected")).then(
      resolve,
      (error) => reject(explain(error, doing)),
    );
  });
  return askExcel(doing, job, work);
}
