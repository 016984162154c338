// On a fresh clone Jest starts the largest files first, and a short file of slow tests is left to run alone at the end.
const SLOWEST =
  /[\\/](stack|hg-peer|limits|random-commands|recovery|package|comment|fetch|untrusted)\.test\.js$/

export default class SlowestFirst {
  sort(tests) {
    return tests.toSorted((a, b) => SLOWEST.test(b.path) - SLOWEST.test(a.path) || (a.path < b.path ? -1 : 1))
  }

  cacheResults() {}
}
