import { c as statOf } from "./paths2.js";
import { n as removeFolder } from "./remove.js";
import { copyFileSync, mkdtempSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { devNull, tmpdir } from "node:os";
// src/workspace/temporary-folder.ts
function withTemporaryFolder(work) {
	const folder = mkdtempSync(join(tmpdir(), "qgate-"));
	try {
		return work(folder);
	} finally {
		removeFolder(folder);
	}
}
// src/git/index-entries.ts
const TEMPORARY_INDEX_SETTINGS = [
	["core.safecrlf", "false"],
	["core.sparseCheckout", "false"],
	["core.ignoreStat", "false"],
	["core.splitIndex", "false"],
	["core.fsmonitor", "false"],
	["core.hooksPath", devNull]
];
function listIndex(git, listing = "--stage") {
	return git.fields([
		"ls-files",
		"-z",
		"-v",
		listing
	]).map((row) => {
		const [, tag, mode, id, stage, path] = /^(\w) (\d+) (\w+) (\d)\t(.*)/s.exec(row);
		return {
			path,
			mode: parseInt(mode, 8),
			id,
			stage: Number(stage),
			skipsWorkTree: tag === "S" || tag === "s",
			isAssumedUnchanged: tag === tag.toLowerCase()
		};
	});
}
function indexByPath(git) {
	return new Map(listIndex(git).map((entry) => [entry.path, entry]));
}
function withIndexIn(folder, git) {
	return git.withSettings(TEMPORARY_INDEX_SETTINGS).withIndex(join(folder, "index"));
}
function copyIndex({ gitDir }, copy) {
	const index = join(gitDir, "index");
	const stat = statOf(index);
	if (!stat) return;
	copyFileSync(index, copy);
	utimesSync(copy, stat.atime, Math.floor(stat.mtimeMs / 1e3));
}
export { withTemporaryFolder as a, withIndexIn as i, indexByPath as n, listIndex as r, copyIndex as t };
