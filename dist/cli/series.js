"use strict";
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
// src/series/series.ts
const PATCH_EXTENSION = /\.(patch|diff)(\.(gz|bz2|xz|zst))?$/i;
function patchName(written) {
	return require_paths.tidyPath(require_encoding.composed(written).replaceAll("\\", "/").replaceAll("\xA0", " "));
}
function findEntry({ entries }, word) {
	const name = patchName(word);
	return entries.find((entry) => entry.name === name) ?? (/^\d+$/.test(word) ? entries[Number(word)] : void 0);
}
Object.defineProperty(exports, "PATCH_EXTENSION", {
	enumerable: true,
	get: function() {
		return PATCH_EXTENSION;
	}
});
Object.defineProperty(exports, "findEntry", {
	enumerable: true,
	get: function() {
		return findEntry;
	}
});
Object.defineProperty(exports, "patchName", {
	enumerable: true,
	get: function() {
		return patchName;
	}
});
