import { t as asBytes } from "./encoding.js";
import { s as linesOf } from "./queue.js";
import { n as blobIdOf, o as writeLiteral } from "./binary.js";
import { t as diffArrays } from "./libesm.js";
import { i as writeHunk, t as marked } from "./write-hunk.js";
// src/patch/edit/line-edits.ts
const MOST_SEARCHED_EDITS = 3e3;
function lineEdits(old, fresh) {
	let [first, oldEnd, freshEnd] = [
		0,
		old.length,
		fresh.length
	];
	while (first < oldEnd && first < freshEnd && old[first] === fresh[first]) first++;
	while (first < oldEnd && first < freshEnd && old[oldEnd - 1] === fresh[freshEnd - 1]) {
		oldEnd--;
		freshEnd--;
	}
	const kept = commonLines(old.slice(first, oldEnd), fresh.slice(first, freshEnd));
	kept.push([oldEnd - first, freshEnd - first]);
	const edits = [];
	let [start, freshStart] = [first, first];
	for (const [oldAt, freshAt] of kept) {
		const edit = {
			start,
			end: first + oldAt,
			lines: fresh.slice(freshStart, first + freshAt)
		};
		if (edit.end > start || edit.lines.length > 0) edits.push(edit);
		start = first + oldAt + 1;
		freshStart = first + freshAt + 1;
	}
	return edits;
}
function commonLines(old, fresh) {
	const placesShared = (lines, others) => {
		const inOthers = new Set(others);
		return [...lines.keys()].filter((at) => inOthers.has(lines[at]));
	};
	const [oldPlaces, freshPlaces] = [placesShared(old, fresh), placesShared(fresh, old)];
	const parts = diffArrays(oldPlaces.map((at) => old[at]), freshPlaces.map((at) => fresh[at]), { maxEditLength: MOST_SEARCHED_EDITS });
	const pairs = [];
	let [oldAt, freshAt] = [0, 0];
	for (const { added, removed, count } of parts ?? []) if (added) freshAt += count;
	else if (removed) oldAt += count;
	else for (let left = count; left > 0; left--) pairs.push([oldPlaces[oldAt++], freshPlaces[freshAt++]]);
	return pairs;
}
function applyLineEdits(old, edits) {
	return [...edits.flatMap(({ start, lines }, at) => [old.slice(edits[at - 1]?.end ?? 0, start), lines]), old.slice(edits.at(-1)?.end ?? 0)].flat();
}
// src/patch/edit/rehunk.ts
function hunksAround(old, edits, context) {
	const hunks = [];
	let parts = [];
	let [start, resultStart, growth] = [
		0,
		0,
		0
	];
	for (const [at, edit] of edits.entries()) {
		if (parts.length === 0) {
			start = Math.max(0, edit.start - context);
			resultStart = start + growth;
			parts.push(marked(" ", old.slice(start, edit.start)));
		}
		const next = edits[at + 1];
		const joinsNext = next !== void 0 && next.start - edit.end <= 2 * context;
		parts.push(marked("-", old.slice(edit.start, edit.end)), marked("+", edit.lines), marked(" ", old.slice(edit.end, joinsNext ? next.start : edit.end + context)));
		growth += edit.lines.length - (edit.end - edit.start);
		if (joinsNext) continue;
		hunks.push({
			start,
			resultStart,
			lines: parts.flat()
		});
		parts = [];
	}
	return hunks;
}
// src/patch/edit/file-diff.ts
const MOST_LINES_TO_HEADING = 2e3;
const LONGEST_HEADING = 80;
function writeFileDiff(path, old, fresh, algorithm = "sha1") {
	const [before, after] = [old?.content, fresh?.content];
	if (before === after && old?.mode === fresh?.mode) return "";
	if (old && fresh && old.mode === 40960 !== (fresh.mode === 40960)) return writeFileDiff(path, old, void 0, algorithm) + writeFileDiff(path, void 0, fresh, algorithm);
	const header = `diff --git ${quoted(`a/${path}`)} ${quoted(`b/${path}`)}\n${modeLines(old, fresh)}`;
	if (before === after) return header;
	if (isBinary(old) || isBinary(fresh)) {
		const none = blobIdOf("", algorithm).replace(/./g, "0");
		const idOf = (content) => content === void 0 ? none : blobIdOf(content, algorithm);
		const literals = writeLiteral(after ?? "") + writeLiteral(before ?? "");
		return `${header}index ${idOf(before)}..${idOf(after)}\nGIT binary patch\n${literals}`;
	}
	const lines = linesOf(before ?? "");
	const hunks = writeHunks(lines, lineEdits(lines, linesOf(after ?? "")));
	return header + (hunks === "" ? "" : nameLines(path, old, fresh) + hunks);
}
function isBinary(version) {
	return version?.content.includes("\0") ?? false;
}
function modeLines(old, fresh) {
	const [from, to] = [old?.mode.toString(8), fresh?.mode.toString(8)];
	if (from === to) return "";
	if (!from) return `new file mode ${to}\n`;
	return to ? `old mode ${from}\nnew mode ${to}\n` : `deleted file mode ${from}\n`;
}
function nameLines(path, old, fresh) {
	return `--- ${old ? quoted(`a/${path}`) : "/dev/null"}\n+++ ${fresh ? quoted(`b/${path}`) : "/dev/null"}\n`;
}
function writeHunks(old, edits) {
	const textAt = (line) => old[line];
	return hunksAround(old, edits, 3).map((hunk) => writeHunk(hunk, "unified", headingAbove(hunk.start, textAt))).join("");
}
function headingAbove(start, textAt) {
	const first = Math.max(0, start - MOST_LINES_TO_HEADING);
	let line = start - 1;
	while (line >= first && !/^[A-Za-z_$]/.test(textAt(line))) line--;
	return line < first ? "" : ` ${/^[\t -~]*/.exec(textAt(line).slice(0, LONGEST_HEADING))[0].trimEnd()}`;
}
function quoted(name) {
	const bytes = asBytes(name);
	const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
	return escaped === bytes && !bytes.includes(" ") ? bytes : `"${escaped}"`;
}
export { writeFileDiff as a, lineEdits as c, nameLines as i, isBinary as n, writeHunks as o, modeLines as r, applyLineEdits as s, headingAbove as t };
