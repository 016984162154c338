import { Converter } from './conversions/converter.js'
import { attributeFilesOnDisk } from './conversions/hints.js'
import type { Repository } from './repository.js'

export class Attributes extends Converter {
  constructor(repository: Repository, paths: Iterable<string>) {
    super(repository, attributeFilesOnDisk(repository))
    this.expect(paths)
  }

  storedForm(path: string, content: string, stored: string | undefined): string {
    return this.committedForm(path, content, stored)
  }
}
