import { StandInExcel } from "../../stand-in/index";
import { histories, playWithoutLoss, TWO_DAYS } from "../../support/no-loss";
import { useExcelHost } from "./harness";

const open = useExcelHost();

test("no cell of the user's is lost in Excel over random edits, runs and removals", async () => {
  for (const history of histories(6)) {
    const excel = new StandInExcel();
    const slots = excel.addSheet("Slots", TWO_DAYS);
    const { read, apply } = await open(excel);
    // JSON turns the holes in a sheet's rows into null, on the way to the page and on the way back.
    const withoutHoles = (step) =>
      step.kind === "writeSheet"
        ? { ...step, rows: step.rows.map((row) => Array.from(row, (cell) => cell ?? { value: "" })) }
        : step;
    const host = {
      apply: (plan) => apply({ ...plan, steps: plan.steps.map(withoutHoles) }),
      read: async () => JSON.parse(JSON.stringify(await read()), (_, value) => value ?? undefined),
    };
    const setRows = (rows) => {
      slots.model.cells.length = 0;
      slots.put(
        rows.map((row) => row.map((it) => (it === "" ? null : it === "=1+1" ? { value: 2, formula: it } : it))),
      );
    };
    await playWithoutLoss(host, setRows, history);
  }
});
