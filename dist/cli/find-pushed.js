"use strict";
const require_checkout_source = require("./checkout-source.js");
const require_state_folder = require("./state-folder.js");
const require_work_tree = require("./work-tree.js");
const require_other_queue = require("./other-queue.js");
const require_checkout_state = require("./checkout-state.js");
const require_apply_patch = require("./apply-patch.js");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_unpatched_source = require("./unpatched-source.js");
// src/stack/patched-source/pushed-files.ts
function pushedByQuilt(queue, source) {
	const names = linesOfFile(source, ".pc/applied-patches").map(require_paths.tidyPath);
	const byName = new Map(queue.patches.map((patch) => [patch.entry.name, patch]));
	if (!names.some((name) => byName.has(name))) return void 0;
	const earlier = new Map();
	for (const name of names.filter((each) => !require_paths.whyUnsafe(each))) for (const [path, file] of filesUnder(source, `.pc/${name}`)) {
		if (path === ".timestamp" || earlier.has(path)) continue;
		earlier.set(path, file.content !== "" || needsEmptyFile(byName.get(name), path) ? file : null);
	}
	const unpatched = new require_unpatched_source.UnpatchedSource(source, earlier);
	const hasBackups = (name) => byName.get(name).changes.every(({ paths }) => paths.some((path) => require_apply_patch.isFile(source.entry(`.pc/${name}/${path}`))));
	const pushed = {
		names,
		recordedIn: ".pc/applied-patches",
		howToPop: "Pop first with \"quilt pop -a\""
	};
	if (require_unpatched_source.areApplied(queue, names, source, unpatched) && names.every(hasBackups)) return {
		...pushed,
		unpatched
	};
	const why = "The patches, the source or .pc have changed since.";
	const otherAdvice = "delete .pc if they are no longer applied";
	const wordingForFingerprint = { otherAdvice: "delete .pc if they are off already" };
	return {
		...pushed,
		unpatched: {
			why,
			otherAdvice,
			wordingForFingerprint
		}
	};
}
function pushedByMercurial(queue, source) {
	const record = ".hg/patches/status";
	const names = linesOfFile(source, record).map((line) => line.slice(line.indexOf(":") + 1));
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	return {
		names,
		recordedIn: record,
		howToPop: "Pop first with \"hg qpop -a\"",
		unpatched: {
			why: "Only Mercurial can read the source without them.",
			otherAdvice: "empty that file if they are no longer applied",
			patchesMayBeRemoved: true,
			wordingForFingerprint: {
				why: "Only Mercurial can read what lies beneath them.",
				otherAdvice: "empty that file if they are off already"
			}
		}
	};
}
function linesOfFile(source, path) {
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
// src/stack/patched-source/find-pushed.ts
var AppliedPatchFinder = class {
	commits;
	async find(workspace, queue, folder, branch) {
		const disk = new require_checkout_source.CheckoutSource(folder, queue.patches);
		const byQuilt = pushedByQuilt(queue, disk);
		if (hasUnpatchedSource(byQuilt)) return byQuilt;
		const workTree = require_work_tree.findWorkTree(folder);
		if (workTree) this.commits ??= new (await (Promise.resolve().then(() => require("./pushed-commits.js")).then((n) => n.pushed_commits_exports))).PushedCommits();
		const inFiles = await pushedInFiles(workspace, queue, folder, disk, branch !== void 0 && branch.repository.top === workTree?.top ? require_checkout_state.checkoutStateOf(branch) : this.commits?.checkoutOf(folder));
		const source = inFiles && !("why" in inFiles.unpatched) ? inFiles.unpatched : disk;
		const committed = this.commits?.find(workspace, queue, folder, source);
		if (inFiles && committed && source !== disk && hasUnpatchedSource(committed)) return {
			...committed,
			names: [...committed.names, ...inFiles.names],
			recordedIn: `${committed.recordedIn} and ${inFiles.recordedIn}`,
			howToPop: `${inFiles.howToPop}. ${committed.howToPop}`
		};
		const records = [
			inFiles,
			committed,
			byQuilt,
			pushedByMercurial(queue, disk)
		];
		return records.find(hasUnpatchedSource) ?? records.find((record) => record?.names.length) ?? committed;
	}
};
async function pushedInFiles(workspace, queue, folder, source, checkout) {
	const readRecord = async (path) => (await Promise.resolve().then(() => require("./pushed-by-apply.js"))).pushedByApply(queue, folder, source, path, checkout);
	const { own, others } = await require_state_folder.listApplyRecords(workspace, folder);
	const byApply = own === void 0 ? void 0 : await readRecord(own);
	if (hasUnpatchedSource(byApply)) return byApply;
	const uncommitted = checkout && (await Promise.resolve().then(() => require("./pushed-uncommitted.js"))).pushedUncommitted(checkout, workspace, queue, folder, source);
	if (uncommitted ?? byApply) return uncommitted ?? byApply;
	for (const path of others) {
		const pushed = await readRecord(path);
		if (pushed) return {
			...pushed,
			unpatched: require_other_queue.becauseOfOtherQueue(`delete ${path} if they are not this queue's`)
		};
	}
}
function hasUnpatchedSource(pushed) {
	return pushed !== void 0 && !("why" in pushed.unpatched);
}
exports.AppliedPatchFinder = AppliedPatchFinder;
