import { isDisguised } from "../../src/spreadsheet/disguise";
import { formatShows } from "../../src/spreadsheet/number-formats";

test.each([
  [undefined, ""],
  ["#,##0.00", ""],
  ["0.0%", "percent"],
  ['0.0"%"', ""],
  ["0\\%", ""],
  ['0 "days"', ""],
  ["mmm", "date"],
  ["[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "date"],
  ["mm:ss", "time"],
  ["[mm]", "time"],
  ["m/d/yyyy h:mm", "date time"],
])("%s shows: %s", (format, shows) => {
  const found = Object.entries(formatShows(format)).flatMap(([what, isShown]) => (isShown ? what : []));
  expect(found.join(" ")).toBe(shows);
});

test.each([
  [2, "[$€-407]#,##0.00", false],
  [-2, "#,##0_);(#,##0)", false],
  [0, '0;-0;"-"', false],
  [0, "#", true],
  [2, '"123"', true],
  [2, '0"."0', true],
  [2, "0.00E+00", true],
  ["Limited", "_(@_)", false],
  ["Limited", '0;0;0;"a"', true],
  ["Limited", '"Not "@', true],
])("%j under the format %s is disguised: %s", (value, format, expected) => {
  expect(isDisguised({ value, format })).toBe(expected);
});
