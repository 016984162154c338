// src/queue/queue.ts
function isFullyRead({ entry, absence, problems }) {
	return !absence && problems.length === 0 && !entry.hasBadOption;
}
function hasConflictMarkers({ problems }) {
	return problems.some(({ rule }) => rule === "merge-conflict");
}
function touchedPaths(patches) {
	const paths = new Set();
	for (const changes of patches.map(({ changes }) => changes)) for (const change of changes) for (const path of change.paths) paths.add(path);
	return [...paths];
}
// src/patch/patch.ts
const REGULAR = 33188;
const EXECUTABLE = 33261;
const LINK = 40960;
export { isFullyRead as a, hasConflictMarkers as i, LINK as n, touchedPaths as o, REGULAR as r, EXECUTABLE as t };
