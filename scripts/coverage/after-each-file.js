// Saves the counts of the source files that a test file imported itself.
import * as fs from 'node:fs'
import { saveCounts } from './instrument.js'

globalThis.afterAll(() => saveCounts(fs, process.env.QGATE_COVERAGE))
