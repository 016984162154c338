import { n as __exportAll } from "./rolldown-runtime.js";
import { dirname, join, resolve } from "node:path";
import { a as remembered } from "./collections.js";
import { t as configPathOf } from "./read-series.js";
import { t as seriesBeside } from "./series-beside.js";
import { i as parentOf, l as within } from "./paths.js";
import { a as lstatOf, s as relativePath, t as contains } from "./paths2.js";
import { i as sourcesToTry } from "./target.js";
// src/run/prepare-fix.ts
var prepare_fix_exports = __exportAll({ FixPreparer: () => FixPreparer });
var FixPreparer = class {
	queues;
	timesListed;
	filesOfOtherSeries = new Map();
	constructor(queues) {
		this.queues = queues;
	}
	prepare(opened, sources) {
		const { queue, settings, files, upstream } = opened;
		return {
			queue,
			settings,
			files,
			...sourcesToTry(opened, sources),
			configPath: configOf(opened),
			whyReadOnly: (path) => this.whyReadOnly(opened, path),
			upstream
		};
	}
	whyReadOnly(opened, path) {
		const { queue, settings, files } = opened;
		const isConfig = path === configOf(opened);
		const realPath = files.locate(path);
		const folder = files.locate(parentOf(queue.path));
		const mayBeAnywhere = isConfig && settings.given.config !== void 0;
		if (realPath === void 0 || !mayBeAnywhere && !contains(folder, realPath)) return "it is a link to outside the queue's folder";
		const withoutLinks = join(folder, relativePath(dirname(resolve(queue.path)), resolve(path)));
		if (!isConfig && path !== queue.path && realPath !== withoutLinks) return "its file is a link";
		if (!lstatOf(realPath) && (files.read(path, "patchBytes") !== "missing" || !lstatOf(dirname(realPath)))) return "it is not checked out";
		this.timesListed ??= countListedFiles(this.queues);
		if ((this.timesListed.get(realPath) ?? 0) > 1) return "its file is listed twice, or another queue reads it too";
		return remembered(this.filesOfOtherSeries, opened, listFilesOfOtherSeries).has(realPath) ? "another series in its folder reads it too" : void 0;
	}
};
function countListedFiles(queues) {
	const counts = new Map();
	for (const each of queues) for (const path of [
		each.queue.path,
		configOf(each),
		...each.queue.patches.map((patch) => patch.path)
	]) {
		const realPath = each.files.locate(path);
		counts.set(realPath, (counts.get(realPath) ?? 0) + 1);
	}
	return counts;
}
function listFilesOfOtherSeries({ queue, files }) {
	const paths = seriesBeside(queue, files).flatMap(({ entries }) => [configPathOf(queue.path, {}), ...entries.map(({ name }) => within(parentOf(queue.path), name))]);
	return new Set(paths.map((path) => files.locate(path)));
}
function configOf({ queue, settings }) {
	return configPathOf(queue.path, settings.given);
}
export { prepare_fix_exports as n, FixPreparer as t };
