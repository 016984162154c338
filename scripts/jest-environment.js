// Gives each test file the long-lived runner, as `globalThis.runner`. Jest loads a test's imports afresh for each file,
// but this module only once in each worker, so one runner serves all of that worker's files.
import { TestEnvironment } from 'jest-environment-node'
import { Runner } from '../__tests__/support/runner/client.js'

const runner = new Runner()

export default class WithRunner extends TestEnvironment {
  constructor(...args) {
    super(...args)
    this.global.runner = runner
  }

  async teardown() {
    // The runner saves its coverage as it ends, and that must be before Jest does.
    if (process.env.QGATE_COVERAGE) runner.stop()
    await super.teardown()
  }
}
