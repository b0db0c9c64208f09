const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const HtmlPlugin = require('html-webpack-plugin');
const TerserPlugin = require('terser-webpack-plugin');
const webpack = require('webpack');
const { hostingAddress, manifestFor } = require('./scripts/manifest');
const { NOTICES_FILE, bundledLibraries, noticesFor } = require('./scripts/notices');
const { loadSource } = require('./scripts/source');

const ASSETS = join(__dirname, 'taskpane', 'assets');

/** A plug-in that adds the files, by name, that `make` returns on each compilation. */
function emit(make) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap('emit', (compilation) =>
      compilation.hooks.processAssets.tapPromise(
        { name: 'emit', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
        async () => {
          for (const [name, content] of Object.entries(await make(compilation)))
            compilation.emitAsset(name, new webpack.sources.RawSource(content));
        },
      ),
    );
}

/**
 * Univer brings hyphenation patterns for 77 languages, which only its word processor asks for. They come from TeX without
 * their own licences, some of which are copyleft.
 */
const withoutHyphenation = () =>
  new webpack.IgnorePlugin({
    contextRegExp: /@univerjs[\\/]engine-render[\\/]lib[\\/]es$/,
    resourceRegExp: /^\.\/(?!doc-skeleton)[a-z\d-]+-[\w-]{8}\.js$/,
  });

const licences = (compilation) => ({
  'LICENSE.txt': readFileSync(join(__dirname, 'LICENSE')),
  [NOTICES_FILE]: noticesFor(bundledLibraries(compilation)),
});

function bundle(name, { output, plugins, minify = true, ...rest }) {
  const typescript = { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } };
  return {
    name,
    context: __dirname,
    mode: 'production',
    output: { path: join(__dirname, 'dist', name), clean: true, ...output },
    resolve: {
      extensions: ['.ts', '.tsx', '.js'],
      // Its entry point is one CommonJS file. From its sources, only the decompositions in use are bundled.
      alias: { 'ml-matrix$': join(__dirname, 'node_modules', 'ml-matrix', 'src', 'index.js') },
      // workerpool asks for these modules only when it runs in Node.
      fallback: { child_process: false, os: false, worker_threads: false },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: 'swc-loader', options: typescript },
        {
          test: join(__dirname, 'functions', 'runtime', 'names.ts'),
          loader: require.resolve('./scripts/valuesLoader'),
        },
        { test: /\.css$/, use: ['style-loader', 'css-loader'] },
        // Univer's ES modules import without file extensions.
        { test: /\.m?js$/, resolve: { fullySpecified: false } },
      ],
    },
    optimization: minify
      ? { minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify, parallel: false })] }
      : { minimize: false },
    performance: false,
    plugins: [...plugins, withoutHyphenation(), emit(licences)],
    ...rest,
  };
}

/** The `call` export and the command. Libraries are bundled, so that installing the package fetches nothing else. */
function node() {
  const declarations = () =>
    require('typescript').transpileDeclaration(readFileSync(join(__dirname, 'functions', 'index.ts'), 'utf8'), {})
      .outputText;
  return bundle('node', {
    target: 'node20',
    minify: false,
    entry: {
      index: { import: './functions/index.ts', library: { type: 'commonjs-static' } },
      cli: './host/cli/main.ts',
      thread: './host/cli/thread.ts',
    },
    plugins: [emit(() => ({ 'index.d.ts': declarations() }))],
  });
}

function addin(address, isServed) {
  const files = async () => ({
    'manifest.xml': manifestFor(address),
    ...(await loadSource('functions/siteFiles.ts')).siteFiles(address),
    ...Object.fromEntries(readdirSync(ASSETS).map((file) => [`assets/${file}`, readFileSync(join(ASSETS, file))])),
  });
  return bundle('addin', {
    entry: { functions: './taskpane/main.ts', worker: './functions/runtime/worker.ts' },
    output: { chunkFilename: '[name].[contenthash:8].js' },
    // Excel caches scripts for a day, so the page asks for this build's by its hash.
    plugins: [
      new HtmlPlugin({
        template: 'taskpane/taskpane.html',
        filename: 'taskpane.html',
        chunks: ['functions'],
        scriptLoading: 'blocking',
        inject: 'head',
        hash: true,
      }),
      emit(files),
    ],
    ...(isServed && { devtool: 'source-map' }),
  });
}

function workbench() {
  return bundle('workbench', {
    entry: { workbench: './host/workbench/main.tsx', worker: './functions/runtime/worker.ts' },
    plugins: [
      new HtmlPlugin({ template: 'host/workbench/index.html', chunks: ['workbench'] }),
      emit(() => ({ 'icon-32.png': readFileSync(join(ASSETS, 'icon-32.png')) })),
    ],
  });
}

/** The first run asks to trust a certificate for localhost. */
async function served(config) {
  const { ca, key, cert } = await require('office-addin-dev-certs').getHttpsServerOptions();
  const server = { type: 'https', options: { ca, key, cert } };
  // Excel on the web fetches functions.json from its own origin.
  return {
    ...config,
    devServer: {
      host: 'localhost',
      port: 3000,
      server,
      static: false,
      headers: { 'Access-Control-Allow-Origin': '*' },
    },
  };
}

module.exports = (env = {}) => {
  const address = hostingAddress(env.url);
  return env.WEBPACK_SERVE ? served(addin(address, true)) : [node(), addin(address, false), workbench()];
};
