import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { c as statOf, l as upwardFrom, o as realPathOf, r as ifPresent } from "./paths2.js";
// src/workspace/work-tree.ts
function findWorkTree(folder) {
	for (const top of upwardFrom(realPathOf(folder) ?? folder)) {
		const workTree = workTreeAt(top);
		if (workTree) return workTree;
	}
}
function workTreeAt(top) {
	const marker = join(top, ".git");
	const stat = statOf(marker);
	if (!stat) return void 0;
	const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec(readFileSync(marker, "utf8"))?.[1] : void 0;
	return {
		top,
		gitDir: resolve(top, elsewhere ?? marker)
	};
}
function commonDirOf({ gitDir }) {
	return resolve(gitDir, textOf(join(gitDir, "commondir")).trim());
}
function configTextOf(workTree) {
	return textOf(join(commonDirOf(workTree), "config"));
}
function textOf(path) {
	return ifPresent(() => readFileSync(path, "utf8")) ?? "";
}
export { workTreeAt as i, configTextOf as n, findWorkTree as r, commonDirOf as t };
