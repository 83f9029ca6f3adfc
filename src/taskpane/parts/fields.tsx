import { Field, Input, Select, Textarea } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { basisPoints } from "../../settings/option";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { fieldOf, formatSettings, type SettingName, type SettingsText } from "../../settings/settings-text";

interface Props {
  label: string;
  value: string;
  onChange(value: string): void;
  hint?: string;
}

export function TextField({
  label,
  value,
  onChange,
  hint,
  placeholder,
  multiline,
  after,
}: Props & { placeholder?: string; multiline?: boolean; after?: ReactNode }): ReactNode {
  const shared = { value, placeholder, spellCheck: false, autoComplete: "off" };
  return (
    <Field label={label} hint={hint}>
      {multiline ? (
        <Textarea {...shared} resize="vertical" onChange={(_, data) => onChange(data.value)} />
      ) : (
        <Input
          {...shared}
          contentAfter={after ? <>{after}</> : undefined}
          onChange={(_, data) => onChange(data.value)}
        />
      )}
    </Field>
  );
}

/** An option is its own label, or a value with its label. */
export function ChoiceField({
  label,
  value,
  onChange,
  hint,
  options,
}: Props & { options: readonly (string | [string, string])[] }): ReactNode {
  return (
    <Field label={label} hint={hint}>
      <Select value={value} onChange={(_, data) => onChange(data.value)}>
        {options.map((option) => {
          const [key, text] = typeof option === "string" ? [option, option] : option;
          return (
            <option key={key} value={key}>
              {text}
            </option>
          );
        })}
      </Select>
    </Field>
  );
}

const DEFAULTS = formatSettings(DEFAULT_SETTINGS);

/** One setting, with its line of help unless it is `bare`. */
export function SettingField({
  name,
  settings,
  edit,
  bare,
}: {
  name: SettingName;
  settings: SettingsText;
  edit(changes: SettingsText): void;
  bare?: boolean;
}): ReactNode {
  const { label, help, example, choices, repeatable } = fieldOf(name);
  const shared = {
    label,
    hint: bare ? undefined : `${help}${repeatable ? " One to a line." : ""}`,
    onChange: (value: string) => edit({ [name]: value }),
  };
  if (choices) return <ChoiceField {...shared} options={choices} value={settings[name] || DEFAULTS[name]!} />;
  const byOption = name === "percent" && `${basisPoints({ option: settings.option === "2" ? 2 : 1 }) / 100}`;
  const placeholder = byOption || DEFAULTS[name] || `e.g. ${example}`;
  const Text = repeatable ? LinesField : TextField;
  return <Text {...shared} value={settings[name] ?? ""} placeholder={placeholder} />;
}

/** It reports when it loses the focus, since a change of groups has the whole list read again. */
function LinesField({ value, onChange, ...rest }: Props & { placeholder: string }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const report = (): void => {
    if (typed !== undefined) onChange(typed);
    setTyped(undefined);
  };
  return (
    <div onBlur={report}>
      <TextField {...rest} multiline value={typed ?? value} onChange={setTyped} />
    </div>
  );
}
