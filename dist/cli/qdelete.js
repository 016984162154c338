"use strict";
const require_errors = require("./errors.js");
const require_series_changes = require("./series-changes.js");
const require_words = require("./words.js");
const require_patch_argument = require("./patch-argument.js");
const require_program = require("./program.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/cli/commands/qdelete.ts
const qdelete = async (args, terminal) => {
	const command = require_program.queueProgram("qdelete", "Remove patches that are not applied, with their files.", terminal).option("-k, --keep", "Keep the files.").argument("<patches...>", "Each is a name, a unique part of a name, or an index.");
	const { options, operands } = require_program.parse(command, args);
	const opened = await require_open_branch.openToEdit(terminal, options);
	const names = new Set(operands.map((word) => require_patch_argument.entryNamed(opened.series, word, terminal).name));
	const applied = opened.branch?.applied().find(({ patch }) => names.has(patch));
	if (applied) throw new require_errors.QgateError(`${require_words.quote(applied.patch)} is applied. Pop it with "git qpop" first.`);
	const removal = require_series_changes.removeFromSeries(opened, names, options);
	const keepsFile = (name) => options.keep ?? removal.stillUsed.has(name);
	await opened.transaction.write({
		files: removal.writes,
		discards: true
	});
	require_terminal.writeLines(terminal.stdout, [...names].map((name) => `${keepsFile(name) ? "unlisting" : "deleting"} ${name}`));
	require_report_changes.reportRemoval(opened, removal, terminal);
	return require_terminal.EXIT.done;
};
exports.qdelete = qdelete;
