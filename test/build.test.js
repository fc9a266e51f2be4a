/** The built add-in, against the rules in Microsoft's manifest and metadata references. */
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { gzipSync } = require("node:zlib");
const { DOMParser } = require("@xmldom/xmldom");
const { version } = require("../package.json");
const { BUILT_ADDRESS } = require("../src/cli/address");
const { DEFINITIONS } = require("../src/functions/catalog");
const { addIn } = require("./support/bundle");
const { inRoot, ROOT } = require("./support/paths");

const built = (name) => fs.readFileSync(inRoot("dist", name));

describe("functions.json", () => {
  const { functions } = addIn.metadata;

  test("has the ids that the bundle associates, each once", () => {
    expect(functions.map(({ id }) => id)).toEqual([...DEFINITIONS.keys()]);
    expect([...addIn.functions.keys()]).toEqual([...DEFINITIONS.keys()]);
  });

  // With allowErrorForDataTypeAny as well, Excel 2021 crashes (OfficeDev/office-js#4385).
  test("takes errors as rich values, and by no other flag", () => {
    expect(Object.keys(addIn.metadata)).toEqual(["allowCustomDataForDataTypeAny", "functions"]);
  });

  test.each(functions.map((entry) => [entry.id, entry]))(
    "%s is described, takes ranges, and links to its entry",
    (id, { description, helpUrl, parameters, options, result }) => {
      const [page, anchor] = helpUrl.replace(`${BUILT_ADDRESS}/`, "").split("#");
      expect(built(page).toString()).toContain(`<h3 id="${anchor}">${id}</h3>`);
      expect([options, result.dimensionality]).toEqual([undefined, "matrix"]);
      for (const text of [description, ...parameters.map((parameter) => parameter.description)])
        expect(text).toMatch(/^.{10,254}\.$/);
      for (const parameter of parameters) {
        expect(parameter).toMatchObject({
          type: "any",
          dimensionality: "matrix",
          ...(parameter.name === "options" && { repeating: true, optional: true }),
        });
        if (parameter.name.includes("_")) expect(parameter.description).toMatch(/\(SI: |degrees/);
      }
    }
  );
});

test("the generated wrappers and reference are current", () => {
  const generate = spawnSync(process.execPath, [require.resolve("tsx/cli"), "scripts/generate.ts", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(generate).toMatchObject({ status: 0, stderr: "" });
});

describe("taskpane.html", () => {
  const html = built("taskpane.html").toString();
  const files = [...html.matchAll(/(?:src|href)="?([^"?\s>]+)/g)].map(([, file]) => file);

  test("loads office.js from Microsoft in its head, and then the functions, with nothing before them to wait for", () => {
    expect(files.filter((file) => /\.(js|css)$/.test(file))).toEqual([
      "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
      "functions.js",
      "taskpane.js",
    ]);
    expect(html.indexOf("office.js")).toBeLessThan(html.indexOf("<body"));
    expect(html).not.toMatch(/<script[^>]*\b(defer|async|module)\b/);
  });

  // The pane's first load is measured as it is fetched, in taskpane/start-up.test.js.
  test("has small functions, and nothing of Univer or exceljs", () => {
    // Excel must have its functions within a second on a link of 1 Mbit/s, which carries 125 kB in that time.
    expect(gzipSync(built("functions.js")).length).toBeLessThan(120_000);
    expect(built("THIRD-PARTY-NOTICES.txt").toString()).not.toMatch(/univer|exceljs|office-js/);
  });
});

describe("manifest.xml", () => {
  const xml = new DOMParser().parseFromString(built("manifest.xml").toString(), "text/xml");
  const all = (name) => [...xml.getElementsByTagName(name)];
  const childrenOf = (element) => [...element.childNodes].flatMap(({ tagName }) => tagName ?? []);
  const resource = (id) => all("*").find((element) => element.getAttribute("id") === id);
  const valueOf = (element) => resource(element.getAttribute("resid")).getAttribute("DefaultValue");
  const pngSize = (url) => [16, 20].map((offset) => built(url.replace(BUILT_ADDRESS, "")).readUInt32BE(offset));

  test("is a task pane add-in for Excel, of the package's version", () => {
    expect(all("OfficeApp")[0].getAttribute("xsi:type")).toBe("TaskPaneApp");
    expect(all("Host")[0].getAttribute("Name")).toBe("Workbook");
    expect(["Permissions", "Version"].map((name) => all(name)[0].textContent)).toEqual([
      "ReadWriteDocument",
      `${version}.0`,
    ]);
  });

  test.each([
    [
      "OfficeApp",
      0,
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides ExtendedOverrides",
    ],
    ["VersionOverrides", 0, "Hosts Resources"],
    ["Host", 1, "Runtimes AllFormFactors DesktopFormFactor"],
    ["ExtensionPoint", 0, "Script Page Metadata Namespace"],
    ["DesktopFormFactor", 0, "GetStarted FunctionFile ExtensionPoint ExtensionPoint"],
    ["Group", 0, "Label Icon Control"],
    ["Control", 0, "Label Supertip Icon Action"],
    ["Control", 1, "Label Supertip Icon Action"],
    ["Resources", 0, "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
  ])("%s has its children in the schema's order", (name, index, children) =>
    expect(childrenOf(all(name)[index]).join(" ")).toBe(children)
  );

  test("asks for the sets that the test host grants", () => {
    expect(all("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`)).toEqual([
      "SharedRuntime 1.1",
      "CustomFunctionsRuntime 1.3",
      "ExcelApi 1.9",
    ]);
  });

  test("shares one long-lived page between the runtime, the functions and the button", () => {
    const sourceOf = (name) => all(name)[0].getElementsByTagName("SourceLocation")[0];
    expect(
      [all("Runtime")[0], all("FunctionFile")[0], sourceOf("Page"), sourceOf("Action")].map((element) =>
        element.getAttribute("resid")
      )
    ).toEqual(new Array(4).fill("Pane.Url"));
    expect(all("Runtime")[0].getAttribute("lifetime")).toBe("long");
  });

  test("puts a command that the page associates on a cell's menu", () => {
    const [menu] = all("OfficeMenu");
    expect([menu.parentNode.getAttribute("xsi:type"), menu.getAttribute("id")]).toEqual([
      "ContextMenu",
      "ContextMenuCell",
    ]);
    const [name] = [...menu.getElementsByTagName("FunctionName")];
    expect(name.parentNode.getAttribute("xsi:type")).toBe("ExecuteFunction");
    expect(built("taskpane.js").toString()).toContain(`associate("${name.textContent}"`);
  });

  test("gives that command a shortcut, of the form that Microsoft keeps free for add-ins", () => {
    const { actions, shortcuts } = JSON.parse(
      built(all("ExtendedOverrides")[0].getAttribute("Url").replace(BUILT_ADDRESS, ""))
    );
    const id = all("FunctionName")[0].textContent;
    expect(actions).toEqual([{ id, type: "ExecuteFunction", name: expect.any(String) }]);
    expect(shortcuts).toEqual([{ action: id, key: { default: expect.stringMatching(/^Ctrl\+Shift\+Alt\+[A-Z]$/) } }]);
  });

  test("has every resid, of the right kind and within its length", () => {
    const KINDS = {
      Label: "ShortStrings",
      Title: "ShortStrings",
      Namespace: "ShortStrings",
      Description: "LongStrings",
      "bt:Image": "Images",
    };
    for (const element of all("*").filter((one) => one.hasAttribute("resid"))) {
      const kind = KINDS[element.tagName] ?? "Urls";
      expect(element.getAttribute("resid").length).toBeLessThanOrEqual(32);
      expect(resource(element.getAttribute("resid")).parentNode.tagName).toBe(`bt:${kind}`);
      expect(valueOf(element).length).toBeLessThanOrEqual(kind === "ShortStrings" ? 125 : 250);
    }
  });

  test("points only at files of the build, with icons of the stated sizes", () => {
    const urls = all("*")
      .map((element) => element.getAttribute("DefaultValue"))
      .filter((value) => /^http/.test(value));
    expect(
      urls.filter(
        (url) => !url.startsWith(BUILT_ADDRESS) || !fs.existsSync(inRoot("dist", url.replace(BUILT_ADDRESS, "")))
      )
    ).toEqual([]);
    for (const image of all("bt:Image").filter((one) => one.hasAttribute("size")))
      expect(pngSize(valueOf(image))).toEqual(new Array(2).fill(Number(image.getAttribute("size"))));
    expect(
      ["IconUrl", "HighResolutionIconUrl"].flatMap((name) => pngSize(all(name)[0].getAttribute("DefaultValue")))
    ).toEqual([32, 32, 64, 64]);
  });
});
