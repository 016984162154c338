import { i as parentOf, n as baseNameOf } from "./paths.js";
// src/settings/places.ts
const HIDDEN_SERIES = ".patches";
const SERIES_NAMES = [
	"series",
	"series.conf",
	HIDDEN_SERIES
];
const USUAL_QUEUES = [
	"patches/series",
	"debian/patches/series",
	".hg/patches/series",
	"series",
	"series.conf",
	`patches/${HIDDEN_SERIES}`,
	HIDDEN_SERIES
];
function isSeriesName(name) {
	return SERIES_NAMES.includes(name) || name.endsWith(".series");
}
function folderAboveQueue(seriesPath) {
	const folder = parentOf(seriesPath);
	const usual = /(?:^|\/)(?:debian\/|\.hg\/)?patches$/.exec(folder);
	if (usual) return folder.slice(0, usual.index);
	return SERIES_NAMES.includes(baseNameOf(seriesPath)) ? folder : void 0;
}
export { isSeriesName as a, folderAboveQueue as i, SERIES_NAMES as n, USUAL_QUEUES as r, HIDDEN_SERIES as t };
