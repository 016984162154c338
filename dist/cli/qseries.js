"use strict";
const require_condition = require("./condition.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_words = require("./words.js");
const require_selection_store = require("./selection-store.js");
const require_merge_warning = require("./merge-warning.js");
const require_open_queue = require("./open-queue.js");
const require_program = require("./program.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/cli/commands/qseries.ts
const qseries = async (args, terminal) => {
	const command = require_program.queueProgram("qseries", "List the patches of the series.", terminal).option("-v, --verbose", "Add the index, and A for applied, U for unapplied or G for guarded.");
	const { options } = require_program.parse(command, args);
	const opened = await require_open_queue.openQueue(terminal, options);
	const { entries } = opened.series;
	let lines = entries.map(({ name }) => name);
	const warnings = require_merge_warning.mergeWarning(opened);
	if (options.verbose) {
		const branch = require_open_branch.branchOf(opened);
		const applied = new Set(branch && require_lost_trailers.appliedOrAmended({
			...opened,
			branch
		}).map(({ patch }) => patch));
		const selection = new Set(new require_selection_store.SelectionStore(opened.workspace).guards());
		const width = String(entries.length - 1).length;
		lines = entries.map(({ index, name, condition }) => {
			const state = applied.has(name) ? "A" : require_condition.holds(condition, selection) ? "U" : "G";
			return `${String(index).padStart(width)} ${state} ${name}`;
		});
		if (branch && applied.size > 0) warnings.push(...await editWarnings({
			...opened,
			branch
		}));
	}
	require_terminal.writeLines(terminal.stdout, lines);
	require_terminal.writeLines(terminal.stderr, warnings);
	return require_terminal.EXIT.done;
};
async function editWarnings(stack) {
	const { commitsWithEditedFiles } = await Promise.resolve().then(() => require("./unsaved-work.js")).then((n) => n.unsaved_work_exports);
	return commitsWithEditedFiles(stack, stack.branch.applied()).map(({ patch }) => `warning: the file of ${require_words.quote(patch)} was edited after it was pushed. To apply the edit, pop the patch and push it again.`);
}
exports.qseries = qseries;
