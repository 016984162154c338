import { dirname, join, resolve } from "node:path";
import { a as remembered } from "./collections.js";
import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { n as differences } from "./differences.js";
import { r as Git } from "./git.js";
import { r as openRepository } from "./repository.js";
import { a as Snapshot, o as holdsContent, u as sourceEntryOf } from "./snapshot.js";
import { l as isFile } from "./apply-patch.js";
import { m as shellWord, p as quote, r as parentOf } from "./paths.js";
import { r as seriesPathFrom } from "./locate.js";
import { s as relativePath } from "./paths2.js";
import { r as findWorkTree } from "./work-tree.js";
import { r as areApplied, t as UnpatchedSource } from "./find-pushed.js";
import { r as readMergeState, t as readStatus } from "./status.js";
import { a as readSeal, i as hashOfSource, n as readLog, o as readTrailers, r as readPatchCommits } from "./stack.js";
import { t as bytesOf } from "./file-bytes.js";
// src/stack/patched-source/checkout-state.ts
var CheckoutState = class {
	repository;
	editedFiles;
	snapshot;
	constructor(repository) {
		this.repository = repository;
	}
	get edited() {
		return this.editedFiles ??= readStatus(this.repository).edited;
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
		const unpatched = new UnpatchedSource(source, earlierFiles(checkout.head.blobs, changes, prefix));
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
		const latest = readLog(repository, [`-${MOST_RECENT}`, "HEAD"]);
		const reworded = new RewordedCommits(repository);
		const recent = latest.flatMap((commit) => {
			const own = readTrailers(commit.message);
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
		if (error instanceof QgateError) return void 0;
		throw error;
	}
}
function readAllPatchCommits({ checkout, latest, recent }) {
	const firstParents = new Map(latest.map(({ commit, parents }) => [commit, parents[0]]));
	const patches = new Map(recent.map((patch) => [patch.commit, patch]));
	const newestFirst = [];
	let commit = latest.at(-1)?.commit;
	for (; commit !== void 0 && firstParents.has(commit); commit = firstParents.get(commit)) if (patches.has(commit)) newestFirst.push(patches.get(commit));
	return [...commit === void 0 ? [] : readPatchCommits(checkout.repository, commit), ...newestFirst.reverse()];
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
function earlierFiles(blobs, changes, prefix) {
	const lead = prefix && `${prefix}/`;
	const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead));
	blobs.load(inSource.flatMap(({ from }) => holdsContent(from) ? from.id : []));
	return new Map(inSource.map(({ path, from }) => {
		const entry = sourceEntryOf(from, () => blobs.content(from.id));
		return [path.slice(lead.length), isFile(entry) ? entry : null];
	}));
}
export { PushedCommits };
