import { createRoot } from "react-dom/client";
import { BrowserMode } from "./browser/browser-mode";
import { Frame } from "./shell/frame";

createRoot(document.getElementById("root")!).render(
  <Frame>
    <BrowserMode withSample={new URLSearchParams(location.search).has("sample")} />
  </Frame>,
);
