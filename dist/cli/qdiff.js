"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_carry = require("./carry.js");
const require_refresh = require("./refresh.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_paths$1 = require("./paths.js");
const require_merge_warning = require("./merge-warning.js");
const require_open_queue = require("./open-queue.js");
const require_program = require("./program.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/cli/commands/qdiff.ts
const qdiff = async (args, terminal) => {
	const { stdout, stderr, cwd } = terminal;
	const command = require_program.queueProgram("qdiff", "Show the topmost patch together with the uncommitted changes.", terminal).option("--stat", "Show only a diffstat.").argument("[paths...]", "Show only these files or folders.");
	const { options, operands } = require_program.parse(command, args);
	const opened = await require_open_queue.openQueue(terminal, options);
	const branch = require_open_branch.branchOf(opened);
	const update = branch && require_refresh.previewRefresh({
		...opened,
		branch
	});
	if (!update) {
		require_terminal.writeLines(stdout, ["no patches applied"]);
		return require_terminal.EXIT.done;
	}
	const chosen = operands.map((operand) => pathInSourceOf({
		...opened,
		branch
	}, cwd, operand));
	const paths = [...update.wanted.changed.keys()].filter((path) => chosen.length === 0 || chosen.some((each) => each === path || require_paths.isUnder(each, path)));
	const colour = require_terminal.usesColour(stdout);
	stdout.write(Buffer.from(update.writer.diff(paths, {
		stat: options.stat,
		colour
	}), "latin1"));
	require_terminal.writeLines(stderr, require_merge_warning.mergeWarning(opened));
	return require_terminal.EXIT.done;
};
function pathInSourceOf({ branch }, cwd, operand) {
	const source = (0, node_path.resolve)(branch.repository.top, branch.prefix);
	const path = require_carry.withRealFolders((0, node_path.resolve)(cwd, operand));
	if (require_paths$1.contains(source, path)) return require_paths$1.relativePath(source, path);
	if (require_paths$1.contains(path, source)) return "";
	throw new require_errors.QgateError(`${require_words.quote(operand)} is outside the source, so no patch can change it. Correct the path.`);
}
exports.qdiff = qdiff;
