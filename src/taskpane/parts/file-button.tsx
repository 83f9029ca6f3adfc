import { Button } from "@fluentui/react-components";
import { useRef, type ReactNode } from "react";
import { loadFile, type NamedFile, type UnreadFile } from "../../use-cases/open-file";

interface Props {
  children: string;
  accept: string;
  multiple?: boolean;
  disabled?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ children, accept, multiple, disabled, onFiles }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button disabledFocusable={disabled} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          currentTarget.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}

export function chosenFile(file: File): UnreadFile {
  const read: UnreadFile["read"] = async (range) =>
    new Uint8Array(await file.slice(range?.start, range?.end).arrayBuffer());
  return { name: file.name, size: file.size, read };
}

export function loadChosenFile(file: File): Promise<NamedFile> {
  return loadFile(chosenFile(file));
}
