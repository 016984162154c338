import { a as remembered } from "./collections.js";
import { i as withoutCr, n as linesOf } from "./lines.js";
// src/proof/repeated-lines.ts
const MOST_LINES_AWAY = 60;
const COMMON_LINE = /^\W*((else|endif|break|continue|fi|done|end|esac|pass|try|do|then|return|(return|goto) \W*\w+)\W*)?$/;
const COMMENT_OR_CONDITIONAL = /^(\/[/*]|\*|# |dnl |#? *(if|el|endif))/;
const oldLinesByChange = new WeakMap();
function findRepeatedLine(shapes, index, file, editLines, isFromUpstream = () => true) {
	const known = remembered(oldLinesByChange, shapes, trimmedOldLines);
	for (const [at, { added }] of shapes[index].edits.entries()) {
		const lines = linesOf(withoutCr(added)).map((line) => line.replace(/\n$/, "")).filter((line) => !COMMON_LINE.test(line.trim()) && !known.has(line.trim()));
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
	return new Set(shapes.flatMap(({ before }) => linesOf(before).map((line) => line.trim())));
}
function linesOfBlock(file, line) {
	const above = linesOf(file.slice(Math.max(0, line - MOST_LINES_AWAY), line)).reverse();
	const below = linesOf(file.slice(line, line + MOST_LINES_AWAY));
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
export { findRepeatedLine as t };
