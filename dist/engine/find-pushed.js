import { t as CheckoutSource } from "./checkout-source.js";
import { o as listApplyRecords } from "./state-folder.js";
import { r as findWorkTree } from "./work-tree.js";
import { resolve } from "node:path";
import { a as pathFrom, c as whyUnsafe, g as shellWord, i as parentOf, l as within, o as tidyPath, r as isUnder } from "./paths.js";
import { s as relativePath } from "./paths2.js";
import { n as readSeal, t as hashOfSource } from "./trailers.js";
import { a as Snapshot } from "./snapshot.js";
import { t as readStatus } from "./status.js";
import { T as isReject, c as Tree, l as isFile, t as applyPatch } from "./apply-patch.js";
import { o as readable } from "./encoding.js";
import { r as resolveChanges, t as parsePatch } from "./parse.js";
import { n as isFullyRead } from "./queue.js";
// src/stack/other-queue.ts
function becauseOfOtherQueue(otherAdvice) {
	return {
		why: "They were applied when the queue had another path, or from another queue.",
		otherAdvice,
		patchesMayBeRemoved: true
	};
}
function appliedFromOtherQueue(commits, names, { queue, prefix }) {
	return commits.filter((commit) => {
		if (commit.queue === queue || !names.has(commit.patch)) return false;
		const seal = readSeal(commit.seal);
		return seal ? seal.source === hashOfSource(prefix) : parentOf(commit.queue) === parentOf(queue);
	});
}
function popCommandFor({ queue }, prefix, top, root) {
	const fromRoot = (path) => shellWord(relativePath(root, resolve(top, path)) || ".");
	return `git qpop -a --queue ${fromRoot(queue)} --source ${fromRoot(prefix)}`;
}
// src/stack/patched-source/checkout-state.ts
function lazyCheckoutState(repository) {
	let edited;
	let head;
	return {
		repository,
		get edited() {
			return edited ??= readStatus(repository).edited;
		},
		get head() {
			return head ??= new Snapshot(repository, "HEAD");
		}
	};
}
function checkoutStateOf(branch) {
	return {
		repository: branch.repository,
		edited: branch.status.edited,
		head: branch.snapshotOf(branch.head)
	};
}
// src/stack/patched-source/unpatched-source.ts
const FUZZ = 2;
var UnpatchedSource = class {
	source;
	earlier;
	submoduleAdvice;
	tree;
	constructor(source, earlier) {
		this.source = source;
		this.earlier = earlier;
		this.submoduleAdvice = source.submoduleAdvice;
		this.tree = new Tree(source);
		for (const [path, file] of earlier) this.tree.set(path, file);
	}
	entry(path) {
		if (this.source.entry(path) === "submodule") return "submodule";
		return this.tree.file(path) ?? (path === "" || this.tree.isFolder(path) ? "folder" : void 0);
	}
	list(folder) {
		const names = new Set(this.source.entry(folder) === "folder" ? this.source.list(folder) : []);
		for (const path of this.earlier.keys()) if (isUnder(folder, path)) names.add(pathFrom(folder, path).split("/", 1)[0]);
		return [...names].filter((name) => this.entry(within(folder, name)) !== void 0);
	}
};
function areApplied(queue, names, source, unpatched) {
	const byName = new Map(queue.patches.filter(isFullyRead).map((patch) => [patch.entry.name, patch]));
	const patches = names.flatMap((name) => byName.get(name) ?? []);
	if (patches.length < names.length) return false;
	const present = new Tree(source);
	const replayed = new Tree(unpatched);
	const isReplayed = (path) => replayed.file(path)?.content === present.file(path)?.content;
	if (patches.every(({ changes }) => applyAllOrNothing(replayed, changes)) && [...unpatched.earlier.keys()].every(isReplayed)) return true;
	return patches.toReversed().every((patch) => applyAllOrNothing(present, reversedChangesOf(patch)));
}
function applyAllOrNothing(tree, changes) {
	const { mark } = tree;
	const applies = !applyPatch(tree, changes, FUZZ).some(isReject);
	if (!applies) tree.rollBack(mark);
	return applies;
}
function reversedChangesOf({ text, entry }) {
	return resolveChanges(parsePatch(text), entry.strip, !entry.reverse).changes;
}
// src/stack/patched-source/pushed-files.ts
function pushedByQuilt(queue, source) {
	const names = linesOfFile(source, ".pc/applied-patches").map(tidyPath);
	const byName = new Map(queue.patches.map((patch) => [patch.entry.name, patch]));
	if (!names.some((name) => byName.has(name))) return void 0;
	const earlier = new Map();
	for (const name of names.filter((each) => !whyUnsafe(each))) for (const [path, file] of filesUnder(source, `.pc/${name}`)) {
		if (path === ".timestamp" || earlier.has(path)) continue;
		earlier.set(path, file.content !== "" || needsEmptyFile(byName.get(name), path) ? file : null);
	}
	const unpatched = new UnpatchedSource(source, earlier);
	const hasBackups = (name) => byName.get(name).changes.every(({ paths }) => paths.some((path) => isFile(source.entry(`.pc/${name}/${path}`))));
	const pushed = {
		names,
		recordedIn: ".pc/applied-patches",
		howToPop: "Pop first with \"quilt pop -a\""
	};
	if (areApplied(queue, names, source, unpatched) && names.every(hasBackups)) return {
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
	return isFile(file) ? readable(file.content).split(/\r?\n/).filter(Boolean) : [];
}
function* filesUnder(source, top, path = "") {
	const entry = source.entry(within(top, path));
	if (isFile(entry)) yield [path, entry];
	if (entry !== "folder") return;
	for (const name of source.list(within(top, path))) yield* filesUnder(source, top, within(path, name));
}
function needsEmptyFile(patch, path) {
	return (patch ? patch.changes : []).some(({ action, paths, hunks }) => paths[0] === path && action !== "create" && (action !== "modify" || hunks.length === 0));
}
// src/stack/patched-source/find-pushed.ts
var AppliedPatchFinder = class {
	commits;
	async find(workspace, queue, folder, branch) {
		const disk = new CheckoutSource(folder, queue.patches);
		const byQuilt = pushedByQuilt(queue, disk);
		if (hasUnpatchedSource(byQuilt)) return byQuilt;
		const workTree = findWorkTree(folder);
		if (workTree) this.commits ??= new (await (import("./pushed-commits.js"))).PushedCommits();
		const inFiles = await pushedInFiles(workspace, queue, folder, disk, branch !== void 0 && branch.repository.top === workTree?.top ? checkoutStateOf(branch) : this.commits?.checkoutOf(folder));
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
	const readRecord = async (path) => (await import("./pushed-by-apply.js")).pushedByApply(queue, folder, source, path, checkout);
	const { own, others } = await listApplyRecords(workspace, folder);
	const byApply = own === void 0 ? void 0 : await readRecord(own);
	if (hasUnpatchedSource(byApply)) return byApply;
	const uncommitted = checkout && (await import("./pushed-uncommitted.js")).pushedUncommitted(checkout, workspace, queue, folder, source);
	if (uncommitted ?? byApply) return uncommitted ?? byApply;
	for (const path of others) {
		const pushed = await readRecord(path);
		if (pushed) return {
			...pushed,
			unpatched: becauseOfOtherQueue(`delete ${path} if they are not this queue's`)
		};
	}
}
function hasUnpatchedSource(pushed) {
	return pushed !== void 0 && !("why" in pushed.unpatched);
}
export { AppliedPatchFinder, lazyCheckoutState as a, popCommandFor as c, reversedChangesOf as i, applyAllOrNothing as n, appliedFromOtherQueue as o, areApplied as r, becauseOfOtherQueue as s, UnpatchedSource as t };
