import { join } from "node:path";
import { l as isFile, o as FinishedFile, p as sizeOf } from "./apply-patch.js";
import { t as readJson } from "./loose-files.js";
import { a as hashOf, n as contentUnder, r as createFile, s as tryHardLink } from "./content.js";
import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { a as DiskFile } from "./disk-source.js";
import { a as lstatOf, r as ifPresent } from "./paths2.js";
import { r as removeIfEmpty, t as removeFile } from "./remove.js";
import { r as openStateFolder, t as makeFolder } from "./open-state-folder.js";
import { r as homeOf, t as applyRecordName } from "./state-folder.js";
// src/transaction/old-files.ts
var OldFiles = class {
	permissions;
	folder;
	prefix = randomUUID().slice(0, 8);
	added = 0;
	constructor(recordPath, permissions) {
		this.permissions = permissions;
		this.folder = `${recordPath}.old`;
	}
	open(name, mode) {
		const path = join(this.folder, name);
		const stat = lstatOf(path);
		return stat && new DiskFile(path, path, stat, mode);
	}
	add(file) {
		const { folder, permissions } = this;
		if (this.added === 0) makeFolder(folder, permissions);
		const name = `${this.prefix}-${this.added++}`;
		const path = join(folder, name);
		if (!(file instanceof DiskFile && !file.hasHardLinks && tryHardLink(file.absolutePath, path))) createFile(path, {
			kind: "file",
			bytes: FinishedFile.of(file).bytes,
			permissions
		}, false);
		return name;
	}
	removeAllBut(names) {
		for (const name of ifPresent(() => readdirSync(this.folder)) ?? []) if (!names.has(name)) removeFile(join(this.folder, name));
		if (names.size === 0) removeIfEmpty(this.folder);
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
	const stored = readJson(recordPath);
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
	return hashOf(contentUnder(folder, path)) === written;
}
var ApplyRecorder = class ApplyRecorder {
	source;
	state;
	name;
	path;
	oldFiles;
	earlier;
	static async open(workspace, source) {
		const state = await openStateFolder(homeOf(source.folder));
		return new ApplyRecorder(source, state, await applyRecordName(workspace, source.folder));
	}
	constructor(source, state, name) {
		this.source = source;
		this.state = state;
		this.name = name;
		this.path = join(state.path, name);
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
				written: hashOf(after)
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
			before: contentUnder(state.path, name),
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
		return isFile(file) ? {
			mode: file.mode,
			size: sizeOf(file),
			name: this.oldFiles.add(file)
		} : void 0;
	}
};
export { isAsWritten as n, readApplyRecord as r, ApplyRecorder as t };
