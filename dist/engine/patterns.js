import { c as whyUnsafe, i as parentOf, l as within, n as baseNameOf } from "./paths.js";
import { n as composed } from "./encoding.js";
import { n as patchName } from "./series.js";
import { a as isSeriesName } from "./places.js";
import { t as PatchFinder } from "./find-patch.js";
// src/series/not-a-series.ts
const DIFF = /^(diff --git |--- .*\r*\n\+\+\+ .*\r*\n@@ |\*\*\* .*\r*\n--- .*\r*\n\*{15})/m;
const RPM_SECTION = /^%(description|prep)\b/m;
function holdsDiff(text) {
	return DIFF.test(text);
}
function whyNoSeries(text, pattern) {
	const advice = `Set "queue" to a file that lists the patches, one on each line, or to a pattern like ${pattern}.`;
	if (holdsDiff(text)) return `This is a patch, not a series. ${advice}`;
	return RPM_SECTION.test(text) ? `This is an rpm spec, not a series. ${advice}` : void 0;
}
// src/text/wildcards.ts
function matchesPart(pattern, name) {
	const [first = "", ...pieces] = pattern.split("*");
	const last = pieces.pop();
	if (last === void 0) return name === first;
	if (!name.startsWith(first) || first === "" && name.startsWith(".")) return false;
	let at = first.length;
	for (const piece of pieces) {
		at = name.indexOf(piece, at);
		if (at < 0) return false;
		at += piece.length;
	}
	return name.length - last.length >= at && name.endsWith(last);
}
function inByteOrder(names) {
	return names.some((name) => /[\ud800-\udfff]/.test(name)) ? names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))) : names.toSorted();
}
// src/queue/patterns.ts
const OWN_FILES = ["qgate.yml", "guards"];
function matchesOf(files, folder, pattern) {
	let matches = new Map([["", "folder"]]);
	for (const part of pattern.split("/")) {
		const deeper = new Map();
		for (const [path, kind] of matches) {
			if (kind === "file") continue;
			const listing = files.list(within(folder, path));
			if (listing === "outside") continue;
			for (const [name, found] of listing) if (matchesPart(part, composed(name).replaceAll("\xA0", " "))) deeper.set(within(path, name), found);
		}
		matches = deeper;
	}
	return matches;
}
function patchesMatching(files, seriesPath, pattern) {
	const isOwn = (name) => isSeriesName(baseNameOf(name)) || OWN_FILES.includes(baseNameOf(name)) || name === baseNameOf(seriesPath);
	return inByteOrder([...matchesOf(files, parentOf(seriesPath), pattern)].flatMap(([name, kind]) => kind === "folder" || isOwn(name) ? [] : patchName(name)));
}
function expandPatterns(files, seriesPath, series) {
	if (!series.entries.some(({ name }) => name.includes("*"))) return series;
	const finder = new PatchFinder(files, parentOf(seriesPath), series.entries);
	const listed = new Set(series.entries.map(({ name }) => name));
	const patterns = new Set();
	const entries = [];
	for (const entry of series.entries) {
		const pattern = entry.name;
		const names = pattern.includes("*") && !whyUnsafe(pattern) && !finder.find(pattern) ? patchesMatching(files, seriesPath, pattern) : [];
		if (names.length === 0) entries.push({
			...entry,
			index: entries.length
		});
		else patterns.add(pattern);
		for (const name of names) {
			if (listed.has(name)) continue;
			listed.add(name);
			entries.push({
				...entry,
				index: entries.length,
				name,
				pattern
			});
		}
	}
	const problems = series.problems.map((problem) => patterns.has(problem.patch) ? {
		...problem,
		patch: void 0
	} : problem);
	return {
		...series,
		entries,
		problems
	};
}
export { matchesPart as a, inByteOrder as i, matchesOf as n, holdsDiff as o, patchesMatching as r, whyNoSeries as s, expandPatterns as t };
