import { FATE_HEADER } from "../sheets/limited-slots";
import type { OlderFormat } from "./older-format";
import { readAsFormat1 } from "./format-1-reading";
import * as v from "valibot";

const WithForms = v.looseObject({ checklist: v.object({ answered: v.array(v.string()) }) });

export const FORMAT_1: OlderFormat = {
  version: 1,
  upgradeState: ({ run, since, ...rest }) => ({
    ...rest,
    lastRun: run && { format: 1, settings: run, mapping: rest.mapping },
    savedSettings: since,
    recordedPicks: v.is(WithForms, rest)
      ? rest.checklist.answered.map((carrier) => ({ carrier, source: "unchecked form" }))
      : undefined,
  }),
  reading: readAsFormat1,
  sheets: {
    years: () => undefined,
    // The last column, which says whether a slot is retired or auctioned, was not there.
    limited: (next) => {
      const columns = next.rows[next.headerRow!].findIndex((cell) => cell?.value === FATE_HEADER);
      return { ...next, rows: next.rows.map((row) => row.slice(0, columns)) };
    },
  },
};
