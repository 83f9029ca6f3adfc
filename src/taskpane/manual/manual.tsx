import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from "react";
import browser from "../../../docs/browser.md";
import commandLine from "../../../docs/command-line.md";
import excel from "../../../docs/excel.md";
import outlook from "../../../docs/outlook.md";
import procedure from "../../../docs/procedure.md";
import register from "../../../docs/register.md";
import reading from "../../../docs/reading.md";
import sharing from "../../../docs/sharing.md";
import using from "../../../docs/using.md";
import walk from "../../../docs/walkthrough.md";
import whatIf from "../../../docs/what-if.md";
import workbook from "../../../docs/workbook.md";
import { ChoiceField } from "../parts/fields";

/** The manual's pages for analysts and carriers, by the names of their files. */
const PAGES: Record<string, { title: string; html: string }> = {
  "walkthrough.md": { title: "A ten-minute walk", html: walk },
  "using.md": { title: "Using it", html: using },
  "what-if.md": { title: "What-ifs", html: whatIf },
  "browser.md": { title: "The browser mode", html: browser },
  "reading.md": { title: "Reading the slots", html: reading },
  "workbook.md": { title: "What is written", html: workbook },
  "register.md": { title: "Trades after a draw", html: register },
  "outlook.md": { title: "The years and the brief", html: outlook },
  "procedure.md": { title: "The procedure", html: procedure },
  "sharing.md": { title: "Sharing and verifying", html: sharing },
  "command-line.md": { title: "Command line", html: commandLine },
  "excel.md": { title: "The Excel host", html: excel },
};

/** The manual inside the pane, so that it needs no network. A link to another of its pages turns to that page. */
export default function Manual({ onClose }: { onClose(): void }): ReactNode {
  const [address, setAddress] = useState("walkthrough.md");
  const [page, section] = address.split("#");
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const heading = [...panel.current!.querySelectorAll("h1, h2, h3")].find((it) => anchorOf(it) === section);
    if (heading) heading.scrollIntoView({ block: "start" });
    else panel.current!.scrollTo(0, 0);
    // A table or a block of code may be wider than the pane, and must then scroll by keyboard too.
    for (const wide of panel.current!.querySelectorAll<HTMLElement>("table, pre")) wide.tabIndex = 0;
    for (const link of panel.current!.querySelectorAll("article a"))
      if (!PAGES[addressOf(link, page).split("#")[0]]) link.replaceWith(...link.childNodes);
  }, [page, section]);
  useEffect(() => panel.current!.focus(), []);
  const followLink = (event: MouseEvent): void => {
    const link = (event.target as Element).closest("a");
    event.preventDefault();
    if (link) setAddress(addressOf(link, page));
  };
  return (
    <section ref={panel} tabIndex={-1} className="panel stack manual" aria-label="The manual">
      <div className="pair">
        <ChoiceField
          label="Page"
          value={page}
          options={Object.entries(PAGES).map(([file, { title }]) => [file, title])}
          onChange={setAddress}
        />
        <Button onClick={onClose}>Close the manual</Button>
      </div>
      {/* This HTML is built from our own pages, and holds nothing of the user's. */}
      <article
        key={page}
        className="stack"
        onClick={followLink}
        dangerouslySetInnerHTML={{ __html: PAGES[page].html }}
      />
    </section>
  );
}

function addressOf(link: Element, page: string): string {
  return link.getAttribute("href")!.replace(/^(?=#)/, page);
}

/** The name by which a link points at a heading, as in Markdown. */
function anchorOf({ textContent }: Element): string {
  return textContent!
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}
