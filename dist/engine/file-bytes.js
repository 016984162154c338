import { readFileSync } from "node:fs";
import { r as ifPresent } from "./paths2.js";
// src/workspace/file-bytes.ts
function bytesOf(path) {
	return ifPresent(() => readFileSync(path));
}
function sameBytes(a, b) {
	return a && b ? a.equals(b) : a === b;
}
export { sameBytes as n, bytesOf as t };
