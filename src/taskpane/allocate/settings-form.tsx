import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { OPTION_NUMBERS, OPTIONS } from "../../settings/option";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { FIELDS, SETTING_NAMES, type SettingsText } from "../../settings/settings-text";
import { freshSeed } from "../../use-cases/choices";
import { Fold, SettingField, TextField, usePane, usePaneStore } from "../parts";
import { editSettings, selectTypedSettings } from "../store/subject";

/** The settings. The seed is offered only where something is `drawn`, which is not so for totals. */
export function SettingsForm({ drawn }: { drawn: boolean }): ReactNode {
  const store = usePaneStore();
  const settings = usePane(selectTypedSettings);
  const edit = (changes: SettingsText): void => editSettings(store, changes);
  const newSeed = (
    <Button appearance="transparent" size="small" onClick={() => edit({ seed: freshSeed() })}>
      New seed
    </Button>
  );
  return (
    <>
      <Field label="Option">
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
          hint={FIELDS.seed.help}
          value={settings.seed ?? ""}
          onChange={(seed) => edit({ seed })}
          after={newSeed}
        />
      )}
      <Fold title="More settings">
        {SETTING_NAMES.filter((name) => name !== "option" && name !== "seed").map((name) => (
          <SettingField key={name} name={name} />
        ))}
      </Fold>
    </>
  );
}
