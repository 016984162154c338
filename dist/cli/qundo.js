"use strict";
const require_errors = require("./errors.js");
const require_state_folder = require("./state-folder.js");
let node_path = require("node:path");
const require_differences = require("./differences.js");
const require_repository = require("./repository.js");
const require_snapshot = require("./snapshot.js");
const require_status = require("./status.js");
const require_in_progress = require("./in-progress.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
const require_content = require("./content.js");
const require_repository_change = require("./repository-change.js");
const require_index_and_work_tree = require("./index-and-work-tree.js");
const require_locate = require("./locate.js");
const require_open_queue = require("./open-queue.js");
const require_program = require("./program.js");
const require_terminal = require("./terminal.js");
// src/transaction/undo.ts
const OTHER_SIDE = {
	before: "after",
	after: "before"
};
async function undoOrRedo(transaction, direction, { force = false }) {
	const log = await transaction.undoLog();
	const list = log.list();
	const step = list.steps[direction === "undo" ? list.done - 1 : list.done];
	if (!step) return void 0;
	const inDirection = (plan) => direction === "undo" ? reversed(plan) : plan;
	const wanted = inDirection(log.open(step));
	for (const { repository } of wanted.repositories) await transaction.lock(require_state_folder.homeOf(repository.top));
	const refusal = `Cannot ${direction} ${require_words.quote(step.command)}:`;
	const repositories = wanted.repositories.map((change, at) => {
		const status = require_status.readStatus(change.repository, { refreshesIndex: true });
		refuseMovedHead(change, status, refusal);
		if (!log.restoreObjects(step, at, change)) throw new require_errors.QgateError(`${refusal} the commit ${change.to.slice(0, 12)} is neither in the repository nor in the undo log.`);
		return startingFromRepository(change, status, direction, refusal);
	});
	const files = wanted.files.map(startingFromDisk);
	if (!force) refuseLaterEdits(files, wanted.files, log.state.home, direction, refusal);
	const written = {
		files,
		repositories
	};
	const newList = {
		...list,
		done: list.done + (direction === "undo" ? -1 : 1)
	};
	const logFiles = log.changesToStore(newList, step, inDirection({
		...written,
		files: force ? files : wanted.files
	}), written);
	const differing = files.filter(({ before, after }) => require_content.hashOf(before) !== require_content.hashOf(after) || before?.kind !== after?.kind);
	await transaction.carryOut({
		files: [...differing, ...logFiles],
		repositories
	});
	return step;
}
function refuseLaterEdits(onDisk, logged, home, direction, refusal) {
	const edited = onDisk.filter(({ before }, at) => {
		const expected = logged[at];
		return require_content.hashOf(before) !== require_content.hashOf(expected.before) && require_content.hashOf(before) !== require_content.hashOf(expected.after);
	});
	if (edited.length === 0) return;
	const names = require_words.listed(edited.map(({ root, path }) => require_words.quote(require_paths.relativePath(home, (0, node_path.join)(root, path)))));
	throw new require_errors.QgateError(`${refusal} that would overwrite later changes to ${names}. Take those back, or add --force; "${direction === "undo" ? "git qundo --redo" : "git qundo"}" then brings them back.`);
}
function reversed({ files, repositories }) {
	const swapped = (sides) => ({
		...sides,
		before: sides.after,
		after: sides.before
	});
	return {
		files: files.map(swapped),
		repositories: repositories.map((change) => ({
			...change,
			from: change.to,
			to: change.from,
			paths: change.paths.map(({ path, index, file }) => ({
				path,
				index: {
					...swapped(index),
					intentToAdd: index.intentToAdd && OTHER_SIDE[index.intentToAdd]
				},
				file: file && swapped(file)
			}))
		}))
	};
}
function startingFromDisk(change) {
	const file = (0, node_path.join)(change.root, change.path);
	const root = require_paths.upwardFrom(change.root).find((folder) => require_paths.statOf(folder)?.isDirectory());
	const path = require_paths.relativePath(root, file);
	const before = require_content.contentUnder(root, path);
	const after = change.after && require_content.inPlaceOf(before, change.after);
	return {
		...change,
		root,
		path,
		before,
		after
	};
}
function refuseMovedHead({ repository, from }, { head }, refusal) {
	if (head === from) return;
	if (head === void 0 || !require_repository.commitOf(repository, from)) throw new require_errors.QgateError(`${refusal} HEAD has moved since, and the commit that it was at is gone.`);
	const changed = require_differences.differencesBetween(repository, from, head).map(({ path }) => require_words.quote(path));
	const loss = changed.length > 0 ? `, and that would drop later changes to ${require_words.listed(changed, 5)}` : "";
	throw new require_errors.QgateError(`${refusal} HEAD has moved since${loss}. Go back to commit ${from.slice(0, 12)} first, as with "git switch -c NAME ${from.slice(0, 12)}".`);
}
function startingFromRepository(change, status, direction, refusal) {
	const { repository, from, to, isCheckout } = change;
	const endsMerge = change.paths.some(({ index }) => require_index_and_work_tree.isUnmerged(index.before));
	if (!endsMerge) require_in_progress.refuseIfMerging(repository, status);
	const paths = isCheckout ? require_repository_change.pathsOfCheckout(repository, from, to) : pathsStillToChange(change, direction);
	const fitted = {
		...change,
		paths,
		reason: direction
	};
	try {
		require_repository_change.refuseToOverwrite(fitted, status);
	} catch (error) {
		if (!(error instanceof require_repository_change.WouldOverwrite)) throw error;
		const advice = endsMerge ? "Run \"git qpush --abort\" instead." : "Stash or move them first.";
		throw new require_errors.QgateError(`${refusal} that would overwrite later changes to ${require_words.listed(error.paths.map(require_words.quote))}. ${advice}`, void 0, { cause: error });
	}
	return fitted;
}
function pathsStillToChange({ repository, from, to, paths }, direction) {
	const index = require_index_and_work_tree.readIndexRows(repository.git);
	const kept = paths.filter(({ path, file, index: { before } }) => file ?? require_index_and_work_tree.sameRows(index.get(path), before));
	if (direction === "undo" || from === to) return kept;
	const byPath = new Map(kept.map((change) => [change.path, change]));
	const committed = require_repository_change.pathsOfCheckout(repository, from, to).filter(({ path }) => !byPath.get(path)?.file);
	const found = require_index_and_work_tree.readWorkTree(repository, new Map(committed.map(({ path, file }) => [path, file?.before])));
	for (const change of committed) {
		const { path, file } = change;
		if (require_index_and_work_tree.sameRows(index.get(path), change.index.before) && require_snapshot.sameEntry(found.get(path), file?.before)) byPath.set(path, change);
	}
	return [...byPath.values()];
}
// src/cli/commands/qundo.ts
const qundo = async (args, terminal) => {
	const { cwd, stdout, stderr, transaction } = terminal;
	const command = require_program.queueProgram("qundo", "Take back the last command that changed something.", terminal).option("--redo", "Do the last step that was taken back again.").option("-l, --list", "List the steps, the latest first.").option("--force", "Also replace later edits to the queue's files. --redo brings them back.");
	const { options } = require_program.parse(command, args);
	if (options.list && (options.redo ?? options.force)) throw new require_errors.QgateError("-l only lists the steps, so it goes with neither --redo nor --force.");
	const workspace = options.queue === void 0 ? require_open_queue.findWorkspace(terminal, options) : require_locate.workspaceAround(cwd, { queue: options.queue });
	await transaction.lock(workspace ? require_state_folder.homeOfQueue(workspace) : require_state_folder.homeOf(require_locate.topAround(cwd)));
	if (options.list) {
		require_terminal.writeLines(stdout, describeLog((await transaction.undoLog()).list()));
		return require_terminal.EXIT.done;
	}
	if (transaction.hasRolledBack && !options.redo) return require_terminal.EXIT.done;
	const direction = options.redo ? "redo" : "undo";
	const step = await undoOrRedo(transaction, direction, options);
	if (!step) {
		require_terminal.writeLines(stderr, [`qundo: there is nothing to ${direction}.`]);
		return require_terminal.EXIT.failed;
	}
	require_terminal.writeLines(stdout, [`${direction}ing: ${step.command}`]);
	return require_terminal.EXIT.done;
};
function describeLog({ steps, done }) {
	return steps.map(({ time, command }, at) => `${localTime(time)}  ${command}${at < done ? "" : "  (undone)"}`).reverse();
}
function localTime(time) {
	const date = new Date(time);
	return new Date(date.getTime() - date.getTimezoneOffset() * 6e4).toISOString().slice(0, 16).replace("T", " ");
}
exports.qundo = qundo;
