"use strict";
const require_collections = require("./collections.js");
const require_errors = require("./errors.js");
const require_repository = require("./repository.js");
const require_text_tools = require("./text-tools.js");
const require_apply_patch = require("./apply-patch.js");
const require_conflicts = require("./conflicts.js");
const require_follow_hunks = require("./follow-hunks.js");
const require_moved_files = require("./moved-files.js");
const require_queue = require("./queue.js");
const require_words = require("./words.js");
const require_open_stack = require("./open-stack.js");
// src/stack/merge/merge-with-previous.ts
function previousCommit({ repository }, revision) {
	const commit = require_repository.commitOf(repository, revision);
	if (commit) return commit;
	throw new require_errors.QgateError(`--previous ${require_words.quote(revision)} is not a commit in the source's repository. Fetch it first.`);
}
function mergeWithPrevious(stack, source, patch, revision) {
	const { branch, settings } = stack;
	const changes = patch.changes;
	if (changes.some(({ action }) => action === "rename" || action === "copy")) return void 0;
	const pushed = branch.applied().map((each) => each.patch);
	const earlier = [...require_open_stack.openPatches(stack, pushed).values()].filter(require_queue.isFullyRead);
	const previous = branch.sourceFor([...earlier, patch], previousCommit(branch, revision));
	const before = new require_apply_patch.Tree(previous);
	for (const each of earlier) require_apply_patch.applyPatch(before, each.changes, each.entry.fuzz ?? settings.fuzz);
	before.discardUndo();
	const applied = new Map();
	if (require_apply_patch.applyPatch(before, changes, patch.entry.fuzz ?? settings.fuzz, (change, file, landings) => {
		for (const path of change.paths) require_collections.addTo(applied, path, {
			change,
			file,
			landings
		});
	}).some(require_apply_patch.isReject)) return void 0;
	const moved = require_moved_files.findMovedFiles(previous, source, require_queue.touchedPaths([patch]));
	const result = {
		tree: new require_apply_patch.Tree(source),
		conflicts: [],
		leftOut: []
	};
	const { tree } = result;
	for (const [oldPath, base] of before.earlier()) {
		const path = moved.get(oldPath) ?? oldPath;
		const ours = tree.file(path);
		const theirs = before.file(oldPath);
		if (require_apply_patch.sameFile(ours, base)) tree.set(path, theirs ?? null);
		else if (!theirs || !require_apply_patch.sameFile(ours, theirs)) {
			const isBinary = [
				base,
				ours,
				theirs
			].some((file) => file?.content.includes("\0"));
			const conflict = {
				path,
				base,
				ours,
				theirs,
				isBinary,
				mayBeApplied: !ours && !theirs
			};
			const [diff, anotherDiff] = applied.get(oldPath) ?? [];
			if (base && ours && theirs && diff && !anotherDiff && !isBinary) result.leftOut.push(...applyIntactHunks(conflict, ours, theirs, diff));
			result.conflicts.push(...require_conflicts.writeMerge(tree, conflict, (texts) => require_text_tools.mergeTexts(branch.repository, texts, patch.entry.name)));
			if (base && ours && theirs && theirs.mode !== base.mode) tree.set(path, {
				content: tree.file(path).content,
				mode: theirs.mode
			});
		}
	}
	return {
		...result,
		moved: [...moved].map(([from, to]) => ({
			from,
			to
		}))
	};
}
function applyIntactHunks(conflict, ours, theirs, { change, file, landings }) {
	const shapes = require_apply_patch.shapesOf(change);
	const ourFile = require_apply_patch.piecesOf(ours);
	const hunks = require_follow_hunks.followHunks(shapes, landings, file, ourFile, 0);
	const placesInBase = hunks.map(({ state, oldLines }, index) => {
		const { start } = landings.find((landing) => landing.index === index) ?? oldLines;
		return require_follow_hunks.isIntact(state) || state === "taken" ? shapes[index].edits.map(({ at }) => start + at) : [];
	});
	const placesInOurs = hunks.map(({ state, editLines }) => require_follow_hunks.isIntact(state) ? editLines : []);
	conflict.toMerge = {
		base: require_follow_hunks.withEditsAt(file, shapes, placesInBase).text,
		ours: require_follow_hunks.withEditsAt(ourFile, shapes, placesInOurs).text,
		theirs: theirs.content
	};
	conflict.mayBeApplied = hunks.some(({ state, repeatedLine }) => state === "gone" || state === "unclear" || repeatedLine !== void 0);
	return hunks.flatMap(({ state, newLines }, index) => {
		const place = {
			path: conflict.path,
			file: ourFile,
			at: newLines.start,
			fuzz: 0
		};
		return state === "taken" ? {
			kind: "already",
			change,
			hunk: change.hunks[index],
			index,
			...place
		} : [];
	});
}
exports.mergeWithPrevious = mergeWithPrevious;
exports.previousCommit = previousCommit;
