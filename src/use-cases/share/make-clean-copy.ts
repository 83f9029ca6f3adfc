import { InputError, keyOf, windowOf } from "../../common";
import { FileHost } from "../../hosts/file/file-host";
import { readTable } from "../../import/read-table";
import { markedSheet } from "../../markers/markers";
import { SHEET_TITLES } from "../../markers/our-sheets";
import { ACCEPT_ALL } from "../../slot-list/answers";
import { textOf } from "../../slot-list/cells/values";
import { countedPicks, isSameDraw, type Drawn } from "../../record/drawn";
import { FORMAT_VERSION } from "../../record/format-version";
import { listMapping } from "../../slot-list/list-sheet";
import { slotsAsRecorded } from "../../record/read-record";
import { NEW_STATE, type RunRecord } from "../../record/state";
import { sharedAssumptions } from "../../settings/assumptions";
import { formatSettings } from "../../settings/settings-text";
import { ROLES_ON_REQUEST } from "../../sheets/registry";
import { listSheet } from "../../sheets/slot-list";
import { labelOfDraw } from "../../sheets/subject";
import { planRecord } from "../../writing/results";
import { writeOurSheet } from "../../writing/sheets";
import { applyChange, reopen } from "../apply-change";
import { drawnFrom } from "../drawn-from";
import type { NamedFile } from "../open-file";
import { openWorkbook } from "../open-workbook";
import type { ReadTask } from "../task";
import { asShared } from "./title";
import { verifiedRun, verify, type Verified } from "./verify";

/** The record without anything private, written into a blank workbook. It is handed out only if it verifies as the same draw. */
export async function makeCleanCopy(task: ReadTask, run?: Verified): Promise<NamedFile> {
  const { opened, job } = task;
  const verified = asShared(task, run ?? (await verifiedRun(task)));
  const bare = sharedPartOf(verified);
  const list = listSheet({
    slots: slotsAsRecorded(bare).map((it) => ({ ...it, unused: it.unused || undefined })),
    totals: bare.totals,
  });
  const mapping = listMapping(SHEET_TITLES.list, list.rows[0].map(textOf), ACCEPT_ALL);
  const result = (await drawnFrom(task, bare)).value!;

  const onCopy = { ...task, host: FileHost.blank(), consents: undefined };
  await onCopy.host.apply(
    { steps: [writeOurSheet(await onCopy.host.read(), "list", { ...list, ...labelOfDraw(result) })] },
    job,
  );
  const blank = await reopen(onCopy);
  const reading = readTable(blank.workbook, mapping, {}, { settings: result.settings });
  const record = { ...bare, mapping: reading.mapping };
  const drawn = { ...result, record };
  const { checklist } = opened.state;
  const state = {
    ...NEW_STATE,
    // Whoever opens the copy is not asked about what the organiser has settled.
    mapping,
    assumptions: record.assumptions,
    title: record.subject.title,
    checklist,
  };
  const withAudit = ROLES_ON_REQUEST.some((role) => markedSheet(opened.workbook, role));
  await applyChange(onCopy, blank, planRecord(blank, state, drawn, reading, { withAudit, withChecks: true }));

  const copy = await verify({ ...task, opened: await openWorkbook(onCopy.host, job) });
  if (copy?.status !== "verified" || (verified.allocation && !isSameDraw(verified, copy.drawn!))) {
    const message =
      "The clean copy would not hold the same draw as this workbook, so none was made. Please report this.";
    throw new InputError([{ code: "not-verified", message }, ...(copy?.differences ?? [])]);
  }
  return { name: "Allocation.xlsx", bytes: await onCopy.host.save(job) };
}

/**
 * Ids, carriers, windows and the picks that count. Of the user's own table it keeps only the kinds of doubt that were
 * accepted. Each part is named, so that one which the record gains later is private until it is added here.
 */
function sharedPartOf(drawn: Drawn): RunRecord {
  const { record } = drawn;
  const counted = countedPicks([drawn]);
  return {
    format: FORMAT_VERSION,
    settings: formatSettings(drawn.settings, drawn.allocation?.seed),
    formerEffectiveDates: record.formerEffectiveDates,
    slots: record.slots.map(({ id, carrier, time, unused }) => ({
      id,
      carrier,
      time: windowOf(time),
      unused,
      pick: counted.has(keyOf(id)) ? "x" : undefined,
    })),
    totals: record.totals.map(({ carrier, held }) => ({ carrier, held })),
    recordings: record.recordings.map(({ on, changes }) => ({ on, changes })),
    pickOrigins: record.pickOrigins,
    subject: record.subject,
    writtenOn: record.writtenOn,
    accepted: record.accepted,
    assumptions: sharedAssumptions(record.assumptions),
    mapping: { answers: {} },
    howRead: [],
    notices: [],
    contents: [],
  };
}
