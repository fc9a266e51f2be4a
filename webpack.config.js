const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const webpack = require("webpack");
const { dependencies } = require("./package.json");
const helpPage = require("./scripts/help-page");
const licenceNotices = require("./scripts/licence-notices");

const FUNCTIONS = "./src/functions/functions.ts";
const FUNCTIONS_FILE = /^functions\.js/;

function bundle(name, folder, { plugins, output, ...settings }) {
  return {
    name,
    mode: "production",
    output: {
      path: path.resolve(__dirname, folder),
      filename: "[name].js",
      chunkFilename: "[name].[contenthash:8].js",
      clean: { keep: /^preview/ },
      ...output,
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      // So that package.json can give just its version.
      parser: { json: { namedExports: true } },
      rules: [
        // `npm run typecheck` checks the types.
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2020" } },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      ],
    },
    optimization: {
      minimizer: [
        // Slower, but 4% smaller, and Excel waits for this file. In ASCII, whatever charset a host claims for it.
        new TerserPlugin({
          include: FUNCTIONS_FILE,
          extractComments: false,
          terserOptions: { ecma: 2020, compress: { passes: 3 }, format: { ascii_only: true } },
        }),
        // Terser breaks Univer, with no error.
        new TerserPlugin({
          exclude: FUNCTIONS_FILE,
          minify: TerserPlugin.esbuildMinify,
          extractComments: false,
          terserOptions: { target: "es2020" },
        }),
      ],
    },
    performance: false,
    stats: "errors-warnings",
    plugins: [...plugins, licenceNotices()],
    ...settings,
  };
}

module.exports = [
  bundle("add-in", "dist", {
    entry: { functions: FUNCTIONS, taskpane: "./src/taskpane/excel/start.ts" },
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: FUNCTIONS, output: "functions.json" }),
      new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
      // office.js tells Excel that all is ready once the page is parsed (OfficeDev/office-js#4769), so the functions
      // and the command must block the parsing. The pane itself is fetched apart, and holds nothing up.
      new HtmlPlugin({
        template: "src/taskpane/taskpane.html",
        filename: "taskpane.html",
        chunks: ["functions", "taskpane"],
        chunksSortMode: "manual",
        scriptLoading: "blocking",
        hash: true,
      }),
      new CopyPlugin({
        patterns: [
          "manifest.xml",
          "shortcuts.json",
          { from: "assets/*.png" },
          { from: "docs/*.md", to: "help/[name].html", transform: helpPage },
          { from: "docs/images", to: "help/images" },
        ],
      }),
    ],
  }),
  bundle("preview", "dist/preview", {
    entry: { preview: "./src/preview/preview.ts" },
    output: { clean: true },
    plugins: [
      new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
      new HtmlPlugin({ template: "src/preview/preview.html", filename: "index.html" }),
    ],
  }),
  bundle("cli", "lib/cli", {
    entry: { main: "./src/cli/main.ts" },
    target: "node20",
    node: { __dirname: false },
    externals: Object.fromEntries(Object.keys(dependencies).map((name) => [name, `commonjs ${name}`])),
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
  }),
];
