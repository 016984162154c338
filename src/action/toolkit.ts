// The entry point of @actions/core also loads an HTTP client, which takes longer than most runs of the gate.
// So its two modules for talking to the runner are taken directly; the lock file pins where they are.
export { issueCommand } from '../../node_modules/@actions/core/lib/command.js'
export {
  issueFileCommand,
  prepareKeyValueMessage,
} from '../../node_modules/@actions/core/lib/file-command.js'
