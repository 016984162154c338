/** What esbuild is told, both for dist/ and for the copy that the tests run in process. */
export const BUNDLE_OPTIONS = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.12',
  // The bundle then names the same paths, whether or not node_modules is a link.
  preserveSymlinks: true,
  // Some libraries are CommonJS, and load Node's own modules with require.
  banner: {
    js: "import { createRequire as createRequireForBundle } from 'node:module';\nconst require = createRequireForBundle(import.meta.url);",
  },
}
