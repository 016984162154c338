"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_apply_patch = require("./apply-patch.js");
const require_apply_record = require("./apply-record.js");
const require_find_pushed = require("./find-pushed.js");
// src/stack/patched-source/pushed-by-apply.ts
function pushedByApply(queue, folder, source, recordPath, checkout) {
	const record = require_apply_record.readApplyRecord(recordPath);
	if (!record) return void 0;
	const names = record.patches;
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	const present = new require_apply_patch.Tree(source);
	const recordTime = require_index.lstatOf(recordPath).ctimeMs;
	const compared = new Map();
	const hasNewContent = (file) => require_index.remembered(compared, file, () => require_apply_record.isAsWritten(folder, file));
	const isUntouched = (file) => (require_index.lstatOf((0, node_path.join)(folder, file.path))?.ctimeMs ?? 1e400) <= recordTime && hasNewContent(file);
	const isRestored = (file) => require_apply_patch.sameFile(file.old, present.file(file.path));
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
	const unpatched = new require_find_pushed.UnpatchedSource(source, new Map(patched.map(({ path, old }) => [path, old ?? null])));
	const edited = patched.find((file) => !hasNewContent(file));
	if (!edited || isSameSource && require_find_pushed.areApplied(queue, names, source, unpatched)) return {
		...pushed,
		unpatched
	};
	if (!isSameSource && anyStillApplies(queue, names, source)) return void 0;
	const why = `${require_index.quote(edited.path)} has changed since.`;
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
	const prefix = require_index.relativePath(checkout.repository.top, folder);
	return files.filter(({ path }) => checkout.head.entry(require_index.within(prefix, path)) && !checkout.edited.has(require_index.within(prefix, path)));
}
function anyStillApplies({ patches }, names, source) {
	const recorded = new Set(names);
	return patches.filter((patch) => recorded.has(patch.entry.name) && require_index.isFullyRead(patch) && !patch.isEmpty).some((patch) => require_find_pushed.applyAllOrNothing(new require_apply_patch.Tree(source), patch.changes));
}
exports.pushedByApply = pushedByApply;
