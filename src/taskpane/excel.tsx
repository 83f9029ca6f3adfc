import { Button } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import { asInputError } from "../common";
import { connect, type Connection } from "../hosts/excel/connect";
import { Note } from "./parts";
import { Frame } from "./shell/frame";
import { Pane } from "./shell/pane";
import { createPaneStore } from "./store/state";
import { calculateInWorker } from "./worker/worker-calculator";

/** After Excel has restarted, Office may never answer. A reload usually cures that, so it is offered early. */
const PATIENCE_MS = 4000;
const NO_ANSWER =
  "Excel has not answered yet. Press Reload. If that does not help, check that this computer can reach " +
  "Microsoft's servers for add-ins (appsforoffice).";

const root = createRoot(document.getElementById("root")!);

function show(connection: Connection): void {
  root.render(
    "host" in connection ? (
      <Frame theme={connection.theme}>
        <Pane store={createPaneStore(connection.host, calculateInWorker)} />
      </Frame>
    ) : (
      <Frame>
        <main className="panel stack">
          <h1>Slot Allocator</h1>
          <Note role="alert" intent="warning">
            {connection.unavailable}
          </Note>
          <div className="row">
            <Button appearance="primary" onClick={() => location.reload()}>
              Reload
            </Button>
          </div>
          <p>
            It also works{" "}
            <a href="index.html" target="_blank">
              in a browser
            </a>
            , on a saved .xlsx or .csv file.
          </p>
        </main>
      </Frame>
    ),
  );
}

const waiting = setTimeout(() => show({ unavailable: NO_ANSWER }), PATIENCE_MS);
connect()
  .finally(() => clearTimeout(waiting))
  .then(show, (error: unknown) => show({ unavailable: asInputError(error).message }));
