"use strict";
const require_errors = require("./errors.js");
const require_read_series = require("./read-series.js");
const require_settings = require("./settings.js");
const require_enter_queue = require("./enter-queue.js");
const require_disk_queue_files = require("./disk-queue-files.js");
const require_locate = require("./locate.js");
// src/cli/open-queue.ts
async function openQueue({ cwd, transaction }, { queue, source }, access = "read") {
	const workspace = require_locate.workspaceAround(cwd, source === void 0 ? { queue } : {
		queue,
		source
	});
	await require_enter_queue.enterQueues(transaction, [workspace], access);
	const { CheckoutFiles } = await Promise.resolve().then(() => require("./checkout-files.js")).then((n) => n.checkout_files_exports);
	const files = new CheckoutFiles(workspace);
	const opened = {
		workspace,
		files,
		transaction,
		...await require_read_series.readQueueOutline(files, workspace.seriesPath, workspace.given)
	};
	if (opened.config.sources.length === 0) return opened;
	const { SelectionStore } = await Promise.resolve().then(() => require("./selection-store.js")).then((n) => n.selection_store_exports);
	return withSelection(opened, new SelectionStore(workspace).guards());
}
function findWorkspace({ cwd }, { queue }) {
	try {
		return require_locate.workspaceAround(cwd, { queue });
	} catch (error) {
		if (error instanceof require_errors.QgateError) return void 0;
		throw error;
	}
}
async function openSeries(terminal, options) {
	const workspace = require_locate.workspaceAround(terminal.cwd, { queue: options.queue });
	await require_enter_queue.enterQueues(terminal.transaction, [workspace], "read");
	const outline = await require_read_series.readQueueOutline(new require_disk_queue_files.DiskQueueFiles(workspace), workspace.seriesPath, workspace.given).catch((error) => void require_errors.rethrowIfBug(error));
	return (outline && outline.series.lines.length > 1 && !outline.series.lines.some((line) => line.includes("*")) ? outline : await openQueue(terminal, options)).series;
}
function withSelection(opened, guards) {
	const given = {
		...opened.settings.given,
		"selected-guards": guards.join(" ")
	};
	return {
		...opened,
		settings: require_settings.resolveSettings(given, opened.config, opened.path)
	};
}
Object.defineProperty(exports, "findWorkspace", {
	enumerable: true,
	get: function() {
		return findWorkspace;
	}
});
Object.defineProperty(exports, "openQueue", {
	enumerable: true,
	get: function() {
		return openQueue;
	}
});
Object.defineProperty(exports, "openSeries", {
	enumerable: true,
	get: function() {
		return openSeries;
	}
});
Object.defineProperty(exports, "withSelection", {
	enumerable: true,
	get: function() {
		return withSelection;
	}
});
