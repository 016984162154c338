// Starts the slowest test files first. On a fresh clone Jest would go by size, and leave a short file of slow tests to
// run alone at the end.
const SLOWEST =
  /[\\/](stack|hg-peer|limits|random-commands|recovery|package|comment|fetch|untrusted)\.test\.js$/

export default class SlowestFirst {
  sort(tests) {
    return tests.toSorted((a, b) => SLOWEST.test(b.path) - SLOWEST.test(a.path) || (a.path < b.path ? -1 : 1))
  }

  cacheResults() {}
}
