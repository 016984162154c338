import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { h as quote } from "./paths.js";
import { t as ApplyRecorder } from "./apply-record.js";
import { t as sourceFileChanges } from "./source-files.js";
import { WouldOverwrite } from "./repository-change.js";
import { o as realPathOf } from "./paths2.js";
import { n as openForApply } from "./target.js";
// src/run/apply.ts
function whyCannotApply({ target, evaluation }) {
	if (!target.disk && !target.commits && !target.checkOut) return "The selection picks no source that is checked out. Select the guard of one that is.";
	if (!evaluation.tree) return "A planned patch is missing or damaged, or does not apply, and no setting lets qgate apply part of a plan. Fix that patch.";
	try {
		target.disk?.refuseLeftOut(evaluation.tree);
		return;
	} catch (error) {
		return rethrowIfBug(error).message;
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
			const changes = disk ? sourceFileChanges(disk, evaluation.tree) : [];
			if (!disk || changes.length === 0) continue;
			const names = evaluation.planned.map(({ entry }) => entry.name);
			sourceFiles.push(changes);
			const recorder = await ApplyRecorder.open(workspace, disk);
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
		const top = error instanceof WouldOverwrite ? error.top : void 0;
		queue = queues.find(({ target }) => top && target.commits?.branch.repository.top === top) ?? queue;
		return {
			queue,
			why: rethrowIfBug(error).message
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
	else if (earlier.commit !== source.commit || earlier.prefix !== source.prefix) throw new QgateError(`The queues pin different versions of upstream, so they cannot share the source ${quote(settings.source)}. Give each its own "source" in its config.`);
	return openForApply(workspace, queue, settings, realPathOf(folder));
}
function stageCommits({ branch, source }, { planned, settings }, moves) {
	if (planned.length === 0) return;
	const below = moves.get(branch.repository.top)?.to;
	const base = below ? branch.sourceFor(planned, below) : source;
	moves.set(branch.repository.top, branch.push(base, planned, settings.fuzz));
}
export { applyPlans, whyCannotApply };
