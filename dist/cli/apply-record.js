"use strict";
let node_path = require("node:path");
const require_apply_patch = require("./apply-patch.js");
const require_loose_files = require("./loose-files.js");
const require_content = require("./content.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
const require_disk_source = require("./disk-source.js");
const require_paths = require("./paths.js");
const require_remove = require("./remove.js");
const require_open_state_folder = require("./open-state-folder.js");
const require_state_folder = require("./state-folder.js");
// src/transaction/old-files.ts
var OldFiles = class {
	permissions;
	folder;
	prefix = (0, node_crypto.randomUUID)().slice(0, 8);
	added = 0;
	constructor(recordPath, permissions) {
		this.permissions = permissions;
		this.folder = `${recordPath}.old`;
	}
	open(name, mode) {
		const path = (0, node_path.join)(this.folder, name);
		const stat = require_paths.lstatOf(path);
		return stat && new require_disk_source.DiskFile(path, path, stat, mode);
	}
	add(file) {
		const { folder, permissions } = this;
		if (this.added === 0) require_open_state_folder.makeFolder(folder, permissions);
		const name = `${this.prefix}-${this.added++}`;
		const path = (0, node_path.join)(folder, name);
		if (!(file instanceof require_disk_source.DiskFile && !file.hasHardLinks && require_content.tryHardLink(file.absolutePath, path))) require_content.createFile(path, {
			kind: "file",
			bytes: require_apply_patch.FinishedFile.of(file).bytes,
			permissions
		}, false);
		return name;
	}
	removeAllBut(names) {
		for (const name of require_paths.ifPresent(() => (0, node_fs.readdirSync)(this.folder)) ?? []) if (!names.has(name)) require_remove.removeFile((0, node_path.join)(this.folder, name));
		if (names.size === 0) require_remove.removeIfEmpty(this.folder);
	}
};
// src/transaction/apply-record.ts
function readApplyRecord(recordPath) {
	const stored = readStoredRecord(recordPath);
	const files = stored && withOldFiles(stored.files, new OldFiles(recordPath));
	return files && {
		patches: stored.patches,
		files
	};
}
function readStoredRecord(recordPath) {
	const stored = require_loose_files.readJson(recordPath);
	return stored?.version === 1 ? stored : void 0;
}
function withOldFiles(stored, oldFiles) {
	const files = [];
	for (const { old, ...file } of stored) {
		const kept = old && oldFiles.open(old.name, old.mode);
		if (kept?.size !== old?.size) return void 0;
		files.push({
			...file,
			old: kept
		});
	}
	return files;
}
function isAsWritten(folder, { path, written }) {
	return require_content.hashOf(require_content.contentUnder(folder, path)) === written;
}
var ApplyRecorder = class ApplyRecorder {
	source;
	state;
	name;
	path;
	oldFiles;
	earlier;
	static async open(workspace, source) {
		const state = await require_open_state_folder.openStateFolder(require_state_folder.homeOf(source.folder));
		return new ApplyRecorder(source, state, await require_state_folder.applyRecordName(workspace, source.folder));
	}
	constructor(source, state, name) {
		this.source = source;
		this.state = state;
		this.name = name;
		this.path = (0, node_path.join)(state.path, name);
		this.oldFiles = new OldFiles(this.path, state.permissions);
		const earlier = readStoredRecord(this.path);
		const isBelow = earlier?.files.every((file) => isAsWritten(source.folder, file)) && withOldFiles(earlier.files, this.oldFiles);
		this.earlier = isBelow ? earlier : void 0;
	}
	record(patches, changes) {
		const { earlier, state, name } = this;
		const files = new Map(earlier?.files.map((file) => [file.path, file]));
		for (const { path, after } of changes) {
			const old = files.has(path) ? files.get(path).old : this.keepOldFile(path);
			files.set(path, {
				path,
				old,
				written: require_content.hashOf(after)
			});
		}
		const stored = {
			version: 1,
			patches: [...earlier?.patches ?? [], ...patches],
			files: [...files.values()]
		};
		return {
			root: state.path,
			path: name,
			before: require_content.contentUnder(state.path, name),
			after: {
				kind: "file",
				bytes: Buffer.from(JSON.stringify(stored)),
				permissions: state.permissions
			},
			role: "state"
		};
	}
	tidyUp() {
		const files = [readStoredRecord(this.path), this.earlier].flatMap((stored) => stored?.files ?? []);
		this.oldFiles.removeAllBut(new Set(files.flatMap(({ old }) => old?.name ?? [])));
	}
	keepOldFile(path) {
		const file = this.source.entry(path);
		return require_apply_patch.isFile(file) ? {
			mode: file.mode,
			size: require_apply_patch.sizeOf(file),
			name: this.oldFiles.add(file)
		} : void 0;
	}
};
Object.defineProperty(exports, "ApplyRecorder", {
	enumerable: true,
	get: function() {
		return ApplyRecorder;
	}
});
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
