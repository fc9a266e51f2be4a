/** Univer requires ES modules, which jest cannot load on Node 20, so its adapter is bundled on the way in. */
const { createHash } = require("node:crypto");
const { buildSync } = require("esbuild");

function bundled(file) {
  // The tests and the engine must share one AddInError.
  return buildSync({ entryPoints: [file], bundle: true, platform: "node", write: false, external: ["../add-in"] })
    .outputFiles[0].text;
}

module.exports = {
  getCacheKey: (_, file) => createHash("sha1").update(bundled(file)).digest("hex"),
  process: (_, file) => ({ code: bundled(file) }),
};
