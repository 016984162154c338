import { createRequire } from 'node:module'
import type * as Zlib from 'node:zlib'

/** Most runs meet nothing compressed, and would wait for this module. */
export function zlib(): typeof Zlib {
  return createRequire(process.execPath)('node:zlib') as typeof Zlib
}
