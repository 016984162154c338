"use strict";
const require_paths = require("./paths2.js");
const require_places = require("./places.js");
const require_encoding = require("./encoding.js");
const require_series = require("./series.js");
const require_find_patch = require("./find-patch.js");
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
			const listing = files.list(require_paths.within(folder, path));
			if (listing === "outside") continue;
			for (const [name, found] of listing) if (matchesPart(part, require_encoding.composed(name).replaceAll("\xA0", " "))) deeper.set(require_paths.within(path, name), found);
		}
		matches = deeper;
	}
	return matches;
}
function patchesMatching(files, seriesPath, pattern) {
	const isOwn = (name) => require_places.isSeriesName(require_paths.baseNameOf(name)) || OWN_FILES.includes(require_paths.baseNameOf(name)) || name === require_paths.baseNameOf(seriesPath);
	return inByteOrder([...matchesOf(files, require_paths.parentOf(seriesPath), pattern)].flatMap(([name, kind]) => kind === "folder" || isOwn(name) ? [] : require_series.patchName(name)));
}
function expandPatterns(files, seriesPath, series) {
	if (!series.entries.some(({ name }) => name.includes("*"))) return series;
	const finder = new require_find_patch.PatchFinder(files, require_paths.parentOf(seriesPath), series.entries);
	const listed = new Set(series.entries.map(({ name }) => name));
	const patterns = new Set();
	const entries = [];
	for (const entry of series.entries) {
		const pattern = entry.name;
		const names = pattern.includes("*") && !require_paths.whyUnsafe(pattern) && !finder.find(pattern) ? patchesMatching(files, seriesPath, pattern) : [];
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
Object.defineProperty(exports, "expandPatterns", {
	enumerable: true,
	get: function() {
		return expandPatterns;
	}
});
Object.defineProperty(exports, "holdsDiff", {
	enumerable: true,
	get: function() {
		return holdsDiff;
	}
});
Object.defineProperty(exports, "inByteOrder", {
	enumerable: true,
	get: function() {
		return inByteOrder;
	}
});
Object.defineProperty(exports, "matchesOf", {
	enumerable: true,
	get: function() {
		return matchesOf;
	}
});
Object.defineProperty(exports, "matchesPart", {
	enumerable: true,
	get: function() {
		return matchesPart;
	}
});
Object.defineProperty(exports, "patchesMatching", {
	enumerable: true,
	get: function() {
		return patchesMatching;
	}
});
Object.defineProperty(exports, "whyNoSeries", {
	enumerable: true,
	get: function() {
		return whyNoSeries;
	}
});
