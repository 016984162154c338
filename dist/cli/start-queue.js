"use strict";
let node_path = require("node:path");
const require_checkout_files = require("./checkout-files.js");
const require_overlay_files = require("./overlay-files.js");
const require_read_series = require("./read-series.js");
const require_paths = require("./paths2.js");
const require_state_folder = require("./state-folder.js");
const require_paths$1 = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_open_queue = require("./open-queue.js");
// src/cli/start-queue.ts
const FIRST_SERIES = "patches/series";
const NOT_A_PATCH = /^(\.|qgate\.yml$|readme)/i;
async function openOrStartQueue(terminal, options) {
	const { cwd, transaction } = terminal;
	const root = options.queue === void 0 ? require_work_tree.findWorkTree(cwd)?.top : void 0;
	if (root === void 0) return require_open_queue.openQueue(terminal, options, "write");
	const found = require_open_queue.findWorkspace(terminal, options);
	await transaction.lock(found ? require_state_folder.homeOfQueue(found) : require_state_folder.homeOf(root));
	if (require_open_queue.findWorkspace(terminal, options)) return require_open_queue.openQueue(terminal, options, "write");
	const given = options.source === void 0 ? {} : { source: require_paths$1.relativePath(root, (0, node_path.resolve)(cwd, options.source)) || "." };
	const workspace = {
		root,
		seriesPath: FIRST_SERIES,
		given
	};
	const files = new require_checkout_files.CheckoutFiles(workspace);
	const listing = files.list(require_paths.parentOf(FIRST_SERIES));
	if (listing === "outside" || [...listing.keys()].some((name) => !NOT_A_PATCH.test(name))) return require_open_queue.openQueue(terminal, options, "write");
	const withSeries = require_overlay_files.withFiles(files, new Map([[FIRST_SERIES, Buffer.alloc(0)]]));
	return {
		workspace,
		files,
		transaction,
		...await require_read_series.readQueueOutline(withSeries, FIRST_SERIES, given)
	};
}
Object.defineProperty(exports, "openOrStartQueue", {
	enumerable: true,
	get: function() {
		return openOrStartQueue;
	}
});
