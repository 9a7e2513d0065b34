// Builds the kernels and every bundle in dist/.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildKernels } from './build-kernels.mjs';
import { writeDeclarations } from './declarations.mjs';
import { thirdPartyNotices } from './notices.mjs';

const NODE_BUNDLES = {
  extension: 'src/hosts/vscode/main.ts',
  'language-worker': 'src/hosts/vscode/language/worker.ts',
  cli: 'src/hosts/cli/main.ts',
  library: 'src/hosts/library/index.ts',
  'engine-worker': 'src/runtime/threads/worker.ts',
};
/** Large libraries that few files need. Each is a bundle of its own, which the others load on first use. */
const APART = {
  'iconv-lite': 'node_modules/iconv-lite/lib/index.js',
  jschardet: 'node_modules/jschardet/build/index.cjs',
};
const besideBundles = Object.fromEntries(Object.keys(APART).map((name) => [name, `./${name}.js`]));
/** What drawing a PNG, and reading a picture or a PDF, need at run time. */
const ASSETS = {
  'pdfium.wasm': 'node_modules/@hyzyla/pdfium/dist/pdfium.wasm',
  'mozjpeg.wasm': 'node_modules/@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm',
  'resvg.wasm': 'node_modules/@resvg/resvg-wasm/index_bg.wasm',
  'Inter-Regular.woff2': 'node_modules/inter-ui/web/Inter-Regular.woff2',
  'Inter-SemiBold.woff2': 'node_modules/inter-ui/web/Inter-SemiBold.woff2',
};
// Names stay, for the stack traces in the log. The rest would only make each start slower.
const MINIFY = { minifyWhitespace: true, minifySyntax: true };
const common = {
  ...MINIFY,
  bundle: true,
  outdir: 'dist',
  sourcemap: 'linked',
  metafile: true,
  logLevel: 'warning',
};

mkdirSync('dist', { recursive: true });
await buildKernels();
const results = await Promise.all([
  build({
    ...common,
    entryPoints: { ...NODE_BUNDLES, ...APART },
    platform: 'node',
    target: 'node20',
    external: ['vscode', ...Object.values(besideBundles)],
    alias: {
      // Its ES module needs import.meta, which these bundles lack.
      '@hyzyla/pdfium': '@hyzyla/pdfium/dist/index.cjs',
      ...besideBundles,
    },
  }),
  build({
    ...common,
    entryPoints: { webview: 'webview/main.ts' },
    target: 'es2022',
    loader: { '.ttf': 'file' },
  }),
]);
writeDeclarations(NODE_BUNDLES.library, 'dist/types');
for (const [name, path] of Object.entries(ASSETS)) copyFileSync(path, `dist/${name}`);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results, Object.values(ASSETS)));
