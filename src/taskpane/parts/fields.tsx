import { Field, Input, Select, Textarea } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";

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

/** Several lines of text. It reports them only when it loses the focus, since an edit may have the whole list read again. */
export function LinesField({ value, onChange, ...rest }: Props & { placeholder: string }): ReactNode {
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
