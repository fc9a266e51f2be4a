/** Runs in the page before office.js, and defines `window.external` as desktop Excel does. */
export function bridge({ requirementSets, theme, platform }) {
  const EVENT = { message: 33, command: 39 };
  const METHOD = { request: 93, commandCompleted: 94 };
  const array = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = {};
  const context = {
    GetAppType: 1,
    GetSolutionRef: "test",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 31,
    GetActivationMode: 2,
    GetControlIntegrationLevel: 0,
    GetInitialDisplayMode: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.19000.20000",
    GetSettings: { Read() {} },
    ...(theme && { GetOfficeThemeInfo: JSON.stringify(theme) }),
    GetSupportedMatrix: JSON.stringify(requirementSets),
  };

  /** What the pinned office.js cannot say for itself: that this is the web, that a run is one undo group, and `valuesAsJson`. */
  let undoGroup: number | undefined;
  let undoGroups = 0;
  function extendOfficeJs() {
    const { Office, Excel, OfficeExtension } = window as any;
    OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    if (platform !== "PC") {
      const diagnostics = { ...Office.context.diagnostics, platform };
      const onWeb = Object.create(Office.context, {
        platform: { value: platform },
        diagnostics: { value: diagnostics },
      });
      window.OSF._OfficeAppFactory.getContext = () => onWeb;
    }
    const { _handleResult: handleResult } = Excel.Range.prototype;
    Excel.Range.prototype._handleResult = function (result) {
      handleResult.call(this, result);
      if (result?.ValuesAsJson) this.valuesAsJson = result.ValuesAsJson;
    };
    const { run } = Excel;
    Excel.run = (options, batch) => {
      if (!options.mergeUndoGroup) return run(options, batch);
      undoGroup = ++undoGroups;
      return Promise.resolve(run(options, batch)).finally(() => (undoGroup = undefined));
    };
  }

  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    RegisterEvent(id, _target, handler, done) {
      handlers[id] = handler;
      done(array([0]));
    },
    Execute(id, params, done) {
      if (id === METHOD.commandCompleted) return window.hostCommandCompleted(params[1]).then(() => done(array([0])));
      if (id !== METHOD.request) throw new Error(`The host does not know method ${id}.`);
      const [, , , , body, , flags] = params[0];
      if (body.includes("_SetOsfControlContainerReadyForCustomFunctions")) extendOfficeJs();
      return window.hostExecute(body, { flags, undoGroup }).then((reply) => done(array([0, array([200, [], reply])])));
    },
  };
  Object.defineProperty(window, "external", { value: external });
  window.hostInvoke = (message) => handlers[EVENT.message](EVENT.message, array([array([1, 1000, "", message])]));
  window.hostCommand = (name) => handlers[EVENT.command](EVENT.command, array(["1", name, "{}"]));
}
