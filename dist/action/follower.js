"use strict";
const require_libesm = require("./libesm.js");
const require_index = require("./index.js");
const require_write_hunk = require("./write-hunk.js");
const require_apply_patch = require("./apply-patch.js");
const require_follow_hunks = require("./follow-hunks.js");
const require_hunk_lines = require("./hunk-lines.js");
// src/proof/follow/follow-group.ts
function followGroup({ steps, paths }, selection, { previous, source, fuzz: usualFuzz }) {
	const oldTree = new require_apply_patch.Tree(previous);
	const newTree = new require_apply_patch.Tree(source);
	const isUnchanged = paths.every((path) => isSameEntry(previous, source, path));
	function followChanges(changes, fuzz) {
		const oldPaths = changes.map(({ paths }) => paths.find((path) => oldTree.file(path)) ?? paths[0]);
		const oldModes = oldPaths.map((path) => oldTree.file(path)?.mode);
		const landed = new Map();
		if (require_apply_patch.applyPatch(oldTree, changes, fuzz, (change, file, landings) => landed.set(change, {
			file,
			landings
		})).some(require_apply_patch.isReject)) return void 0;
		const followed = changes.map((change, at) => {
			const old = {
				path: oldPaths[at],
				mode: oldModes[at],
				applied: landed.get(change)
			};
			const state = isUnchanged ? followInUnchangedFile(change, old.applied) : followIntoNewTree(newTree, change, old, fuzz);
			return {
				change,
				selection,
				path: old.path,
				...state
			};
		});
		return followed.flatMap(({ lines }) => lines?.hunks ?? []).some(({ wasWrittenForNewFile }) => wasWrittenForNewFile) ? void 0 : followed;
	}
	function followStep({ patch, changes }) {
		const fuzz = patch.entry.fuzz ?? usualFuzz;
		const followed = followChanges(changes, fuzz);
		if (followed) return followed;
		oldTree.rollBack(0);
		newTree.rollBack(0);
		require_apply_patch.applyPatch(newTree, changes, fuzz);
	}
	const results = new Map();
	for (const step of steps.filter(({ patch }) => require_index.holds(patch.entry.condition, selection))) {
		results.set(step.patch, require_index.isFullyRead(step.patch) ? followStep(step) : void 0);
		oldTree.discardUndo();
		newTree.discardUndo();
	}
	return results;
}
function followInUnchangedFile(change, applied) {
	if (!applied || !editsLines(change)) return { fileState: "unchanged" };
	const { file, landings } = applied;
	return { lines: {
		oldFile: file,
		newFile: file,
		hunks: require_follow_hunks.followHunks(require_apply_patch.shapesOf(change), landings, file, file, 0)
	} };
}
function followIntoNewTree(tree, change, { path, mode: oldMode, applied }, fuzz) {
	const { action, paths, from, to } = change;
	const file = tree.file(path);
	const setsMode = action === "modify" && to.mode !== void 0 && to.mode !== from.mode && to.mode !== oldMode;
	const modeState = file?.mode === to.mode ? "taken" : "unchanged";
	if (!file || !applied || !editsLines(change)) {
		const state = stateOfWholeChange(tree, change);
		return { fileState: state === "unchanged" && setsMode && !to.binary ? modeState : state };
	}
	const shapes = require_apply_patch.shapesOf(change);
	const newFile = require_apply_patch.piecesOf(file);
	const hunks = require_follow_hunks.followHunks(shapes, applied.landings, applied.file, newFile, fuzz);
	const result = require_follow_hunks.withEditsAt(newFile, shapes, hunks.map(({ editLines, repeatedLine }) => repeatedLine === void 0 ? editLines : []));
	const lines = {
		oldFile: applied.file,
		newFile,
		hunks
	};
	if (action === "modify") {
		tree.set(path, new require_apply_patch.PatchedFile(result, require_apply_patch.modeAfter(change, file.mode)));
		return {
			lines,
			fileState: setsMode ? modeState : void 0
		};
	}
	const fileState = tree.file(paths[1]) ? "conflict" : "unchanged";
	if (action === "rename") tree.set(path, null);
	tree.set(paths[1], new require_apply_patch.PatchedFile(result, require_apply_patch.modeAfter(change, file.mode)));
	return {
		lines,
		fileState
	};
}
function stateOfWholeChange(tree, change) {
	const { action, paths, to } = change;
	const [reject] = require_apply_patch.applyPatch(tree, [change], 0).filter(require_apply_patch.isReject);
	if (!reject) return "unchanged";
	if (reject.kind !== "done") return "conflict";
	if (action === "delete") return "gone";
	return to.mode !== void 0 && to.mode !== 33188 && tree.file(paths.at(-1))?.mode !== to.mode ? "conflict" : "taken";
}
function editsLines(change) {
	const { action, hunks, to } = change;
	if (action === "create" || action === "delete" || to.dated1970) return false;
	return hunks.length > 0 && !require_apply_patch.fillsEmptyFile(change);
}
function isSameEntry(previous, source, path) {
	const [old, fresh] = [previous.entry(path), source.entry(path)];
	return require_apply_patch.isFile(old) && require_apply_patch.isFile(fresh) ? require_apply_patch.sameFile(old, fresh) : old === fresh;
}
// src/proof/follow/moved-files.ts
const LEAST_SIMILARITY = .5;
const LEAST_SIMILARITY_WITH_NAME = .3;
const CLEAR_LEAD = .05;
const MOST_FILES_TO_COMPARE = 1e3;
const SAMPLE_OF_FOLDER = 4;
const NOT_SOURCE = new Set([
	".git",
	".hg",
	".svn",
	".pc"
]);
function findMovedFiles(previous, source, paths) {
	const absent = paths.filter((path) => source.entry(path) === void 0);
	const lostFiles = absent.filter((path) => require_apply_patch.isFile(previous.entry(path)));
	const lostFolders = new Map();
	for (const path of absent.filter((each) => previous.entry(each) === void 0)) {
		const folder = require_index.ancestorsOf(path).toSorted((a, b) => b.length - a.length).find((each) => previous.entry(each) === "folder");
		if (folder !== void 0 && source.entry(folder) === void 0) lostFolders.set(path, folder);
	}
	const samples = new Map([...lostFolders.values()].map((folder) => [folder, sampleOf(previous, folder)]));
	const toFind = new Set([...lostFiles, ...[...samples.values()].flat()]);
	const found = findBySimilarity({
		previous,
		source
	}, [...toFind]);
	const moved = new Map(lostFiles.flatMap((path) => found.has(path) ? [[path, found.get(path)]] : []));
	for (const [path, folder] of lostFolders) {
		const targets = samples.get(folder).flatMap((file) => found.has(file) ? require_index.parentOf(found.get(file)) : []);
		if (new Set(targets).size === 1) moved.set(path, require_index.within(targets[0], path.slice(folder.length + 1)));
	}
	return moved;
}
function sampleOf(source, folder) {
	return source.list(folder).map((name) => require_index.within(folder, name)).filter((path) => require_apply_patch.isFile(source.entry(path))).sort().slice(0, SAMPLE_OF_FOLDER);
}
function findBySimilarity(sources, lost) {
	const moved = new Map();
	if (lost.length === 0) return moved;
	const added = newFilesUnder(sources, "");
	const search = (candidatesFor, least) => {
		const searches = lost.filter((path) => !moved.has(path)).map((path) => ({
			path,
			among: candidatesFor(path)
		}));
		const candidates = [...new Set(searches.flatMap(({ among }) => among))];
		sources.previous.expect?.(searches.map(({ path }) => path));
		sources.source.expect?.(candidates);
		const newLines = new Map(candidates.map((path) => [path, countLines(sources.source, path)]));
		for (const { path, among } of searches) {
			const oldLines = countLines(sources.previous, path);
			const best = clearlyBest(path, among.map((to) => ({
				to,
				score: shareOfLines(oldLines, newLines.get(to))
			})).filter(({ score }) => score >= least));
			if (best !== void 0) moved.set(path, best);
		}
	};
	search((path) => added.filter((each) => require_index.baseNameOf(each) === require_index.baseNameOf(path)), LEAST_SIMILARITY_WITH_NAME);
	search((path) => nearestTo(path, added), LEAST_SIMILARITY);
	return moved;
}
function newFilesUnder(sources, folder) {
	return sources.source.list(folder).flatMap((name) => {
		const path = require_index.within(folder, name);
		const entry = NOT_SOURCE.has(name) ? void 0 : sources.source.entry(path);
		if (entry === "folder") return newFilesUnder(sources, path);
		return require_apply_patch.isFile(entry) && !require_apply_patch.isFile(sources.previous.entry(path)) ? path : [];
	});
}
function nearestTo(path, paths) {
	return paths.map((other) => ({
		other,
		likeness: pathLikeness(path, other)
	})).sort((a, b) => b.likeness - a.likeness || (a.other < b.other ? -1 : 1)).slice(0, MOST_FILES_TO_COMPARE).map(({ other }) => other);
}
function clearlyBest(path, scored) {
	const best = Math.max(...scored.map(({ score }) => score));
	const [first, second] = scored.filter(({ score }) => score > best - CLEAR_LEAD).map(({ to }) => ({
		to,
		likeness: pathLikeness(path, to)
	})).sort((a, b) => b.likeness - a.likeness);
	return first && first.likeness !== second?.likeness ? first.to : void 0;
}
function pathLikeness(a, b) {
	const words = new Set(a.split(/[/._-]/));
	return [...new Set(b.split(/[/._-]/))].filter((word) => words.has(word)).length;
}
function countLines(source, path) {
	const counts = new Map();
	const file = source.entry(path);
	if (!require_apply_patch.isFile(file) || file.mode === 40960) return counts;
	for (const line of require_index.linesOf(file.content).filter(require_hunk_lines.hasWordCharacter)) counts.set(line.trim(), (counts.get(line.trim()) ?? 0) + 1);
	return counts;
}
function shareOfLines(a, b) {
	const total = (counts) => [...counts.values()].reduce((sum, count) => sum + count, 0);
	let shared = 0;
	for (const [line, count] of a) shared += Math.min(count, b.get(line) ?? 0);
	return shared === 0 ? 0 : shared / Math.max(total(a), total(b));
}
// src/proof/follow/follower.ts
const MOST_FOLLOWED_VARIANTS = 32;
const MOST_COMPARED_LINES = 400;
var Follower = class {
	target;
	patchesByName = new Map();
	partsByPatch = new Map();
	followedVariants = new Map();
	selectionsByGroup = new Map();
	followed = new WeakMap();
	moved;
	sources;
	constructor(queue, previous, target) {
		this.target = target;
		for (const patch of queue.patches.toReversed()) this.patchesByName.set(patch.entry.name, patch);
		for (const group of require_index.groupFiles(queue.patches)) for (const { patch, changes } of group.steps) require_index.addTo(this.partsByPatch, patch, {
			group,
			changes
		});
		const moved = findMovedFiles(previous, target.source, require_index.touchedPaths(queue.patches));
		for (const { action, paths } of queue.patches.flatMap(({ changes }) => changes)) if (action === "rename" && moved.get(paths[0]) === paths[1]) moved.delete(paths[0]);
		this.moved = moved;
		this.sources = {
			previous,
			source: withOldPaths(target.source, moved),
			fuzz: target.fuzz
		};
	}
	follow(patch) {
		return require_index.remembered(this.followed, patch, () => {
			const byChange = this.followUnder(patch, (group) => this.selectionsFor(group));
			if (!byChange || [...byChange.values()].some((all) => !all.some(Boolean))) return void 0;
			const hunks = [...byChange].flatMap(([change, all]) => {
				return acrossSelections(all.flatMap((each) => each ? [this.describe(change, each)] : []));
			});
			return {
				hunks,
				moved: [...new Set(hunks.map(({ previousPath }) => previousPath))].flatMap((from) => this.moved.has(from) ? {
					from,
					to: this.moved.get(from)
				} : [])
			};
		});
	}
	followUnder(patch, selectionsFor) {
		const original = this.patchesByName.get(patch.entry.name);
		if (!original || original.contentId !== patch.contentId || patch.absence) return void 0;
		const byChange = new Map(original.changes.map((change) => [change, []]));
		for (const { group, changes } of this.partsByPatch.get(original) ?? []) for (const selection of selectionsFor(group)) {
			if (!require_index.holds(original.entry.condition, selection)) continue;
			const results = this.followVariant(group, selection).get(original);
			changes.forEach((change, at) => byChange.get(change).push(results?.[at]));
		}
		return new Map([...byChange.values()].map((all, at) => [patch.changes[at], all]));
	}
	followVariant(group, selection) {
		const byVariant = require_index.remembered(this.followedVariants, group, () => new Map());
		return require_index.remembered(byVariant, require_index.outcomeOf(group.conditions, selection), () => followGroup(group, selection, this.sources));
	}
	selectionsFor(group) {
		const { space } = this.target;
		return require_index.remembered(this.selectionsByGroup, group, () => {
			const variants = require_index.variantsOf(space, group.conditions, MOST_FOLLOWED_VARIANTS);
			if (variants.length <= MOST_FOLLOWED_VARIANTS) return variants.sort((a, b) => a.size - b.size);
			return [require_index.ALWAYS, ...group.conditions].flatMap((condition) => space.leastWhere(condition) ?? []);
		});
	}
	describe(change, { path, selection, lines, fileState }) {
		const common = {
			change,
			previousPath: path,
			path: this.moved.get(path) ?? path,
			guards: require_index.sorted(selection)
		};
		const described = [];
		if (lines) {
			const { oldFile, newFile, hunks } = lines;
			for (const [index, { state, oldLines, newLines, misplacedAt, repeatedLine }] of hunks.entries()) described.push({
				...common,
				index,
				state,
				previousLines: inSource(oldFile, oldLines),
				lines: inSource(newFile, newLines),
				upstreamDiff: () => upstreamDiffOf(oldFile, oldLines, newFile, newLines),
				misplacedAt: misplacedAt === void 0 || this.moved.has(path) ? void 0 : newFile.originalGap(Math.max(0, misplacedAt))[0],
				repeatedLine
			});
		}
		if (fileState) {
			const none = {
				start: 0,
				end: 0
			};
			const whole = {
				index: void 0,
				state: fileState,
				previousLines: none,
				lines: none
			};
			described.push({
				...common,
				...whole,
				upstreamDiff: () => ""
			});
		}
		return described;
	}
};
function withOldPaths(source, moved) {
	if (moved.size === 0) return source;
	return {
		submoduleAdvice: source.submoduleAdvice,
		entry: (path) => source.entry(moved.get(path) ?? path),
		list: (folder) => source.list(folder)
	};
}
function acrossSelections(bySelection) {
	const byIndex = new Map();
	for (const hunk of bySelection.flat()) require_index.addTo(byIndex, hunk.index, hunk);
	return [...byIndex.values()].map((all) => {
		const withState = (state) => all.find((hunk) => hunk.state === state);
		const shown = all.find(({ misplacedAt }) => misplacedAt !== void 0) ?? withState("conflict") ?? withState("context-changed") ?? all[0];
		const agree = all.every(({ state }) => state === shown.state || require_follow_hunks.isIntact(state) && require_follow_hunks.isIntact(shown.state));
		const repeatedLine = all.find((hunk) => hunk.repeatedLine !== void 0)?.repeatedLine;
		return {
			...shown,
			repeatedLine,
			state: agree || shown.state === "conflict" ? shown.state : "unclear"
		};
	});
}
function inSource(file, { start, end }) {
	const first = file.originalGap(Math.max(0, start))[0];
	return {
		start: first,
		end: Math.max(first, file.originalGap(Math.min(end, file.count))[1])
	};
}
function upstreamDiffOf(oldFile, oldLines, newFile, newLines) {
	const sideOf = (file, { start, end }) => require_index.linesOf(file.withLf.slice(Math.max(0, start), Math.min(end, start + MOST_COMPARED_LINES)));
	const parts = require_libesm.diffArrays(sideOf(oldFile, oldLines), sideOf(newFile, newLines));
	if (!parts.some(({ added, removed }) => added || removed)) return "";
	const lines = parts.flatMap(({ added, removed, value }) => value.map((line) => (added ? "+" : removed ? "-" : " ") + line));
	const place = {
		start: inSource(oldFile, oldLines).start,
		resultStart: inSource(newFile, newLines).start
	};
	return require_write_hunk.writeHunk({
		...place,
		lines
	}, "unified");
}
Object.defineProperty(exports, "Follower", {
	enumerable: true,
	get: function() {
		return Follower;
	}
});
