"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_header = require("./header.js");
const require_queue = require("./queue.js");
const require_encoding = require("./encoding.js");
const require_branch = require("./branch.js");
const require_open_stack = require("./open-stack.js");
let node_path = require("node:path");
const require_snapshot = require("./snapshot.js");
const require_git = require("./git.js");
const require_repository = require("./repository.js");
const require_overlay_files = require("./overlay-files.js");
const require_parse = require("./parse.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_patch_names = require("./patch-names.js");
const require_converter = require("./converter.js");
const require_text_tools = require("./text-tools.js");
const require_apply_patch = require("./apply-patch.js");
const require_read_patches = require("./read-patches.js");
const require_unpatched_source = require("./unpatched-source.js");
const require_trailers = require("./trailers.js");
// src/stack/unsaved/replay.ts
function replay(stack, replays) {
	if (replays.length === 0) return [];
	const gap = replays.findIndex(({ applied }, at) => at > 0 && applied.parents[0] !== replays[at - 1].applied.commit);
	if (gap < 0) {
		const edits = editsIfAppliedTo(stack, replays[0].applied.parents[0], replays.map(({ patch }) => patch));
		if (edits && replays.every(({ patch, changes }) => areSameChanges(edits.get(patch) ?? [], changes))) return replays.map(() => "same");
		if (replays.length === 1) return [edits ? "differs" : "does-not-apply"];
	}
	const half = gap < 0 ? replays.length >> 1 : gap;
	return [...replay(stack, replays.slice(0, half)), ...replay(stack, replays.slice(half))];
}
function editsIfAppliedTo({ branch, settings }, commit, patches) {
	const source = branch.sourceFor(patches, commit);
	try {
		return require_branch.storeFiles(source, patches, settings.fuzz, new require_converter.Pack(branch.repository));
	} catch (error) {
		if (error instanceof require_branch.PatchRejected) return void 0;
		throw error;
	}
}
function areSameChanges(edits, changes) {
	const made = new Map(edits);
	return made.size === changes.length && changes.every(({ path, to }) => made.has(path) && made.get(path)?.id === to?.id && made.get(path)?.mode === to?.mode);
}
function patchCoversCommit({ branch, settings }, { applied, changes, patch }) {
	const { repository, prefix } = branch;
	const parent = applied.parents[0];
	if (!changes.every(({ path }) => require_paths.isUnder(prefix, path))) return false;
	const tree = new require_apply_patch.Tree(branch.sourceFor([patch], parent));
	if (require_apply_patch.applyPatch(tree, patch.changes, patch.entry.fuzz ?? settings.fuzz).some(require_apply_patch.isReject)) return false;
	const undoing = require_read_patches.resolveChanges(require_read_patches.parsePatch(require_text_tools.diffCommits(repository, parent, applied.commit, prefix)), 1, true);
	const isMadeByPatch = ({ path, to }) => {
		const inSource = require_paths.pathFrom(prefix, path);
		return tree.changed.has(inSource) && tree.file(inSource)?.mode === to?.mode;
	};
	return changes.every(isMadeByPatch) && undoing.problems.length === 0 && require_apply_patch.applyPatch(tree, undoing.changes, 0).length === 0;
}
function wasRebasedOverConflict({ branch, settings }, { applied, patch }) {
	const { fuzz = settings.fuzz } = patch.entry;
	const fuzzOn = (commit, changes) => {
		const needed = new Map(changes.map(({ line }) => [line, 0]));
		for (const issue of require_apply_patch.applyPatch(new require_apply_patch.Tree(branch.sourceFor([patch], commit)), changes, fuzz)) {
			if (issue.kind === "already" && commit !== applied.commit) continue;
			const { line } = issue.change;
			needed.set(line, Math.max(needed.get(line), issue.hunk && !require_apply_patch.isReject(issue) ? issue.fuzz : 1e400));
		}
		return needed;
	};
	const toReverse = fuzzOn(applied.commit, require_unpatched_source.reversedChangesOf(patch));
	return [...fuzzOn(applied.parents[0], patch.changes)].some(([line, toApply]) => toApply > (toReverse.get(line) ?? 1e400));
}
// src/stack/unsaved/patch-versions.ts
const MOST_COMMITS = 10;
var PatchVersions = class {
	stack;
	name;
	listed;
	current;
	found;
	constructor(stack, name, listed) {
		this.stack = stack;
		this.name = name;
		this.listed = listed;
		this.current = listed?.absence ? void 0 : listed;
	}
	get others() {
		if (this.found) return this.found;
		const { stack, name, listed } = this;
		const path = listed?.path ?? require_patch_names.pathOfPatch(stack, name);
		const entry = listed?.entry ?? require_parse.parseSeries(name, stack.series.dialect).entries[0];
		const unlisted = listed ? void 0 : require_overlay_files.savedBytes(stack.files, path);
		const contents = [...unlisted ? [unlisted] : [], ...contentsInGit(stack, path)];
		return this.found = entry ? contents.map((bytes) => require_open_stack.patchWith(stack, {
			entry,
			path
		}, bytes)) : [];
	}
	get isEditedByHand() {
		return this.current !== void 0 && !this.others.some(({ contentId }) => contentId === this.current.contentId);
	}
	some(test) {
		return this.current !== void 0 && test(this.current) || this.others.some(test);
	}
};
function contentsInGit({ workspace, path: seriesPath }, path) {
	const repository = require_repository.findRepository((0, node_path.resolve)(workspace.root, require_paths.parentOf(seriesPath)));
	if (!repository) return [];
	const { git, top } = repository;
	const file = (0, node_path.resolve)(workspace.root, path);
	const inRepository = require_paths$1.relativePath(top, require_paths$1.realPathOf(file) ?? file);
	if (inRepository.startsWith("../")) return [];
	const names = [":0", ...git.text([
		"rev-list",
		`-${MOST_COMMITS}`,
		"--ignore-missing",
		"HEAD",
		"--stdin"
	], require_git.asLines(["--", `:(literal)${inRepository}`])).split("\n").filter(Boolean)].map((revision) => `${revision}:${inRepository}`);
	const rows = git.text(["cat-file", "--batch-check"], require_git.asLines(names));
	const ids = [...new Set(rows.match(/^[0-9a-f]+(?= blob \d+$)/gm))];
	const blobs = new require_snapshot.Blobs(repository);
	blobs.load(ids);
	return ids.map((id) => Buffer.from(blobs.content(id), "latin1"));
}
// src/stack/unsaved/unsaved-work.ts
var unsaved_work_exports = require_rolldown_runtime.__exportAll({ commitsWithEditedFiles: () => commitsWithEditedFiles });
function hasUnsavedWork(comparison) {
	const { whyUnsaved, isMessageAmended, isAuthorAmended, isHeaderLost } = comparison;
	return whyUnsaved !== void 0 || isMessageAmended || isAuthorAmended || isHeaderLost;
}
function compareWithFiles(stack, commits) {
	if (commits.length === 0) return [];
	const patches = patchesOf(stack, commits);
	const pairs = stack.branch.changesOf(commits).map((changes, at) => ({
		applied: commits[at],
		changes,
		patch: patches.get(commits[at].patch)
	}));
	const inDoubt = pairs.filter((pair) => !matchesSeal(pair)).filter(canReplay);
	const results = new Map(replay(stack, inDoubt).map((result, at) => [inDoubt[at], result]));
	return pairs.map((pair) => compare(stack, pair, matchesSeal(pair) ? "same" : results.get(pair) ?? "no-file"));
}
function commitsWithEditedFiles(stack, commits) {
	const edited = compareWithFiles(stack, commits.filter(({ seal, parents }) => !require_trailers.readSeal(seal) && parents.length === 1)).flatMap(({ applied, fileEdited }) => fileEdited ? applied : []);
	const patches = patchesOf(stack, commits);
	return commits.filter((applied) => {
		const [seal, patch] = [require_trailers.readSeal(applied.seal), patches.get(applied.patch)];
		return seal && patch ? require_trailers.hashOfFile(patch) !== seal.file : edited.includes(applied);
	});
}
function patchesOf(stack, commits) {
	return require_open_stack.openPatches(stack, commits.map(({ patch }) => patch));
}
function compare(stack, pair, result) {
	const { applied, changes, patch } = pair;
	const seal = require_trailers.readSeal(applied.seal);
	const versions = new PatchVersions(stack, applied.patch, patch);
	const savedVersion = result === "same" || matchesSealOfVersion1(stack, pair) ? patch : versions.others.find((version) => producesCommit(stack, {
		...pair,
		patch: version
	}));
	const isSaved = savedVersion !== void 0 || canReplay(pair) && patchCoversCommit(stack, pair);
	const fileEdited = patch !== void 0 && (seal ? require_trailers.hashOfFile(patch) !== seal.file : result !== "same" && isSaved);
	return {
		applied,
		whyUnsaved: isSaved || result === "same" ? void 0 : result,
		commitChanged: seal?.changes !== require_trailers.hashOfChanges(changes),
		isMessageAmended: hasAmendedMessage({
			...pair,
			patch: savedVersion ?? patch
		}),
		isAuthorAmended: hasAmendedAuthor(applied, versions, savedVersion ?? patch),
		isHeaderLost: hasLostHeader(applied, versions),
		fileEdited
	};
}
function canReplay(pair) {
	return pair.patch !== void 0 && require_queue.isFullyRead(pair.patch);
}
function matchesSeal({ applied, changes, patch }) {
	const seal = require_trailers.readSeal(applied.seal);
	return patch !== void 0 && seal?.changes === require_trailers.hashOfChanges(changes) && seal.file === require_trailers.hashOfFile(patch);
}
function producesCommit(stack, pair) {
	return matchesSeal(pair) || canReplay(pair) && replay(stack, [pair])[0] === "same";
}
function matchesSealOfVersion1(stack, pair) {
	const { applied, changes } = pair;
	return applied.seal === require_trailers.sealOfVersion1(applied.message, changes) && canReplay(pair) && !wasRebasedOverConflict(stack, pair);
}
function hasAmendedMessage({ applied, changes, patch }) {
	const { message } = applied;
	const seal = require_trailers.readSeal(applied.seal);
	if (seal ? seal.message === require_trailers.hashOfMessage(message) : applied.seal === require_trailers.sealOfVersion1(message, changes)) return false;
	if (!patch) return seal !== void 0;
	const saved = require_branch.descriptionOf(patch).message;
	if (require_trailers.normalizedMessage(saved) === require_trailers.normalizedMessage(message)) return false;
	return seal !== void 0 || applied.seal === require_trailers.sealOfVersion1(saved, changes) || !hasEveryLine(patch, message);
}
function hasAmendedAuthor(applied, versions, patch) {
	const { author, committer } = applied;
	const seal = require_trailers.readSeal(applied.seal);
	if (seal?.author === require_trailers.hashOfAuthor(author)) return false;
	const isCommitter = isSamePerson(author, committer);
	const wasCommitter = !seal || !patch || !require_branch.descriptionOf(patch).author;
	if (seal?.author === void 0 && isCommitter && wasCommitter) return false;
	return !versions.some((version) => isSamePerson(require_branch.descriptionOf(version).author, author) || !seal && version.text.includes(author.email));
}
function hasLostHeader(applied, versions) {
	const seal = require_trailers.readSeal(applied.seal);
	const hadHeader = require_trailers.normalizedMessage(applied.message) !== applied.patch || !isSamePerson(applied.author, applied.committer);
	if (!seal || !hadHeader) return false;
	const hasHeader = (version) => require_trailers.hashOfFile(version) === seal.file || hasHeaderOf(version, applied);
	return !versions.some(hasHeader) && !versions.isEditedByHand;
}
function hasHeaderOf(patch, { message, author, committer }) {
	return (isSamePerson(author, committer) || isSamePerson(require_branch.descriptionOf(patch).author, author)) && (require_trailers.normalizedMessage(require_branch.descriptionOf(patch).message) === require_trailers.normalizedMessage(message) || hasEveryLine(patch, message));
}
function isSamePerson(a, b) {
	return a !== void 0 && require_trailers.hashOfAuthor(a) === require_trailers.hashOfAuthor(b);
}
function hasEveryLine({ text, entry }, message) {
	const written = require_trailers.normalizedMessage(text.replaceAll("\0", "").split("\n").map(require_encoding.readable).join("\n"));
	const texts = [
		written,
		require_trailers.normalizedMessage(require_header.decodeWords(written)),
		entry.name
	];
	return message.split("\n").every((line) => texts.some((each) => each.includes(require_trailers.normalizedMessage(line))));
}
Object.defineProperty(exports, "compareWithFiles", {
	enumerable: true,
	get: function() {
		return compareWithFiles;
	}
});
Object.defineProperty(exports, "hasUnsavedWork", {
	enumerable: true,
	get: function() {
		return hasUnsavedWork;
	}
});
Object.defineProperty(exports, "replay", {
	enumerable: true,
	get: function() {
		return replay;
	}
});
Object.defineProperty(exports, "unsaved_work_exports", {
	enumerable: true,
	get: function() {
		return unsaved_work_exports;
	}
});
