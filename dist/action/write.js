"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_content = require("./content.js");
// src/transaction/write.ts
async function planWrite(write, states, since = 1e400) {
	for (const file of write.files ?? []) refuseIfChanged(file, since);
	const files = (write.files ?? []).flatMap((file) => planFile(file, states));
	const moves = (write.moves ?? []).filter(({ from, to, staged, paths }) => from !== to || (staged ?? paths));
	return {
		files: [...write.changes ?? [], ...files],
		repositories: moves.length > 0 ? await planMoves(moves) : []
	};
}
function refuseIfChanged({ path, was }, since) {
	const savedAt = Math.floor(require_index.statOf(path)?.mtimeMs ?? 0);
	if (require_index.sameBytes(require_index.bytesOf(path), was) && (savedAt <= since || savedAt > Date.now())) return;
	throw new require_index.QgateError(`${require_index.quote(path)} changed in the meantime. Run the command again.`);
}
function planFile({ path, bytes, like, root }, states) {
	const file = (bytes && require_index.realPathOf(path)) ?? path;
	const state = states.find((each) => require_index.contains(each.path, file));
	const before = require_content.contentAt(file);
	const model = like === void 0 ? before : require_content.contentAt(like);
	let after;
	if (bytes && like !== void 0 && model?.kind === "link") after = movedLink(model, like, file);
	else if (bytes) {
		const kind = model?.kind === "executable" ? model.kind : "file";
		after = require_content.inPlaceOf(model, {
			kind,
			bytes,
			permissions: state?.permissions
		});
	}
	if (require_content.hashOf(before) === require_content.hashOf(after)) return [];
	const folder = root ?? require_index.upwardFrom((0, node_path.dirname)(file)).find((each) => require_index.statOf(each)?.isDirectory());
	return [{
		root: folder,
		path: require_index.relativePath(folder, file),
		before,
		after,
		role: state ? "state" : "queue"
	}];
}
function movedLink(link, from, to) {
	const target = link.bytes.toString();
	if ((0, node_path.isAbsolute)(target) || (0, node_path.dirname)(from) === (0, node_path.dirname)(to)) return link;
	return {
		kind: "link",
		bytes: Buffer.from(require_index.relativePath((0, node_path.dirname)(to), (0, node_path.resolve)((0, node_path.dirname)(from), target)))
	};
}
async function planMoves(moves) {
	const { pathsOfCheckout, pathsToStage, refuseToOverwrite } = await Promise.resolve().then(() => require("./repository-change.js"));
	return moves.map((move) => {
		const { repository, status, from, to, reason, staged } = move;
		const isCheckout = !staged && !move.paths;
		const paths = move.paths ?? (staged ? pathsToStage(repository, status, to, staged) : pathsOfCheckout(repository, from, to, move.changes));
		const change = {
			repository,
			from,
			to,
			reason,
			isCheckout,
			paths,
			keepsEveryObject: move.isFastForward && !paths.some(({ path }) => status.staged.has(path))
		};
		refuseToOverwrite(change, status);
		return change;
	}).filter(({ from, to, paths }) => from !== to || paths.length > 0);
}
function describeLoss({ discards }, { files }) {
	const written = new Set(files.map(({ after }) => require_content.hashOf(after)));
	const removed = files.filter(({ role, before, after }) => role !== "state" && !after && !written.has(require_content.hashOf(before))).map(({ path }) => require_index.quote(path));
	if (removed.length > 0) return `"git qundo" brings back ${require_index.listed(removed, 3)}.`;
	return discards ? "\"git qundo\" brings back what was dropped." : void 0;
}
exports.describeLoss = describeLoss;
exports.planWrite = planWrite;
