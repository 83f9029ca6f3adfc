const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { OFFICE_JS } = require("./scripts/office-js");
const { singleFilePlugin } = require("./scripts/single-file");

const OFFICE_CDN = new URL(OFFICE_JS.public).origin;

/**
 * With no `connect-src`, a page can make no request but for its own files; only the development server's socket needs
 * one. Fluent UI writes its styles at run time, and needs them inline. `frame-ancestors` stays unset, or Excel on the
 * web could not show the pane.
 */
function page(filename, entry, usesOffice, isDev) {
  const policy = [
    "default-src 'none'",
    `script-src 'self'${usesOffice ? ` ${OFFICE_CDN}` : ""}`,
    // Framed by a host that it does not know, office.js asks a frame of its own whether the user trusts that host.
    ...(usesOffice ? [`frame-src ${OFFICE_CDN}`] : []),
    "worker-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    // The browser's grid draws its icons from data addresses.
    `img-src 'self'${usesOffice ? "" : " data:"}`,
    ...(isDev ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const officeScript = usesOffice ? `<script src="${OFFICE_JS.public}"></script>` : "";
  const templateParameters = { policy, officeScript };
  return new HtmlWebpackPlugin({ filename, chunks: [entry], template: "src/taskpane/page.html", templateParameters });
}

const icons = readdirSync(join(__dirname, "assets"))
  .filter((name) => name.endsWith(".png"))
  .map((name) => `./assets/${name}`);

/** For `npm run dev`. Excel loads add-ins over HTTPS only, from the port that manifest.xml names. */
async function devServer(https) {
  return {
    host: "127.0.0.1",
    port: process.env.PORT ?? 3000,
    server: https
      ? { type: "https", options: await require("office-addin-dev-certs").getHttpsServerOptions() }
      : "http",
    static: false,
    hot: false,
    client: { webSocketURL: "auto://0.0.0.0:0/ws", overlay: { runtimeErrors: false } },
  };
}

module.exports = async ({ WEBPACK_SERVE: isDev, https }) => ({
  mode: isDev ? "development" : "production",
  devtool: isDev ? "source-map" : false,
  devServer: isDev ? await devServer(https) : undefined,
  context: __dirname,
  entry: { excel: ["./src/taskpane/excel.tsx", ...icons], browser: "./src/taskpane/browser.tsx" },
  output: { path: join(__dirname, "dist/web"), filename: "[name].[contenthash:8].js", publicPath: "", clean: !isDev },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      // No module is imported for its effects, so one that an index merely passes on loads with the tab that uses it.
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" }, sideEffects: false },
      !isDev && { test: /single-file.text\.ts$/, enforce: "post", loader: "./scripts/single-file-loader.js" },
      { test: /\.md$/, loader: "./scripts/markdown-loader.js" },
      { test: /\.csv$/, type: "asset/source" },
      { test: /\.css$/, type: "asset/resource", generator: { filename: "[name].[contenthash:8][ext]" } },
      { test: /\.png$/, type: "asset/resource", generator: { filename: "assets/[name][ext]" }, sideEffects: true },
    ],
  },
  plugins: [
    page("taskpane.html", "excel", true, isDev),
    page("index.html", "browser", false, isDev),
    !isDev && singleFilePlugin,
  ],
  cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
  // Terser, because webpack's own minifier has moved a function into a scope that hid its variable.
  optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, extractComments: false })] },
  performance: false,
  stats: "errors-warnings",
});
