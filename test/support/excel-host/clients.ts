// The hooks by which each of Microsoft's three clients reaches Excel. They run in the browser, so each is whole in itself.
// All use `hostExecute` for a batch, `hostSaveSettings`, and `hostSettings`, what the document holds.

/** Before office.js: the native object of Excel for Windows. */
export function windowsHooks({ sets, background, officeLocale }) {
  const page = window as any;
  const wrapped = (items) => ({ toArray: () => items });
  const constants = {
    AppType: 1,
    SolutionRef: "mdgp",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: officeLocale,
    AppDataLocale: officeLocale,
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    HostFullVersion: "16.0.15407.10000",
    SupportedMatrix: JSON.stringify(sets),
    OfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
  };
  const store = {
    Read(keys, values) {
      keys.push(...Object.keys(page.hostSettings));
      values.push(...Object.values(page.hostSettings));
    },
    Write(keys, values) {
      page.hostSettings = Object.fromEntries(keys.map((key, at) => [key, values[at]]));
      page.hostSaveSettings(page.hostSettings);
    },
  };
  const handlers = {};
  page.raiseHostEvent = (id, entry) => handlers[id](id, wrapped(entry ? [wrapped(entry)] : []));
  page.external = {
    GetHostInfo: () => `Excel$Win32$16.01$${officeLocale}$$$disableLogging$3`,
    GetContext: () => ({
      ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [`Get${name}`, () => value])),
      GetSettings: () => store,
    }),
    Execute(id, [message], done) {
      if (id !== 93) return done(wrapped([0]));
      page.hostExecute(message[4], message[6]).then((response) => done(wrapped([0, [200, [], response]])));
    },
    RegisterEvent(id, _target, handler, done) {
      handlers[id] = handler;
      setTimeout(() => done(wrapped([0])));
    },
    UnregisterEvent: (_id, _target, done) => setTimeout(() => done(wrapped([0]))),
  };
}

/** Before office.js: the message handler of the Mac's web view. */
export function macHooks({ sets }) {
  const page = window as any;
  const METHOD = { execute: 1, registerEvent: 2, writeSettings: 4, context: 5 };
  const listeners = {};
  const context = () => {
    const settings = [Object.keys(page.hostSettings), Object.values(page.hostSettings)];
    const application = ["mdgp", 1, 16, 0, 0, 0, 0, "en-US", "en-US"];
    const document = [0, "", 1, 0, "", "", "correlation", "instance", false, true];
    return [settings, ...application, ...document, JSON.stringify(sets), "", "16.90", 2];
  };
  const answer = async ({ methodId, params, callbackId }) => {
    if (methodId === METHOD.context) return context();
    if (methodId === METHOD.registerEvent) {
      listeners[params.id] = callbackId;
      return [0];
    }
    if (methodId === METHOD.writeSettings) {
      const saved = await page.hostSaveSettings(
        Object.fromEntries(params.keys.map((key, at) => [key, params.values[at]])),
      );
      page.hostSettings = saved.settings;
      return [saved.error];
    }
    if (methodId !== METHOD.execute || params.id !== 93) return [[0]];
    const [message] = params.apiArgs;
    return [[0, [200, [], await page.hostExecute(message[4], message[6])]]];
  };
  page.raiseHostEvent = (id, entry) =>
    page.OSF.ScriptMessaging.agaveHostEventCallback(listeners[id], [entry ? [entry] : [], id]);
  const postMessage = async (text) => {
    const request = JSON.parse(text);
    const reply = await answer(request);
    setTimeout(() => page.OSF.ScriptMessaging.agaveHostCallback(request.callbackId, reply));
  };
  page.webkit = { messageHandlers: { Agave: { postMessage } } };
}

/** In the page that plays Excel on the web: puts the pane in a sandboxed frame, and answers its messages. */
export function webHooks({ sets, address }) {
  const page = window as any;
  const CALL = { loadSettings: 75, saveSettings: 76, batch: 93 };
  const listeners = {};
  const frame = document.createElement("iframe");
  const send = ({ _actionName, _conversationId, _correlationId }, _responseType, _data) => {
    const envelope = { _messageType: 1, _errorCode: 0, _serializerVersion: 1, _responseType };
    frame.contentWindow!.postMessage(
      JSON.stringify({ ...envelope, _actionName, _conversationId, _correlationId, _data }),
      new URL(address).origin,
    );
  };
  const execute = async (data) => {
    switch (data.DdaMethod.DispatchId) {
      case CALL.batch:
        return { Data: [200, [], await page.hostExecute(data.ArrayData[4], data.ArrayData[6])] };
      case CALL.loadSettings:
        return {
          Properties: { Settings: Object.entries(page.hostSettings).map(([Name, Value]) => ({ Name, Value })) },
        };
      case CALL.saveSettings: {
        const saved = await page.hostSaveSettings(Object.fromEntries(data.DdaSettingsMethod.Properties));
        page.hostSettings = saved.settings;
        return { Error: saved.error };
      }
    }
  };
  const answer = async (request) => {
    if (request._actionType === 1) {
      listeners[request._data.eventDispId] = request;
      return { Error: 0 };
    }
    if (request._actionName === "executeMethod") return { Error: 0, Version: 1, ...(await execute(request._data)) };
    if (request._actionName !== "ContextActivationManager_getAppContextAsync") return {};
    return {
      _id: "mdgp",
      _appName: 16,
      _appVersion: "16.0",
      _appUILocale: "en-US",
      _dataLocale: "en-US",
      _docUrl: "",
      _clientMode: 1,
      _reason: "inserted",
      _osfControlType: 0,
      _initialDisplayMode: 2,
      _settings: Object.entries(page.hostSettings),
      _requirementMatrix: JSON.stringify(sets),
    };
  };
  page.raiseHostEvent = (id, entry) => send(listeners[id], 1, entry ? { ArrayData: [entry] } : {});
  addEventListener("message", async ({ data }) => {
    const request = JSON.parse(data);
    send(request, 0, await answer(request));
  });
  frame.setAttribute("sandbox", "allow-scripts allow-forms allow-same-origin allow-popups allow-modals");
  frame.name = JSON.stringify({ xdmInfo: `conversation|mdgp|${location.origin}`, serializerVersion: 1 });
  frame.style.cssText = "position:fixed;inset:0;width:100%;height:100%;border:0";
  frame.src = address;
  document.body.append(frame);
}
