// We have no Excel, so any call may be the one that fails there. This refuses each member in turn, for good.
import { StandInExcel } from "../../stand-in";
import { useExcelHost } from "./harness";
import { times } from "./plans";

const open = useExcelHost();
const ROWS = [["Slot ID", "Carrier", "Time"], ...times(24, (at) => [`S${at}`, "9E", `${10 + (at % 3)}:30`])];

/** Members that only serve looks, or what a read can do without. The run must not depend on any of them. */
const INESSENTIAL =
  /^(Chart|Conditional|CellValue|PageLayout|PageBreak|HeaderFooter|Range(Font|Fill|Border|Format|Areas)|DataValidation|WorksheetFreezePanes|AutoFilter|Pivot|Slicer|Shape|Comment)|\.(getRanges|hyperlink|position|horizontalPageBreaks|conditionalFormats|activate|copyFrom|columnHidden|shapes|comments|getSpecialCellsOrNullObject|getCellProperties|getColumnProperties|getMergedAreasOrNullObject)$/;

/** The parts of the stand-in's workbook that Verify does not read. */
const LOOKS = ["look", "link", "charts", "conditionalFormats", "widths", "frozenRows", "page", "validations"];

/** Each member is refused in the first case that uses it. Those that can touch the user's sheet are refused in each. */
const tried = new Set<string>();
const isOnUsersSheet = /^(Range\.(values|formulas|numberFormat|clear|style|copyFrom)|NamedItem)/;

test.each<[string, (sheet: any) => unknown, boolean]>([
  ["a first write beside a list with filter buttons", (sheet) => sheet.addAutoFilter(), false],
  ["a first write into a filtered table", (sheet) => sheet.addTable("List").filter("A", (id) => id !== "S3"), false],
  ["a second write", () => {}, true],
])(
  "%s is complete and verifies, or stops with a message and harms nothing",
  async (title, arrange, isSecond) => {
    const excel = new StandInExcel({ apiSet: "1.15" });
    const { model } = excel;
    arrange(excel.addSheet("Slots", ROWS, { typed: true }));
    excel.addSheet("Notes", [[{ formula: "=Slots!A2" }, "mine"]]);
    const host = await open(excel);
    if (isSecond) await host.call("write");
    const restore = model.checkpoint();
    const theirs = () => {
      const [slots, notes] = [excel.sheet("Slots").snapshot(), excel.sheet("Notes").snapshot()];
      const cells = Object.entries(slots.cells).filter(([address]) => /^[A-C]\d/.test(address));
      return { cells, notes, hidden: slots.filteredRows, hasFilter: !!slots.autoFilter, tables: slots.tables.length };
    };
    // Most refusals change only how the sheets look. Verify is asked once about each content that they leave.
    const verdicts = new Map<string, string>();
    const verdict = async () => {
      const content = JSON.stringify(excel.snapshot(), (key, value) => (LOOKS.includes(key) ? undefined : value));
      if (!verdicts.has(content)) verdicts.set(content, await host.call("verdict"));
      return verdicts.get(content);
    };
    const before = theirs();
    model.usedMembers.clear();
    await host.call("write");
    const members = [...model.usedMembers].filter((member) => !tried.has(member) || isOnUsersSheet.test(member));
    expect([title, members.length > 5]).toEqual([title, true]);

    for (const member of members) {
      tried.add(member);
      restore();
      model.refusedMembers = new Set([member]);
      const failure = await host.call("write").then(
        () => undefined,
        (error) => error,
      );
      model.refusedMembers.clear();
      expect({ member, ...theirs() }).toEqual({ member, ...before });
      if (failure) {
        expect([member, failure.name, failure.message]).toEqual([
          expect.not.stringMatching(INESSENTIAL),
          "InputError",
          expect.stringMatching(/^Excel could not/),
        ]);
        // What a stopped write leaves never passes for a new result, and a second try mends it.
        expect([member, await verdict()]).toEqual([
          member,
          expect.stringMatching(isSecond ? /verified|incomplete/ : /no run|incomplete/),
        ]);
        await host.call("write");
      }
      expect([member, await verdict()]).toEqual([member, "verified"]);
    }
  },
  600_000,
);
