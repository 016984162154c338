"use strict";
const require_index = require("./index.js");
const require_hunk_lines = require("./hunk-lines.js");
const require_apply_patch = require("./apply-patch.js");
const require_header = require("./header.js");
const require_attempt = require("./attempt.js");
const require_budget = require("./budget.js");
const require_match_lines = require("./match-lines.js");
// src/git/commit-log.ts
const FORMAT = [
	"--format=%H%x00%s%x00%b",
	"--encoding=UTF-8",
	"--raw",
	"--no-abbrev",
	"--no-renames",
	"-r",
	"-z"
];
const RAW_ROW = /^\n?:(\d+) (\d+) (\w+) (\w+) \w+$/;
const REVERTS = /This reverts (?:commit\s+)?([0-9a-f]{7,64})\b/g;
const HAS_CONTENT = /^1[02]0/;
var GitCommitLog = class {
	repository;
	range;
	git;
	constructor(repository, range) {
		this.repository = repository;
		this.range = range;
		this.git = repository.git.offline();
	}
	commitsTouching(paths, mostCommits) {
		const { previous, current, prefix } = this.range;
		const revisions = `${previous}..${current}`;
		const count = this.git.attempt([
			"rev-list",
			"--count",
			`--max-count=${mostCommits + 1}`,
			revisions
		]);
		const pathspecs = paths.filter((path) => !/[\r\n]/.test(path)).map((path) => `:(literal)${require_index.within(prefix, path)}`);
		if (count === void 0 || Number(count) > mostCommits || pathspecs.length === 0) return [];
		const ordinary = ["--min-parents=1", "--max-parents=1"];
		const notPatches = ["--invert-grep", "--grep=^Qgate-Patch: "];
		const listing = [
			"rev-list",
			"--topo-order",
			"--reverse",
			...ordinary,
			...notPatches,
			"--stdin"
		];
		const { ok, stdout } = this.git.run(listing, require_index.asLines([
			revisions,
			"--",
			...pathspecs
		]));
		if (!ok) return [];
		return this.readCommits(stdout.toString().split("\n").filter(Boolean));
	}
	fetch(ids) {
		const { fetchBlobs } = this.repository;
		if (!fetchBlobs) return;
		try {
			const missing = require_index.missingBlobs(this.repository, ids);
			if (missing.length > 0) fetchBlobs(missing);
		} catch (error) {
			require_index.rethrowIfBug(error);
		}
	}
	read(ids) {
		const contents = new Map();
		if (ids.length === 0) return contents;
		const { stdout } = this.git.run([
			"cat-file",
			"--batch",
			"--buffer"
		], require_index.asLines([...new Set(ids)]));
		let at = 0;
		while (at < stdout.length) {
			const start = stdout.indexOf("\n", at) + 1;
			if (start === 0) break;
			const [id, , size] = stdout.toString("latin1", at, start).split(" ");
			at = start;
			if (size === void 0) continue;
			const end = start + Number(size);
			if (end < stdout.length && Number(size) <= require_index.LIMITS.fileBytes.most) contents.set(id, stdout.subarray(start, end));
			at = end + 1;
		}
		return contents;
	}
	readCommits(ids) {
		if (ids.length === 0) return [];
		const { prefix, commitUrl } = this.range;
		const { stdout } = this.git.run([
			"diff-tree",
			"--stdin",
			...FORMAT
		], require_index.asLines(ids));
		const fields = stdout.toString().split("\0");
		const commits = [];
		for (let at = 0; at + 2 < fields.length;) {
			const row = RAW_ROW.exec(fields[at]);
			if (!row) {
				const [id, subject, body] = fields.slice(at, at + 3);
				at += 3;
				const reverts = Array.from(body.matchAll(REVERTS), (match) => match[1]);
				commits.push({
					id,
					subject,
					position: commits.length,
					url: commitUrl?.(id),
					reverts,
					edits: new Map()
				});
				continue;
			}
			const [, oldMode, newMode, oldId, newId] = row;
			const path = fields[at + 1];
			at += 2;
			if (!require_index.isUnder(prefix, path)) continue;
			commits.at(-1).edits.set(require_index.pathFrom(prefix, path), {
				before: HAS_CONTENT.test(oldMode) ? oldId : void 0,
				after: HAS_CONTENT.test(newMode) ? newId : void 0
			});
		}
		return commits;
	}
};
// src/proof/history/line-balance.ts
const CHUNK = 256;
const NEWLINE = 10;
function balanceOfLines(removed, added) {
	const balance = new Map();
	for (const line of added) balance.set(line, (balance.get(line) ?? 0) + 1);
	for (const line of removed) balance.set(line, (balance.get(line) ?? 0) - 1);
	for (const [line, count] of balance) if (count === 0) balance.delete(line);
	return balance;
}
function balanceOfHunks(hunks) {
	const edits = hunks.flatMap((hunk) => hunk.edits);
	return balanceOfLines(edits.flatMap(({ removed }) => removed), edits.flatMap(({ added }) => added));
}
function balanceOfVersions(before, after) {
	let [old, fresh] = [before, after];
	let [removed, added] = ["", ""];
	while (old.length + fresh.length > 0) {
		const start = endOfSharedLines(old, fresh);
		const [oldEnd, newEnd] = startOfSharedLines(old, fresh, start);
		removed += old.toString("latin1", start, oldEnd);
		added += fresh.toString("latin1", start, newEnd);
		old = old.subarray(oldEnd);
		fresh = fresh.subarray(newEnd);
	}
	return balanceOfLines(require_apply_patch.splitLines(removed), require_apply_patch.splitLines(added));
}
function endOfSharedLines(old, fresh) {
	const last = Math.min(old.length, fresh.length) - CHUNK;
	let end = 0;
	while (end <= last && old.compare(fresh, end, end + CHUNK, end, end + CHUNK) === 0) end += CHUNK;
	return end === 0 ? 0 : old.lastIndexOf(NEWLINE, end - 1) + 1;
}
function startOfSharedLines(old, fresh, from) {
	for (let distance = 2 * CHUNK;; distance *= 2) {
		const lineEnd = old.indexOf(NEWLINE, from + distance);
		if (lineEnd < 0) return [old.length, fresh.length];
		const found = fresh.indexOf(old.subarray(lineEnd, lineEnd + CHUNK), from);
		if (found >= 0) return [lineEnd + 1, found + 1];
	}
}
function includesBalance(whole, part) {
	return [...part].every(([line, count]) => (whole.get(line) ?? 0) / count >= 1);
}
function reversedBalance(balance) {
	return new Map([...balance].map(([line, count]) => [line, -count]));
}
function isSameBalance(a, b) {
	return a.size === b.size && [...a].every(([line, count]) => b.get(line) === count);
}
function addedWordLines(balance) {
	return [...balance].flatMap(([line, count]) => count > 0 && require_hunk_lines.hasWordCharacter(line) ? line : []);
}
function removedWordLines(balance) {
	return addedWordLines(reversedBalance(balance));
}
function ignoringSpaces(balance) {
	const bare = new Map();
	for (const [line, count] of balance) {
		const text = line.replace(/[ \t]+/g, "");
		bare.set(text, (bare.get(text) ?? 0) + count);
	}
	return bare;
}
function onlyWordLines(balance) {
	return new Map([...balance].filter(([line]) => require_hunk_lines.hasWordCharacter(line)));
}
// src/proof/history/file-history.ts
const COST_OF_COMMIT = 3;
const COST_OF_REVISION = 20;
const REVISIONS_PER_READ = 500;
function mostCommitsFor(budget) {
	return Math.ceil(budget / COST_OF_COMMIT);
}
var FileHistories = class {
	log;
	balances = new Map();
	listed;
	constructor(log) {
		this.log = log;
	}
	load(patches, budget) {
		const paths = [...new Set(patches.flatMap(({ hunks }) => hunks.flatMap(bothPathsOf)))].sort();
		const commits = this.commitsTouching(paths, budget);
		const positionsByPath = new Map(paths.map((path) => [path, []]));
		commits.forEach(({ edits }, at) => {
			for (const path of edits.keys()) positionsByPath.get(path)?.push(at);
		});
		const revisionsByFile = new Map();
		const revisionsOf = (hunk) => require_index.remembered(revisionsByFile, bothPathsOf(hunk).join("\0"), () => {
			const positions = [...new Set(bothPathsOf(hunk).flatMap((path) => positionsByPath.get(path)))];
			if (!budget.spend(COST_OF_REVISION * positions.length)) return void 0;
			return positions.sort((a, b) => a - b).map((at) => revisionOf(commits[at], hunk));
		});
		const histories = patches.map((patch) => {
			const files = hunksByFile(patch).map((hunks) => ({
				hunks,
				balance: balanceOf(hunks),
				revisions: revisionsOf(hunks[0])
			}));
			return files.every((file) => file.revisions !== void 0) ? files : void 0;
		});
		this.fillBalances([...revisionsByFile.values()].flatMap((revisions) => revisions ?? []));
		return histories;
	}
	commitsTouching(paths, budget) {
		const { listed } = this;
		if (listed && paths.every((path) => listed.paths.has(path))) return listed.commits;
		const commits = this.log.commitsTouching(paths, mostCommitsFor(budget.size));
		this.listed = {
			paths: new Set(paths),
			commits
		};
		return commits;
	}
	fillBalances(revisions) {
		const keyOf = ({ before, after }) => `${before} ${after}`;
		const unread = revisions.filter((revision) => !this.balances.has(keyOf(revision)));
		this.log.fetch(unread.flatMap(idsOf));
		for (let start = 0; start < unread.length; start += REVISIONS_PER_READ) {
			const batch = unread.slice(start, start + REVISIONS_PER_READ);
			const contents = this.log.read(batch.flatMap(idsOf));
			for (const revision of batch) {
				const versions = beforeAndAfter(revision, contents);
				this.balances.set(keyOf(revision), versions && balanceOfVersions(...versions));
			}
		}
		for (const revision of revisions) revision.balance = this.balances.get(keyOf(revision));
	}
};
function idsOf({ before, after }) {
	return [before, after].filter((id) => id !== void 0);
}
function beforeAndAfter(edit, contents) {
	const [before, after] = [edit.before, edit.after].map((id) => id === void 0 ? Buffer.alloc(0) : contents.get(id));
	return before && after && [before, after];
}
function bothPathsOf({ previousPath, path }) {
	return [previousPath, path];
}
function revisionOf(commit, { previousPath, path }) {
	const atOldPath = commit.edits.get(previousPath);
	const atNewPath = commit.edits.get(path);
	return {
		commit,
		before: atOldPath?.before ?? atNewPath?.before,
		after: atNewPath?.after ?? atOldPath?.after,
		balance: void 0
	};
}
function hunksByFile({ hunks }) {
	const byPath = new Map();
	for (const hunk of hunks) require_index.addTo(byPath, hunk.previousPath, hunk);
	return [...byPath.values()];
}
function balanceOf(hunks) {
	return balanceOfHunks([...new Set(hunks.map(({ change }) => change))].flatMap(require_hunk_lines.hunkLinesOf));
}
// src/proof/history/same-change.ts
const MOST_FILES = 50;
const MOST_COMMITS_TO_CONFIRM = 8;
function candidatesFor(files) {
	const [first] = files;
	if (!first || !files.every(isOnlyAboutLines)) return [];
	const onlyRemoves = files.every(({ balance }) => addedWordLines(balance).length === 0);
	const candidates = first.revisions.flatMap(({ commit }) => {
		if (onlyRemoves && commit.edits.size > MOST_FILES) return [];
		const matched = [];
		for (const file of files) {
			const match = matchIn(file, commit, onlyRemoves);
			if (!match) return [];
			matched.push(match);
		}
		return {
			commit,
			files: matched,
			onlyRemoves
		};
	});
	const sizeOf = (candidate) => candidate.files.reduce((sum, { revision }) => sum + revision.balance.size, 0);
	return candidates.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, MOST_COMMITS_TO_CONFIRM);
}
function isOnlyAboutLines({ hunks, balance }) {
	return balance.size > 0 && hunks.every(({ index, state, change: { action, to } }) => {
		const isWholeText = (action === "create" || action === "delete") && !to.binary;
		return index !== void 0 || state === "taken" || isWholeText;
	});
}
function matchIn(file, commit, onlyRemoves) {
	const at = file.revisions.findIndex((each) => each.commit === commit);
	const revision = file.revisions[at];
	const hasPatch = onlyRemoves || file.hunks.some(({ change }) => require_hunk_lines.isWholeFile(change)) ? isSameBalance : includesBalance;
	if (!revision?.balance || !hasPatch(revision.balance, file.balance)) return void 0;
	const later = file.revisions.slice(at + 1);
	if (later.some((each) => !each.balance || claimsToRevert(each.commit, commit))) return void 0;
	const undoesPatch = reversedBalance(file.balance);
	const removals = later.filter(({ balance }) => includesBalance(balance, undoesPatch));
	return removals.length > 0 && removedWordLines(file.balance).length > 0 ? void 0 : {
		file,
		revision,
		removals
	};
}
function claimsToRevert(later, { id, subject, position }) {
	return (later.reverts.some((each) => id.startsWith(each)) || later.subject === `Revert "${subject}"`) && later.position > position;
}
function confirmerFor(candidates, previous, log) {
	const otherIds = candidates.flatMap(({ commit, onlyRemoves }) => onlyRemoves ? [...commit.edits.values()] : []).flatMap(idsOf);
	log.fetch(otherIds);
	const ownIds = candidates.flatMap(({ files }) => files.flatMap(({ revision, removals }) => [revision, ...removals])).flatMap(idsOf);
	const contents = log.read([...ownIds, ...otherIds]);
	const isConfirmedIn = ({ file, revision, removals }) => {
		const withWords = onlyWordLines(file.balance);
		const made = balanceAtPlace(file, revision, previous, contents);
		if (!made || !includesBalance(made, withWords.size > 0 ? withWords : file.balance)) return false;
		return removals.every((removal) => {
			const inTheirPlace = balanceAtPlace(file, removal, previous, contents);
			return inTheirPlace !== void 0 && addedWordLines(inTheirPlace).length > 0;
		});
	};
	return (each) => each.files.every(isConfirmedIn) && !(each.onlyRemoves && mayMoveLines(each, contents));
}
function balanceAtPlace({ hunks, balance }, revision, previous, contents) {
	if (hunks.some(({ change }) => require_hunk_lines.isWholeFile(change) && change.action !== "rename")) return revision.balance;
	const old = previous.entry(hunks[0].previousPath);
	const versions = beforeAndAfter(revision, contents);
	if (!versions || !revision.balance) return void 0;
	if (!require_apply_patch.isFile(old)) return isSameBalance(revision.balance, balance) ? balance : void 0;
	const before = require_apply_patch.splitLines(versions[0].toString("latin1"));
	const after = require_apply_patch.splitLines(versions[1].toString("latin1"));
	const toParent = require_match_lines.matchLines(require_apply_patch.splitLines(old.content), before);
	const toCommit = require_match_lines.matchLines(before, after);
	const inParent = hunks.flatMap(({ index, previousLines: { start, end } }) => index === void 0 ? [] : require_match_lines.counterpartOf(toParent, {
		start: start - 1,
		end: end + 1
	}));
	const inCommit = inParent.map(({ start, end }) => require_match_lines.counterpartOf(toCommit, {
		start: start === 0 ? -1 : start,
		end: end === before.length ? end + 1 : end
	}));
	return balanceOfLines(linesWithin(before, inParent), linesWithin(after, inCommit));
}
function linesWithin(lines, ranges) {
	const isWithin = new Uint8Array(lines.length);
	for (const { start, end } of ranges) isWithin.fill(1, start, end);
	return lines.filter((_, at) => isWithin[at]);
}
function mayMoveLines({ commit, files }, contents) {
	const added = new Set();
	for (const edit of commit.edits.values()) {
		const versions = beforeAndAfter(edit, contents);
		if (!versions) return true;
		for (const line of addedWordLines(balanceOfVersions(...versions))) added.add(line.trim());
	}
	const removed = files.flatMap(({ file }) => removedWordLines(file.balance));
	return removed.length > 0 && 2 * removed.filter((line) => added.has(line.trim())).length >= removed.length;
}
// src/proof/history/breaking-commit.ts
function findBreakingCommit({ file, rejects, steps }, contentsById, fuzz) {
	const { previousPath } = file.hunks[0];
	const undoesPatch = reversedBalance(file.balance);
	const byVersion = new Map();
	const failingIn = (id) => require_index.remembered(byVersion, id, () => {
		const content = id === void 0 ? void 0 : contentsById.get(id)?.toString("latin1");
		if (id !== void 0 && content === void 0) return void 0;
		const tree = new require_apply_patch.Tree(sourceWith(previousPath, content));
		return alsoRejected(rejects, require_attempt.trySteps(tree, steps, fuzz).get(steps.at(-1).patch)?.filter(require_apply_patch.isReject) ?? []);
	});
	let breaking;
	for (const { commit, balance } of file.revisions) {
		const edit = commit.edits.get(previousPath);
		const before = edit && failingIn(edit.before);
		const after = edit && failingIn(edit.after);
		if (!before || !after) continue;
		const takesItBack = breaking && (claimsToRevert(commit, breaking) || balance && file.balance.size > 0 && includesBalance(balance, undoesPatch));
		if (before.size > 0 && after.size === 0) breaking = void 0;
		else if (takesItBack) breaking = commit;
		else if ([...after].some((reject) => !before.has(reject))) breaking ??= commit;
	}
	return breaking;
}
function alsoRejected(rejects, others) {
	const parts = new Set(others.map(({ hunk, change }) => hunk ?? change));
	const changes = new Set(others.map(({ change }) => change));
	return new Set(rejects.filter(({ hunk, change }) => hunk ? parts.has(hunk) || parts.has(change) : changes.has(change)));
}
function sourceWith(path, content) {
	const file = content === void 0 ? void 0 : {
		content,
		mode: require_index.REGULAR
	};
	return {
		entry: (wanted) => wanted === path ? file : void 0,
		list: () => [],
		submoduleAdvice: ""
	};
}
// src/proof/history/history.ts
const LEAST_SHARE = .3;
const SHORTEST_SUBJECT = 4;
var UpstreamHistory = class {
	log;
	fileHistories;
	sameChanges = new Map();
	breakingCommits = new Map();
	constructor(log) {
		this.log = log;
		this.fileHistories = new FileHistories(log);
	}
	search(context) {
		return new CommitSearch(this, context);
	}
};
var CommitSearch = class {
	history;
	context;
	budget;
	files = new Map();
	contents = new Map();
	constructor(history, context) {
		this.history = history;
		this.context = context;
		this.budget = new require_budget.Budget(context.budget.size);
	}
	load(patches) {
		const { fileHistories, sameChanges, log } = this.history;
		const previous = this.context.previous;
		const toLoad = [...new Set(patches)].flatMap((patch) => {
			const followed = this.files.has(patch) ? void 0 : previous.follow(patch, this.context);
			return followed ? {
				patch,
				followed
			} : [];
		});
		if (toLoad.length === 0) return;
		const histories = fileHistories.load(toLoad.map(({ followed }) => followed), this.budget);
		const candidates = new Map();
		toLoad.forEach(({ patch }, at) => {
			const files = histories[at];
			this.files.set(patch, files);
			if (!files || sameChanges.has(patchKeyOf(patch))) return;
			const notTaken = files.filter(({ hunks }) => hunks.some(({ state }) => state !== "taken"));
			const partial = notTaken.length < files.length ? candidatesFor(notTaken) : [];
			candidates.set(patchKeyOf(patch), [...candidatesFor(files), ...partial]);
		});
		const isConfirmed = confirmerFor([...candidates.values()].flat(), previous.source, log);
		for (const [key, own] of candidates) sameChanges.set(key, own.find(isConfirmed)?.commit);
	}
	commitWithSameChange(patch) {
		return this.history.sameChanges.get(patchKeyOf(patch));
	}
	commitWithSameSubject(patch) {
		const subjects = patch.headers.map((header) => wordsOfSubject(require_header.readHeader(header).message.split("\n", 1)[0]));
		const distinctive = new Set(subjects.filter(({ length }) => length >= SHORTEST_SUBJECT).map((words) => words.join()));
		return this.unrevertedCommits(patch).findLast(({ subject }) => distinctive.has(wordsOfSubject(subject).join()));
	}
	commitWithMostLines(patch, sign) {
		const addedLines = (balance) => addedWordLines(ignoringSpaces(sign === 1 ? balance : reversedBalance(balance)));
		const scores = new Map(this.unrevertedCommits(patch).map((commit) => [commit, 0]));
		let total = 0;
		for (const file of this.files.get(patch) ?? []) {
			const inPatch = addedLines(file.balance);
			total += lengthOf(inPatch);
			for (const { commit, balance } of file.revisions) {
				if (!balance || !scores.has(commit)) continue;
				const inCommit = new Set(addedLines(balance));
				scores.set(commit, scores.get(commit) + lengthOf(inPatch.filter((line) => inCommit.has(line))));
			}
		}
		const [commit, score = 0] = [...scores].sort(([, a], [, b]) => b - a)[0] ?? [];
		return total > 0 && score >= LEAST_SHARE * total ? commit : void 0;
	}
	unrevertedCommits(patch) {
		const revisions = (this.files.get(patch) ?? []).flatMap((file) => file.revisions);
		const commits = [...new Set(revisions.map(({ commit }) => commit))].sort((a, b) => a.position - b.position);
		const reverts = commits.filter(({ reverts, subject }) => reverts.length > 0 || subject.startsWith("Revert "));
		return commits.filter((commit) => !reverts.some((later) => claimsToRevert(later, commit)));
	}
	breakingCommit(patch, rejects, stepsFor) {
		const files = this.files.get(patch);
		if (!files) return void 0;
		const inFile = (file) => {
			const changes = new Set(file.hunks.map(({ change }) => change));
			const own = rejects.filter(({ change }) => changes.has(change));
			const steps = own[0] && stepsFor(own[0]);
			if (!steps || !this.budget.spend(require_budget.costOf(steps) * file.revisions.length)) return void 0;
			const contents = require_index.remembered(this.contents, file.revisions, (revisions) => this.history.log.read(revisions.flatMap(idsOf)));
			return findBreakingCommit({
				file,
				rejects: own,
				steps
			}, contents, this.context.fuzz);
		};
		const key = `${patchKeyOf(patch)} ${rejects.map(require_attempt.patchLineOf).join()}`;
		return require_index.remembered(this.history.breakingCommits, key, () => {
			return files.flatMap((file) => inFile(file) ?? []).sort((a, b) => a.position - b.position)[0];
		});
	}
};
function patchKeyOf({ entry, contentId }) {
	return `${entry.name} ${contentId}`;
}
function wordsOfSubject(subject) {
	return subject.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
}
function lengthOf(lines) {
	return lines.reduce((sum, line) => sum + line.length, 0);
}
// src/run/sources/open-history.ts
async function openHistory(previous, current, budget) {
	if (!(previous instanceof require_index.CommitSource)) return void 0;
	try {
		const log = typeof current === "string" ? logOfFolder(previous, current) : await logOfPin(previous, current, budget);
		return log && new UpstreamHistory(log);
	} catch (error) {
		require_index.rethrowIfBug(error);
		return;
	}
}
function logOfFolder(previous, folder) {
	const repository = require_index.findRepository(folder);
	const head = repository && require_index.commitOf(repository, "HEAD");
	if (!head) return void 0;
	const prefix = require_index.relativePath(repository.top, folder);
	return new GitCommitLog(repository, {
		previous: previous.snapshot.commit,
		current: head,
		prefix
	});
}
async function logOfPin(previous, current, budget) {
	const isPinned = (source) => "pin" in source;
	const repository = isPinned(previous) && await current.historySince(previous, mostCommitsFor(budget));
	if (!repository) return void 0;
	return new GitCommitLog(repository, {
		previous: previous.snapshot.commit,
		current: current.commit,
		prefix: current.prefix,
		commitUrl: (id) => current.commitUrl(id)
	});
}
exports.openHistory = openHistory;
