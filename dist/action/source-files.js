"use strict";
let node_path = require("node:path");
const require_apply_patch = require("./apply-patch.js");
const require_index = require("./index.js");
const require_disk_source = require("./disk-source.js");
const require_content = require("./content.js");
// src/transaction/link-type.ts
function linkType(folder, tree, path) {
	let full = (0, node_path.resolve)(folder, path);
	for (let links = 0; links < 40; links++) {
		if (full === folder || !require_index.contains(folder, full)) return require_index.statOf(full)?.isDirectory() ? "dir" : "file";
		const inTree = require_index.relativePath(folder, full);
		const file = tree.file(inTree);
		if (file?.mode !== 40960) return !file && (tree.isFolder(inTree) || require_index.statOf(full)?.isDirectory()) ? "dir" : "file";
		full = (0, node_path.resolve)(full, "..", require_index.readable(file.content));
	}
	return "file";
}
// src/transaction/source-files.ts
function sourceFileChanges(source, tree) {
	const root = source.folder;
	const converted = source.toWorkTree?.(tree);
	const contentOf = (path, file) => {
		const bytes = converted?.get(path) ?? require_apply_patch.FinishedFile.of(file).bytes;
		if (file.mode !== 40960) return {
			kind: file.mode === 33261 ? "executable" : "file",
			bytes
		};
		return {
			kind: "link",
			bytes,
			linkType: process.platform === "win32" ? linkType(root, tree, path) : void 0
		};
	};
	return [...tree.changed].flatMap(([path, file]) => {
		const entry = source.entry(path);
		const before = require_apply_patch.isFile(entry) ? contentOnDisk((0, node_path.join)(root, path), entry) : void 0;
		const after = file ? require_content.inPlaceOf(before, contentOf(path, file)) : void 0;
		return isSameContent(before, after, entry) ? [] : {
			root,
			path,
			before,
			after,
			role: "source"
		};
	});
}
function contentOnDisk(path, file) {
	if (!(file instanceof require_disk_source.DiskFile)) return require_content.contentAt(path);
	const { mode } = file.refuseIfChanged();
	let bytes;
	return {
		kind: file.mode === 33261 ? "executable" : "file",
		permissions: mode & 511,
		get bytes() {
			if (!bytes) file.refuseIfChanged();
			return bytes ??= file.readBytes();
		}
	};
}
function isSameContent(before, after, file) {
	if (!before || !after) return before === after;
	if (file instanceof require_disk_source.DiskFile && file.size !== after.bytes.length) return false;
	return before.kind === after.kind && before.bytes.equals(after.bytes);
}
Object.defineProperty(exports, "sourceFileChanges", {
	enumerable: true,
	get: function() {
		return sourceFileChanges;
	}
});
