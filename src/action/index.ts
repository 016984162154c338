import { run } from './run.js'

// Left to itself, Node would wait for its compiler and free its heap first.
void run().then(() => process.stdout.write('', () => process.exit()))
