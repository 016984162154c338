"use strict";
const require_errors = require("./errors.js");
const require_in_progress = require("./in-progress.js");
const require_explanation = require("./explanation.js");
const require_words = require("./words.js");
const require_branch = require("./branch.js");
const require_carry = require("./carry.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_merge_state = require("./merge-state.js");
const require_open_stack = require("./open-stack.js");
const require_patch_update = require("./patch-update.js");
const require_unsaved_work = require("./unsaved-work.js");
const require_trailers = require("./trailers.js");
const require_apply_patch = require("./apply-patch.js");
const require_conflicts = require("./conflicts.js");
const require_paths = require("./paths2.js");
const require_index_and_work_tree = require("./index-and-work-tree.js");
// src/stack/merge/unresolved.ts
function refuseUnresolved({ branch }, merge, patch, update) {
	const { wanted } = update;
	const before = new require_apply_patch.Tree(wanted.source);
	const marked = [...wanted.changed].filter(([path, file]) => {
		const text = file?.content ?? "";
		if (!merge.marked.includes(require_paths.within(branch.prefix, path)) && !text.includes(`>>>>>>> ${merge.patch}`)) return false;
		return hasNewMarkers(text, [before.file(path)?.content ?? "", ...textsAddedTo(path, patch)]);
	});
	if (marked.length > 0) {
		const names = require_words.listed(marked.map(([path]) => require_words.quote(require_paths.within(branch.prefix, path))));
		throw new require_errors.QgateError(`Conflict markers remain in ${names}. Resolve them, or run "git qpush --abort".`);
	}
	const unresolved = [...branch.status.unmerged.keys()].filter((path) => !merge.marked.includes(path));
	if (unresolved.length > 0) throw new require_errors.QgateError(`The conflict in ${require_words.listed(unresolved.map(require_words.quote))} is not settled. Make the file right, then run "git add" or "git rm" on it.`);
	if (!update.isEmpty && wasReset(branch, merge)) throw new require_errors.QgateError(`git has taken the merge of ${require_words.quote(merge.patch)} back, as "git reset" and "git stash" do, so a refresh might replace the patch with other edits. If the work tree does hold your resolution, "git add" it and refresh again. Otherwise run "git qpush --abort".`);
	if (update.isEmpty) throw new require_errors.QgateError(`Nothing of ${require_words.quote(merge.patch)} is left in the work tree, so a refresh would empty it. Run "git qpush --abort", and then "git qdelete" if it is no longer needed.`);
}
function textsAddedTo(path, { changes }) {
	const own = changes.filter(({ paths }) => paths.includes(path));
	return (own.length > 0 ? own : changes).flatMap(require_apply_patch.shapesOf).flatMap(({ edits }) => edits.map(({ added }) => added));
}
function hasNewMarkers(text, known) {
	const allowed = new Map();
	for (const marker of known.flatMap(require_conflicts.conflictMarkersIn)) allowed.set(marker, (allowed.get(marker) ?? 0) + 1);
	return require_conflicts.conflictMarkersIn(text).some((marker) => {
		const left = allowed.get(marker) ?? 0;
		allowed.set(marker, left - 1);
		return left === 0;
	});
}
function wasReset({ repository }, { changes }) {
	const [index, resolved] = [require_index_and_work_tree.readIndexRows(repository.git), require_index_and_work_tree.readIndexRows(repository.git, "--resolve-undo")];
	return changes.every(({ path, from }) => require_index_and_work_tree.sameRows(index.get(path), require_index_and_work_tree.indexRowsOf(from)) && !resolved.has(path));
}
// src/stack/refresh.ts
async function refreshTop(stack, options) {
	const merge = require_merge_state.readMergeState(stack.branch.repository);
	if (merge) return finishMerge(stack, merge, options);
	const top = require_lost_trailers.appliedOrAmended(stack).at(-1);
	if (!top) return void 0;
	const { update, headerEdit, carried, isPublished } = prepareTopRewrite(stack, top, options);
	const patch = update.writer.rewrite({
		...headerEdit,
		message: options.message ?? headerEdit.message
	});
	const files = [require_open_stack.fileWrite(stack, patch.after.path, patch.bytes)];
	await update.save(patch.after, {
		files,
		discards: discardsAnything(patch, options)
	}, "refresh");
	return {
		patch,
		update,
		carried,
		isPublished
	};
}
function previewRefresh(stack) {
	const { branch } = stack;
	const merge = require_merge_state.readMergeState(branch.repository);
	if (merge?.queue === branch.queue) return new require_patch_update.PatchUpdate(stack, openReadablePatch(stack, merge.patch, { overwrite: true }), branch.head);
	const top = require_lost_trailers.appliedOrAmended(stack).at(-1);
	if (!top) return void 0;
	branch.refuseOtherSource(top.patch, require_trailers.readSeal(top.seal)?.source);
	const carried = require_carry.commitsToCarry(stack, [top]);
	return new require_patch_update.PatchUpdate(stack, openReadablePatch(stack, top.patch, { overwrite: true }), top.parents[0], carried);
}
function prepareTopRewrite(stack, top, options, end) {
	const { branch } = stack;
	require_in_progress.refuseIfAnyCommandPaused(branch.repository);
	branch.refuseOtherSource(top.patch, require_trailers.readSeal(top.seal)?.source);
	const rewrite = require_carry.planRewrite(stack, [top], options);
	const patch = openReadablePatch(stack, top.patch, options);
	const comparison = require_unsaved_work.compareWithFiles(stack, [top])[0];
	const update = new require_patch_update.PatchUpdate(stack, patch, top.parents[0], rewrite.carried, end);
	if (comparison.fileEdited && !options.overwrite) refuseToLoseFileEdits(stack, comparison, patch, update, options);
	return {
		...rewrite,
		patch,
		update,
		headerEdit: headerEditFor(comparison, patch, options)
	};
}
function refuseToLoseFileEdits(stack, { applied, isMessageAmended, isHeaderLost }, patch, update, { message }) {
	const [changes = []] = stack.branch.changesOf([applied]);
	const hasNewHunks = require_unsaved_work.replay(stack, [{
		applied,
		changes,
		patch
	}])[0] !== "same";
	if ((isMessageAmended || isHeaderLost) && message === void 0 || hasNewHunks && !update.writer.isUpToDate) throw new require_errors.QgateError(`${require_words.quote(patch.path)} was edited after it was pushed, and now differs from its commit. To keep the file, stash your changes to the source, pop the patch and push it again. To keep the commit instead, run "git qrefresh --overwrite".`);
}
function headerEditFor({ applied, isMessageAmended, isAuthorAmended, fileEdited }, patch, { overwrite }) {
	const inFile = require_branch.descriptionOf(patch);
	const prefersCommit = fileEdited && overwrite;
	const messageDiffers = require_trailers.normalizedMessage(inFile.message) !== require_trailers.normalizedMessage(applied.message);
	const authorDiffers = require_trailers.hashOfAuthor(inFile.author ?? applied.committer) !== require_trailers.hashOfAuthor(applied.author);
	return {
		message: isMessageAmended || prefersCommit && messageDiffers ? require_trailers.withoutTrailers(applied.message).trim() : void 0,
		author: isAuthorAmended || prefersCommit && authorDiffers ? applied.author : void 0
	};
}
async function finishMerge(stack, merge, options) {
	const { repository, head } = stack.branch;
	if (head !== merge.head) throw new require_errors.QgateError(`HEAD has moved since the merge of ${require_words.quote(merge.patch)} began. If you committed the resolution, run "git reset --soft ${merge.head.slice(0, 12)}" and refresh again. Otherwise run "git qpush --abort".`);
	stack.branch.refuseOtherSource(merge.patch, merge.source);
	const before = openReadablePatch(stack, merge.patch, options);
	const update = new require_patch_update.PatchUpdate(stack, before, head);
	refuseUnresolved(stack, merge, before, update);
	if (require_trailers.hashOfFile(before) !== merge.file && !options.overwrite && !update.writer.isUpToDate) throw new require_errors.QgateError(`${require_words.quote(before.path)} was edited during the merge, and a refresh would undo that. To keep the edit, run "git qpush --abort" and merge again. To drop it, add --overwrite.`);
	const patch = update.writer.rewrite({ message: options.message });
	const files = [require_open_stack.fileWrite(stack, before.path, patch.bytes), require_merge_state.mergeStateWrite(repository, void 0)];
	await update.save(patch.after, {
		files,
		discards: discardsAnything(patch, options)
	}, "refresh");
	return {
		patch,
		update,
		carried: [],
		isPublished: false
	};
}
function discardsAnything({ before, after, emptiedCommits }, { overwrite }) {
	return emptiedCommits.length > 0 || overwrite === true && before.text !== after.text;
}
function openReadablePatch(stack, name, { overwrite }) {
	const patch = require_open_stack.openPatches(stack, [name]).get(name);
	if (!patch) throw new require_errors.QgateError(`The patch ${require_words.quote(name)} is no longer in the series. List it again.`);
	if (patch.entry.hasBadOption) throw new require_errors.QgateError(`The options of ${require_words.quote(name)} cannot be read. Correct them.`, {
		file: stack.path,
		line: patch.entry.line
	});
	const { absence, problems } = patch;
	const [problem] = problems;
	const isMissing = absence?.rule === "missing-patch";
	if (overwrite && (isMissing || !absence && problem !== void 0)) return require_open_stack.patchWith(stack, patch, Buffer.alloc(0));
	if (isMissing) throw new require_errors.QgateError(`${require_words.quote(patch.path)} is missing. To write it again from the source, run "git qrefresh --overwrite".`);
	if (absence) throw new require_errors.QgateError(require_explanation.headlineOf(absence));
	if (problem) throw new require_errors.QgateError(require_explanation.headlineOf(problem), {
		file: patch.path,
		line: problem.line
	});
	return patch;
}
Object.defineProperty(exports, "prepareTopRewrite", {
	enumerable: true,
	get: function() {
		return prepareTopRewrite;
	}
});
Object.defineProperty(exports, "previewRefresh", {
	enumerable: true,
	get: function() {
		return previewRefresh;
	}
});
Object.defineProperty(exports, "refreshTop", {
	enumerable: true,
	get: function() {
		return refreshTop;
	}
});
