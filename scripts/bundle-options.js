/** What Rolldown is told, both for dist/ and for the copy that the tests run in process. */
export function bundleOptions(input, output) {
  return {
    input,
    platform: 'node',
    // The bundle then names the same paths, whether or not node_modules is a link.
    resolve: { symlinks: false },
    // Each import() in src/ becomes a file of its own, so that a run loads only the code that it uses.
    output: {
      chunkFileNames: '[name].js',
      dynamicImportInCjs: false,
      strict: true,
      comments: false,
      ...output,
    },
  }
}
