import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { r as ifPresent } from "./paths2.js";
// src/workspace/file-bytes.ts
function bytesOf(path) {
	return ifPresent(() => readFileSync(path));
}
function sameBytes(a, b) {
	return a && b ? a.equals(b) : a === b;
}
function readBytes(path, most) {
	const file = openSync(path, "r");
	try {
		const { size } = fstatSync(file);
		if (size > most) return void 0;
		return size === 0 ? readFileSync(file) : readUpTo(file, size);
	} finally {
		closeSync(file);
	}
}
function readUpTo(file, size) {
	const bytes = Buffer.allocUnsafe(size);
	for (let filled = 0; filled < size;) {
		const count = readSync(file, bytes, filled, size - filled, filled);
		if (count === 0) return bytes.subarray(0, filled);
		filled += count;
	}
	return bytes;
}
export { readBytes as n, sameBytes as r, bytesOf as t };
