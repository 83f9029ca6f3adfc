export interface Environment {
  url: string;
  /** JSON texts, as Office gives them. */
  theme: string;
  apiSets: string;
}

/**
 * Runs in the page before any script, and poses as Excel for Windows towards office.js. These hooks are undocumented,
 * and belong to the version of @microsoft/office-js in the lock file.
 */
export function poseAsExcel({ url, theme, apiSets }: Environment) {
  const page = window as any;
  const safeArray = (items: unknown[]) => ({ toArray: () => items });
  const handlers = new Map<number, (id: number, message: unknown) => void>();
  const RICH_API_BATCH = 93;
  const RICH_API_MESSAGE = 33;

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "stand-in",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => url,
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetOfficeThemeInfo: () => theme,
    GetSupportedMatrix: () => apiSets,
  };

  page.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging",
    GetContext: () => context,
    RegisterEvent(id: number, _target: string, handler: any, done: any) {
      handlers.set(id, handler);
      done(safeArray([0]));
    },
    async Execute(id: number, [message]: any[], done: any) {
      if (id !== RICH_API_BATCH) throw new Error(`The stand-in does not know the call ${id}.`);
      const reply = await page.standInBatch(message[4], message[6]);
      done(safeArray(typeof reply === "number" ? [reply] : [0, [200, [], reply]]));
    },
  };

  page.standInEvent = (type: number, json: string) => {
    const entry = safeArray([65536, type, "Workbook", json, "", false]);
    handlers.get(RICH_API_MESSAGE)?.(RICH_API_MESSAGE, safeArray([entry]));
  };
}

/** Runs in the page before any script, and keeps `Office.onReady` from settling unless the page has been reloaded. */
export function hangUntilReloaded() {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation.type === "reload") return;
  const silent = {
    get: (target: any, name: string) => (name === "onReady" ? () => new Promise(() => {}) : target[name]),
  };
  let office: object | undefined;
  Object.defineProperty(window, "Office", { get: () => office, set: (value) => (office = new Proxy(value, silent)) });
}
