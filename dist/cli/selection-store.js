"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_read_series = require("./read-series.js");
const require_guard = require("./guard.js");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_disk_queue_files = require("./disk-queue-files.js");
const require_file_bytes = require("./file-bytes.js");
const require_locate = require("./locate.js");
const require_paths$1 = require("./paths.js");
const require_work_tree = require("./work-tree.js");
// src/workspace/selection-store.ts
var selection_store_exports = require_rolldown_runtime.__exportAll({ SelectionStore: () => SelectionStore });
var SelectionStore = class {
	file;
	origin;
	text;
	constructor(workspace) {
		const { root, seriesPath } = workspace;
		const beside = require_paths.within(require_paths.parentOf(seriesPath), "guards");
		let text = require_read_series.readText(new require_disk_queue_files.DiskQueueFiles(workspace), beside, "seriesBytes");
		const workTree = text === void 0 ? require_work_tree.findWorkTree(root) : void 0;
		this.file = (0, node_path.resolve)(root, beside);
		if (workTree) {
			const queue = require_locate.seriesPathFrom(workTree.top, workspace);
			this.file = (0, node_path.join)(workTree.gitDir, "qgate", `${encodeURIComponent(queue).replaceAll("*", "%2A")}.guards`);
			text = require_paths$1.ifPresent(() => require_encoding.decodeText((0, node_fs.readFileSync)(this.file)).text);
		}
		this.origin = require_paths$1.relativePath(root, this.file);
		this.text = text ?? "";
	}
	guards() {
		return require_guard.parseSelection(this.text, this.origin);
	}
	saving(guards) {
		const was = require_file_bytes.bytesOf(this.file);
		const bytes = require_encoding.withText(was, (old) => {
			const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? "\n";
			return guards.map((name) => name + lineEnd).join("");
		});
		return {
			path: this.file,
			was,
			bytes
		};
	}
};
Object.defineProperty(exports, "SelectionStore", {
	enumerable: true,
	get: function() {
		return SelectionStore;
	}
});
Object.defineProperty(exports, "selection_store_exports", {
	enumerable: true,
	get: function() {
		return selection_store_exports;
	}
});
