"use strict";
const require_errors = require("./errors.js");
const require_under_way = require("./under-way.js");
const require_explanation = require("./explanation.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_branch = require("./branch.js");
const require_carry = require("./carry.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_merge_state = require("./merge-state.js");
const require_open_stack = require("./open-stack.js");
const require_recording = require("./recording.js");
const require_unsaved_work = require("./unsaved-work.js");
const require_stack = require("./stack.js");
const require_apply_patch = require("./apply-patch.js");
const require_conflicts = require("./conflicts.js");
const require_paths = require("./paths2.js");
const require_work_tree = require("./work-tree2.js");
// src/stack/merge/unresolved.ts
function refuseUnresolved({ branch }, merge, patch, recording) {
	const { wanted } = recording;
	const before = new require_apply_patch.Tree(wanted.source);
	const addedLines = patch.text.split("\n").flatMap((line) => line.startsWith("+") ? line.slice(1) : []);
	const added = require_conflicts.markersIn(addedLines.join("\n"));
	const marked = [...wanted.changed].filter(([path, file]) => {
		const wasMarked = merge.marked.includes(require_paths.within(branch.prefix, path));
		const text = file?.content ?? "";
		return (wasMarked || text.includes(`>>>>>>> ${merge.patch}`)) && require_conflicts.markersIn(text) > require_conflicts.markersIn(before.file(path)?.content ?? "") + added;
	});
	if (marked.length > 0) {
		const names = require_words.listed(marked.map(([path]) => require_words.quote(require_paths.within(branch.prefix, path))));
		throw new require_errors.QgateError(`Conflict markers remain in ${names}. Resolve them, or run "git qpush --abort".`);
	}
	const unresolved = [...branch.status.unmerged.keys()].filter((path) => !merge.marked.includes(path));
	if (unresolved.length > 0) throw new require_errors.QgateError(`The conflict in ${require_words.listed(unresolved.map(require_words.quote))} is not settled. Make the file right, then run "git add" or "git rm" on it.`);
	if (!recording.isEmpty && isTakenBack(branch, merge)) throw new require_errors.QgateError(`git has taken the merge of ${require_words.quote(merge.patch)} back, as "git reset" and "git stash" do, so a refresh might replace the patch with other edits. If the work tree does hold your resolution, "git add" it and refresh again. Otherwise run "git qpush --abort".`);
	if (recording.isEmpty) throw new require_errors.QgateError(`Nothing of ${require_words.quote(merge.patch)} is left in the work tree, so a refresh would empty it. Run "git qpush --abort", and then "git qdelete" if it is no longer needed.`);
}
function isTakenBack({ repository }, { changes }) {
	const [index, resolved] = [require_work_tree.readIndexRows(repository.git), require_work_tree.readIndexRows(repository.git, "--resolve-undo")];
	return changes.every(({ path, from }) => require_work_tree.sameRows(index.get(path), require_work_tree.rowsOf(from)) && !resolved.has(path));
}
// src/stack/refresh.ts
async function refreshTop(stack, options) {
	const merge = require_merge_state.readMergeState(stack.branch.repository);
	if (merge) return finishMerge(stack, merge, options);
	const top = require_lost_trailers.appliedOrAmended(stack).at(-1);
	if (!top) return void 0;
	const { recording, amends, carried, isPublished } = openTop(stack, top, options);
	const patch = recording.writer.rewrite({
		...amends,
		message: options.message ?? amends.message
	});
	const files = [require_open_stack.fileWrite(stack, patch.after.path, patch.bytes)];
	await recording.save(patch.after, {
		files,
		discards: discardsAnything(patch, options)
	}, "refresh");
	return {
		patch,
		recording,
		carried,
		isPublished
	};
}
function previewRefresh(stack) {
	const { branch } = stack;
	const merge = require_merge_state.readMergeState(branch.repository);
	if (merge?.queue === branch.queue) return new require_recording.Recording(stack, openReadablePatch(stack, merge.patch, true), branch.head);
	const top = require_lost_trailers.appliedOrAmended(stack).at(-1);
	if (!top) return void 0;
	branch.refuseOtherSource(top.patch, require_stack.readSeal(top.seal)?.source);
	const carried = require_carry.commitsToCarry(stack, [top]);
	return new require_recording.Recording(stack, openReadablePatch(stack, top.patch, true), top.parents[0], carried);
}
function openTop(stack, top, options, end) {
	const { branch } = stack;
	require_under_way.refuseIfAnyCommandPaused(branch.repository);
	branch.refuseOtherSource(top.patch, require_stack.readSeal(top.seal)?.source);
	const rewrite = require_carry.planRewrite(stack, [top], options.force ?? false);
	const patch = openReadablePatch(stack, top.patch, options.overwrite);
	const { amendedMessage, amendedAuthor, lostHeader, fileEdited } = require_unsaved_work.compareWithFiles(stack, [top])[0];
	const recording = new require_recording.Recording(stack, patch, top.parents[0], rewrite.carried, end);
	if (fileEdited && !options.overwrite) {
		const [changes = []] = branch.changesOf([top]);
		const hasNewHunks = require_unsaved_work.replay(stack, [{
			applied: top,
			changes,
			patch
		}])[0] !== "same";
		if ((amendedMessage || lostHeader) && options.message === void 0 || hasNewHunks && !recording.writer.isUpToDate) throw new require_errors.QgateError(`${require_words.quote(patch.path)} was edited after it was pushed, and now differs from its commit. To keep the file, stash your changes to the source, pop the patch and push it again. To keep the commit instead, run "git qrefresh --overwrite".`);
	}
	const saved = require_branch.descriptionOf(patch);
	const restores = fileEdited && options.overwrite;
	const takesMessage = amendedMessage || restores && require_stack.normalizedMessage(saved.message) !== require_stack.normalizedMessage(top.message);
	const takesAuthor = amendedAuthor || restores && require_stack.hashOfAuthor(saved.author ?? top.committer) !== require_stack.hashOfAuthor(top.author);
	const amends = {
		message: takesMessage ? require_stack.withoutTrailers(top.message).trim() : void 0,
		author: takesAuthor ? top.author : void 0
	};
	return {
		...rewrite,
		patch,
		recording,
		amends
	};
}
async function finishMerge(stack, merge, options) {
	const { repository, head } = stack.branch;
	if (head !== merge.head) throw new require_errors.QgateError(`HEAD has moved since the merge of ${require_words.quote(merge.patch)} began. If you committed the resolution, run "git reset --soft ${merge.head.slice(0, 12)}" and refresh again. Otherwise run "git qpush --abort".`);
	stack.branch.refuseOtherSource(merge.patch, merge.source);
	const before = openReadablePatch(stack, merge.patch, options.overwrite);
	const recording = new require_recording.Recording(stack, before, head);
	refuseUnresolved(stack, merge, before, recording);
	if (require_stack.hashOfFile(before) !== merge.file && !options.overwrite && !recording.writer.isUpToDate) throw new require_errors.QgateError(`${require_words.quote(before.path)} was edited during the merge, and a refresh would undo that. To keep the edit, run "git qpush --abort" and merge again. To drop it, add --overwrite.`);
	const patch = recording.writer.rewrite({ message: options.message });
	const path = require_merge_state.mergeStatePath(repository);
	const files = [require_open_stack.fileWrite(stack, before.path, patch.bytes), {
		path,
		was: require_file_bytes.bytesOf(path),
		bytes: void 0
	}];
	await recording.save(patch.after, {
		files,
		discards: discardsAnything(patch, options)
	}, "refresh");
	return {
		patch,
		recording,
		carried: [],
		isPublished: false
	};
}
function discardsAnything({ before, after, emptiedCommits }, { overwrite }) {
	return emptiedCommits.length > 0 || overwrite === true && before.text !== after.text;
}
function openReadablePatch(stack, name, overwrite = false) {
	const patch = require_open_stack.openPatches(stack, [name]).get(name);
	if (!patch) throw new require_errors.QgateError(`The patch ${require_words.quote(name)} is no longer in the series. List it again.`);
	if (patch.entry.hasBadOption) throw new require_errors.QgateError(`The options of ${require_words.quote(name)} cannot be read. Correct them.`, {
		file: stack.path,
		line: patch.entry.line
	});
	const { absence, problems } = patch;
	const [problem] = problems;
	if (overwrite && (absence ? absence.rule === "missing-patch" : problem)) return require_open_stack.patchWith(stack, patch, Buffer.alloc(0));
	if (absence?.rule === "missing-patch") throw new require_errors.QgateError(`${require_words.quote(patch.path)} is missing. To write it again from the source, run "git qrefresh --overwrite".`);
	if (absence) throw new require_errors.QgateError(require_explanation.headlineOf(absence));
	if (problem) throw new require_errors.QgateError(require_explanation.headlineOf(problem), {
		file: patch.path,
		line: problem.line
	});
	return patch;
}
Object.defineProperty(exports, "openTop", {
	enumerable: true,
	get: function() {
		return openTop;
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
