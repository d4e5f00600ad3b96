import { ROOT } from './manifest.js';

/** Bundled CommonJS libraries call `require` for Node's own modules. */
const REQUIRE =
  "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);";

export const SHARED_OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  tsconfigRaw: {},
  banner: { js: REQUIRE },
  logLevel: 'silent',
  metafile: true,
  write: false,
};
