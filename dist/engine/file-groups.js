import { a as remembered, n as addTo, t as DisjointSets } from "./collections.js";
import { i as distinctConditions } from "./condition.js";
import { t as ancestorsOf } from "./paths.js";
// src/queue/file-groups.ts
function groupFiles(patches) {
	return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
		path,
		paths,
		steps,
		conditions: distinctConditions(steps.map(({ patch }) => patch.entry.condition))
	}));
}
function* eachFileGroup(patches) {
	const sets = new DisjointSets();
	const changes = [];
	const owners = [];
	const byPath = new Map();
	const indexesOf = (path) => remembered(byPath, path, () => []);
	for (const patch of patches) for (const change of patch.changes) {
		const { paths } = change;
		indexesOf(paths[0]).push(changes.length);
		changes.push(change);
		owners.push(patch);
		for (let at = 1; at < paths.length; at++) {
			indexesOf(paths[at]);
			sets.join(paths[0], paths[at]);
		}
	}
	for (const path of byPath.keys()) for (const folder of ancestorsOf(path)) if (byPath.has(folder)) sets.join(folder, path);
	const members = new Map();
	for (const path of byPath.keys()) addTo(members, sets.leaderOf(path), path);
	for (const [path, paths] of members) {
		const steps = [];
		const inSeriesOrder = paths.length === 1 ? indexesOf(path) : paths.flatMap(indexesOf).sort((a, b) => a - b);
		for (const at of inSeriesOrder) {
			const last = steps.at(-1);
			if (last && last.patch === owners[at]) last.changes.push(changes[at]);
			else steps.push({
				patch: owners[at],
				changes: [changes[at]]
			});
		}
		yield {
			path,
			paths,
			steps
		};
	}
}
function conditionsKey(conditions) {
	return conditions.map(({ key }) => key).join("\n");
}
export { eachFileGroup as n, groupFiles as r, conditionsKey as t };
