/** The package as a user gets it: installed outside the checkout, from the tarball and from git. */
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const http = require("node:http");
const https = require("node:https");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { startServer } = require("../support/browser");
const { STORM } = require("../support/networks");
const { inRoot, ROOT, scratchFolder } = require("../support/paths");
const { describeWith, find } = require("../support/programs");

const INSTALL_TIME = 1_200_000;
const folder = scratchFolder();
const run = (program, args, cwd) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

/** Packs a copy, since packing runs the build, and other suites are reading this one. */
function tarball() {
  const copy = path.join(folder, "copy");
  for (const name of ["dist", "lib", "docs", "README.md"])
    fs.cpSync(inRoot(name), path.join(copy, name), { recursive: true });
  fs.writeFileSync(path.join(copy, "package.json"), JSON.stringify({ ...require("../../package.json"), scripts: {} }));
  return path.join(folder, run("npm", ["pack", "--silent", "--pack-destination", folder], copy).trim());
}

/** A repository of the working tree as it stands, with nothing built. */
function gitUrl() {
  const repository = path.join(folder, "repository");
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ROOT).split("\0");
  for (const file of files.filter((name) => name && fs.existsSync(inRoot(name))))
    fs.cpSync(inRoot(file), path.join(repository, file));
  for (const args of [
    ["init"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "test"],
  ])
    run("git", args, repository);
  return `git+${pathToFileURL(repository)}`;
}

/** The path goes as it is, with no tidying of "..". */
function get(address, rawPath, options = {}) {
  const { protocol, hostname, port } = new URL(address);
  return new Promise((resolve, reject) => {
    (protocol === "https:" ? https : http)
      .get({ hostname, port, path: rawPath, family: 4, ...options }, (response) => {
        let body = "";
        response
          .on("data", (chunk) => (body += chunk))
          .on("end", () => resolve({ status: response.statusCode, headers: response.headers, body }));
      })
      .on("error", reject);
  });
}

describe.each([
  ["tarball", tarball],
  ["git", gitUrl],
])("installed from %s", (name, source) => {
  const project = path.join(folder, `from-${name}`);
  const installed = (...parts) => path.join(project, "node_modules", "float-excel", ...parts);
  const bin = path.join(project, "node_modules", ".bin", "float-excel");
  const command = (...args) => spawnSync(bin, args, { cwd: project, encoding: "utf8" });

  beforeAll(() => {
    fs.mkdirSync(project);
    fs.writeFileSync(path.join(project, "package.json"), '{ "private": true, "type": "module" }');
    run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source()], project);
  }, INSTALL_TIME);

  test("preview serves the build and nothing else, and names a port that is taken", async () => {
    const { address, stop } = await startServer(["preview", "--port", "0"], [bin]);
    try {
      expect(new URL(address).hostname).toBe("127.0.0.1");
      expect((await get(address, "/")).headers.location).toBe("/preview/");
      expect((await get(address, "/preview/")).body).toMatch(/FLOAT preview/);
      for (const outside of ["/../package.json", "/%2e%2e/package.json", "/..%2flib/cli/main.js", "/%"])
        expect((await get(address, outside)).status).toBe(404);
      const { port } = new URL(address);
      expect(command("preview", "--port", port)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`Port ${port} is taken`),
      });
    } finally {
      stop();
    }
  });

  describeWith("OpenSSL", "serve", () => {
    test("uses the user's certificate, and gives a manifest for its port", async () => {
      const [cert, key] = ["cert.pem", "key.pem"].map((file) => path.join(project, file));
      run(find("OpenSSL"), [
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-subj",
        "/CN=localhost",
        "-addext",
        "subjectAltName=DNS:localhost",
        "-keyout",
        key,
        "-out",
        cert,
      ]);
      const { address, output, stop } = await startServer(
        ["serve", "--port", "0", "--cert", cert, "--key", key],
        [bin]
      );
      const manifest = /^ {2}(.*manifest\.xml)$/m.exec(output)[1];
      try {
        const trusting = { ca: fs.readFileSync(cert) };
        expect(output).toMatch(/On the web[^]*Windows[^]*Mac/);
        expect(fs.readFileSync(manifest, "utf8")).toContain(`${address}/taskpane.html`);
        expect(await get(address, "/functions.json", trusting)).toMatchObject({
          headers: { "access-control-allow-origin": "*" },
          body: expect.stringContaining(`${address}/help/`),
        });
        expect((await get(address, "/assets/icon-32.png", trusting)).headers["cache-control"]).toMatch(/max-age/);
      } finally {
        stop();
        fs.rmSync(path.dirname(manifest), { recursive: true });
      }
      expect(command("serve", "--cert", cert).stderr).toMatch(/together/);
      expect(command("serve", "--cert", key, "--key", key).stderr).toMatch(/matching pair/);
    });
  });

  test("workbook and site write their files", () => {
    expect(command("workbook", "review.xlsx").status).toBe(0);
    expect(fs.statSync(path.join(project, "review.xlsx")).size).toBeGreaterThan(50_000);
    expect(command("site", "--url", "https://tools.example.com/float", "site").status).toBe(0);
    expect(fs.readFileSync(path.join(project, "site", "manifest.xml"), "utf8")).toContain(
      "https://tools.example.com/float/taskpane.html"
    );
  });

  test("check reads a network and writes its package", () => {
    fs.writeFileSync(path.join(project, "storm.xml"), STORM);
    const settings = ["water depth=30", "top=8", "bottom=8", "soil=120", "required FS=1.1"];
    const flags = settings.flatMap((setting) => ["--set", setting]);
    expect(command("check", "storm.xml", ...flags, "--out", "storm.xlsx")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("6 calculations"),
    });
  });

  test("the core imports, with its types", () => {
    const script = `import { checkBox, type BoxInputs } from "float-excel";
      const vault: BoxInputs = { length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 1, waterDepth: 0 };
      const uplift: number = checkBox(vault).uplift;
      // @ts-expect-error: FS may be "No uplift"
      export const factor: number = checkBox(vault).FS;
      console.log(uplift.toFixed(0));`;
    fs.writeFileSync(path.join(project, "script.ts"), script);
    const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
    fs.writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["script.ts"] }));
    run(process.execPath, [require.resolve("typescript/bin/tsc")], project);
    expect(run(process.execPath, ["script.js"], project)).toBe("94608\n");
  });

  test("it has the notices of what is bundled, and no office.js", () => {
    const notices = (...parts) => fs.readFileSync(installed(...parts, "THIRD-PARTY-NOTICES.txt"), "utf8");
    expect(notices("dist")).toMatch(/^react-dom [^]*Permission is hereby granted/m);
    expect(notices("dist", "preview")).toMatch(/^@univerjs\/core [^]*Apache License/m);
    expect(notices("lib", "cli")).toMatch(/^papaparse [^]*Permission is hereby granted/m);
    expect(fs.existsSync(path.join(project, "node_modules", "@microsoft", "office-js"))).toBe(false);
  });
});
