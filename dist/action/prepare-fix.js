"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_target = require("./target.js");
// src/run/prepare-fix.ts
var prepare_fix_exports = require_index.__exportAll({ FixPreparer: () => FixPreparer });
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
			...require_target.sourcesToTry(opened, sources),
			configPath: configOf(opened),
			whyReadOnly: (path) => this.whyReadOnly(opened, path),
			upstream
		};
	}
	whyReadOnly(opened, path) {
		const { queue, settings, files } = opened;
		const isConfig = path === configOf(opened);
		const realPath = files.locate(path);
		const folder = files.locate(require_index.parentOf(queue.path));
		const mayBeAnywhere = isConfig && settings.given.config !== void 0;
		if (realPath === void 0 || !mayBeAnywhere && !require_index.contains(folder, realPath)) return "it is a link to outside the queue's folder";
		const withoutLinks = (0, node_path.join)(folder, require_index.relativePath((0, node_path.dirname)((0, node_path.resolve)(queue.path)), (0, node_path.resolve)(path)));
		if (!isConfig && path !== queue.path && realPath !== withoutLinks) return "its file is a link";
		if (!require_index.lstatOf(realPath) && (files.read(path, "patchBytes") !== "missing" || !require_index.lstatOf((0, node_path.dirname)(realPath)))) return "it is not checked out";
		this.timesListed ??= countListedFiles(this.queues);
		if ((this.timesListed.get(realPath) ?? 0) > 1) return "its file is listed twice, or another queue reads it too";
		return require_index.remembered(this.filesOfOtherSeries, opened, listFilesOfOtherSeries).has(realPath) ? "another series in its folder reads it too" : void 0;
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
	const paths = require_index.seriesBeside(queue, files).flatMap(({ entries }) => [require_index.configPathOf(queue.path, {}), ...entries.map(({ name }) => require_index.within(require_index.parentOf(queue.path), name))]);
	return new Set(paths.map((path) => files.locate(path)));
}
function configOf({ queue, settings }) {
	return require_index.configPathOf(queue.path, settings.given);
}
Object.defineProperty(exports, "FixPreparer", {
	enumerable: true,
	get: function() {
		return FixPreparer;
	}
});
Object.defineProperty(exports, "prepare_fix_exports", {
	enumerable: true,
	get: function() {
		return prepare_fix_exports;
	}
});
