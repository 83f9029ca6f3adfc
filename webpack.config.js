const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const HtmlWebpackPlugin = require("html-webpack-plugin");

const OFFICE_CDN = "https://appsforoffice.microsoft.com";

/**
 * With no `connect-src`, a page can make no request but for its own files. Fluent UI writes its styles at run time,
 * and needs them inline. `frame-ancestors` stays unset, or Excel on the web could not show the pane.
 */
function page(filename, entry, usesOffice) {
  const policy = [
    "default-src 'none'",
    `script-src 'self'${usesOffice ? ` ${OFFICE_CDN}` : ""}`,
    "worker-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const officeScript = usesOffice ? `<script src="${OFFICE_CDN}/lib/1/hosted/office.js"></script>` : "";
  const templateParameters = { policy, officeScript };
  return new HtmlWebpackPlugin({ filename, chunks: [entry], template: "src/taskpane/page.html", templateParameters });
}

const icons = readdirSync(join(__dirname, "assets"))
  .filter((name) => name.endsWith(".png"))
  .map((name) => `./assets/${name}`);

module.exports = {
  mode: "production",
  context: __dirname,
  entry: { excel: ["./src/taskpane/excel.tsx", ...icons], browser: "./src/taskpane/browser.tsx" },
  output: { path: join(__dirname, "dist/web"), filename: "[name].[contenthash:8].js", publicPath: "", clean: true },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } },
      { test: /\.csv$/, type: "asset/source" },
      { test: /\.css$/, type: "asset/resource", generator: { filename: "[name].[contenthash:8][ext]" } },
      { test: /\.png$/, type: "asset/resource", generator: { filename: "assets/[name][ext]" }, sideEffects: true },
    ],
  },
  plugins: [page("taskpane.html", "excel", true), page("index.html", "browser", false)],
  cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
  performance: false,
  stats: "errors-warnings",
};
