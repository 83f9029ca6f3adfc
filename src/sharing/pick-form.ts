import type { ValuedSlot } from "../analysis/money";
import type { PickSet } from "../analysis/picks";
import { areaName, cellName, clean, groupBy, keyOf, listOf, refusal, timeName, type ProblemCode } from "../common";
import type { Prepared, PreparedSlot } from "../engine/prepare";
import { Fault, isFilled, readName, readPick, textOf } from "../slot-list/cells/values";
import { Faults } from "../slot-list/read/faults";
import type { PageLabel } from "../sheets/subject";
import type { Workbook } from "../spreadsheet/cells";
import type { Plan } from "../spreadsheet/plan";
import { SheetBuilder, styled, widthFor } from "../spreadsheet/sheet-builder";
import { writePlainSheet } from "../writing/sheets";
import { findLabel, FORM_LABELS, isPickForm } from "./received-files";
import { detailsOf, type SlotDetails } from "./slot-details";

/** The draw that forms belong to: fixed slots and settings, and Step 1. */
export interface PickRound {
  prepared: Prepared;
  fingerprint: string;
  step1: number[];
}

const NO_SEED = "none";

/** A form for each carrier that owes picks, with its own slots and nothing of another's. Each is planned when it is wanted. */
export function pickForms(round: PickRound, list: ValuedSlot[], label: PageLabel): { carrier: string; plan(): Plan }[] {
  const { slots, carriers } = round.prepared;
  const slotsByHolder = groupBy(slots, ({ holder }) => holder);
  const listed = new Map(list.map((slot) => [clean(slot.id), slot]));
  return [...carriers.entries()]
    .filter(([, { carrierShare }]) => carrierShare > 0)
    .map(([holder, { carrier }]) => {
      const own = slotsByHolder.get(holder)!;
      const details = detailsOf(own.flatMap(({ id }) => listed.get(id) ?? []));
      return { carrier, plan: () => planPickForm(round, own, details, label) };
    });
}

function planPickForm(
  { prepared, fingerprint, step1 }: PickRound,
  own: PreparedSlot[],
  details: SlotDetails,
  label: PageLabel,
): Plan {
  const [{ holder }] = own;
  const { carrier, carrierShare: owed } = prepared.carriers[holder];
  const taken = step1.map((slot) => prepared.slots[slot]).filter((slot) => slot.holder === holder);
  const open = own.filter((slot) => !taken.includes(slot));
  const ids = own.map(({ id }) => id);
  const sheet = new SheetBuilder([widthFor(ids, 18), 12, 10, 12, 12, 12, 12]);
  sheet.title(
    `Step 2 picks for ${carrier}`,
    `${label.pageHeader}.`,
    `Choose ${owed} of your slots to become Limited. Put x beside each in the Pick column. Or rank them 1, 2, 3, and any beyond ${owed} are reserves. You may sort the rows. Change nothing else.`,
  );
  sheet.row([FORM_LABELS.carrier, carrier]);
  sheet.row([FORM_LABELS.fingerprint, fingerprint]);
  sheet.row([FORM_LABELS.seed, prepared.settings.step1Seed ?? NO_SEED]);
  sheet.row([
    "Step 1 took",
    listOf(taken.map(({ id, window }) => `${id} at ${timeName(window)}`)) || "none of your slots",
  ]);
  sheet.row(["Picks owed", styled(owed, "left")]);
  const check = sheet.row([styled("Check", "marked")]);
  sheet.row([]);
  const headerRow = sheet.header([FORM_LABELS.id, "Window", FORM_LABELS.pick], [0, 1]);
  sheet.beside(headerRow, 3, details.header);
  for (const { id, window } of open) sheet.row([id, timeName(window), styled("", "input"), ...details.cellsOf(id)]);

  const area = { top: headerRow + 1, bottom: headerRow + open.length, left: 2, right: 2 };
  const [picks, first] = [areaName(area), cellName(area.top, area.left)];
  const formula = `=(COUNTIF(${picks},"x")+COUNTIF(${picks},">0"))&" of ${owed} picked"`;
  sheet.beside(check, 1, [{ value: `0 of ${owed} picked`, formula, style: "marked" }, styled("", "marked")]);
  const validation = {
    area,
    formula: `=IF(ISNUMBER(${first}),AND(${first}>=1,${first}=INT(${first})),LOWER(${first})="x")`,
    message: "Type x, or a rank such as 1, 2 or 3, or leave the cell empty.",
  };
  return { steps: [writePlainSheet("Picks", sheet.finish({ headerRow, validation, ...label }))] };
}

/** A returned form, with the ids of any picks that are struck through. It may have been sorted, restyled or saved by another program. */
export function readPickForm(
  workbook: Workbook,
  { prepared, fingerprint, step1 }: PickRound,
): { carrier: string; picks: PickSet; struck: string[] } {
  const [sheet, second] = workbook.sheets.filter(isPickForm);
  if (second)
    throw refusal(
      "form",
      `Both ${sheet.name} and ${second.name} look like the form. Ask the carrier which it means, and delete the other.`,
    );
  const header = sheet && findLabel(sheet, FORM_LABELS.id);
  if (!sheet || !header)
    throw refusal("form", "This is not a pick form, or its labels were changed. Send the carrier a new one.");
  const field = (label: string): string => {
    const place = findLabel(sheet, label);
    return place ? textOf(sheet.rows[place.row][place.column + 1]) : "";
  };
  const refuse = (cause: string): Error => refusal("form", `${cause} Send the carrier a new form.`);
  const seed = clean(prepared.settings.step1Seed ?? NO_SEED);
  if (field(FORM_LABELS.fingerprint) !== fingerprint)
    throw refuse("This form has another fingerprint: it was made for other slots or settings.");
  if (field(FORM_LABELS.seed) !== seed) throw refuse("This form was made for another draw of Step 1.");
  const carrier = keyOf(field(FORM_LABELS.carrier));
  if (!prepared.carriers.some((it) => it.carrier === carrier && it.carrierShare > 0)) {
    throw refuse(`This form is for "${carrier}", which owes no picks.`);
  }
  const pickColumn = sheet.rows[header.row].findIndex((cell) => textOf(cell) === FORM_LABELS.pick);
  if (pickColumn < 0) throw refuse("This form has no Pick column.");

  const slots = new Map(prepared.slots.map((slot, number) => [keyOf(slot.id), { ...slot, number }]));
  const faults = new Faults({
    sheet,
    headerRow: header.row,
    lastRow: sheet.rows.length - 1,
    left: header.column,
    right: pickColumn,
  });
  const picks: PickSet = [];
  const struck: string[] = [];
  sheet.rows.forEach((cells, row) => {
    if (row <= header.row || ![header.column, pickColumn].some((column) => isFilled(cells?.[column]))) return;
    const pick = faults.check(row, pickColumn, "pick", readPick(cells[pickColumn]));
    const id = faults.checkId(row, header.column, readName(cells[header.column], "id"));
    if (id === undefined) return;
    const slot = slots.get(keyOf(id));
    const fault = (code: ProblemCode, text: string): unknown => faults.check(row, header.column, code, new Fault(text));
    if (slot && slot.carrier !== carrier) fault("foreign-slot", `${id} is another carrier's slot. Delete this row.`);
    else if (pick === undefined) return;
    else if (!slot || slot.holder < 0)
      fault("unknown-slot", `${id} is an unknown slot, or not a regulated one. Pick among those listed.`);
    else if (step1.includes(slot.number)) fault("pick-taken", `Step 1 has already taken ${id}. Pick another.`);
    else {
      picks.push([slot.id, pick]);
      if (cells.some((cell) => cell?.struck)) struck.push(`${slot.id} in ${cellName(row, pickColumn)}`);
    }
  });
  faults.throwIfAny();
  if (picks.length === 0)
    throw refusal("form", `This form has no picks. Ask ${carrier} to mark them in its Pick column.`);
  return { carrier, picks, struck };
}
