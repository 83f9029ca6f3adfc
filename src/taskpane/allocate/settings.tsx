import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { freshSeed } from "../../use-cases/allocate";
import { fieldOf, SETTING_FIELDS } from "../../settings/settings-text";
import { SettingField, TextField } from "../parts/fields";
import { Fold } from "../parts/fold";
import { usePaneState } from "../state/pane-state";

export function SettingsForm({ drawn }: { drawn: boolean }): ReactNode {
  const { settings, edit } = usePaneState();
  const newSeed = (
    <Button appearance="transparent" size="small" onClick={() => edit({ seed: freshSeed() })}>
      New seed
    </Button>
  );
  return (
    <>
      <Field label="Option">
        <RadioGroup value={settings.option || "1"} onChange={(_, { value }) => edit({ option: value })}>
          <Radio value="1" label="Option 1: 10%, and hours cut to the cap" />
          <Radio value="2" label="Option 2: 20%" />
        </RadioGroup>
      </Field>
      {drawn && (
        <TextField
          label="Seed"
          hint={fieldOf("seed").help}
          value={settings.seed ?? ""}
          onChange={(seed) => edit({ seed })}
          after={newSeed}
        />
      )}
      <Fold title="More settings">
        {SETTING_FIELDS.filter(({ name }) => name !== "option" && name !== "seed").map(({ name }) => (
          <SettingField key={name} name={name} settings={settings} edit={edit} />
        ))}
      </Fold>
    </>
  );
}
