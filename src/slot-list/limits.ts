import { refusal } from "../common";

export const MAX_SLOTS = 100_000;

const MAX_CARRIERS = 2_000;

/** Refuses a sheet that gives more slots or carriers than the limit. */
export function checkLimit(sheet: string, of: "slots" | "carriers", count: number): void {
  const most = of === "slots" ? MAX_SLOTS : MAX_CARRIERS;
  const remedy = of === "slots" ? "Keep one airport's day in it." : "Check the carrier column.";
  const [has, limit] = [count, most].map((it) => it.toLocaleString("en-US"));
  if (count > most) throw refusal("limit", `${sheet} has ${has} ${of}, and the limit is ${limit}. ${remedy}`);
}
