import * as v from "valibot";
import { DATE_HEADER } from "../../sheets/limited-slots";
import { readAsFormat1 } from "./format-1-reading";
import { upgradeScenarios } from "./format-1-scenarios";
import type { OlderFormat } from "./older-format";

const WithForms = v.looseObject({ checklist: v.object({ answered: v.array(v.string()) }) });

export const FORMAT_1: OlderFormat = {
  version: 1,
  upgradeState: ({ run, since, ...rest }) => ({
    ...rest,
    lastRun: run && { format: 1, settings: run, mapping: rest.mapping },
    savedSettings: since,
    scenarios: upgradeScenarios(rest.scenarios, run, since),
    recordedPicks: v.is(WithForms, rest)
      ? rest.checklist.answered.map((carrier) => ({ carrier, source: "unchecked form" }))
      : undefined,
  }),
  reading: readAsFormat1,
  sheets: {
    years: () => undefined,
    // It ended with the column of dates or, without an effective date, just before it.
    limited: (next) => {
      const dates = next.rows[next.headerRow!].findIndex((cell) => cell?.value === DATE_HEADER);
      const columns = next.rows[next.headerRow! + 1][dates] ? dates + 1 : dates;
      return { ...next, rows: next.rows.map((row) => row.slice(0, columns)) };
    },
  },
};
