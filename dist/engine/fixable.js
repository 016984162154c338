import { n as __exportAll } from "./rolldown-runtime.js";
import { dirname, join, resolve } from "node:path";
import { n as addTo } from "./collections.js";
import { t as configPathOf } from "./read-series.js";
import { t as seriesBeside } from "./series-beside.js";
import { r as parentOf, s as within } from "./paths.js";
import { a as lstatOf, s as relativePath, t as contains } from "./paths2.js";
import { t as gateSources } from "./target.js";
// src/run/fixable.ts
var fixable_exports = __exportAll({ Fixable: () => Fixable });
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
			const folder = files.locate(parentOf(queue.path));
			const isNamed = isConfig && settings.given.config !== void 0;
			if (real === void 0 || !isNamed && !contains(folder, real)) return "it is a link to outside the queue's folder";
			const withoutLinks = join(folder, relativePath(dirname(resolve(queue.path)), resolve(path)));
			if (!isConfig && path !== queue.path && real !== withoutLinks) return "its file is a link";
			if (!lstatOf(real) && (files.read(path, "patchBytes") !== "missing" || !lstatOf(dirname(real)))) return "it is not checked out";
			if (this.readersOf(real).length > 1) return "its file is listed twice, or another queue reads it too";
			listedBeside ??= new Set(seriesBeside(queue, files).flatMap(({ entries }) => [files.locate(configPathOf(queue.path, {})), ...entries.map(({ name }) => files.locate(within(parentOf(queue.path), name)))]));
			return listedBeside.has(real) ? "another series in its folder reads it too" : void 0;
		};
		return {
			queue,
			settings,
			files,
			...gateSources(settings, {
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
				for (const path of paths) addTo(this.readers, each.files.locate(path) ?? "", each);
			}
		}
		return this.readers.get(real) ?? [];
	}
};
function configOf({ queue, settings }) {
	return configPathOf(queue.path, settings.given);
}
export { fixable_exports as n, Fixable as t };
