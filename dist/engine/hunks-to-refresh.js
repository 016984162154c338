import { r as groupFiles } from "./file-groups.js";
import { n as isFullyRead } from "./queue.js";
import { n as formObstacles, t as ObstacleFinder } from "./find-obstacles.js";
// src/rules/applied-by/hunks-to-refresh.ts
function hunksToRefresh(tool, contexts) {
	return refreshableIn(allObstacles(tool, contexts));
}
function stillRefused(tool, contexts, hunks, rewritten) {
	const [first] = contexts;
	if (!first || hunks.size === 0) return [];
	const patches = first.queue.patches.map((patch) => rewritten.get(patch) ?? patch);
	const queue = {
		...first.queue,
		patches
	};
	const groups = groupFiles(patches);
	const found = allObstacles(tool, contexts.map((context) => ({
		...context,
		queue,
		groups
	})));
	const refused = refreshableIn(found);
	for (const { patch, obstacles } of found) {
		const lines = new Set(obstacles.filter(({ refresh }) => !refresh).map(({ line }) => line));
		for (const change of patch.changes) {
			if (![change, ...change.hunks].some(({ line }) => lines.has(line))) continue;
			for (const hunk of change.hunks) refused.add(hunk);
		}
	}
	const newHunks = allHunksIn(patches);
	return allHunksIn(first.queue.patches).filter((hunk, at) => hunks.has(hunk) && refused.has(newHunks[at]));
}
function allObstacles(tool, contexts) {
	return [...(contexts[0]?.queue.patches.filter(isFullyRead) ?? []).map((patch) => ({
		patch,
		obstacles: formObstacles(tool, patch)
	})), ...contexts.flatMap((context) => new ObstacleFinder(tool, context).everywhere().found)];
}
function refreshableIn(found) {
	return new Set(found.flatMap(({ obstacles }) => obstacles.flatMap(({ refresh }) => refresh ?? [])));
}
function allHunksIn(patches) {
	return patches.flatMap(({ changes }) => changes).flatMap(({ hunks }) => hunks);
}
export { hunksToRefresh, stillRefused };
