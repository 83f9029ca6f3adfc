import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { chooseCase, REAL, selectCaseKey, selectCaseNames } from "../store/chosen-case";
import type { TabName } from "../store/state";
import { ChoiceField } from "./fields";
import { Note } from "./note";
import { usePane, usePaneStore } from "./use-pane";

/** The one control that chooses the case, and says which it is. */
export function CaseField(): ReactNode {
  const store = usePaneStore();
  const [names, key] = [usePane(selectCaseNames), usePane(selectCaseKey)];
  return <ChoiceField label="Case" value={key} options={[...names]} onChange={(it) => chooseCase(store, it)} />;
}

/** For a tab that is always about the real list. It says so while another case is chosen. */
export function RealListOnly({ tab }: { tab: TabName }): ReactNode {
  const store = usePaneStore();
  const [names, key] = [usePane(selectCaseNames), usePane(selectCaseKey)];
  return (
    key !== REAL && (
      <Note>
        <span>
          {tab} is always about the real list, not about the case that you have chosen: {names.get(key)}.{" "}
          <Link inline onClick={() => chooseCase(store, REAL)}>
            Choose the real list
          </Link>
        </span>
      </Note>
    )
  );
}
