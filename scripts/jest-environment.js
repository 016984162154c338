// Jest loads a test's imports afresh for each file, but this module only once, so the runner can outlive a test file.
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
