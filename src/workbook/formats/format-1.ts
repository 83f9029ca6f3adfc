import type { OlderFormat } from "./older-format";

export const FORMAT_1: OlderFormat = {
  version: 1,
  upgradeState: ({ run, since, ...rest }) => ({
    ...rest,
    lastRun: run && { format: 1, settings: run, mapping: rest.mapping },
    savedSettings: since,
  }),
  sheets: {},
};
