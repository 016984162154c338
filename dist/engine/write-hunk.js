import { l as withoutCr } from "./queue.js";
// src/patch/edit/write-hunk.ts
const NO_NEWLINE = "\n\\ No newline at end of file\n";
function firstLineOf(start, count) {
	return count === 0 ? start : start + 1;
}
function marked(mark, lines) {
	return lines.map((line) => mark + line);
}
function sideOf(lines, mark) {
	return lines.filter((line) => line.startsWith(" ") || line.startsWith(mark));
}
function textOfSide(lines, mark) {
	return withoutCr(sideOf(lines, mark).map((line) => line.slice(1)).join(""));
}
function reversedHunk({ start, resultStart, lines }) {
	return {
		start: resultStart,
		resultStart: start,
		lines: splitAtChanges(lines).flatMap((run) => run[0].startsWith(" ") ? run : [...sideOf(run, "+").map((line) => `-${line.slice(1)}`), ...sideOf(run, "-").map((line) => `+${line.slice(1)}`)])
	};
}
function writeHunk(hunk, style, heading = "") {
	return style === "unified" ? writeUnified(hunk, heading) : writeContext(hunk, heading);
}
function writeUnified({ start, resultStart, lines }, heading) {
	const range = (above, mark) => {
		const count = sideOf(lines, mark).length;
		return `${mark}${firstLineOf(above, count)}${count === 1 ? "" : `,${count}`}`;
	};
	return `@@ ${range(start, "-")} ${range(resultStart, "+")} @@${heading}\n${lines.map(withNoNewlineMark).join("")}`;
}
function writeContext({ start, resultStart, lines }, heading) {
	const runs = splitAtChanges(lines);
	const half = (above, mark, rule) => {
		const rows = runs.flatMap((run) => {
			const own = sideOf(run, mark);
			return own.map((line) => `${own.length < run.length ? "!" : line.charAt(0)} ${withNoNewlineMark(line.slice(1))}`);
		});
		const range = rows.length > 1 ? `${above + 1},${above + rows.length}` : firstLineOf(above, rows.length);
		const hasChanges = lines.some((line) => line.startsWith(mark));
		return `${rule.repeat(3)} ${range} ${rule.repeat(4)}\n${hasChanges ? rows.join("") : ""}`;
	};
	return `${"*".repeat(15)}${heading}\n${half(start, "-", "*")}${half(resultStart, "+", "-")}`;
}
function withNoNewlineMark(line) {
	return line.endsWith("\n") ? line : line + NO_NEWLINE;
}
function splitAtChanges(lines) {
	const runs = [];
	for (const line of lines) {
		const run = runs.at(-1);
		if (run?.[0].startsWith(" ") === line.startsWith(" ")) run.push(line);
		else runs.push([line]);
	}
	return runs;
}
export { writeHunk as i, reversedHunk as n, textOfSide as r, marked as t };
