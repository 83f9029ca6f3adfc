import { Field, Input, Select, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";

interface Props {
  label: string;
  value: string;
  onChange(value: string): void;
  hint?: string;
}

type TextProps = Props & {
  placeholder?: string;
  multiline?: boolean;
  after?: ReactElement;
  /** Whether a text is a whole answer already. Any other is reported only when the field is left, or on Enter. */
  isReady?(text: string): boolean;
};

/** While it has the focus it shows what was typed, whatever becomes of that elsewhere. */
export function TextField({
  label,
  value,
  onChange,
  hint,
  placeholder,
  multiline,
  after,
  isReady = () => true,
}: TextProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const reportRest = (): void => {
    if (typed !== undefined && !isReady(typed) && typed !== value) onChange(typed);
  };
  const shared = {
    value: typed ?? value,
    placeholder,
    spellCheck: false,
    autoComplete: "off",
    onChange: (_: unknown, data: { value: string }): void => {
      setTyped(data.value);
      if (isReady(data.value)) onChange(data.value);
    },
    onBlur: (): void => {
      reportRest();
      setTyped(undefined);
    },
  };
  return (
    <Field label={label} hint={hint}>
      {multiline ? (
        <Textarea {...shared} resize="vertical" />
      ) : (
        <Input {...shared} contentAfter={after} onKeyDown={({ key }) => key === "Enter" && reportRest()} />
      )}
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

/** For a text that has the whole list read again. Half a date is no answer, so it waits until it is left. */
export function DeferredField(props: TextProps): ReactNode {
  return <TextField {...props} isReady={() => false} />;
}
