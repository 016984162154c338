"use strict";
const require_paths = require("./paths2.js");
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
	const folder = require_paths.parentOf(seriesPath);
	const usual = /(?:^|\/)(?:debian\/|\.hg\/)?patches$/.exec(folder);
	if (usual) return folder.slice(0, usual.index);
	return SERIES_NAMES.includes(require_paths.baseNameOf(seriesPath)) ? folder : void 0;
}
Object.defineProperty(exports, "HIDDEN_SERIES", {
	enumerable: true,
	get: function() {
		return HIDDEN_SERIES;
	}
});
Object.defineProperty(exports, "SERIES_NAMES", {
	enumerable: true,
	get: function() {
		return SERIES_NAMES;
	}
});
Object.defineProperty(exports, "USUAL_QUEUES", {
	enumerable: true,
	get: function() {
		return USUAL_QUEUES;
	}
});
Object.defineProperty(exports, "folderAboveQueue", {
	enumerable: true,
	get: function() {
		return folderAboveQueue;
	}
});
Object.defineProperty(exports, "isSeriesName", {
	enumerable: true,
	get: function() {
		return isSeriesName;
	}
});
