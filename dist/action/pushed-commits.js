"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_differences = require("./differences.js");
const require_apply_patch = require("./apply-patch.js");
const require_find_pushed = require("./find-pushed.js");
const require_merge_state = require("./merge-state.js");
const require_commits = require("./commits.js");
const require_trailers = require("./trailers.js");
// src/stack/lost-trailers.ts
const MOST_REFLOG_ENTRIES = 1e3;
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/;
var RewordedCommits = class {
	trailersByKey = new Map();
	constructor(repository) {
		let previous;
		for (const entry of readReflog(repository)) {
			const own = require_trailers.readTrailers(entry.message);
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
		const file = require_index.bytesOf((0, node_path.join)(repository.gitDir, "logs", "HEAD"));
		if (file && !file.includes("(amend)") && !file.includes("(reword)")) return [];
		return require_commits.readLog(repository, [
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
		const history = this.historyOf(folder);
		return history instanceof require_index.QgateError ? void 0 : history?.checkout;
	}
	find(workspace, queue, folder, source) {
		const history = this.historyOf(folder);
		if (!history) return void 0;
		if (history instanceof require_index.QgateError) return possiblyPushed(history, workspace, folder);
		const { checkout } = history;
		const { repository } = checkout;
		const series = require_index.seriesPathFrom(repository.top, workspace);
		const merge = require_merge_state.readMergeState(repository);
		if (merge?.queue === series) return appliedByUnfinishedMerge(merge.patch);
		const listed = new Set(queue.patches.map(({ entry }) => entry.name));
		const noLongerPatches = new Set(history.recentPatches.filter(({ isReworded, patch }) => isReworded && !listed.has(patch)).map(({ commit }) => commit));
		const isOwn = (each) => each.queue === series && !noLongerPatches.has(each.commit);
		const recent = history.recentPatches.filter(isOwn);
		const prefix = require_index.relativePath(repository.top, folder);
		if (recent.length === 0) {
			const others = require_find_pushed.appliedFromOtherQueue(history.recentPatches, listed, {
				queue: series,
				prefix
			});
			if (others.length === 0) return void 0;
			return fromOtherQueue(others, require_find_pushed.popCommandFor(others[0], prefix, repository.top, workspace.root));
		}
		history.firstParentPatches ??= readAllPatchCommits(history);
		const stack = history.firstParentPatches.filter(isOwn);
		const names = (stack.length > 0 ? stack : recent).map(({ patch }) => patch);
		const pushed = {
			names,
			recordedIn: "its commits",
			howToPop: recent.some(({ isReworded }) => isReworded) ? "Take those commits off the branch first" : "Pop first with \"git qpop -a\"",
			submodulePointer: pointerTo(repository, stack)
		};
		const changes = netChangesOf(checkout, stack);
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
		const wordingForFingerprint = { why: `${require_index.quote(edited)} has uncommitted changes, and they do not come off it.` };
		return {
			...pushed,
			unpatched: {
				why,
				otherAdvice: "fold those changes in with \"git qrefresh\"",
				wordingForFingerprint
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
		recordedIn: "its commits",
		howToPop: `Pop first with "${popCommand}"`,
		unpatched: require_find_pushed.becauseOfOtherQueue("take those commits off the branch")
	};
}
function possiblyPushed(gitError, { given }, folder) {
	if (given.fix === void 0 && !require_index.mayHavePushed(require_index.findWorkTree(folder))) return void 0;
	return {
		names: [],
		recordedIn: "its commits",
		howToPop: "Make \"git log\" work in the source",
		unpatched: {
			why: `Its history cannot be read: ${gitError.message.replace(/\.$/, "")}.`,
			otherAdvice: "set the rule \"pop-first\" to \"off\" if no patch is applied",
			patchesMayBeRemoved: true
		}
	};
}
function appliedByUnfinishedMerge(patch) {
	return {
		names: [patch],
		recordedIn: "\"git qpush --merge\"",
		howToPop: "Pop first with \"git qpush --abort\"",
		unpatched: {
			why: "That merge is unfinished.",
			otherAdvice: "finish it with \"git qrefresh\""
		}
	};
}
function readHistory(workTree) {
	try {
		const repository = require_index.openRepository(workTree);
		const commits = require_commits.readLog(repository, [
			`-${MOST_RECENT}`,
			"--ignore-missing",
			"HEAD"
		]);
		if (commits.length === 0) return void 0;
		const reworded = new RewordedCommits(repository);
		const recentPatches = commits.flatMap((commit) => {
			const own = require_trailers.readTrailers(commit.message);
			const trailers = own ?? reworded.trailersOf(commit);
			return trailers ? {
				...commit,
				...trailers,
				isReworded: !own
			} : [];
		});
		return {
			checkout: require_find_pushed.lazyCheckoutState(repository),
			commits,
			recentPatches
		};
	} catch (error) {
		if (error instanceof require_index.QgateError) return error;
		throw error;
	}
}
function readAllPatchCommits({ checkout, commits, recentPatches }) {
	const firstParents = new Map(commits.map(({ commit, parents }) => [commit, parents[0]]));
	const patches = new Map(recentPatches.map((patch) => [patch.commit, patch]));
	const newestFirst = [];
	let commit = commits.at(-1)?.commit;
	for (; commit !== void 0 && firstParents.has(commit); commit = firstParents.get(commit)) if (patches.has(commit)) newestFirst.push(patches.get(commit));
	return [...commit === void 0 ? [] : require_commits.readPatchCommits(checkout.repository, commit), ...newestFirst.reverse()];
}
function netChangesOf(checkout, stack) {
	const adviceToRevert = {
		otherAdvice: "revert their commits",
		patchesMayBeRemoved: true
	};
	if (stack.length === 0) return {
		why: "They came in with a merge.",
		...adviceToRevert
	};
	if (stack.some(({ parents }) => parents.length === 0)) return {
		why: "The commit below them is not in this clone.",
		otherAdvice: "check out with \"fetch-depth: 0\"",
		wordingForFingerprint: { why: "The commit beneath them is not in this clone." }
	};
	const changedSince = (path) => ({
		why: `Another commit has changed ${require_index.quote(path)} since.`,
		...adviceToRevert
	});
	const changes = new Map();
	const pairs = stack.map(({ commit, parents }) => [parents[0], commit]);
	for (const { path, from, to } of require_differences.differences(checkout.repository, pairs).flat()) {
		const before = changes.get(path);
		if (before && before.to?.id !== from?.id) return changedSince(path);
		changes.set(path, {
			path,
			from: before ? before.from : from,
			to
		});
	}
	for (const { path, to } of changes.values()) {
		const entry = checkout.head.entry(path);
		if ((require_index.holdsContent(entry) ? entry.id : void 0) !== to?.id) return changedSince(path);
	}
	return changes;
}
function earlierFiles(blobs, changes, prefix) {
	const inSource = [...changes.values()].filter(({ path }) => require_index.isUnder(prefix, path));
	blobs.load(inSource.flatMap(({ from }) => require_index.holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = require_index.sourceEntryOf(from, () => blobs.content(from.id));
		return [require_index.pathFrom(prefix, path), require_apply_patch.isFile(entry) ? entry : null];
	}));
}
exports.PushedCommits = PushedCommits;
