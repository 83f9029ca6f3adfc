import { keyOf } from "../common";
import { decisionKey, type Answers } from "./answers";
import { readStatus } from "./cells/values";

/** What a status does to its rows. */
export const STATUS_MARKS = ["held", "unused", "left out"] as const;
export type StatusMark = (typeof STATUS_MARKS)[number];

const DECISIONS = { held: "accept", unused: "unused", "left out": "reject" } as const;

/** The user's mark for a status, or else what its words usually mean. It is undefined while the status is in question. */
export function statusMark({ decisions = {} }: Answers, status: string): StatusMark | undefined {
  if (status === "") return "held";
  const decision = decisions[decisionKey("status-unknown", keyOf(status))];
  if (decision === "seen") return "held";
  return STATUS_MARKS.find((mark) => DECISIONS[mark] === decision) ?? readStatus({ value: status });
}

/** The answer that gives a status this mark. */
export function markStatus(status: string, mark: StatusMark): Answers {
  return { decisions: { [decisionKey("status-unknown", keyOf(status))]: DECISIONS[mark] } };
}
