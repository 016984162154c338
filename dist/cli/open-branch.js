"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_branch = require("./branch.js");
const require_words = require("./words.js");
const require_disk_source = require("./disk-source.js");
const require_config = require("./config.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_merge_state = require("./merge-state.js");
const require_state_folder = require("./state-folder.js");
const require_open_queue = require("./open-queue.js");
// src/cli/open-branch.ts
function branchOf(opened) {
	const { workspace, settings } = opened;
	return isOnlyPinned(opened) ? void 0 : require_branch.Branch.find(workspace, (0, node_path.resolve)(workspace.root, settings.source));
}
function isOnlyPinned({ workspace, settings }) {
	const picked = require_config.sourceUnder(settings.sources, settings.guards);
	if (!(picked ? picked.pin : settings.upstream)) return false;
	return !(picked ? settings.given.source !== void 0 : settings.sourceStated) || require_disk_source.locateEmptySource(workspace, settings.source) !== void 0;
}
function appliedOn(opened) {
	const branch = branchOf(opened);
	return branch ? require_lost_trailers.appliedOrAmended({
		...opened,
		branch
	}) : [];
}
const openLocked = (terminal, options) => require_open_queue.openQueue(terminal, options, "write");
async function openStack(terminal, options, { duringMerge = false, listsUntracked = false, open = openLocked } = {}) {
	const opened = await open(terminal, options);
	const { workspace, settings } = opened;
	if (settings.sources.length > 0 && options.source === void 0 && !require_config.sourceUnder(settings.sources, settings.guards)) {
		const guards = settings.sources.map(({ guard }) => guard);
		throw new require_errors.QgateError(`The selection picks no source. Select one of ${require_words.listed(guards)}, as with "git qselect ${require_words.shellWord(guards[0])}".`);
	}
	if (isOnlyPinned(opened)) throw new require_errors.QgateError("The source is a pinned upstream, and this command needs a checkout of it. If you have one, name it with --source. Otherwise make one with \"qgate --apply commits --source FOLDER\".");
	const source = require_disk_source.locateSource(workspace, settings.source);
	const home = require_state_folder.homeOf(source);
	if (home.workTree && await terminal.transaction.lock(home)) return openStack(terminal, options, {
		duringMerge,
		listsUntracked,
		open
	});
	const branch = require_branch.Branch.findToWrite(workspace, source, { listsUntracked });
	if (!branch) throw new require_errors.QgateError("The source is in no git repository that has a commit, so nothing can be committed. Commit it first.");
	if (!duringMerge || require_merge_state.readMergeState(branch.repository)?.queue !== branch.queue) branch.refuseIfBusy();
	return {
		...opened,
		branch
	};
}
async function openToEdit(terminal, options, open = openLocked) {
	const opened = await open(terminal, options);
	return branchOf(opened) ? openStack(terminal, options, { open }) : opened;
}
function topEntry({ series }, applied) {
	const name = applied.at(-1)?.patch;
	const entry = series.entries.find((each) => each.name === name);
	if (name !== void 0 && !entry) throw new require_errors.QgateError(`The topmost patch ${require_words.quote(name)} is no longer in the series. Pop it with "git qpop", or list it again.`);
	return entry;
}
exports.appliedOn = appliedOn;
exports.branchOf = branchOf;
exports.isOnlyPinned = isOnlyPinned;
exports.openStack = openStack;
exports.openToEdit = openToEdit;
exports.topEntry = topEntry;
