// Goes once cause/suggest.ts imports the tester under its new name.
export { VariantTester as Survey } from './variant-tester.js'
