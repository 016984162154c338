import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { n as removeFolder } from "./remove.js";
// src/workspace/temporary-folder.ts
function withTemporaryFolder(work) {
	const folder = mkdtempSync(join(tmpdir(), "qgate-"));
	try {
		return work(folder);
	} finally {
		removeFolder(folder);
	}
}
export { withTemporaryFolder as t };
