"use strict";
const require_checkout_source = require("./checkout-source.js");
const require_index = require("./index.js");
let node_path = require("node:path");
const require_apply_patch = require("./apply-patch.js");
const require_apply_record = require("./apply-record.js");
const require_differences = require("./differences.js");
const require_merge_state = require("./merge-state.js");
const require_stack = require("./stack.js");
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
		this.tree = new require_apply_patch.Tree(source);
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
		return [...names].filter((name) => this.entry(require_index.within(folder, name)) !== void 0);
	}
};
function areApplied(queue, names, source, unpatched) {
	const byName = new Map(queue.patches.filter(require_index.isFullyRead).map((patch) => [patch.entry.name, patch]));
	const patches = names.flatMap((name) => byName.get(name) ?? []);
	if (patches.length < names.length) return false;
	const [today, replayed] = [new require_apply_patch.Tree(source), new require_apply_patch.Tree(unpatched)];
	const isReplayed = (path) => replayed.file(path)?.content === today.file(path)?.content;
	return applyAll(replayed, patches.map(({ changes }) => changes)) && [...unpatched.earlier.keys()].every(isReplayed) || applyAll(today, patches.toReversed().map(reversedChangesOf));
}
function applyAll(tree, patches) {
	return patches.every((changes) => applyIfWhole(tree, changes));
}
function applyIfWhole(tree, changes) {
	const { mark } = tree;
	const applies = !require_apply_patch.applyPatch(tree, changes, FUZZ).some(require_apply_patch.isReject);
	if (!applies) tree.rollBack(mark);
	return applies;
}
function reversedChangesOf({ text, entry }) {
	return require_index.resolveChanges(require_index.parsePatch(text), entry.strip, !entry.reverse).changes;
}
// src/stack/patched-source/pushed-by-apply.ts
function pushedByApply(queue, folder, source, recordPath, checkout) {
	const record = require_apply_record.readApplyRecord(recordPath);
	if (!record) return void 0;
	const names = record.patches;
	if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return void 0;
	const present = new require_apply_patch.Tree(source);
	const recordTime = require_index.lstatOf(recordPath).ctimeMs;
	const asWritten = new Set(record.files.filter((file) => require_apply_record.isAsWritten(folder, file)));
	const isUntouched = (file) => asWritten.has(file) && (require_index.lstatOf((0, node_path.join)(folder, file.path))?.ctimeMs ?? 1e400) <= recordTime;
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
	const unpatched = new UnpatchedSource(source, new Map(patched.map(({ path, old }) => [path, old ?? null])));
	const edited = patched.find((file) => !asWritten.has(file));
	if (!edited || isSameSource && areApplied(queue, names, source, unpatched)) return {
		...pushed,
		unpatched
	};
	if (!isSameSource && anyStillApplies(queue, names, source)) return void 0;
	const why = `${require_index.quote(edited.path)} has changed since.`;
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
	const prefix = require_index.relativePath(checkout.repository.top, folder);
	return files.filter(({ path }) => checkout.head.entry(require_index.within(prefix, path)) && !checkout.edited.has(require_index.within(prefix, path)));
}
function anyStillApplies({ patches }, names, source) {
	const recorded = new Set(names);
	return patches.filter((patch) => recorded.has(patch.entry.name) && require_index.isFullyRead(patch) && !patch.isEmpty).some((patch) => applyIfWhole(new require_apply_patch.Tree(source), patch.changes));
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
		return this.editedFiles ??= new Set(require_index.editedPaths(this.repository));
	}
	get head() {
		return this.snapshot ??= new require_index.Snapshot(this.repository, "HEAD");
	}
};
// src/stack/other-queue.ts
function appliedFromOtherQueue(commits, names, { queue, prefix }) {
	return commits.filter((commit) => {
		if (commit.queue === queue || !names.has(commit.patch)) return false;
		return require_index.parentOf(commit.queue) === require_index.parentOf(queue) || require_stack.readSeal(commit.seal)?.source === require_stack.hashOfSource(prefix);
	});
}
function popCommandFor({ queue }, prefix, top, root) {
	const fromRoot = (path) => require_index.shellWord(require_index.relativePath(root, (0, node_path.resolve)(top, path)) || ".");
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
		const own = require_stack.readTrailers(message);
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
		const series = require_index.seriesPathFrom(repository.top, workspace);
		const merge = require_merge_state.readMergeState(repository);
		if (merge?.queue === series) return merging(merge.patch);
		const listed = new Set(queue.patches.map(({ entry }) => entry.name));
		const ordinary = new Set(history.recent.filter(({ isReworded, patch }) => isReworded && !listed.has(patch)).map(({ commit }) => commit));
		const isOwn = (each) => each.queue === series && !ordinary.has(each.commit);
		const recent = history.recent.filter(isOwn);
		const prefix = require_index.relativePath(repository.top, folder);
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
		const why = `${require_index.quote(edited)} has uncommitted changes, and the patches cannot be reversed in it.`;
		const released = { why: `${require_index.quote(edited)} has uncommitted changes, and they do not come off it.` };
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
		const workTree = require_index.findWorkTree(folder);
		return workTree && require_index.remembered(this.histories, workTree.top, () => readHistory(workTree));
	}
};
function pointerTo({ top }, stack) {
	const outer = stack.length > 0 && (0, node_path.dirname)(top) !== top ? require_index.findWorkTree((0, node_path.dirname)(top)) : void 0;
	const path = outer && `:(literal)${require_index.relativePath(outer.top, top)}`;
	const [mode, pointer] = (path && new require_index.Git(outer).attempt([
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
		const repository = require_index.openRepository(workTree);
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
			const own = require_stack.readTrailers(message);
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
		if (error instanceof require_index.QgateError) return void 0;
		throw error;
	}
}
function readAllPatchCommits({ checkout: { repository }, recent }) {
	const withTrailers = require_stack.readPatchCommits(repository, "HEAD");
	if (!recent.some(({ isReworded }) => isReworded)) return withTrailers;
	const known = new Map([...recent, ...withTrailers].map((each) => [each.commit, each]));
	const latest = require_stack.readCommits(repository, [`-${MOST_RECENT}`, "HEAD"]).flatMap((commit) => {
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
		why: `Another commit has changed ${require_index.quote(path)} since.`,
		...byHand
	});
	const changes = new Map();
	const pairs = stack.map(({ commit, parents }) => [parents[0], commit]);
	for (const { path, from, to } of require_differences.differences(checkout.repository, pairs).flat()) {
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
		if ((require_index.holdsContent(entry) ? entry.id : void 0) !== to?.id) return overlaid(path);
	}
	return changes;
}
function earlierFiles(repository, changes, prefix) {
	const lead = prefix && `${prefix}/`;
	const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead));
	const blobs = new require_index.Blobs(repository);
	blobs.load(inSource.flatMap(({ from }) => require_index.holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = require_index.sourceEntryOf(from, () => blobs.content(from.id));
		return [path.slice(lead.length), require_apply_patch.isFile(entry) ? entry : null];
	}));
}
// src/stack/patched-source/pushed-files.ts
function pushedByQuilt(queue, source) {
	const names = linesOf(source, ".pc/applied-patches").map(require_index.tidyPath);
	const byName = new Map(queue.patches.map((patch) => [patch.entry.name, patch]));
	if (!names.some((name) => byName.has(name))) return void 0;
	const earlier = new Map();
	for (const name of names.filter((each) => !require_index.whyUnsafe(each))) for (const [path, file] of filesUnder(source, `.pc/${name}`)) {
		if (path === ".timestamp" || earlier.has(path)) continue;
		earlier.set(path, file.content !== "" || needsEmptyFile(byName.get(name), path) ? file : null);
	}
	const unpatched = new UnpatchedSource(source, earlier);
	const isKept = (name) => byName.get(name).changes.every(({ paths }) => paths.some((path) => require_apply_patch.isFile(source.entry(`.pc/${name}/${path}`))));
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
	return require_apply_patch.isFile(file) ? require_index.readable(file.content).split(/\r?\n/).filter(Boolean) : [];
}
function* filesUnder(source, top, path = "") {
	const entry = source.entry(require_index.within(top, path));
	if (require_apply_patch.isFile(entry)) yield [path, entry];
	if (entry !== "folder") return;
	for (const name of source.list(require_index.within(top, path))) yield* filesUnder(source, top, require_index.within(path, name));
}
function needsEmptyFile(patch, path) {
	return (patch ? patch.changes : []).some(({ action, paths, hunks }) => paths[0] === path && action !== "create" && (action !== "modify" || hunks.length === 0));
}
// src/stack/patched-source/pushed-uncommitted.ts
function pushedUncommitted(checkout, workspace, queue, folder, source) {
	const patches = queue.patches.filter((patch) => require_index.isFullyRead(patch) && !patch.isEmpty);
	const paths = require_index.touchedPaths(patches);
	const prefix = require_index.relativePath(checkout.repository.top, folder);
	const edited = editedSourceFiles(checkout, workspace, queue, prefix);
	const patchable = new Set(paths.map((path) => require_index.within(prefix, path)));
	if (!edited.every((path) => patchable.has(path))) return void 0;
	const hasNewFile = patches.flatMap(({ changes }) => changes).some(({ action, paths }) => action !== "modify" && action !== "delete" && require_index.lstatOf((0, node_path.resolve)(folder, paths.at(-1))));
	if (edited.length === 0 && !hasNewFile) return void 0;
	const snapshot = checkout.head;
	if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
	const head = new require_index.CommitSource(snapshot, prefix, patches);
	const [committed, present] = [new require_apply_patch.Tree(head), new require_apply_patch.Tree(source)];
	const differsFromDisk = (tree, path) => tree.file(path)?.content !== present.file(path)?.content;
	const changed = paths.filter((path) => !isInSubmodule(head, path) && differsFromDisk(committed, path));
	if (changed.length === 0) return void 0;
	const unpatched = new UnpatchedSource(source, new Map(changed.map((path) => [path, committed.file(path) ?? null])));
	const replayed = new require_apply_patch.Tree(unpatched);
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
	const series = require_index.seriesPathFrom(checkout.repository.top, workspace);
	const queueFolder = require_index.parentOf(series);
	const isUnder = (folder, path) => folder === "" || path.startsWith(`${folder}/`);
	const hasOwnFolder = !isUnder(queueFolder, `${prefix}/`);
	const own = new Set([series, ...["qgate.yml", ...queue.patches.map(({ entry }) => entry.name)].map((name) => require_index.within(queueFolder, name))]);
	return [...checkout.edited].filter((path) => isUnder(prefix, path) && !own.has(path) && !(hasOwnFolder && isUnder(queueFolder, path)));
}
function isInSubmodule(head, path) {
	return require_index.ancestorsOf(path).some((folder) => head.entry(folder) === "submodule");
}
function reversiblePatches(patches, source) {
	const tree = new require_apply_patch.Tree(source);
	return patches.toReversed().filter((patch) => applyIfWhole(tree, reversedChangesOf(patch))).reverse();
}
// src/stack/patched-source/find-pushed.ts
var PushedFinder = class {
	commits = new PushedCommits();
	async find(workspace, queue, folder) {
		const disk = new require_checkout_source.CheckoutSource(folder, queue.patches);
		const byQuilt = pushedByQuilt(queue, disk);
		if (isCertain(byQuilt)) return byQuilt;
		const checkout = this.commits.checkoutOf(folder);
		const recordPath = await require_index.findApplyRecord(workspace, folder);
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
