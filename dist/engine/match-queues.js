import { n as addTo } from "./collections.js";
import { i as inByteOrder, n as matchesOf, o as holdsDiff } from "./patterns.js";
import { t as PATCH_EXTENSION } from "./series.js";
import { a as isSeriesName, n as SERIES_NAMES } from "./places.js";
import { i as parentOf, l as within, n as baseNameOf } from "./paths.js";
import { i as namesIn } from "./queue.js";
// src/queue/match-queues.ts
function matchQueues(files, folder, line) {
	const lastPart = baseNameOf(line);
	const queues = [];
	const withoutSeries = new Map();
	const filesByFolder = new Map();
	const withoutOptions = line.replace(/(\s+-[^\s/]+)+$/, "");
	for (const [name, kind] of matchesOf(files, folder, withoutOptions)) {
		const path = within(folder, name);
		const names = kind === "file" ? [] : namesIn(files, path);
		const series = SERIES_NAMES.find((each) => names.includes(each));
		if (series) queues.push(within(path, series));
		else if (names.some((each) => PATCH_EXTENSION.test(each))) withoutSeries.set(path, names);
		else if (kind !== "folder" && names.length === 0) addTo(filesByFolder, parentOf(path), path);
	}
	for (const [parent, paths] of filesByFolder) {
		const series = paths.filter((path) => !lastPart.includes("*") || isSeriesName(baseNameOf(path)));
		if (series.length > 0) queues.push(...series);
		else if (paths.some((path) => isPatch(files, path))) queues.push(within(parent, lastPart));
		else if (lastPart !== "*") queues.push(...paths);
	}
	return {
		queues: inByteOrder(queues),
		withoutSeries
	};
}
function isPatch(files, path) {
	if (PATCH_EXTENSION.test(path)) return true;
	const bytes = files.read(path, "patchBytes");
	return typeof bytes !== "string" && holdsDiff(bytes.toString("latin1", 0, 65536));
}
export { matchQueues as n, isPatch as t };
