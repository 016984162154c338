"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_errors = require("./errors.js");
const require_differences = require("./differences.js");
const require_git = require("./git.js");
const require_repository = require("./repository.js");
const require_snapshot = require("./snapshot.js");
const require_apply_patch = require("./apply-patch.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_state_folder = require("./state-folder.js");
const require_locate = require("./locate.js");
const require_paths$1 = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_unpatched_source = require("./unpatched-source.js");
const require_checkout_state = require("./checkout-state.js");
const require_merge_state = require("./merge-state.js");
const require_other_queue = require("./other-queue.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_commits = require("./commits.js");
const require_trailers = require("./trailers.js");
// src/stack/patched-source/pushed-commits.ts
var pushed_commits_exports = require_rolldown_runtime.__exportAll({ PushedCommits: () => PushedCommits });
const MOST_RECENT = 1e3;
var PushedCommits = class {
	histories = new Map();
	checkoutOf(folder) {
		const history = this.historyOf(folder);
		return history instanceof require_errors.QgateError ? void 0 : history?.checkout;
	}
	find(workspace, queue, folder, source) {
		const history = this.historyOf(folder);
		if (!history) return void 0;
		if (history instanceof require_errors.QgateError) return possiblyPushed(history, workspace, folder);
		const { checkout } = history;
		const { repository } = checkout;
		const series = require_locate.seriesPathFrom(repository.top, workspace);
		const merge = require_merge_state.readMergeState(repository);
		if (merge?.queue === series) return appliedByUnfinishedMerge(merge.patch);
		const listed = new Set(queue.patches.map(({ entry }) => entry.name));
		const noLongerPatches = new Set(history.recentPatches.filter(({ isReworded, patch }) => isReworded && !listed.has(patch)).map(({ commit }) => commit));
		const isOwn = (each) => each.queue === series && !noLongerPatches.has(each.commit);
		const recent = history.recentPatches.filter(isOwn);
		const prefix = require_paths$1.relativePath(repository.top, folder);
		if (recent.length === 0) {
			const others = require_other_queue.appliedFromOtherQueue(history.recentPatches, listed, {
				queue: series,
				prefix
			});
			if (others.length === 0) return void 0;
			return fromOtherQueue(others, require_other_queue.popCommandFor(others[0], prefix, repository.top, workspace.root));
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
		const unpatched = new require_unpatched_source.UnpatchedSource(source, earlierFiles(checkout.head.blobs, changes, prefix));
		const edited = [...checkout.edited].find((path) => changes.has(path));
		if (edited === void 0 || require_unpatched_source.areApplied(queue, names, source, unpatched)) return {
			...pushed,
			unpatched
		};
		const why = `${require_words.quote(edited)} has uncommitted changes, and the patches cannot be reversed in it.`;
		const wordingForFingerprint = { why: `${require_words.quote(edited)} has uncommitted changes, and they do not come off it.` };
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
		const workTree = require_work_tree.findWorkTree(folder);
		return workTree && require_collections.remembered(this.histories, workTree.top, () => readHistory(workTree));
	}
};
function pointerTo({ top }, stack) {
	const outer = stack.length > 0 && (0, node_path.dirname)(top) !== top ? require_work_tree.findWorkTree((0, node_path.dirname)(top)) : void 0;
	const path = outer && `:(literal)${require_paths$1.relativePath(outer.top, top)}`;
	const [mode, pointer] = (path && new require_git.Git(outer).attempt([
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
		unpatched: require_other_queue.becauseOfOtherQueue("take those commits off the branch")
	};
}
function possiblyPushed(gitError, { given }, folder) {
	if (given.fix === void 0 && !require_state_folder.mayHavePushed(require_work_tree.findWorkTree(folder))) return void 0;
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
		const repository = require_repository.openRepository(workTree);
		const commits = require_commits.readLog(repository, [
			`-${MOST_RECENT}`,
			"--ignore-missing",
			"HEAD"
		]);
		if (commits.length === 0) return void 0;
		const reworded = new require_lost_trailers.RewordedCommits(repository);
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
			checkout: require_checkout_state.lazyCheckoutState(repository),
			commits,
			recentPatches
		};
	} catch (error) {
		if (error instanceof require_errors.QgateError) return error;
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
		why: `Another commit has changed ${require_words.quote(path)} since.`,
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
		if ((require_snapshot.holdsContent(entry) ? entry.id : void 0) !== to?.id) return changedSince(path);
	}
	return changes;
}
function earlierFiles(blobs, changes, prefix) {
	const inSource = [...changes.values()].filter(({ path }) => require_paths.isUnder(prefix, path));
	blobs.load(inSource.flatMap(({ from }) => require_snapshot.holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = require_snapshot.sourceEntryOf(from, () => blobs.content(from.id));
		return [require_paths.pathFrom(prefix, path), require_apply_patch.isFile(entry) ? entry : null];
	}));
}
Object.defineProperty(exports, "PushedCommits", {
	enumerable: true,
	get: function() {
		return PushedCommits;
	}
});
Object.defineProperty(exports, "pushed_commits_exports", {
	enumerable: true,
	get: function() {
		return pushed_commits_exports;
	}
});
