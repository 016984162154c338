// Finds a run of lines in a file that has very many equal lines, where an ordinary search would take quadratic time.
// It looks only at the places of the run's rarest line, and checks each in constant time with a rolling hash.
import { randomInt } from 'node:crypto'
import { firstAtLeast } from '../../collections.js'
import type { Lines } from './lines.js'

// Small enough that the product of two hashes is exact in a double.
const PRIME = 67_108_859

export class LineIndex {
  /** A number for each distinct line. */
  private readonly ids = new Map<string, number>()
  /** For each of those numbers, the lines of the file that have it. */
  private readonly places: number[][] = []
  /** At index n, the hash of the first n lines. */
  private readonly prefixHashes: Int32Array
  // The hash's base is random, so that no patch can be written to cause collisions. Every hit is confirmed by comparing
  // the text, so results do not depend on the base.
  private readonly base = randomInt(2, PRIME)

  constructor(private readonly lines: Lines) {
    const { count } = lines
    this.prefixHashes = new Int32Array(count + 1)
    for (let line = 0; line < count; line++) {
      const text = lines.slice(line, line + 1)
      let id = this.ids.get(text)
      if (id === undefined) this.ids.set(text, (id = this.places.push([]) - 1))
      this.places[id]!.push(line)
      this.prefixHashes[line + 1] = (this.prefixHashes[line]! * this.base + id + 1) % PRIME
    }
  }

  /** Does what `Pieces.nearest` does, except that `guess` must not be less than `least`. */
  nearest(wanted: Lines, guess: number, least: number, except?: number): number | undefined {
    const { count } = wanted
    let [hash, scale, anchor] = [0, 1, 0]
    let places: number[] | undefined
    for (let line = 0; line < count; line++) {
      const id = this.ids.get(wanted.slice(line, line + 1))
      if (id === undefined) return undefined
      if (!places || this.places[id]!.length < places.length) [places, anchor] = [this.places[id]!, line]
      hash = (hash * this.base + id + 1) % PRIME
      scale = (scale * this.base) % PRIME
    }
    if (!places) return undefined

    // Visit the places of the rarest line outwards from the guess, the nearer one first.
    const { prefixHashes } = this
    let later = firstAtLeast(places, guess + anchor)
    for (let earlier = later - 1; ;) {
      const below = later < places.length ? places[later]! - anchor : Infinity
      const above = earlier >= 0 && places[earlier]! - anchor >= least ? places[earlier]! - anchor : -Infinity
      if (below === Infinity && above === -Infinity) return undefined
      const start = below - guess <= guess - above ? below : above
      if (start === below) later++
      else earlier--
      if (start === except || start + count >= prefixHashes.length) continue
      const matches = (prefixHashes[start]! * scale + hash) % PRIME === prefixHashes[start + count]
      if (matches && this.lines.slice(start, start + count) === wanted.text) return start
    }
  }
}
