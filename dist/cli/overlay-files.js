"use strict";
const require_collections = require("./collections.js");
// src/queue/overlay-files.ts
function withFiles(files, edits) {
	const written = new Map(edits);
	const listings = new Map();
	return {
		read: (path, limit) => written.has(path) ? written.get(path) ?? "missing" : files.read(path, limit),
		list: (folder) => require_collections.remembered(listings, folder, () => listingWith(files.list(folder), folder, written))
	};
}
function listingWith(listing, folder, written) {
	const prefix = folder === "" ? "" : `${folder}/`;
	const inside = [...written].filter(([path]) => path.startsWith(prefix));
	if (listing === "outside" || inside.length === 0) return listing;
	const changed = new Map(listing);
	for (const [path, bytes] of inside) {
		const [name = "", deeper] = path.slice(prefix.length).split("/");
		if (bytes) changed.set(name, deeper === void 0 ? "file" : "folder");
		else if (deeper === void 0) changed.delete(name);
	}
	return changed;
}
function savedBytes(files, path) {
	const bytes = files.read(path, "patchBytes");
	return typeof bytes === "string" ? void 0 : bytes;
}
Object.defineProperty(exports, "savedBytes", {
	enumerable: true,
	get: function() {
		return savedBytes;
	}
});
Object.defineProperty(exports, "withFiles", {
	enumerable: true,
	get: function() {
		return withFiles;
	}
});
