"use strict";
const require_overlay_files = require("./overlay-files.js");
const require_read_patches = require("./read-patches.js");
const require_file_bytes = require("./file-bytes.js");
// src/stack/open-stack.ts
function openPatches(stack, names) {
	const wanted = new Set(names);
	const entries = stack.series.entries.filter(({ name }) => wanted.delete(name));
	return new Map(require_read_patches.readQueue(stack.files, stack, entries).patches.map((patch) => [patch.entry.name, patch]));
}
function patchWith(stack, { entry, path }, bytes) {
	const outline = {
		...stack,
		series: {
			...stack.series,
			entries: [entry]
		}
	};
	return require_read_patches.readQueue(require_overlay_files.withFiles(stack.files, new Map([[path, bytes]])), outline, [entry]).patches[0];
}
function fileWrite({ files }, path, bytes) {
	const real = files.locate(path);
	return {
		path: real,
		was: require_file_bytes.bytesOf(real),
		bytes
	};
}
Object.defineProperty(exports, "fileWrite", {
	enumerable: true,
	get: function() {
		return fileWrite;
	}
});
Object.defineProperty(exports, "openPatches", {
	enumerable: true,
	get: function() {
		return openPatches;
	}
});
Object.defineProperty(exports, "patchWith", {
	enumerable: true,
	get: function() {
		return patchWith;
	}
});
