const path = require("node:path");
const MinimizerPlugin = require("minimizer-webpack-plugin");

const ROOT = path.join(__dirname, "..");

/** A content security policy under which no address but the site's own can be sent anything. `more` adds sources. */
function policy(more = {}) {
  const sources = {
    "default-src": ["'none'"],
    "script-src": ["'self'", "'wasm-unsafe-eval'"],
    "worker-src": ["'self'"],
    "connect-src": ["'self'"],
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": ["'self'", "data:", "blob:"],
    "font-src": ["'self'", "data:"],
    "form-action": ["'none'"],
    "base-uri": ["'none'"],
  };
  return Object.keys({ ...sources, ...more })
    .map((directive) => [directive, ...(sources[directive] ?? []), ...(more[directive] ?? [])].join(" "))
    .join("; ");
}

/** Types are checked once, by tsc. */
const TYPESCRIPT = {
  test: /\.tsx?$/,
  loader: "ts-loader",
  options: { transpileOnly: true, compilerOptions: { target: "ES2022" } },
};

function common(name, output, styleLoader = "style-loader") {
  return {
    name,
    mode: "production",
    context: ROOT,
    output,
    cache: process.env.CI ? false : { type: "filesystem", cacheDirectory: path.join(ROOT, "dist/cache") },
    resolve: { extensions: [".ts", ".tsx", "..."] },
    // With webpack 5.114's own minifier the pane stays blank, and esbuild's leaves unused exports in.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })] },
    performance: false,
    stats: "errors-warnings",
    module: {
      rules: [
        TYPESCRIPT,
        { test: /\.css$/, use: [styleLoader, "css-loader"] },
        { test: /\.csv$/, type: "asset/source" },
      ],
    },
  };
}

module.exports = { ROOT, common, policy };
