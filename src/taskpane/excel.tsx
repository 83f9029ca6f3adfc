import { createRoot } from "react-dom/client";
import { asInputError } from "../common";
import { connect, type Connection } from "../hosts/excel/connect";
import { Note } from "./parts";
import { Frame } from "./shell/frame";
import { Pane } from "./shell/pane";
import { createPaneStore } from "./store/state";
import { calculateInWorker } from "./worker/worker-calculator";

function show(connection: Connection): void {
  createRoot(document.getElementById("root")!).render(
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

connect().then(show, (error: unknown) => show({ unavailable: asInputError(error).message }));
