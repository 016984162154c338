import { i as longestIncreasingRun } from "./collections.js";
import { n as hasWordCharacter } from "./hunk-lines.js";
// src/proof/follow/indentation.ts
const TAB_WIDTH = 8;
const BRACKET = /^\s*([{})\]]|(end|fi|done|esac)\s*$)/;
const CLOSING_BRACE = /^\s*\}[\s;,)]*$/;
const FLOATING = /^\s*($|#|\/[/*]|\*[\s/])|^ ?\w+:\s*$/;
function blockStartsOf(lines) {
	const parents = new Int32Array(lines.length);
	const open = [];
	let current = -1;
	lines.forEach((text, line) => {
		if (FLOATING.test(text)) {
			parents[line] = current;
			return;
		}
		const indent = indentOf(text);
		const isBracket = BRACKET.test(text);
		while (open.length > 0 && open.at(-1).indent >= indent + Number(isBracket)) open.pop();
		parents[line] = open.at(-1)?.line ?? -1;
		if (!isBracket) open.push({
			line,
			indent
		});
		else if (CLOSING_BRACE.test(text) && open.at(-1)?.indent === indent) open.pop();
		current = isBracket ? open.at(-1)?.line ?? -1 : parents[line];
	});
	return parents;
}
function splitCost(lines, line) {
	const isBlank = (at) => (lines[at] ?? "").trim() === "";
	let next = line;
	while (next < lines.length && isBlank(next)) next++;
	const text = lines[next] ?? "";
	return indentOf(text) + (BRACKET.test(text) ? TAB_WIDTH : 0) + (isBlank(line) || isBlank(line - 1) ? 0 : 2);
}
function indentOf(line) {
	let indent = 0;
	for (let at = 0; line[at] === " " || line[at] === "	"; at++) indent += line[at] === " " ? 1 : TAB_WIDTH;
	return indent;
}
const SHORTEST_MOVED_BLOCK = 4;
function matchLines(oldLines, newLines, repeated) {
	const [old, fresh] = prepareVersions(oldLines, newLines);
	const match = {
		toNew: old.counterparts,
		toOld: fresh.counterparts,
		isMoved: new Uint8Array(oldLines.length),
		isUnsure: new Uint8Array(oldLines.length)
	};
	const whole = [
		0,
		oldLines.length,
		0,
		newLines.length
	];
	const unique = withoutChangesOfBlock(old, fresh, uniquePairs(old, fresh, whole).filter(([line]) => !repeated?.has(oldLines[line])));
	matchInOrder(old, fresh, whole, unique);
	slideUnmatchedRuns(old, fresh, (line) => match.isUnsure[line] = 1);
	slideUnmatchedRuns(fresh, old, (_, oldLine) => match.isUnsure[oldLine] = 1);
	matchMovedBlocks(old, fresh, unique, match.isMoved);
	markUnsureByBlock(old, fresh, unique, match.isUnsure);
	return match;
}
function findLandmarks(oldLines, newLines) {
	const [old, fresh] = prepareVersions(oldLines, newLines);
	const unique = withoutChangesOfBlock(old, fresh, uniquePairs(old, fresh, [
		0,
		oldLines.length,
		0,
		newLines.length
	]));
	for (const [oldLine, newLine] of unique) pairLines(old, fresh, oldLine, newLine);
	const [canCutOld, canCutNew] = [placesToCut(old), placesToCut(fresh)];
	const repeated = new Set();
	for (const { lines, ids } of [old, fresh]) {
		const counts = new Int32Array(oldLines.length + newLines.length);
		ids.forEach((id, at) => {
			if (++counts[id] === 2) repeated.add(lines[at]);
		});
	}
	return {
		pairs: unique.filter(([oldLine, newLine]) => canCutOld[oldLine] && canCutNew[newLine]),
		repeated
	};
}
function placesToCut({ parents, counterparts }) {
	const canCut = new Uint8Array(parents.length);
	let firstCounterpart = 1e400;
	let firstUnpairedParent = 1e400;
	for (let line = parents.length - 1; line >= 0; line--) {
		const parent = parents[line];
		if (counterparts[parent] === -1) firstUnpairedParent = Math.min(firstUnpairedParent, parent);
		if (counterparts[line] === -1 || counterparts[line] > firstCounterpart) continue;
		firstCounterpart = counterparts[line];
		canCut[line] = Number(firstUnpairedParent >= line);
	}
	return canCut;
}
function counterpartOf({ toNew, toOld, isMoved, isUnsure }, { start, end }) {
	const isLost = (line) => toNew[line] === -1 || isMoved[line] === 1 || isUnsure[line] === 1;
	let first = start;
	let last = Math.max(start, end - 1);
	while (isLost(first)) first--;
	while (isLost(last)) last++;
	const newStart = first < 0 ? 0 : (toNew[first] ?? toOld.length) + Number(first < start);
	const newEnd = last >= toNew.length ? toOld.length : toNew[last] + Number(last < end);
	return {
		start: newStart,
		end: Math.max(newStart, newEnd)
	};
}
function prepareVersions(oldLines, newLines) {
	const idsByText = new Map();
	const numbered = (lines) => {
		const ids = new Int32Array(lines.length);
		lines.forEach((line, at) => {
			let id = idsByText.get(line);
			if (id === void 0) idsByText.set(line, id = idsByText.size);
			ids[at] = id;
		});
		const counterparts = new Int32Array(lines.length).fill(-1);
		return {
			lines,
			ids,
			parents: blockStartsOf(lines),
			counterparts
		};
	};
	return [numbered(oldLines), numbered(newLines)];
}
function pairLines(old, fresh, oldLine, newLine) {
	old.counterparts[oldLine] = newLine;
	fresh.counterparts[newLine] = oldLine;
}
function matchInOrder(old, fresh, whole, unique) {
	const regions = splitAt(longestInOrder(unique), whole);
	for (let region; region = regions.pop();) {
		let [oldStart, oldEnd, newStart, newEnd] = region;
		const hasBothSides = () => oldStart < oldEnd && newStart < newEnd;
		while (hasBothSides() && old.ids[oldStart] === fresh.ids[newStart]) pairLines(old, fresh, oldStart++, newStart++);
		while (hasBothSides() && old.ids[oldEnd - 1] === fresh.ids[newEnd - 1]) pairLines(old, fresh, --oldEnd, --newEnd);
		const rest = [
			oldStart,
			oldEnd,
			newStart,
			newEnd
		];
		const anchors = hasBothSides() ? longestInOrder(uniquePairs(old, fresh, rest)) : [];
		if (anchors.length > 0) for (const part of splitAt(anchors, rest)) regions.push(part);
	}
	function splitAt(anchors, [oldStart, oldEnd, newStart, newEnd]) {
		const parts = [];
		for (const [oldLine, newLine] of anchors) {
			pairLines(old, fresh, oldLine, newLine);
			if (oldLine > oldStart && newLine > newStart) parts.push([
				oldStart,
				oldLine,
				newStart,
				newLine
			]);
			oldStart = oldLine + 1;
			newStart = newLine + 1;
		}
		parts.push([
			oldStart,
			oldEnd,
			newStart,
			newEnd
		]);
		return parts;
	}
}
function uniquePairs(old, fresh, [oldStart, oldEnd, newStart, newEnd]) {
	const onlyPlaces = ({ ids }, start, end) => {
		const places = new Map();
		for (let at = start; at < end; at++) places.set(ids[at], places.has(ids[at]) ? -1 : at);
		return places;
	};
	const newPlaces = onlyPlaces(fresh, newStart, newEnd);
	const pairs = [];
	for (const [id, oldLine] of onlyPlaces(old, oldStart, oldEnd)) {
		const newLine = newPlaces.get(id) ?? -1;
		if (oldLine !== -1 && newLine !== -1 && hasWordCharacter(old.lines[oldLine])) pairs.push([oldLine, newLine]);
	}
	return pairs;
}
function withoutChangesOfBlock(old, fresh, unique) {
	const oldNames = new Int32Array(old.ids.length).fill(-1);
	const newNames = new Int32Array(fresh.ids.length).fill(-1);
	for (const [oldLine, newLine] of unique) oldNames[oldLine] = newNames[newLine] = newLine;
	const nearestNamedBlock = ({ parents }, names, line) => {
		let block = parents[line];
		while (names[block] === -1) block = parents[block];
		return names[block] ?? -1;
	};
	return unique.filter((pair) => nearestNamedBlock(old, oldNames, pair[0]) === nearestNamedBlock(fresh, newNames, pair[1]));
}
function longestInOrder(pairs) {
	return longestIncreasingRun(pairs.map(([, newLine]) => newLine)).map((at) => pairs[at]);
}
function slideUnmatchedRuns(own, other, markUnsure) {
	const { ids, lines, counterparts } = own;
	for (let start = 0, end; start < ids.length; start = end + 1) {
		for (end = start; counterparts[end] === -1;) end++;
		const otherGap = (counterparts[start - 1] ?? -1) + 1;
		if (end === start || otherGap !== (counterparts[end] ?? other.ids.length)) continue;
		let up = 0;
		let down = 0;
		const pairsWith = (line, otherLine) => otherLine >= 0 && counterparts[line] === otherLine;
		while (pairsWith(start - up - 1, otherGap - up - 1) && ids[start - up - 1] === ids[end - up - 1]) up++;
		while (pairsWith(end + down, otherGap + down) && ids[start + down] === ids[end + down]) down++;
		if (up + down === 0) continue;
		const costs = [];
		for (let by = -up; by <= down; by++) costs.push(splitCost(lines, start + by) + splitCost(lines, end + by));
		const least = costs.reduce((a, b) => Math.min(a, b));
		const firstBest = costs.indexOf(least) - up;
		const lastBest = costs.lastIndexOf(least) - up;
		counterparts.fill(-1, start - up, end + down);
		for (let by = -up; by < down; by++) {
			const line = by < firstBest ? start + by : end + by;
			pairLines(own, other, line, otherGap + by);
			if (by < firstBest || by >= lastBest) continue;
			markUnsure(line, otherGap + by);
			markUnsure(start + by, otherGap + by);
		}
		end += down - 1;
	}
}
function matchMovedBlocks(old, fresh, unique, isMoved) {
	const canPair = (oldLine, newLine) => old.counterparts[oldLine] === -1 && fresh.counterparts[newLine] === -1 && old.ids[oldLine] === fresh.ids[newLine];
	for (const [oldLine, newLine] of unique) {
		if (!canPair(oldLine, newLine)) continue;
		const shift = newLine - oldLine;
		let start = oldLine;
		let end = oldLine + 1;
		while (canPair(start - 1, start - 1 + shift)) start--;
		while (!hasWordCharacter(old.lines[start])) start++;
		while (canPair(end, end + shift)) end++;
		if (end - start < SHORTEST_MOVED_BLOCK) continue;
		for (let line = start; line < end; line++) pairLines(old, fresh, line, line + shift);
		isMoved.fill(1, start, end);
	}
}
function markUnsureByBlock(old, fresh, unique, isUnsure) {
	const [oldParents, newParents] = [old.parents, fresh.parents];
	const blockCounterparts = old.counterparts.slice();
	const isUnique = new Uint8Array(old.ids.length);
	for (const [oldLine, newLine] of unique) {
		isUnique[oldLine] = 1;
		if (old.counterparts[oldLine] !== newLine) continue;
		let [oldParent, newParent] = [oldParents[oldLine], newParents[newLine]];
		while (blockCounterparts[oldParent] === -1 && fresh.counterparts[newParent] === -1) {
			blockCounterparts[oldParent] = newParent;
			[oldParent, newParent] = [oldParents[oldParent], newParents[newParent]];
		}
	}
	old.counterparts.forEach((newLine, oldLine) => {
		if (newLine === -1 || isUnique[oldLine]) return;
		const [oldParent, newParent] = [oldParents[oldLine], newParents[newLine]];
		const hasSameParent = oldParent < 0 ? newParent < 0 : newParent >= 0 && blockCounterparts[oldParent] === newParent;
		const followsDoubt = isUnsure[oldLine - 1] === 1 && !hasWordCharacter(old.lines[oldLine]);
		if (!hasSameParent || isUnsure[oldParent] || followsDoubt) isUnsure[oldLine] = 1;
	});
}
export { findLandmarks as n, matchLines as r, counterpartOf as t };
