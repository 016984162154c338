"use strict";
const require_queue = require("./queue.js");
const require_snapshot = require("./snapshot.js");
const require_index_and_work_tree = require("./index-and-work-tree.js");
const require_merge_state = require("./merge-state.js");
let node_path = require("node:path");
const require_converter = require("./converter.js");
const require_apply_patch = require("./apply-patch.js");
const require_paths = require("./paths2.js");
const require_repository_change = require("./repository-change.js");
const require_paths$1 = require("./paths.js");
const require_branch = require("./branch.js");
const require_text_tools = require("./text-tools.js");
const require_conflicts = require("./conflicts.js");
const require_try_source = require("./try-source.js");
const require_trailers = require("./trailers.js");
const require_words = require("./words.js");
const require_terminal = require("./terminal.js");
// src/stack/merge/abort-merge.ts
async function abortMerge({ branch, transaction }) {
	const { repository, head } = branch;
	const merge = require_merge_state.readMergeState(repository);
	if (!merge) return void 0;
	const changes = merge.head === head ? merge.changes : [];
	const index = require_index_and_work_tree.readIndexRows(repository.git);
	const resolved = require_index_and_work_tree.readIndexRows(repository.git, "--resolve-undo");
	const found = require_index_and_work_tree.readWorkTree(repository, new Map(changes.map(({ path, from, to }) => [path, to ?? from])));
	const aborted = {
		patch: merge.patch,
		dropped: [],
		kept: []
	};
	const paths = [];
	for (const { path, from, to } of changes) {
		const file = found.get(path);
		const rows = index.get(path) ?? [];
		const isKnownVersion = (entry) => require_snapshot.sameEntry(entry, from) || require_snapshot.sameEntry(entry, to);
		const isEdited = !isKnownVersion(file) || !require_index_and_work_tree.isUnmerged(rows) && !isKnownVersion(rows.map(require_index_and_work_tree.entryOfRow)[0]);
		if (!isOwnConflict(merge, path, require_index_and_work_tree.isUnmerged(rows) ? rows : resolved.get(path)) && (isEdited || require_index_and_work_tree.isUnmerged(rows))) {
			aborted.kept.push(path);
			continue;
		}
		if (isEdited) aborted.dropped.push(path);
		paths.push({
			path,
			index: {
				before: rows,
				after: require_index_and_work_tree.indexRowsOf(from)
			},
			file: {
				before: file,
				after: from
			}
		});
	}
	await transaction.write({
		files: [require_merge_state.mergeStateWrite(repository, void 0)],
		moves: [branch.move(head, "abort", { paths })],
		discards: aborted.dropped.length > 0
	});
	return aborted;
}
function isOwnConflict({ stages }, path, rows) {
	return rows !== void 0 && (!stages || Object.hasOwn(stages, path) && require_index_and_work_tree.sameRows(rows, stages[path]));
}
// src/stack/merge/merge-patch.ts
function mergePatch(repository, source, patch, fuzz) {
	const patchName = patch.entry.name;
	const merge = (texts) => require_text_tools.mergeTexts(repository, texts, patchName);
	const check = require_try_source.presenceCheckFor(patch);
	const tree = new require_apply_patch.Tree(source);
	const open = new Map();
	const leftOut = [];
	for (const changes of splitIntoCommits(patch.changes)) {
		tree.discardUndo();
		const rejects = require_apply_patch.applyPatch(tree, changes, fuzz).filter(require_apply_patch.isReject);
		if (!rejects.every(require_conflicts.canMerge)) return void 0;
		followRenames(open, changes);
		const merged = require_conflicts.mergeRejects(tree, rejects, {
			patchName,
			check,
			mergeTexts: merge
		});
		leftOut.push(...merged.leftOut);
		for (const conflict of merged.conflicts) {
			const { path, theirs } = conflict;
			const earlier = open.get(path);
			open.set(path, earlier ? withLaterBase(earlier, conflict, merge) : {
				conflict,
				marked: tree.file(path)
			});
			tree.set(path, theirs ?? null);
		}
	}
	return {
		tree,
		leftOut,
		conflicts: [...open.values()].flatMap((each) => writeConflictMarkers(tree, each, merge))
	};
}
function writeConflictMarkers(tree, { conflict, marked, needsCheck }, merge) {
	const theirs = tree.file(conflict.path);
	if (marked && theirs === conflict.theirs) {
		tree.set(conflict.path, marked);
		return [conflict];
	}
	if (!theirs && !conflict.ours) return [];
	const combined = {
		...conflict,
		theirs,
		toMerge: void 0
	};
	const left = require_conflicts.writeMerge(tree, combined, merge);
	return left.length === 0 && needsCheck ? [{
		...combined,
		isMarked: false
	}] : left;
}
function splitIntoCommits(changes) {
	const commits = [];
	const modified = new Set();
	for (const change of changes) {
		if (change.action === "modify" && modified.has(change.paths[0]) || change.section !== commits.at(-1)?.[0]?.section) {
			commits.push([]);
			modified.clear();
		}
		commits.at(-1).push(change);
		if (change.action === "modify") modified.add(change.paths[0]);
	}
	return commits;
}
function followRenames(open, changes) {
	const moved = changes.flatMap(({ action, paths: [from, to] }) => {
		const earlier = action === "rename" ? open.get(from) : void 0;
		return earlier ? {
			from,
			renamed: {
				...earlier,
				conflict: {
					...earlier.conflict,
					path: to
				}
			}
		} : [];
	});
	for (const { from } of moved) open.delete(from);
	for (const { renamed } of moved) open.set(renamed.conflict.path, renamed);
}
function withLaterBase({ conflict, needsCheck }, later, merge) {
	const { base } = conflict;
	const carried = base && later.base && later.ours ? merge({
		base: later.ours.content,
		ours: base.content,
		theirs: later.base.content
	}) : void 0;
	return {
		conflict: {
			...conflict,
			base: base && carried?.isClean ? {
				mode: base.mode,
				content: carried.merged
			} : base,
			isBinary: conflict.isBinary || later.isBinary,
			mayBeApplied: [conflict, later].some(({ mayBeApplied }) => mayBeApplied)
		},
		marked: void 0,
		needsCheck: needsCheck === true || !carried?.isClean
	};
}
// src/stack/merge/start-merge.ts
async function startMerge(stack, patch, previous) {
	const { branch, settings, transaction } = stack;
	const { repository, head, prefix } = branch;
	const source = branch.sourceFor([patch]);
	const merged = (previous === void 0 ? void 0 : (await Promise.resolve().then(() => require("./merge-with-previous.js"))).mergeWithPrevious(stack, source, patch, previous)) ?? mergePatch(repository, source, patch, patch.entry.fuzz ?? settings.fuzz);
	if (!merged) return void 0;
	const { tree, conflicts } = merged;
	const pack = new require_converter.Pack(repository);
	const stored = (file) => file && require_branch.storedEntry(pack, file);
	const committed = new require_apply_patch.Tree(source);
	const written = [...tree.changed.keys()].filter((path) => !require_apply_patch.sameFile(committed.file(path), tree.file(path)) || conflicts.some((each) => each.path === path));
	if (written.length === 0) return "changes-nothing";
	const changes = written.map((path) => {
		const from = source.snapshot.entry(require_paths.within(prefix, path));
		return {
			path: require_paths.within(prefix, path),
			from: require_snapshot.holdsContent(from) ? from : void 0,
			to: stored(tree.file(path))
		};
	});
	const stages = new Map(conflicts.map(({ path, base, ours, theirs }) => [require_paths.within(prefix, path), [
		base,
		ours,
		theirs
	].flatMap((file, at) => require_index_and_work_tree.indexRowsOf(stored(file), at + 1))]));
	pack.store();
	const paths = changes.map(({ path, from, to }) => {
		const change = require_repository_change.cleanChange(path, from, to);
		return {
			...change,
			index: {
				...change.index,
				after: stages.get(path) ?? change.index.after
			}
		};
	});
	const state = {
		version: 1,
		queue: branch.queue,
		patch: patch.entry.name,
		head,
		file: require_trailers.hashOfFile(patch),
		source: require_trailers.hashOfSource(prefix),
		changes,
		marked: conflicts.filter(({ isMarked }) => isMarked).map(({ path }) => require_paths.within(prefix, path)),
		stages: Object.fromEntries(stages)
	};
	if (require_paths$1.lstatOf((0, node_path.join)(repository.gitDir, "MERGE_RR"))) repository.git.bytes(["rerere", "clear"]);
	await transaction.write({
		files: [require_merge_state.mergeStateWrite(repository, state)],
		moves: [branch.move(head, "merge", { paths })]
	});
	return merged;
}
// src/cli/push/merge.ts
async function mergeAndReport(stack, patch, { stdout, stderr }, previous) {
	const merged = require_queue.isFullyRead(patch) ? await startMerge(stack, patch, previous) : void 0;
	if (!merged) return void 0;
	if (merged === "changes-nothing") {
		const { name } = patch.entry;
		require_terminal.writeLines(stderr, [`qpush: merging ${require_words.quote(name)} would change nothing, so it was not pushed. If "qgate --verify all" shows that upstream has it, run "git qdelete ${require_words.shellWord(name)}".`]);
		return require_terminal.EXIT.failed;
	}
	const { conflicts, leftOut, moved } = merged;
	if (previous !== void 0 && !moved) require_terminal.writeLines(stderr, [`warning: ${require_words.quote(patch.entry.name)} does not apply to ${require_words.quote(previous)} either, or it renames a file, so it is merged without that base.`]);
	const shown = (path) => require_paths.within(stack.settings.source.replace(/^\.$/, ""), path);
	const flags = ["queue", "source"].filter((name) => stack.settings.given[name] !== void 0);
	require_terminal.writeLines(stdout, [
		`merging ${patch.entry.name}`,
		...(moved ?? []).map(({ from, to }) => `following ${shown(from)} to ${shown(to)}`),
		...leftOut.map(({ path, hunk, change }) => `leaving out ${patch.path}:${(hunk ?? change).line}: ${shown(path)} has it already`),
		...conflicts.map((conflict) => `conflict in ${shown(conflict.path)}${conflictAdvice(conflict)}`),
		conflicts.length > 0 ? `Resolve the conflicts in ${require_words.counted(conflicts.length, "file")} and run "git qrefresh", or take the merge back with "git qpush --abort".` : "No conflict is left. Look at \"git diff HEAD\" and run \"git qrefresh\", or take the merge back with \"git qpush --abort\".",
		...flags.length > 0 ? [`Give either command the same ${flags.map((name) => `--${name}`).join(" and ")}.`] : []
	]);
	return conflicts.length > 0 ? require_terminal.EXIT.failed : require_terminal.EXIT.done;
}
function conflictAdvice({ base, ours, theirs, isMarked, mayBeApplied }) {
	if (mayBeApplied) return ours ? ": the source may have this change already, or only code like it. Check the place" : ": the patch deletes it and it is gone, but upstream may have moved it. Check that, and \"git rm\" it";
	if (!ours) return ": the source has no such file. Move the changes to where they belong, and \"git rm\" it";
	if (!isMarked) return ": no markers can show it. Make the file right, then \"git add\" or \"git rm\" it";
	if (!theirs) return ": the patch deletes it, but it has changed";
	return base ? "" : ": the patch creates it, but the source has it";
}
async function abortAndReport(stack, { stdout, stderr }) {
	const aborted = await abortMerge(stack);
	if (!aborted) {
		require_terminal.writeLines(stderr, ["qpush: no merge is unfinished."]);
		return require_terminal.EXIT.failed;
	}
	const { patch, dropped, kept } = aborted;
	const top = stack.branch.applied().at(-1);
	require_terminal.writeLines(stdout, [
		`taking back the merge of ${patch}`,
		...dropped.map((path) => `dropping your edits to ${path}`),
		top ? `now at: ${top.patch}` : "no patches applied"
	]);
	require_terminal.writeLines(stderr, kept.map((path) => `warning: ${require_words.quote(path)} was edited after the merge began, so it is left as it is. "git diff HEAD" shows whether it still holds a part of the patch.`));
	return require_terminal.EXIT.done;
}
exports.abortAndReport = abortAndReport;
exports.mergeAndReport = mergeAndReport;
