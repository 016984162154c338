import { join, resolve } from "node:path";
import { l as isFile, o as FinishedFile } from "./apply-patch.js";
import { a as DiskFile } from "./disk-source.js";
import { o as readable } from "./encoding.js";
import { c as statOf, s as relativePath, t as contains } from "./paths2.js";
import { o as inPlaceOf, t as contentAt } from "./content.js";
// src/transaction/link-type.ts
function linkType(folder, tree, path) {
	let full = resolve(folder, path);
	for (let links = 0; links < 40; links++) {
		if (full === folder || !contains(folder, full)) return statOf(full)?.isDirectory() ? "dir" : "file";
		const inTree = relativePath(folder, full);
		const file = tree.file(inTree);
		if (file?.mode !== 40960) return !file && (tree.isFolder(inTree) || statOf(full)?.isDirectory()) ? "dir" : "file";
		full = resolve(full, "..", readable(file.content));
	}
	return "file";
}
// src/transaction/source-files.ts
function sourceFileChanges(source, tree) {
	const root = source.folder;
	const converted = source.toWorkTree?.(tree);
	const contentOf = (path, file) => {
		const bytes = converted?.get(path) ?? FinishedFile.of(file).bytes;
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
		const before = isFile(entry) ? contentOnDisk(join(root, path), entry) : void 0;
		const after = file ? inPlaceOf(before, contentOf(path, file)) : void 0;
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
	if (!(file instanceof DiskFile)) return contentAt(path);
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
	if (file instanceof DiskFile && file.size !== after.bytes.length) return false;
	return before.kind === after.kind && before.bytes.equals(after.bytes);
}
export { sourceFileChanges as t };
