import { hash } from "node:crypto";
import { closeSync, fchmodSync, fsyncSync, linkSync, openSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { n as codeOf } from "./errors.js";
import { t as ancestorsOf } from "./paths.js";
import { a as lstatOf } from "./paths2.js";
// src/transaction/content.ts
function contentAt(path) {
	const stat = lstatOf(path);
	if (stat?.isSymbolicLink()) return {
		kind: "link",
		bytes: Buffer.from(readlinkSync(path, "latin1").replaceAll(sep, "/"), "latin1")
	};
	if (!stat?.isFile()) return void 0;
	return {
		kind: stat.mode & 64 ? "executable" : "file",
		bytes: readFileSync(path),
		permissions: stat.mode & 511
	};
}
function contentUnder(root, path) {
	return hasRealFolders(root, path) ? contentAt(join(root, path)) : void 0;
}
function hasRealFolders(root, path) {
	return ancestorsOf(path).every((folder) => lstatOf(join(root, folder))?.isDirectory());
}
function hashOf(content) {
	if (!content) return void 0;
	return content.hash ??= `${content.kind === "link" ? "link:" : ""}${hash("sha1", content.bytes)}`;
}
function inPlaceOf(old, content) {
	const bits = old?.permissions;
	if (bits === void 0 || content.kind === "link") return content;
	if (old?.kind === content.kind) return {
		...content,
		permissions: bits
	};
	return {
		...content,
		permissions: content.kind === "executable" ? bits | (bits & 292) >> 2 : bits & -74
	};
}
function createFile(path, content, flush) {
	const { kind, bytes, permissions, linkType } = content;
	if (kind === "link") return symlinkSync(bytes, path, linkType);
	const descriptor = openSync(path, "wx", permissions ?? (kind === "executable" ? 511 : 438));
	try {
		writeFileSync(descriptor, bytes);
		if (permissions !== void 0) fchmodSync(descriptor, permissions);
		if (flush) fsyncSync(descriptor);
	} finally {
		closeSync(descriptor);
	}
}
function tryHardLink(file, link) {
	try {
		linkSync(file, link);
		return true;
	} catch (error) {
		if (codeOf(error) === void 0) throw error;
		return false;
	}
}
export { hashOf as a, hasRealFolders as i, contentUnder as n, inPlaceOf as o, createFile as r, tryHardLink as s, contentAt as t };
