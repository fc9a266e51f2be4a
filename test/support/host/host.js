/** A strict stand-in for Excel behind the real office.js. Like Excel, it does not roll a failed batch back. */
const fs = require("node:fs");
const path = require("node:path");
const { Book } = require("./book");
const bridge = require("./bridge");
const { workbookObject } = require("./objects");
const { demand, HostError } = require("./rules");

const OFFICE_JS = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
/** No more than the manifest asks for, and the internal sets behind custom functions and delayForCellEdit. */
const REQUIREMENT_SETS = {
  excelapi: 1.9,
  sharedruntime: 1.1,
  customfunctionsruntime: 1.3,
  customfunctions: 1.7,
  delayforcelledit: 1.1,
};
const LARGEST_PAYLOAD = 5_000_000;

const ACTION = { instantiate: 1, load: 2, method: 3, set: 4 };
const PATH = { workbook: 1, newObject: 2, method: 3, property: 4, indexer: 5 };
const WAITS_FOR_CELL_EDIT = 64;

function member(object, table, name) {
  if (!object?.[table]?.[name]) throw new Error(`The test host does not know "${name}" (${table}).`);
  return object[table][name];
}

function load(object, { Select }) {
  if (object.items) return { _Items: object.items().map((item) => load(item, { Select })) };
  const names = Select.map((name) => name[0].toUpperCase() + name.slice(1));
  return { ...object.identity, ...Object.fromEntries(names.map((name) => [name, member(object, "get", name)()])) };
}

class Host {
  book = new Book();
  /** Each batch from the pane. */
  batches = [];
  /** What FLOAT asked for that Excel would refuse or that the host does not know. */
  faults = [];
  /** A test's hook: it sees each action, and may throw a HostError. */
  beforeAction = () => {};
  #results = new Map();
  #invocations = 0;

  #newObject(name) {
    const store = (rows) =>
      rows.forEach(([id, isOk, value, code]) => this.#results.get(id)(isOk ? { value } : { error: value, code }));
    const known = {
      "Microsoft.InternalService.AddinInternalService": { call: { NotifyActionHandlerReady() {} } },
      "Microsoft.ExcelServices.CustomFunctions": {
        call: {
          SetInvocationArrayResults: store,
          _GetEnabledFeatures: () => [],
          _SetOsfControlContainerReadyForCustomFunctions() {},
        },
      },
    };
    return member({ known }, "known", name);
  }

  #run({ Actions, ObjectPaths }) {
    const objects = new Map();
    const resolve = (id) => {
      if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
      return objects.get(id);
    };
    const follow = ({ ObjectPathType: type, ParentObjectPathId: parent, Name, ArgumentInfo }) => {
      if (type === PATH.workbook) return workbookObject(this.book);
      if (type === PATH.newObject) return this.#newObject(Name);
      if (type === PATH.property) return member(resolve(parent), "go", Name)();
      return member(
        resolve(parent),
        "call",
        type === PATH.indexer ? "GetItem" : Name
      )(...(ArgumentInfo?.Arguments ?? []));
    };
    const act = ({ ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo }) => {
      const object = resolve(ObjectPathId);
      if (type === ACTION.instantiate) return object && { ...object.identity };
      if (type === ACTION.load) return object && load(object, QueryInfo);
      if (type === ACTION.method) return member(object, "call", Name)(...(ArgumentInfo?.Arguments ?? [])) ?? null;
      return (
        member(object, type === ACTION.set ? "set" : `action type ${type}`, Name)(ArgumentInfo.Arguments[0]) && null
      );
    };
    const Results = [];
    for (const [index, action] of Actions.entries()) {
      try {
        this.beforeAction(action);
        Results.push({ ActionId: action.Id, Value: act(action) ?? null });
      } catch (error) {
        if (!(error instanceof HostError) || error.code === "InvalidArgument") this.faults.push(error.message);
        return {
          Results,
          Error: {
            Code: error.code ?? "GeneralException",
            Message: error.message,
            Location: action.Name,
            ActionIndex: index,
          },
        };
      }
    }
    return { Results };
  }

  #execute(body, { flags }) {
    const reply = JSON.stringify(this.#run(JSON.parse(body)));
    const bytes = Math.max(Buffer.byteLength(body), Buffer.byteLength(reply));
    if (!/ExcelServices.CustomFunctions|AddinInternalService/.test(body))
      this.batches.push({ bytes, waitsForCellEdit: Boolean(flags & WAITS_FOR_CELL_EDIT) });
    demand(bytes < LARGEST_PAYLOAD, "The payload is over 5 MB.");
    return reply;
  }

  /** Opens the built taskpane.html. The npm copy of office.js answers for Microsoft's CDN. */
  async open(page, address, theme) {
    this.page = page;
    await page.route(`${CDN}**`, (route) =>
      route.fulfill({
        contentType: "text/javascript",
        body: fs.readFileSync(path.join(OFFICE_JS, route.request().url().slice(CDN.length))),
      })
    );
    await page.exposeFunction("hostExecute", (body, options) => this.#execute(body, options));
    await page.addInitScript(bridge, { requirementSets: REQUIREMENT_SETS, theme });
    await page.goto(`${address}/taskpane.html`);
    await page.getByRole("tab", { name: "Examples" }).waitFor();
    await page.evaluate(() => (window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true));
  }

  /** Calls a custom function as Excel does. Gives { value }, or { error, code }. */
  async invoke(functionName, parameterValues, flags = 0) {
    const invocationId = ++this.#invocations;
    const result = new Promise((resolve) => this.#results.set(invocationId, resolve));
    await this.page.waitForFunction(() => window.hostCanInvoke());
    await this.page.evaluate((message) => window.hostInvoke(message), {
      invocationId,
      functionName,
      parameterValues,
      flags,
    });
    return result;
  }
}

/** The pane at its narrowest, in a new host. */
async function openPane(site, { address = site.address, theme, ...options } = {}) {
  const page = await site.newPage({ viewport: { width: 320, height: 800 }, ...options }, address);
  const host = new Host();
  await host.open(page, address, theme);
  return { page, host, book: host.book };
}

module.exports = { openPane, HostError };
