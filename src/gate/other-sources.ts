export { isNeededOnSomeSource } from './merged-patches.js'
