import { join } from "node:path";
import { g as isFile, p as FinishedFile } from "./apply-patch.js";
import { a as DiskFile } from "./disk-source.js";
import { t as bytesOf } from "./file-bytes.js";
import { a as hashOf, n as contentUnder } from "./content.js";
import { r as openStateFolder } from "./open-state-folder.js";
import { r as homeOf, t as applyRecordName } from "./state-folder.js";
// src/transaction/apply-record.ts
function readApplyRecord(file) {
	const bytes = bytesOf(file);
	if (!bytes) return void 0;
	let end = bytes.indexOf("\n") + 1;
	const header = parseHeader(bytes.subarray(0, end).toString());
	if (header?.version !== 1) return void 0;
	const files = header.files.map(({ path, written, old }) => ({
		path,
		written,
		old: old && new FinishedFile(bytes.subarray(end, end += old.size), old.mode)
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
	return hashOf(contentUnder(folder, path)) === written;
}
async function recordOfApply(workspace, source, patches, changes) {
	const { folder } = source;
	const state = await openStateFolder(homeOf(folder));
	const name = await applyRecordName(workspace, folder);
	const earlier = readApplyRecord(join(state.path, name));
	const isBelow = earlier?.files.every((file) => isAsWritten(folder, file)) ?? false;
	const files = new Map(isBelow ? earlier.files.map((file) => [file.path, file]) : []);
	for (const change of changes) {
		const { path, after } = change;
		const old = files.has(path) ? files.get(path).old : oldFileOf(source, change);
		files.set(path, {
			path,
			old,
			written: hashOf(after)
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
		before: contentUnder(state.path, name),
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
	if (!isFile(entry)) return void 0;
	return entry instanceof DiskFile ? new FinishedFile(before.bytes, entry.mode) : FinishedFile.of(entry);
}
export { readApplyRecord as n, recordOfApply as r, isAsWritten as t };
