"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_read_series = require("./read-series.js");
const require_evaluation = require("./evaluation.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_target = require("./target.js");
// src/run/fixable.ts
var fixable_exports = require_rolldown_runtime.__exportAll({ Fixable: () => Fixable });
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
			const folder = files.locate(require_paths.parentOf(queue.path));
			const isNamed = isConfig && settings.given.config !== void 0;
			if (real === void 0 || !isNamed && !require_paths$1.contains(folder, real)) return "it is a link to outside the queue's folder";
			const withoutLinks = (0, node_path.join)(folder, require_paths$1.relativePath((0, node_path.dirname)((0, node_path.resolve)(queue.path)), (0, node_path.resolve)(path)));
			if (!isConfig && path !== queue.path && real !== withoutLinks) return "its file is a link";
			if (!require_paths$1.lstatOf(real) && (files.read(path, "patchBytes") !== "missing" || !require_paths$1.lstatOf((0, node_path.dirname)(real)))) return "it is not checked out";
			if (this.readersOf(real).length > 1) return "its file is listed twice, or another queue reads it too";
			listedBeside ??= new Set(require_evaluation.seriesBeside(queue, files).flatMap(({ entries }) => [files.locate(require_read_series.configPathOf(queue.path, {})), ...entries.map(({ name }) => files.locate(require_paths.within(require_paths.parentOf(queue.path), name)))]));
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
				for (const path of paths) require_collections.addTo(this.readers, each.files.locate(path) ?? "", each);
			}
		}
		return this.readers.get(real) ?? [];
	}
};
function configOf({ queue, settings }) {
	return require_read_series.configPathOf(queue.path, settings.given);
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
