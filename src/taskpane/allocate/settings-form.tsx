import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { TERMS } from "../../common";
import { OPTION_NUMBERS, OPTIONS } from "../../settings/option";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { departures, describeSettings, FIELDS, SETTING_NAMES, type SettingsText } from "../../settings/settings-text";
import { freshSeed } from "../../use-cases/choices";
import { Action, Failure, Fold, SettingField, TextField, usePane, usePaneStore } from "../parts";
import { hasOtherTitle } from "../store/allocate";
import { saveTitle } from "../store/keep";
import { editSettings, editTitle, selectChoices, selectSettings, selectTypedSettings } from "../store/subject";

/** The id of the form, so that a result can lead to it. */
export const SETTINGS_FORM = "settings";

/** The settings. The seed is offered only where something is `drawn`, which is not so for totals. */
export function SettingsForm({ drawn }: { drawn: boolean }): ReactNode {
  const store = usePaneStore();
  const settings = usePane(selectTypedSettings);
  const edit = (changes: SettingsText): void => editSettings(store, changes);
  const [{ title }, needsTitle] = [usePane(selectChoices), usePane(hasOtherTitle)];
  const { value: parsed, error } = usePane(selectSettings);
  const changed = parsed && describeSettings(departures(parsed));
  const others = SETTING_NAMES.filter((name) => name !== "option" && name !== "seed");
  const fieldsFor = (expert: boolean): ReactNode =>
    others.filter((name) => !!FIELDS[name].expert === expert).map((name) => <SettingField key={name} name={name} />);
  const newSeed = (
    <Button appearance="transparent" size="small" onClick={() => edit({ seed: freshSeed() })}>
      New seed
    </Button>
  );
  return (
    <div id={SETTINGS_FORM} tabIndex={-1} className="stack">
      <Field label="Option" hint={TERMS.limited}>
        <RadioGroup
          value={settings.option || `${DEFAULT_SETTINGS.option}`}
          onChange={(_, { value }) => edit({ option: value })}
        >
          {OPTION_NUMBERS.map((option) => (
            <Radio key={option} value={`${option}`} label={`Option ${option}: ${OPTIONS[option].summary}`} />
          ))}
        </RadioGroup>
      </Field>
      {drawn && (
        <TextField
          label="Seed"
          hint={TERMS.seed}
          value={settings.seed ?? ""}
          onChange={(seed) => edit({ seed })}
          after={newSeed}
        />
      )}
      {changed && <p className="quiet">Also set: {changed}.</p>}
      <div>
        <Fold title="More settings">
          <TextField
            label="Title"
            hint="It heads every printed page. By default it is the airport and the day."
            value={title}
            onChange={(text) => editTitle(store, text)}
          />
          {needsTitle && <Action onClick={() => saveTitle(store)}>Put it on the results</Action>}
          {fieldsFor(false)}
          <Fold title="Expert">{fieldsFor(true)}</Fold>
        </Fold>
      </div>
      {error && <Failure error={error} />}
    </div>
  );
}
