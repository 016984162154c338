"use strict";
const require_checkout_source = require("./checkout-source.js");
const require_state_folder = require("./state-folder.js");
let node_path = require("node:path");
const require_apply_patch = require("./apply-patch.js");
const require_snapshot = require("./snapshot.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_apply_record = require("./apply-record.js");
const require_paths$1 = require("./paths.js");
const require_unpatched_source = require("./unpatched-source.js");
const require_pushed_commits = require("./pushed-commits.js");
const require_encoding = require("./encoding.js");
const require_locate = require("./locate.js");
// src/stack/patched-source/pushed-by-apply.ts
function pushedByApply(queue, folder, source, recordPath, checkout) {
	const record = require_apply_record.readApplyRecord(recordPath);
	if (!record) return void 0;
	const names = record.patches;
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	const present = new require_apply_patch.Tree(source);
	const recordTime = require_paths$1.lstatOf(recordPath).ctimeMs;
	const asWritten = new Set(record.files.filter((file) => require_apply_record.isAsWritten(folder, file)));
	const isUntouched = (file) => asWritten.has(file) && (require_paths$1.lstatOf((0, node_path.join)(folder, file.path))?.ctimeMs ?? 1e400) <= recordTime;
	const notRestored = record.files.filter((file) => !require_apply_patch.sameFile(file.old, present.file(file.path)));
	const isSameSource = record.files.some(isUntouched);
	if (!isSameSource && notRestored.length < record.files.length) return void 0;
	const touched = notRestored.filter((file) => !isUntouched(file));
	const committed = new Set(checkout && committedAmong(checkout, folder, touched));
	const patched = notRestored.filter((file) => !committed.has(file));
	if (patched.length === 0) return void 0;
	const pushed = {
		names,
		record: "the record of \"apply: files\"",
		howToPop: "Check the source out or unpack it again"
	};
	const unpatched = new require_unpatched_source.UnpatchedSource(source, new Map(patched.map(({ path, old }) => [path, old ?? null])));
	const edited = patched.find((file) => !asWritten.has(file));
	if (!edited || isSameSource && require_unpatched_source.areApplied(queue, names, source, unpatched)) return {
		...pushed,
		unpatched
	};
	if (!isSameSource && anyStillApplies(queue, names, source)) return void 0;
	const why = `${require_words.quote(edited.path)} has changed since.`;
	return {
		...pushed,
		unpatched: {
			why,
			otherwise: `delete ${recordPath} if you have done that`,
			mayBeGone: true
		}
	};
}
function committedAmong(checkout, folder, files) {
	const prefix = require_paths$1.relativePath(checkout.repository.top, folder);
	return files.filter(({ path }) => checkout.head.entry(require_paths.within(prefix, path)) && !checkout.edited.has(require_paths.within(prefix, path)));
}
function anyStillApplies({ patches }, names, source) {
	const recorded = new Set(names);
	return patches.filter((patch) => recorded.has(patch.entry.name) && require_snapshot.isFullyRead(patch) && !patch.isEmpty).some((patch) => require_unpatched_source.applyIfWhole(new require_apply_patch.Tree(source), patch.changes));
}
// src/stack/patched-source/pushed-files.ts
function pushedByQuilt(queue, source) {
	const names = linesOf(source, ".pc/applied-patches").map(require_paths.tidyPath);
	const byName = new Map(queue.patches.map((patch) => [patch.entry.name, patch]));
	if (!names.some((name) => byName.has(name))) return void 0;
	const earlier = new Map();
	for (const name of names.filter((each) => !require_paths.whyUnsafe(each))) for (const [path, file] of filesUnder(source, `.pc/${name}`)) {
		if (path === ".timestamp" || earlier.has(path)) continue;
		earlier.set(path, file.content !== "" || needsEmptyFile(byName.get(name), path) ? file : null);
	}
	const unpatched = new require_unpatched_source.UnpatchedSource(source, earlier);
	const isKept = (name) => byName.get(name).changes.every(({ paths }) => paths.some((path) => require_apply_patch.isFile(source.entry(`.pc/${name}/${path}`))));
	const pushed = {
		names,
		record: ".pc/applied-patches",
		howToPop: "Pop first with \"quilt pop -a\""
	};
	if (require_unpatched_source.areApplied(queue, names, source, unpatched) && names.every(isKept)) return {
		...pushed,
		unpatched
	};
	const why = "The patches, the source or .pc have changed since.";
	const otherwise = "delete .pc if they are no longer applied";
	const released = { otherwise: "delete .pc if they are off already" };
	return {
		...pushed,
		unpatched: {
			why,
			otherwise,
			released
		}
	};
}
function pushedByMercurial(queue, source) {
	const record = ".hg/patches/status";
	const names = linesOf(source, record).map((line) => line.slice(line.indexOf(":") + 1));
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	return {
		names,
		record,
		howToPop: "Pop first with \"hg qpop -a\"",
		unpatched: {
			why: "Only Mercurial can read the source without them.",
			otherwise: "empty that file if they are no longer applied",
			mayBeGone: true,
			released: {
				why: "Only Mercurial can read what lies beneath them.",
				otherwise: "empty that file if they are off already"
			}
		}
	};
}
function linesOf(source, path) {
	const file = source.entry(path);
	return require_apply_patch.isFile(file) ? require_encoding.readable(file.content).split(/\r?\n/).filter(Boolean) : [];
}
function* filesUnder(source, top, path = "") {
	const entry = source.entry(require_paths.within(top, path));
	if (require_apply_patch.isFile(entry)) yield [path, entry];
	if (entry !== "folder") return;
	for (const name of source.list(require_paths.within(top, path))) yield* filesUnder(source, top, require_paths.within(path, name));
}
function needsEmptyFile(patch, path) {
	return (patch ? patch.changes : []).some(({ action, paths, hunks }) => paths[0] === path && action !== "create" && (action !== "modify" || hunks.length === 0));
}
// src/stack/patched-source/pushed-uncommitted.ts
function pushedUncommitted(checkout, workspace, queue, folder, source) {
	const patches = queue.patches.filter((patch) => require_snapshot.isFullyRead(patch) && !patch.isEmpty);
	const paths = require_snapshot.touchedPaths(patches);
	const prefix = require_paths$1.relativePath(checkout.repository.top, folder);
	const edited = editedSourceFiles(checkout, workspace, queue, prefix);
	const patchable = new Set(paths.map((path) => require_paths.within(prefix, path)));
	if (!edited.every((path) => patchable.has(path))) return void 0;
	const hasNewFile = patches.flatMap(({ changes }) => changes).some(({ action, paths }) => action !== "modify" && action !== "delete" && require_paths$1.lstatOf((0, node_path.resolve)(folder, paths.at(-1))));
	if (edited.length === 0 && !hasNewFile) return void 0;
	const snapshot = checkout.head;
	if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
	const head = new require_snapshot.CommitSource(snapshot, prefix, patches);
	const [committed, present] = [new require_apply_patch.Tree(head), new require_apply_patch.Tree(source)];
	const differsFromDisk = (tree, path) => tree.file(path)?.content !== present.file(path)?.content;
	const changed = paths.filter((path) => !isInSubmodule(head, path) && differsFromDisk(committed, path));
	if (changed.length === 0) return void 0;
	const unpatched = new require_unpatched_source.UnpatchedSource(source, new Map(changed.map((path) => [path, committed.file(path) ?? null])));
	const replayed = new require_apply_patch.Tree(unpatched);
	const applied = reversiblePatches(patches, source).filter((patch) => require_unpatched_source.applyIfWhole(replayed, patch.changes));
	if (paths.some((path) => differsFromDisk(replayed, path))) return void 0;
	return {
		names: applied.map(({ entry }) => entry.name),
		record: "its uncommitted changes",
		howToPop: "Take those changes back first, as with \"git restore\"",
		unpatched
	};
}
function editedSourceFiles(checkout, workspace, queue, prefix) {
	const series = require_locate.seriesPathFrom(checkout.repository.top, workspace);
	const queueFolder = require_paths.parentOf(series);
	const isUnder = (folder, path) => folder === "" || path.startsWith(`${folder}/`);
	const hasOwnFolder = !isUnder(queueFolder, `${prefix}/`);
	const own = new Set([series, ...["qgate.yml", ...queue.patches.map(({ entry }) => entry.name)].map((name) => require_paths.within(queueFolder, name))]);
	return [...checkout.edited].filter((path) => isUnder(prefix, path) && !own.has(path) && !(hasOwnFolder && isUnder(queueFolder, path)));
}
function isInSubmodule(head, path) {
	return require_paths.ancestorsOf(path).some((folder) => head.entry(folder) === "submodule");
}
function reversiblePatches(patches, source) {
	const tree = new require_apply_patch.Tree(source);
	return patches.toReversed().filter((patch) => require_unpatched_source.applyIfWhole(tree, require_unpatched_source.reversedChangesOf(patch))).reverse();
}
// src/stack/patched-source/find-pushed.ts
var PushedFinder = class {
	commits = new require_pushed_commits.PushedCommits();
	async find(workspace, queue, folder) {
		const disk = new require_checkout_source.CheckoutSource(folder, queue.patches);
		const byQuilt = pushedByQuilt(queue, disk);
		if (isCertain(byQuilt)) return byQuilt;
		const checkout = this.commits.checkoutOf(folder);
		const recordPath = await require_state_folder.findApplyRecord(workspace, folder);
		const byApply = recordPath === void 0 ? void 0 : pushedByApply(queue, folder, disk, recordPath, checkout);
		const inFiles = isCertain(byApply) ? byApply : (checkout && pushedUncommitted(checkout, workspace, queue, folder, disk)) ?? byApply;
		const source = inFiles && !("why" in inFiles.unpatched) ? inFiles.unpatched : disk;
		const committed = this.commits.of(workspace, queue, folder, source);
		if (inFiles && committed && source !== disk && isCertain(committed)) return {
			...committed,
			names: [...committed.names, ...inFiles.names],
			record: `${committed.record} and ${inFiles.record}`,
			howToPop: `${inFiles.howToPop}. ${committed.howToPop}`
		};
		const records = [
			inFiles,
			committed,
			byQuilt,
			pushedByMercurial(queue, disk)
		];
		return records.find(isCertain) ?? records.find(Boolean);
	}
};
function isCertain(pushed) {
	return pushed !== void 0 && !("why" in pushed.unpatched);
}
exports.PushedFinder = PushedFinder;
