"use strict";
const require_refresh = require("./refresh.js");
const require_program = require("./program.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
const require_try_selections = require("./try-selections.js");
// src/cli/commands/qrefresh.ts
const qrefresh = async (args, terminal) => {
	const command = require_program.queueProgram("qrefresh", "Save the uncommitted changes, or an amended commit, in the topmost patch. This also finishes a merge.", terminal).addOption(require_program.messageOption("A new message for its header.")).option("--force", "Also rewrite commits that a remote branch has.").option("--overwrite", "Replace edits that were made to the patch file after the push.");
	const { options } = require_program.parse(command, args);
	const stack = await require_open_branch.openStack(terminal, options, {
		duringMerge: true,
		listsUntracked: true
	});
	const refreshed = await require_refresh.refreshTop(stack, options);
	if (!refreshed) {
		require_terminal.writeLines(terminal.stderr, ["qrefresh: no patch is applied. Push one, or make one with \"git qnew\"."]);
		return require_terminal.EXIT.failed;
	}
	const { patch, update } = refreshed;
	const { before, after } = patch;
	const { name } = after.entry;
	require_terminal.writeLines(terminal.stdout, [before.text === after.text ? `${name} is unchanged` : `refreshing ${name}`]);
	require_report_changes.reportPatch(patch, terminal);
	require_report_changes.reportHistory(refreshed, terminal);
	require_report_changes.reportExcludedFiles(update, stack.branch, terminal);
	require_report_changes.warnIfIgnored(stack, [name], terminal);
	if (!before.isEmpty || !after.isEmpty) {
		const oldFiles = require_try_selections.bytesByPath([before]);
		await require_try_selections.warnOfFailingSelections({
			name,
			verb: "saved",
			oldSeries: stack.series,
			oldFiles
		}, terminal, options);
	}
	return require_terminal.EXIT.done;
};
exports.qrefresh = qrefresh;
