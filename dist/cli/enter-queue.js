"use strict";
let node_path = require("node:path");
const require_holding_folder = require("./holding-folder.js");
const require_paths = require("./paths.js");
const require_state_folder = require("./state-folder.js");
// src/transaction/enter-queue.ts
async function enterQueues(transaction, workspaces, access) {
	const homes = new Map(workspaces.map(require_state_folder.homeOfQueue).map((home) => [home.folder, home]));
	const enter = async () => {
		for (const folder of [...homes.keys()].sort()) await (access === "write" ? transaction.lock(homes.get(folder)) : transaction.read(homes.get(folder)));
	};
	await enter();
	for (const { root, seriesPath } of workspaces) {
		const folder = (0, node_path.dirname)((0, node_path.resolve)(root, seriesPath));
		if (!require_paths.lstatOf((0, node_path.join)(folder, ".qgate-undo"))) continue;
		await enter();
		require_holding_folder.refuseHoldingFolder(folder);
	}
}
Object.defineProperty(exports, "enterQueues", {
	enumerable: true,
	get: function() {
		return enterQueues;
	}
});
