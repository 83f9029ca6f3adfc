import type { Result } from "../../analysis/input";
import type { Problem } from "../../common/problem";
import type { SheetRole } from "../ours";
import { carriersSheet } from "./carriers";
import { drawsSheet } from "./draws";
import { limitedSheet } from "./limited-slots";
import { quotaSheet } from "./quota";
import { roundsSheet } from "./quota-rounds";
import type { Report } from "./report";
import { runSheet } from "./run";
import { gridSheet } from "./slot-grid";

/** The sheets that only an allocation has, the last two on request. */
export const DRAWN_SHEETS: SheetRole[] = ["quota", "rounds", "limited", "grid", "draws"];

/** The visible sheets of a result, `Run` first. `wanted` says which of those on request are among them. */
export function resultSheets(result: Result, notices: Problem[], wanted: (role: SheetRole) => boolean): Report[] {
  const { allocation } = result;
  if (!allocation) return [runSheet(result, notices), carriersSheet(result)];
  return [
    runSheet(result, notices),
    quotaSheet(allocation),
    roundsSheet(allocation),
    carriersSheet(result),
    limitedSheet(allocation),
    ...(wanted("grid") ? [gridSheet(allocation)] : []),
    ...(wanted("draws") ? [drawsSheet(allocation)] : []),
  ];
}
