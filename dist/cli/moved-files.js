"use strict";
const require_paths = require("./paths2.js");
const require_collections = require("./collections.js");
const require_lines = require("./lines.js");
require("./snapshot.js");
const require_apply_patch = require("./apply-patch.js");
const require_hunk_lines = require("./hunk-lines.js");
const require_repeated_lines = require("./repeated-lines.js");
const require_match_lines = require("./match-lines.js");
// src/proof/follow/two-versions.ts
const landmarksByFiles = new WeakMap();
function excerptsFor(oldFile, newFile, hunks) {
	const known = require_collections.remembered(landmarksByFiles, oldFile.original, () => new WeakMap());
	const landmarks = require_collections.remembered(known, newFile.original, () => landmarksOf(oldFile.original, newFile.original));
	const spans = hunks.map((hunk) => spanAround(hunk, oldFile, newFile, landmarks));
	const joined = joinOverlapping(spans);
	const excerpts = new Map();
	return spans.map((span) => require_collections.remembered(excerpts, joined.get(span), (whole) => excerptOf(whole, oldFile, newFile, landmarks)));
}
function hasLinesAt(lines, start, wanted) {
	return start >= 0 && wanted.every((text, at) => lines[start + at] === text);
}
function isFromSource(file, line) {
	return file.originalGap(line + 1)[0] > file.originalGap(line)[1];
}
function landmarksOf(old, fresh) {
	const { pairs, repeated } = require_match_lines.findLandmarks(require_lines.linesOf(old.withLf.text), require_lines.linesOf(fresh.withLf.text));
	return {
		inOld: [
			-1,
			...pairs.map(([oldLine]) => oldLine),
			old.count
		],
		inNew: [
			-1,
			...pairs.map(([, newLine]) => newLine),
			fresh.count
		],
		repeated
	};
}
function spanAround({ oldLines, newLines }, oldFile, newFile, { inOld, inNew, repeated }) {
	const span = {
		first: inOld.length - 1,
		last: 0
	};
	const include = (landmarks, start, end) => {
		span.first = Math.min(span.first, require_collections.firstAtLeast(landmarks, start) - 1);
		span.last = Math.max(span.last, require_collections.firstAtLeast(landmarks, end));
	};
	const includeLines = (landmarks, file, { start, end }) => include(landmarks, file.originalGap(Math.max(0, start))[0], file.originalGap(Math.min(file.count, end))[1]);
	includeLines(inOld, oldFile, oldLines);
	if (newLines) includeLines(inNew, newFile, newLines);
	for (let line = Math.max(0, oldLines.start); line < Math.min(oldFile.count, oldLines.end); line++) {
		const text = oldFile.withLf.slice(line, line + 1);
		if (isFromSource(oldFile, line) || !require_hunk_lines.hasWordCharacter(text) || repeated.has(text)) continue;
		for (const place of newFile.original.withLf.placesOf(text)) include(inNew, place, place + 1);
	}
	const isRemoved = (at) => lineAfterPatches(oldFile, inOld[at]) === void 0 || lineAfterPatches(newFile, inNew[at]) === void 0;
	while (span.first > 0 && isRemoved(span.first)) span.first--;
	while (span.last < inOld.length - 1 && isRemoved(span.last)) span.last++;
	return span;
}
function joinOverlapping(spans) {
	const joined = new Map();
	let current;
	for (const span of spans.toSorted((a, b) => a.first - b.first)) {
		if (current && span.first < current.last) current.last = Math.max(current.last, span.last);
		else current = { ...span };
		joined.set(span, current);
	}
	return joined;
}
function excerptOf({ first, last }, oldFile, newFile, { inOld, inNew, repeated }) {
	const cut = (file, landmarks) => {
		const start = first === 0 ? 0 : lineAfterPatches(file, landmarks[first]);
		const end = last === landmarks.length - 1 ? file.count : lineAfterPatches(file, landmarks[last]) + 1;
		return [start, require_lines.linesOf(file.withLf.slice(start, end))];
	};
	const [oldStart, old] = cut(oldFile, inOld);
	const [newStart, fresh] = cut(newFile, inNew);
	return {
		oldFile,
		newFile,
		oldStart,
		newStart,
		old,
		fresh,
		repeated,
		...require_match_lines.matchLines(old, fresh, repeated)
	};
}
function lineAfterPatches(file, sourceLine) {
	let low = 0;
	let high = file.count;
	while (low < high) {
		const middle = low + high >> 1;
		if (file.originalGap(middle + 1)[0] <= sourceLine) low = middle + 1;
		else high = middle;
	}
	return low < file.count && file.originalGap(low)[1] === sourceLine ? low : void 0;
}
// src/proof/follow/place-edit.ts
function placeEdit(file, { start, end }) {
	const place = end > start ? placeOfLines(file, start, end) : placeOfGap(file, start);
	return typeof place === "number" && liesBetweenMovedCode(file, start, end) ? "unclear" : place;
}
function placeOfLines(file, start, end) {
	const { toNew, isUnsure } = file;
	const first = toNew[start];
	if (!(first !== -1 && toNew.subarray(start, end).every((line, at) => line === first + at))) return "conflict";
	return isUnsure.subarray(start, end).includes(1) || hasLookAlikeBeside(file, start, end, [start - 1, end]) ? "unclear" : first;
}
function placeOfGap(file, gap) {
	const { old, fresh, oldFile, oldStart, toNew, isUnsure } = file;
	const above = gap === 0 ? -1 : toNew[gap - 1];
	const below = gap === old.length ? fresh.length : toNew[gap];
	const hasAbove = gap === 0 || above !== -1;
	const hasBelow = below !== -1;
	if (!hasAbove && !hasBelow) return "conflict";
	if (hasAbove && hasBelow && below !== above + 1) return "conflict";
	if (isUnsure[gap - 1] || isUnsure[gap]) return "unclear";
	if (hasAbove && hasBelow) return below;
	const [kept, lost] = hasAbove ? [gap - 1, gap] : [gap, gap - 1];
	if (!isFromSource(oldFile, oldStart + lost)) return "unclear";
	if (old[kept] !== void 0 && hasLookAlikeBeside(file, kept, kept + 1, [])) return "unclear";
	return hasAbove ? above + 1 : below;
}
function liesBetweenMovedCode({ old, toNew, toOld }, start, end) {
	if (old.slice(start, end).some(require_hunk_lines.hasWordCharacter)) return false;
	let above = start - 1;
	let below = end;
	while (above >= 0 && !require_hunk_lines.hasWordCharacter(old[above])) above--;
	while (below < old.length && !require_hunk_lines.hasWordCharacter(old[below])) below++;
	const top = toNew[above] ?? -1;
	const bottom = toNew[below] ?? -1;
	if (top === -1 || bottom === -1) return false;
	const isFromElsewhere = (line) => line !== -1 && (line < above || line > below);
	return bottom < top || toOld.subarray(top, bottom).some(isFromElsewhere);
}
function hasLookAlikeBeside({ old, fresh, repeated, toNew, toOld, isMoved }, start, end, neighbours) {
	const isAdded = (line) => toOld[line] === -1 || isMoved[toOld[line]] === 1 && isMoved[start] === 0;
	const beside = new Set();
	for (let line = toNew[start] - 1; isAdded(line); line--) beside.add(fresh[line]);
	for (let line = toNew[end - 1] + 1; isAdded(line); line++) beside.add(fresh[line]);
	const own = old.slice(start, end);
	if (![...own, ...neighbours.map((line) => old[line])].some((text) => beside.has(text))) return false;
	const isUnique = (text) => !repeated.has(text) && fresh.indexOf(text) === fresh.lastIndexOf(text);
	return !own.some((text) => require_hunk_lines.hasWordCharacter(text) && isUnique(text));
}
// src/proof/follow/taken-edit.ts
const CONTEXT = 3;
function isTaken(file, edit, shapes) {
	const { old, fresh } = file;
	const { start, end, added } = edit;
	const below = gapSeenFromBelow(file, end);
	return [gapSeenFromAbove(file, start), below === void 0 ? void 0 : below - added.length].some((place) => {
		if (place === void 0 || !hasLinesAt(fresh, place, added)) return false;
		const hasBothNeighbours = fresh[place - 1] === old[start - 1] && fresh[place + added.length] === old[end];
		const replacesLineByLine = added.length >= end - start && added.some(require_hunk_lines.hasWordCharacter);
		return (hasBothNeighbours || replacesLineByLine) && upstreamChangedSameLines(file, edit, place, shapes);
	});
}
function joinEdits({ old }, edits) {
	const added = edits.flatMap((edit, at) => [...old.slice(edits[at - 1]?.end ?? edit.start, edit.start), ...edit.added]);
	return {
		start: edits[0].start,
		end: edits.at(-1).end,
		added
	};
}
function upstreamChangedSameLines({ old, fresh, toNew, toOld, isMoved }, { start, end, added }, place, shapes) {
	const gains = new Map();
	const gainOf = (line) => gains.get(line) ?? 0;
	const count = (line, by) => void gains.set(line, gainOf(line) + by);
	const isBalanced = () => [...gains.values()].every((gain) => gain === 0);
	const removed = old.slice(start, end);
	for (const line of added) count(line, 1);
	for (const line of removed) count(line, -1);
	if (isBalanced() && hasLinesAt(fresh, place, removed)) return false;
	const margin = Math.max(added.length, removed.length) + CONTEXT;
	const newEnd = Math.min(fresh.length, place + added.length + margin);
	for (let at = Math.max(0, place - margin); at < newEnd; at++) if ((toOld[at] === -1 || isMoved[toOld[at]] === 1) && gainOf(fresh[at]) > 0) count(fresh[at], -1);
	const patchAdds = (line) => shapes.some(({ edits }) => edits.some((edit) => require_lines.linesOf(require_lines.withoutCr(edit.added)).includes(line)));
	for (let at = Math.max(0, start - margin); at < Math.min(old.length, end + margin); at++) {
		const line = old[at];
		if (gainOf(line) < 0 && (toNew[at] === -1 || isMoved[at] === 1 && patchAdds(line))) count(line, 1);
	}
	return isBalanced();
}
function gapSeenFromAbove(file, gap) {
	for (let line = gap - 1; line >= Math.max(-1, gap - 1 - CONTEXT); line--) {
		if (line >= 0 && !staysInPlace(file, line)) continue;
		const next = line < 0 ? 0 : file.toNew[line] + 1;
		return hasLinesAt(file.fresh, next, file.old.slice(line + 1, gap)) ? next + gap - line - 1 : void 0;
	}
}
function gapSeenFromBelow(file, gap) {
	const { old, fresh, toNew } = file;
	for (let line = gap; line <= Math.min(old.length, gap + CONTEXT); line++) {
		if (line < old.length && !staysInPlace(file, line)) continue;
		const first = (toNew[line] ?? fresh.length) - (line - gap);
		return hasLinesAt(fresh, first, old.slice(gap, line)) ? first : void 0;
	}
}
function staysInPlace({ old, toNew, isMoved, isUnsure }, line) {
	return toNew[line] !== -1 && !isMoved[line] && !(isUnsure[line] && require_hunk_lines.hasWordCharacter(old[line]));
}
// src/proof/follow/follow-hunks.ts
function followHunks(shapes, landings, oldFile, newFile, fuzz) {
	const inOrder = landings.toSorted((a, b) => a.index - b.index);
	if (oldFile === newFile) return inOrder.map((landing) => {
		const { start, search } = landing;
		const lines = rangeOf(landing);
		return {
			state: "unchanged",
			oldLines: lines,
			newLines: lines,
			editLines: search.shape.edits.map(({ at }) => start + at),
			needsFuzz: search.fuzz > 0
		};
	});
	const newLandings = new Map(require_apply_patch.applyHunks(newFile, shapes, fuzz).landings.map((each) => [each.index, each]));
	const excerpts = excerptsFor(oldFile, newFile, inOrder.map((landing) => ({
		oldLines: rangeOf(landing),
		newLines: newLandings.has(landing.index) ? rangeOf(newLandings.get(landing.index)) : void 0
	})));
	return inOrder.map((landing, at) => {
		const excerpt = excerpts[at];
		const hunk = followHunk(excerpt, shapes, landing);
		const newLanding = newLandings.get(landing.index);
		if (newLanding && isOtherCode(excerpt, newLanding, hunk)) {
			hunk.misplacedAt = newLanding.start;
			hunk.suitsNewFile = inexactnessOf(newLanding) < inexactnessOf(landing);
		}
		return inWholeFiles(hunk, excerpt);
	});
}
function withEditsAt(file, shapes, lines) {
	const usesCrlf = file.slice(0, 1).endsWith("\r\n");
	const splices = shapes.flatMap(({ edits }, index) => edits.flatMap(({ removed, added }, at) => {
		const start = lines[index][at];
		const text = usesCrlf ? require_lines.withoutCr(added).replaceAll("\n", "\r\n") : added;
		return start === void 0 ? [] : {
			start,
			removed,
			added: text
		};
	}));
	splices.sort((a, b) => a.start - b.start);
	const endOf = (splice) => splice ? splice.start + splice.removed : 0;
	return file.spliced(splices.filter(({ start }, at) => start >= endOf(splices[at - 1])));
}
function isIntact(state) {
	return state === "unchanged" || state === "context-changed";
}
function inexactnessOf({ start, search }) {
	return 2 * search.fuzz + Number(start !== search.shape.start);
}
function rangeOf({ start, search }) {
	return {
		start,
		end: start + search.shape.length
	};
}
function inWholeFiles(hunk, { oldStart, newStart }) {
	const shifted = ({ start, end }, by) => ({
		start: start + by,
		end: end + by
	});
	return {
		...hunk,
		oldLines: shifted(hunk.oldLines, oldStart),
		newLines: shifted(hunk.newLines, newStart),
		editLines: hunk.editLines.map((line) => line === void 0 ? void 0 : line + newStart)
	};
}
function followHunk(file, shapes, landing) {
	const { old, fresh, oldFile, newFile } = file;
	const { index, search } = landing;
	const start = landing.start - file.oldStart;
	const { shape } = search;
	const edits = shape.edits.map(({ at, removed, added }) => ({
		start: start + at,
		end: start + at + removed,
		added: require_lines.linesOf(require_lines.withoutCr(added))
	}));
	const oldLines = {
		start: Math.max(0, start),
		end: Math.min(old.length, start + shape.length)
	};
	const common = {
		oldLines,
		newLines: require_match_lines.counterpartOf(file, oldLines),
		needsFuzz: search.fuzz > 0
	};
	if (edits.length === 0) return {
		...common,
		state: "unclear",
		editLines: []
	};
	const taken = edits.map((edit) => isTaken(file, edit, shapes));
	if (taken.every(Boolean) || isTaken(file, joinEdits(file, edits), shapes)) {
		const state = edits.some(({ added }) => added.length > 0) ? "taken" : "gone";
		return {
			...common,
			state,
			editLines: edits.map(() => void 0)
		};
	}
	const places = edits.map((edit, at) => taken[at] ? "conflict" : placeEdit(file, edit));
	const editLines = places.map((place) => typeof place === "number" ? place : void 0);
	if (places.includes("conflict")) return {
		...common,
		state: "conflict",
		editLines
	};
	if (places.includes("unclear")) return {
		...common,
		state: "unclear",
		editLines
	};
	const starts = editLines;
	const ends = starts.map((line, at) => line + edits[at].end - edits[at].start);
	if (starts.some((line, at) => at > 0 && line < ends[at - 1])) return {
		...common,
		state: "conflict",
		editLines
	};
	const newLines = {
		start: Math.max(0, starts[0] - (edits[0].start - oldLines.start)),
		end: Math.min(fresh.length, ends.at(-1) + oldLines.end - edits.at(-1).end)
	};
	const oldText = old.slice(oldLines.start, oldLines.end);
	const isSame = newLines.end - newLines.start === oldText.length && hasLinesAt(fresh, newLines.start, oldText);
	const upstreamAdded = (text) => countIn(newFile, text) > countIn(oldFile, text);
	const startsInFile = starts.map((line) => line + file.newStart);
	const repeatedLine = require_repeated_lines.findRepeatedLine(shapes, index, newFile, startsInFile, upstreamAdded);
	return {
		...common,
		state: isSame ? "unchanged" : "context-changed",
		newLines,
		editLines,
		repeatedLine
	};
}
function countIn(file, text) {
	return require_lines.linesOf(file.text).filter((line) => line.trim() === text).length;
}
function isOtherCode({ fresh, newStart, toOld, isUnsure }, { start, search }, { state, oldLines, newLines }) {
	const first = start - newStart + search.skipped;
	const end = first + search.length;
	const overlapsOwnLines = first < newLines.end && end > newLines.start || first === newLines.start;
	if (state === "unclear" || overlapsOwnLines) return false;
	if (isIntact(state)) return true;
	const origins = [...toOld.subarray(first, end)].filter((_, at) => require_hunk_lines.hasWordCharacter(fresh[first + at]));
	const isOther = (line) => line !== -1 && !isUnsure[line] && (line < oldLines.start || line >= oldLines.end);
	return 2 * origins.filter(isOther).length > origins.length;
}
// src/proof/follow/moved-files.ts
const LEAST_SIMILARITY = .5;
const LEAST_SIMILARITY_WITH_NAME = .3;
const CLEAR_LEAD = .05;
const MOST_CANDIDATES = 1e3;
const SAMPLE_OF_FOLDER = 4;
const NOT_SOURCE = new Set([
	".git",
	".hg",
	".svn",
	".pc"
]);
function findMovedFiles(previous, source, paths) {
	const absent = paths.filter((path) => source.entry(path) === void 0);
	const files = absent.filter((path) => require_apply_patch.isFile(previous.entry(path)));
	const lostFolders = new Map();
	for (const path of absent.filter((each) => previous.entry(each) === void 0)) {
		const folder = require_paths.ancestorsOf(path).toSorted((a, b) => b.length - a.length).find((each) => previous.entry(each) === "folder");
		if (folder !== void 0 && source.entry(folder) === void 0) lostFolders.set(path, folder);
	}
	const samples = new Map([...lostFolders.values()].map((folder) => [folder, sampleOf(previous, folder)]));
	const found = findBySimilarity({
		previous,
		source
	}, [...new Set([...files, ...[...samples.values()].flat()])]);
	const moved = new Map(files.flatMap((path) => found.has(path) ? [[path, found.get(path)]] : []));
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
	})).sort((a, b) => b.likeness - a.likeness || (a.other < b.other ? -1 : 1)).slice(0, MOST_CANDIDATES).map(({ other }) => other);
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
	for (const line of require_lines.linesOf(file.content).filter(require_hunk_lines.hasWordCharacter)) counts.set(line.trim(), (counts.get(line.trim()) ?? 0) + 1);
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
Object.defineProperty(exports, "followHunks", {
	enumerable: true,
	get: function() {
		return followHunks;
	}
});
Object.defineProperty(exports, "isIntact", {
	enumerable: true,
	get: function() {
		return isIntact;
	}
});
Object.defineProperty(exports, "withEditsAt", {
	enumerable: true,
	get: function() {
		return withEditsAt;
	}
});
