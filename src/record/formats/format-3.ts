import { VERSION_LABELS } from "../run-sheet";
import type { OlderFormat } from "./older-format";

export const FORMAT_3: OlderFormat = {
  version: 3,
  hasTodaysWording: true,

  // Format 4 only adds optional fields to the state.
  upgradeState: (stored) => stored,

  sheets: {
    run: (next) => ({
      ...next,
      rows: next.rows.map((row) =>
        row[0]?.value === VERSION_LABELS.format ? row.with(1, { ...row[1], value: FORMAT_3.version }) : row,
      ),
    }),
  },
};
