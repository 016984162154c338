"use strict";
let node_path = require("node:path");
const require_apply_patch = require("./apply-patch.js");
const require_disk_source = require("./disk-source.js");
const require_file_bytes = require("./file-bytes.js");
const require_content = require("./content.js");
const require_open_state_folder = require("./open-state-folder.js");
const require_state_folder = require("./state-folder.js");
// src/transaction/apply-record.ts
function readApplyRecord(file) {
	const bytes = require_file_bytes.bytesOf(file);
	if (!bytes) return void 0;
	let end = bytes.indexOf("\n") + 1;
	const header = parseHeader(bytes.subarray(0, end).toString());
	if (header?.version !== 1) return void 0;
	const files = header.files.map(({ path, written, old }) => ({
		path,
		written,
		old: old && new require_apply_patch.FinishedFile(bytes.subarray(end, end += old.size), old.mode)
	}));
	return end === bytes.length ? {
		patches: header.patches,
		files
	} : void 0;
}
function parseHeader(line) {
	try {
		return JSON.parse(line);
	} catch (error) {
		if (error instanceof SyntaxError) return void 0;
		throw error;
	}
}
function isAsWritten(folder, { path, written }) {
	return require_content.hashOf(require_content.contentUnder(folder, path)) === written;
}
async function recordOfApply(workspace, source, patches, changes) {
	const { folder } = source;
	const state = await require_open_state_folder.openStateFolder(require_state_folder.homeOf(folder));
	const name = await require_state_folder.applyRecordName(workspace, folder);
	const earlier = readApplyRecord((0, node_path.join)(state.path, name));
	const isBelow = earlier?.files.every((file) => isAsWritten(folder, file)) ?? false;
	const files = new Map(isBelow ? earlier.files.map((file) => [file.path, file]) : []);
	for (const change of changes) {
		const { path, after } = change;
		const old = files.has(path) ? files.get(path).old : oldFileOf(source, change);
		files.set(path, {
			path,
			old,
			written: require_content.hashOf(after)
		});
	}
	const header = {
		version: 1,
		patches: [...isBelow ? earlier.patches : [], ...patches],
		files: [...files.values()].map(({ old, ...file }) => ({
			...file,
			old: old && {
				mode: old.mode,
				size: old.size
			}
		}))
	};
	const olds = [...files.values()].flatMap(({ old }) => old?.bytes ?? []);
	const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...olds]);
	return {
		root: state.path,
		path: name,
		before: require_content.contentUnder(state.path, name),
		after: {
			kind: "file",
			bytes,
			permissions: state.permissions
		},
		role: "state"
	};
}
function oldFileOf(source, { path, before }) {
	const entry = source.entry(path);
	if (!require_apply_patch.isFile(entry)) return void 0;
	return entry instanceof require_disk_source.DiskFile ? new require_apply_patch.FinishedFile(before.bytes, entry.mode) : require_apply_patch.FinishedFile.of(entry);
}
Object.defineProperty(exports, "isAsWritten", {
	enumerable: true,
	get: function() {
		return isAsWritten;
	}
});
Object.defineProperty(exports, "readApplyRecord", {
	enumerable: true,
	get: function() {
		return readApplyRecord;
	}
});
Object.defineProperty(exports, "recordOfApply", {
	enumerable: true,
	get: function() {
		return recordOfApply;
	}
});
