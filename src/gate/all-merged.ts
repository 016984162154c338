export { mayBeAppliedAlready } from './merged-patches.js'
