"use strict";
const require_merge_warning = require("./merge-warning.js");
const require_open_queue = require("./open-queue.js");
const require_program = require("./program.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/cli/commands/qtop.ts
const qtop = async (args, terminal) => {
	const command = require_program.queueProgram("qtop", "Print the name of the topmost applied patch.", terminal);
	const opened = await require_open_queue.openQueue(terminal, require_program.parse(command, args).options);
	const top = require_open_branch.appliedOn(opened).at(-1);
	require_terminal.writeLines(terminal.stdout, [top?.patch ?? "no patches applied"]);
	require_terminal.writeLines(terminal.stderr, require_merge_warning.mergeWarning(opened));
	return top ? require_terminal.EXIT.done : require_terminal.EXIT.failed;
};
exports.qtop = qtop;
