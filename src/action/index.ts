import { run } from './run.js'

const { stdout } = process
// Left to itself, Node would wait for its compiler and free its heap first.
void run().then(() => stdout.write('', () => process.exit()))
