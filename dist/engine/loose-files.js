import { readFileSync } from "node:fs";
// src/workspace/loose-files.ts
function readJson(path) {
	try {
		return JSON.parse(readFileSync(path, "utf8"));
	} catch {
		return;
	}
}
export { readJson as t };
