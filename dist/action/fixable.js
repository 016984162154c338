"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_target = require("./target.js");
// src/run/fixable.ts
var fixable_exports = require_index.__exportAll({ Fixable: () => Fixable });
var Fixable = class {
	queues;
	readers;
	constructor(queues) {
		this.queues = queues;
	}
	of(opened, sources) {
		const { queue, settings, files, target } = opened;
		let listedBeside;
		const whyReadOnly = (path) => {
			const isConfig = path === configOf(opened);
			const real = files.locate(path);
			const folder = files.locate(require_index.parentOf(queue.path));
			const isNamed = isConfig && settings.given.config !== void 0;
			if (real === void 0 || !isNamed && !require_index.contains(folder, real)) return "it is a link to outside the queue's folder";
			const withoutLinks = (0, node_path.join)(folder, require_index.relativePath((0, node_path.dirname)((0, node_path.resolve)(queue.path)), (0, node_path.resolve)(path)));
			if (!isConfig && path !== queue.path && real !== withoutLinks) return "its file is a link";
			if (!require_index.lstatOf(real) && (files.read(path, "patchBytes") !== "missing" || !require_index.lstatOf((0, node_path.dirname)(real)))) return "it is not checked out";
			if (this.readersOf(real).length > 1) return "its file is listed twice, or another queue reads it too";
			listedBeside ??= new Set(require_index.seriesBeside(queue, files).flatMap(({ entries }) => [files.locate(require_index.configPathOf(queue.path, {})), ...entries.map(({ name }) => files.locate(require_index.within(require_index.parentOf(queue.path), name)))]));
			return listedBeside.has(real) ? "another series in its folder reads it too" : void 0;
		};
		return {
			queue,
			settings,
			files,
			...require_target.gateSources(settings, {
				...target,
				sources
			}),
			configPath: configOf(opened),
			whyReadOnly,
			upstream: opened.upstream
		};
	}
	readersOf(real) {
		if (!this.readers) {
			this.readers = new Map();
			for (const each of this.queues) {
				const paths = [
					each.queue.path,
					configOf(each),
					...each.queue.patches.map(({ path }) => path)
				];
				for (const path of paths) require_index.addTo(this.readers, each.files.locate(path) ?? "", each);
			}
		}
		return this.readers.get(real) ?? [];
	}
};
function configOf({ queue, settings }) {
	return require_index.configPathOf(queue.path, settings.given);
}
Object.defineProperty(exports, "Fixable", {
	enumerable: true,
	get: function() {
		return Fixable;
	}
});
Object.defineProperty(exports, "fixable_exports", {
	enumerable: true,
	get: function() {
		return fixable_exports;
	}
});
