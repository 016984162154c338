"use strict";
const require_hunk_lines = require("./hunk-lines.js");
const require_apply_patch = require("./apply-patch.js");
require("./snapshot.js");
const require_queue = require("./queue.js");
const require_paths = require("./paths2.js");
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
		const folder = require_paths.ancestorsOf(path).toSorted((a, b) => b.length - a.length).find((each) => previous.entry(each) === "folder");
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
		const targets = samples.get(folder).flatMap((file) => found.has(file) ? require_paths.parentOf(found.get(file)) : []);
		if (new Set(targets).size === 1) moved.set(path, require_paths.within(targets[0], path.slice(folder.length + 1)));
	}
	return moved;
}
function sampleOf(source, folder) {
	return source.list(folder).map((name) => require_paths.within(folder, name)).filter((path) => require_apply_patch.isFile(source.entry(path))).sort().slice(0, SAMPLE_OF_FOLDER);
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
	search((path) => added.filter((each) => require_paths.baseNameOf(each) === require_paths.baseNameOf(path)), LEAST_SIMILARITY_WITH_NAME);
	search((path) => nearestTo(path, added), LEAST_SIMILARITY);
	return moved;
}
function newFilesUnder(sources, folder) {
	return sources.source.list(folder).flatMap((name) => {
		const path = require_paths.within(folder, name);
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
	for (const line of require_queue.linesOf(file.content).filter(require_hunk_lines.hasWordCharacter)) counts.set(line.trim(), (counts.get(line.trim()) ?? 0) + 1);
	return counts;
}
function shareOfLines(a, b) {
	const total = (counts) => [...counts.values()].reduce((sum, count) => sum + count, 0);
	let shared = 0;
	for (const [line, count] of a) shared += Math.min(count, b.get(line) ?? 0);
	return shared === 0 ? 0 : shared / Math.max(total(a), total(b));
}
Object.defineProperty(exports, "findMovedFiles", {
	enumerable: true,
	get: function() {
		return findMovedFiles;
	}
});
