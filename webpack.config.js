// `webpack` builds all of dist/. `webpack --config-name functions --env out=DIR` builds one part, elsewhere.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const webpack = require("webpack");
const licences = require("./src/tools/licences.cjs");

const source = (file) => path.join(__dirname, file);

const FUNCTIONS_ENTRY = "./src/functions/excel/main.ts";
const DECLARING_FILES = ["src/functions/registry.ts", "src/model/read/tables.ts", "src/model/results/quantities.ts"];

/** A plugin that adds files to the output. `files` returns their contents by name. */
function emit(files) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("emit", (compilation) =>
      compilation.hooks.processAssets.tap({ name: "emit", stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
        for (const [name, content] of Object.entries(files(compilation)))
          compilation.emitAsset(name, new webpack.sources.RawSource(content));
      }),
    );
}

const copy = (...files) => emit(() => Object.fromEntries(files.map((file) => [path.basename(file), readFileSync(source(file))])));

function assets() {
  const files = readdirSync(source("assets"), { recursive: true }).filter((file) => path.extname(file));
  return Object.fromEntries(files.map((file) => [`assets/${file.replaceAll("\\", "/")}`, readFileSync(source(`assets/${file}`))]));
}

function functionsJson() {
  require("./src/tools/register.cjs");
  const { metadata } = require("./src/functions/excel/metadata.ts");
  const { FUNCTIONS } = require("./src/functions/registry.ts");
  return { "functions.json": JSON.stringify(metadata(FUNCTIONS), null, 1) };
}

/** A plugin that minifies functions.js, further than the other scripts. */
function shrinkFunctions(compiler) {
  compiler.hooks.thisCompilation.tap("shrink", (compilation) =>
    compilation.hooks.processAssets.tapPromise(
      { name: "shrink", stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE },
      async () => {
        require("./src/tools/register.cjs");
        const { shrink } = require("./src/tools/shrink/index.cjs");
        const declarations = DECLARING_FILES.map((file) => require(source(file)));
        const script = await shrink(String(compilation.assets["functions.js"].source()), source(FUNCTIONS_ENTRY), declarations);
        compilation.updateAsset("functions.js", new webpack.sources.RawSource(script));
      },
    ),
  );
}

/** The library's types. Its entry takes its types from one other file. */
function declarations() {
  const { transpileDeclaration } = require("typescript");
  const declare = (file) => transpileDeclaration(readFileSync(source(`src/${file}.ts`), "utf8"), {}).outputText;
  return { "index.d.ts": declare("index"), "model/cells.d.ts": declare("model/cells") };
}

function part(name, env, { output, plugins, ...config }) {
  const swc = { jsc: { target: "es2022", parser: { syntax: "typescript" }, transform: { react: { runtime: "automatic" } } } };
  return {
    name,
    mode: "production",
    context: __dirname,
    target: ["web", "es2022"],
    // Every file is written each time, so that its date says when it was built.
    output: { path: path.resolve(env.out ?? source("dist")), compareBeforeEmit: false, ...output },
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      // The package's own entry is one CommonJS file, from which nothing unused can be dropped.
      alias: { "ml-matrix$": source("node_modules/ml-matrix/src/index.js") },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "swc-loader", options: swc },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /ml-matrix.src..*\.js$/, loader: source("src/tools/shrink/leanMatrix.cjs") },
        { test: /\.csv$/, type: "asset/source" },
      ],
    },
    experiments: { css: false, html: false, typescript: false },
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, parallel: false, extractComments: false })] },
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    plugins: [...plugins, emit(licences)],
    performance: false,
    stats: "errors-warnings",
    ...config,
  };
}

module.exports = (env = {}) => [
  part("functions", env, {
    entry: { functions: FUNCTIONS_ENTRY },
    output: { chunkFormat: false },
    optimization: { minimize: false },
    plugins: [shrinkFunctions, emit(functionsJson)],
  }),
  part("cli", env, {
    target: "node20",
    entry: { cli: "./src/cli/main.ts" },
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true })],
  }),
  part("library", env, {
    target: "node20",
    entry: { index: "./src/index.ts" },
    // Plain assignments to `exports`, so that `import` finds the names too.
    output: { library: { type: "commonjs-static" } },
    optimization: { minimize: false },
    plugins: [emit(declarations)],
  }),
  part("taskpane", env, {
    entry: { taskpane: "./src/taskpane/main.tsx" },
    output: { chunkFilename: "taskpane/[id].js", uniqueName: "taskpane" },
    plugins: [copy("src/taskpane/taskpane.html", "src/taskpane/load-office.js"), emit(assets)],
  }),
  part("playground", env, {
    entry: { playground: "./src/playground/main.tsx" },
    output: { chunkFilename: "playground/[id].js", uniqueName: "playground" },
    plugins: [copy("src/playground/index.html")],
  }),
];
