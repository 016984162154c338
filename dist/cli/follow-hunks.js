"use strict";
const require_apply_patch = require("./apply-patch.js");
const require_hunk_lines = require("./hunk-lines.js");
const require_queue = require("./queue.js");
const require_collections = require("./collections.js");
const require_match_lines = require("./match-lines.js");
// src/proof/repeated-lines.ts
const MOST_LINES_AWAY = 60;
const COMMON_LINE = /^\W*((else|endif|break|continue|fi|done|end|esac|pass|try|do|then|return|(return|goto) \W*\w+)\W*)?$/;
const COMMENT_OR_CONDITIONAL = /^(\/[/*]|\*|# |dnl |#? *(if|el|endif))/;
const oldLinesByChange = new WeakMap();
function findRepeatedLine(shapes, index, file, editLines, isFromUpstream = () => true) {
	const known = require_collections.remembered(oldLinesByChange, shapes, trimmedOldLines);
	for (const [at, { added }] of shapes[index].edits.entries()) {
		const lines = require_queue.linesOf(require_queue.withoutCr(added)).map((line) => line.replace(/\n$/, "")).filter((line) => !COMMON_LINE.test(line.trim()) && !known.has(line.trim()));
		if (lines.length === 0) continue;
		const nearby = linesOfBlock(file, editLines[at]);
		const countInFile = (line) => file.withLf.placesOf(line).length;
		const repeated = lines.filter((line) => isIndented(line) ? nearby.has(line.trim()) : countInFile(line) > 0);
		const isRare = (line) => !COMMENT_OR_CONDITIONAL.test(line.trim()) && countInFile(line) <= 1;
		const found = (repeated.length === lines.length ? repeated : repeated.filter(isRare)).map((line) => line.trim()).find(isFromUpstream);
		if (found !== void 0) return found;
	}
}
function trimmedOldLines(shapes) {
	return new Set(shapes.flatMap(({ before }) => require_queue.linesOf(before).map((line) => line.trim())));
}
function linesOfBlock(file, line) {
	const above = require_queue.linesOf(file.slice(Math.max(0, line - MOST_LINES_AWAY), line)).reverse();
	const below = require_queue.linesOf(file.slice(line, line + MOST_LINES_AWAY));
	const endsBlock = (text) => /^[^\s#]/.test(text) && !/^\w+:\s*$/.test(text);
	const inBlock = (lines) => {
		const end = lines.findIndex(endsBlock);
		return end < 0 ? lines : lines.slice(0, end);
	};
	return new Set([...inBlock(above), ...inBlock(below)].map((text) => text.trim()));
}
function isIndented(line) {
	return /^\s/.test(line);
}
// src/proof/follow/excerpts.ts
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
	const { pairs, repeated } = require_match_lines.findLandmarks(require_queue.linesOf(old.withLf.text), require_queue.linesOf(fresh.withLf.text));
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
		return [start, require_queue.linesOf(file.withLf.slice(start, end))];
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
function placeEdit(excerpt, { start, end }) {
	const place = end > start ? placeOfLines(excerpt, start, end) : placeOfGap(excerpt, start);
	return typeof place === "number" && liesBetweenMovedCode(excerpt, start, end) ? "unclear" : place;
}
function placeOfLines(excerpt, start, end) {
	const { toNew, isUnsure } = excerpt;
	const first = toNew[start];
	if (!(first !== -1 && toNew.subarray(start, end).every((line, at) => line === first + at))) return "conflict";
	return isUnsure.subarray(start, end).includes(1) || hasLookAlikeBeside(excerpt, start, end, [start - 1, end]) ? "unclear" : first;
}
function placeOfGap(excerpt, gap) {
	const { old, fresh, oldFile, oldStart, toNew, isUnsure } = excerpt;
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
	if (old[kept] !== void 0 && hasLookAlikeBeside(excerpt, kept, kept + 1, [])) return "unclear";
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
const NEARBY_LINES = 3;
function isTaken(excerpt, edit, shapes) {
	const { old, fresh } = excerpt;
	const { start, end, added } = edit;
	const below = gapSeenFromBelow(excerpt, end);
	return [gapSeenFromAbove(excerpt, start), below === void 0 ? void 0 : below - added.length].some((place) => {
		if (place === void 0 || !hasLinesAt(fresh, place, added)) return false;
		const hasBothNeighbours = fresh[place - 1] === old[start - 1] && fresh[place + added.length] === old[end];
		const replacesLineByLine = added.length >= end - start && added.some(require_hunk_lines.hasWordCharacter);
		return (hasBothNeighbours || replacesLineByLine) && upstreamChangedSameLines(excerpt, edit, place, shapes);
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
	const margin = Math.max(added.length, removed.length) + NEARBY_LINES;
	const newEnd = Math.min(fresh.length, place + added.length + margin);
	for (let at = Math.max(0, place - margin); at < newEnd; at++) if ((toOld[at] === -1 || isMoved[toOld[at]] === 1) && gainOf(fresh[at]) > 0) count(fresh[at], -1);
	const patchAdds = (line) => shapes.some(({ edits }) => edits.some((edit) => require_queue.linesOf(require_queue.withoutCr(edit.added)).includes(line)));
	for (let at = Math.max(0, start - margin); at < Math.min(old.length, end + margin); at++) {
		const line = old[at];
		if (gainOf(line) < 0 && (toNew[at] === -1 || isMoved[at] === 1 && patchAdds(line))) count(line, 1);
	}
	return isBalanced();
}
function gapSeenFromAbove(excerpt, gap) {
	for (let line = gap - 1; line >= Math.max(-1, gap - 1 - NEARBY_LINES); line--) {
		if (line >= 0 && !staysInPlace(excerpt, line)) continue;
		const next = line < 0 ? 0 : excerpt.toNew[line] + 1;
		return hasLinesAt(excerpt.fresh, next, excerpt.old.slice(line + 1, gap)) ? next + gap - line - 1 : void 0;
	}
}
function gapSeenFromBelow(excerpt, gap) {
	const { old, fresh, toNew } = excerpt;
	for (let line = gap; line <= Math.min(old.length, gap + NEARBY_LINES); line++) {
		if (line < old.length && !staysInPlace(excerpt, line)) continue;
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
		if (newLanding && landsOnOtherCode(excerpt, newLanding, hunk)) {
			hunk.misplacedAt = newLanding.start;
			hunk.wasWrittenForNewFile = inexactnessOf(newLanding) < inexactnessOf(landing);
		}
		return inWholeFiles(hunk, excerpt);
	});
}
function withEditsAt(file, shapes, lines) {
	const usesCrlf = file.slice(0, 1).endsWith("\r\n");
	const splices = shapes.flatMap(({ edits }, index) => edits.flatMap(({ removed, added }, at) => {
		const start = lines[index][at];
		const text = usesCrlf ? require_queue.withoutCr(added).replaceAll("\n", "\r\n") : added;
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
function followHunk(excerpt, shapes, landing) {
	const { old, fresh, oldFile, newFile } = excerpt;
	const { index, search } = landing;
	const start = landing.start - excerpt.oldStart;
	const { shape } = search;
	const edits = shape.edits.map(({ at, removed, added }) => ({
		start: start + at,
		end: start + at + removed,
		added: require_queue.linesOf(require_queue.withoutCr(added))
	}));
	const oldLines = {
		start: Math.max(0, start),
		end: Math.min(old.length, start + shape.length)
	};
	const common = {
		oldLines,
		newLines: require_match_lines.counterpartOf(excerpt, oldLines),
		needsFuzz: search.fuzz > 0
	};
	if (edits.length === 0) return {
		...common,
		state: "unclear",
		editLines: []
	};
	const taken = edits.map((edit) => isTaken(excerpt, edit, shapes));
	if (taken.every(Boolean) || isTaken(excerpt, joinEdits(excerpt, edits), shapes)) {
		const state = edits.some(({ added }) => added.length > 0) ? "taken" : "gone";
		return {
			...common,
			state,
			editLines: edits.map(() => void 0)
		};
	}
	const places = edits.map((edit, at) => taken[at] ? "conflict" : placeEdit(excerpt, edit));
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
	const repeatedLine = findRepeatedLine(shapes, index, newFile, starts.map((line) => line + excerpt.newStart), upstreamAdded);
	return {
		...common,
		state: isSame ? "unchanged" : "context-changed",
		newLines,
		editLines,
		repeatedLine
	};
}
function countIn(file, text) {
	return require_queue.linesOf(file.text).filter((line) => line.trim() === text).length;
}
function landsOnOtherCode({ fresh, newStart, toOld, isUnsure }, { start, search }, { state, oldLines, newLines }) {
	const first = start - newStart + search.skipped;
	const end = first + search.length;
	const overlapsOwnLines = first < newLines.end && end > newLines.start || first === newLines.start;
	if (state === "unclear" || overlapsOwnLines) return false;
	if (isIntact(state)) return true;
	const origins = [...toOld.subarray(first, end)].filter((_, at) => require_hunk_lines.hasWordCharacter(fresh[first + at]));
	const isOther = (line) => line !== -1 && !isUnsure[line] && (line < oldLines.start || line >= oldLines.end);
	return 2 * origins.filter(isOther).length > origins.length;
}
Object.defineProperty(exports, "findRepeatedLine", {
	enumerable: true,
	get: function() {
		return findRepeatedLine;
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
