"use strict";
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_apply_record = require("./apply-record.js");
const require_source_files = require("./source-files.js");
const require_repository_change = require("./repository-change.js");
const require_paths = require("./paths.js");
const require_target = require("./target.js");
// src/run/apply.ts
function whyCannotApply({ target, evaluation }) {
	if (!target.disk && !target.commits && !target.checkOut) return "The selection picks no source that is checked out. Select the guard of one that is.";
	if (!evaluation.tree) return "A planned patch is missing or damaged, or does not apply, and no setting lets qgate apply part of a plan. Fix that patch.";
	try {
		target.disk?.refuseLeftOut(evaluation.tree);
		return;
	} catch (error) {
		return require_errors.rethrowIfBug(error).message;
	}
}
async function applyPlans(queues, transaction) {
	const checkouts = new Map();
	const moves = new Map();
	const [sourceFiles, records] = [[], []];
	const recorders = [];
	let queue = queues[0];
	try {
		for (queue of queues) {
			const { workspace, evaluation } = queue;
			const { disk, commits } = await openFolder(queue, checkouts);
			if (commits) stageCommits(commits, evaluation, moves);
			const changes = disk ? require_source_files.sourceFileChanges(disk, evaluation.tree) : [];
			if (!disk || changes.length === 0) continue;
			const names = evaluation.planned.map(({ entry }) => entry.name);
			sourceFiles.push(changes);
			const recorder = await require_apply_record.ApplyRecorder.open(workspace, disk);
			recorders.push(recorder);
			records.push(recorder.record(names, changes));
		}
		queue = queues[0];
		const write = {
			moves: [...moves.values()],
			changes: [...sourceFiles.flat(), ...records],
			skipsUndoLog: moves.size === 0
		};
		await transaction.write(write);
		return;
	} catch (error) {
		for (const { remove } of checkouts.values()) remove();
		const top = error instanceof require_repository_change.WouldOverwrite ? error.top : void 0;
		queue = queues.find(({ target }) => top && target.commits?.branch.repository.top === top) ?? queue;
		return {
			queue,
			why: require_errors.rethrowIfBug(error).message
		};
	} finally {
		for (const recorder of recorders) recorder.tidyUp();
	}
}
async function openFolder({ workspace, queue, settings, target }, checkouts) {
	if (!target.checkOut) return target;
	const { folder, source } = target.checkOut;
	const earlier = checkouts.get(folder)?.source;
	if (!earlier) checkouts.set(folder, {
		source,
		remove: await source.checkOut(folder)
	});
	else if (earlier.commit !== source.commit || earlier.prefix !== source.prefix) throw new require_errors.QgateError(`The queues pin different versions of upstream, so they cannot share the source ${require_words.quote(settings.source)}. Give each its own "source" in its config.`);
	return require_target.openForApply(workspace, queue, settings, require_paths.realPathOf(folder));
}
function stageCommits({ branch, source }, { planned, settings }, moves) {
	if (planned.length === 0) return;
	const below = moves.get(branch.repository.top)?.to;
	const base = below ? branch.sourceFor(planned, below) : source;
	moves.set(branch.repository.top, branch.push(base, planned, settings.fuzz));
}
exports.applyPlans = applyPlans;
exports.whyCannotApply = whyCannotApply;
