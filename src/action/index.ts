// The action's entry point.
import { run } from './run.js'

// It ends without process.exit, which can hang on Linux (nodejs/node#54918) and abort on Windows (#58091).
void run()
