"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_differences = require("./differences.js");
const require_apply_patch = require("./apply-patch.js");
const require_find_pushed = require("./find-pushed.js");
const require_status = require("./status.js");
const require_stack = require("./stack.js");
const require_file_bytes = require("./file-bytes.js");
// src/stack/patched-source/checkout-state.ts
var CheckoutState = class {
	repository;
	editedFiles;
	snapshot;
	constructor(repository) {
		this.repository = repository;
	}
	get edited() {
		return this.editedFiles ??= require_status.readStatus(this.repository).edited;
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
// src/stack/lost-trailers.ts
const MOST_REFLOG_ENTRIES = 1e3;
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/;
var RewordedCommits = class {
	trailersByKey = new Map();
	constructor(repository) {
		let previous;
		for (const entry of readReflog(repository)) {
			const own = require_stack.readTrailers(entry.message);
			if (!own && previous && REWORDING.test(entry.action)) this.trailersByKey.set(dateAndMessage(entry), previous);
			previous = own ?? this.trailersOf(entry);
		}
	}
	get isEmpty() {
		return this.trailersByKey.size === 0;
	}
	trailersOf(commit) {
		return this.trailersByKey.get(dateAndMessage(commit));
	}
};
function readReflog(repository) {
	try {
		const file = require_file_bytes.bytesOf((0, node_path.join)(repository.gitDir, "logs", "HEAD"));
		if (file && !file.includes("(amend)") && !file.includes("(reword)")) return [];
		return require_stack.readLog(repository, [
			"--walk-reflogs",
			`-${MOST_REFLOG_ENTRIES}`,
			"HEAD"
		]);
	} catch (error) {
		require_index.rethrowIfBug(error);
		return [];
	}
}
function dateAndMessage({ authorDate, message }) {
	return `${authorDate} ${message}`;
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
		const merge = require_status.readMergeState(repository);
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
		const unpatched = new require_find_pushed.UnpatchedSource(source, earlierFiles(checkout.head.blobs, changes, prefix));
		const edited = [...checkout.edited].find((path) => changes.has(path));
		if (edited === void 0 || require_find_pushed.areApplied(queue, names, source, unpatched)) return {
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
		const latest = require_stack.readLog(repository, [`-${MOST_RECENT}`, "HEAD"]);
		const reworded = new RewordedCommits(repository);
		const recent = latest.flatMap((commit) => {
			const own = require_stack.readTrailers(commit.message);
			const trailers = own ?? reworded.trailersOf(commit);
			return trailers ? {
				...commit,
				...trailers,
				isReworded: !own
			} : [];
		});
		return {
			checkout: new CheckoutState(repository),
			latest,
			recent
		};
	} catch (error) {
		if (error instanceof require_index.QgateError) return void 0;
		throw error;
	}
}
function readAllPatchCommits({ checkout, latest, recent }) {
	const firstParents = new Map(latest.map(({ commit, parents }) => [commit, parents[0]]));
	const patches = new Map(recent.map((patch) => [patch.commit, patch]));
	const newestFirst = [];
	let commit = latest.at(-1)?.commit;
	for (; commit !== void 0 && firstParents.has(commit); commit = firstParents.get(commit)) if (patches.has(commit)) newestFirst.push(patches.get(commit));
	return [...commit === void 0 ? [] : require_stack.readPatchCommits(checkout.repository, commit), ...newestFirst.reverse()];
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
function earlierFiles(blobs, changes, prefix) {
	const lead = prefix && `${prefix}/`;
	const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead));
	blobs.load(inSource.flatMap(({ from }) => require_index.holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = require_index.sourceEntryOf(from, () => blobs.content(from.id));
		return [path.slice(lead.length), require_apply_patch.isFile(entry) ? entry : null];
	}));
}
exports.PushedCommits = PushedCommits;
