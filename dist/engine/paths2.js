import { lstatSync, opendirSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { n as codeOf } from "./errors.js";
// src/workspace/paths.ts
const NO_SUCH_PATH = new Set([
	"ENOENT",
	"ENOTDIR",
	"ELOOP",
	"ENAMETOOLONG",
	"EISDIR"
]);
function ifPresent(look) {
	try {
		return look();
	} catch (error) {
		if (NO_SUCH_PATH.has(codeOf(error) ?? "")) return void 0;
		throw error;
	}
}
function statOf(path) {
	return ifPresent(() => statSync(path, { throwIfNoEntry: false }));
}
function lstatOf(path) {
	return ifPresent(() => lstatSync(path, { throwIfNoEntry: false }));
}
function realPathOf(path) {
	return ifPresent(() => realpathSync.native(path));
}
function isEmptyFolder(folder) {
	const listing = opendirSync(folder, { bufferSize: 1 });
	try {
		return listing.readSync() === null;
	} finally {
		listing.closeSync();
	}
}
function relativePath(from, to) {
	return relative(from, to).replaceAll(sep, "/");
}
function contains(folder, path) {
	const way = relativePath(folder, path);
	return way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}
function holdsSafely(folder, path) {
	return contains(folder, path) && !/(^|\/)(\.git|git~1)[. ]*(:[^/]*)?(\/|$)/i.test(relativePath(folder, path));
}
function upwardFrom(folder) {
	const folders = [folder];
	for (let at = folder; dirname(at) !== at;) folders.push(at = dirname(at));
	return folders;
}
export { lstatOf as a, statOf as c, isEmptyFolder as i, upwardFrom as l, holdsSafely as n, realPathOf as o, ifPresent as r, relativePath as s, contains as t };
