import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
// src/workspace/byte-files.ts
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
export { readBytes as t };
