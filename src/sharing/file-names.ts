const RESERVED = /^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)/i;

/** `CARRIER.xlsx` for each name, made safe on every system, and distinct even where case is ignored. */
export function fileNames(names: string[], suffix = ""): string[] {
  const used = new Set<string>();
  return names.map((name) => {
    const safe = [...name]
      .slice(0, 50)
      .join("")
      .replace(/[\p{C}<>:"/\\|?*]|^[.-]|[. ]$/gu, "_")
      .replace(RESERVED, "_$&");
    let stem = safe;
    for (let copy = 2; used.has(stem.toLowerCase()); copy++) stem = `${safe} (${copy})`;
    used.add(stem.toLowerCase());
    return `${stem}${suffix}.xlsx`;
  });
}
