import { readFileSync } from "node:fs";
import { r as ifPresent } from "./paths2.js";
// src/workspace/loose-files.ts
function readJson(path) {
	const text = ifPresent(() => readFileSync(path, "utf8"));
	try {
		return text === void 0 ? void 0 : JSON.parse(text);
	} catch {
		return;
	}
}
export { readJson as t };
