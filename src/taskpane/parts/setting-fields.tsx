import type { ReactNode } from "react";
import { orProblems } from "../../common";
import { ASSUMPTIONS, type Assumptions } from "../../settings/assumptions";
import { defaultsOf, formatAll, parseAll, type Declaration, type Presentation } from "../../settings/declaration";
import { OPTION_NUMBERS, OPTIONS } from "../../settings/option";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { FIELDS, formatSettings, type SettingName, type SettingsText } from "../../settings/settings-text";
import { typePrice } from "../store/price";
import { editAssumptions, editSettings, selectChoices, selectTypedSettings } from "../store/subject";
import { ChoiceField, TextField } from "./fields";
import { usePane, usePaneStore } from "./use-pane";

const DEFAULTS = { ...formatSettings(DEFAULT_SETTINGS), ...formatAll(ASSUMPTIONS, defaultsOf(ASSUMPTIONS)) };

interface Props {
  presentation: Presentation | Declaration<unknown>;
  value: string | undefined;
  /** What a blank field stands for. */
  byDefault: string | undefined;
  onChange(value: string): void;
  /** Leaves out the line of help. */
  bare?: boolean;
}

/** The field that a declaration calls for: a choice, a line of text, or several lines. */
function DeclaredField({ presentation, value = "", byDefault = "", onChange, bare }: Props): ReactNode {
  const { label, help, example, choices, repeatable } = presentation;
  const shared = { label, hint: bare ? undefined : `${help}${repeatable ? " One to a line." : ""}`, onChange };
  if (choices) return <ChoiceField {...shared} options={choices} value={value || byDefault} />;
  const isReady = (text: string): boolean =>
    !repeatable &&
    (!("parse" in presentation) || !orProblems(() => parseAll({ it: presentation }, { it: text })).error);
  return (
    <TextField
      {...shared}
      isReady={isReady}
      multiline={repeatable}
      value={value}
      placeholder={byDefault || `e.g. ${example}`}
    />
  );
}

type SettingProps = { name: SettingName; bare?: boolean; settings?: SettingsText; edit?(changes: SettingsText): void };

/** One of the pane's settings. A what-if passes its own `settings`, and takes the edits itself. */
export function SettingField({ name, bare, settings, edit }: SettingProps): ReactNode {
  const store = usePaneStore();
  const ofPane = usePane(selectTypedSettings);
  const text = settings ?? ofPane;
  const option = OPTION_NUMBERS.find((it) => `${it}` === text.option) ?? DEFAULT_SETTINGS.option;
  const byDefault = name === "percent" ? `${OPTIONS[option].percent}` : DEFAULTS[name];
  const onChange = (value: string): void => (edit ? edit({ [name]: value }) : editSettings(store, { [name]: value }));
  return <DeclaredField presentation={FIELDS[name]} value={text[name]} {...{ byDefault, onChange, bare }} />;
}

export function AssumptionField({ name, bare }: { name: keyof Assumptions; bare?: boolean }): ReactNode {
  const store = usePaneStore();
  const value = usePane((state) => selectChoices(state).assumptions[name]);
  const onChange = (text: string): void =>
    name === "price" ? void typePrice(store, text) : editAssumptions(store, { [name]: text });
  return <DeclaredField presentation={ASSUMPTIONS[name]} byDefault={DEFAULTS[name]} {...{ value, onChange, bare }} />;
}
