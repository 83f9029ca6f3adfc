import { allocate } from "../../src/engine/allocate";
import { SETTINGS } from "../../src/settings/settings";
import { formatSettings, parseSettings } from "../../src/settings/settings-text";

const SLOTS = ["XX", "AC", "AA"].map((carrier) => ({ id: `${carrier}1`, carrier, time: 420 }));
const OTHER_VALUE = {
  option: "2",
  base: "3",
  cap: "9",
  limited: "XX=1",
  picks: "random",
  spread: "step3",
  reversion: "cycle",
};
const declarations = Object.entries(SETTINGS).map(([name, it]) => ({
  ...it,
  name,
  other: OTHER_VALUE[name] ?? it.example,
}));

test.each(declarations)(
  "$name is written as it was read, and changes the fingerprint that it declares",
  ({ name, other, fingerprint }) => {
    const settings = parseSettings({ [name]: other });
    expect(formatSettings(settings)[name]).toBe(other);
    const [before, after] = [{}, settings].map((it) => allocate(SLOTS, it, "s").fingerprints);
    const changed = ["slots", "picks"].find((it) => before[it] !== after[it]) ?? "none";
    expect(changed).toBe(fingerprint === "none" ? "none" : fingerprint.of);
  },
);

test("no two settings claim one place in a fingerprint", () => {
  const places = declarations.flatMap(({ fingerprint }) =>
    fingerprint === "none" ? [] : fingerprint.of + fingerprint.position,
  );
  expect(new Set(places).size).toBe(places.length);
});
