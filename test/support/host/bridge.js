/** Runs in the page before office.js, and defines `window.external` as desktop Excel does. */
module.exports = function bridge({ requirementSets, theme }) {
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
    GetSettings: { Read() {} },
    ...(theme && { GetOfficeThemeInfo: JSON.stringify(theme) }),
    GetSupportedMatrix: JSON.stringify(requirementSets),
  };
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    RegisterEvent(id, target, handler, done) {
      handlers[id] = handler;
      done(array([0]));
    },
    Execute(id, params, done) {
      if (id !== 93) throw new Error(`The host does not know method ${id}.`);
      const [, , , , body, , flags] = params[0];
      window.hostExecute(body, { flags }).then((reply) => done(array([0, array([200, [], reply])])));
    },
  };
  Object.defineProperty(window, "external", { value: external });
  window.hostCanInvoke = () => Boolean(handlers[33]);
  window.hostInvoke = (message) => handlers[33](33, array([array([1, 1000, "", JSON.stringify(message)])]));
};
