import type { Cell, Value } from "./model";

const DAY_MS = 86_400_000;

function epoch(date1904: boolean) {
  return date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}

function serialOf(year: number, month: number, day: number, date1904: boolean) {
  return (Date.UTC(year, month - 1, day) - epoch(date1904)) / DAY_MS;
}

function dateOf(serial: number, date1904: boolean) {
  return new Date(epoch(date1904) + Math.round(serial * 86_400) * 1000);
}

/** Enters a value into a cell as if it were typed. A cell with the text format takes text as it is. */
export function enter(cell: Cell, input: Value, date1904 = false) {
  delete cell.value;
  delete cell.formula;
  if (input === "") return;
  if (typeof input !== "string") cell.value = cell.format === "@" ? String(input) : input;
  else if (input.startsWith("'")) cell.value = input.slice(1);
  else if (cell.format === "@") cell.value = input;
  else {
    const { format, ...content } = parse(input, date1904);
    Object.assign(cell, content);
    if (format) cell.format ??= format;
  }
}

function parse(input: string, date1904: boolean): Cell {
  const text = input.trim();
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)) return { value: Number(text) };
  if (/^[+-]?\d+\.?\d*E[+-]?\d{1,2}$/i.test(text)) return { value: Number(text), format: "0.00E+00" };
  if (/^\d+\.?\d*%$/.test(text)) return { value: parseFloat(text) / 100, format: "0%" };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  if (/^=./.test(input)) return { formula: input };
  if (/^[+\-@]\w/.test(input)) return { formula: `=${input}` };

  const time = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?(?: ([AP])M)?$/i.exec(text);
  if (time) {
    const [, hour, minute, second, half] = time;
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    const value = hours / 24 + Number(minute) / 1440 + Number(second ?? 0) / 86_400;
    return { value, format: `h:mm${second ? ":ss" : ""}${half ? " AM/PM" : ""}` };
  }

  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  const us = /^(\d{1,2})[-/](\d{1,2})(?:[-/](\d{4}))?$/.exec(text);
  const [year, month, day] = (iso ? iso.slice(1) : us ? [us[3] ?? 2008, us[1], us[2]] : [0, 0, 0]).map(Number);
  if (month < 1 || month > 12 || day < 1 || day > 31) return { value: input };
  return { value: serialOf(year, month, day, date1904), format: us && !us[3] ? "d-mmm" : "m/d/yyyy" };
}

/** What a cell shows, for date, time and zero-padded formats. Others show the value. */
export function shown(value: Value, format = "General", date1904 = false) {
  if (typeof value === "boolean") return String(value).toUpperCase();
  if (typeof value === "string") return value;
  if (/^0+$/.test(format)) return value.toFixed(0).padStart(format.length, "0");
  if (!/[ydh]/.test(format)) return String(value);
  const date = dateOf(value, date1904);
  const name = (options: Intl.DateTimeFormatOptions) => date.toLocaleString("en-US", { ...options, timeZone: "UTC" });
  const hours = date.getUTCHours();
  return format.replace(/AM\/PM|:mm|y+|m+|d+|h+|s+/g, (code) => {
    const pad = (number: number) => String(number).padStart(Math.min(code.length, 2), "0");
    if (code === "AM/PM") return hours < 12 ? "AM" : "PM";
    if (code === ":mm") return `:${pad(date.getUTCMinutes())}`;
    const long = code.length > 3 ? "long" : "short";
    if (code[0] === "y") return String(date.getUTCFullYear()).slice(-code.length);
    if (code[0] === "m") return code.length > 2 ? name({ month: long }) : pad(date.getUTCMonth() + 1);
    if (code[0] === "d") return code.length > 2 ? name({ weekday: long }) : pad(date.getUTCDate());
    return pad(code[0] === "s" ? date.getUTCSeconds() : format.includes("AM/PM") ? hours % 12 || 12 : hours);
  });
}
