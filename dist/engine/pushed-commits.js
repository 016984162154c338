import { dirname, join } from "node:path";
import { a as remembered } from "./collections.js";
import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { n as differences } from "./differences.js";
import { r as Git } from "./git.js";
import { r as openRepository } from "./repository.js";
import { o as holdsContent, u as sourceEntryOf } from "./snapshot.js";
import { l as isFile } from "./apply-patch.js";
import { a as pathFrom, h as quote, r as isUnder } from "./paths.js";
import { s as mayHavePushed } from "./state-folder.js";
import { r as seriesPathFrom } from "./locate.js";
import { s as relativePath } from "./paths2.js";
import { r as findWorkTree } from "./work-tree.js";
import { a as lazyCheckoutState, c as popCommandFor, o as appliedFromOtherQueue, r as areApplied, s as becauseOfOtherQueue, t as UnpatchedSource } from "./find-pushed.js";
import { n as readMergeState } from "./merge-state.js";
import { t as bytesOf } from "./file-bytes.js";
import { n as readLog, r as readPatchCommits } from "./commits.js";
import { r as readTrailers } from "./trailers.js";
// src/stack/lost-trailers.ts
const MOST_REFLOG_ENTRIES = 1e3;
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/;
var RewordedCommits = class {
	trailersByKey = new Map();
	constructor(repository) {
		let previous;
		for (const entry of readReflog(repository)) {
			const own = readTrailers(entry.message);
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
		const file = bytesOf(join(repository.gitDir, "logs", "HEAD"));
		if (file && !file.includes("(amend)") && !file.includes("(reword)")) return [];
		return readLog(repository, [
			"--walk-reflogs",
			`-${MOST_REFLOG_ENTRIES}`,
			"HEAD"
		]);
	} catch (error) {
		rethrowIfBug(error);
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
		return history instanceof QgateError ? void 0 : history?.checkout;
	}
	find(workspace, queue, folder, source) {
		const history = this.historyOf(folder);
		if (!history) return void 0;
		if (history instanceof QgateError) return possiblyPushed(history, workspace, folder);
		const { checkout } = history;
		const { repository } = checkout;
		const series = seriesPathFrom(repository.top, workspace);
		const merge = readMergeState(repository);
		if (merge?.queue === series) return appliedByUnfinishedMerge(merge.patch);
		const listed = new Set(queue.patches.map(({ entry }) => entry.name));
		const noLongerPatches = new Set(history.recentPatches.filter(({ isReworded, patch }) => isReworded && !listed.has(patch)).map(({ commit }) => commit));
		const isOwn = (each) => each.queue === series && !noLongerPatches.has(each.commit);
		const recent = history.recentPatches.filter(isOwn);
		const prefix = relativePath(repository.top, folder);
		if (recent.length === 0) {
			const others = appliedFromOtherQueue(history.recentPatches, listed, {
				queue: series,
				prefix
			});
			if (others.length === 0) return void 0;
			return fromOtherQueue(others, popCommandFor(others[0], prefix, repository.top, workspace.root));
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
		const unpatched = new UnpatchedSource(source, earlierFiles(checkout.head.blobs, changes, prefix));
		const edited = [...checkout.edited].find((path) => changes.has(path));
		if (edited === void 0 || areApplied(queue, names, source, unpatched)) return {
			...pushed,
			unpatched
		};
		const why = `${quote(edited)} has uncommitted changes, and the patches cannot be reversed in it.`;
		const wordingForFingerprint = { why: `${quote(edited)} has uncommitted changes, and they do not come off it.` };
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
		recordedIn: "its commits",
		howToPop: `Pop first with "${popCommand}"`,
		unpatched: becauseOfOtherQueue("take those commits off the branch")
	};
}
function possiblyPushed(gitError, { given }, folder) {
	if (given.fix === void 0 && !mayHavePushed(findWorkTree(folder))) return void 0;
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
		const repository = openRepository(workTree);
		const commits = readLog(repository, [
			`-${MOST_RECENT}`,
			"--ignore-missing",
			"HEAD"
		]);
		if (commits.length === 0) return void 0;
		const reworded = new RewordedCommits(repository);
		const recentPatches = commits.flatMap((commit) => {
			const own = readTrailers(commit.message);
			const trailers = own ?? reworded.trailersOf(commit);
			return trailers ? {
				...commit,
				...trailers,
				isReworded: !own
			} : [];
		});
		return {
			checkout: lazyCheckoutState(repository),
			commits,
			recentPatches
		};
	} catch (error) {
		if (error instanceof QgateError) return error;
		throw error;
	}
}
function readAllPatchCommits({ checkout, commits, recentPatches }) {
	const firstParents = new Map(commits.map(({ commit, parents }) => [commit, parents[0]]));
	const patches = new Map(recentPatches.map((patch) => [patch.commit, patch]));
	const newestFirst = [];
	let commit = commits.at(-1)?.commit;
	for (; commit !== void 0 && firstParents.has(commit); commit = firstParents.get(commit)) if (patches.has(commit)) newestFirst.push(patches.get(commit));
	return [...commit === void 0 ? [] : readPatchCommits(checkout.repository, commit), ...newestFirst.reverse()];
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
		why: `Another commit has changed ${quote(path)} since.`,
		...adviceToRevert
	});
	const changes = new Map();
	const pairs = stack.map(({ commit, parents }) => [parents[0], commit]);
	for (const { path, from, to } of differences(checkout.repository, pairs).flat()) {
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
		if ((holdsContent(entry) ? entry.id : void 0) !== to?.id) return changedSince(path);
	}
	return changes;
}
function earlierFiles(blobs, changes, prefix) {
	const inSource = [...changes.values()].filter(({ path }) => isUnder(prefix, path));
	blobs.load(inSource.flatMap(({ from }) => holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = sourceEntryOf(from, () => blobs.content(from.id));
		return [pathFrom(prefix, path), isFile(entry) ? entry : null];
	}));
}
export { PushedCommits };
