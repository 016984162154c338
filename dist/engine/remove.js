import { readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { n as codeOf } from "./errors.js";
import { r as ifPresent } from "./paths2.js";
// src/workspace/remove.ts
function removeFile(path) {
	try {
		unlinkSync(path);
	} catch (error) {
		if (codeOf(error) !== "ENOENT") throw error;
	}
}
function removeFolder(path) {
	const entries = ifPresent(() => readdirSync(path, { withFileTypes: true }));
	if (!entries) return;
	for (const entry of entries) if (entry.isDirectory()) removeFolder(join(path, entry.name));
	else removeFile(join(path, entry.name));
	rmdirSync(path);
}
function removeIfEmpty(folder) {
	ifPresent(() => readdirSync(folder).length === 0 && rmdirSync(folder));
}
export { removeFolder as n, removeIfEmpty as r, removeFile as t };
