import { Field, Input, Select, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";

interface Props {
  label: string;
  value: string;
  onChange(value: string): void;
  hint?: string;
}

type TextProps = Props & { placeholder?: string; multiline?: boolean; after?: ReactElement };

export function TextField({ label, value, onChange, hint, placeholder, multiline, after }: TextProps): ReactNode {
  const report = (_: unknown, data: { value: string }): void => onChange(data.value);
  const shared = { value, placeholder, spellCheck: false, autoComplete: "off", onChange: report };
  return (
    <Field label={label} hint={hint}>
      {multiline ? <Textarea {...shared} resize="vertical" /> : <Input {...shared} contentAfter={after} />}
    </Field>
  );
}

/** An option is its own label, or a value with its label. */
type ChoiceProps = Props & { options: readonly (string | [string, string])[] };

export function ChoiceField({ label, value, onChange, hint, options }: ChoiceProps): ReactNode {
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  return (
    <Field label={label} hint={hint}>
      <Select value={value} onChange={(_, data) => onChange(data.value)}>
        {pairs.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/**
 * It reports its text only when it loses the focus, or on Enter if it has one line. An edit may have the whole list read
 * again, and half a date is no answer.
 */
export function DeferredField({ value, onChange, ...rest }: TextProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const report = (): void => {
    if (typed !== undefined) onChange(typed);
    setTyped(undefined);
  };
  return (
    <div onBlur={report} onKeyDown={({ key }) => key === "Enter" && !rest.multiline && report()}>
      <TextField {...rest} value={typed ?? value} onChange={setTyped} />
    </div>
  );
}
