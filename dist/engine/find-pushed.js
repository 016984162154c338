import { t as CheckoutSource } from "./checkout-source.js";
import { n as findApplyRecord, r as findOtherApplyRecords } from "./state-folder.js";
import { r as findWorkTree } from "./work-tree.js";
import { T as isReject, c as Tree, l as isFile, t as applyPatch } from "./apply-patch.js";
import { a as readable } from "./encoding.js";
import { i as tidyPath, o as whyUnsafe, s as within } from "./paths.js";
import { n as resolveChanges, t as parsePatch } from "./parse.js";
import { a as isFullyRead } from "./patch.js";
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
		const lead = folder && `${folder}/`;
		const names = new Set(this.source.entry(folder) === "folder" ? this.source.list(folder) : []);
		for (const path of this.earlier.keys()) if (path.startsWith(lead)) names.add(path.slice(lead.length).split("/", 1)[0]);
		return [...names].filter((name) => this.entry(within(folder, name)) !== void 0);
	}
};
function areApplied(queue, names, source, unpatched) {
	const byName = new Map(queue.patches.filter(isFullyRead).map((patch) => [patch.entry.name, patch]));
	const patches = names.flatMap((name) => byName.get(name) ?? []);
	if (patches.length < names.length) return false;
	const [today, replayed] = [new Tree(source), new Tree(unpatched)];
	const isReplayed = (path) => replayed.file(path)?.content === today.file(path)?.content;
	return applyAll(replayed, patches.map(({ changes }) => changes)) && [...unpatched.earlier.keys()].every(isReplayed) || applyAll(today, patches.toReversed().map(reversedChangesOf));
}
function applyAll(tree, patches) {
	return patches.every((changes) => applyAllOrNothing(tree, changes));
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
	const isKept = (name) => byName.get(name).changes.every(({ paths }) => paths.some((path) => isFile(source.entry(`.pc/${name}/${path}`))));
	const pushed = {
		names,
		record: ".pc/applied-patches",
		howToPop: "Pop first with \"quilt pop -a\""
	};
	if (areApplied(queue, names, source, unpatched) && names.every(isKept)) return {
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
	const names = linesOfFile(source, record).map((line) => line.slice(line.indexOf(":") + 1));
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
var PushedFinder = class {
	commits;
	async find(workspace, queue, folder) {
		const disk = new CheckoutSource(folder, queue.patches);
		const byQuilt = pushedByQuilt(queue, disk);
		if (isCertain(byQuilt)) return byQuilt;
		if (findWorkTree(folder)) this.commits ??= new (await (import("./pushed-commits.js"))).PushedCommits();
		const inFiles = await pushedInFiles(workspace, queue, folder, disk, this.commits?.checkoutOf(folder));
		const source = inFiles && !("why" in inFiles.unpatched) ? inFiles.unpatched : disk;
		const committed = this.commits?.of(workspace, queue, folder, source);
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
async function pushedInFiles(workspace, queue, folder, source, checkout) {
	const readRecord = async (path) => (await import("./pushed-by-apply.js")).pushedByApply(queue, folder, source, path, checkout);
	const ownPath = await findApplyRecord(workspace, folder);
	const byApply = ownPath === void 0 ? void 0 : await readRecord(ownPath);
	if (isCertain(byApply)) return byApply;
	const uncommitted = checkout && (await import("./pushed-uncommitted.js")).pushedUncommitted(checkout, workspace, queue, folder, source);
	if (uncommitted ?? byApply) return uncommitted ?? byApply;
	for (const path of await findOtherApplyRecords(workspace, folder)) {
		const pushed = await readRecord(path);
		if (!pushed) continue;
		const why = "They were applied when the queue had another path, or from another queue.";
		return {
			...pushed,
			unpatched: {
				why,
				otherwise: `delete ${path} if they are not this queue's`,
				mayBeGone: true
			}
		};
	}
}
function isCertain(pushed) {
	return pushed !== void 0 && !("why" in pushed.unpatched);
}
export { PushedFinder, reversedChangesOf as i, applyAllOrNothing as n, areApplied as r, UnpatchedSource as t };
