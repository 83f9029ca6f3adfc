// These hooks, like those for Windows, are undocumented and belong to the locked version of @microsoft/office-js.
// Both accept a subscription to events, and deliver none.
import type { Environment } from "./window-external";

export const MAC_QUERY = "?_host_Info=Excel$Mac$16.00$en-US$$$$0";

/** Runs in the page before any script, and poses as Excel for Mac. */
export function poseAsMacExcel({ url, apiSets }: Environment) {
  const page = window as any;
  const [BATCH, CONTEXT] = [1, 5];
  const context = [
    [[], []],
    "ref",
    1,
    16,
    0,
    0,
    0,
    0,
    "en-US",
    "en-US",
    0,
    url,
    0,
    0,
    "",
    0,
    "c",
    "i",
    false,
    true,
    apiSets,
    "",
    "16.90",
    0,
  ];

  async function answer(methodId: number, params: any) {
    if (methodId === CONTEXT) return context;
    const message = methodId === BATCH && params.apiArgs?.[0];
    if (typeof message?.[4] !== "string") return [0];
    const reply = await page.standInBatch(message[4], message[6]);
    return [typeof reply === "number" ? [reply] : [0, [200, [], reply]]];
  }

  const postMessage = async (text: string) => {
    const { methodId, params, callbackId } = JSON.parse(text);
    const reply = await answer(methodId, params);
    if (callbackId) page.OSF.ScriptMessaging.agaveHostCallback(callbackId, reply);
  };
  page.webkit = { messageHandlers: { Agave: { postMessage } } };
  page.standInEvent = () => {};
}

/** Runs in the page that frames the pane, and poses as Excel on the web. */
export function poseAsWebExcel({ url, apiSets }: Environment) {
  if (window !== top) return;
  const page = window as any;
  const context = {
    _id: "ctl",
    _appName: 128,
    _appVersion: "16.0",
    _appUILocale: "en-US",
    _dataLocale: "en-US",
    _docUrl: url,
    _clientMode: 1,
    _settings: {},
    _reason: "inserted",
    _osfControlType: 0,
    _requirementMatrix: apiSets,
    _hostFullVersion: "16.0.0.0",
    _appMinorVersion: 0,
  };

  async function answer(action: string, data: any) {
    if (action === "ContextActivationManager_getAppContextAsync") return context;
    const message = action === "executeMethod" && data.ArrayData;
    if (!message) return { Error: 0, Version: 1 };
    const reply = await page.standInBatch(message[4], message[6]);
    return typeof reply === "number" ? { Error: reply, Version: 1 } : { Error: 0, Version: 1, Data: [200, [], reply] };
  }

  addEventListener("message", async ({ data, source }) => {
    const { _actionName, _conversationId, _correlationId, _data } = JSON.parse(data);
    const envelope = { _messageType: 1, _errorCode: 0, _responseType: 0, _serializerVersion: 1 };
    const reply = {
      ...envelope,
      _actionName,
      _conversationId,
      _correlationId,
      _data: await answer(_actionName, _data),
    };
    (source as Window).postMessage(JSON.stringify(reply), "*");
  });
  page.standInEvent = () => {};
}

/** The page at `address` that frames the pane, as Excel on the web does. */
export function framingPage(address: string, pane: string) {
  const hostInfo = "Excel$Web$16.00$en-US$$$$0";
  const name = JSON.stringify({
    baseFrameName: "pane",
    hostInfo,
    xdmInfo: `conv|ctl|${address}`,
    serializerVersion: 1,
  });
  return `<!doctype html><link rel="icon" href="data:,"><iframe name='${name}' src="${pane}" width="320" height="700"></iframe>`;
}

/** Stands in for office.js's trust frame, as for a user who has agreed to trust the host. */
export const TRUST_FRAME = `<!doctype html><script>
  onmessage = ({ source }) => source.postMessage(JSON.stringify({ hostUserTrusted: true }), "*");
</script>`;
