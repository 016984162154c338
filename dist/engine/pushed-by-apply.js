import { join } from "node:path";
import { a as remembered } from "./collections.js";
import { c as Tree, f as sameFile } from "./apply-patch.js";
import { n as isFullyRead } from "./queue.js";
import { h as quote, l as within } from "./paths.js";
import { n as isAsWritten, r as readApplyRecord } from "./apply-record.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { n as applyAllOrNothing, r as areApplied, t as UnpatchedSource } from "./find-pushed.js";
// src/stack/patched-source/pushed-by-apply.ts
function pushedByApply(queue, folder, source, recordPath, checkout) {
	const record = readApplyRecord(recordPath);
	if (!record) return void 0;
	const names = record.patches;
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	const present = new Tree(source);
	const recordTime = lstatOf(recordPath).ctimeMs;
	const compared = new Map();
	const hasNewContent = (file) => remembered(compared, file, () => isAsWritten(folder, file));
	const isUntouched = (file) => (lstatOf(join(folder, file.path))?.ctimeMs ?? 1e400) <= recordTime && hasNewContent(file);
	const isRestored = (file) => sameFile(file.old, present.file(file.path));
	const isSameSource = record.files.some(isUntouched);
	if (!isSameSource && record.files.some(isRestored)) return void 0;
	const notRestored = record.files.filter((file) => !isRestored(file));
	const touched = notRestored.filter((file) => !isUntouched(file));
	const committed = new Set(checkout && committedAmong(checkout, folder, touched));
	const patched = notRestored.filter((file) => !committed.has(file));
	if (patched.length === 0) return void 0;
	const pushed = {
		names,
		recordedIn: "the record of \"apply: files\"",
		howToPop: "Check the source out or unpack it again"
	};
	const unpatched = new UnpatchedSource(source, new Map(patched.map(({ path, old }) => [path, old ?? null])));
	const edited = patched.find((file) => !hasNewContent(file));
	if (!edited || isSameSource && areApplied(queue, names, source, unpatched)) return {
		...pushed,
		unpatched
	};
	if (!isSameSource && anyStillApplies(queue, names, source)) return void 0;
	const why = `${quote(edited.path)} has changed since.`;
	return {
		...pushed,
		unpatched: {
			why,
			otherAdvice: `delete ${recordPath} if you have done that`,
			patchesMayBeRemoved: true
		}
	};
}
function committedAmong(checkout, folder, files) {
	const prefix = relativePath(checkout.repository.top, folder);
	return files.filter(({ path }) => checkout.head.entry(within(prefix, path)) && !checkout.edited.has(within(prefix, path)));
}
function anyStillApplies({ patches }, names, source) {
	const recorded = new Set(names);
	return patches.filter((patch) => recorded.has(patch.entry.name) && isFullyRead(patch) && !patch.isEmpty).some((patch) => applyAllOrNothing(new Tree(source), patch.changes));
}
export { pushedByApply };
