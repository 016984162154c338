// Modules of Node that most runs do not need, and would wait for.
import type * as ChildProcess from 'node:child_process'
import { createRequire } from 'node:module'
import type * as Zlib from 'node:zlib'

/** A built-in module is the same from wherever it is asked for. */
const load = (name: string): unknown => createRequire(process.execPath)(name)

export const childProcess = (): typeof ChildProcess => load('node:child_process') as typeof ChildProcess
export const zlib = (): typeof Zlib => load('node:zlib') as typeof Zlib
