"use strict";
const require_errors = require("./errors.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_patch_argument = require("./patch-argument.js");
const require_program = require("./program.js");
const require_push = require("./push.js");
const require_open_branch = require("./open-branch.js");
// src/cli/commands/qpush.ts
const qpush = async (args, terminal) => {
	const command = require_program.queueProgram("qpush", "Commit the next patch, or all up to the one named, skipping guarded ones.", terminal).option("-a, --all", "Push every patch that the selection allows.").option("--move", "Move the named patch up in the series, and push only that one.").option("--dry-run", "Say what would be pushed, and change nothing.").option("--merge", "Push up to the first patch that fails, and mark its conflicts in the files.").option("--previous <revision>", "With --merge: the revision that the queue last applied to, as the base.").option("--abort", "Cancel that merge.").argument("[patch]", "Its name, a unique part of that, or its index.");
	const { options, operands } = require_program.parse(command, args);
	const [word] = operands;
	refuseContradictions(options, word !== void 0);
	const stack = await require_open_branch.openStack(terminal, options, { duringMerge: options.abort });
	if (options.abort) return (await Promise.resolve().then(() => require("./merge.js"))).abortAndReport(stack, terminal);
	require_lost_trailers.refuseLostTrailers(stack);
	if (options.previous !== void 0) {
		const { previousCommit } = await Promise.resolve().then(() => require("./merge-with-previous.js"));
		previousCommit(stack.branch, options.previous);
	}
	if (word === void 0) return require_push.push(stack, options.all ?? options.merge ? "all" : "next", terminal, options);
	const entry = require_patch_argument.entryNamed(stack.series, word, terminal);
	if (options.move) return (await Promise.resolve().then(() => require("./move.js"))).moveAndPush(stack, entry, terminal, options);
	return require_push.push(stack, entry, terminal, options);
};
function refuseContradictions({ all, move, dryRun, merge, previous, abort }, namesPatch) {
	if (abort && (all ?? move ?? merge ?? dryRun ?? namesPatch)) throw new require_errors.QgateError("--abort only cancels a merge, so it goes with no patch and no other way to push.");
	if (all && namesPatch) throw new require_errors.QgateError("Give either -a or a patch, not both.");
	if (move && !namesPatch) throw new require_errors.QgateError("--move needs the patch to move.");
	if (previous !== void 0 && !merge) throw new require_errors.QgateError("--previous is the base for a merge. Add --merge.");
	if (merge && dryRun) throw new require_errors.QgateError("Give either --merge or --dry-run, not both.");
}
exports.qpush = qpush;
