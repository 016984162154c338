import { t as CheckoutSource } from "./checkout-source.js";
import { n as findApplyRecord } from "./state-folder.js";
import { dirname, join, resolve } from "node:path";
import { g as isFile, h as Tree, o as isReject, t as applyPatch, y as sameFile } from "./apply-patch.js";
import { a as isFullyRead, o as touchedPaths } from "./patch.js";
import { i as tidyPath, o as whyUnsafe, r as parentOf, s as within, t as ancestorsOf } from "./paths.js";
import { o as quote, s as shellWord } from "./words.js";
import { n as readApplyRecord, t as isAsWritten } from "./apply-record.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { n as resolveChanges, t as parsePatch } from "./parse.js";
import { i as remembered } from "./collections.js";
import { t as QgateError } from "./errors.js";
import { a as Snapshot, l as sourceEntryOf, o as holdsContent, t as CommitSource, u as Blobs } from "./snapshot.js";
import { t as differences } from "./differences.js";
import { r as Git } from "./git.js";
import { i as openRepository, n as editedPaths } from "./repository.js";
import { r as seriesPathFrom } from "./locate.js";
import { r as findWorkTree } from "./work-tree.js";
import { n as readMergeState } from "./merge-state.js";
import { a as readTrailers, i as readSeal, n as readPatchCommits, r as hashOfSource, t as readCommits } from "./stack.js";
import { a as readable } from "./encoding.js";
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
	return patches.every((changes) => applyIfWhole(tree, changes));
}
function applyIfWhole(tree, changes) {
	const { mark } = tree;
	const applies = !applyPatch(tree, changes, FUZZ).some(isReject);
	if (!applies) tree.rollBack(mark);
	return applies;
}
function reversedChangesOf({ text, entry }) {
	return resolveChanges(parsePatch(text), entry.strip, !entry.reverse).changes;
}
// src/stack/patched-source/pushed-by-apply.ts
function pushedByApply(queue, folder, source, recordPath, checkout) {
	const record = readApplyRecord(recordPath);
	if (!record) return void 0;
	const names = record.patches;
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	const present = new Tree(source);
	const recordTime = lstatOf(recordPath).ctimeMs;
	const asWritten = new Set(record.files.filter((file) => isAsWritten(folder, file)));
	const isUntouched = (file) => asWritten.has(file) && (lstatOf(join(folder, file.path))?.ctimeMs ?? 1e400) <= recordTime;
	const notRestored = record.files.filter((file) => !sameFile(file.old, present.file(file.path)));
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
	const unpatched = new UnpatchedSource(source, new Map(patched.map(({ path, old }) => [path, old ?? null])));
	const edited = patched.find((file) => !asWritten.has(file));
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
			otherwise: `delete ${recordPath} if you have done that`,
			mayBeGone: true
		}
	};
}
function committedAmong(checkout, folder, files) {
	const prefix = relativePath(checkout.repository.top, folder);
	return files.filter(({ path }) => checkout.head.entry(within(prefix, path)) && !checkout.edited.has(within(prefix, path)));
}
function anyStillApplies({ patches }, names, source) {
	const recorded = new Set(names);
	return patches.filter((patch) => recorded.has(patch.entry.name) && isFullyRead(patch) && !patch.isEmpty).some((patch) => applyIfWhole(new Tree(source), patch.changes));
}
// src/stack/patched-source/checkout.ts
var Checkout = class {
	repository;
	editedFiles;
	snapshot;
	constructor(repository) {
		this.repository = repository;
	}
	get edited() {
		return this.editedFiles ??= new Set(editedPaths(this.repository));
	}
	get head() {
		return this.snapshot ??= new Snapshot(this.repository, "HEAD");
	}
};
// src/stack/other-queue.ts
function appliedFromOtherQueue(commits, names, { queue, prefix }) {
	return commits.filter((commit) => {
		if (commit.queue === queue || !names.has(commit.patch)) return false;
		return parentOf(commit.queue) === parentOf(queue) || readSeal(commit.seal)?.source === hashOfSource(prefix);
	});
}
function popCommandFor({ queue }, prefix, top, root) {
	const fromRoot = (path) => shellWord(relativePath(root, resolve(top, path)) || ".");
	return `git qpop -a --queue ${fromRoot(queue)} --source ${fromRoot(prefix)}`;
}
// src/stack/patched-source/reworded.ts
const MOST_REFLOG_ENTRIES = 1e3;
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/;
function keyOfCommit(authorTime, message) {
	return `${authorTime} ${message}`;
}
function rewordedCommits({ git }) {
	const fields = (git.attempt([
		"log",
		"--walk-reflogs",
		`-${MOST_REFLOG_ENTRIES}`,
		...[
			"-z",
			"--format=%gs%x00%at%x00%B",
			"--encoding=UTF-8",
			"--no-show-signature"
		],
		"HEAD",
		"--"
	]) ?? "").split("\0").slice(0, -1);
	const reworded = new Map();
	let previous;
	for (let at = fields.length - 3; at >= 0; at -= 3) {
		const [action = "", authorTime = "", message = ""] = fields.slice(at, at + 3);
		const key = keyOfCommit(authorTime, message);
		const own = readTrailers(message);
		if (!own && previous && REWORDING.test(action)) reworded.set(key, previous);
		previous = own ?? reworded.get(key);
	}
	return reworded;
}
// src/stack/patched-source/pushed-commits.ts
const MOST_RECENT = 1e3;
var PushedCommits = class {
	histories = new Map();
	checkoutOf(folder) {
		return this.historyOf(folder)?.checkout;
	}
	of(workspace, queue, folder, source) {
		const history = this.historyOf(folder);
		if (!history) return void 0;
		const { checkout } = history;
		const { repository } = checkout;
		const series = seriesPathFrom(repository.top, workspace);
		const merge = readMergeState(repository);
		if (merge?.queue === series) return merging(merge.patch);
		const listed = new Set(queue.patches.map(({ entry }) => entry.name));
		const ordinary = new Set(history.recent.filter(({ isReworded, patch }) => isReworded && !listed.has(patch)).map(({ commit }) => commit));
		const isOwn = (each) => each.queue === series && !ordinary.has(each.commit);
		const recent = history.recent.filter(isOwn);
		const prefix = relativePath(repository.top, folder);
		const others = appliedFromOtherQueue(history.recent, listed, {
			queue: series,
			prefix
		});
		if (recent.length === 0) return others[0] && fromOtherQueue(others, popCommandFor(others[0], prefix, repository.top, workspace.root));
		history.patchCommits ??= readAllPatchCommits(history);
		const stack = history.patchCommits.filter(isOwn);
		const names = (stack.length > 0 ? stack : recent).map(({ patch }) => patch);
		const pushed = {
			names,
			record: "its commits",
			howToPop: recent.some(({ isReworded }) => isReworded) ? "Take those commits off the branch first" : "Pop first with \"git qpop -a\"",
			submodulePointer: pointerTo(repository, stack)
		};
		const changes = changesOf(checkout, stack);
		if ("why" in changes) return {
			...pushed,
			unpatched: changes
		};
		const unpatched = new UnpatchedSource(source, earlierFiles(repository, changes, prefix));
		const edited = [...checkout.edited].find((path) => changes.has(path));
		if (edited === void 0 || areApplied(queue, names, source, unpatched)) return {
			...pushed,
			unpatched
		};
		const why = `${quote(edited)} has uncommitted changes, and the patches cannot be reversed in it.`;
		const released = { why: `${quote(edited)} has uncommitted changes, and they do not come off it.` };
		return {
			...pushed,
			unpatched: {
				why,
				otherwise: "fold those changes in with \"git qrefresh\"",
				released
			}
		};
	}
	historyOf(folder) {
		const workTree = findWorkTree(folder);
		return workTree && remembered(this.histories, workTree.top, () => readHistory(workTree));
	}
};
function pointerTo({ top }, stack) {
	const outer = stack.length > 0 && dirname(top) !== top ? findWorkTree(dirname(top)) : void 0;
	const path = outer && `:(literal)${relativePath(outer.top, top)}`;
	const [mode, pointer] = (path && new Git(outer).attempt([
		"ls-files",
		"--stage",
		"--",
		path
	]))?.split(" ") ?? [];
	if (mode !== 57344 .toString(8)) return void 0;
	return stack.some(({ commit }) => commit === pointer) ? "recorded" : "moved";
}
function fromOtherQueue(commits, popCommand) {
	return {
		names: commits.map(({ patch }) => patch),
		record: "its commits",
		howToPop: `Pop first with "${popCommand}"`,
		unpatched: {
			why: "They were pushed when the queue had another path, or from another queue.",
			otherwise: "take those commits off the branch",
			mayBeGone: true
		}
	};
}
function merging(patch) {
	return {
		names: [patch],
		record: "\"git qpush --merge\"",
		howToPop: "Pop first with \"git qpush --abort\"",
		unpatched: {
			why: "That merge is unfinished.",
			otherwise: "finish it with \"git qrefresh\""
		}
	};
}
function readHistory(workTree) {
	try {
		const repository = openRepository(workTree);
		const fields = repository.git.fields([
			"log",
			`-${MOST_RECENT}`,
			...[
				"-z",
				"--format=%H%x00%at%x00%B",
				"--encoding=UTF-8",
				"--no-show-signature"
			],
			"HEAD",
			"--"
		]);
		const reworded = rewordedCommits(repository);
		const recent = [];
		for (let at = fields.length - 3; at >= 0; at -= 3) {
			const [commit = "", authorTime = "", message = ""] = fields.slice(at, at + 3);
			const own = readTrailers(message);
			const trailers = own ?? reworded.get(keyOfCommit(authorTime, message));
			if (trailers) recent.push({
				...trailers,
				commit,
				isReworded: !own
			});
		}
		return {
			checkout: new Checkout(repository),
			recent
		};
	} catch (error) {
		if (error instanceof QgateError) return void 0;
		throw error;
	}
}
function readAllPatchCommits({ checkout: { repository }, recent }) {
	const withTrailers = readPatchCommits(repository, "HEAD");
	if (!recent.some(({ isReworded }) => isReworded)) return withTrailers;
	const known = new Map([...recent, ...withTrailers].map((each) => [each.commit, each]));
	const latest = readCommits(repository, [`-${MOST_RECENT}`, "HEAD"]).flatMap((commit) => {
		const trailers = known.get(commit.commit);
		return trailers ? {
			...trailers,
			...commit
		} : [];
	});
	const ids = new Set(latest.map(({ commit }) => commit));
	return [...withTrailers.filter(({ commit }) => !ids.has(commit)), ...latest];
}
function changesOf(checkout, stack) {
	const byHand = {
		otherwise: "revert their commits",
		mayBeGone: true
	};
	if (stack.length === 0) return {
		why: "They came in with a merge.",
		...byHand
	};
	if (stack.some(({ parents }) => parents.length === 0)) return {
		why: "The commit below them is not in this clone.",
		otherwise: "check out with \"fetch-depth: 0\"",
		released: { why: "The commit beneath them is not in this clone." }
	};
	const overlaid = (path) => ({
		why: `Another commit has changed ${quote(path)} since.`,
		...byHand
	});
	const changes = new Map();
	const pairs = stack.map(({ commit, parents }) => [parents[0], commit]);
	for (const { path, from, to } of differences(checkout.repository, pairs).flat()) {
		const before = changes.get(path);
		if (before && before.to?.id !== from?.id) return overlaid(path);
		changes.set(path, {
			path,
			from: before ? before.from : from,
			to
		});
	}
	for (const { path, to } of changes.values()) {
		const entry = checkout.head.entry(path);
		if ((holdsContent(entry) ? entry.id : void 0) !== to?.id) return overlaid(path);
	}
	return changes;
}
function earlierFiles(repository, changes, prefix) {
	const lead = prefix && `${prefix}/`;
	const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead));
	const blobs = new Blobs(repository);
	blobs.load(inSource.flatMap(({ from }) => holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = sourceEntryOf(from, () => blobs.content(from.id));
		return [path.slice(lead.length), isFile(entry) ? entry : null];
	}));
}
// src/stack/patched-source/pushed-files.ts
function pushedByQuilt(queue, source) {
	const names = linesOf(source, ".pc/applied-patches").map(tidyPath);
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
// src/stack/patched-source/pushed-uncommitted.ts
function pushedUncommitted(checkout, workspace, queue, folder, source) {
	const patches = queue.patches.filter((patch) => isFullyRead(patch) && !patch.isEmpty);
	const paths = touchedPaths(patches);
	const prefix = relativePath(checkout.repository.top, folder);
	const edited = editedSourceFiles(checkout, workspace, queue, prefix);
	const patchable = new Set(paths.map((path) => within(prefix, path)));
	if (!edited.every((path) => patchable.has(path))) return void 0;
	const hasNewFile = patches.flatMap(({ changes }) => changes).some(({ action, paths }) => action !== "modify" && action !== "delete" && lstatOf(resolve(folder, paths.at(-1))));
	if (edited.length === 0 && !hasNewFile) return void 0;
	const snapshot = checkout.head;
	if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
	const head = new CommitSource(snapshot, prefix, patches);
	const [committed, present] = [new Tree(head), new Tree(source)];
	const differsFromDisk = (tree, path) => tree.file(path)?.content !== present.file(path)?.content;
	const changed = paths.filter((path) => !isInSubmodule(head, path) && differsFromDisk(committed, path));
	if (changed.length === 0) return void 0;
	const unpatched = new UnpatchedSource(source, new Map(changed.map((path) => [path, committed.file(path) ?? null])));
	const replayed = new Tree(unpatched);
	const applied = reversiblePatches(patches, source).filter((patch) => applyIfWhole(replayed, patch.changes));
	if (paths.some((path) => differsFromDisk(replayed, path))) return void 0;
	return {
		names: applied.map(({ entry }) => entry.name),
		record: "its uncommitted changes",
		howToPop: "Take those changes back first, as with \"git restore\"",
		unpatched
	};
}
function editedSourceFiles(checkout, workspace, queue, prefix) {
	const series = seriesPathFrom(checkout.repository.top, workspace);
	const queueFolder = parentOf(series);
	const isUnder = (folder, path) => folder === "" || path.startsWith(`${folder}/`);
	const hasOwnFolder = !isUnder(queueFolder, `${prefix}/`);
	const own = new Set([series, ...["qgate.yml", ...queue.patches.map(({ entry }) => entry.name)].map((name) => within(queueFolder, name))]);
	return [...checkout.edited].filter((path) => isUnder(prefix, path) && !own.has(path) && !(hasOwnFolder && isUnder(queueFolder, path)));
}
function isInSubmodule(head, path) {
	return ancestorsOf(path).some((folder) => head.entry(folder) === "submodule");
}
function reversiblePatches(patches, source) {
	const tree = new Tree(source);
	return patches.toReversed().filter((patch) => applyIfWhole(tree, reversedChangesOf(patch))).reverse();
}
// src/stack/patched-source/find-pushed.ts
var PushedFinder = class {
	commits = new PushedCommits();
	async find(workspace, queue, folder) {
		const disk = new CheckoutSource(folder, queue.patches);
		const byQuilt = pushedByQuilt(queue, disk);
		if (isCertain(byQuilt)) return byQuilt;
		const checkout = this.commits.checkoutOf(folder);
		const recordPath = await findApplyRecord(workspace, folder);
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
export { PushedFinder };
