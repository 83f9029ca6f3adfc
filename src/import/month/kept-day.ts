// A sheet that holds one day of a file too large to open says so in its first cell. That cell is all that marks it, so
// the mark outlives a new name, the removal of our results and a save by any program.
import { plural, problemAt, InputError } from "../../common";
import type { OpenTable } from "../../slot-list/read/table";
import type { Sheet } from "../../spreadsheet/cells";
import type { Answers } from "../../slot-list/answers";
import { airportKey } from "../../slot-list/cells/airports";
import { isoDate, readDate } from "../../slot-list/cells/dates";
import { textOf } from "../../slot-list/cells/values";
import { Questions, type Notice } from "../../slot-list/questions";
import type { DateOrder } from "../../slot-list/roles";
import { chooseDay } from "../../slot-list/read/choose-day";

export interface KeptDay {
  airport?: string;
  date: number;
  /** Set if a date that was kept could be either way round. */
  dateOrder?: DateOrder;
  /** The file reaches back to the day before, so no flight that lands after midnight is missing. */
  hasEve: boolean;
  /** How many rows of the file could not be placed at any airport. */
  unplaced: number;
}

const EVE = ", the evening before included";
const ORDERS = { mdy: " Dates have the month first.", dmy: " Dates have the day first." };
const UNPLACED = " with a blank airport";
const NOTE = /^Only the rows for (?:(.+?) on )?(\d{4}-\d\d-\d\d)\b.* were kept from /;

export function noteOn({ airport, date, dateOrder, hasEve, unplaced }: KeptDay, fileName: string): string {
  return (
    `Only the rows for ${airport ? `${airport} on ` : ""}${isoDate(date)}${hasEve ? `${EVE},` : ""} were kept from ${fileName}. ` +
    `Another day or airport needs that CSV file again.${dateOrder ? ORDERS[dateOrder] : ""}` +
    (unplaced > 0 ? ` Left out, of all its days: ${plural(unplaced, "row")}${UNPLACED}.` : "")
  );
}

function readNote(sheet: Sheet): { note: Notice; airport?: string; day: string } | undefined {
  const row = sheet.rows.slice(0, 100).findIndex((cells) => cells?.some((cell) => NOTE.test(textOf(cell))));
  if (row < 0) return undefined;
  const column = sheet.rows[row].findIndex((cell) => NOTE.test(textOf(cell)));
  const message = textOf(sheet.rows[row][column]);
  const [, airport, day] = NOTE.exec(message)!;
  const cell = { sheet: sheet.name, row, column };
  return { note: { code: "one-day-kept", message, cell, isRoutine: !message.includes(UNPLACED) }, airport, day };
}

/** The answers with the airport and the day that a sheet was kept for, if it was. It asks if they name another. */
export function withKeptDay(sheet: Sheet, answers: Answers): Answers {
  const kept = readNote(sheet);
  if (!kept) return answers;
  const { note, airport, day } = kept;
  const order = (["mdy", "dmy"] as const).find((it) => note.message.includes(ORDERS[it]));
  const own = { ...(airport && { airport }), day, ...(order && { dateOrder: order }) };
  const asked = { ...own, ...answers };
  const dateIn = (value = ""): number | undefined => readDate({ value }, asked.dateOrder ?? "mdy");
  const calendars = [{ date: dateIn(day), daysLater: 0 }];
  const isOwnDay = !!asked.day && "day" in chooseDay({ calendars }, asked.day, dateIn(asked.day));
  if (isOwnDay && (!airport || airportKey(asked.airport ?? airport) === airport)) return { ...answers, ...own };
  const label = `Stay with ${airport ? `${airport} on ` : ""}${day}`;
  throw new Questions([{ ...note, choices: [{ label, answers: { airport, day } }] }]);
}

/** Tells of a day that was kept. Its rows must not be read in another way, since those of the evening before are few. */
export function noteKeptDay(table: OpenTable): void {
  const kept = readNote(table.layout.sheet);
  if (!kept) return;
  const { note, airport, day } = kept;
  if (table.scope.day?.name !== day || table.scope.airport !== airport) {
    const text = `${note.message} To read these rows, the columns of the date and the airport must be used.`;
    throw new InputError([problemAt(note.cell!, note.code, text)]);
  }
  const isMoot = ({ code }: Notice): boolean => code === "day-before-missing" && note.message.includes(EVE);
  table.notices = [note, ...table.notices.filter((it) => !isMoot(it))];
}
