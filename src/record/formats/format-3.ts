import * as v from "valibot";
import { VERSION_LABELS } from "../run-sheet";
import { withTodaysDigests } from "./format-2-digests";
import { withMappings } from "./format-3-recipes";
import type { OlderFormat } from "./older-format";

const Texts = v.record(v.string(), v.string());
const WithSamples = v.looseObject({
  added: v.array(v.looseObject({ settings: Texts })),
  savedSettings: v.optional(Texts),
  record: v.optional(v.looseObject({ settings: Texts })),
});

/** Format 3 saved a sample's settings as if the user had chosen them, and did not note which the user had changed. */
function withSettingsOfSamplesApart(stored: v.InferOutput<typeof WithSamples>): Record<string, unknown> {
  const inForce = { ...stored.record?.settings, ...stored.savedSettings };
  const savedSettings = { ...stored.savedSettings };
  const added = stored.added.map((sample) => {
    const unchanged = Object.entries(sample.settings).filter(([name, text]) => inForce[name] === text);
    for (const [name] of unchanged) delete savedSettings[name];
    return { ...sample, settings: Object.fromEntries(unchanged) };
  });
  return { ...stored, added, savedSettings };
}

export const FORMAT_3: OlderFormat = {
  version: 3,
  hasTodaysWording: true,

  upgradeState: (stored, workbook) =>
    withMappings(
      withTodaysDigests(v.is(WithSamples, stored) ? withSettingsOfSamplesApart(stored) : stored, workbook),
      workbook,
    ),

  // Where a column that its recipe named was gone, it guessed afresh.
  mappings: (_, known) => [known, { answers: known.answers }],

  sheets: {
    run: (next) => ({
      ...next,
      rows: next.rows.map((row) =>
        row[0]?.value === VERSION_LABELS.format ? row.with(1, { ...row[1], value: FORMAT_3.version }) : row,
      ),
    }),
  },
};
